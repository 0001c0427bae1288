import { join } from "node:path";
import { InputError } from "../../analysis/input_error.ts";
import {
  type ConvergenceStudy,
  convergingQuantities,
  FORMAL_ORDER,
  type GridRun,
  refinedCases,
} from "../../simulation/studies/convergence_study.ts";
import { gatherWarnings, planVariants } from "../../simulation/studies/plan_variants.ts";
import PACKAGE from "../../package.json" with { type: "json" };
import { convergenceTable, convergenceVerdict } from "../../reports/studies/convergence_table.ts";
import { parseArguments } from "../terminal/arguments.ts";
import {
  parseJobs,
  parseList,
  readOutArgument,
  readStudiedCase,
  warn,
} from "../terminal/case_arguments.ts";
import { measureVariants } from "../studies/measure_variants.ts";
import { OutputFolder } from "../files/output.ts";
import { printSummary } from "../terminal/print_summary.ts";
import { formatJson } from "../../reports/page/format_json.ts";

export const help: string = `Usage: clapotis converge CASE.json [OPTIONS]

Runs a case on three or more grids, and gives the observed order, the extrapolated value and the
grid convergence index of each harmonic of its gauges, loads and probes.

  --refinements LIST  factors that divide the case's cell sizes and time step (1,1.5,2)
  --out DIR           also write convergence.json and convergence.html there
  --json              print JSON instead of the table
  --jobs N            number of workers (one for each processor)

Exit status: 0 done, 2 bad input, 3 a run broke down.`;

const [JSON_FILE, PAGE_FILE]: string[] = ["convergence.json", "convergence.html"];

function parseRefinements(text: string): number[] {
  const refinements = parseList("--refinements", text);
  if (refinements.length >= 3) return refinements;
  throw new InputError(
    `--refinements needs three or more different factors, such as 1,1.5,2, but is "${text}".`,
  );
}

export async function run(args: string[]): Promise<number> {
  const { flags, positionals } = parseArguments(args, {
    refinements: "string",
    out: "string",
    json: "boolean",
    jobs: "string",
  });
  const { input, warnings } = await readStudiedCase(positionals);
  const jobs = parseJobs(flags.jobs);
  const refinements = parseRefinements(flags.refinements ?? "1,1.5,2");
  const variants = planVariants(refinedCases(input, refinements));
  const folder = flags.out === undefined
    ? undefined
    : new OutputFolder(readOutArgument(flags.out), [JSON_FILE, PAGE_FILE]);
  const known = gatherWarnings(variants.map(({ label, plan }) => ({ label, ...plan })));
  warn([...warnings, ...known]);

  const runs: (GridRun & { label: string })[] = [];
  await measureVariants(variants, {
    command: "converge",
    jobs,
    onMeasured: ({ label, refinement, plan: { steps, unknowns } }, measurement) =>
      runs.push({ label, refinement, steps, unknowns, measurement }),
  });
  runs.sort((a, b) => a.refinement - b.refinement);
  const found = gatherWarnings(runs.map(({ label, measurement }) => ({ label, ...measurement })));
  const study: ConvergenceStudy = {
    format: 1,
    version: PACKAGE.version,
    formalOrder: FORMAL_ORDER,
    grids: runs.map(({ refinement, steps, unknowns, measurement: { seconds, failure } }) => (
      { refinement, steps, unknowns, seconds, failure }
    )),
    quantities: convergingQuantities(input, runs),
    warnings: [...warnings, ...found],
    case: input,
  };

  const json = formatJson(study);
  if (flags.json) console.log(json);
  else if (study.quantities.length > 0) {
    const facts: [string, string][] = [[
      "Refinements",
      runs.map((run) => run.refinement).join(", "),
    ]];
    printSummary({ facts, tables: [convergenceTable(study.quantities)], warnings: [] });
    console.log(`\n${convergenceVerdict(study).replaceAll(". ", ".\n")}`);
  }
  warn(found.filter((warning) => !known.includes(warning)));
  if (folder) {
    const { renderConvergencePage } = await import("../../reports/studies/convergence_page.ts");
    folder.write({ [JSON_FILE]: `${json}\n`, [PAGE_FILE]: await renderConvergencePage(study) });
    console.error(`Report: ${join(folder.path, PAGE_FILE)}`);
  }
  const failed = runs.filter(({ measurement }) => measurement.failure);
  for (const { label, measurement } of failed) {
    console.error(`error: At ${label}: ${measurement.failure}`);
  }
  if (failed.length > 0) return 3;
  if (study.quantities.length > 0) return 0;
  throw new InputError("Fewer than three grids have harmonics. Choose larger --refinements.");
}
