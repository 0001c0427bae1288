import { findCrest } from "../../../analysis/signals/find_crest.ts";
import { cutWindow } from "../../../analysis/signals/signal.ts";
import { spectrum } from "../../../analysis/signals/spectrum.ts";
import type { Case } from "../../../cases/case.ts";
import { JONSWAP_BAND, jonswapDensity } from "../../../references/seas/jonswap.ts";
import { solitaryWave } from "../../../references/waves/solitary_wave.ts";
import { steadyWave } from "../../../references/waves/steady_wave.ts";
import { type CaseRun, type Check, defineSuite, type Suite, within } from "../../checks/suite.ts";
import { gaugeAt, lastHarmonics, TRAIN_SOURCE } from "./wave_train.ts";

const SOLITARY = { height: 0.2, depth: 1, x: 30, seconds: 3 } as const;
const TRAIN = { height: 0.04, depth: 0.16, wavelength: 1 } as const;
/** Sea water at the equator. */
const PHYSICS = { density: 1025, gravity: 9.78 } as const;
const MEANS = ["current", "transport"] as const;
const PEAK_PERIOD: number = 1.2;
/** f/fp, and S (m²/Hz) for Hs = 4 m, Tp = 8 s and γ = 3.3. */
const JONSWAP_VALUES: [number, number][] = [[0.9, 10.1642], [1, 24.7999], [1.1, 13.2052]];

function trainCase(zeroMean: typeof MEANS[number]): Case {
  const { height, depth, wavelength } = TRAIN;
  return {
    tank: { length: 5, depth },
    physics: PHYSICS,
    waves: { type: "regular", height, wavelength, zeroMean },
    probes: [{ x: 2.5, z: -depth }],
    duration: { periods: 40 },
    numerics: { preset: "fast" },
  };
}

function trainChecks(run: CaseRun, zeroMean: typeof MEANS[number]): Check[] {
  const { density, gravity } = PHYSICS;
  const exact = (mean: typeof zeroMean): ReturnType<typeof steadyWave> =>
    steadyWave({ ...TRAIN, gravity, zeroMean: mean });
  const meanOf = (key: "u" | "pressure"): number => {
    const { time, probes } = run.record;
    return lastHarmonics({ time, values: probes[0][key] }, exact(zeroMean).period).mean;
  };
  const basis = { kind: "theory", source: TRAIN_SOURCE } as const;
  return [
    within({
      ...basis,
      name: `Mean current at the bed, with no mean ${zeroMean}`,
      measure: () => meanOf("u"),
      unit: "m/s",
      expected: () => exact(zeroMean).current,
      absolute: () => 0.1 * Math.abs(exact("transport").current),
      reason: "A tenth of the return current, which is what the two settings differ by.",
    }),
    within({
      ...basis,
      name: `Mean pressure at the bed, with no mean ${zeroMean}`,
      measure: () => meanOf("pressure"),
      unit: "Pa",
      expected: density * gravity * TRAIN.depth,
      absolute: 0.01 * density * gravity * TRAIN.height,
      reason: "The bed carries the water's weight. This is a level off by 1 % of the wave height.",
    }),
  ];
}

/** The share of the gauge's variance below 1.2 fp, once the shortest waves have reached it. */
function lowShare(run: CaseRun): number {
  const signal = cutWindow(gaugeAt(run, run.input.gauges![0]), { from: 10 * PEAK_PERIOD });
  const { frequency, density } = spectrum(signal);
  const below = (limit: number): number =>
    density.reduce((sum, value, i) => frequency[i] < limit ? sum + value : sum, 0);
  return below(1.2 / PEAK_PERIOD) / below(Infinity);
}

export const caseSettings: Suite = defineSuite({
  name: "case-settings",
  title: "Settings away from their defaults",
  purpose: "A setting that was ignored would pass every case that leaves it alone. Here a " +
    "solitary wave travels left, a wave train runs in sea water at the equator with either mean " +
    "held at zero, and a random sea has no peak enhancement.",
  source: "The wave theories of references/",

  runs: ({ simulate }) => ({
    leftward: simulate("solitary wave, to the left", {
      tank: { length: 50, depth: SOLITARY.depth },
      initial: { type: "solitary", height: SOLITARY.height, x: SOLITARY.x, direction: "left" },
      duration: { seconds: SOLITARY.seconds },
    }),
    trains: MEANS.map((zeroMean) => simulate(`no mean ${zeroMean}`, trainCase(zeroMean))),
    sea: simulate("γ = 1", {
      tank: { length: 9.5, depth: 0.7 },
      waves: { type: "jonswap", significantHeight: 0.01, peakPeriod: PEAK_PERIOD, gamma: 1 },
      gauges: [4.7],
      duration: { periods: 90 },
      numerics: { preset: "fast" },
    }),
  }),

  judge: ({ leftward, trains, sea }) => ({
    checks: [
      within({
        name: "Velocity of a solitary wave sent to the left",
        measure: () => {
          const { time, x, eta } = leftward.record.surface;
          return (findCrest({ time: x, values: eta }).time - SOLITARY.x) / time;
        },
        unit: "m/s",
        expected: () => -solitaryWave(SOLITARY).celerity,
        relative: 0.001,
        reason: "As for one that travels right.",
        kind: "theory",
      }),
      ...trains.flatMap((run, i) => trainChecks(run, MEANS[i])),
      within({
        name: "Share of the variance below 1.2 fp, at γ = 1",
        measure: () => lowShare(sea),
        expected: Math.exp(-1.25 * (1.2 ** -4 - JONSWAP_BAND[1] ** -4)),
        absolute: 0.05,
        reason: "A third of what the default γ would add, and above the scatter of 80 periods.",
        kind: "theory",
        source: "The integral of the Pierson–Moskowitz spectrum, in closed form",
      }),
      ...JONSWAP_VALUES.map(([ratio, expected]) =>
        within({
          name: `The target spectrum at ${ratio} fp`,
          measure: () =>
            jonswapDensity(ratio / 8, { significantHeight: 4, peakPeriod: 8, gamma: 3.3 }),
          unit: "m²/Hz",
          expected,
          relative: 1e-5,
          reason: "The table's digits. The generator and the target of a random sea share this " +
            "function, so no run could show it wrong.",
          kind: "theory",
          source: "JONSWAP with widths 0.07 and 0.09, normalised by a separate quadrature",
          ownScheme: true,
        })
      ),
    ],
  }),
});
