/** Slender piles, which take Morison's load and leave the flow as it is. */
import type { Channel } from "../../cases/records/channels.ts";

import { z } from "npm:zod@4.6.7";
import { formatNumber } from "../../analysis/format_number.ts";
import type { AddedKeys } from "../../cases/case.ts";
import { soundEntries } from "../../cases/case_problem.ts";
import type { Feature } from "../../cases/frame/feature.ts";
import { between, positive, X } from "../../cases/keys/key_types.ts";
import type { Readings } from "../../cases/records/run_record.ts";
import { outsideOpenWater } from "../../cases/planning/drag_setting.ts";
import { bedOf } from "../../cases/tank_bed.ts";
import { morisonLoads, type PileLoads } from "./morison.ts";

const MOST_PILES: number = 100;
/** A pile wider than this share of a wavelength scatters the waves. */
const SLENDER: number = 0.2;

const KEYS = {
  case: {
    piles: z.array(
      z.strictObject({
        x: X,
        diameter: positive("Of the pile, m"),
        drag: between([0, 100], "Morison's drag coefficient"),
        inertia: between([0, 100], "Morison's inertia coefficient, 2 in potential flow"),
      }).describe("An upright pile from the bed through the surface"),
    ).max(MOST_PILES).describe("Slender piles, whose loads are recorded").optional(),
  },
} satisfies AddedKeys;

declare module "../../cases/case.ts" {
  interface FeatureKeys {
    piles: typeof KEYS;
  }
}

declare module "../../cases/records/run_record.ts" {
  interface Readings<T> {
    piles?: PileLoads<T>[];
  }
}

const QUANTITIES: [key: keyof PileLoads<number>, unit: string, words: string][] = [
  ["force", "N", "force on"],
  ["moment", "N·m", "overturning moment of"],
];

export const piles: Feature = {
  name: "piles",
  keys: KEYS,
  places: (subject) =>
    soundEntries(subject, "piles").map(([{ x }, k]) => ({ path: ["piles", k, "x"], x })),
  warnings: ({ input: { piles = [] }, scales: [{ wavelength }] }) =>
    piles.flatMap(({ diameter }, k) =>
      diameter <= SLENDER * wavelength ? [] : [
        `Pile ${k + 1} is ${
          formatNumber(diameter / wavelength, 2)
        } of a wavelength wide, over ${SLENDER}. ` +
        "It would scatter the waves, and Morison's load is then too high.",
      ]
    ),
  isIn: ({ piles }) => !!piles?.length,

  force({ asked }): void {
    asked.readsAllDepths = true;
  },
  limits: (design) =>
    design.input.piles!.flatMap(({ x }, k) =>
      outsideOpenWater(design, { path: ["piles", k], from: x, to: x })
    ),

  start: ({ density }, { design: { input, bed, scales: [{ wavelength }] } }) => ({
    read(readings, { instruments }): void {
      readings.piles = input.piles!.map(({ x, ...section }) =>
        morisonLoads(section, {
          foot: bed.level(x),
          level: instruments.gauge(x)(),
          wavelength,
          density,
          flowAt: (z) => instruments.probe([x, z])(),
        })
      );
    },
  }),
  tables: ["piles"],
  channels: ({ piles }) =>
    piles!.flatMap(({ x }, k) =>
      QUANTITIES.map(([key, unit, words]): Channel => {
        const pick = <T>(readings: Readings<T>): T => readings.piles![k][key],
          column = `${key}_${k + 1}`;
        const label = `${words} pile ${k + 1}`;
        return {
          table: "piles",
          name: `pile_${column}`,
          label,
          unit,
          x,
          pick,
          columns: { [column]: pick },
        };
      })
    ),

  sections: () => [{ heading: "Piles, by Morison's formula", tables: ["piles"] }],
  marks: ({ settings: { tank, piles } }, view) =>
    piles!.map(({ x }, k) => ({
      kind: "line",
      style: "pile",
      points: [[x, bedOf(tank).level(x)], [x, view.z[1]]],
      title: `pile ${k + 1}`,
      isOver: true,
    })),
  style: ".tank .pile { stroke: #5b6770; stroke-width: 4; fill: none; }",
};
