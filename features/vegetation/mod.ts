/** Rigid stems on the bed. Each takes the drag ρ C_D d u |u| / 2 on a metre of its height. */
import type { Channel } from "../../cases/records/channels.ts";

import { z } from "npm:zod@4.6.7";
import { formatNumber } from "../../analysis/format_number.ts";
import type { AddedKeys, Case } from "../../cases/case.ts";
import { metres, type Problem, soundEntries } from "../../cases/case_problem.ts";
import type { Feature } from "../../cases/frame/feature.ts";
import type { FeatureRun } from "../../cases/frame/feature_run.ts";
import type { Mark } from "../../cases/frame/reporting.ts";
import { between, positive, real } from "../../cases/keys/key_types.ts";
import { dragSetting, outsideOpenWater } from "../../cases/planning/drag_setting.ts";
import { bedOf } from "../../cases/tank_bed.ts";
import { Drag } from "../../solver/drag/drag.ts";
import type { DragSetting, Resistance } from "../../solver/drag/resistance.ts";
import type { Point } from "../../solver/geometry/polyline.ts";

const MOST_FIELDS: number = 50;
/** Along a field, cells in a wavelength. */
const CELLS: number = 40;
/** Stems that are drawn along the whole view. */
const DRAWN_STEMS: number = 160;

const KEYS = {
  case: {
    vegetation: z.array(
      z.strictObject({
        from: real("x at which the field starts, m"),
        to: real("x at which it ends, m"),
        height: positive("Of the stems above the bed, m"),
        diameter: positive("Of a stem, m"),
        stems: positive("Stems on a square metre of bed"),
        drag: between([0, 100], "Drag coefficient of a stem"),
      }).describe("A field of rigid stems"),
    ).max(MOST_FIELDS).describe("Marsh, kelp or mangroves").optional(),
  },
} satisfies AddedKeys;

type StemField = NonNullable<Case["vegetation"]>[number];

/** What the stems took. */
export interface VegetationTotals {
  /** J per metre of width. */
  energyLost: number;
}

declare module "../../cases/case.ts" {
  interface FeatureKeys {
    vegetation: typeof KEYS;
  }
}

declare module "../../cases/records/run_record.ts" {
  interface Readings<T> {
    /** The drag along x on each field, N/m. */
    vegetation?: T[];
  }
  interface Findings {
    vegetationTotals?: VegetationTotals;
  }
}

declare module "../../cases/records/measurement.ts" {
  interface Measurement {
    vegetationTotals?: VegetationTotals;
  }
}

function resistanceOf(field: StemField, { bed, wavenumber, fineness }: DragSetting): Resistance {
  const { from, to, height, diameter, stems, drag } = field, floor = bed.range(from, to);
  return {
    from,
    to,
    cell: Math.min(2 * Math.PI / wavenumber(-floor.top) / CELLS, (to - from) / 4) / fineness,
    edge: floor.top === floor.bottom ? floor.top + height : undefined,
    within({ left, right, bottom, top }): number {
      const width = Math.max(0, Math.min(to, right) - Math.max(from, left));
      const tips = bed.level((left + right) / 2) + height;
      return drag * diameter * stems / 2 * width * Math.max(0, Math.min(top, tips) - bottom);
    },
  };
}

export const vegetation: Feature = {
  name: "vegetation",
  keys: KEYS,
  *rules(subject): Generator<Problem> {
    for (const [{ from, to, diameter, stems }, k] of soundEntries(subject, "vegetation")) {
      const cover = stems * Math.PI * diameter ** 2 / 4, path = ["vegetation", k];
      const { length } = subject.sound("tank", "length")
        ? subject.input.tank
        : { length: Infinity };
      if (to <= from || from < 0 || to > length) {
        yield {
          path,
          text: `runs from x = ${from} to ${to}. Let it run to the right, between 0 and ${
            metres(length)
          }.`,
        };
      }
      if (cover > 1) {
        const text = `has stems that cover ${formatNumber(cover, 3)} times the bed. ` +
          "Give the diameter in metres, and the stems on one square metre.";
        yield { path, text };
      }
    }
  },
  isIn: ({ vegetation }) => !!vegetation?.length,

  force(design): void {
    design.hasOtherLoads = true;
    design.propagation.scatterers.push(
      ...design.input.vegetation!.flatMap(({ from, to }) => [from, to]),
    );
  },
  limits: (design) =>
    design.input.vegetation!.flatMap(({ from, to }, k) =>
      outsideOpenWater(design, { path: ["vegetation", k], from, to })
    ),

  start(site, { design }): FeatureRun {
    const setting = dragSetting(design);
    const resistances = design.input.vegetation!.map((field) => resistanceOf(field, setting));
    const part = new Drag(site, { ...setting, name: "vegetation", resistances });
    return {
      parts: [part],
      read: (readings) => void (readings.vegetation = part.forces()),
      findings: () => ({ vegetationTotals: { energyLost: part.energyLost() } }),
    };
  },
  tables: ["vegetation"],
  channels: ({ vegetation }) =>
    vegetation!.map(({ to }, k): Channel => ({
      table: "vegetation",
      name: `drag_${k + 1}`,
      label: `drag on field ${k + 1} of vegetation`,
      unit: "N/m",
      isDrag: true,
      x: to,
      pick: (readings) => readings.vegetation![k],
    })),

  facts: ({ vegetationTotals }) => [
    ["Energy lost in the vegetation", `${formatNumber(vegetationTotals!.energyLost, 3)} J/m`],
  ],
  sections: () => [{ heading: "Vegetation", tables: ["vegetation"], isLast: true }],
  marks({ settings: { tank, vegetation } }, view): Mark[] {
    const bed = bedOf(tank);
    return vegetation!.map(({ from, to, height }, k) => {
      const count = Math.max(
        2,
        Math.min(DRAWN_STEMS, Math.round(DRAWN_STEMS * (to - from) / (view.x[1] - view.x[0]))),
      );
      const points = Array.from({ length: count + 1 }, (_, n): Point[] => {
        const x = from + (to - from) * n / count, z = bed.level(x);
        return [[x, z], [x, Math.min(view.z[1], z + height)], [x, z]];
      }).flat();
      return {
        kind: "line",
        style: "stems",
        points,
        title: `vegetation ${k + 1}`,
        isOver: true,
      };
    });
  },
  style: ".tank .stems { stroke: #1b7f3b; stroke-width: 1.2; fill: none; }",

  measure: ({ vegetationTotals }) => ({ vegetationTotals }),
  followed: () => [{
    name: "vegetation",
    label: "the vegetation",
    quantity: "energy lost",
    unit: "J/m",
    of: ({ vegetationTotals }) => vegetationTotals?.energyLost,
  }],
};
