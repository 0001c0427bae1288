/** The shapes of the files that are read back. Unknown keys are kept. */
import { z } from "npm:zod@4.6.7";
import { REFERENCE_KINDS } from "../checks/check.ts";

const [text, number] = [z.string(), z.number()];
const [texts, gappy] = [z.array(text), number.nullable()];
const object: typeof z.looseObject = z.looseObject;

const AXIS: z.ZodType = object({ label: text, domain: z.tuple([number, number]).optional() });
const FIGURES: z.ZodType = z.array(z.discriminatedUnion("kind", [
  object({
    kind: z.literal("plot"),
    title: text,
    x: AXIS,
    y: AXIS,
    series: z.array(object({ label: text, x: z.array(gappy), y: z.array(gappy) })),
  }),
  object({
    kind: z.literal("map"),
    title: text,
    x: AXIS,
    y: AXIS,
    colour: AXIS,
    cells: z.array(object({ x: number, y: number, value: gappy })),
  }),
  object({
    kind: z.literal("table"),
    title: text,
    columns: texts,
    rows: z.array(z.array(z.union([text, gappy]))),
  }),
]));

const PROVENANCE: z.ZodType = object({
  version: text,
  commit: text.nullable(),
  modified: z.boolean(),
  runtime: text,
  platform: text,
  processor: text,
  project: object({ name: text, paths: texts, harness: text }).optional(),
});
const SHARD: z.ZodType = object({ index: z.int().min(1), count: z.int().min(1).max(10_000) });
const STATUSES = ["pass", "known-miss", "fail", "not-run", "not-applicable"] as const;
const CLAIM: z.ZodType = object({ section: text, statement: text }).optional();
const VALUES: z.ZodType = z.array(object({ name: text, measured: gappy, claim: CLAIM }));
const CHECK: z.ZodType = object({
  name: text,
  status: z.enum(STATUSES),
  measured: gappy,
  reason: text,
  source: text,
  kind: z.enum(REFERENCE_KINDS),
  claim: CLAIM,
  knownMiss: object({ recorded: gappy, cause: text }).optional(),
  clapotis: object({ status: z.enum(STATUSES), measured: gappy }).optional(),
  target: z.discriminatedUnion("type", [
    object({ type: z.enum(["at-most", "at-least"]), limit: number }),
    object({ type: z.enum(["absolute", "relative"]), expected: number, tolerance: number }),
    object({ type: z.literal("range"), low: number, high: number }),
  ]).optional(),
});

/** results.json */
export const RESULTS_SCHEMA: z.ZodType = object({
  verdict: z.enum(["pass", "known-miss", "fail", "unfinished"]),
  solver: text.optional(),
  provenance: PROVENANCE,
  options: object({ full: z.boolean(), data: z.boolean() }),
  unselected: texts,
  shard: SHARD.optional(),
  suites: z.array(object({
    name: text,
    title: text,
    purpose: text,
    source: text,
    problems: texts,
    notes: texts,
    checks: z.array(CHECK),
    values: VALUES,
    figures: FIGURES,
    pairs: z.array(object({ quantity: text, computed: number, measured: number })).optional(),
    omissions: texts,
    status: z.enum([...STATUSES, "unfinished"]),
    runs: z.array(object({ label: text, key: text, status: text })),
    timing: object({ values: VALUES, figures: FIGURES }),
  })),
  families: z.array(object({ title: text, about: text, suites: texts })).optional(),
  timing: object({ started: text, seconds: number }),
});

/** shard.json */
export const SHARD_SCHEMA: z.ZodType = object({
  shard: SHARD,
  provenance: PROVENANCE,
  suites: texts,
  full: z.boolean(),
  data: text.optional(),
  root: text.optional(),
  timing: object({ started: text }),
});

/** bench.json, as far as a report needs it. */
export const BENCH_SCHEMA: z.ZodType = object({
  provenance: PROVENANCE,
  targets: z.array(object({
    name: text,
    measured: gappy,
    unit: text,
    target: text,
    status: z.enum(["met", "missed", "not-run"]),
  })),
  figures: FIGURES,
});

/** faults.json */
export const FAULTS_SCHEMA: z.ZodType = object({
  provenance: PROVENANCE,
  listed: number,
  faults: z.array(
    object({ name: text, suite: text, check: text, caught: z.boolean(), finding: text }),
  ),
});
