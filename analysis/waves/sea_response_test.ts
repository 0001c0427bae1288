import assert from "node:assert/strict";
import { assertNear } from "../../numerics/fixtures/assert_near.ts";
import { wavenumber } from "../../references/waves/linear_wave.ts";
import { randomNumbers, randomSea, sample } from "../fixtures/made_signal.ts";
import { cutWindow } from "../signals/signal.ts";
import { peakStatistics } from "./peak_statistics.ts";
import { responseCurve, shortAndLong } from "./sea_response.ts";
import { incidentSeries } from "./separate_sea.ts";

const SEA = randomSea(1).map((wave) => ({
  ...wave,
  k: wavenumber({ period: 2 * Math.PI / wave.omega, depth: 0.6 }),
}));
const sumOf = (part: (wave: typeof SEA[0], t: number) => number) =>
  sample((t) => SEA.reduce((sum, wave) => sum + wave.amplitude * part(wave, t), 0), {
    to: 120,
    step: 0.1,
  });
const at = (x: number) => (wave: typeof SEA[0], t: number) =>
  Math.cos(wave.k * x - wave.omega * t + wave.phase);

Deno.test("a slow motion is told from that of the waves", () => {
  const { time, values } = sample((t) => 3 * Math.cos(2 * Math.PI * t) + 0.1 * Math.cos(t / 2), {
    to: 200,
    step: 0.1,
  });
  const { short, long } = shortAndLong({ time, values }, 1);
  assertNear([short / 3, long / 0.1], { to: [Math.sqrt(8), Math.sqrt(8)], within: 0.03 });
});

Deno.test("the response to the incident sea is found in front of a wall", () => {
  const gauges = [0, 0.17, 0.45].map((x) => (
    { x, ...sumOf((wave, t) => at(x)(wave, t) + 0.8 * at(12 - x)(wave, t)) }
  ));
  const incident = incidentSeries(gauges, { depth: 0.6, band: [0.4, 2], margin: 3 });
  const window = { from: 6, to: 114 };
  assertNear(cutWindow(incident, window).values, {
    to: cutWindow(sumOf(at(0)), window).values,
    within: 0.01,
  });
  // The waves take about 2.5 s to the channel, which also drifts.
  const gain = (omega: number) => (omega / 6) ** 2;
  const response = sumOf((wave, t) => gain(wave.omega) * at(2)(wave, t) + Math.sin(t / 3));
  const { period, amplitude } = responseCurve([
    cutWindow(incident, window),
    cutWindow(response, { from: 8.5 }),
  ], 1);
  assert(period[0] < 0.85 && period.at(-1)! > 1.25);
  // A segment's resolution of 0.05 Hz on a gain that changes by 10 % in that.
  assertNear(amplitude.map((value, i) => value / gain(2 * Math.PI / period[i])), {
    to: period.map(() => 1),
    within: 0.1,
  });
});

Deno.test("the intervals hold Rayleigh's values about as often as they say, for grouped waves", () => {
  const random = randomNumbers(1), trials = 100, count = 120;
  const normal = () => Math.sqrt(-2 * Math.log(random())) * Math.cos(2 * Math.PI * random());
  const truth = [2.002, Math.sqrt(2 * Math.log(50)), Math.sqrt(2 * Math.log(count))],
    hits = [0, 0, 0];
  for (let trial = 0; trial < trials; trial++) {
    let parts = [normal(), normal()];
    const peaks = Array.from(
      { length: count },
      () => Math.hypot(...parts = parts.map((part) => 0.6 * part + 0.8 * normal())),
    );
    Object.values(peakStatistics(peaks)!).forEach(({ low, high }, k) => {
      if (low <= truth[k] && truth[k] <= high) hits[k]++;
      assert(high < 2 * low);
    });
  }
  // Three standard deviations of a count of 95 in 100.
  assert(hits.every((hit) => hit >= 88), `${hits}`);
  assert.equal(peakStatistics([1, 2, 3]), null);
});
