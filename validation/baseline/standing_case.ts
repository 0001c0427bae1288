/** The paper's standing wave (section 4.1), its error norm, and the runs of its study. */
import type { Case, Numerics } from "../../cases/case.ts";
import type { Surface } from "../../cases/records/run_record.ts";
import { rms } from "../../numerics/sums.ts";
import { type StandingWave, standingWave } from "../../references/standing/standing_wave.ts";
import type { CaseRun, RunRequests } from "../checks/suite.ts";

/** A standing wave in a tank one wavelength long, m. */
export interface WaveSize {
  wavelength: number;
  height: number;
  depth: number;
}

/** A grid of the paper's study. The CFL number is points per wavelength over steps per period. */
export interface Grid {
  points: number;
  cfl: number;
  filter?: { points: number; order: number };
}

/** A run of the study, with its grid. */
export interface StudyRun extends Grid {
  run: CaseRun;
}

/** H/λ = 0.10 at h = λ. */
export const PAPER_WAVE: WaveSize = { wavelength: 64, height: 6.4, depth: 64 };
export const STANDING_SOURCE: string = "Tsai and Jeng (1994), computed in references/";
/** The paper's four instants, in periods. The last ends the run. */
export const STUDY_PERIODS: number[] = [1, 10, 50, 100];
export const ERROR_LABEL: string = "L2 error of η over H";

/** The exact wave of the paper's case. */
export function exactWave(): StandingWave {
  return standingWave(PAPER_WAVE);
}

/** A closed tank with the wave at rest: by default the paper's, and one wavelength long. */
export function standingCase(
  { size = PAPER_WAVE, wavelengths = 1, periods, numerics }: {
    size?: WaveSize;
    wavelengths?: number;
    periods: number;
    numerics?: Numerics;
  },
): Case {
  const { wavelength, height, depth } = size;
  return {
    tank: { length: wavelengths * wavelength, depth },
    initial: { type: "standing", wavelength, height },
    duration: { periods },
    ...numerics && { numerics },
  };
}

/** The published scheme on a grid. */
export function paperNumerics({ points, cfl, filter }: Grid): Numerics {
  const grid = { pointsPerWavelength: points, stepsPerPeriod: points / cfl };
  return { preset: "paper", ...grid, ...filter && { filter } };
}

/** The paper's L2(η): the root mean square over the markers of the error, over H. */
export function surfaceError(
  { time, x, eta }: Surface,
  wave: Pick<StandingWave, "elevation" | "crest" | "trough"> = exactWave(),
): number {
  return rms(x.map((at, i) => eta[i] - wave.elevation(at, time))) / (wave.crest - wave.trough);
}

/** A hundred periods on a grid. Suites that ask for the same grid share the run. */
export function requestStudy({ simulate }: RunRequests, grid: Grid): StudyRun {
  const { points, cfl, filter } = grid;
  const suffix = filter ? `, SG(${filter.points},${filter.order})` : "";
  const run = simulate(`${points} points, CFL ${cfl}${suffix}`, {
    ...standingCase({ periods: STUDY_PERIODS.at(-1)! }),
    gauges: [PAPER_WAVE.wavelength / 2],
    snapshots: STUDY_PERIODS.slice(0, -1).map((periods) => periods * exactWave().period),
    numerics: paperNumerics(grid),
    ownScheme: true,
  });
  return { ...grid, run };
}

/** Whether a run of the study reached its end. */
export function lasted({ run }: StudyRun): boolean {
  return run.attempt.status === "completed";
}

/** The error at the step nearest one of `STUDY_PERIODS`; NaN if the run had broken down. */
export function studyError(study: StudyRun, periods: number): number {
  const { snapshots, surface } = study.run.attempt;
  const reached = [...snapshots, ...lasted(study) ? [surface] : []][STUDY_PERIODS.indexOf(periods)];
  return reached ? surfaceError(reached) : NaN;
}
