import type { FinalHarmonics } from "./final_harmonics.ts";
import type { Statistics } from "./signal_statistics.ts";

/** A run reduced to the few figures that a sweep or a convergence study compares. Features add to it. */
export interface Measurement {
  /** Why the run stopped early, if it did. It then has no figures. */
  failure?: string;
  harmonics: FinalHarmonics | null;
  /** By channel name; only where there are no harmonics, or a feature asks for them. */
  statistics?: Record<string, Statistics>;
  warnings: string[];
  /** Wall time, s. */
  seconds: number;
}

/** One run's result. */
export interface SweepRun extends Measurement {
  /** Its place among all the runs, from 0. */
  index: number;
  label: string;
  /** s */
  period: number;
  /** m */
  height: number;
  /** m */
  wavelength: number;
  /** Of a random sea. */
  seed?: number;
  /** Of the number that is varied, if one is. */
  value?: number;
}
