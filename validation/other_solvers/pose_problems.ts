import type { Plan } from "../../cases/planning/plan.ts";
import { depthAt } from "../../cases/tank_bed.ts";
import type { Surface } from "../../cases/records/run_record.ts";
import { solitaryWave } from "../../references/waves/solitary_wave.ts";
import { standingWave } from "../../references/standing/standing_wave.ts";
import type { PlannedSuite } from "../runner/plan_suite.ts";
import type { Problem } from "./solver.ts";

// Fine enough that cubic interpolation adds nothing to a solver's error.
const POINTS_PER_WAVELENGTH: number = 512;

function initialSurface({ settings: { tank, initial, physics }, wavelength }: Plan): Surface {
  const steps = initial ? Math.ceil(POINTS_PER_WAVELENGTH * tank.length / wavelength - 1e-9) : 1;
  const x = Array.from({ length: steps + 1 }, (_, i) => tank.length * i / steps);
  const zeros = (): number[] => x.map(() => 0);
  if (initial === undefined) return { time: 0, x, eta: zeros(), phi: zeros() };
  const { height } = initial, gravity = physics?.gravity;
  if (initial.type === "standing") {
    const wave = standingWave({ ...initial, depth: depthAt(tank, 0), gravity });
    return { time: 0, x, eta: x.map((at) => wave.elevation(at, 0)), phi: zeros() };
  }
  const wave = solitaryWave({ height, depth: depthAt(tank, initial.x), gravity });
  const ahead = x.map((at) => initial.direction === "left" ? initial.x - at : at - initial.x);
  const eta = ahead.map((at) => wave.elevation(at));
  return { time: 0, x, eta, phi: ahead.map((at) => wave.surfacePotential(at)) };
}

/** A problem, with the key and the plan of its run. */
export interface Posed {
  key: string;
  problem: Problem;
  plan: Plan;
}

/** The cases of a suite that any solver may be asked. */
export function poseProblems({ suite, runs }: PlannedSuite): Posed[] {
  const ids = new Set<string>();
  return runs.flatMap(({ key, label, ownScheme, plan }) => {
    if (ownScheme || plan === undefined) return [];
    const name = label.toLowerCase().match(/[a-z0-9]+(?:\.\d+)?/g)?.join("-") ?? "case";
    // Labels may differ only in signs that a folder's name cannot hold.
    const id = `${suite.name}/${name}${ids.has(`${suite.name}/${name}`) ? `-${key}` : ""}`;
    ids.add(id);
    const { settings, period, wavelength, steps, timeStep } = plan;
    const { duration, snapshots = [] } = settings;
    const asked = "periods" in duration ? duration.periods * period : duration.seconds;
    // Ours stops at the nearest step; the time asked for is kept where the two agree to round-off.
    const finalTime = Math.abs(steps * timeStep - asked) < 1e-9 * asked ? asked : steps * timeStep;
    let initial: Surface | undefined;
    const problem: Problem = {
      id,
      case: settings,
      period,
      wavelength,
      finalTime,
      snapshotTimes: snapshots,
      get initial(): Surface {
        return initial ??= initialSurface(plan);
      },
    };
    return [{ key, problem, plan }];
  });
}
