/** Frames of the flow on a lattice, for ParaView or for a program. */
import { z } from "npm:zod@4.6.7";
import { countOf, formatBytes } from "../../analysis/format_number.ts";
import type { AddedKeys } from "../../cases/case.ts";
import type { Feature } from "../../cases/frame/feature.ts";
import type { FrameSeries } from "../../cases/frame/feature_run.ts";
import type { LineMark, Scene, Viewport } from "../../cases/frame/reporting.ts";
import { notNegative, positive } from "../../cases/keys/key_types.ts";
import { LATTICE_KEYS } from "../../cases/keys/tank_keys.ts";
import { BYTES_PER_POINT, type FieldFrame, placesOf } from "../../cases/records/lattice.ts";
import type { Point } from "../../solver/geometry/polyline.ts";
import { CSV } from "./csv.ts";
import { fieldBytes, fieldProblems, fieldWarnings, requireRoomInMemory } from "./field_limits.ts";
import { frameCount, frameSteps } from "./frame_steps.ts";
import { VTK } from "./vtk.ts";

const KEYS = {
  case: {
    fields: z.strictObject({
      ...LATTICE_KEYS,
      every: positive("Time between frames, s"),
      start: notNegative("Time of the first frame, s; 0 by default").optional(),
      format: z.enum(["vtk", "csv"]).describe("Files for ParaView (the default), or one table")
        .optional(),
    }).describe("A lattice on which velocity, pressure and accelerations are written").optional(),
  },
} satisfies AddedKeys;

declare module "../../cases/case.ts" {
  interface FeatureKeys {
    fields: typeof KEYS;
  }
}
declare module "../../cases/records/run_record.ts" {
  interface RunRecord {
    /** Only with `fields`, and without `onFields`. */
    fields?: FieldFrame[];
  }
}
declare module "../../cases/frame/feature_run.ts" {
  interface RunOptions {
    /** In `simulate`: takes each frame of the case's `fields`, which the record then does not keep. */
    onFields?: (frame: FieldFrame) => void;
  }
}

/** To read one point and to write it, s. */
const POINT_SECONDS: number = 4e-6;
/** A lattice of more points, or of closer ones in px, is drawn as its frame alone. */
const DOTS: Record<"most" | "gap", number> = { most: 5000, gap: 4 };

function latticeMarks({ settings: { fields } }: Scene, view: Viewport): LineMark[] {
  const { x, z } = fields!, style = "lattice", legend = "the lattice of the fields";
  const isOpen = x[2] * z[2] <= DOTS.most &&
    ([[x, view.x, view.width], [z, view.z, view.height]] as const).every((
      [[from, to, count], [low, high], size],
    ) => Math.abs(to - from) / (high - low) * size >= DOTS.gap * (count - 1));
  const dots = isOpen
    ? placesOf(x).flatMap((at) => placesOf(z).map((level): Point => [at, level]))
    : [];
  return [
    {
      kind: "area",
      style,
      legend,
      points: [[x[0], z[0]], [x[1], z[0]], [x[1], z[1]], [x[0], z[1]]],
    },
    { kind: "dots", style, points: dots },
  ];
}

export const fields: Feature = {
  name: "fields",
  keys: KEYS,
  warnings: fieldWarnings,
  isIn: ({ fields }) => !!fields,
  sizeLimits: fieldProblems,
  seconds: (plan) => POINT_SECONDS * fieldBytes(plan) / BYTES_PER_POINT,
  frames: {
    folder: "fields",
    schedule(plan): ReturnType<FrameSeries["schedule"]> {
      const { fields } = plan.settings;
      return fields &&
        { lattice: fields, steps: frameSteps(plan), writer: fields.format === "csv" ? CSV : VTK };
    },
    keeper(record, { plan, options: { onFields } }): (frame: FieldFrame) => void {
      if (onFields) return onFields;
      requireRoomInMemory(plan);
      return (frame) => void (record.fields ??= []).push(frame);
    },
  },
  planLines: (
    plan,
  ) => [`Fields: ${countOf(frameCount(plan), "frame")}, ${formatBytes(fieldBytes(plan))}.`],
  previewMarks: latticeMarks,
  style: `.lattice { --line: #009e73; }
.tank .lattice { stroke: var(--line); stroke-width: 0.8; }
.tank .lattice.dots { stroke-width: 2; }`,
};
