/** The lines that a body may have, and what may be wrong with them. */
import { z } from "npm:zod@4.6.7";
import type { AddedKeys, Case, Physics } from "../../cases/case.ts";
import {
  formatPath,
  metres,
  type Problem,
  showValue,
  soundEntries,
  type Subject,
} from "../../cases/case_problem.ts";
import { between, place, positive } from "../../cases/keys/key_types.ts";
import type { Design } from "../../cases/planning/design.ts";
import { DENSITY } from "../../references/bodies/oscillation.ts";
import { GRAVITY } from "../../references/waves/linear_wave.ts";
import type { Body } from "../../cases/case.ts";
import type { Link } from "../motion/dynamics/link.ts";
import {
  bodyKey,
  bodyNamed,
  curveKey,
  elasticityProblems,
  MOST_LINKS,
  nameProblems,
} from "../motion/links/link_keys.ts";
import { moves } from "../motion/statics/body_motion.ts";
import { fixedBodyProblem } from "../motion/statics/motion_keys.ts";

/** An anchor is worth a word if it is under the bed by over this share of the depth. */
const BURIED: number = 0.1;
/** A line with weight cannot reach if it would have to stretch by over this share. */
const MOST_STRAIN: number = 0.1;
/** Of a chain: the settings of the Moody code for Lindahl's. Drag is on the diameter of the bar. */
const COEFFICIENTS: Record<"drag" | "axialDrag" | "addedMass", number> = {
  drag: 2.5,
  axialDrag: 0.5,
  addedMass: 3.8,
};

/** kg/m³ */
const STEEL: number = 7800;

export const MOORING_KEYS = {
  body: {
    moorings: z.array(
      z.strictObject({
        fairlead: place("Where it holds the body as drawn"),
        anchor: place("Its other end"),
        body: bodyKey("Name of the body that the anchor is a point of; the ground by default")
          .optional(),
        stiffness: positive("Tension per metre of stretch, N/m per metre of width").optional(),
        curve: curveKey(["stretch", "tension"]),
        length: between([0, 1e12], "Unstretched length, m; just taut as drawn by default")
          .optional(),
        weight: positive(
          "In water, N per metre of line and of width: it hangs, and may lie on the bed",
        ).optional(),
        mass: positive("In air, kg per metre of line and of width: it has inertia and drag")
          .optional(),
        diameter: positive("For its drag, m per metre of width; a chain's is its bar's")
          .optional(),
        drag: between([0, 1e3], "Drag coefficient across the line; 2.5 by default").optional(),
        axialDrag: between([0, 1e3], "Drag coefficient along it, on its diameter; 0.5 by default")
          .optional(),
        addedMass: between(
          [0, 1e6],
          "Added mass across it, over the mass that it displaces; 3.8 by default",
        )
          .optional(),
      }).describe("An elastic line, which can go slack"),
    ).max(MOST_LINKS).describe("Mooring lines").optional(),
  },
} satisfies AddedKeys;

declare module "../../cases/case.ts" {
  interface FeatureKeys {
    moorings: typeof MOORING_KEYS;
  }
}

type Mooring = NonNullable<Body["moorings"]>[number];

/** A line of a case, with its place there: the index of the body that has it, and its own. */
export type ListedLine =
  & Mooring
  & Pick<Link, "path" | "ends">
  & Record<"length" | "owner" | "index", number>;

/** By default it is just taut; and one with a mass is of steel. */
export function withLineDefaults(
  line: Mooring,
  { gravity = GRAVITY, density = DENSITY }: Physics = {},
): Mooring & { length: number } {
  const {
    fairlead: [x, z],
    anchor,
    length = Math.hypot(anchor[0] - x, anchor[1] - z),
    mass,
  } = line;
  const heavy = mass &&
    { weight: gravity * mass * (1 - density / STEEL), ...COEFFICIENTS };
  return { ...line, ...heavy, ...line, length };
}

