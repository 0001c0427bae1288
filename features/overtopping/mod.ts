/** Counts the water that passes given places on a shore, and any crest that it passes. */
import { z } from "npm:zod@4.6.7";
import { formatNumber } from "../../analysis/format_number.ts";
import type { AddedKeys } from "../../cases/case.ts";
import { metres, type Problem } from "../../cases/case_problem.ts";
import type { Feature } from "../../cases/frame/feature.ts";
import type { FeatureRun } from "../../cases/frame/feature_run.ts";
import type { Mark } from "../../cases/frame/reporting.ts";
import { X } from "../../cases/keys/key_types.ts";
import { arrivalTime } from "../../cases/planning/arrival_time.ts";
import type { Design } from "../../cases/planning/design.ts";
import type { Channel } from "../../cases/records/channels.ts";
import { bedOf } from "../../cases/tank_bed.ts";
import { isRandom } from "../../cases/waves/irregular_sea.ts";
import { isPassing } from "../../cases/waves/wave_kinds.ts";
import { intervalOf } from "../../numerics/polynomials/piecewise_linear.ts";
import { crestOf } from "../beach/shore_profile.ts";
import { DischargeHistory, type Overtopping } from "./discharge_history.ts";
import { overtoppingFigures, overtoppingLine } from "./overtopping_figures.ts";
import { formulaAt, meanPeriod } from "./plain_dike.ts";

const KEYS = {
  case: {
    discharges: z.array(X).max(100)
      .describe("The x of each place on a shore at which the water that passes is counted, m")
      .optional(),
  },
} satisfies AddedKeys;

declare module "../../cases/case.ts" {
  interface FeatureKeys {
    overtopping: typeof KEYS;
  }
}
declare module "../../cases/records/run_record.ts" {
  interface Readings<T> {
    /** The volume that has passed each place to the right since time zero, m³/m. */
    discharges?: T[];
  }
  interface Findings {
    /** By discharge; and then at a crest that was passed, unless one of them stands on it. */
    overtopping?: Overtopping[];
  }
}
declare module "../../cases/records/measurement.ts" {
  interface Measurement {
    /** The mean of each discharge, and then at any other crest, m²/s. */
    overtopping?: number[];
  }
}

/** With fewer waves over a crest than this, a sea's mean is mostly chance. */
const FEWEST_WAVES: number = 10;
/** A wave counts if it is this share as deep as the thinnest water that a gauge reads. */
const COUNTED: number = 0.1;

/** The places that are asked for, and then the crest if none of them is on it. */
function placesOf({ input: { discharges = [] }, bed, beach }: Design): number[] {
  const crest = beach!.crest, { top } = bed.range();
  const isAsked = discharges.some((x) => bed.level(x) >= top - beach!.thinnest);
  return crest === undefined || isAsked ? discharges : [...discharges, crest];
}

function columnsOf(runs: { overtopping?: number[] }[]): number[] {
  return Array.from(
    { length: Math.max(0, ...runs.map((run) => run.overtopping?.length ?? 0)) },
    (_, k) => k,
  );
}

