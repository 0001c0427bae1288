/** A beach: the shallow-water equations carry the waves from a junction up to a moving shoreline. */
import { formatNumber } from "../../analysis/format_number.ts";
import type { AddedKeys } from "../../cases/case.ts";
import type { Feature } from "../../cases/frame/feature.ts";
import type { RunFigure } from "../../cases/frame/studying.ts";
import { positive } from "../../cases/keys/key_types.ts";
import { bedOf } from "../../cases/tank_bed.ts";
import { beachFigures, stretchOf } from "./beach_figures.ts";
import { type BeachRecord, longWaveTime, RUN_UP_LEVELS, type RunUp } from "./beach_history.ts";
import { beachProblems, beachRules, strandedBodies } from "./beach_problems.ts";
import { beachWarnings, slowBeachWarning } from "./beach_warnings.ts";
import { type BeachDesign, designBeach, seaBedOf } from "./design_beach.ts";
import { RunningBeach } from "./running_beach.ts";

const KEYS = {
  numerics: {
    swashDepth: positive("Depth at which a beach's shallow-water equations have taken over, m")
      .optional(),
  },
} satisfies AddedKeys;

declare module "../../cases/case.ts" {
  interface FeatureKeys {
    beach: typeof KEYS;
  }
}
declare module "../../cases/planning/design.ts" {
  interface Forcing {
    beach?: BeachDesign;
  }
}
declare module "../../cases/records/run_record.ts" {
  interface Readings<T> {
    /** Where the sea ends on a beach, m. */
    shoreline?: { x: T; z: T };
  }
  interface Findings {
    beach?: BeachRecord;
  }
}
declare module "../../cases/records/summary.ts" {
  interface GaugeSummary {
    /** With a beach: the share of the run for which it was dry, and read the ground's height. */
    dryShare?: number;
  }
}
declare module "../../cases/records/measurement.ts" {
  interface Measurement {
    runUp?: RunUp;
  }
}

/** A beach adds this share to a run's time: the swash, a further solve in each step, and steps in parts. */
const SWASH_COST: number = 0.6;

export const beach: Feature = {
  name: "beach",
  keys: KEYS,
  rules: beachRules,
  warnings: slowBeachWarning,
  isIn: ({ tank }) => bedOf(tank).shore() !== undefined,
  force({ endsTaken }): void {
    endsTaken.right = true;
  },
  arrange(design): void {
    const { bed, scales, input: { numerics = {} }, settings: { physics: { gravity }, bodies } } =
      design;
    const beach = design.beach = designBeach(bed, {
      shore: bed.shore()!,
      scales,
      gravity,
      numerics,
    });
    design.endReflects = beach.reflects;
    design.propagation.surges = { shoreline: 2 * longWaveTime(beach, gravity) };
    design.chosen.swashDepth = design.propagation.leastDepth = beach.depth;
    Object.assign(design.reach, { flow: beach.junction, bed: beach.edge });
    Object.assign(design.asked, {
      bed: seaBedOf(beach),
      losesWaves: true,
      isDepthLimited: !beach.reflects && bodies.length === 0,
    });
  },
  limits: (design) => [
    ...beachProblems(design.beach!, design),
    ...strandedBodies(design.beach!, design.geometries),
  ],
  seconds: ({ expectedSeconds }) => SWASH_COST * expectedSeconds,
  start: (site, run) => new RunningBeach(site, run),
  tables: ["shoreline"],
  channels: ({ tank }) => [{
    table: "shoreline",
    name: "shoreline",
    label: "height of the shoreline",
    unit: "m",
    x: bedOf(tank).shore()!,
    pick: ({ shoreline }) => shoreline!.z,
    columns: { x: ({ shoreline }) => shoreline!.x, z: ({ shoreline }) => shoreline!.z },
  }],
  remarks: ({ beach }, { settings, isOver }) => isOver ? beachWarnings(beach!, settings) : [],
  summarise({ gauges, beach }): void {
    gauges.forEach((gauge, k) => gauge.dryShare = beach!.dryShares[k]);
  },
  summaryLines: ({ beach }) => [
    `The highest run-up is ${formatNumber(beach!.runUp.highest, 3)} m. ${
      stretchOf(beach!.runUp.from ?? 0)
    }`,
  ],
  sections: ({ summary }) => [
    {
      heading: "The beach",
      figures: beachFigures(summary.beach!, summary.case),
      tables: ["shoreline"],
    },
  ],
  measure: ({ beach }) => ({ runUp: beach!.runUp }),
  followed: () =>
    RUN_UP_LEVELS.map(([key, quantity]) => (
      { name: "beach", label: "the beach", quantity, unit: "m", of: ({ runUp }) => runUp?.[key] }
    )),
  sweepColumns: () =>
    RUN_UP_LEVELS.map(([key]) => ({
      column: `runup_${key}`,
      of: ({ runUp }) => runUp?.[key] ?? NaN,
    })),
  sweepSections: ({ runs, unit }) => [[
    "The beach",
    RUN_UP_LEVELS.map(([key, words]): RunFigure => ({
      title: `The ${words}`,
      axis: `level / wave height (m per ${unit})`,
      channel: "shoreline",
      of: ({ runUp, height }) => (runUp?.[key] ?? NaN) / height,
    })).filter(({ of }) => runs.some((run) => Number.isFinite(of(run)))),
  ]],
};
