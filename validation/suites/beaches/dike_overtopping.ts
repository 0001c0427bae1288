import type { Case } from "../../../cases/case.ts";
import { average, rms } from "../../../numerics/sums.ts";
import { eurotopRunUp, type SeaOnSlope } from "../../../references/shores/design_formulae.ts";
import { GRAVITY } from "../../../references/waves/linear_wave.ts";
import { atMost, combine, defineSuite, inRange, notRun, within } from "../../checks/suite.ts";
import type { CaseRun, Check, Findings, Suite } from "../../checks/suite.ts";
import { NO_RECORDS } from "../../laboratory/reduced_table_check.ts";
import { dots, line, log, plot } from "../../templates/plots.ts";
import { ARMOUR, type Dike, dikeCase, toeOf } from "./dike_case.ts";
import { beachTank } from "./plane_beach_case.ts";
import { type DikeTest, readClash } from "./shore_records.ts";

type Tried = { test: DikeTest; run: CaseRun };

/** Under this q / √(g Hm0³), a run of this length sees hardly a wave pass. */
const LEAST: number = 1e-4;
const PERIODS: Record<"quick" | "full" | "runUp", number> = { quick: 70, full: 200, runUp: 300 };
/** So many tests of each file are run, at even steps through it. */
const TESTS: Record<"dikes" | "rough_slopes", number> = { dikes: 16, rough_slopes: 6 };
const PLAIN: Dike = { depth: 5, run: 3, freeboard: 1.5, width: 2, height: 1.5, period: 6 };
const XI: number[] = [1, 2, 3, 4];
/** Tp over Tm−1,0, as EurOtop takes it. */
const PEAK: number = 1.1;
const EUROTOP = {
  kind: "formula",
  source: "EurOtop (2018), eqs. 5.1, 5.2, 5.10 and 5.11",
} as const;

const MISSES: Record<"water" | "surging" | "scatter" | "rough", Check["knownMiss"]> = {
  water: {
    recorded: 0.0014,
    class: "numerical",
    cause: "The layers and the joint keep their water to round-off. The potential flow, whose " +
      "markers carry no exact law of mass, loses this much in a steep sea.",
  },
  surging: {
    recorded: 2.6,
    class: "unknown",
    cause:
      "On this slope of 1:1.4 a cell rises by a fifth of Hm0, which may hide the thin tip of the swash.",
  },
  scatter: {
    recorded: 2.55,
    class: "unknown",
    cause: "Two tests with a small discharge of plunging waves get a tenth of it, and long waves " +
      "nearly twice theirs. A run sees only a few waves pass in the former, and the flumes' spectra are not known.",
  },
  rough: {
    recorded: 0.2,
    class: "unknown",
    cause:
      "Next to nothing passes in the two tests with the steepest seas, whose waves break before " +
      "the toe in the tank. The other four have 0.3 to 3.3 times the measured discharge.",
  },
};

function chosen(tests: DikeTest[] | undefined, count: number): DikeTest[] {
  const all = (tests ?? []).filter(({ discharge, height, freeboard }) =>
    freeboard > 0 && discharge > LEAST * Math.sqrt(GRAVITY * height ** 3)
  );
  const taken = Math.min(count, all.length);
  return Array.from({ length: taken }, (_, k) => all[Math.floor((k + 0.5) * all.length / taken)]);
}

/** A sea of 1 m, with a steepness of 0.03, on the slope that gives it this ξ. */
function seaOf(xi: number): SeaOnSlope {
  const steepness = 0.03;
  return {
    height: 1,
    period: Math.sqrt(2 * Math.PI / (GRAVITY * steepness)),
    slope: xi * Math.sqrt(steepness),
  };
}

function runUpCase(xi: number): Case {
  const { height, period, slope } = seaOf(xi), site = { depth: 4, period: PEAK * period };
  return {
    tank: beachTank({ depth: site.depth, run: 1 / slope, toe: toeOf(site), top: 6 }),
    waves: { type: "jonswap", significantHeight: height, peakPeriod: site.period },
    duration: { periods: PERIODS.runUp },
  };
}

function meanOf({ record }: CaseRun): number {
  return record.overtopping[0].mean;
}

function plainChecks(run: CaseRun): Check[] {
  const volumes = (): number[] => run.record.discharges[0];
  return [
    inRange({
      ...EUROTOP,
      name: "Mean discharge over EurOtop's, 1:3",
      measure: () => meanOf(run) / run.record.overtopping[0].eurotop!,
      low: 0.5,
      high: 2,
      reason: "Flume tests scatter about the formula by a factor of 1.7, and the run is short.",
    }),
    atMost({
      name: "Water unaccounted for, over that which passed",
      measure: () => Math.abs(run.record.budget.volume.residual) / volumes().at(-1)!,
      limit: 1e-6,
      knownMiss: MISSES.water,
      reason: "What we ask of a shore, so that a small discharge is not lost in the tank's error.",
      kind: "theory",
      source: "Conservation of mass",
      ownScheme: true,
    }),
    within({
      name: "Water that drained, over that which passed",
      measure: () => run.record.layers.drained / volumes().at(-1)!,
      expected: 1,
      absolute: 0.02,
      reason: "The land slopes to the end of the tank, and holds only the last wave's water.",
      kind: "theory",
      source: "Conservation of mass",
      ownScheme: true,
    }),
  ];
}

