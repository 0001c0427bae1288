import type { BenchSummary } from "../../validation/results/bench_summary.ts";
import type { FaultResults } from "../../validation/results/fault_results.ts";
import type { Results } from "../../validation/results/results.ts";
import { findChanges } from "./changes.ts";
import { byFamily } from "./families.ts";
import {
  caughtText,
  missCountText,
  ownerOf,
  quantity,
  releaseText,
  remarks,
  revisionText,
  statusText,
  tallyText,
  verdictWords,
} from "./wording.ts";

/** What a release's report is made of. */
export interface Release {
  results: Results;
  bench?: BenchSummary;
  faults?: FaultResults;
  /** Of an earlier release. */
  earlier?: Results;
}

/** Text that Markdown leaves as it is, on one line. */
function plain(text: string): string {
  return text.replace(/\s+/g, " ").replace(/[\\`*_[\]<>|&~#$@!]/g, "\\$&");
}

function table(heading: string, [columns, ...rows]: string[][]): string[] {
  if (rows.length === 0) return [];
  const lines = [columns, columns.map(() => "---"), ...rows]
    .map((cells) => `| ${cells.map(plain).join(" | ")} |`);
  return [`### ${heading}`, lines.join("\n")];
}

/** The verdict and all that did not pass, in Markdown, for a CI job's page or a release's notes. */
export function renderJobSummary(
  results: Results,
  { bench, faults, earlier }: Omit<Release, "results"> = {},
): string {
  const { headline, detail } = verdictWords(results);
  const { provenance, solver = ownerOf(provenance) } = results;
  const list = (heading: string, status: Parameters<typeof remarks>[1]): string[] =>
    table(heading, [
      ["Suite", "Check", "Finding"],
      ...remarks(results, status).map(({ suite, subject, text }) => [suite.name, subject, text]),
    ]);
  return [
    `## Verification of ${plain(solver)}: ${headline}`,
    plain(`${detail} ${missCountText(results)}`.trim()),
    ...faults ? [`Planted faults caught: ${caughtText(faults)}.`] : [],
    ...list("Failures", "fail"),
    ...list("Known misses", "known-miss"),
    ...table("Suites", [
      ["Family", "Suite", "Result", "Checks"],
      ...byFamily(results).flatMap((family) =>
        family.suites.map((
          { title, status, checks },
          i,
        ) => [i === 0 ? family.title : "", title, statusText(status), tallyText(checks)])
      ),
    ]),
    ...list("Not run", "not-run"),
    ...table("Benchmarks", [
      ["Benchmark", "Measured", "Target", "Result"],
      ...(bench?.targets ?? []).map((
        { name, measured, unit, target, status },
      ) => [name, quantity(measured, unit, 3), target, status.replace("-", " ")]),
    ]),
    ...(earlier === undefined
      ? []
      : table(`Changes since ${plain(revisionText(earlier.provenance))}`, [
        ["Change", "Suite", "Check", "Before", "Now"],
        ...findChanges(earlier, results).map((
          c,
        ) => [c.kind, c.suite, c.subject, c.before, c.after]),
      ])),
    plain(`${releaseText(provenance)}; ${provenance.runtime}; ${provenance.processor}.`),
  ].join("\n\n") + "\n";
}
