import type { Numerics } from "../../../cases/case.ts";
import { largest } from "../../../numerics/largest.ts";
import { rms } from "../../../numerics/sums.ts";
import { irregularBarCase, regularBarCase } from "../../baseline/workloads.ts";
import { atMost, defineSuite } from "../../checks/suite.ts";
import type { CaseRun, Findings, Suite } from "../../checks/suite.ts";
import { lastFits } from "../../templates/gauges_of.ts";
import { gridChange } from "../../templates/convergence.ts";

/** The third harmonic is steady behind the bar after about 17 periods. */
const PERIODS: number = 22;
const WINDOW_PERIODS: number = 3;
/** Those above the third are strong on the bar, so they are fitted too. */
const HARMONICS: number = 6;
const FINER: Numerics = { refinement: 1.5 };
const SEA_SECONDS: number = 60;

/** Of harmonics 1 to 3, on the bar and then behind it, m. */
function amplitudesOf(run: CaseRun): number[] {
  return lastFits(run, { period: run.record.period, periods: WINDOW_PERIODS, count: HARMONICS })
    .flatMap(({ amplitudes }) => amplitudes.slice(0, 3));
}

/** The largest error of those amplitudes, each in % of itself. */
function worstError(run: CaseRun, reference: CaseRun): number {
  const exact = amplitudesOf(reference);
  return 100 * largest(amplitudesOf(run).map((amplitude, k) => amplitude / exact[k] - 1));
}

export const barHarmonics: Suite = defineSuite({
  name: "bar-harmonics",
  title: "Free harmonics behind a bar",
  purpose: "Waves of 2.02 s cross a bar that takes the depth from 0.4 to 0.1 m. Behind it their " +
    "third harmonic is a free wave, a fifth as long, on the map's largest cells. The presets must " +
    "keep it. With --full, cut cells give a second answer, and a random sea breaks on the bar.",
  source: "The same case, with cells and steps 1.5 times finer",

  runs({ simulate, full }) {
    const bar = (label: string, numerics: Numerics): CaseRun =>
      simulate(label, { ...regularBarCase(PERIODS), numerics, ownScheme: true });
    const sea = (label: string, numerics: Numerics): CaseRun =>
      simulate(label, { ...irregularBarCase(SEA_SECONDS), numerics, ownScheme: true });
    return {
      presets: [bar("default", {}), bar("fast", { preset: "fast" })],
      finer: bar("finer", FINER),
      more: full && {
        cut: bar("cut cells", { bedMethod: "cut-cells" }),
        seas: [sea("sea", {}), sea("finer sea", FINER)],
      },
    };
  },

  judge({ presets, finer, more }): Findings {
    const basis = { unit: "%", kind: "self-consistency", ownScheme: true } as const;
    return {
      checks: [
        atMost({
          name: "Harmonics 1 to 3 with default, worst error",
          measure: () => worstError(presets[0], finer),
          limit: 1,
          reason: "About what a wave gauge resolves.",
          ...basis,
        }),
        atMost({
          name: "Harmonics 1 to 3 with fast, worst error",
          measure: () => worstError(presets[1], finer),
          limit: 3,
          reason: "Under the scatter of single periods in a flume.",
          ...basis,
        }),
        ...!more ? [] : [
          atMost({
            name: "Harmonics 1 to 3 on cut cells, worst gap",
            measure: () => worstError(more.cut, finer),
            limit: 1,
            reason: "The default preset's accuracy, by a method that has no map.",
            ...basis,
          }),
          gridChange(
            "Hm0 of a breaking sea on the bar, error",
            () => more.seas.map(({ record }) => rms(record.gauges[0])),
            { limit: 1, reason: "About what a wave gauge resolves.", ...basis },
          ),
        ],
      ],
      figures: [() => ({
        kind: "table",
        title: "Amplitudes of harmonics 1 to 3",
        caption: "In mm, on the bar and then 2 m behind it.",
        columns: ["Run", "On, 1", "2", "3", "Behind, 1", "2", "3"],
        rows: [...presets, finer].map((run, k) => [
          ["default", "fast", "default, finer"][k],
          ...amplitudesOf(run).map((amplitude) => (1000 * amplitude).toFixed(3)),
        ]),
      })],
    };
  },
});
