import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Case } from "../../cases/case.ts";
import { CaseError } from "../../cases/case_problem.ts";
import { planFacts, planFigures } from "../../reports/preview/plan_facts.ts";
import { renderPreviewPage, renderRefusedPage } from "../../reports/preview/preview_page.ts";
import { planLines } from "../../reports/run/case_parts.ts";
import { sketchCase } from "../../simulation/planning/sketch_case.ts";
import { TankRun } from "../../simulation/running/tank_run.ts";
import { OutputFolder } from "../files/output.ts";
import { parseArguments } from "../terminal/arguments.ts";
import { readCaseArgument, readOutArgument } from "../terminal/case_arguments.ts";
import { printable, printSummary } from "../terminal/print_summary.ts";

export const help: string = `Usage: clapotis preview CASE.json [--out DIR]

Checks a case without running it, and gives its warnings, grids and expected time. Draws the tank,
its bodies and its instruments to scale in preview.html. A case that is refused is drawn too, as far
as it can be.

  --out DIR  folder for preview.html (out/preview)

Exit status: 0 ready to run, 2 bad input, 3 its first state cannot be computed.`;

const PAGE: string = "preview.html";

export async function run(args: string[]): Promise<number> {
  const { flags, positionals } = parseArguments(args, { out: "string" });
  const out = readOutArgument(flags.out ?? "out/preview"), path = join(out, PAGE);
  const write = (page: string): void => new OutputFolder(out, [PAGE]).write({ [PAGE]: page });
  let input: Case | undefined, warnings: string[], simulation: TankRun;
  try {
    ({ input, warnings } = await readCaseArgument(positionals));
    simulation = new TankRun(input);
  } catch (error) {
    const { draft = input, problems = [] } = error instanceof CaseError ? error.details : {};
    // An earlier page must not go on saying that the case is ready.
    if (draft === undefined && !existsSync(path)) throw error;
    const sketch = sketchCase(draft, problems);
    write(await renderRefusedPage((error as Error).message, sketch));
    if (sketch) console.log(`Drawn as far as it can be: ${path}`);
    throw error;
  }
  const { plan } = simulation;
  const shown = { facts: planFacts(simulation), warnings: [...warnings, ...plan.warnings] };
  const figures = planFigures(input, plan);
  write(await renderPreviewPage(simulation, { ...shown, figures }));
  printSummary({ ...shown, tables: figures.filter((figure) => figure.kind === "table") });
  for (const line of planLines(plan)) console.log("%s", printable(line));
  console.log(`Ready to run: ${path}`);
  return 0;
}
