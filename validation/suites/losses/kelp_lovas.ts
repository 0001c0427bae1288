import { cutWindow } from "../../../analysis/signals/signal.ts";
import type { Case } from "../../../cases/case.ts";
import { largest } from "../../../numerics/largest.ts";
import { variance } from "../../../numerics/sums.ts";
import type { Point } from "../../../solver/geometry/polyline.ts";
import { within } from "../../checks/check.ts";
import { type CaseRun, defineSuite, lazy, type Suite } from "../../checks/suite.ts";
import { dots, joinedDots, plot } from "../../templates/plots.ts";
import { readRows, withoutData } from "./shedding_runs.ts";

/** From the source's x, which is 0 at the foot of the dune, to the tank's. It leaves room for a zone. */
const SHIFT: number = 34;
/** The source's own model of the plants. It was not fitted here. */
const KELP: NonNullable<Case["vegetation"]>[number] = {
  from: SHIFT - 13,
  to: SHIFT - 5.73,
  height: 0.09,
  diameter: 0.025,
  stems: 1200,
  drag: 0.25,
};
const PERIODS: Record<"run" | "skipped", number> = { run: 140, skipped: 20 };

/** Of the whole plant, with its plate and its fronds, m. */
const PLANT: number = 0.21;
/** By the gauge's x: the recorded ratio. */
const MISSES: Record<number, number> = {
  "-8.03": 0.875,
  "-7.18": 0.825,
  "-6.06": 0.86,
  "-5.06": 0.85,
  "-3.84": 0.92,
  "-2.47": 0.98,
};
const CAUSE: string =
  "The stems are those of the source's own model, which are the stipes alone, at a drag " +
  "coefficient set for another code. The plants stood over twice as high: see the run with that height.";

function flume(gauges: number[]): Case {
  const bed = [[-21.1, 0.77], [-1, 0.1], [0, 0], [0.45, -0.3]].map((
    [x, depth],
  ): Point => [SHIFT + x, depth]);
  return {
    tank: { length: SHIFT + 0.45, depth: 0.77, bed },
    waves: { type: "jonswap", significantHeight: 0.14, peakPeriod: 2.5, gamma: 7 },
    gauges: gauges.map((x) => SHIFT + x),
    duration: { periods: PERIODS.run },
    // Just behind the kelp, so that the bare beach changes to layers at the same place.
    numerics: { swashDepth: 0.22 },
  };
}

/** Hm0 at each gauge, over that at the first, which stands before the kelp. */
function heightsOf({ record: { time, gauges, period } }: CaseRun): number[] {
  const sizes = gauges.map((values) =>
    Math.sqrt(variance(cutWindow({ time, values }, { from: PERIODS.skipped * period }).values))
  );
  return sizes.map((size) => size / sizes[0]);
}

export const kelpLovas: Suite = defineSuite({
  name: "kelp-lovas",
  title: "A sea over model kelp on a beach",
  purpose:
    "A JONSWAP sea climbs a 1:30 beach, bare and then with 7.3 m of kelp. At each gauge, the height " +
    "with kelp over that without must match. Both tests' heights are first divided by their own before the kelp.",
  source: "Løvås and Tørum (2001), Coastal Engineering 44",
  runs({ simulate, data, full }) {
    const rows = full ? readRows(data, "kelp-lovas/heights.csv") : undefined,
      input = flume(rows?.map(({ x_m: x }) => x) ?? []);
    return rows &&
      {
        rows,
        bare: simulate("bare", input),
        kelp: simulate("kelp", { ...input, vegetation: [KELP] }),
        whole: simulate("whole plants", { ...input, vegetation: [{ ...KELP, height: PLANT }] }),
      };
  },
  judge(runs) {
    if (!runs) {
      return withoutData("kelp-lovas", {
        names: ["Height with kelp over that without"],
        full: true,
      });
    }
    const { rows, bare, kelp, whole } = runs, x = rows.map(({ x_m: at }) => at);
    const ratios = rows.map((row) => row.hm0_kelp_m / row.hm0_bare_m),
      measured = ratios.map((ratio) => ratio / ratios[0]);
    const [computed, taller] = [kelp, whole].map((run) =>
      lazy(() => heightsOf(run).map((height, k) => height / heightsOf(bare)[k]))
    );
    return {
      checks: x.slice(1).map((at, n) =>
        within({
          name: `Height with kelp over that without, x = ${at} m`,
          measure: () => computed()[n + 1],
          expected: measured[n + 1],
          relative: 0.1,
          reason: "The heights zigzag by 5 % in each test, and the plants are not rigid.",
          kind: "measurement",
          knownMiss: at in MISSES
            ? { recorded: MISSES[at], class: "reference", cause: CAUSE }
            : undefined,
        })
      ),
      values: [{
        name: "Largest error with stems of the plants' whole height",
        measure: () => 100 * largest(taller().map((ratio, k) => ratio / measured[k] - 1)),
        unit: "%",
        note: "That height was tried after the first had missed, and is not judged.",
      }],
      figures: [
        () =>
          plot("Height with kelp over that without", ["x (m)", "Ratio"], [
            joinedDots("Tank", x, computed()),
            joinedDots("Tank, whole plants", x, taller()),
            dots("Measured", x, measured),
          ]),
      ],
    };
  },
});
