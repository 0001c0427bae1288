/** A piston or a flap in place of the left wall. */
import { formatNumber } from "../../analysis/format_number.ts";
import type { Feature } from "../../cases/frame/feature.ts";
import type { FeatureRun } from "../../cases/frame/feature_run.ts";
import { designPaddle, type PaddleDesign, type PaddleFigures } from "./design_paddle.ts";
import { Paddle, type PaddleReading } from "./paddle.ts";
import { paddleMarks, paddleTables, strokeMarks } from "./paddle_figures.ts";
import { hasPaddle, hingeOf, PADDLE_KEYS, paddleRules, withPaddleDefaults } from "./paddle_keys.ts";
import { paddleProblems, paddleWarnings } from "./paddle_limits.ts";

declare module "../../cases/planning/design.ts" {
  interface Forcing {
    paddle?: PaddleDesign;
  }
  interface PlanFigures {
    paddle?: PaddleFigures;
  }
}
declare module "../../cases/records/run_record.ts" {
  interface Readings<T> {
    paddle?: PaddleReading<T>;
  }
}
declare module "../../cases/records/summary.ts" {
  interface SummaryFigures {
    /** Its motion, and the least and the greatest force on it, N/m. */
    paddle?: PaddleFigures & { force: [number, number] };
  }
}
declare module "../../cases/records/film.ts" {
  interface Pose {
    /** A paddle's displacement, m. */
    paddle?: number;
  }
}

const CHANNELS: [table: string, name: keyof PaddleReading, label: string, unit: string][] = [
  ["paddle", "displacement", "displacement of the paddle", "m"],
  ["paddle", "force", "force on the paddle", "N/m"],
  ["flap", "angle", "angle of the flap", "rad"],
  ["flap", "moment", "moment about the hinge", "N·m/m"],
];

export const paddle: Feature = {
  name: "paddle",
  keys: PADDLE_KEYS,
  rules: paddleRules,
  warnings: paddleWarnings,
  isIn: hasPaddle,
  force(design): void {
    design.needsNearFields = design.endsTaken.left = true;
    design.propagation.scatterers.push(0);
  },
  arrange(design): void {
    const { settings, incident, propagation: { inlet: water }, duration } = design;
    settings.waves = withPaddleDefaults(settings.waves!);
    design.asked.movingWall = design.paddle = designPaddle(settings.waves, {
      sea: incident!,
      water,
      duration,
    });
    design.figures.paddle = design.paddle.figures;
  },
  limits: paddleProblems,
  start(site, { design }): FeatureRun {
    const { drive } = design.paddle!, part = new Paddle(site, drive);
    return {
      parts: [part],
      read: (readings) => void (readings.paddle = part.read()),
      pose: (time) => ({ paddle: drive(time).value }),
    };
  },
  tables: ["paddle", "flap"],
  channels: ({ waves }) =>
    CHANNELS.filter(([table]) => table === "paddle" || hingeOf(waves)).map((
      [table, name, label, unit],
    ) => ({
      table,
      name,
      label,
      unit,
      x: 0,
      isGiven: name === "displacement" || name === "angle",
      pick: (readings) => readings.paddle![name],
    })),
  summarise(summary, { plan, channel }): void {
    const { minimum, maximum } = channel("force").history;
    summary.paddle = { ...plan.paddle!, force: [minimum, maximum] };
  },
  words({ waves }): { clause: string } {
    const hinge = hingeOf(waves);
    return { clause: hinge ? `with a flap hinged ${formatNumber(hinge)} m down` : "with a piston" };
  },
  planFacts: ({ paddle }) => [["Paddle's stroke", `${formatNumber(paddle!.stroke, 3)} m`]],
  sections: ({ summary }) => [
    { heading: "The paddle", figures: paddleTables(summary.paddle!), tables: ["paddle", "flap"] },
  ],
  marks: paddleMarks,
  previewMarks: strokeMarks,
  style: `.tank .behind { fill: var(--paper); }
.tank .paddle { stroke: var(--ink); stroke-width: 2.5; }
.stroke { --line: #cc79a7; }
.tank .stroke { stroke: var(--line); stroke-width: 2; stroke-dasharray: 5 3; }`,
};
