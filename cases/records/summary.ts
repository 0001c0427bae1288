import type { Breakdown } from "../../solver/errors.ts";
import type { Case } from "../case.ts";
import type { Extremes } from "./extremes.ts";
import type { FinalHarmonics } from "./final_harmonics.ts";
import type { Cost, Findings } from "./run_record.ts";
import type { SeaSummary } from "./sea_summary.ts";

/** The format of summary.json. */
export const SUMMARY_FORMAT: number = 1;

/** What a gauge saw; lengths in m. */
export interface GaugeSummary {
  name: string;
  x: number;
  /** When the full waves reached it, s. */
  arrival: number;
  /** Four standard deviations from then on; null if less than a period followed. */
  hm0: number | null;
  minimum: number;
  maximum: number;
}

/** What a summary has beside a record's findings, or in place of them. Features add to it. */
export interface SummaryFigures {
  volumeDrift: number;
  energyDrift: number | null;
}

/** The content of summary.json. */
export interface RunSummary extends Omit<Findings, keyof SummaryFigures>, SummaryFigures {
  format: number;
  /** Of Clapotis. */
  version: string;
  status: "completed" | "breakdown";
  breakdown?: Breakdown;
  /** Of the last good step, s. */
  time: number;
  timeStep: number;
  period: number;
  wavelength: number;
  warnings: string[];
  /** By channel; missing from an earlier release's summary. */
  extremes?: Record<string, Extremes>;
  gauges: GaugeSummary[];
  /** Null unless the waves are regular or standing. */
  harmonics: FinalHarmonics | null;
  /** Null unless the waves are random or recorded; missing from an earlier release's summary. */
  sea?: SeaSummary | null;
  cost: Cost;
  /** With every default filled in. */
  case: Case;
}
