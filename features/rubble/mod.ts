/** Rubble on the bed: a mound, a reef, or armour on a core. The shore's layers carry the flow through it. */
import { z } from "npm:zod@4.6.7";
import type { AddedKeys } from "../../cases/case.ts";
import { metres, type Problem, soundEntries } from "../../cases/case_problem.ts";
import type { Feature } from "../../cases/frame/feature.ts";
import type { Mark } from "../../cases/frame/reporting.ts";
import { between, positive, real, X } from "../../cases/keys/key_types.ts";
import { bedOf } from "../../cases/tank_bed.ts";
import { cutsOf, type Rubble, stonesOf } from "./stones.ts";

const KEYS = {
  case: {
    rubble: z.array(
      z.strictObject({
        points: z.array(z.tuple([X, real("z, m")])).min(3).max(1000)
          .describe("The corners [x, z] of its outline, m; what lies under the bed does not count"),
        porosity: between([0.05, 0.95], "The share of its volume that is pores"),
        diameter: positive("Of the stones, m"),
        alpha: between([0, 1e5], "Coefficient of the linear drag; 500 by default").optional(),
        beta: between([0, 100], "Coefficient of the quadratic drag; 2 by default").optional(),
      }).describe("Stones of one kind"),
    ).max(20).describe("Mounds, reefs and armour of loose rock").optional(),
  },
} satisfies AddedKeys;

declare module "../../cases/case.ts" {
  interface FeatureKeys {
    rubble: typeof KEYS;
  }
}

/** Each polygon is examined at so many places, and may lie this many stones clear of its support. */
const CHECKS: number = 40;
const GAP: number = 0.5;

function extentOf({ points }: Rubble): [from: number, to: number] {
  const places = points.map(([x]) => x);
  return [Math.min(...places), Math.max(...places)];
}

export const rubble: Feature = {
  name: "rubble",
  keys: KEYS,
  *rules(subject): Generator<Problem> {
    if (!subject.sound("tank") || !subject.sound("rubble")) return;
    const { tank, rubble: all = [] } = subject.input, bed = bedOf(tank);
    const stonesIn = stonesOf(all, { bed, viscosity: 0 });
    for (const [one, k] of soundEntries(subject, "rubble")) {
      const [from, to] = extentOf(one), path = ["rubble", k, "points"];
      const places = Array.from(
        { length: CHECKS },
        (_, n) => from + (to - from) * (n + 0.5) / CHECKS,
      );
      const topAt = (x: number): number => cutsOf(one.points, x, bed).at(-1)?.[1] ?? -Infinity;
      const hanging = places.find((x) =>
        topAt(x) > bed.level(x) + (stonesIn(x, x)?.thickness ?? 0) + GAP * one.diameter
      );
      if (from < 0 || to > tank.length) {
        const text = `run from x = ${from} to ${to}. Keep them between 0 and ${
          metres(tank.length)
        }.`;
        yield { path, text };
      } else if (places.every((x) => topAt(x) === -Infinity)) {
        yield {
          path,
          text: "enclose nothing above the bed. Give [x, z], with z up from still water.",
        };
      } else if (hanging !== undefined) {
        const text =
          `leave water under the stones at x = ${metres(hanging)}. Rubble must rest on ` +
          "the bed or on other rubble: carry the outline down, with z up from still water.";
        yield { path, text };
      } else if (one.diameter > to - from) {
        const text = `is ${
          metres(one.diameter)
        }, more than the whole outline's width. Give it in metres.`;
        yield { path: ["rubble", k, "diameter"], text };
      }
    }
  },
  isIn: ({ rubble }) => !!rubble?.length,
  force(design): void {
    const { bed, input, settings: { physics: { viscosity } } } = design;
    const ends = input.rubble!.flatMap(extentOf);
    design.hasOtherLoads = true;
    design.propagation.scatterers.push(...ends);
    design.cover = {
      from: Math.min(...ends),
      stonesIn: stonesOf(input.rubble!, { bed, viscosity }),
    };
  },
  words: () => ({ clause: "with rubble" }),
  marks: ({ settings }) =>
    settings.rubble!.map(({ points, porosity, diameter }, k): Mark => ({
      kind: "area",
      style: "rubble",
      points,
      title: `rubble ${k + 1}: stones of ${metres(diameter)}, porosity ${porosity}`,
      legend: "rubble",
      isOver: true,
    })),
  style: ".tank .rubble { fill: #77706a; fill-opacity: 0.55; stroke: #57514c; stroke-width: 1; }",
};
