import assert from "node:assert/strict";
import { assertNear } from "../../numerics/fixtures/assert_near.ts";
import { checkCase } from "../../simulation/reading/check_case.ts";
import { Bed } from "../../solver/geometry/bed.ts";
import { type Rubble, stonesOf } from "./stones.ts";

function block(bottom: number, top: number, porosity = 0.4): Rubble {
  return { points: [[4, bottom], [6, bottom], [6, top], [4, top]], porosity, diameter: 0.05 };
}

Deno.test("a column of stones starts at the bed, and a later polygon replaces an earlier one", () => {
  const bed = new Bed(10, [[0, 1]]);
  const stonesIn = stonesOf([block(-3, 0.2, 0.5), block(-1, -0.4, 0.3)], { bed, viscosity: 0 });
  const { thickness, porosity } = stonesIn(5, 5.1)!;
  assertNear([thickness, porosity, stonesIn(5.6, 6.6)!.thickness], {
    to: [1.2, 0.4, 0.48],
    within: 1e-12,
  });
  assert.equal(stonesIn(1, 2), undefined);
});

Deno.test("rubble that cannot be is refused by name", () => {
  const refused: [Rubble, RegExp][] = [
    [block(0, 1), /rubble\[0\].points leave water under the stones/],
    [block(-3, -2), /enclose nothing above the bed/],
    [{ ...block(-1, 0), diameter: 50 }, /rubble\[0\].diameter is 50 m/],
    [block(-1, 0, 40), /rubble\[0\].porosity is 40/],
  ];
  for (const [one, message] of refused) {
    const input = { tank: { length: 10, depth: 1 }, rubble: [one], duration: { seconds: 1 } };
    assert.throws(() => checkCase(input), message);
  }
});
