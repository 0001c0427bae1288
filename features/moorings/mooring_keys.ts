/** The lines that a body may have, and what may be wrong with them. */
import { z } from "npm:zod@4.6.7";
import type { AddedKeys, Case } from "../../cases/case.ts";
import {
  formatPath,
  metres,
  type Path,
  type Problem,
  soundEntries,
  type Subject,
} from "../../cases/case_problem.ts";
import { between, place, positive } from "../../cases/keys/key_types.ts";
import type { Design } from "../../cases/planning/design.ts";
import { moves } from "../motion/statics/body_motion.ts";
import { fixedBodyProblem } from "../motion/statics/motion_keys.ts";
import type { MooringLine } from "./elastic_line.ts";

const MOST_LINES: number = 32;
/** An anchor is worth a word if it is under the bed by over this share of the depth. */
const BURIED: number = 0.1;

export const MOORING_KEYS = {
  body: {
    moorings: z.array(
      z.strictObject({
        fairlead: place("Where it holds the body as drawn"),
        anchor: place("Its fixed end"),
        stiffness: positive("Tension per metre of stretch, N/m per metre of width"),
        length: between([0, 1e12], "Unstretched length, m; just taut as drawn by default")
          .optional(),
      }).describe("A weightless elastic line, which can go slack"),
    ).max(MOST_LINES).describe("Mooring lines").optional(),
  },
} satisfies AddedKeys;

declare module "../../cases/case.ts" {
  interface FeatureKeys {
    moorings: typeof MOORING_KEYS;
  }
}

/** A line of a case, with its place there: the index of its body, and its own. */
export type ListedLine = MooringLine & { body: number; index: number; path: Path };

/** Those of the bodies that move. By default each is just taut. */
export function linesOf({ bodies = [] }: Case): ListedLine[] {
  return bodies.flatMap((held, body) =>
    (moves(held) && held.moorings || []).map((line, index) => {
      const { fairlead: [x, z], anchor, length = Math.hypot(anchor[0] - x, anchor[1] - z) } = line;
      return { ...line, length, body, index, path: ["bodies", body, "moorings", index] };
    })
  );
}

export function* mooringRules(subject: Subject): Generator<Problem> {
  for (const [body, i] of soundEntries(subject, "bodies")) {
    if (body.moorings && !body.motion) yield fixedBodyProblem(i, ["moorings"]);
    for (
      const [k, { fairlead, anchor, length }] of (moves(body) && body.moorings || []).entries()
    ) {
      if (length !== undefined || String(fairlead) !== String(anchor)) continue;
      const text = `has its anchor at its fairlead, x = ${metres(anchor[0])}, z = ` +
        `${metres(anchor[1])}. Both are places in the tank: move the anchor, or give a "length".`;
      yield { path: ["bodies", i, "moorings", k], text };
    }
  }
}

/** An anchor may lie beyond the walls, for a line that is longer than the tank. */
export function mooringWarnings({ settings, bed, geometries }: Design): string[] {
  const idle = settings.bodies.flatMap((body, k) =>
    body.moorings && !moves(body)
      ? [`${geometries[k].label} is held, so its moorings are idle.`]
      : []
  );
  return idle.concat(
    linesOf(settings).flatMap(({ anchor: [x, z], path }) => {
      const level = x < 0 || x > bed.length ? -Infinity : bed.level(x);
      return z > level - BURIED * Math.abs(level) ? [] : [
        `${formatPath(path)}.anchor has z = ${metres(z)}, under the bed, which is at ` +
        `${metres(level)} there. The line pulls straight through it. Check the anchor's z.`,
      ];
    }),
  );
}
