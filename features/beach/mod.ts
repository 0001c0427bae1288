/** A shore: layers carry the waves from a junction over any profile, wet or dry, to the tank's end. */
import { formatNumber } from "../../analysis/format_number.ts";
import type { AddedKeys, Case } from "../../cases/case.ts";
import type { Feature } from "../../cases/frame/feature.ts";
import type { RunFigure } from "../../cases/frame/studying.ts";
import { positive } from "../../cases/keys/key_types.ts";
import type { Draft } from "../../cases/planning/design.ts";
import { bedOf } from "../../cases/tank_bed.ts";
import { localWavelength } from "../../cases/waves/wave_scale.ts";
import { beachFigures, stretchOf } from "./beach_figures.ts";
import { type BeachRecord, longWaveTime, RUN_UP_LEVELS, type RunUp } from "./beach_history.ts";
import { beachProblems, beachRules, strandedBodies } from "./beach_problems.ts";
import { beachWarnings, slowBeachWarning } from "./beach_warnings.ts";
import { designBeach, seaBedOf } from "./design_beach.ts";
import { RunningBeach } from "./running_beach.ts";
import { hasLowReef } from "./shore_profile.ts";

const KEYS = {
  numerics: {
    swashDepth: positive(
      "Depth at which a shore's layers have taken over from the potential flow, m",
    )
      .optional(),
  },
} satisfies AddedKeys;

declare module "../../cases/case.ts" {
  interface FeatureKeys {
    beach: typeof KEYS;
  }
}
declare module "../../cases/planning/design.ts" {
  interface PlanFigures {
    /** The x from which a shore's layers hold, m. */
    junction?: number;
  }
}
declare module "../../cases/records/run_record.ts" {
  interface Readings<T> {
    /** Where the sea ends on a beach, m. */
    shoreline?: { x: T; z: T };
  }
  interface Findings {
    beach?: BeachRecord;
    /** The x from which the layers hold, and the water that has left by the right end, m³/m. */
    layers?: Record<"junction" | "drained", number>;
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
/** A zone behind a reef or a dike takes this many wavelengths, but at most this share of the water there. */
const LEE_ZONE: Record<"wavelengths" | "share", number> = { wavelengths: 1.5, share: 0.4 };

function hasShore({ tank }: Case): boolean {
  return bedOf(tank).shore() !== undefined;
}

/** The length of the zone at the right end, where that is under water and there are waves, m. */
function leeZone({ input: { waves, zones, rubble = [] }, bed, scales, settings }: Draft): number {
  const depth = -bed.level(bed.length), { gravity } = settings.physics;
  if (depth <= 0) return 0;
  if (!waves && !zones?.wavelengths) return 0;
  const { top } = bed.range(), ends = rubble.flatMap(({ points }) => points.map(([x]) => x));
  const crests = bed.between().filter(([x, z]) => x < bed.length && z >= Math.min(0, top));
  const from = Math.max(0, ...ends, ...top > bed.level(0) ? crests.map(([x]) => x) : []);
  const wavelengths = zones?.wavelengths ?? LEE_ZONE.wavelengths;
  const wavelength = localWavelength(scales[0], { depth, gravity });
  return Math.max(0, Math.min(wavelengths * wavelength, LEE_ZONE.share * (bed.length - from)));
}

export const beach: Feature = {
  name: "beach",
  keys: KEYS,
  rules: beachRules,
  warnings: slowBeachWarning,
  isIn: (input) => hasShore(input) || !!input.rubble?.length || hasLowReef(input),
  force({ endsTaken }): void {
    endsTaken.right = true;
  },
  arrange(design): void {
    const { bed, input, propagation, settings: { physics: { gravity }, bodies, zones } } = design;
    const beach = design.beach = designBeach(design);
    // The layers absorb for themselves.
    design.zones = design.zones!.filter(({ wall }) => wall === 0);
    zones.absorption = input.zones?.absorption ?? leeZone(design);
    propagation.open.to = bed.length - zones.absorption;
    design.endReflects = beach.reflects;
    propagation.surges = { shoreline: 2 * longWaveTime(beach, gravity) };
    propagation.leastDepth = beach.leastDepth;
    design.figures.junction = beach.junction;
    design.chosen.swashDepth = beach.swashDepth;
    Object.assign(design.reach, { flow: beach.junction, bed: beach.edge });
    Object.assign(design.asked, {
      bed: seaBedOf(beach),
      losesWaves: true,
      isDepthLimited: bodies.length === 0,
    });
  },
  limits: (design) => [
    ...beachProblems(design.beach!, design),
    ...strandedBodies(design.beach!, design.geometries),
  ],
  seconds: ({ expectedSeconds }) => SWASH_COST * expectedSeconds,
  start: (site, run) => new RunningBeach(site, run),
  tables: ["shoreline"],
  channels: (input) =>
    !hasShore(input) ? [] : [{
      table: "shoreline",
      name: "shoreline",
      label: "height of the shoreline",
      unit: "m",
      x: bedOf(input.tank).shore()!,
      pick: ({ shoreline }) => shoreline!.z,
      columns: { x: ({ shoreline }) => shoreline!.x, z: ({ shoreline }) => shoreline!.z },
    }],
  remarks: ({ beach }, { settings, isOver }) =>
    isOver && beach ? beachWarnings(beach, settings) : [],
  summarise({ gauges, beach }): void {
    if (beach) gauges.forEach((gauge, k) => gauge.dryShare = beach.dryShares[k]);
  },
  planLines: (
    { junction },
  ) => [`Layers carry the waves from x = ${formatNumber(junction!, 3)} m on.`],
  planFacts: ({ junction }) => [["Layers hold from", `x = ${formatNumber(junction!, 3)} m`]],
  previewMarks: ({ plan }, { z }) =>
    !plan ? [] : [{
      kind: "line",
      style: "junction",
      points: [[plan.junction!, bedOf(plan.settings.tank).level(plan.junction!)], [
        plan.junction!,
        z[1],
      ]],
      title: "The potential flow holds to the left of this line, and the layers to its right",
      legend: "start of the layers",
      isOver: true,
    }],
  style:
    ".junction { --line: var(--ink); } .tank .junction { stroke: var(--line); stroke-width: 1.2; stroke-dasharray: 2 3; fill: none; }",
  facts: (
    { layers },
  ) => [[
    "Water drained at the right end",
    !!layers?.drained && `${formatNumber(layers.drained, 3)} m³/m`,
  ]],
  summaryLines: ({ beach }) =>
    !beach ? [] : [
      `The highest run-up is ${formatNumber(beach!.runUp.highest, 3)} m. ${
        stretchOf(beach!.runUp.from ?? 0)
      }`,
    ],
  sections: ({ summary }) =>
    !summary.beach ? [] : [
      {
        heading: "The beach",
        figures: beachFigures(summary.beach!, summary.case),
        tables: ["shoreline"],
      },
    ],
  measure: ({ beach }) => ({ runUp: beach?.runUp }),
  followed: ([{ runUp }]) =>
    !runUp ? [] : RUN_UP_LEVELS.map(([key, quantity]) => (
      { name: "beach", label: "the beach", quantity, unit: "m", of: ({ runUp }) => runUp?.[key] }
    )),
  sweepColumns: (input) =>
    !hasShore(input) ? [] : RUN_UP_LEVELS.map(([key]) => ({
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
