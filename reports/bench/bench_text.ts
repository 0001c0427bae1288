/** A bench in words: for the terminal, in Markdown, and the parts that its page shares. */
import type { BenchResults, BenchRow } from "../../bench/bench_results.ts";
import { countOf, formatNumber } from "../../analysis/format_number.ts";
import { revisionText } from "../verification/wording.ts";

/** How the times are taken. */
export const METHOD: string =
  "Times are CPU seconds of all threads of a fresh process, one process at a time.";

/** A row's value with its unit. */
export function measuredText({ measured, unit }: BenchRow): string {
  return measured === null ? "–" : `${formatNumber(measured, 3)} ${unit}`.trim();
}

/** The verdict and the count of targets, as two sentences. */
export function benchHeadline(
  { verdict, regressions, errors, targets }: BenchResults,
): [string, string] {
  const count = (status: BenchRow["status"]): number =>
    targets.filter((row) => row.status === status).length;
  const [met, missed, notRun] = [count("met"), count("missed"), count("not-run")];
  const compared = verdict === "regression"
    ? `${countOf(regressions.length, "regression")}.`
    : "No regression in what ran.";
  const tally = [
    met + missed > 0 && `${met} of ${countOf(met + missed, "target")} met.`,
    notRun > 0 && `${countOf(notRun, "benchmark")} not run.`,
  ];
  return [
    errors.length > 0 ? `${countOf(errors.length, "benchmark")} could not be measured.` : compared,
    tally.filter(Boolean).join(" "),
  ];
}

function plain(text: string): string {
  return text.replace(/\s+/g, " ").replace(/[\\|<>*_[\]]/g, "\\$&");
}

function circumstances({ command, date, machine, provenance }: BenchResults): string {
  return `\`${command}\` on ${date.slice(0, 10)}: Clapotis ${
    revisionText(provenance)
  }, ${provenance.runtime}, on ${plain(machine)}.`;
}

/** The table of figures with its command and hardware, in Markdown. */
export function benchMarkdown(results: BenchResults): string {
  const line = (cells: string[]): string => `| ${cells.join(" | ")} |`;
  // Notes stand under the table, once each, and the rows give their numbers.
  const notes = [...new Set(results.rows.flatMap(({ note }) => note || []))];
  const rows = results.rows.map((row) =>
    line([
      ...[row.name, measuredText(row), row.target, row.status?.replace("-", " ") ?? ""].map(plain),
      row.note ? `${notes.indexOf(row.note) + 1}` : "",
    ])
  );
  const table = [
    line(["Benchmark", "Measured", "Target", "Result", "Note"]),
    line(Array(5).fill("---")),
    ...rows,
  ];
  const list = [...results.errors, ...results.regressions, ...results.remarks].map((text) =>
    `- ${plain(text)}`
  );
  const paragraphs = [
    `${circumstances(results)} ${METHOD}`,
    benchHeadline(results).join(" ").trim(),
    list.join("\n"),
    table.join("\n"),
    notes.map((note, i) => `${i + 1}. ${plain(note)}`).join("\n"),
  ];
  return `${paragraphs.filter(Boolean).join("\n\n")}\n`;
}

/** The measured rows and the verdict, for a terminal. */
export function benchText(results: BenchResults): string {
  const rows = results.rows.filter(({ measured }) => measured !== null);
  const width = Math.max(0, ...rows.map(({ name }) => name.length));
  const lines = rows.map((row) => {
    const verdict = row.status
      ? `${row.target.padEnd(10)}${row.status}`
      : row.unit === "×"
      ? row.note
      : "";
    return `${row.name.padEnd(width)}${measuredText(row).padStart(11)}  ${verdict}`.trimEnd();
  });
  return [
    ...lines,
    "",
    ...results.errors.map((text) => `error: ${text}`),
    ...results.regressions.map((text) => `regression: ${text}`),
    ...results.remarks,
    benchHeadline(results).join(" ").trim(),
  ].join("\n");
}
