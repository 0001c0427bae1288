/** Hinges between bodies, and between a body and the ground. */

import type { DataTable } from "../../analysis/figure.ts";
import { formatNumber } from "../../analysis/format_number.ts";
import type { Case } from "../../cases/case.ts";
import { formatPath } from "../../cases/case_problem.ts";
import type { Feature } from "../../cases/frame/feature.ts";
import type { FeatureRun, RunRequest } from "../../cases/frame/feature_run.ts";
import type { LineMark, Scene, ShownRun } from "../../cases/frame/reporting.ts";
import { tableFigures } from "../../cases/frame/studying.ts";
import type { Design } from "../../cases/planning/design.ts";
import type { Readings } from "../../cases/records/run_record.ts";
import { total } from "../../numerics/sums.ts";
import type { PartSite, Stage } from "../../solver/stepping/part.ts";
import type { Channel } from "../../cases/records/channels.ts";
import { placeOf } from "../motion/dynamics/link.ts";
import { motionsIn, showRolls, strayEnds } from "../motion/links/link_keys.ts";
import { addTaker, powerChannel, type Taker } from "../motion/power/taken_power.ts";
import { Hinge } from "./hinge.ts";
import { JOINT_KEYS, jointRules, jointsOf, type ListedJoint } from "./joint_keys.ts";

/** What a joint reads. */
interface JointReading<T> {
  /** The second body's roll less the first's, rad. The ground is a second body. */
  angle: T;
  /** On the first body, N/m. */
  fx: T;
  fz: T;
  /** That its damper takes, W/m. */
  power: T;
}

declare module "../../cases/records/run_record.ts" {
  interface Readings<T> {
    joints?: JointReading<T>[];
  }
  interface Findings {
    /** By joint: the greatest size of its force at any step, N/m. */
    jointPeaks?: { greatestForce: number }[];
  }
}

const COLUMNS: [key: "angle" | "fx" | "fz", words: string, unit: string][] = [
  ["angle", "angle of", "rad"],
  ["fx", "horizontal force in", "N/m"],
  ["fz", "vertical force in", "N/m"],
];

function takerOf(index: number): Taker {
  return { channel: `joint_power_${index + 1}`, words: `hinge ${index + 1}` };
}

/** A channel's name is unique among all the tables, and the loads have `fx_2`. */
function nameOf(key: string, index: number): string {
  return `${key === "angle" ? "" : "joint_"}${key}_${index + 1}`;
}

function channels(input: Case, earlier: Channel[]): Channel[] {
  return jointsOf(input).flatMap((joint, k) => {
    const { at: [x], isIdle, damper } = joint;
    showRolls(joint, { input, earlier });
    const own = COLUMNS.map(([key, words, unit]): Channel => {
      const pick = <T>({ joints }: Readings<T>): T => joints![k][key];
      const label = `${words} hinge ${k + 1}`;
      return {
        table: "joints",
        name: nameOf(key, k),
        label,
        unit,
        x,
        vanishes: isIdle,
        pick,
        columns: { [`${key}_${k + 1}`]: pick },
      };
    });
    return damper === undefined || isIdle
      ? own
      : [...own, powerChannel(takerOf(k), { x, pick: ({ joints }) => joints![k].power })];
  });
}

function bodiesOf({ bodies: [first, second = "the ground"] }: ListedJoint): string {
  return `${first} and ${second}`;
}

function jointsTable(
  { summary: { case: settings, jointPeaks, extremes = {} } }: ShownRun,
): DataTable {
  return {
    kind: "table",
    title: "Each hinge",
    caption:
      "The angle is the second body's roll less the first's. The force includes what the hinge bears at rest.",
    columns: [
      "Hinge",
      "Between",
      "Least angle (rad)",
      "Greatest angle (rad)",
      "Greatest force (N/m)",
    ],
    rows: jointsOf(settings).map((joint, k) => {
      const { minimum = 0, maximum = 0 } = extremes[nameOf("angle", k)] ?? {};
      return [k + 1, bodiesOf(joint), minimum, maximum, jointPeaks![k].greatestForce];
    }),
  };
}

