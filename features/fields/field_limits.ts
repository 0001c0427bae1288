/** What a lattice must meet, before anything is run or written. */
import { formatBytes, formatCount } from "../../analysis/format_number.ts";
import { type Problem, problemsError } from "../../cases/case_problem.ts";
import type { Design } from "../../cases/planning/design.ts";
import { BYTES_PER_POINT, latticeProblems } from "../../cases/records/lattice.ts";
import { frameCount, type Schedule } from "./frame_steps.ts";

/** Sizes past which fields are refused. */
export const FIELD_LIMITS: Readonly<Record<"frames" | "bytes", number>> = {
  frames: 100_000,
  bytes: 20e9,
};

const MOST_KEPT_BYTES: number = 1e9;

/** Of all the frames on disk. */
export function fieldBytes(schedule: Schedule): number {
  const { fields } = schedule.settings;
  return fields ? frameCount(schedule) * fields.x[2] * fields.z[2] * BYTES_PER_POINT : 0;
}

/** What is wrong with a case's `fields`. */
export function fieldProblems(schedule: Design): Problem[] {
  const { settings: { fields, tank }, duration } = schedule;
  if (!fields) return [];
  const problems = latticeProblems(fields, tank.length), { start = 0 } = fields;
  const frames = frameCount(schedule), bytes = fieldBytes(schedule);
  if (frames === 0) {
    const text = `is ${start} s, after the run ends at ${duration.toPrecision(6)} s. ` +
      "Lower it or run for longer.";
    problems.push({ path: ["fields", "start"], text });
  }
  if (problems.length === 0 && (frames > FIELD_LIMITS.frames || bytes > FIELD_LIMITS.bytes)) {
    const text =
      `would write ${formatCount(frames)} frames, ${formatBytes(bytes)} in all. The limits ` +
      `are ${formatCount(FIELD_LIMITS.frames)} frames and ${formatBytes(FIELD_LIMITS.bytes)}. ` +
      "Raise fields.every or fields.start, or lower the counts.";
    problems.push({ path: ["fields"], text });
  }
  return problems;
}

/** Refuses frames that are too many to be kept in a record, where a point takes about as much as on disk. */
export function requireRoomInMemory(schedule: Schedule): void {
  const bytes = fieldBytes(schedule);
  if (bytes <= MOST_KEPT_BYTES) return;
  const text = `would fill ${formatBytes(bytes)} of memory, over the limit of ` +
    `${formatBytes(MOST_KEPT_BYTES)}. Take each frame with the option onFields.`;
  throw problemsError("The case", [{ path: ["fields"], text }]);
}

/** Frames or points that were asked for and cannot be had. */
export function fieldWarnings(
  { settings: { fields }, choices: { timeStep }, demands }: Design,
): string[] {
  if (!fields) return [];
  const warnings: string[] = [], [bottom, top] = fields.z;
  if (fields.every <= 0.99 * timeStep) {
    warnings.push(
      `fields.every is ${fields.every} s, less than the time step of ${
        timeStep.toPrecision(3)
      } s, ` +
        "so each step gives one frame. Raise numerics.stepsPerPeriod for more.",
    );
  }
  // No crest is twice as high as the waves, so these were most likely meant as depths.
  if (bottom >= 0 && demands.scales.every(({ height }) => top > 2 * height)) {
    warnings.push(
      `fields.z runs from ${bottom} to ${top} m, above still water, and so is mostly in the air. ` +
        "z is up: write depths as negative numbers.",
    );
  }
  return warnings;
}