function measuredFindings(tried: Tried[], isRough: boolean): Findings {
  const what = isRough ? "rough slopes" : "smooth dikes", kind = "measurement";
  const names = [`Computed over measured discharge, ${what}`, `Scatter of that ratio, ${what}`];
  if (tried.length === 0) {
    const reason = `It needs --full. ${NO_RECORDS}`;
    return {
      checks: names.slice(0, isRough ? 1 : 2).map((name) => notRun({ name, kind, reason })),
    };
  }
  // A run in which next to nothing passed counts as a hundredth of the measurement.
  const ratios = (): number[] =>
    tried.map(({ test, run }) => Math.max(0.01, meanOf(run) / test.discharge));
  const bias = (): number => average(ratios().map(Math.log));
  const scatter = (): number => Math.exp(rms(ratios().map((ratio) => Math.log(ratio) - bias())));
  const measured = tried.map(({ test }) => test.discharge),
    ends = [Math.min(...measured), Math.max(...measured)];
  const mean = inRange({
    name: names[0],
    kind,
    measure: () => Math.exp(bias()),
    ...isRough
      ? {
        low: 0.5,
        high: 2,
        reason: "A geometric mean. The tests' armour is not known.",
        knownMiss: MISSES.rough,
      }
      : {
        low: 0.7,
        high: 1.4,
        reason: "A geometric mean. The laboratories' own differ by nearly as much.",
      },
  });
  const reason = "The tests scatter about EurOtop's formula by 1.64 to 1.77.";
  return {
    checks: [
      mean,
      ...isRough ? [] : [
        atMost({
          name: names[1],
          kind,
          measure: scatter,
          limit: 1.8,
          reason,
          knownMiss: MISSES.scatter,
        }),
      ],
    ],
    values: isRough
      ? [{ name: names[1], measure: scatter, note: "A factor, as for the dikes." }]
      : [],
    figures: [
      () =>
        plot(`Mean discharge over ${what}`, [log("Measured (m²/s)"), log("Computed (m²/s)")], [
          dots("Tests", measured, ratios().map((ratio, k) => ratio * measured[k])),
          line("Equal", ends, ends),
        ]),
    ],
  };
}

export const dikeOvertopping: Suite = defineSuite({
  name: "dike-overtopping",
  title: "Run-up and overtopping of dikes",
  purpose: "Random seas run up straight slopes and over their crests. The discharge is compared " +
    "with flume tests and with EurOtop's formula, and all the water must be accounted for. " +
    `Rough slopes have ${ARMOUR.layers} layers of rock of ${ARMOUR.size} Hm0 and a porosity of ${ARMOUR.porosity}, on a watertight core.`,
  source: "The CLASH database, from ricbencar/wave-overtopping-calculator, commit 1cea89cf",

  runs({ simulate, full, data }) {
    const tried = (file: keyof typeof TESTS): Tried[] =>
      chosen(full && data !== undefined ? readClash(data, file) : undefined, TESTS[file]).map((
        test,
      ) => ({
        test,
        run: simulate(
          test.name,
          dikeCase(test, { periods: PERIODS.full, isRough: file !== "dikes" }),
        ),
      }));
    return {
      plain: simulate("plain", dikeCase(PLAIN, { periods: PERIODS.quick })),
      slopes: (full ? XI : []).map((xi) => simulate(`run-up, ξ = ${xi}`, runUpCase(xi))),
      dikes: tried("dikes"),
      rough: tried("rough_slopes"),
    };
  },

  judge: ({ plain, slopes, dikes, rough }): Findings => ({
    ...combine(
      { checks: plainChecks(plain) },
      {
        checks: slopes.map((run, k) =>
          within({
            ...EUROTOP,
            name: `2 % run-up, ξ = ${XI[k]}`,
            measure: () => run.record.beach.runUp.twoPercent!,
            unit: "m",
            expected: eurotopRunUp(seaOf(XI[k])),
            relative: 0.15,
            knownMiss: XI[k] === 4 ? MISSES.surging : undefined,
            reason: "The formula is a mean fit, and this level rests on the six highest run-ups.",
          })
        ),
      },
      measuredFindings(dikes, false),
      measuredFindings(rough, true),
    ),
    pairs: () =>
      dikes.map(({ test, run }) => ({
        quantity: test.name,
        computed: meanOf(run),
        measured: test.discharge,
      })),
  }),
});
