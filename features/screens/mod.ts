/** Thin porous walls, across which the pressure jumps by ρ K u |u| / 2. */
import type { Channel } from "../../cases/records/channels.ts";

import { z } from "npm:zod@4.6.7";
import { formatNumber } from "../../analysis/format_number.ts";
import { bodyLabel } from "../../cases/bodies/drawn_body.ts";
import type { AddedKeys, Case } from "../../cases/case.ts";
import { metres, type Problem, soundEntries } from "../../cases/case_problem.ts";
import type { Feature } from "../../cases/frame/feature.ts";
import type { FeatureRun } from "../../cases/frame/feature_run.ts";
import { between, positive, X } from "../../cases/keys/key_types.ts";
import type { Draft } from "../../cases/planning/design.ts";
import type { Readings } from "../../cases/records/run_record.ts";
import { askFiner } from "../../cases/resolution/demands.ts";
import { dragSetting, outsideOpenWater } from "../../cases/planning/drag_setting.ts";
import { PRESETS } from "../../cases/resolution/presets.ts";
import { bedOf } from "../../cases/tank_bed.ts";
import { localWavelength } from "../../cases/waves/wave_scale.ts";
import { gaussLegendre } from "../../numerics/gauss_legendre.ts";
import { total } from "../../numerics/sums.ts";
import { Drag } from "../../solver/drag/drag.ts";
import type { DragSetting, Resistance } from "../../solver/drag/resistance.ts";
import { Bed } from "../../solver/geometry/bed.ts";
import { crossing, type Point } from "../../solver/geometry/polyline.ts";
import { lossOf } from "./screen_loss.ts";

const MOST_SCREENS: number = 50;
/** A tighter screen is a wall, and would split every step many times. */
const [LEAST_POROSITY, MOST_LOSS]: number[] = [0.02, 6250];
/** A screen is spread as a Gaussian with this deviation, in wavelengths, over so many deviations to each side. */
const SPREAD: Record<"deviation" | "reach", number> = { deviation: 1 / 100, reach: 3.5 };

/** The surface steps across a screen, so its markers are at most so many deviations apart. */
const MARKERS: number = 1.5;

const KEYS = {
  case: {
    screens: z.array(
      z.strictObject({
        x: X,
        draft: positive("Depth of its lower edge, m; down to the bed by default").optional(),
        porosity: between([LEAST_POROSITY, 1], "Open share of its area").optional(),
        loss: between([0, MOST_LOSS], "K of a jump in pressure of ρ K u|u|/2, in place of porosity")
          .optional(),
      }).describe("A thin porous wall, from above the waves down"),
    ).max(MOST_SCREENS).describe("Slotted or perforated walls").optional(),
  },
} satisfies AddedKeys;

type Screen = NonNullable<Case["screens"]>[number];

/** What the screens did. */
export interface ScreenTotals {
  /** J per metre of width. */
  energyLost: number;
  /** K, by screen. */
  losses: number[];
}

declare module "../../cases/case.ts" {
  interface FeatureKeys {
    screens: typeof KEYS;
  }
}

declare module "../../cases/records/measurement.ts" {
  interface Measurement {
    screenTotals?: ScreenTotals;
  }
}

declare module "../../cases/records/run_record.ts" {
  interface Readings<T> {
    /** The force along x on each screen, N/m. */
    screens?: T[];
  }
  interface Findings {
    screenTotals?: ScreenTotals;
  }
}

function lineOf(
  { x, draft = Infinity }: Screen,
  { bed, top }: { bed: Bed; top: number },
): [Point, Point] {
  return [[x, Math.max(-draft, bed.level(x))], [x, top]];
}

function resistanceOf(screen: Screen, { bed, wavenumber, fineness }: DragSetting): Resistance {
  const { x, draft = Infinity } = screen;
  const deviation = SPREAD.deviation * 2 * Math.PI / wavenumber(-bed.level(x)) / fineness;
  const [from, to] = [
    Math.max(0, x - SPREAD.reach * deviation),
    Math.min(bed.length, x + SPREAD.reach * deviation),
  ];
  const rule = gaussLegendre(12);
  const area = (left: number, right: number): number =>
    right <= left ? 0 : (right - left) *
      total(rule.map(({ place, weight }) =>
        weight * Math.exp(-(((left + place * (right - left) - x) / deviation) ** 2) / 2)
      ));
  const perArea = lossOf(screen) / 2 / area(from, to);
  return {
    from,
    to,
    cell: 0.7 * deviation,
    edge: -draft,
    within: ({ left, right, bottom, top }) =>
      perArea * area(Math.max(from, left), Math.min(to, right)) *
      Math.max(0, top - Math.max(bottom, -draft)),
  };
}

