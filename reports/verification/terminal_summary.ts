import type { Results, SuiteResult } from "../../validation/results/results.ts";
import { formatSeconds } from "../../analysis/format_number.ts";
import { byFamily } from "./families.ts";
import { missCountText, remarks, statusText, tallyText, verdictWords } from "./wording.ts";

function suiteLine(suite: SuiteResult, nameWidth: number): string {
  const [status, name] = [statusText(suite.status).padEnd(16), suite.name.padEnd(nameWidth)];
  return `${status}  ${name}  ${tallyText(suite.checks)}`.trimEnd();
}

/** The suites, then whatever did not pass, and last the verdict, where the eye lands. */
export function terminalSummary(results: Results): string {
  const nameWidth = Math.max(...results.suites.map(({ name }) => name.length));
  const headings = {
    "not-run": "Not run",
    "known-miss": "Known misses",
    "fail": "Failures",
  };
  const lists = (["not-run", "known-miss", "fail"] as const).map((status) => {
    const lines = remarks(results, status).map(({ suite, subject, text }) =>
      `  ${suite.name}: ${subject}\n    ${text.replaceAll("\n", "\n    ")}`
    );
    return lines.length > 0 && [`${headings[status]}:`, ...lines].join("\n");
  });
  const { headline, detail } = verdictWords(results);
  const subject = results.solver === undefined ? "" : ` (${results.solver})`;
  return [
    ...byFamily(results).map(({ title, suites }) =>
      [`${title}:`, ...suites.map((suite) => suiteLine(suite, nameWidth))].join("\n")
    ),
    ...lists,
    missCountText(results),
    `${headline}${subject}. ${detail} Time: ${formatSeconds(results.timing.seconds)}.`,
  ].filter(Boolean).join("\n\n");
}
