import assert from "node:assert/strict";
import { FLOAT, smallTank } from "../../features/fixtures/small_tank.ts";
import { withValue } from "./vary_case.ts";

const input = smallTank([{ ...FLOAT, x: 1 }, { ...FLOAT, name: "b", x: 2 }]);

Deno.test("a sweep varies a key that is given or new, in one entry of a list or in all", () => {
  const varied = (path: string, value: number) => withValue(input, { path, value }).bodies!;
  assert.deepEqual(varied("bodies[1].draft", 0.2).map((body) => "draft" in body && body.draft), [
    0.1,
    0.2,
  ]);
  assert.deepEqual(varied("bodies.*.springs.heave", -5).map(({ springs }) => springs), [{
    heave: -5,
  }, { heave: -5 }]);
});

Deno.test("a key that is no number of the case is refused", () => {
  const refused: [string, RegExp][] = [
    ["bodies[2].draft", /bodies is a list of 2. Give an index/],
    ["bodies.draft", /Give an index/],
    ["joints[0].damper", /has no list joints/],
    ["bodies[0].motion", /that is "free". Name a number/],
    ["tank.depth.x", /has no keys/],
    ["tank.dpth", /With tank.dpth = -1: .*Did you mean "depth"/s],
    ["tank.depth", /With tank.depth = -1/],
    ["__proto__.x", /a key is written as/],
  ];
  for (const [path, message] of refused) {
    assert.throws(() => withValue(input, { path, value: -1 }), message);
  }
});
