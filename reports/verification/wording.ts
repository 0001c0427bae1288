/** The words that every form of the verification report shares. */
import type { KnownMiss, ReferenceKind } from "../../validation/checks/check.ts";
import type { FaultResults } from "../../validation/results/fault_results.ts";
import type { Provenance } from "../../validation/results/provenance.ts";
import type {
  CheckResult,
  Results,
  SuiteResult,
  SuiteStatus,
} from "../../validation/results/results.ts";
import { countOf, formatNumber } from "../../analysis/format_number.ts";

/** A class of page.css. */
export type Tone = "pass" | "fail" | "warn" | "idle";

/** Each status has a sign and a word, so that its colour is never needed. */
export const STATUS_WORDS: Record<SuiteStatus, { sign: string; word: string; tone: Tone }> = {
  "pass": { sign: "✓", word: "passed", tone: "pass" },
  "known-miss": { sign: "▲", word: "known miss", tone: "warn" },
  "fail": { sign: "✗", word: "failed", tone: "fail" },
  "not-run": { sign: "○", word: "not run", tone: "idle" },
  "not-applicable": { sign: "–", word: "not applicable", tone: "idle" },
  "unfinished": { sign: "…", word: "unfinished", tone: "idle" },
};

/** The kinds of reference. */
export const KIND_WORDS: Record<ReferenceKind, string> = {
  "theory": "Theory",
  "measurement": "Measurement",
  "formula": "Design formula",
  "other-code": "Another code's result",
  "earlier-run": "Our own earlier run",
  "self-consistency": "The tank against itself",
  "requirement": "Our own requirement",
};

/** The classes of known misses. */
export const MISS_WORDS: Record<NonNullable<KnownMiss["class"]>, string> = {
  reference: "The reference is in doubt",
  physics: "Named physics is missing",
  numerical: "Numerical",
  unknown: "Unknown",
};

/** The standing known misses by class, with how many of them are against measurements. */
export function missCounts({ suites }: Results): { words: string; count: string }[] {
  const misses = suites.flatMap(({ checks }) => checks).filter(({ status }) =>
    status === "known-miss"
  );
  // Results from before there were classes have none to count.
  if (!misses.some(({ knownMiss }) => knownMiss?.class)) return [];
  return Object.entries(MISS_WORDS).map(([name, words]) => {
    const alike = misses.filter(({ knownMiss }) => (knownMiss?.class ?? "unknown") === name);
    const measured = alike.filter(({ kind }) => kind === "measurement").length;
    return {
      words,
      count: `${alike.length}${measured > 0 ? ` (${measured} against measurements)` : ""}`,
    };
  });
}

/** The same as a sentence; empty if there is none. */
export function missCountText(results: Results): string {
  const parts = missCounts(results).map(({ words, count }) => `${words.toLowerCase()}: ${count}`);
  return parts.length > 0 ? `Known misses by class. ${parts.join("; ").replace(/^t/, "T")}.` : "";
}

/** "✓ passed" */
export function statusText(status: SuiteStatus): string {
  return `${STATUS_WORDS[status].sign} ${STATUS_WORDS[status].word}`;
}

/** "0.25 m" */
export function quantity(value: number | null | undefined, unit?: string, digits?: number): string {
  const number = formatNumber(value, digits);
  if (!unit || value === null || value === undefined) return number;
  return unit === "°" ? `${number}°` : `${number} ${unit}`;
}

/** Enough digits to see a tolerance: four, or one more than it takes to resolve it. */
function digitsFor({ target }: Pick<CheckResult, "target">): number {
  if (target?.type !== "absolute" && target?.type !== "relative") return 4;
  const share = target.tolerance / (target.type === "relative" ? 1 : Math.abs(target.expected));
  return Math.min(12, Math.max(4, Math.ceil(-Math.log10(share)) + 2)) || 4;
}

/** A check's measured value, or `value` written like it. */
export function measuredText(check: CheckResult, value: number | null = check.measured): string {
  return quantity(value, check.unit, digitsFor(check));
}

/** "≤ 1e-5", "4 ± 0.3", "1573 N/m ± 1 %" */
export function targetText({ target, unit }: CheckResult): string {
  const say = (value: number): string => quantity(value, unit, digitsFor({ target }));
  switch (target?.type) {
    case undefined:
      return "";
    case "at-most":
      return `≤ ${say(target.limit)}`;
    case "at-least":
      return `≥ ${say(target.limit)}`;
    case "absolute":
      return `${say(target.expected)} ± ${quantity(target.tolerance, unit)}`;
    case "relative":
      return `${say(target.expected)} ± ${formatNumber(100 * target.tolerance)} %`;
    case "range":
      return `${formatNumber(target.low)} to ${say(target.high)}`;
  }
}

/** The known miss that bears on a check: none once it is met, or if nothing was measured. */
export function standingMiss(check: CheckResult): CheckResult["knownMiss"] {
  return check.status === "pass" || check.measured === null ? undefined : check.knownMiss;
}

/** "Cause: … Class: numerical." */
export function causeText(miss: KnownMiss): string {
  return `Cause: ${miss.cause}${
    miss.class ? ` Class: ${MISS_WORDS[miss.class].toLowerCase()}.` : ""
  }`;
}

/** What a check found, in a sentence or two, with the cause of a known miss. */
export function findingText(check: CheckResult): string {
  const miss = standingMiss(check);
  return [
    check.measured !== null && `Measured ${measuredText(check)}, target ${targetText(check)}.`,
    check.message,
    miss && causeText(miss),
  ].filter(Boolean).join(" ");
}

