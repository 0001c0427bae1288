/** Mooring lines, which hold the bodies that move. */
import type { DataTable } from "../../analysis/figure.ts";
import { formatNumber } from "../../analysis/format_number.ts";
import { bodyLabel, middleOf, placed } from "../../cases/bodies/drawn_body.ts";
import type { Case } from "../../cases/case.ts";
import type { Feature } from "../../cases/frame/feature.ts";
import type { FeatureRun } from "../../cases/frame/feature_run.ts";
import { transferFigure } from "../../cases/frame/studying.ts";
import { bodyColumn, type Channel } from "../../cases/records/channels.ts";
import type { RunSummary } from "../../cases/records/summary.ts";
import { hasMotion } from "../motion/mod.ts";
import { ruleOf } from "../motion/statics/body_motion.ts";
import { strayPoint } from "../motion/statics/placement.ts";
import { ElasticLine } from "./elastic_line.ts";
import {
  linesOf,
  type ListedLine,
  MOORING_KEYS,
  mooringRules,
  mooringWarnings,
} from "./mooring_keys.ts";

declare module "../motion/dynamics/mechanics.ts" {
  interface Motion<T> {
    /** By mooring line, N/m. */
    tensions: T[];
  }
}
declare module "../motion/motion_summary.ts" {
  interface MotionSummary {
    /** By mooring line, N/m. */
    greatestTensions: number[];
  }
}

function columnOf({ body, index }: ListedLine): string {
  return bodyColumn(`tension_${index + 1}`, body);
}

function nameOf(input: Case, { body, index }: ListedLine): string {
  return `line ${index + 1} of ${bodyLabel(input, body)}`;
}

function channels(input: Case, earlier: Channel[]): Channel[] {
  return linesOf(input).map((line) => {
    const body = input.bodies![line.body];
    // A line off its centre turns a circle, which the water cannot.
    if (
      body.type === "circle" && ruleOf(body, "roll") === "free" &&
      String(line.fairlead) !== String([body.x, body.z])
    ) {
      earlier.find(({ name }) => name === bodyColumn("roll", line.body))!.vanishes = false;
    }
    return {
      table: "tensions",
      name: columnOf(line),
      label: `tension in ${nameOf(input, line)}`,
      unit: "N/m",
      x: middleOf(body),
      pick: ({ motions }) => motions![line.body]!.tensions[line.index],
    };
  });
}

function linesTable({ movingBodies, case: settings }: RunSummary): DataTable {
  return {
    kind: "table",
    title: "Each line",
    columns: ["Line", "Length (m)", "Stiffness (N/m²)", "Greatest tension (N/m)"],
    rows: linesOf(settings).map((line) => [
      nameOf(settings, line),
      line.length,
      line.stiffness,
      movingBodies!.find(({ body }) => body === line.body)!.greatestTensions[line.index],
    ]),
  };
}

/** Every body that moves has a list of tensions, though it may be empty. */
export const moorings: Feature = {
  name: "moorings",
  keys: MOORING_KEYS,
  rules: mooringRules,
  warnings: mooringWarnings,
  isIn: hasMotion,
  force(design): void {
    const { settings } = design;
    for (const line of linesOf(settings)) {
      const held = settings.bodies[line.body], { index, length } = line;
      const moorings = held.moorings!.with(index, { ...held.moorings![index], length });
      settings.bodies = settings.bodies.with(line.body, { ...held, moorings });
      ((design.restraints ??= [])[line.body] ??= []).push(new ElasticLine(line));
    }
  },
  limits: ({ settings, afloat }) =>
    linesOf(settings).flatMap(({ fairlead, body, path }) => {
      const statics = afloat![body]?.statics;
      return statics ? strayPoint(fairlead, { statics, path: [...path, "fairlead"] }) : [];
    }),
  start({ laplace: { layout } }, { plan }): FeatureRun {
    const lines = linesOf(plan.settings).map((line) => ({
      ...line,
      elastic: new ElasticLine(line),
    }));
    return {
      read({ motions }): void {
        for (const motion of motions!) if (motion) motion.tensions = [];
        for (const { body, elastic } of lines) {
          motions![body]!.tensions.push(elastic.tension(layout.bodies[body].shape.motion!));
        }
      },
    };
  },
  tables: ["tensions"],
  channels,
  conclude({ movingBodies }, { plan, channel }): void {
    for (const one of movingBodies!) {
      one.greatestTensions = linesOf(plan.settings).filter(({ body }) => body === one.body)
        .map((line) => channel(columnOf(line)).history.maximum);
    }
  },
  summaryLines: ({ movingBodies, case: settings }) =>
    movingBodies!.filter((one) => one.greatestTensions.length > 0).map((
      { body, greatestTensions },
    ) =>
      `The greatest tensions in the lines of ${bodyLabel(settings, body)} were ` +
      `${greatestTensions.map((tension) => formatNumber(tension)).join(", ")} N/m.`
    ),
  sections: ({ summary }) =>
    linesOf(summary.case).length > 0
      ? [{ heading: "Mooring lines", figures: [linesTable(summary)], tables: ["tensions"] }]
      : [],
  marks: ({ settings, positions }) =>
    linesOf(settings).map(({ body, fairlead, anchor }) => ({
      kind: "line",
      style: "mooring",
      points: [placed(settings.bodies![body], positions?.[body]).toTank(fairlead), anchor],
    })),
  style: ".tank .mooring { stroke: var(--ink); stroke-width: 1.2; }",
  sweepSections: ({ channels, transfers: [transfer], unit }) => [[
    "Mooring lines",
    channels.filter(({ table }) => table === "tensions").map((channel) =>
      transferFigure(channel, { transfer, unit })
    ),
  ]],
};
