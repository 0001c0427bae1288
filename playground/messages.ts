/** What the page and its worker tell each other. The worker answers each request once. */
import type { Scene } from "../cases/frame/reporting.ts";
import type { Plan } from "../cases/planning/plan.ts";
import type { ChannelHeading } from "../cases/records/channels.ts";

/** The name under which the page's case is read and downloaded. */
export const CASE_FILE: string = "case.json";

/** The files of a case, by name. */
export type Files = Map<string, Uint8Array>;

/** The tank at one instant. */
export interface Frame extends Omit<Scene, "settings"> {
  /** s */
  time: number;
}

/** What a run has done since its last answer. */
export interface Progress {
  frame: Frame;
  /** For each step, its time and then each channel's value. */
  rows: number[][];
  /** All so far. */
  warnings: string[];
  /** Once the run is over. A breakdown says why. */
  end?: { breakdown?: string };
}

/** A run at time zero. */
export interface Start extends Progress {
  plan: Plan;
  channels: ChannelHeading[];
  /** The files that were read, the case first. */
  read: string[];
}

/** What a worker can be asked to do. */
export interface Tank {
  /** Reads and checks CASE_FILE, and builds its tank. */
  start(files: Files): Start;
  /** Steps toward a time (s), but answers sooner if that takes long. */
  advance(until: number): Progress;
  /** The CSV files so far, by name. */
  tables(): Record<string, Blob>;
}

export interface Request {
  method: keyof Tank;
  argument?: unknown;
}

export type Answer = { result: unknown } | { error: string };

/** What the page is given. */
export interface PageData {
  /** The worker's script. */
  worker: string;
  /** The cases, the opening one first. */
  examples: { name: string; text: string }[];
  /** The tables that they name. */
  tables: Record<string, string>;
}
