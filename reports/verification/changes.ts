import { formatNumber } from "../../analysis/format_number.ts";
import type { CheckResult, Results, SuiteResult } from "../../validation/results/results.ts";
import { measuredText, statusText, targetText } from "./wording.ts";

/** One difference between two validations. */
export interface Change {
  suite: string;
  subject: string;
  kind: "Result" | "Target" | "Known miss" | "Removed" | "Added" | "Work" | "Value";
  before: string;
  after: string;
}

const GRAVEST_FIRST: Change["kind"][] = [
  "Result",
  "Target",
  "Known miss",
  "Removed",
  "Work",
  "Value",
  "Added",
];

/** A value has moved if by this share of its tolerance or, having none, of itself. */
const NOTICEABLE: number = 0.05;

/** What `findChanges` looks for, for the reader. */
export const CHANGE_RULE: string = "Listed are changed results, targets and known misses, added " +
  "and removed checks, values that moved by over 5 % of their tolerance (or, under a limit, of " +
  "themselves), and counted work that moved by over 5 %.";

function toleranceOf({ target, measured }: CheckResult): number {
  if (target?.type === "absolute") return target.tolerance;
  if (target?.type === "relative") return target.tolerance * Math.abs(target.expected);
  if (target?.type === "range") return (target.high - target.low) / 2;
  const limit = target && "limit" in target ? target.limit : 0;
  // Round-off, far under its limit, is not news.
  return Math.max(Math.abs(measured ?? 0), 1e-3 * Math.abs(limit));
}

function outcomeText(check: CheckResult): string {
  return statusText(check.status) + (check.measured === null ? "" : `, ${measuredText(check)}`);
}

function checkChanges(
  before?: CheckResult,
  after?: CheckResult,
): Omit<Change, "suite" | "subject">[] {
  if (!before) return [{ kind: "Added", before: "", after: outcomeText(after!) }];
  if (!after) return [{ kind: "Removed", before: outcomeText(before), after: "" }];
  const recorded = (check: CheckResult): string =>
    check.knownMiss ? `allowed to ${measuredText(check, check.knownMiss.recorded)}` : "none";
  const moved = before.measured !== null && after.measured !== null &&
    Math.abs(after.measured - before.measured) > NOTICEABLE * toleranceOf(before);
  const aspects: [Change["kind"], unknown, (check: CheckResult) => string][] = [
    ["Result", before.status !== after.status, outcomeText],
    ["Target", before.target && after.target, targetText],
    ["Known miss", true, recorded],
    ["Value", before.status === after.status && moved, (check) => measuredText(check)],
  ];
  return aspects.filter(([, applies]) => applies)
    .map(([kind, , say]) => ({ kind, before: say(before), after: say(after) }))
    .filter((change) => change.before !== change.after);
}

/** Over the runs that both have. */
function workChange(before: SuiteResult, after: SuiteResult): Omit<Change, "suite">[] {
  const sum = (suite: SuiteResult, other: SuiteResult): number =>
    suite.runs.filter(({ key }) => other.runs.some((run) => run.key === key && run.work))
      .reduce((total, run) => total + (run.work?.multiplyAdds ?? 0), 0);
  const [was, is] = [sum(before, after), sum(after, before)];
  if (Math.abs(is - was) <= NOTICEABLE * was) return [];
  const counts = { before: formatNumber(was, 3), after: formatNumber(is, 3) };
  return [{ subject: "Multiply-adds of the same cases", kind: "Work", ...counts }];
}

function suiteChanges(before?: SuiteResult, after?: SuiteResult): Omit<Change, "suite">[] {
  const say = (suite?: SuiteResult): string => suite ? statusText(suite.status) : "";
  const whole = { subject: "The suite", before: say(before), after: say(after) };
  if (!before || !after) return [{ ...whole, kind: before ? "Removed" : "Added" }];
  const names = new Set([...after.checks, ...before.checks].map(({ name }) => name));
  const changes = [...names].flatMap((subject) => {
    const [was, is] = [before, after].map(({ checks }) => checks.find((c) => c.name === subject));
    return checkChanges(was, is).map((change) => ({ subject, ...change }));
  });
  const unexplained = before.status !== after.status && !changes.some((c) => c.kind === "Result");
  if (unexplained) changes.push({ ...whole, kind: "Result" });
  return [...changes, ...workChange(before, after)];
}

/** What changed from one validation to a later one, the gravest first. */
export function findChanges(earlier: Results, later: Results): Change[] {
  const names = new Set([...later.suites, ...earlier.suites].map(({ name }) => name));
  const unselected = [...earlier.unselected, ...later.unselected];
  return [...names].filter((name) => !unselected.includes(name)).flatMap((suite) => {
    const [was, is] = [earlier, later].map(({ suites }) => suites.find((s) => s.name === suite));
    return suiteChanges(was, is).map((change) => ({ suite, ...change }));
  }).sort((a, b) => GRAVEST_FIRST.indexOf(a.kind) - GRAVEST_FIRST.indexOf(b.kind));
}