function screenProblems(design: Draft): Problem[] {
  const { input, bed, geometries } = design;
  return input.screens!.flatMap((screen, k): Problem[] => {
    const { x } = screen, path = ["screens", k], line = lineOf(screen, { bed, top: 0 });
    const crossed = geometries.findIndex(({ shape }) =>
      shape.encloses([x, line[0][1] / 2]) ||
      shape.contour.points.some((point, n, all) => {
        const met = n > 0 && crossing(line, [all[n - 1], point]);
        return met && met[1] > line[0][1] * (1 - 1e-6);
      })
    );
    if (crossed < 0) return outsideOpenWater(design, { path, from: x, to: x });
    const text = `passes through ${bodyLabel(input, crossed)} at x = ${metres(x)}. ` +
      "Move it into open water, or give it a draft that ends above the body.";
    return [{ path, text }];
  });
}

export const screens: Feature = {
  name: "screens",
  keys: KEYS,
  *rules(subject): Generator<Problem> {
    for (const [{ x, porosity, loss }, k] of soundEntries(subject, "screens")) {
      const { length } = subject.sound("tank", "length")
        ? subject.input.tank
        : { length: Infinity };
      if ((porosity === undefined) === (loss === undefined)) {
        const text = `has ${
          loss === undefined ? "neither porosity nor" : "both porosity and"
        } loss. Give one of them.`;
        yield { path: ["screens", k], text };
      }
      if (x <= 0 || x >= length) {
        yield {
          path: ["screens", k, "x"],
          text: `is ${x}, but must lie between the walls, at 0 and ${metres(length)}.`,
        };
      }
    }
  },
  isIn: ({ screens }) => !!screens?.length,

  force(design): void {
    design.hasOtherLoads = true;
    design.propagation.scatterers.push(...design.input.screens!.map(({ x }) => x));
  },
  arrange({ asked, scales: [scale], settings: { physics: { gravity } } }): void {
    const share = MARKERS * SPREAD.deviation * PRESETS.default.pointsPerWavelength;
    askFiner(asked, {
      scatteredLength: (depth) => share * localWavelength(scale, { depth, gravity }),
    });
  },
  limits: screenProblems,

  start(site, { design }): FeatureRun {
    const setting = dragSetting(design), all = design.input.screens!;
    const part = new Drag(site, {
      ...setting,
      name: "screens",
      resistances: all.map((one) => resistanceOf(one, setting)),
    });
    return {
      parts: [part],
      read: (readings) => void (readings.screens = part.forces()),
      findings: () => ({
        screenTotals: { energyLost: part.energyLost(), losses: all.map(lossOf) },
      }),
    };
  },
  tables: ["screens"],
  channels: ({ screens }) =>
    screens!.map(({ x }, k): Channel => {
      const pick = <T>(readings: Readings<T>): T => readings.screens![k];
      const name = `screen_force_${k + 1}`, columns = { [`force_${k + 1}`]: pick };
      return {
        table: "screens",
        name,
        label: `force on screen ${k + 1}`,
        unit: "N/m",
        isDrag: true,
        x,
        pick,
        columns,
      };
    }),

  facts: ({ screenTotals }) => [
    [
      "Loss of the screens, K",
      screenTotals!.losses.map((loss) => formatNumber(loss, 3)).join(", "),
    ],
    ["Energy lost in the screens", `${formatNumber(screenTotals!.energyLost, 3)} J/m`],
  ],
  sections: () => [{ heading: "Screens", tables: ["screens"] }],
  marks: ({ settings }, view) =>
    settings.screens!.map((screen, k) => ({
      kind: "line",
      style: "screen",
      points: lineOf(screen, { bed: bedOf(settings.tank), top: view.z[1] }),
      title: `screen ${k + 1}`,
      isOver: true,
    })),
  style: ".tank .screen { stroke: #7a5230; stroke-width: 3; stroke-dasharray: 4 3; fill: none; }",

  measure: ({ screenTotals }) => ({ screenTotals }),
  followed: () => [{
    name: "screens",
    label: "the screens",
    quantity: "energy lost",
    unit: "J/m",
    of: ({ screenTotals }) => screenTotals?.energyLost,
  }],
};
