import type { Files, Frame, Progress, Start } from "../messages.ts";
import type { TankClient } from "./tank_client.ts";

/** The worker is kept this many frames ahead of the one on show. */
const FRAMES_AHEAD: number = 3;
const FRAMES_PER_SECOND: number = 60;

/** Plain data part of the way to its next state. A list that was laid anew does not move. */
function between<T>(from: T, { to, share }: { to: T; share: number }): T {
  if (typeof from === "number") return from + share * (to as number - from) as T;
  if (typeof from !== "object" || from === null) return from;
  if (Array.isArray(from)) {
    const next = to as unknown[];
    return from.length === next.length
      ? from.map((own, k) => between(own, { to: next[k], share })) as T
      : from;
  }
  const entries = Object.entries(from).map((
    [key, own],
  ) => [key, between(own, { to: to[key as keyof T], share })]);
  return Object.fromEntries(entries);
}

/** A run as the page shows it: a clock that follows the worker, at a pace. */
export class LiveRun {
  readonly client: TankClient;
  readonly start: Start;
  /** What it was started from. */
  readonly files: Files;
  /** For each step so far, its time and then each channel's value. */
  readonly rows: number[][] = [];
  warnings: string[] = [];
  state: "running" | "paused" | "stopped" | "finished" | "broken" = "running";
  /** Why it broke down. */
  breakdown?: string;
  /** Wave periods in a second, at most. */
  pace: number = 1;
  /** The time on show, s. */
  clock: number = 0;
  readonly #frames: Frame[] = [];
  #end?: Progress["end"];
  #isAsking: boolean = false;

  constructor(client: TankClient, { start, files }: { start: Start; files: Files }) {
    this.client = client;
    this.start = start;
    this.files = files;
    this.#take(start);
  }

  get isOver(): boolean {
    return this.state !== "running" && this.state !== "paused";
  }

  /** The tank at the clock's time. */
  frame(): Frame {
    const [from, to = from] = this.#frames, time = this.clock;
    const share = (time - from.time) / (to.time - from.time) || 0;
    return { ...between(from, { to, share }), time };
  }

  /** Moves the clock on, for `seconds` of the visitor's time. */
  tick(seconds: number): void {
    if (this.state !== "running") return;
    const frames = this.#frames, latest = frames.at(-1)!.time;
    const step = this.pace === Infinity ? Infinity : seconds * this.pace * this.start.plan.period;
    this.clock = Math.min(latest, this.clock + step);
    while (frames[1]?.time <= this.clock) frames.shift();
    if (!this.#end) return void this.#ask();
    if (this.clock < latest) return;
    this.breakdown = this.#end.breakdown;
    this.state = this.breakdown === undefined ? "finished" : "broken";
  }

  #take({ frame, rows, warnings, end }: Progress): void {
    if (frame.time !== this.#frames.at(-1)?.time) this.#frames.push(frame);
    for (const row of rows) this.rows.push(row);
    this.warnings = warnings;
    this.#end = end;
  }

  async #ask(): Promise<void> {
    if (this.#isAsking || this.#frames.length > FRAMES_AHEAD) return;
    const stride = this.pace * this.start.plan.period / FRAMES_PER_SECOND;
    this.#isAsking = true;
    try {
      this.#take(await this.client.ask("advance", this.#frames.at(-1)!.time + stride));
    } catch (error) {
      this.#end = { breakdown: (error as Error).message };
    }
    this.#isAsking = false;
    // Flat out, this keeps the run going while its tab is hidden and nothing is drawn.
    this.tick(0);
  }
}
