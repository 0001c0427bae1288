import assert from "node:assert/strict";
import { planCase } from "../../simulation/planning/plan_case.ts";
import type { Waves } from "../case.ts";

function warningsOf(waves: Waves, seconds: number) {
  return planCase({ tank: { length: 1500, depth: 200 }, waves, duration: { seconds } }).warnings
    .join("\n");
}

Deno.test("a long run is advised more components, and the advice is enough", () => {
  const sea = { type: "jonswap", significantHeight: 2, peakPeriod: 14 } as const;
  assert.equal(warningsOf(sea, 1800), "");
  assert.match(warningsOf(sea, 10_800), /771 peak periods.* waves.components to 800/);
  assert.equal(warningsOf({ ...sea, components: 800 }, 10_800), "");
});

Deno.test("a focus that comes too early or too late is remarked on", () => {
  const group = { type: "focused", crest: 1, peakPeriod: 10, x: 700, time: 60 } as const;
  const time = Number(/waves.time to (\d+) s/.exec(warningsOf(group, 300))![1]);
  assert.equal(warningsOf({ ...group, time }, 300), "");
  assert.match(warningsOf({ ...group, time: 400 }, 300), /ends at 300 s, before the focus/);
});

Deno.test("a swell longer than the zones is remarked on", () => {
  const frequency = [0.05, 0.07, 0.09, 0.18, 0.2, 0.22], density = [0, 1, 0, 0, 2, 0];
  assert.match(warningsOf({ type: "spectrum", frequency, density }, 300), /Make both zones/);
});
