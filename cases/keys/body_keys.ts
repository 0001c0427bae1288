import { z } from "npm:zod@4.6.7";
import { CASE_LIMITS } from "./case_limits.ts";
import {
  type Alternatives,
  type Keys,
  NAME,
  notNegative,
  place,
  positive,
  real,
  X,
  Z,
} from "./key_types.ts";

const CENTRE: z.ZodNumber = real("Centre, m from the left wall");

/** A case file may give a table in place of the points, which loading then fills. */
function outlineKeys(
  fewest: number,
): { points: z.ZodType<[number, number][]>; file: z.ZodOptional<z.ZodString> } {
  return {
    points: z.array(z.tuple([X, Z]).describe("A point [x, z]")).min(fewest)
      .max(CASE_LIMITS.outlinePoints).describe("Points [x, z] around the body, in either direction")
      .optional() as z.ZodType<[number, number][]>,
    file: z.string().min(1).describe("Table of the points' x and z, relative to the case file")
      .optional(),
  };
}

export const BODY_TYPES = {
  circle: {
    description: "A circular cylinder",
    keys: {
      name: NAME,
      x: CENTRE,
      z: real("Centre, m up from still water"),
      diameter: positive("Diameter, m"),
    },
  },
  outline: {
    description: "A smooth closed curve through points",
    keys: { name: NAME, ...outlineKeys(4) },
  },
  polygon: {
    description: "Straight sides between points",
    keys: { name: NAME, ...outlineKeys(3) },
  },
  rectangle: {
    description: "A wall-sided body that pierces the surface",
    keys: {
      name: NAME,
      x: CENTRE,
      length: positive("Length along the tank, m"),
      draft: positive("Depth of the bottom below still water, m"),
      cornerRadius: notNegative("Radius of the two corners, m; sharp by default").optional(),
      freeboard: positive("Height of the deck above still water, m; none by default").optional(),
    },
  },
} satisfies Alternatives;

/** Of any body. One that moves turns about this point, and its moment is taken there. */
export const BODY_KEYS = { centreOfGravity: place("Centre of gravity").optional() } satisfies Keys;
