/** The short runs of the baseline, and the numbers taken from each. None of them is a time. */
import type { Case, Numerics } from "../../cases/case.ts";
import type { RunRecord } from "../../cases/records/run_record.ts";
import { rms } from "../../numerics/sums.ts";
import { steadyWave } from "../../references/waves/steady_wave.ts";
import { standingCase, surfaceError } from "./standing_case.ts";
import { irregularBarCase, mildSeaCase, regularBarCase, structureCases } from "./workloads.ts";

/** How a number is compared with its baseline. */
export type QuantityKind = "steps" | "work" | "iterations" | "error" | "result";

/** A number that a run gives. */
export interface Quantity {
  name: string;
  kind: QuantityKind;
  unit: string;
  of(record: RunRecord): number;
}

/** A case, and what is followed in it. */
export interface BaselineRun {
  name: string;
  input: Case;
  quantities: Quantity[];
}

const WORK: Quantity[] = [
  { name: "evaluations", kind: "steps", unit: "", of: ({ cost }) => cost!.evaluations },
  { name: "unknowns", kind: "work", unit: "", of: ({ cost }) => cost!.unknowns },
  { name: "multiply-adds", kind: "work", unit: "", of: ({ cost }) => cost!.multiplyAdds },
];

function error(name: string, of: Quantity["of"]): Quantity {
  return { name, kind: "error", unit: "", of };
}

const STANDING_ERROR: Quantity = error("L2 error", ({ surface }) => surfaceError(surface));
const ENERGY_DRIFT: Quantity = error("energy drift", (run) => Math.abs(run.energyDrift ?? NaN));

const FORCES: Quantity[] = (["fx", "fz"] as const).map((key) => (
  { name: `r.m.s. ${key}`, kind: "result", unit: "N/m", of: ({ loads }) => rms(loads[0][key]) }
));

const FIRST_GAUGE: Quantity = {
  name: "r.m.s. elevation",
  kind: "result",
  unit: "m",
  of: ({ gauges }) => rms(gauges[0]),
};

/** It ends a quarter period past rest, where the error also shows the phase. */
function standing(name: string, numerics: Numerics): BaselineRun {
  const input = standingCase({ periods: 5.25, numerics });
  return { name, input, quantities: [...WORK, STANDING_ERROR, ENERGY_DRIFT] };
}

/** A closed tank needs no time to settle, and its energy gives an error for any geometry. */
function sloshing(
  name: string,
  { bed, bodies }: Pick<Case, "bodies"> & Pick<Case["tank"], "bed">,
): BaselineRun {
  const input: Case = {
    tank: { length: 3, depth: 0.5, ...bed && { bed } },
    initial: { type: "standing", wavelength: 1.5, height: 0.02 },
    ...bodies && { bodies },
    duration: { periods: 1.25 },
  };
  return { name, input, quantities: [...WORK, ENERGY_DRIFT, ...bodies ? FORCES : []] };
}

const PROGRESSIVE: Record<"wavelength" | "height" | "depth", number> = {
  wavelength: 2,
  height: 0.06,
  depth: 0.6,
};

/** Between the zones, against the stream-function wave. */
function progressiveError({ surface: { time, x, eta } }: RunRecord): number {
  const exact = steadyWave({ ...PROGRESSIVE, zeroMean: "transport" });
  const misses = x.flatMap((at, i) => at > 4 && at < 6 ? [eta[i] - exact.elevation(at, time)] : []);
  return rms(misses) / PROGRESSIVE.height;
}

/** Each preset, each linear solver, the zones, a bed and both kinds of body. */
export const BASELINE_RUNS: readonly BaselineRun[] = [
  ...(["paper", "fast", "default", "accurate"] as const).map((preset) =>
    standing(preset, { preset })
  ),
  standing("plain solver", { preset: "fast", solver: "direct-plain" }),
  {
    name: "GMRES",
    input: standingCase({
      periods: 1.25,
      numerics: { preset: "paper", solver: "gmres", pointsPerWavelength: 30 },
    }),
    quantities: [
      ...WORK.map((quantity): Quantity =>
        quantity.name === "multiply-adds" ? { ...quantity, kind: "iterations" } : quantity
      ),
      { name: "iterations", kind: "iterations", unit: "", of: ({ cost }) => cost!.iterations },
      STANDING_ERROR,
    ],
  },
  {
    name: "zones",
    input: {
      tank: { length: 10, depth: PROGRESSIVE.depth },
      waves: { type: "regular", wavelength: PROGRESSIVE.wavelength, height: PROGRESSIVE.height },
      duration: { periods: 20 },
    },
    quantities: [...WORK, error("L2 error", progressiveError)],
  },
  sloshing("bed", { bed: [[0.8, 0.5], [1.6, 0.25], [2, 0.25], [2.6, 0.5]] }),
  { name: "sea", input: mildSeaCase(12), quantities: [...WORK, FIRST_GAUGE] },
  { name: "bar", input: regularBarCase(8), quantities: [...WORK, FIRST_GAUGE] },
  { name: "sea over a bar", input: irregularBarCase(16), quantities: [...WORK, FIRST_GAUGE] },
  sloshing("cylinder", { bodies: [{ type: "circle", x: 1.3, z: -0.102, diameter: 0.102 }] }),
  sloshing("barge", { bodies: [{ type: "rectangle", x: 1.3, length: 0.3, draft: 0.1 }] }),
  ...structureCases(7).map(({ name, input }) => ({
    name,
    input,
    quantities: [...WORK, ...FORCES],
  })),
];
