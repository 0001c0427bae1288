import type { PointFlow } from "../../solver/flow/point_flow.ts";
import type { Point } from "../../solver/geometry/polyline.ts";
import type { Part } from "../../solver/stepping/part.ts";
import type { Instruments } from "../../solver/tank/instruments.ts";
import type { WaveTank } from "../../solver/tank/wave_tank.ts";
import type { Lattice } from "../case.ts";
import type { Design, Settings } from "../planning/design.ts";
import type { Plan } from "../planning/plan.ts";
import type { RecordedChannel } from "../records/channel_history.ts";
import type { Pose, Pressures } from "../records/film.ts";
import type { FieldFrame } from "../records/lattice.ts";
import type { Findings, Readings, RunRecord, Surface } from "../records/run_record.ts";

/** What a run takes beside its case. Features add to it. */
export interface RunOptions {
  /** Whether the cost splits the time by routine. */
  profile?: boolean;
}

/** What a feature is started with. */
export interface RunRequest {
  design: Design;
  plan: Plan;
  options: RunOptions;
}

/** A tank between two steps. */
export interface LiveTank {
  tank: WaveTank;
  instruments: Instruments;
  gauges: (() => number)[];
  /** These prepare any place, in whichever model holds there. */
  gauge(x: number): () => number;
  probe(point: Point): () => PointFlow;
  /** Of the potential flow. */
  surface(): Surface;
  /** Another tank of the same case at time zero, for an analysis that would disturb this one. */
  twin(): WaveTank;
  /** The energy that a part has given so far, J/m. */
  workOf(part: string): number;
}

/** One feature in one tank. */
export interface FeatureRun {
  parts?: Part[];
  /** Plain data that `observe` gathers. It goes into checkpoints, but acts on nothing. */
  history?: object;
  /** Takes what release 0.2 kept by name, where its model was another, once the tank is restored. */
  upgrade?(kept: object, live: LiveTank): void;
  /** Called at time zero, and after every step. */
  observe?(live: LiveTank): void;
  /** Where its own model holds in place of the potential flow, it takes over the instruments. */
  gauge?(x: number): (() => number) | undefined;
  probe?(point: Point): (() => PointFlow) | undefined;
  surface?(potential: Surface): Surface;
  /** Adds to the readings of the tank, and of the features before it. */
  read?(readings: Readings<number>, live: LiveTank): void;
  /** So far. */
  findings?(live: LiveTank): Findings;
  pose?(time: number): Pose;
  pressures?(live: LiveTank): Partial<Pressures>;
}

/** An ended run's channels. */
export interface Recorded {
  plan: Plan;
  channel(name: string): RecordedChannel;
}

/** How frames are written: one file grows by an entry for each, between its head and its foot. */
export interface FrameWriter extends Record<"file" | "head" | "foot", string> {
  format(frame: FieldFrame, settings: Settings): string;
  /** If each frame has a file of its own, which that entry names. Or else the frame is the entry. */
  apart?: { fileName(index: number): string; entry(file: string, time: number): string };
}

/** Frames of the flow, which the command writes to a folder of their own, and the library keeps. */
export interface FrameSeries {
  folder: string;
  /** Undefined if the case asks for none. */
  schedule(plan: Plan): { lattice: Lattice; steps: number[]; writer: FrameWriter } | undefined;
  /** What takes the frames of a run in the library, and puts them in its `record`. */
  keeper(record: Partial<RunRecord>, run: Omit<RunRequest, "design">): (frame: FieldFrame) => void;
}