export const overtopping: Feature = {
  name: "overtopping",
  keys: KEYS,
  isIn: ({ discharges, tank }) => !!discharges?.length || !!crestOf(bedOf(tank)),
  limits: ({ input: { discharges = [] }, beach, bed }) =>
    discharges.flatMap((x, k): Problem[] => {
      if (beach && x >= beach.junction && x <= bed.length) return [];
      const text = beach
        ? `is ${metres(x)}, outside the shore's layers. Keep it between ${
          metres(beach.junction)
        } and ${metres(bed.length)}.`
        : `is ${
          metres(x)
        }, but water is counted only on a shore, a low reef or rubble. Draw the crest in tank.bed, with depths below 0.`;
      return [{ path: ["discharges", k], text }];
    }),

  start(site, { design, plan }): FeatureRun {
    const { grid, state: { passed }, peaks } = site.swash!.water, { bed, period } = design;
    const places = placesOf(design), asked = design.input.discharges?.length ?? 0;
    const to = plan.steps * plan.timeStep, thinnest = COUNTED * design.beach!.thinnest;
    const faces = places.map((x) => {
      const f = intervalOf(grid.faces, x);
      // Of the two faces beside it, the one that lies higher, so that a crest's edge reads the crest.
      return bed.level(grid.faces[f + 1]) >= bed.level(grid.faces[f])
        ? Math.min(f + 1, grid.cells)
        : f;
    });
    const histories = places.map((x) => {
      const arrival = isPassing(plan.settings.waves) ? 0 : arrivalTime(plan, x);
      return new DischargeHistory({ from: arrival < to ? arrival : 0, to, period, thinnest });
    });
    return {
      history: histories.map(({ sums }) => sums),
      observe({ tank: { time } }): void {
        faces.forEach((f, k) =>
          histories[k].add({
            time,
            volume: passed[f],
            depth: peaks.depth[f],
            speed: peaks.speed[f],
          })
        );
        for (const f of faces) peaks.depth[f] = peaks.speed[f] = 0;
      },
      read(readings): void {
        if (asked > 0) readings.discharges = faces.slice(0, asked).map((f) => passed[f]);
      },
      findings() {
        const all = places.map((x, k): Overtopping => {
          const eurotop = formulaAt(design, x),
            wavePeriod = bed.level(x) >= 0 ? meanPeriod(design) : undefined;
          return { ...histories[k].record(x, wavePeriod), ...eurotop !== undefined && { eurotop } };
        });
        return { overtopping: all.filter(({ mean }, k) => k < asked || mean > 0) };
      },
    };
  },
  tables: ["discharges"],
  channels: ({ discharges = [] }) =>
    discharges.map((x, k): Channel => ({
      table: "discharges",
      name: `volume_${k + 1}`,
      label: `volume that has passed x = ${formatNumber(x)} m`,
      unit: "m³/m",
      x,
      // It only grows, so it has no harmonics to settle or to converge. The mean discharge is followed.
      isGiven: true,
      isSquare: true,
      pick: (readings) => readings.discharges![k],
    })),
  remarks: ({ overtopping }, { settings: { waves }, isOver }) =>
    !isOver || !isRandom(waves)
      ? []
      : overtopping!.flatMap(({ x, mean, share, waves: { length } }) =>
        mean > 0 && share !== null && length < FEWEST_WAVES
          ? [
            `Only ${length} of the waves passed x = ${
              metres(x)
            }, so the mean discharge there is mostly chance. Lengthen the duration.`,
          ]
          : []
      ),

  summaryLines: ({ overtopping = [] }) => overtopping.map(overtoppingLine),
  answers: ({ summary: { overtopping } }) =>
    overtopping?.length ? overtoppingFigures(overtopping) : [],
  sections: ({ summary }) =>
    summary.case.discharges?.length
      ? [{ heading: "The water that passed", tables: ["discharges"], isLast: true }]
      : [],
  marks: ({ settings: { tank, discharges = [] } }, view) =>
    discharges.map((x, k): Mark => ({
      kind: "line",
      style: "discharge",
      points: [[x, bedOf(tank).level(x)], [x, view.z[1]]],
      title: `discharge ${k + 1}`,
      legend: "discharge",
      isOver: true,
    })),
  style: ".tank .discharge { stroke: #b3541e; stroke-width: 1.5; fill: none; }",

  measure: ({ overtopping }) => ({ overtopping: overtopping!.map(({ mean }) => mean) }),
  followed: (measurements) =>
    columnsOf(measurements).map((k) => ({
      name: `discharge_${k + 1}`,
      label: `discharge ${k + 1}`,
      quantity: "mean",
      unit: "m²/s",
      of: ({ overtopping }) => overtopping?.[k] ?? 0,
    })),
  sweepColumns: (_, runs) =>
    columnsOf(runs).map((k) => ({
      column: `discharge_${k + 1}`,
      of: ({ overtopping }) => overtopping?.[k] ?? 0,
    })),
  sweepGoal: (runs) =>
    columnsOf(runs).length > 0 ? { column: "discharge_1", isLeast: true } : undefined,
  sweepSections: ({ runs }) => [[
    "Overtopping",
    columnsOf(runs).map((k) => ({
      title: `Mean discharge ${k + 1}`,
      axis: "Discharge (m²/s)",
      column: `discharge_${k + 1}`,
      of: ({ overtopping }) => overtopping?.[k] ?? 0,
    })),
  ]],
};
