import type { Figure } from "../../analysis/figure.ts";
import { messageOf } from "../../analysis/input_error.ts";
import type { RunRecord } from "../../cases/records/run_record.ts";
import { type MeasuredPair, REFERENCE_KINDS, type Shown, valueOf } from "../checks/check.ts";
import { NotApplicableError, NotRunError } from "../checks/run_errors.ts";
import type { Findings, LazyFigure } from "../checks/suite.ts";
import type { RunResult, SuiteResult, SuiteStatus, ValueResult } from "../results/results.ts";
import type { Outcome } from "./execute_job.ts";
import { judgeCheck, statusOfError } from "./judge_check.ts";
import type { PlannedRun, PlannedSuite } from "./plan_suite.ts";
import { requestRuns, type RunRequest } from "./request_runs.ts";

/** Outcomes by their runs' keys. */
export type Outcomes = ReadonlyMap<string, Outcome>;

function describeRun(
  run: PlannedRun,
  { outcome, otherSolver, isNamed }: { outcome?: Outcome; otherSolver: boolean; isNamed: boolean },
): RunResult {
  const { label, key, kind, settings, expectedSeconds } = run;
  const basis = { label, key, kind, settings, expectedSeconds };
  if (outcome === undefined) return { ...basis, status: "not-run" };
  if ("missing" in outcome) return { ...basis, status: "not-run", message: outcome.missing };
  if ("error" in outcome) return { ...basis, status: "error", message: outcome.error };
  const { value, seconds } = outcome.result;
  if (kind !== "case") return { ...basis, status: "completed", timing: { seconds } };
  const record = value as RunRecord;
  const ending = { status: record.status, breakdown: record.breakdown, warnings: record.warnings };
  if (otherSolver) return { ...basis, ...ending };
  if (isNamed) return { ...basis, ...ending, timing: { seconds } };
  const { seconds: _, setupSeconds: __, routines, ...work } = record.cost!;
  return { ...basis, ...ending, work, timing: { seconds, routines } };
}

/** A suite that has not been judged, with the runs that it has so far. */
export function unfinishedSuite(
  { suite: { name, title, purpose, source, solver }, runs }: PlannedSuite,
  { outcomes, otherSolver = false }: { outcomes: Outcomes; otherSolver?: boolean },
): SuiteResult {
  return {
    name,
    title,
    purpose,
    source,
    solver: solver?.name,
    status: "unfinished",
    problems: [],
    checks: [],
    values: [],
    figures: [],
    notes: [],
    omissions: [],
    timing: { values: [], figures: [] },
    runs: runs.map((run) =>
      describeRun(run, { outcome: outcomes.get(run.key), otherSolver, isNamed: Boolean(solver) })
    ),
  };
}

function measureValue({ name, unit, note, claim, ...shown }: Shown): ValueResult {
  const measured = shown.measure();
  const expected = shown.expected === undefined ? undefined : valueOf(shown.expected);
  const bad = [measured, expected ?? 0].findIndex((value) => !Number.isFinite(value));
  if (bad >= 0) throw new Error(`It is ${measured}${bad ? ` against ${expected}` : ""}.`);
  return { name, measured, expected, unit, note, claim };
}

function requireDrawable(figure: Figure): Figure {
  const series = figure.kind === "plot" ? figure.series : [];
  const uneven = series.find(({ x, y }) => x.length !== y.length);
  if (uneven) {
    throw new Error(`In "${figure.title}", x and y of "${uneven.label}" differ in length.`);
  }
  const isEmpty = figure.kind === "plot"
    ? !series.some(({ y }) => y.some(Number.isFinite))
    : (figure.kind === "map" ? figure.cells : figure.rows).length === 0;
  if (isEmpty) throw new Error(`"${figure.title}" has nothing to show.`);
  return figure;
}

function requireFinite(pair: MeasuredPair): MeasuredPair {
  const { quantity, computed, measured } = pair;
  if (Number.isFinite(computed + measured)) return pair;
  throw new Error(`"${quantity}" is ${computed} against ${measured}.`);
}

