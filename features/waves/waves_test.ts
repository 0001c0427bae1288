import assert from "node:assert/strict";
import type { Case } from "../../cases/case.ts";
import { assertNear } from "../../numerics/fixtures/assert_near.ts";
import { rectangularBarge } from "../../references/bodies/rectangular_barge.ts";
import { simulate } from "../../simulation/running/simulate.ts";
import { TankRun } from "../../simulation/running/tank_run.ts";

const BARGE = { length: 0.3, draft: 0.08 };
const FLUME: Case = {
  tank: { length: 11, depth: 0.5 },
  waves: { type: "regular", height: 0.004, period: 1 },
  bodies: [{ type: "rectangle", x: 5.5, ...BARGE }],
  duration: { periods: 22 },
  numerics: { preset: "fast" },
};

Deno.test("with no gauge given, the waves round a barge are within 0.01 of linear theory", () => {
  const { incident, reflection, transmission, steady } = simulate(FLUME).waves!;
  const theory = rectangularBarge({ period: 1, depth: 0.5, ...BARGE });
  assertNear([incident / 0.004, reflection, transmission!], {
    to: [1, theory.reflection.amplitude, theory.transmission.amplitude],
    within: 0.01,
  });
  assert(steady);
});

Deno.test("a run that is too short is marked, and a resumed one finds the same", () => {
  const short = { ...FLUME, duration: { periods: 7 } }, { waves } = simulate(short);
  assert.equal(waves!.steady, false);
  const [first, second] = [new TankRun(short), new TankRun(short)];
  while (first.step < first.plan.steps - 10) first.advance();
  second.restore(JSON.parse(JSON.stringify(first.save())));
  while (!second.finished) second.advance();
  assert.deepEqual(second.findings().waves, waves);
});

Deno.test("an empty flume reflects nothing, and has nothing to transmit past", () => {
  const { incident, reflection, transmission } = simulate({ ...FLUME, bodies: [] }).waves!;
  assertNear([incident / 0.004, reflection], { to: [1, 0], within: 0.01 });
  assert.equal(transmission, null);
});

Deno.test("a wall reflects all of a low sea, whatever groups lie at the ends of a short record", () => {
  for (const seed of [1, 2, 3]) {
    const { waves } = simulate({
      tank: { length: 400, depth: 12 },
      zones: { absorption: 0 },
      waves: { type: "jonswap", significantHeight: 0.05, peakPeriod: 8, seed },
      duration: { periods: 80 },
      numerics: { preset: "fast" },
    });
    assertNear(waves!.reflection, { to: 1, within: 0.01 });
  }
});
