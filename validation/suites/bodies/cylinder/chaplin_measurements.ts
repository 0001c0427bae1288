/** A user's points of Chaplin (1984), drawn over a sweep in KC and scored against it. */
import type { DataTable, Series } from "../../../../analysis/figure.ts";
import { interpolator } from "../../../../analysis/signals/interpolate.ts";
import { average, rms } from "../../../../numerics/sums.ts";
import { PAPER_CYLINDER } from "../../../../references/published.ts";
import { type ChaplinForces, DIGITISED_FILES } from "../../../laboratory/mod.ts";
import { atMost, type Check, type MeasuredPair, NotRunError } from "../../../checks/suite.ts";
import { PART_NAMES } from "../../diffraction/force_growth.ts";

/** The vertical force over ρa³ω², by harmonic (0 is the mean) and then by increasing KC. */
export interface ForceSweep {
  kc: number[];
  forces: number[][];
}

/** The two sides; `measured` is null without the user's file. */
export interface ChaplinComparison {
  measured: () => ChaplinForces | null;
  sweep: () => ForceSweep;
}

const NO_POINTS: string = "No open source gives Chaplin's values. To compare with them, put your " +
  `own points in ${DIGITISED_FILES.chaplin} under --data (see docs/data.md).`;

/** The points of a harmonic that lie inside the sweep. */
export function harmonicPairs({ measured, sweep }: ChaplinComparison, n: number): MeasuredPair[] {
  const points = measured();
  if (!points) throw new NotRunError(NO_POINTS);
  const { kc: x, forces } = sweep(), power = PAPER_CYLINDER.growthPowers.value[n];
  const y = forces[n].map((force, j) => force / x[j] ** power);
  const coefficient = interpolator({ x, y }, { points: 2 });
  return points.series.filter(({ harmonic }) => harmonic === n).flatMap(({ kc, force }) =>
    kc.flatMap((at, j) =>
      at < x[0] || at > x.at(-1)!
        ? []
        : [{ quantity: PART_NAMES[n], computed: coefficient(at) * at ** power, measured: force[j] }]
    )
  );
}

function ratios(comparison: ChaplinComparison, n: number): number[] {
  return harmonicPairs(comparison, n).map(({ measured, computed }) => measured / computed);
}

/** Not run without the user's points. */
export function measuredCheck(comparison: ChaplinComparison): Check {
  return atMost({
    name: "Chaplin's first harmonic over the tank's, at its largest",
    measure(): number {
      const first = ratios(comparison, 1);
      if (first.length > 0) return Math.max(...first);
      throw new NotRunError(
        `${DIGITISED_FILES.chaplin} has no first harmonic within the sweep's KC.`,
      );
    },
    limit: 1.1,
    reason: "Viscosity lowers it, so only an excess counts. 10 % is for measuring and digitising.",
    kind: "measurement",
    source: "Chaplin (1984), as digitised by the user",
    claim: {
      section: "6.1",
      statement: "The cylinder's harmonics are near Chaplin's measurements",
    },
  });
}

/** The user's points, in the colours of the harmonics. A log axis cannot show those at or below 0. */
export function measuredSeries({ measured }: ChaplinComparison): Series[] {
  return (measured()?.series ?? []).map(({ harmonic, kc, force }) => ({
    label: `${PART_NAMES[harmonic]}, measured`,
    group: PART_NAMES[harmonic],
    x: kc,
    y: force.map((value) => value > 0 ? value : NaN),
    style: "points",
  }));
}

/** Bias and root mean square of the measurements' departure from the tank; none without them. */
export function scoreTables(comparison: ChaplinComparison): DataTable[] {
  const points = comparison.measured();
  if (!points) return [];
  return [{
    kind: "table",
    title: "Chaplin's measurements against the tank",
    caption: ["Points outside the sweep's KC are not scored.", ...points.warnings].join(" "),
    columns: ["Part", "Points scored", "Bias (%)", "Root mean square (%)"],
    rows: points.series.map(({ harmonic }) => {
      const gaps = ratios(comparison, harmonic).map((ratio) => 100 * (ratio - 1));

      const scores = gaps.length > 0 ? [average(gaps), rms(gaps)] : [null, null];
      return [PART_NAMES[harmonic], gaps.length, ...scores];
    }),
  }];
}
