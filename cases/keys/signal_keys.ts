import { z } from "npm:zod@4.6.7";
import { between, fileKeys, type Keys, positive, series, type ValuesOf } from "./key_types.ts";

const SAMPLE: z.ZodNumber = z.number().min(-1e15).max(1e15);

export const SINE_KEYS = {
  amplitude: between([-1e12, 1e12], "Of a sine: half its stroke"),
  period: positive("Of a sine, s"),
  phase: between([-1e12, 1e12], "Of a sine, rad; 0 by default").optional(),
} satisfies Keys;

const RECORD_KEYS = {
  ...fileKeys({ axis: "time", contents: "values", column: "column" }),
  time: series(SAMPLE, { fewest: 4, description: "Times, s; the first is the run's time zero" }),
  values: series(SAMPLE, { fewest: 4, description: "Displacements at those times" }),
  quantity: z.enum(["displacement", "acceleration"])
    .describe("What a record holds; only tank.sway takes accelerations, m/s²").optional(),
  scale: between(
    [-1e12, 1e12],
    "Multiplies a record, after its heading's unit is converted; 1 by default",
  ).optional(),
  zero: between(
    [-1e12, 1e12],
    "The record's value at no displacement, in SI if its heading has a unit; 0 by default",
  ).optional(),
  cutoff: positive("Frequency that a record's smoothing halves, Hz; automatic by default")
    .optional(),
} satisfies Keys;

const START_KEYS = {
  ramp: between([0, 1e12], "Length of the smooth start, periods").optional(),
} satisfies Keys;

/** amplitude × sin(2πt / period + phase), with a smooth start. */
export type SineSignal = ValuesOf<typeof SINE_KEYS & typeof START_KEYS>;
/** scale × (values − zero), smoothed. Loading a case file fills the lists from `file`. */
export type RecordedSignal = ValuesOf<typeof RECORD_KEYS & typeof START_KEYS>;
/** A displacement through time, as a case gives it. */
export type Signal = SineSignal | RecordedSignal;

/** The keys of both forms of signal; `signalRules` tells them apart. In a union, put it first. */
export function signalSchema(description: string): z.ZodType<Signal> {
  return z.strictObject({ ...SINE_KEYS, ...RECORD_KEYS, ...START_KEYS }).partial()
    .describe(description);
}
