/** How a body moves. All is per metre of width, and angles are in radians. */
import { z } from "npm:zod@4.6.7";
import type { AddedKeys } from "../../../cases/case.ts";
import type { Problem } from "../../../cases/case_problem.ts";
import { BODY_KEYS } from "../../../cases/keys/body_keys.ts";
import { between, positive } from "../../../cases/keys/key_types.ts";
import { signalSchema } from "../../../cases/keys/signal_keys.ts";
import type { ByMode } from "../../../solver/geometry/modes.ts";

function eachMode<T>(
  description: string,
  value: (way: string) => z.ZodType<T>,
): z.ZodType<Partial<ByMode<T>>> {
  const [sway, heave, roll] = ["Along x", "Upward", "Clockwise"].map((way) =>
    value(way).optional()
  );
  return z.strictObject({ sway, heave, roll }).describe(description);
}

/** `units` are those of sway and heave, and then of roll. */
function modeValues(
  description: string,
  { least, units }: { least: number; units: [string, string] },
): z.ZodOptional<z.ZodType<Partial<ByMode>>> {
  const unit = (way: string): string => units[way === "Clockwise" ? 1 : 0];
  return eachMode(description, (way) => between([least, 1e15], `${way}, ${unit(way)}`)).optional();
}

const FREE_OR_FIXED: z.ZodType<"fixed" | "free"> = z.enum(["fixed", "free"]);

export const MOTION_KEYS = {
  body: {
    motion: z.union([
      eachMode(
        "Each mode by itself",
        (way) =>
          z.union([signalSchema("A given displacement, m or rad"), FREE_OR_FIXED]).describe(way),
      ),
      FREE_OR_FIXED,
    ]).describe('How it moves, such as "free" or {"heave": "free"}; fixed by default').optional(),
    mass: positive("Mass, kg per metre of width; by default what it displaces").optional(),
    inertia: positive("Moment of inertia about the centre of gravity, kg m²/m").optional(),
    springs: modeValues("Springs at the centre of gravity", {
      least: -1e15,
      units: ["N/m per metre of width", "N m/rad per metre of width"],
    }),
    dampers: modeValues("Linear dampers at the centre of gravity", {
      least: 0,
      units: ["N s/m per metre of width", "N m s/rad per metre of width"],
    }),
    quadraticDampers: modeValues("Dampers that act against v |v|", {
      least: 0,
      units: ["N s²/m² per metre of width", "N m s²/rad² per metre of width"],
    }),
    offset: modeValues("Displacement at time zero", { least: -1e15, units: ["m", "rad"] }),
  },
} satisfies AddedKeys;

declare module "../../../cases/case.ts" {
  interface FeatureKeys {
    motion: typeof MOTION_KEYS;
  }
}

/** The keys that only a body that moves has use for. */
export const MECHANICS_KEYS: string[] = Object.keys({ ...MOTION_KEYS.body, ...BODY_KEYS })
  .filter((key) => key !== "motion");

/** Of a fixed body that has such keys. */
export function fixedBodyProblem(index: number, keys: string[]): Problem {
  const text = `has "${keys.join('", "')}", but is fixed. Give it a "motion", such as "free" ` +
    'or {"heave": "free"}.';
  return { path: ["bodies", index], text };
}
