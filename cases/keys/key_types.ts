/**
 * The pieces from which keys are declared. A key's one declaration gives its type, its checks, the
 * JSON schema, and the description that editors and error messages show.
 */
import { z } from "npm:zod@4.6.7";
import { CASE_LIMITS } from "./case_limits.ts";

/** Keys by name. Declare them with `satisfies`, since an annotation would lose their types. */
export type Keys = Record<string, z.ZodType>;

/** The values that some keys take. */
export type ValuesOf<K> = K extends Keys ? z.infer<z.ZodObject<K>> : never;

/** The alternatives of an object, by its `type`: what each is, and its other keys. */
export type Alternatives = Record<string, { description: string; keys: Keys }>;

/** The values of one of them. */
export type Alternative<All extends Alternatives, Type extends keyof All> = Type extends unknown
  ? { type: Type } & ValuesOf<All[Type]["keys"]>
  : never;

/** `[x, z]`, or another pair of numbers. */
export type Pair = z.ZodType<[number, number]>;

export function real(description: string): z.ZodNumber {
  return z.number().describe(description);
}

/** Bounded far outside any real tank, so that powers of it neither overflow nor vanish. */
export function positive(description: string): z.ZodNumber {
  return between([1e-12, 1e12], description);
}

export function between([low, high]: [number, number], description: string): z.ZodNumber {
  return z.number().min(low).max(high).describe(description);
}

export function notNegative(description: string): z.ZodNumber {
  return z.number().min(0).describe(description);
}

export const X: z.ZodNumber = real("Distance from the left wall, m");
export const Z: z.ZodNumber = real("Level, m, up from still water");
export const NAME: z.ZodOptional<z.ZodString> = z.string().max(CASE_LIMITS.nameLength)
  .describe("Name shown in reports").optional();

export function place(description: string): Pair {
  return z.tuple([X, Z]).describe(`${description}: [x, z] in the tank, m`);
}

/** Those that name a table of `contents`, and in it a `column` after its first, which is `axis`. */
export function fileKeys(
  { contents, column, axis }: Record<"contents" | "column" | "axis", string>,
): Record<"file" | "column" | "sheet" | "variable", z.ZodOptional<z.ZodString>> {
  return {
    file: z.string().min(1).describe(`Table of ${axis} and ${contents}, relative to the case file`)
      .optional(),
    column: z.string().describe(`Name of the ${column}; the first after ${axis} by default`)
      .optional(),
    sheet: z.string().describe("Sheet of an .xlsx file").optional(),
    variable: z.string().describe("Variable or group of a MATLAB or NetCDF file").optional(),
  };
}

/** A list of at least `fewest` values, which loading a case file may fill from a table. */
export function series(
  value: z.ZodNumber,
  { fewest, description }: { fewest: number; description: string },
): z.ZodOptional<z.ZodArray<z.ZodNumber>> {
  return z.array(value).min(fewest).max(CASE_LIMITS.recordSamples).describe(description).optional();
}
