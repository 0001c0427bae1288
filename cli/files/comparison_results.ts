/** Comparisons as the results of a validation, for JUnit and for `report`. */
import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Overlay } from "../../analysis/records/score_pair.ts";
import { thinSeries } from "../../reports/figures/thin_series.ts";
import { formatJson } from "../../reports/page/format_json.ts";
import { PLOTTED_COLUMNS } from "../../reports/records/analysis_page.ts";
import { comparisonPage, pairPlots } from "../../reports/records/comparison_page.ts";
import { comparisonSuite, type StoredComparison } from "../../reports/records/comparison_suite.ts";
import { renderJunit } from "../../reports/verification/junit.ts";
import { isFolder, readStored, withKeys } from "../../simulation/reading/read_stored.ts";
import { assembleResults } from "../../validation/results/assemble_results.ts";
import { readProvenance } from "../../validation/results/provenance.ts";
import { readResults } from "../../validation/results/read_results.ts";
import type { Results, SuiteResult } from "../../validation/results/results.ts";

const FILE: string = "comparison.json";
/** Of each series that is kept for a report. */
const KEPT_POINTS: number = 1000;

/** The suites alone, or after those of a validation. */
function resultsWith(added: SuiteResult[], validation?: Results): Results {
  const suites = [...validation?.suites ?? []], names = added.map(({ name }) => name);
  added.forEach((suite, k) => {
    for (let copy = 2; suites.some(({ name }) => name === names[k]); copy++) {
      names[k] = `${suite.name}-${copy}`;
    }
    suites.push({ ...suite, name: names[k] });
  });
  const { format: _, verdict: __, families = [], ...parts } = validation ?? {} as Partial<Results>;
  const results = assembleResults({
    provenance: readProvenance(),
    options: { full: false, data: false },
    unselected: [],
    timing: { started: new Date().toISOString(), seconds: 0 },
    ...parts,
    suites,
  });
  const about = "Each lays one table on another, by the command compare.";
  return { ...results, families: [...families, { title: "Comparisons", about, suites: names }] };
}

/** What `compare` writes in the folder `out`, by name. */
export async function comparisonFiles(
  comparison: StoredComparison & { records: string[] },
  { overlays, out }: { overlays: Overlay[]; out: string },
): Promise<Record<string, string>> {
  const figures = overlays.slice(0, PLOTTED_COLUMNS).map((overlay, j) => {
    const [plot] = pairPlots(comparison.columns[j], { overlay, comparison });
    return { ...plot, series: plot.series.map((series) => thinSeries(series, KEPT_POINTS)) };
  });
  const suite = comparisonSuite(comparison, basename(out));
  // A validation in the same folder keeps its own verdict.
  const junit = existsSync(join(out, "results.json")) ? "comparison-junit.xml" : "junit.xml";
  return {
    "comparison.html": await comparisonPage(comparison, { overlays, names: comparison.records }),
    [FILE]: `${formatJson({ ...comparison, figures })}\n`,
    ...comparison.tolerance !== null && { [junit]: renderJunit(resultsWith([suite])) },
  };
}

/** The results in these folders or files. Every comparison among them joins the last validation. */
export function readAllResults(paths: string[]): Results[] {
  const files = paths.map((path) => isFolder(path) ? join(path, FILE) : path);
  const isCompared = files.map((file) => basename(file) === FILE && existsSync(file));
  const all = paths.filter((path, k) => !isCompared[k] || existsSync(join(path, "results.json")))
    .map(readResults);
  const schema = withKeys(["shift", "window", "scored", "columns", "warnings"]);
  const suites = files.filter((_, k) => isCompared[k]).map((file) =>
    comparisonSuite(
      readStored<StoredComparison>(file, { name: FILE, format: 1, schema }),
      basename(dirname(file)),
    )
  );
  return suites.length === 0 ? all : [...all.slice(0, -1), resultsWith(suites, all.at(-1))];
}