function restTable(design: Design): DataTable {
  return {
    kind: "table",
    title: "Each hinge at rest",
    caption: "The force is that on the first body, to the right and upward.",
    columns: ["Hinge", "Between", "Angle (rad)", "Force along x (N/m)", "Force along z (N/m)"],
    rows: jointsOf(design.settings).flatMap((joint, k) => {
      const assembly = joint.ends.map(({ body }) => design.afloat![body!]?.assembly).find(Boolean);
      if (!assembly) return [];
      const { linkage, rest, buoyancy } = assembly,
        reactions = linkage.reactionsTo(assembly.forces(rest!));
      const pin = linkage.pins.findIndex(({ path }) => path[1] === k),
        angle = (linkage.pins[pin] as Hinge).angle(linkage.motions);
      const shown = (value: number, size: number): number =>
        Math.abs(value) < 1e-9 * size ? 0 : value;
      return [[
        k + 1,
        bodiesOf(joint),
        shown(angle, 1),
        ...[0, 1].map((axis) => shown(reactions[2 * pin + axis], buoyancy)),
      ]];
    }),
  };
}

function start({ bodies, density }: PartSite, { plan }: RunRequest): FeatureRun {
  const { pins = [], motions = [] } = bodies?.linkage ?? {}, hinges = pins as Hinge[];
  const indices = plan.settings.joints!.map((_, k) => pins.findIndex(({ path }) => path[1] === k));
  const readings = (): JointReading<number>[] =>
    indices.map((pin) => ({
      angle: hinges[pin]?.angle(motions) ?? 0,
      fx: bodies?.reactions[2 * pin] ?? 0,
      fz: bodies?.reactions[2 * pin + 1] ?? 0,
      power: hinges[pin]?.power(motions) ?? 0,
    }));
  const history = indices.map(() => ({ greatestForce: 0 }));
  const accelerate = (stage: Stage): void => {
    stage.power = -total(hinges.map((hinge) => hinge.power(motions))) / density;
  };
  return {
    parts: [{ name: "joints", accelerate }],
    history,
    observe: () =>
      readings().forEach(({ fx, fz }, k) =>
        history[k].greatestForce = Math.max(history[k].greatestForce, Math.hypot(fx, fz))
      ),
    read: (all) => void (all.joints = readings()),
    findings: () => ({ jointPeaks: structuredClone(history) }),
  };
}

/** A dot, and an arm from each body's middle, which shows where it leaves the body. */
function marks(scene: Scene): LineMark[] {
  const motions = motionsIn(scene), { bodies = [] } = scene.settings;
  return jointsOf(scene.settings).flatMap(({ ends }, k): LineMark[] => {
    const at = placeOf(ends.find(({ body }) => scene.positions?.[body!]) ?? ends[0], motions),
      title = `Hinge ${k + 1}`;
    const arms = ends.flatMap(({ body }): LineMark[] => {
      const centre = bodies[body!]?.centreOfGravity;
      return centre
        ? [{
          kind: "line",
          style: "hinge-arm",
          points: [at, placeOf({ body, at: [centre[0], ends[0].at[1]] }, motions)],
        }]
        : [];
    });
    return [...arms, { kind: "dots", style: "hinge", points: [at], title, isOver: true }];
  });
}

export const joints: Feature = {
  name: "joints",
  keys: JOINT_KEYS,
  rules: jointRules,
  warnings: ({ settings }) =>
    jointsOf(settings).filter(({ isIdle }) => isIdle).map(({ path }) =>
      `${formatPath(path)} is idle, as its bodies are held.`
    ),
  isIn: ({ joints }) => !!joints?.length,
  force(design): void {
    jointsOf(design.settings).forEach((joint, k) => {
      if (joint.isIdle) return;
      (design.links ??= []).push(new Hinge(joint));
      if (joint.damper !== undefined) addTaker(design, takerOf(k));
    });
  },
  limits: (design) =>
    jointsOf(design.settings).flatMap((joint) =>
      strayEnds(joint, design, ["at", "at"]).slice(0, 1)
    ),
  start,
  tables: ["joints"],
  channels,
  summaryLines: ({ jointPeaks }) => [
    `The greatest forces in the hinges were ${
      jointPeaks!.map(({ greatestForce }) => formatNumber(greatestForce)).join(", ")
    } N/m.`,
  ],
  previewFigures: (design) => [restTable(design)],
  answers: (run) => [jointsTable(run)],
  sections: () => [{ heading: "Hinges", tables: ["joints"] }],
  marks,
  style: `.tank .hinge { stroke: #d55e00; stroke-width: 7; }
.tank .hinge-arm { stroke: var(--ink); stroke-width: 2; }`,
  sweepSections: (sweep) => [["Hinges", tableFigures(sweep, "joints")]],
};
