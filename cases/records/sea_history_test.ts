import assert from "node:assert/strict";
import { summariseWaves, upCrossingWaves } from "../../analysis/waves/wave_statistics.ts";
import { moments } from "../../analysis/signals/signal.ts";
import { assertNear } from "../../numerics/fixtures/assert_near.ts";
import { jonswapComponents, jonswapDensity } from "../../references/seas/jonswap.ts";
import { SeaHistory } from "./sea_history.ts";

function statistics(valueAt: (time: number) => number) {
  const time = Array.from({ length: 20_000 }, (_, i) => i * 0.4), values = time.map(valueAt);
  const signal = { time, values }, { mean, deviation } = moments(signal);
  const window = {
    from: 0,
    samples: time.length,
    mean,
    hm0: 4 * deviation,
    period: 25,
    highest: 0.35,
  };
  const history = new SeaHistory(window);
  history.add(-1, 1e6);
  time.forEach((at, i) => history.add(at, values[i]));
  return { signal, found: history.finish() };
}

Deno.test("a stretch at a time gives the waves of the whole series, and its spectrum", () => {
  const sea = { significantHeight: 2, peakPeriod: 10 };
  const components = jonswapComponents({ ...sea, depth: 100 });
  const { signal, found } = statistics((t) =>
    components.reduce((sum, c) => sum + c.amplitude * Math.cos(c.phase - c.angularFrequency * t), 5)
  );
  const whole = summariseWaves(upCrossingWaves(signal, { level: found.mean, smooth: true }))!;
  const { frequency, density } = found.spectrum;
  assert.deepEqual(found.waves, whole);
  assert.equal(found.exceedance.height[0], whole.maximumHeight);
  assert.equal(found.exceedance.trough[0], -whole.lowestTrough);
  assert.equal(found.exceedance.share[0], 1 / (whole.count + 1));
  assert.ok(found.exceedance.share.length < 50 && frequency.at(-1)! < 0.35);
  assertNear(found.peakPeriod, { to: 10, within: 0.2 });
  const gap = density.reduce(
    (sum, value, k) => sum + Math.abs(value - jonswapDensity(frequency[k], sea)),
    0,
  );
  assert.ok(gap * frequency[1] < 0.1 * 0.25, `${gap * frequency[1]}`);
});

Deno.test("a channel at rest has no waves and no peak", () => {
  const { waves, peakPeriod, spectrum, exceedance } = statistics(() => 0).found;
  assert.deepEqual([waves, peakPeriod, exceedance.share, Math.max(...spectrum.density)], [
    null,
    null,
    [],
    0,
  ]);
});
