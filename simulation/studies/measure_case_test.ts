import assert from "node:assert/strict";
import { measureCase } from "./measure_case.ts";

Deno.test("a solitary wave's crest is found between the samples", () => {
  const { harmonics, statistics } = measureCase({
    tank: { length: 50, depth: 1 },
    initial: { type: "solitary", height: 0.3, x: 18 },
    gauges: [25],
    duration: { seconds: 3 },
  });
  assert.equal(harmonics, null);
  // The highest of 64 samples a period is up to 3e-4 m short; the solver's error is about 2e-5 m.
  assert(Math.abs(statistics!.gauge_1.maximum - 0.3) < 5e-5, `${statistics!.gauge_1.maximum}`);
});
