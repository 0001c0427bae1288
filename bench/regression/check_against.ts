/**
 * `deno task bench:check [WORKLOAD…]`: shows on this machine that --against catches a planted
 * slowdown of 20 % and raises no alarm in ten comparisons of identical code.
 * It works on copies of HEAD.
 */
import { InputError } from "../../analysis/input_error.ts";
import {
  compareCopies,
  type ComparisonOptions,
  DEFAULT_THRESHOLD,
  SET_UP,
  WORKLOADS,
} from "./compare_copies.ts";
import { exportRevision } from "./export_revision.ts";
import { selectNamed } from "../select_named.ts";
import { simulationFile } from "../timing/tank_process.ts";

const IDENTICAL_COMPARISONS: number = 10;

/** After each step and each reading, spins for a fifth of the CPU time that it took. */
const PLANTED: string = `
import planted from "node:process";
const plantedClock = () => { const { user, system } = planted.cpuUsage(); return user + system; };
let plantedDebt = 0;
for (const name of ["advance", "read"]) {
  const original = Simulation.prototype[name];
  Simulation.prototype[name] = function () {
    const began = plantedClock(), result = original.call(this), ended = plantedClock();
    plantedDebt += 0.2 * (ended - began);
    let now = ended;
    while (now - ended < plantedDebt) now = plantedClock();
    plantedDebt -= now - ended;
    return result;
  };
}
`;

/** Prints a comparison, and returns the names of what it calls slower. */
async function alarms(
  title: string,
  { roots, ...options }: ComparisonOptions & { roots: string[] },
): Promise<string[]> {
  const [before, after] = roots.map((root) => ({ root, label: root }));
  const slowdowns = await compareCopies([before, after], options);
  const cells = slowdowns.map(({ name, ratio, verdict }) =>
    `${name} ${ratio.toFixed(3)}${verdict === "no regression" ? "" : ` (${verdict})`}`
  );
  console.log(`${title}, ${slowdowns[0].rounds} rounds: ${cells.join(", ")}`);
  return slowdowns.filter(({ verdict }) => verdict === "slower").map(({ name }) => name);
}

async function check(signal: AbortSignal): Promise<boolean> {
  const workloads = selectNamed(WORKLOADS, Deno.args);
  const options = { workloads, threshold: DEFAULT_THRESHOLD, signal };
  using original = exportRevision("HEAD");
  using twin = exportRevision(original.commit);
  using slowed = exportRevision(original.commit);
  Deno.writeTextFileSync(simulationFile(slowed.root), PLANTED, { append: true });
  const caught = (await alarms("Planted 20 %", { roots: [original.root, slowed.root], ...options }))
    .filter((name) => name !== SET_UP).length;
  let falseAlarms = 0;
  for (let k = 1; k <= IDENTICAL_COMPARISONS; k++) {
    const roots = [original.root, twin.root];
    if ((await alarms(`Identical ${k}`, { roots, ...options })).length > 0) falseAlarms++;
  }
  console.log(`\nThe slowdown was caught in ${caught} of ${workloads.length} workloads.`);
  console.log(`${falseAlarms} of ${IDENTICAL_COMPARISONS} identical comparisons raised an alarm.`);
  return caught > 0 && falseAlarms === 0;
}

if (import.meta.main) {
  // Ctrl-C unwinds, so that the copies are removed.
  const stop = new AbortController();
  Deno.addSignalListener("SIGINT", () => stop.abort());
  try {
    Deno.exit(await check(stop.signal) ? 0 : 1);
  } catch (error) {
    if (stop.signal.aborted) Deno.exit(130);
    if (!(error instanceof InputError)) throw error;
    console.error(`error: ${error.message}`);
    Deno.exit(2);
  }
}
