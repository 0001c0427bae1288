/** A user's case on several grids: how each measured quantity converges. */
import {
  type GridConvergence,
  gridConvergence,
} from "../../analysis/convergence/grid_convergence.ts";
import { wrapAngle } from "../../analysis/signals/harmonics.ts";
import type { Case } from "../../cases/case.ts";
import type { ChannelHeading } from "../../cases/records/channels.ts";
import type { Measurement } from "../../cases/records/measurement.ts";
import { STATISTICS, type Statistics } from "../../cases/records/signal_statistics.ts";
import { channelsOf, featuresOf } from "../../features/mod.ts";
import { planCase } from "../planning/plan_case.ts";

/** Of the harmonic polynomial cells, and of RK4. */
export const FORMAL_ORDER: number = 4;

/** One grid's run. */
export interface GridRun {
  refinement: number;
  steps: number;
  unknowns: number;
  measurement: Measurement;
}

/** One figure of one channel, followed over the grids. */
export interface ConvergingQuantity extends GridConvergence {
  /** The column's name in `simulate`'s files. */
  channel: string;
  label: string;
  /** "mean", "harmonic 1", "phase 1", "maximum", … */
  quantity: string;
  unit: string;
  /** On each grid that ran to the end, coarsest first. */
  values: number[];
}

/** The content of convergence.json. */
export interface ConvergenceStudy {
  format: 1;
  version: string;
  formalOrder: number;
  grids: (Omit<GridRun, "measurement"> & { seconds: number; failure?: string })[];
  /** Empty unless three grids ran to the end. */
  quantities: ConvergingQuantity[];
  warnings: string[];
  case: Case;
}

/** The case at each of `refinements` times its own, with the preset's other choices held fixed. */
export function refinedCases(
  input: Case,
  refinements: number[],
): { label: string; refinement: number; input: Case }[] {
  const { numerics } = planCase(input).settings;
  return refinements.map((refinement) => ({
    label: `refinement ${refinement}`,
    refinement,
    input: { ...input, numerics: { ...numerics, refinement: numerics.refinement * refinement } },
  }));
}

type Figures = [quantity: string, values: number[], unit?: string][];

function harmonicFigures(name: string, measurements: Measurement[]): Figures {
  const fits = measurements.map(({ harmonics }) => harmonics!.channels[name]);
  const finest = fits.at(-1)!.phases[0];
  const degrees = fits.map(({ phases }) =>
    (finest + wrapAngle(phases[0] - finest)) * 180 / Math.PI
  );
  return [
    ["mean", fits.map(({ mean }) => mean)],
    ...[1, 2, 3].map((
      n,
    ): Figures[number] => [`harmonic ${n}`, fits.map(({ amplitudes }) => amplitudes[n - 1])]),
    ["phase 1", degrees, "°"],
  ];
}

function statisticFigures(name: string, measurements: Measurement[]): Figures {
  return Object.entries(STATISTICS).flatMap(([key, { words, unit }]): Figures => {
    const values = measurements.map(({ statistics }) => statistics![name][key as keyof Statistics]);
    return values.every((value) => value !== undefined) ? [[words, values, unit]] : [];
  });
}

/** Order, extrapolated value and uncertainty of every figure. `runs` go from coarse to fine. */
export function convergingQuantities(input: Case, runs: GridRun[]): ConvergingQuantity[] {
  const ended = runs.filter(({ measurement }) => !measurement.failure);
  // A grid too coarse in time has no harmonics, and cannot be compared with those that do.
  const hasHarmonics = ended.some(({ measurement }) => measurement.harmonics);
  const used = ended.filter(({ measurement }) => !hasHarmonics || measurement.harmonics);
  if (used.length < 3) return [];
  const measurements = used.map(({ measurement }) => measurement);
  const follow = (
    { name, label, unit: ownUnit }: Pick<ChannelHeading, "name" | "label" | "unit">,
    figures: Figures,
  ): ConvergingQuantity[] =>
    figures.map(
      ([quantity, values, unit = ownUnit]) => {
        const grids = values.map((value, i) => ({ spacing: 1 / used[i].refinement, value }));
        const result = gridConvergence(grids, { formalOrder: FORMAL_ORDER });
        // A phase has no natural zero for an index to be relative to.
        const index = unit === "°" ? null : result.index;
        return { channel: name, label, quantity, unit, values, ...result, index };
      },
    );
  const figuresOf = hasHarmonics ? harmonicFigures : statisticFigures;
  const followed = featuresOf(input).flatMap(({ followed }) => followed?.(measurements) ?? []);
  return [
    ...channelsOf(input).filter(({ vanishes, isGiven }) => !vanishes && !isGiven).flatMap((
      channel,
    ) =>
      follow(
        channel,
        figuresOf(channel.name, measurements)
          .filter(([quantity]) => !channel.isSquare || quantity === "mean"),
      )
    ),
    ...followed.flatMap((figure) => {
      const values = measurements.flatMap((one) => figure.of(one) ?? []);
      return values.length === measurements.length
        ? follow(figure, [[figure.quantity, values]])
        : [];
    }),
  ];
}