/** "12 passed, 1 known miss, 2 not run" */
export function tallyText(checks: readonly { status: SuiteStatus }[]): string {
  return Object.entries(STATUS_WORDS).flatMap(([status, { word }]) => {
    const count = checks.filter((check) => check.status === status).length;
    return count === 0 ? [] : [status === "known-miss" ? countOf(count, word) : `${count} ${word}`];
  }).join(", ");
}

/** "11 of 12" */
export function caughtText({ faults }: FaultResults): string {
  return `${faults.filter(({ caught }) => caught).length} of ${faults.length}`;
}

/** "0.1.0, commit 3301de2a41c0 with local changes" */
export function revisionText({ version, commit, modified }: Provenance): string {
  if (commit === null) return version;
  return `${version}, commit ${commit.slice(0, 12)}${modified ? " with local changes" : ""}`;
}

/** Whose results they are: a user's project, or Clapotis. */
export function ownerOf({ project }: Provenance): string {
  return project?.name ?? "Clapotis";
}

/** "Clapotis 0.1.0, commit 3301de2a41c0" */
export function releaseText(provenance: Provenance): string {
  return `${ownerOf(provenance)} ${revisionText(provenance)}`;
}

/** The verdict as a headline and a sentence. */
export function verdictWords(results: Results): { headline: string; detail: string; tone: Tone } {
  const { verdict, suites, shard } = results;
  const checks = suites.flatMap((suite) => suite.checks);
  const judged = suites.filter(({ status }) => status !== "unfinished").length;
  const scope = (judged < suites.length ? `${judged} of ` : "") + countOf(suites.length, "suite");
  const made = new Set(
    suites.flatMap(({ runs }) => runs).flatMap((run) => run.status === "not-run" ? [] : [run.key]),
  );
  const detail = [
    `${countOf(checks.length, "check")} in ${scope}${checks.length ? ": " : ""}${
      tallyText(checks)
    }.`,
    verdict === "fail" && remarks(results, "fail").length === 0 && "Nothing was judged.",
    results.unselected.length > 0 &&
    `Not asked for: ${countOf(results.unselected.length, "suite")}.`,
    shard && `It made ${countOf(made.size, "run")}. Merge all shards with report for the verdict.`,
  ].filter(Boolean).join(" ");
  const misses = countOf(remarks(results, "known-miss").length, "known miss");
  const part = shard ? `Shard ${shard.index} of ${shard.count}` : "Interrupted or still running";
  const partial = results.solver !== undefined && checks.some(({ status }) => status === "not-run");
  const [headline, tone] = ({
    "pass": [partial ? "✓ Passed, as far as it was run" : "✓ Passed", "pass"],
    "known-miss": [`▲ Passed, with ${misses}`, "warn"],
    "fail": ["✗ Failed", "fail"],
    "unfinished": [`… ${part}`, "idle"],
  } as const)[verdict];
  return { headline, detail, tone };
}

/** Something that a reader must be told of a suite. */
export interface Remark {
  suite: SuiteResult;
  subject: string;
  text: string;
}

/** A suite's failures outside its checks. An unfinished suite may already have a failed run. */
export function problemsOf({ status, problems, runs }: SuiteResult): string[] {
  if (status !== "unfinished") return problems;
  return runs.filter((run) => run.status === "error")
    .map(({ label, message }) => `The run "${label}" failed: ${message}`);
}

function withCauseOnce(check: CheckResult, previous?: CheckResult): CheckResult {
  const { knownMiss } = check;
  if (!knownMiss || knownMiss.cause !== previous?.knownMiss?.cause) return check;
  return { ...check, knownMiss: { ...knownMiss, cause: "The same." } };
}

/** All that failed, was missed or was not run. Checks with the same story are told once. */
export function remarks(
  { suites }: Pick<Results, "suites">,
  status: "fail" | "known-miss" | "not-run",
): Remark[] {
  return suites.flatMap((suite) => {
    const problems = status === "fail" ? problemsOf(suite) : [];
    const checks = suite.checks.filter((check) => check.status === status);
    const stories = Map.groupBy(
      checks,
      (check) => check.measured === null ? findingText(check) : check,
    );
    return [
      ...problems.map((text) => ({ suite, subject: "The suite", text })),
      ...[...stories.values()].map(([first, ...rest], k, all) => ({
        suite,
        subject: first.name +
          (rest.length > 0 ? ` and ${countOf(rest.length, "other check")}` : ""),
        text: findingText(withCauseOnce(first, all[k - 1]?.[0])),
      })),
    ];
  });
}

/** The command that repeats a validation. */
export function commandText(results: Results): string {
  const { suites, unselected, options, solver, shard, provenance: { project } } = results;
  const names = suites.map(({ name }) => name).filter((name) => name !== "against-baseline");
  return [
    project
      ? `clapotis validate ${
        project.paths.map((path) => `./${path}`).join(" ").replace("./.", ".")
      }`
      : "deno task validate",
    ...(unselected.length > 0 ? names : []),
    suites.some((suite) => suite.solver) && "--allow-commands",
    options.full && "--full",
    options.data && "--data DIR",
    solver !== undefined && "--results DIR",
    shard && `--shard ${shard.index}/${shard.count}`,
  ].filter(Boolean).join(" ");
}
