import assert from "node:assert/strict";
import type { Case } from "../../cases/case.ts";
import { assertNear } from "../../numerics/fixtures/assert_near.ts";
import { total } from "../../numerics/sums.ts";
import { planCase } from "../../simulation/planning/plan_case.ts";
import { checkCase } from "../../simulation/reading/check_case.ts";
import { simulate } from "../../simulation/running/simulate.ts";
import { DischargeHistory } from "./discharge_history.ts";

const DIKE: Case = {
  tank: { length: 5.4, depth: 0.3, bed: [[4, 0.3], [5.05, -0.05], [5.2, -0.05], [5.4, -0.01]] },
  waves: { type: "regular", height: 0.08, period: 1.3, ramp: 1 },
  zones: { generation: 2 },
  duration: { periods: 10 },
  numerics: { preset: "fast" },
};

Deno.test("each regular wave passes a low crest, and their volumes make up the mean", () => {
  const { overtopping, discharges, time, layers } = simulate({ ...DIKE, discharges: [5.1] });
  const [{ mean, from, share, waves }] = overtopping!, [volumes] = discharges!;
  const passed = volumes.at(-1)! - volumes[time.indexOf(from)];
  assert.equal(overtopping!.length, 1);
  assertNear(mean * (time.at(-1)! - from), { to: passed, within: 1e-12 });
  assertNear(total(waves.map(({ volume }) => volume)), { to: passed, within: 0.02 * passed });
  assert.ok(share! > 0.85 && waves.length <= 8, `${waves.length} waves`);
  assert.ok(layers!.drained > 0.8 * volumes.at(-1)!);
});

Deno.test("a crest is reported unasked if it is passed, and only then", () => {
  const [high, low] = [0.08, 0.01].map((height) =>
    simulate({
      ...DIKE,
      waves: { type: "regular", height, period: 1.3, ramp: 1 },
      duration: { periods: 5 },
    })
  );
  assert.deepEqual([high.overtopping!.map(({ x }) => x), low.overtopping], [[5.05], []]);
  assert.equal(high.beach!.reachedWall, false);
});

Deno.test("the interval is Student's, from the means of ten stretches", () => {
  const history = new DischargeHistory({ from: 0, to: 100, period: 1, thinnest: 0 });
  for (let time = 0, volume = 0; time <= 100; volume += Math.floor(time++ / 10) % 2 ? 3 : 1) {
    history.add({ time, volume, depth: 1, speed: 1 });
  }
  assertNear(history.record(0).interval!, { to: [2 - 2.262 / 3, 2 + 2.262 / 3], within: 1e-12 });
});

Deno.test("a discharge outside the layers is refused by name", () => {
  const plan = (change: Partial<Case>) => () => planCase(checkCase({ ...DIKE, ...change }));
  assert.throws(
    plan({ discharges: [2.1] }),
    /discharges\[0\] is 2.1 m, outside the shore's layers/,
  );
  assert.throws(
    plan({ discharges: [3], tank: { length: 9, depth: 0.3 } }),
    /counted only on a shore/,
  );
});
