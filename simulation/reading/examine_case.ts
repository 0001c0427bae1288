import type { Case } from "../../cases/case.ts";
import { type Problem, problemsError } from "../../cases/case_problem.ts";
import { unmetNeeds } from "../../features/needs.ts";
import type { FiledBody } from "./body_files.ts";
import { CASE_SCHEMA } from "./case_schema.ts";
import { isObject, respellCase, TOO_LONG } from "./respell_case.ts";
import { ruleProblems } from "./rule_problems.ts";
import { shapeProblems } from "./shape_problems.ts";
import { type FiledSeries, filedSeries } from "./wave_files.ts";

interface Options {
  /** What the message calls the case. */
  subject: string;
  /** Fills in the lists of waves or a signal that name a file, or says why it cannot. */
  fillFromFile?(series: FiledSeries): Problem[];
  /** The same for the points of a body. */
  fillPoints?(body: FiledBody, index: number): Problem[];
}

function overlongLists(value: unknown, problems: Problem[]): Problem[] {
  const at = (parent: unknown, key: string | number): unknown =>
    (parent as Record<string, unknown> | undefined)?.[key];
  return problems.filter(({ path }) => path.reduce(at, value) === TOO_LONG);
}

/** The work of `checkCase` and `loadCase`: spelling, then shapes, then rules, then needs, in one report. */
export function examineCase(input: unknown, { subject, fillFromFile, fillPoints }: Options): Case {
  const { value, problems: spelling } = respellCase(input);
  const unread = filedSeries(value).flatMap((series) => fillFromFile?.(series) ?? []);
  const bodies = isObject(value) && Array.isArray(value.bodies) ? value.bodies : [];
  for (const [index, body] of bodies.entries()) {
    if (!isObject(body) || typeof body.file !== "string") continue;
    unread.push(...fillPoints?.(body as unknown as FiledBody, index) ?? []);
  }
  const shapes = [...unread, ...shapeProblems(value)];
  const rules = ruleProblems(value as Case, [...overlongLists(value, spelling), ...shapes]);
  const problems = [...spelling, ...shapes, ...rules];
  if (problems.length === 0) problems.push(...unmetNeeds(value as Case));
  if (problems.length > 0) {
    const error = problemsError(subject, problems);
    error.details.draft = value;
    throw error;
  }
  // Parsing copies the case, with its keys in one order whatever the order given.
  const { $schema: _, ...checked } = CASE_SCHEMA.parse(value) as Case & { $schema?: string };
  return checked;
}
