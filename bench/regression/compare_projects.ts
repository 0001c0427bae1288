/** The regression test for a user's solver: the same suites, timed in two copies of a project. */
import { join, relative } from "node:path";
import { InputError } from "../../analysis/input_error.ts";
import { total } from "../../numerics/sums.ts";
import type { Suite } from "../../validation/checks/suite.ts";
import { loadSuites } from "../../validation/projects/load_suites.ts";
import { projectAt } from "../../validation/projects/project.ts";
import { planValidation, type RunnerOptions, runValidation } from "../../validation/validate.ts";
import { DEFAULT_THRESHOLD } from "./compare_copies.ts";
import { playRounds, type Slowdown } from "./judge_slowdown.ts";

/** By suite that names a command in both copies: its time here over its time in `earlier`. */
export async function compareProjects(
  options: RunnerOptions,
  earlier: string,
): Promise<(Slowdown & { name: string })[]> {
  const { project, allowCommands, signal, full, data } = options;
  const paths = project!.paths.map((path) => join(earlier, relative(project!.root, path)));
  const before = await loadSuites(projectAt(earlier, paths));
  const isTimed = (suite?: Suite): boolean => Boolean(suite?.solver && "command" in suite.solver);
  const pairs = planValidation(options)
    .map(({ suite }) => [before.find(({ name }) => name === suite.name)!, suite])
    .filter((pair) => pair.every(isTimed));
  if (pairs.length === 0) {
    throw new InputError(
      `--against times commands, but no suite names one here and in ${earlier}.`,
    );
  }
  const secondsOf = async (suite: Suite): Promise<number> => {
    const run = { catalogue: [suite], jobs: 0, allowCommands, signal, full, data };
    const [{ runs }] = (await runValidation(run)).suites;
    const cases = runs.filter(({ kind }) => kind === "case");
    const stopped = cases.find(({ status }) => status !== "completed");
    if (!stopped) return total(cases.map(({ timing }) => timing!.seconds));
    throw new InputError(
      `${suite.name} cannot be timed. ${stopped.message ?? "It stopped early."}`,
    );
  };
  const slowdowns = await playRounds(async (round) => {
    const ratios: number[] = [];
    for (const pair of pairs) {
      // The copies take turns at going first, so that a drift of the machine favours neither.
      const seconds = [0, 0];
      for (const side of [round % 2, 1 - round % 2]) seconds[side] = await secondsOf(pair[side]);
      ratios.push(seconds[1] / seconds[0]);
    }
    return ratios;
  }, DEFAULT_THRESHOLD);
  return slowdowns.map((slowdown, k) => ({ ...slowdown, name: pairs[k][1].name }));
}
