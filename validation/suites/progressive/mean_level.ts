import type { Series } from "../../../analysis/figure.ts";
import { fitLine } from "../../../analysis/signals/fit_line.ts";
import { fitHarmonics } from "../../../analysis/signals/harmonics.ts";
import { average } from "../../../numerics/sums.ts";
import { defineSuite, lazy, within } from "../../checks/suite.ts";
import type { CaseRun, Findings, Suite } from "../../checks/suite.ts";
import {
  exactTrain,
  gaugeAt,
  gaugeRow,
  type Train,
  trainCase,
  trainLabel,
  trainSize,
  ZONE_LENGTH,
} from "./wave_train.ts";
import { plot } from "../../templates/plots.ts";

interface TrainRun extends Train {
  run: CaseRun;
}

const GAUGES: number[] = gaugeRow(ZONE_LENGTH + 0.125, { count: 4, spacing: 0.25 });
const LENGTH: number = 2 * ZONE_LENGTH + 1;
/** In periods: the slowest start with the settling of the beach, then what is judged. */
const START: number = 50;
const WATCHED: number = 200;
const BLOCK: number = 2;
const BY_DEFAULT: Train[] = [{ kh: 6, share: 0.7 }];
const ONLY_FULL: Train[] = [{ kh: 0.5, share: 0.7 }, { kh: 1.5, share: 0.7 }, {
  kh: 1.5,
  share: 0.1,
}];

/** The mean over the gauges and over each block of periods, in % of H, against periods. */
function levels({ run, ...train }: TrainRun): Pick<Series, "x" | "y"> {
  const { period } = exactTrain(train), { height } = trainSize(train);
  const x = Array.from({ length: (START + WATCHED) / BLOCK }, (_, i) => (i + 0.5) * BLOCK);
  const y = x.map((middle) => {
    const [from, to] = [middle - BLOCK / 2, middle + BLOCK / 2].map((turns) => turns * period);
    const means = GAUGES.map((at) => fitHarmonics(gaugeAt(run, at), { period, from, to }).mean);
    return 100 * average(means) / height;
  });
  return { x, y };
}

/** A long run must neither fill nor drain the tank. */
export const meanLevel: Suite<TrainRun[]> = defineSuite({
  name: "mean-level",
  title: "Mean level in a long run",
  purpose: "Relaxation zones add and remove water, so nothing conserves the volume of an open " +
    `tank. After ${START} periods for the start, the mean level between the zones is watched ` +
    `for ${WATCHED} more. Its drift is the rise of the straight line through it.`,
  source: "A steady wave train, whose mean level is constant",

  runs: ({ simulate, full }) =>
    [...BY_DEFAULT, ...full ? ONLY_FULL : []].map((train) => ({
      ...train,
      run: simulate(trainLabel(train), {
        ...trainCase(train, LENGTH),
        gauges: GAUGES,
        duration: { periods: START + WATCHED },
      }),
    })),

  judge(runs): Findings {
    const trains = runs.map((train) => {
      const all = lazy(() => levels(train));
      const [x, y] = (["x", "y"] as const).map((key) => () => all()[key].slice(START / BLOCK));
      return { label: trainLabel(train), all, x, y };
    });
    return {
      checks: trains.map(({ label, x, y }) =>
        within({
          name: `Drift in ${WATCHED} periods, ${label}`,
          measure: () => WATCHED * fitLine(x(), y()).slope,
          unit: "% of H",
          expected: 0,
          absolute: 0.1,
          reason: "At this rate, 2000 periods would move the level by the 1 % allowed in H.",
          kind: "theory",
        })
      ),
      values: trains.map(({ label, y }) => ({
        name: `Level above still water, ${label}`,
        measure: () => average(y()),
        unit: "% of H",
        expected: 0,
        note: "A constant offset from the level of the exact wave.",
      })),
      figures: [
        () =>
          plot(
            "The mean level",
            ["Time (periods)", "Level above still water (% of H)"],
            trains.map(({ label, all }) => ({ label, ...all() })),
          ),
      ],
    };
  },
});