/** Those of the bodies that move. */
export function linesOf(input: Case): ListedLine[] {
  return (input.bodies ?? []).flatMap((held, owner) =>
    (moves(held) && held.moorings || []).map((line, index) => {
      const other = line.body === undefined ? undefined : bodyNamed(input, line.body);
      const ends = [{ body: owner, at: line.fairlead }, { body: other, at: line.anchor }];
      return {
        ...withLineDefaults(line, input.physics),
        ends,
        owner,
        index,
        path: ["bodies", owner, "moorings", index],
      };
    })
  );
}

/** What is wrong with the keys of its weight and its mass, if anything. */
function weightFault(line: Mooring, physics: Physics = {}): string | false {
  const { mass, diameter, length, curve } = line,
    { weight, fairlead, anchor } = withLineDefaults(line, physics);
  const idle = ["diameter", ...Object.keys(COEFFICIENTS)].find((key) => key in line);
  if (!mass && idle) {
    return `has "${idle}", but no "mass". Give both "mass" and "diameter", or neither.`;
  }
  if (mass && !diameter) return 'has "mass", but no "diameter". Give both, or neither.';
  if (weight === undefined) return false;
  if (curve) return 'has both a weight and a "curve". A line that hangs takes a "stiffness".';
  if (weight <= 0) {
    return `has a mass of ${mass} kg/m of steel, which would float. Give its "weight" in water.`;
  }
  if (weight > (physics.gravity ?? GRAVITY) * mass!) {
    return `weighs ${weight} N/m in water, more than its mass of ${mass} kg/m does in air. Check both.`;
  }
  if (!length) return 'has a weight, but no "length". Give its unstretched length.';
  const span = Math.hypot(anchor[0] - fairlead[0], anchor[1] - fairlead[1]);
  return span > (1 + MOST_STRAIN) * length &&
    `is ${metres(length)} long, and cannot reach its anchor, ${
      metres(span)
    } away, within a stretch of ${100 * MOST_STRAIN} %. Lengthen it, or move the anchor.`;
}

export function* mooringRules(subject: Subject): Generator<Problem> {
  const { input, sound } = subject;
  for (const [body, i] of soundEntries(subject, "bodies")) {
    if (body.moorings && !body.motion) yield fixedBodyProblem(i, ["moorings"]);
    for (const [k, line] of (body.moorings ?? []).entries()) {
      const { fairlead, anchor, length, body: name } = line, path = ["bodies", i, "moorings", k];
      const fault = weightFault(line, sound("physics") ? input.physics : {});
      if (fault) yield { path, text: fault };
      yield* elasticityProblems(line, path);
      if (name !== undefined) {
        yield* nameProblems(input, { name, path: [...path, "body"], owner: i });
        const other = bodyNamed(input, name);
        if (!moves(body) && other >= 0 && sound("bodies", other) && moves(input.bodies![other])) {
          yield {
            path,
            text: `belongs to a body that is held, but ends on ${
              showValue(name)
            }, which moves. Give the line to that body.`,
          };
        }
      }
      if (!moves(body) || length !== undefined || String(fairlead) !== String(anchor)) continue;
      const text = `has its anchor at its fairlead, x = ${metres(anchor[0])}, z = ` +
        `${metres(anchor[1])}. Both are places in the tank: move the anchor, or give a "length".`;
      yield { path, text };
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
    linesOf(settings).flatMap(({ anchor: [x, z], path, weight }) => {
      const level = x < 0 || x > bed.length ? -Infinity : bed.level(x);
      return z > level - BURIED * Math.abs(level) ? [] : [
        `${formatPath(path)}.anchor has z = ${metres(z)}, under the bed, which is at ` +
        `${metres(level)} there. ${
          weight ? "The line ends on the bed over it" : "The line pulls straight through it"
        }. Check the anchor's z.`,
      ];
    }),
  );
}
