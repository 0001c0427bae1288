import assert from "node:assert/strict";
import type { Case } from "../../cases/case.ts";
import { fitTapered } from "../../cases/records/final_harmonics.ts";
import { assertNear } from "../../numerics/fixtures/assert_near.ts";
import { planCase } from "../planning/plan_case.ts";
import { simulate } from "./simulate.ts";
import { TankRun } from "./tank_run.ts";

const FLUME: Case = {
  tank: { length: 6, depth: 0.4 },
  waves: { type: "regular", height: 0.005, period: 1 },
  gauges: [3],
  duration: { periods: 60, until: "steady" },
  numerics: { preset: "fast" },
};

Deno.test("a run until steady ends early, with the waves of a long run, and resumes to the same end", () => {
  const [early, long] = [FLUME, { ...FLUME, duration: { periods: 60 } }].map((one) =>
    simulate(one)
  );
  const end = early.time.at(-1)!;
  assert.ok(end > 8 && end < 40, `${end}`);
  const [own, last] = [early, long].map(({ time, gauges: [values] }) =>
    fitTapered({ time, values }, { from: time.at(-1)! - 4, to: time.at(-1)!, period: 1 })
      .amplitudes[0]
  );
  assertNear(own, { to: last, within: 0.01 * last });
  for (const stop of [end - 6, end - 1]) {
    const [first, second] = [new TankRun(FLUME), new TankRun(FLUME)];
    while (first.time < stop) first.advance();
    second.restore(JSON.parse(JSON.stringify(first.save())));
    while (!second.finished) second.advance();
    assert.deepEqual([second.time, second.surface()], [end, early.surface]);
  }
});

Deno.test("a run that cannot be steady is refused", () => {
  assert.throws(() => planCase({ ...FLUME, gauges: [] }), /duration.until .* records nothing/);
  const waves = { type: "jonswap", significantHeight: 0.01, peakPeriod: 1 } as const;
  assert.throws(() => planCase({ ...FLUME, waves }), /duration.until .* only regular waves/);
});
