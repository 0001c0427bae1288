/** Several results in a few characters. */
import { countOf, formatNumber } from "../../analysis/format_number.ts";
import {
  KIND_WORDS,
  measuredText,
  quantity,
  targetText,
} from "../../reports/verification/wording.ts";
import type { CheckResult } from "../../validation/results/results.ts";
import type { Entry } from "./select_results.ts";

function isCheck(entry: Entry): entry is CheckResult {
  return "status" in entry;
}

function distinct(texts: string[]): string {
  return [...new Set(texts)].join(", ");
}

/** The value, or the least and the greatest of several. */
export function rangeText(entries: Entry[]): string {
  const values = entries.flatMap(({ measured }) => measured ?? []), { unit } = entries[0];
  if (values.length === 0) return "not run";
  const digits = values.every((value) => Math.abs(value) < 0.01) ? 2 : 3;
  const low = Math.min(...values), high = Math.max(...values);
  const isOne = formatNumber(low, digits) === formatNumber(high, digits);
  return `${isOne ? "" : `${formatNumber(low, digits)} to `}${quantity(high, unit, digits)}`;
}

/** Under a limit, the largest value; with an expected value, the largest distance from it. */
export function errorText(entries: Entry[]): string {
  const errors = entries.flatMap((entry): { size: number; unit?: string }[] => {
    const { measured, unit } = entry, target = isCheck(entry) ? entry.target : undefined;
    if (measured === null) return [];
    if (target?.type === "relative") {
      return [{ size: 100 * Math.abs(measured / target.expected - 1), unit: "%" }];
    }
    return [{
      size: Math.abs(measured - (target?.type === "absolute" ? target.expected : 0)),
      unit,
    }];
  });
  if (errors.length === 0) return "not run";
  const { size, unit } = errors.reduce((a, b) => b.size > a.size ? b : a);
  return quantity(size, unit, size < 10 ? 2 : 3);
}

/** What is allowed of checks whose expected values differ. */
function toleranceText(check: CheckResult): string {
  const { target, unit } = check;
  if (target?.type === "relative") return `± ${formatNumber(100 * target.tolerance, 2)} %`;
  return target?.type === "absolute"
    ? `± ${quantity(target.tolerance, unit, 2)}`
    : targetText(check);
}

function checkCells(checks: CheckResult[]): [result: string, target: string] {
  const [first] = checks, { target: aim } = first, targets = checks.map(targetText);
  if (aim?.type === "at-most") {
    return [`${checks.length > 1 ? "up to " : ""}${errorText(checks)}`, distinct(targets)];
  }
  if (aim?.type !== "absolute" && aim?.type !== "relative") {
    return [rangeText(checks), distinct(targets)];
  }
  if (checks.length === 1) return [measuredText(first), targets[0]];
  const isShared = new Set(targets).size === 1 && aim.expected !== 0;
  const target = isShared ? targets[0] : distinct(checks.map(toleranceText));
  return [`off by up to ${errorText(checks)}`, target];
}

/** The result, the target and the kind of reference, for a row of a table. */
export function rowCells(entries: Entry[]): string[] {
  if (entries.length === 0) return ["only with `--full`", "", ""];
  const checks = entries.filter(isCheck);
  if (checks.length === 0) {
    const expected = entries.flatMap((entry) =>
      !isCheck(entry) && entry.expected !== undefined
        ? [{ ...entry, measured: entry.expected }]
        : []
    );
    return [rangeText(entries), "not judged", expected.length > 0 ? rangeText(expected) : ""];
  }
  const kinds = distinct(checks.map(({ kind }) => KIND_WORDS[kind]));
  const measured = checks.filter((check) => check.measured !== null);
  const count = (status: string): number =>
    checks.filter((check) => check.status === status).length;
  const failed = count("fail"), missed = count("known-miss");
  if (measured.length === 0) return [failed > 0 ? "**failed**" : "**not run**", "", kinds];
  const [result, target] = checkCells(measured);
  if (failed + missed === 0) return [result, target, kinds];
  const remark = checks.length === 1
    ? (failed > 0 ? "failed" : "known miss")
    : `${failed > 0 ? `${failed} failed` : countOf(missed, "known miss")} of ${checks.length}`;
  return [`**${result}: ${remark}**`, target, kinds];
}