/** The worst that holds, except that one check that passed outweighs others that did not run. */
function statusOf({ problems, checks }: SuiteResult): SuiteStatus {
  if (problems.length > 0) return "fail";
  const order = ["fail", "known-miss", "pass", "not-run", "not-applicable"] as const;
  return order.find((status) => checks.some((check) => check.status === status)) ?? "not-run";
}

function recordFindings(
  findings: Findings,
  { result, otherSolver }: { result: SuiteResult; otherSolver: boolean },
): void {
  const attempt = <T>(what: string, make: () => T[]): T[] => {
    try {
      return make();
    } catch (error) {
      const status = statusOfError(error);
      if (status === "not-applicable") return [];
      // Another solver is judged by the checks alone.
      const list = status === "fail" && !otherSolver ? result.problems : result.omissions;
      // A run that failed is named once, and not for each figure that lacks it.
      if (!list.includes(messageOf(error))) list.push(`${what}: ${messageOf(error)}`);
      return [];
    }
  };
  const values = (all: Shown[] = []): ValueResult[] =>
    all.filter(({ ownScheme }) => !(otherSolver && ownScheme))
      .flatMap((shown) => attempt(shown.name, () => [measureValue(shown)]));
  const figures = (all: LazyFigure[] = []): Figure[] =>
    all.flatMap((make, i) =>
      attempt(`Figure ${i + 1}`, () => [make()].flat().map(requireDrawable))
    );

  const { source, problems } = result;
  const unsound = findings.checks.find(({ name, reason, kind }) =>
    typeof name !== "string" || typeof reason !== "string" || !REFERENCE_KINDS.includes(kind)
  );
  if (unsound) {
    const kinds = REFERENCE_KINDS.join(", ");
    throw new Error(`The check "${unsound.name}" needs a name, a reason and a kind (${kinds}).`);
  }
  result.checks = findings.checks.map((check) => judgeCheck(check, { source, otherSolver }));
  result.values = values(findings.values);
  result.figures = figures(findings.figures);
  const { pairs } = findings;
  result.pairs = pairs && attempt("Computed against measured", () => pairs().map(requireFinite));
  result.notes = findings.notes ?? [];
  if (!otherSolver) {
    const { timing } = findings;
    result.timing = { values: values(timing?.values), figures: figures(timing?.figures) };
  }
  const names = findings.checks.map(({ name }) => name);
  if (names.length === 0) problems.push("The suite has no checks.");
  const repeated = names.find((name, i) => names.indexOf(name) < i);
  if (repeated !== undefined) problems.push(`Two checks are named "${repeated}".`);
}

/** As it will be read back from results.json: a gap in a figure is null. */
function asStored(result: SuiteResult): SuiteResult {
  const plain = (_: string, part: unknown): unknown =>
    ArrayBuffer.isView(part) ? Array.from(part as Float64Array) : part;
  return JSON.parse(JSON.stringify(result, plain));
}

/** Judges a suite on its runs' outcomes, ours or another solver's. It never throws. */
export function judgeSuite(
  planned: PlannedSuite,
  { outcomes, otherSolver = false }: { outcomes: Outcomes; otherSolver?: boolean },
): SuiteResult {
  const { suite, options } = planned;
  const result = unfinishedSuite(planned, { outcomes, otherSolver });
  for (const { label, status, message } of result.runs) {
    if (status === "error") result.problems.push(`The run "${label}" failed: ${message}`);
  }
  const keys = new Map(planned.runs.map(({ label, key }) => [label, key]));
  const read = ({ label, ownScheme }: RunRequest): unknown => {
    if (otherSolver && ownScheme) throw new NotApplicableError();
    const outcome = outcomes.get(keys.get(label)!) ?? { error: "it was never made." };
    if ("missing" in outcome) throw new NotRunError(outcome.missing);
    if ("error" in outcome) throw new Error(`The run "${label}" failed: ${outcome.error}`);
    return outcome.result.value;
  };
  try {
    if (planned.error !== undefined) throw new Error(planned.error);
    const { runs } = requestRuns(suite, { options, read });
    recordFindings(suite.judge(runs, options), { result, otherSolver });
  } catch (error) {
    if (otherSolver && statusOfError(error) !== "fail") result.omissions.push(messageOf(error));
    else result.problems.push(`The suite threw: ${messageOf(error)}`);
  }
  return asStored({ ...result, status: statusOf(result) });
}
