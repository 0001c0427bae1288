import { cutWindow } from "../../../analysis/signals/signal.ts";
import type { Case } from "../../../cases/case.ts";
import { furthest } from "../../../numerics/largest.ts";
import { angularFrequency } from "../../../references/waves/linear_wave.ts";
import { atLeast, defineSuite, within } from "../../checks/suite.ts";
import type { CaseRun, Findings, Suite } from "../../checks/suite.ts";
import { gaugesOf } from "../../templates/gauges_of.ts";
import { taperedHm0, WINDOW } from "./read_sea.ts";
import { joinedDots } from "../../templates/plots.ts";

interface Sea {
  /** Hs / Lp */
  steepness: number;
  kh: number;
  gamma: number;
  seed: number;
}

/** Lp, m */
const WAVELENGTH: number = 100;
/** In Lp. The zones take two at each end. */
const PLACES: { gauge: number; length: number } = { gauge: 2.1, length: 4.5 };
const GAMMAS: number[] = [1, 3.3, 7];
/** Most are mild enough to stay whole, so that their height can be judged. */
const DEPTHS: { steepness: number; kh: number[] }[] = [
  { steepness: 0.02, kh: [0.7, 1.2, 2.5, 6] },
  { steepness: 0.03, kh: [0.7, 1.2, 6] },
  { steepness: 0.04, kh: [2.5] },
  { steepness: 0.05, kh: [1.2] },
  { steepness: 0.06, kh: [0.7, 6] },
];
/** Each takes the next γ, and a seed of its own. */
const SEAS: Sea[] = DEPTHS.flatMap(({ steepness, kh }) => kh.map((kh) => ({ steepness, kh })))
  .map((sea, i) => ({ ...sea, gamma: GAMMAS[i % GAMMAS.length], seed: i + 1 }));
/** The seeds that run without --full: a mild, shallow sea and a steep, deep one. */
const ALWAYS: number[] = [1, 8];

function peakPeriodOf({ kh }: Sea): number {
  const wavenumber = 2 * Math.PI / WAVELENGTH;
  return Number(
    (2 * Math.PI / angularFrequency({ wavenumber, depth: kh / wavenumber })).toFixed(4),
  );
}

function caseOf(sea: Sea): Case {
  const { steepness, kh, gamma, seed } = sea, peakPeriod = peakPeriodOf(sea);
  return {
    tank: { length: PLACES.length * WAVELENGTH, depth: kh * WAVELENGTH / (2 * Math.PI) },
    waves: { type: "jonswap", significantHeight: steepness * WAVELENGTH, peakPeriod, gamma, seed },
    gauges: [PLACES.gauge * WAVELENGTH],
    duration: { periods: WINDOW.to },
  };
}

/** Hm0 at the gauge, over Hs. */
function heightOf(run: CaseRun, sea: Sea): number {
  const signal = cutWindow(gaugesOf(run)[0], { from: WINDOW.from * peakPeriodOf(sea) });
  return taperedHm0(signal) / (sea.steepness * WAVELENGTH);
}

/** How many waves began to break before they had passed the gauge. */
function brokenUpstream({ record }: CaseRun): number {
  return record.breaking.waves.filter(({ from }) => from <= PLACES.gauge * WAVELENGTH).length;
}

export const steepSeas: Suite = defineSuite({
  name: "steep-seas",
  title: "Seas from mild to breaking",
  purpose:
    "JONSWAP seas of Hs/Lp = 0.02 to 0.06, kp h = 0.7 to 6 and γ = 1 to 7, each with its own " +
    "seed, must run for 140 peak periods with no setting touched. A gauge a tenth of a peak " +
    "wavelength past the generation zone must see Hs, unless waves broke on their way to it.",
  source: "The significant height that the case asks for",

  runs: ({ simulate, full }) =>
    SEAS.filter(({ seed }) => full || ALWAYS.includes(seed)).map((sea) => {
      const name = `Hs/Lp = ${sea.steepness}, kp h = ${sea.kh}, γ = ${sea.gamma}`;
      return { sea, name, run: simulate(name, caseOf(sea)) };
    }),

  judge(runs): Findings {
    const departure = ({ run, sea }: typeof runs[0]): number => 100 * (heightOf(run, sea) - 1);
    return {
      checks: [
        atLeast({
          name: "Seas that run to their end",
          measure: () => runs.filter(({ run }) => run.attempt.status === "completed").length,
          limit: runs.length,
          reason: "Every one is an ordinary design sea, or a breaking one.",
          kind: "requirement",
        }),
        within({
          name: "Hm0 against Hs where nothing broke, worst",
          measure(): number {
            const whole = runs.filter(({ run }) => brokenUpstream(run) === 0).map(departure);
            if (whole.length === 0) {
              throw new Error("Waves broke before the gauge in every sea, even the mildest.");
            }
            return furthest(whole);
          },
          unit: "%",
          expected: 0,
          absolute: 3,
          reason:
            "The linear waves alone hold Hs. Bound waves add up to 2 % in shallow water, and " +
            "the window leaves a scatter under 1 %.",
          kind: "theory",
        }),
      ],
      figures: [
        () => ({
          kind: "plot",
          title: "Hm0 just past the zone",
          caption: "Steep seas lose height by breaking, some of it inside the generation zone.",
          x: { label: "Hs / Lp" },
          y: { label: "Hm0 against Hs (%)" },
          series: [...Map.groupBy(runs, ({ sea }) => `kp h = ${sea.kh}`)].map(([label, some]) =>
            joinedDots(label, some.map(({ sea }) => sea.steepness), some.map(departure))
          ),
        }),
        () => ({
          kind: "table",
          title: "Each sea",
          columns: ["Sea", "Seed", "Hm0 against Hs (%)", "Broke before the gauge", "Broke in all"],
          rows: runs.map((
            one,
          ) => [
            one.name,
            one.sea.seed,
            departure(one),
            brokenUpstream(one.run),
            one.run.record.breaking.events,
          ]),
        }),
      ],
    };
  },
});
