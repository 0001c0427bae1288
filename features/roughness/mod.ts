/** Turbulent friction on a rough bed. */

import { z } from "npm:zod@4.6.7";
import { formatNumber } from "../../analysis/format_number.ts";
import type { AddedKeys, Case } from "../../cases/case.ts";
import { metres, type Problem } from "../../cases/case_problem.ts";
import type { Feature } from "../../cases/frame/feature.ts";
import type { FeatureRun } from "../../cases/frame/feature_run.ts";
import type { Mark } from "../../cases/frame/reporting.ts";
import { between, X } from "../../cases/keys/key_types.ts";
import { outsideZones } from "../../cases/planning/design.ts";
import { bedOf } from "../../cases/tank_bed.ts";
import { largest } from "../../numerics/largest.ts";
import { piecewiseLinear } from "../../numerics/polynomials/piecewise_linear.ts";
import type { Point } from "../../solver/geometry/polyline.ts";
import { RoughBed } from "./rough_bed.ts";

const ROUGHNESS: z.ZodNumber = between([0, 100], "Nikuradse's roughness, m");

const KEYS = {
  tank: {
    roughness: z.union([ROUGHNESS, z.array(z.tuple([X, ROUGHNESS])).min(1).max(10_000)]).describe(
      "Nikuradse's roughness of the bed, m: one number, or [x, roughness] points with straight lines between",
    ).optional(),
  },
} satisfies AddedKeys;

/** What the bed took from the waves, outside the zones. */
export interface RoughnessTotals {
  /** J per metre of width. */
  energyLost: number;
}

declare module "../../cases/case.ts" {
  interface FeatureKeys {
    roughness: typeof KEYS;
  }
}

declare module "../../cases/records/run_record.ts" {
  interface Findings {
    roughness?: RoughnessTotals;
  }
}

declare module "../../cases/records/measurement.ts" {
  interface Measurement {
    roughness?: RoughnessTotals;
  }
}

/** Stones larger than this share of the depth are obstacles, and no longer a texture. */
const COARSE: number = 0.5;

/** Level beyond its first and last points. */
export function roughnessAlong({ roughness = 0 }: Case["tank"]): (x: number) => number {
  return typeof roughness === "number" ? () => roughness : piecewiseLinear(roughness);
}

function greatest({ roughness = 0 }: Case["tank"]): number {
  return typeof roughness === "number" ? roughness : largest(roughness.map(([, size]) => size));
}

export const roughness: Feature = {
  name: "roughness",
  keys: KEYS,
  *rules({ input, sound }): Generator<Problem> {
    if (!sound("tank")) return;
    const { roughness, depth } = input.tank, points = Array.isArray(roughness) ? roughness : [];
    const k = points.findIndex(([x], n) => x < points[n - 1]?.[0]);
    if (k >= 0) {
      const text = `is at x = ${
        points[k][0]
      }, before the point ahead of it. List them from left to right.`;
      yield { path: ["tank", "roughness", k], text };
    } else if (greatest(input.tank) > COARSE * depth) {
      const text =
        `reaches ${metres(greatest(input.tank))}, over half the depth. Give it in metres, ` +
        "and draw larger stones as bodies.";
      yield { path: ["tank", "roughness"], text };
    }
  },
  isIn: ({ tank }) => greatest(tank) > 0,

  start(site, { design }): FeatureRun {
    const { input: { tank }, demands: { bed }, period } = design;
    const part = new RoughBed(site, {
      bed,
      period,
      roughnessAt: roughnessAlong(tank),
      strengthAt: outsideZones(design),
    });
    return { parts: [part], findings: () => ({ roughness: { energyLost: part.energyLost() } }) };
  },

  words: ({ tank }) => ({
    clause: `on a bed with a roughness of ${Array.isArray(tank.roughness) ? "up to " : ""}${
      formatNumber(greatest(tank))
    } m`,
  }),
  facts: (
    { roughness },
  ) => [["Energy lost to the rough bed", `${formatNumber(roughness!.energyLost, 3)} J/m`]],
  marks({ settings: { tank } }, view): Mark[] {
    const bed = bedOf(tank), sizeAt = roughnessAlong(tank), count = Math.round(view.width / 6);
    const places = Array.from({ length: count }, (_, k) => tank.length * (k + 0.5) / count);
    const points = places.filter((x) => sizeAt(x) > 0).map((x): Point => [x, bed.level(x)]);
    return [{
      kind: "dots",
      style: "rough",
      points,
      title: "rough bed",
      isOver: true,
    }];
  },
  style: ".tank .rough { stroke: #6b5a45; stroke-width: 3; }",

  measure: ({ roughness }) => ({ roughness }),
  followed: () => [{
    name: "roughness",
    label: "the rough bed",
    quantity: "energy lost",
    unit: "J/m",
    of: ({ roughness }) => roughness?.energyLost,
  }],
};
