import { assertNear } from "../../numerics/fixtures/assert_near.ts";
import type { Waves } from "../../cases/case.ts";
import { scaleWaves, sizeOf } from "./scale_waves.ts";

Deno.test("every type of waves takes the period and the height asked for, and keeps the other", () => {
  const time = Array.from({ length: 400 }, (_, i) => i / 10);
  const all: Waves[] = [
    { type: "regular", period: 2, height: 0.1 },
    { type: "jonswap", peakPeriod: 2, significantHeight: 0.1 },
    { type: "focused", peakPeriod: 2, crest: 0.1, x: 5, time: 20 },
    { type: "spectrum", frequency: [0.3, 0.5, 1], density: [0, 1e-3, 0] },
    { type: "record", x: 5, time, elevation: time.map((t) => 0.05 * Math.sin(3 * t)) },
  ];
  for (const waves of all) {
    const own = sizeOf(waves);
    const [longer, higher] = [{ period: 3 }, { height: 0.2 }].map((size) =>
      sizeOf(scaleWaves(waves, size))
    );
    assertNear([longer.period!, longer.height, higher.period!, higher.height], {
      to: [3, own.height, own.period!, 0.2],
      within: 1e-6,
    });
  }
});
