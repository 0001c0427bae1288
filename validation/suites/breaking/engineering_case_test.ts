import assert from "node:assert/strict";
import { planCase } from "../../../simulation/planning/plan_case.ts";
import { checkCase } from "../../../simulation/reading/check_case.ts";
import { simulate } from "../../../simulation/running/simulate.ts";
import { engineeringCase } from "./engineering_case.ts";
import { equippedCase } from "./equipped_case.ts";

Deno.test("a seed gives one valid case, with no numerical setting", () => {
  for (let seed = 1; seed <= 20; seed++) {
    for (const caseOf of [engineeringCase, equippedCase]) {
      const input = checkCase(caseOf(seed));
      assert.deepEqual(input, caseOf(seed));
      assert.equal(input.numerics, undefined);
      assert.ok(planCase(input).steps > 0);
    }
  }
});

Deno.test("waves break on a shelf, at a wall and across a barge's patch, and the runs end", () => {
  for (const seed of [5, 20, 96]) {
    const input = engineeringCase(seed);
    const { breakdown, breaking } = simulate(
      seed === 96 ? { ...input, duration: { periods: 6.5 } } : input,
    );
    assert.equal(breakdown, undefined, `seed ${seed}`);
    assert.ok(breaking!.energyLost > 0, `seed ${seed}`);
  }
});
