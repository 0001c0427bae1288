/** The shapes of a suite's JSON file and of clapotis.json. */
import { z } from "npm:zod@4.6.7";
import { MISS_CLASSES, REFERENCE_KINDS } from "../checks/check.ts";

const object: typeof z.strictObject = z.strictObject;
const text = (about: string): z.ZodString => z.string().trim().min(1).max(5000).describe(about);
const positive = (about: string): z.ZodNumber => z.number().positive().describe(about);
const list = (about: string): z.ZodOptional<z.ZodArray<z.ZodNumber>> =>
  z.array(z.number().positive()).min(1).max(1000).describe(about).optional();

/** What a suite's name may be. It names folders and tests. */
export const SUITE_NAME: RegExp = /^[a-z0-9][a-z0-9.-]{0,79}$/;

/** The theories that a suite's file may name. */
export const THEORIES = [
  "linear-wave",
  "steady-wave",
  "standing-wave",
  "solitary-wave",
  "linear-bodies",
] as const;

/** A suite's solver. */
export const SOLVER = object({
  name: text("The solver's name in the report"),
  command: z.array(z.string().min(1)).min(1).optional()
    .describe("The program and each argument. {folder} is the case's, and comes last if left out"),
  timeLimit: positive("For each case, s; 600 by default").max(1e6).optional(),
  results: text("The folder of results that are already there").optional(),
}).refine(({ command, results }) => !command !== !results, 'give one of "command" and "results"')
  .describe("The solver under test; Clapotis by default");

const WINDOW = {
  from: z.number().describe("Start of the window, s").optional(),
  to: z.number().describe("End of the window, s").optional(),
};

const REFERENCE = object({
  theory: z.enum(THEORIES).describe("A theory, computed for the case").optional(),
  file: z.union([z.string(), z.array(z.string())]).optional()
    .describe("A record or a table; in a sweep, a list with one record for each run"),
  value: z.union([z.number(), z.array(z.number())]).optional()
    .describe("A number; in a sweep, a list with one for each run"),
  kind: z.enum(REFERENCE_KINDS).describe("What a file or a value is").optional(),
  source: text("Where it comes from; the suite's source by default").optional(),
  column: text("The file's column; by default the channel's name, or the only one").optional(),
  decimal: z.enum([".", ","]).describe("The file's decimal mark, if in doubt").optional(),
  scale: z.number().describe("Multiplies the file's values").optional(),
  shift: z.number().describe("Added to a record's times, s").optional(),
  ...WINDOW,
}).refine(
  ({ theory, file, value }) =>
    [theory, file, value].filter((one) => one !== undefined).length === 1,
  'give one of "theory", "file" and "value"',
).refine(
  ({ theory, kind }) => theory ? (kind ?? "theory") === "theory" : kind !== undefined,
  `a file or a value needs its "kind" (${REFERENCE_KINDS.join(", ")}), and a theory has none`,
);

const KNOWN_MISS = object({
  recorded: z.union([z.number(), z.array(z.number().nullable())])
    .describe("The result, rounded away from the target; in a sweep, one or null for each run"),
  class: z.enum(MISS_CLASSES).describe("The kind of cause"),
  cause: text("The cause, and the evidence for it"),
});
const BASIS = {
  name: text("Unique in the suite; releases are compared by it"),
  reason: text("Why the tolerance is what it is"),
  knownMiss: KNOWN_MISS.optional(),
};
const CHANNEL = {
  ...BASIS,
  ...WINDOW,
  channel: text("A column of simulate's: gauge_1, fx, heave"),
};
const SHARE: string = 'give a share such as "5%", or a number above zero in the unit of the result';
const COMPARED = {
  ...CHANNEL,
  reference: REFERENCE,
  tolerance: z.union(
    [z.number().positive(SHARE), z.string().regex(/^\s*\d*\.?\d+\s*%\s*$/, SHARE)],
    SHARE,
  )
    .describe(SHARE),
};
const HARMONIC = z.int().min(0).max(10).describe("1 by default; 0 is the mean").optional();
const STATISTIC = z.enum([
  "mean",
  "deviation",
  "minimum",
  "maximum",
  "hm0",
  "significantHeight",
  "maximumHeight",
  "meanPeriod",
]);

const CHECK = z.discriminatedUnion("type", [
  object({ type: z.literal("series"), ...COMPARED }),
  object({
    type: z.literal("harmonic"),
    ...COMPARED,
    harmonic: HARMONIC,
    part: z.enum(["amplitude", "phase"]).describe("The amplitude by default").optional(),
  }),
  object({ type: z.literal("statistic"), ...COMPARED, statistic: STATISTIC }),
  object({ type: z.literal("response"), ...COMPARED }),
  object({
    type: z.literal("order"),
    ...CHANNEL,
    reference: REFERENCE.optional(),
    harmonic: HARMONIC,
    statistic: STATISTIC.optional(),
    expected: positive("The formal order"),
    tolerance: positive("How far below it the observed order may lie"),
  }),
  object({
    type: z.literal("conserved"),
    ...BASIS,
    quantity: z.enum(["volume", "energy"]),
    tolerance: COMPARED.tolerance,
  }),
  object({ type: z.literal("cost"), ...BASIS, limit: positive("For each run, s") }),
]);

/** A suite's JSON file. */
export const SUITE_FILE = object({
  $schema: z.string().optional(),
  name: z.string().regex(SUITE_NAME, "use lower case letters, digits and hyphens")
    .describe("As typed after validate; the file's name by default").optional(),
  title: text("Its heading in the report"),
  purpose: text("What is set up, and what it proves").optional(),
  source: text("Where the references come from").optional(),
  case: z.union([z.string(), z.looseObject({})], { error: "give a case, or the name of its file" })
    .describe("A case, or the name of its file"),
  sweep: object({
    periods: list("s"),
    heights: list("m"),
    seeds: list("Of a random sea"),
    refinements: list("Values of numerics.refinement, for an order of convergence"),
  }).describe("Runs the case at every combination of these").optional(),
  solver: SOLVER.optional(),
  checks: z.array(CHECK).min(1).max(1000),
}).meta({ title: "Clapotis suite", description: "SI units, and angles in radians" });

/** clapotis.json, at the root of a project. */
export const PROJECT_FILE = object({
  name: text("The project's name in its reports"),
  version: text("By default, what git describe says").optional(),
  about: text("The first paragraph of its site").optional(),
  solver: SOLVER.optional(),
});

export type SuiteFile = z.infer<typeof SUITE_FILE>;
export type FileCheck = z.infer<typeof CHECK>;

/** The content of suite.schema.json, for editors. */
export function suiteJsonSchema(): object {
  const schema = z.toJSONSchema(SUITE_FILE, { target: "draft-7" });
  const input = { anyOf: [{ type: "string" }, { $ref: "case.schema.json" }] };
  return { ...schema, properties: { ...schema.properties, case: input } };
}
