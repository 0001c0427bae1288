/** The interface by which any solver is judged on our suites. */
import type { Case } from "../../cases/case.ts";
import type { RunRecord, Surface } from "../../cases/records/run_record.ts";
import type { Motion } from "../../features/motion/dynamics/mechanics.ts";

/** One case, as another solver gets it. */
export interface Problem {
  /** "suite/run", which is also its folder in an export. */
  id: string;
  /** Every default is filled in. `numerics` is ours and may be ignored. */
  case: Case;
  /** The surface and its potential at time zero, from wall to wall in equal steps. */
  initial: Surface;
  /** s */
  period: number;
  /** m */
  wavelength: number;
  /** When the run ends, s. */
  finalTime: number;
  /** When the whole surface is wanted, s. */
  snapshotTimes: number[];
}

/** Whatever a solver can give. Series share `time`, from zero to the final time in any steps. */
export interface Solution extends
  Partial<
    Pick<
      RunRecord,
      | "time"
      | "gauges"
      | "loads"
      | "probes"
      | "shoreline"
      | "tank"
      | "surface"
      | "snapshots"
      | "volumeDrift"
      | "energyDrift"
      | "warnings"
      | "breakdown"
    >
  > {
  /** By body; undefined for a fixed one. */
  motions?: (
    | Partial<Pick<Motion<number[]>, "power" | "tensions">> & {
      position?: Partial<Motion<number[]>["position"]>;
    }
    | undefined
  )[];
  paddle?: Partial<RunRecord["paddle"]>;
  /** What the run cost, by the solver's own clock. */
  cpuSeconds?: number;
}

/** Another program. Checks that need what it leaves out are shown as not run. */
export interface Solver {
  name: string;
  /** Undefined for a problem that it does not take. If it throws, the suite fails. */
  solve(problem: Problem): Solution | undefined | Promise<Solution | undefined>;
}
