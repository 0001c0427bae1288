/**
 * Another solver for the suites to judge: linear theory by cosine modes, for closed tanks with a
 * level bed. It passes small waves and fails steep ones. See docs/other-solvers.md.
 *
 *   deno task validate small-standing-wave standing-wave --export out/linear
 *   deno run --allow-read --allow-write examples/linear_solver.ts out/linear
 *   deno task validate --results out/linear
 */
import { existsSync, readdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Surface } from "../cases/records/run_record.ts";
import type { Problem, Solution, Solver } from "../validation/mod.ts";

const MODES_PER_WAVELENGTH: number = 32;
const SAMPLES_PER_PERIOD: number = 40;

/** The coefficient of cos kx, by the trapezoidal rule. */
function project(values: number[], { x, k }: { x: number[]; k: number }): number {
  const last = x.length - 1;
  const terms = values.map((value, i) => value * Math.cos(k * x[i]) * (i % last === 0 ? 0.5 : 1));
  return terms.reduce((sum, term) => sum + term) * (k === 0 ? 1 : 2) / last;
}

function solve(problem: Problem): Solution | undefined {
  const { tank, physics, waves, bodies = [], gauges = [] } = problem.case;
  if (waves || tank.bed?.length || bodies.length > 0) return undefined;
  const { initial, wavelength, period, finalTime, snapshotTimes } = problem;
  const [g, x] = [physics?.gravity ?? 9.81, initial.x];

  // Each mode obeys dη/dt = (ω²/g) φ and dφ/dt = −g η, with ω² = g k tanh kh.
  const count = Math.min(x.length, Math.ceil(MODES_PER_WAVELENGTH * tank.length / wavelength));
  const modes = Array.from({ length: count }, (_, n) => {
    const k = n * Math.PI / tank.length;
    const omega = Math.sqrt(g * k * Math.tanh(k * tank.depth));
    return { k, omega, eta: project(initial.eta, { x, k }), phi: project(initial.phi, { x, k }) };
  });
  const sum = (field: "eta" | "phi", { at, t }: { at: number; t: number }): number =>
    modes.reduce((total, { k, omega, eta, phi }) => {
      const [cos, sinc] = [Math.cos(omega * t), omega === 0 ? t : Math.sin(omega * t) / omega];
      const now = field === "eta"
        ? eta * cos + omega ** 2 / g * phi * sinc
        : phi * cos - g * eta * sinc;
      return total + now * Math.cos(k * at);
    }, 0);
  const surfaceAt = (t: number): Surface => {
    const [eta, phi] = (["eta", "phi"] as const).map((field) =>
      x.map((at) => sum(field, { at, t }))
    );
    return { time: t, x, eta, phi };
  };

  const steps = Math.ceil(SAMPLES_PER_PERIOD * finalTime / period);
  const time = Array.from({ length: steps + 1 }, (_, i) => finalTime * i / steps);
  return {
    time,
    gauges: gauges.map((at) => time.map((t) => sum("eta", { at, t }))),
    surface: surfaceAt(finalTime),
    snapshots: snapshotTimes.map(surfaceAt),
  };
}

/** For the library: `await validate({ suites: ["small-standing-wave"], solver: linearSolver })`. */
export const linearSolver: Solver = { name: "Linear modes", solve };

/** As a program in any language would do it: reads an exported case, and writes files beside it. */
function solveFolder(folder: string): boolean {
  const read = (name: string): string => Deno.readTextFileSync(join(folder, name));
  const write = (name: string, rows: (string | number)[][]): void =>
    Deno.writeTextFileSync(join(folder, name), rows.map((row) => `${row}\n`).join(""));
  const rows = read("initial.csv").trim().split("\n").slice(1).map((line) => line.split(","));
  const [x, eta, phi] = [0, 1, 2].map((column) => rows.map((row) => Number(row[column])));
  const solution = solve({
    ...JSON.parse(read("problem.json")),
    case: JSON.parse(read("case.json")),
    initial: { time: 0, x, eta, phi },
  });
  if (solution === undefined) return false;

  const { time, gauges, surface, snapshots } = solution as Required<Solution>;
  const points = ({ x, eta, phi }: Surface): number[][] => x.map((at, i) => [at, eta[i], phi[i]]);
  write("surface.csv", [["x", "eta", "phi"], ...points(surface)]);
  write("gauges.csv", [
    ["time", ...gauges.map((_, i) => `gauge_${i + 1}`)],
    ...time.map((t, i) => [t, ...gauges.map((gauge) => gauge[i])]),
  ]);
  write("snapshots.csv", [
    ["time", "x", "eta", "phi"],
    ...snapshots.flatMap((one) => points(one).map((point) => [one.time, ...point])),
  ]);
  return true;
}

if (import.meta.main) {
  const [root = ""] = Deno.args;
  if (!existsSync(root)) {
    console.error("Give the folder that validate --export wrote.");
    Deno.exit(2);
  }
  const paths = readdirSync(root, { recursive: true, encoding: "utf8" }).sort();
  for (const folder of paths.filter((path) => basename(path) === "problem.json").map(dirname)) {
    console.log(`${solveFolder(join(root, folder)) ? "solved " : "skipped"} ${folder}`);
  }
}
