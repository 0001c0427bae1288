/**
 * A feature is one folder of features/, and this is all that the rest of the code knows of it. It
 * has the members that it needs. Where it adds to a type, such as `Readings` or `Findings`, it does
 * so with `declare module`, so that no file outside its folder has to name what it adds.
 */
import type { PartSite } from "../../solver/stepping/part.ts";
import type { AddedKeys, Case, Physics } from "../case.ts";
import type { Path, Place, Problem, Subject } from "../case_problem.ts";
import type { Design, Draft, Forcing, Settings, Shaped } from "../planning/design.ts";
import type { Plan } from "../planning/plan.ts";
import type { Channel } from "../records/channels.ts";
import type { FittedChannel } from "../records/doubtful_harmonics.ts";
import type { Findings } from "../records/run_record.ts";
import type { RunSummary } from "../records/summary.ts";
import type { FeatureRun, FrameSeries, Recorded, RunRequest } from "./feature_run.ts";
import type { Reporting } from "./reporting.ts";
import type { Studying } from "./studying.ts";

/** Reading a case. These are asked of every feature. */
interface Reading {
  name: string;
  keys?: AddedKeys;
  /** The rules that tie one of its values to another. Combinations are refused in features/needs.ts. */
  rules?(subject: Subject): Iterable<Problem>;
  /** Where a case, not yet checked, may hold signals of its own. */
  signals?(input: unknown): Path[];
  /** Its instruments. They are kept inside the tank and out of the bodies, and their water is read. */
  places?(subject: Subject): Place[];
  /** The defaults of its keys in `physics`. */
  physics?(input: Case): Physics;
  /** Its keys at the top of a case whose defaults may change with the release. A resumed run keeps them. */
  chosen?: (keyof Case)[];
  /** What is allowed, but may not give what the user expects. */
  warnings?(design: Design): string[];
  /** Whether a case has it; every case by default. All that follows is asked only if it does. */
  isIn?(input: Case): boolean;
}

/** The stages of a design, in their order. */
interface Planning {
  force?(design: Forcing): void;
  shape?(design: Shaped): void;
  arrange?(design: Draft): void;
  /** What cannot be run, once all the features are arranged. */
  limits?(design: Draft, earlier: Problem[]): Problem[];
  /** The same, once the steps are counted. */
  sizeLimits?(design: Design): Problem[];
  /** What it adds to the time that a run takes, s. */
  seconds?(plan: Plan): number;
}

/** Running, and the files that a run writes. */
interface Running {
  /** Called whenever the tank is laid. */
  start?(site: PartSite, run: RunRequest): FeatureRun;
  /** It may also change the `earlier` ones, of the tank and of the features before it. */
  channels?(input: Case, earlier: Channel[]): Channel[];
  /** Adds the findings that need a whole run's channels. */
  conclude?(findings: Findings, run: Recorded): void;
  /** The share by which a figure that it derives from these harmonics changes in a period. */
  change?(channels: FittedChannel[], plan: Plan): number;
  /** What its findings must be read with. */
  remarks?(findings: Findings, run: { settings: Settings; isOver: boolean }): string[];
  /** Makes the changes by which a summary differs from a record. */
  summarise?(summary: RunSummary, run: Recorded): void;
  /** The CSV files of its channels, by stem. An earlier run's are removed if this one has none. */
  tables?: string[];
  /** Those that are written at the end, and not from channels. One with no rows is not written. */
  finalTables?: Record<string, (findings: Findings) => { name: string; values: number[] }[]>;
  frames?: FrameSeries;
}

export interface Feature extends Reading, Planning, Running, Reporting, Studying {}
