/** The air chambers that a case may have, and what may be wrong with their keys. */
import { z } from "npm:zod@4.6.7";
import type { AddedKeys, Case } from "../../cases/case.ts";
import { type Problem, soundEntries, type Subject } from "../../cases/case_problem.ts";
import { between, positive, real } from "../../cases/keys/key_types.ts";

const MOST_CHAMBERS: number = 32;

export const CHAMBER_KEYS = {
  case: {
    chambers: z.array(
      z.strictObject({
        x: real("A place on the surface inside it, m from the left wall"),
        turbine: between([0, 1e15], "Pressure over the air's flow out, Pa per m²/s").optional(),
        orifice: between([0, 1e15], "Pressure over the flow's square, Pa per (m²/s)²").optional(),
        air: between([0, 1e12], "Height of the air that is compressed, m; 0 by default, for none")
          .optional(),
        ambient: positive("Pressure of the air outside, Pa; 101325 by default").optional(),
      }).describe("Closed air over a stretch of the surface"),
    ).max(MOST_CHAMBERS).describe("Air chambers").optional(),
  },
} satisfies AddedKeys;

declare module "../../cases/case.ts" {
  interface FeatureKeys {
    chambers: typeof CHAMBER_KEYS;
  }
}

export type Chamber = NonNullable<Case["chambers"]>[number];

export function isVented({ turbine, orifice }: Chamber): boolean {
  return (turbine ?? orifice) !== undefined;
}

export function* chamberRules(subject: Subject): Generator<Problem> {
  for (const [chamber, k] of soundEntries(subject, "chambers")) {
    const path = ["chambers", k], { turbine, orifice, air } = chamber;
    if (turbine !== undefined && orifice !== undefined) {
      yield { path, text: 'has both "turbine" and "orifice". Give one of them.' };
    } else if (!isVented(chamber) && !air) {
      yield {
        path,
        text:
          'has air that can neither leave nor be compressed. Give it a "turbine", an "orifice" or a height of "air".',
      };
    }
  }
}
