/** Mooring lines, which hold the bodies that move: straight, hanging, or with inertia and drag. */
import type { DataTable } from "../../analysis/figure.ts";
import { capitalised, formatNumber } from "../../analysis/format_number.ts";
import { bodyLabel, middleOf } from "../../cases/bodies/drawn_body.ts";
import type { Case } from "../../cases/case.ts";
import { formatPath } from "../../cases/case_problem.ts";
import type { Feature } from "../../cases/frame/feature.ts";
import type { FeatureRun, RunRequest } from "../../cases/frame/feature_run.ts";
import { tableFigures } from "../../cases/frame/studying.ts";
import type { Design, Draft } from "../../cases/planning/design.ts";
import { bodyColumn, type Channel } from "../../cases/records/channels.ts";
import type { RunSummary } from "../../cases/records/summary.ts";
import { Bed } from "../../solver/geometry/bed.ts";
import type { Point } from "../../solver/geometry/polyline.ts";
import type { PartSite } from "../../solver/stepping/part.ts";
import { type Link, type Motions, placeOf } from "../motion/dynamics/link.ts";
import {
  motionsIn,
  pastCurve,
  restingMotions,
  showRolls,
  strayEnds,
} from "../motion/links/link_keys.ts";
import { OneWaySpring } from "../motion/links/one_way_spring.ts";
import { hasMotion } from "../motion/mod.ts";
import { moves } from "../motion/statics/body_motion.ts";
import { Chain } from "./chain.ts";
import {
  linesOf,
  type ListedLine,
  MOORING_KEYS,
  mooringRules,
  mooringWarnings,
  withLineDefaults,
} from "./mooring_keys.ts";
import { linesPart, MovingLine } from "./moving_line.ts";

declare module "../motion/dynamics/mechanics.ts" {
  interface Motion<T> {
    /** By mooring line, at its fairlead, N/m. */
    tensions: T[];
  }
}
declare module "../motion/motion_summary.ts" {
  interface MotionSummary {
    /** By mooring line, N/m. One with a weight may have it between two steps. */
    greatestTensions: number[];
  }
}
declare module "../../cases/records/run_record.ts" {
  interface Findings {
    /** By line, if any has a weight: its tension at rest, and the greatest within any step, N/m. */
    lines?: { atRest: number | null; greatest: number }[];
  }
}
declare module "../../cases/records/film.ts" {
  interface Pose {
    /** By line, if any has a weight: its points, if it has. */
    lines?: (Point[] | null)[];
  }
}

/** A line with weight is drawn in so many parts. */
const DRAWN_PARTS: number = 24;
/** Steps that are split into more than these are worth a word. */
const MANY_PARTS: number = 10;

function linkOf(line: ListedLine, bed: Bed): Chain | OneWaySpring {
  const { weight, stiffness, body, curve } = line;
  return weight
    ? new Chain({ ...line, weight, stiffness: stiffness! }, bed)
    : new OneWaySpring({ ...line, way: 1, startsAsDrawn: body === undefined && !curve });
}

/** By line, as the design has them. */
function linksOf({ settings, links }: Draft): Link[] {
  return linesOf(settings).map(({ path }) => links!.find((link) => `${link.path}` === `${path}`)!);
}

function tensionOf(link: Link, motions: Motions): number {
  return Math.hypot(...link.pulls(motions)[0]);
}

function columnOf({ owner, index }: ListedLine): string {
  return bodyColumn(`tension_${index + 1}`, owner);
}

function nameOf(input: Case, { owner, index }: ListedLine): string {
  return `line ${index + 1} of ${bodyLabel(input, owner)}`;
}

function channels(input: Case, earlier: Channel[]): Channel[] {
  return linesOf(input).map((line) => {
    showRolls(line, { input, earlier });
    return {
      table: "tensions",
      name: columnOf(line),
      label: `tension in ${nameOf(input, line)}`,
      unit: "N/m",
      x: middleOf(input.bodies![line.owner]),
      pick: ({ motions }) => motions![line.owner]!.tensions[line.index],
    };
  });
}

function linesTable({ movingBodies, lines, case: settings }: RunSummary): DataTable {
  return {
    kind: "table",
    title: "Each line",
    caption: lines &&
      "A snap may be over within a time step, so the greatest tension may pass that of tensions.csv.",
    columns: [
      "Line",
      "Length (m)",
      "Stiffness (N/m²)",
      ...lines ? ["Tension at rest (N/m)"] : [],
      "Greatest tension (N/m)",
    ],
    rows: linesOf(settings).map((line, k) => [
      nameOf(settings, line),
      line.length,
      line.stiffness ?? "a curve",
      ...lines ? [lines[k].atRest] : [],
      movingBodies!.find(({ body }) => body === line.owner)!.greatestTensions[line.index],
    ]),
  };
}

function restTable(design: Design): DataTable {
  const lines = linesOf(design.settings);
  return {
    kind: "table",
    title: "Each line at rest",
    caption: "The pull is that on the fairlead, to the right and upward.",
    columns: [
      "Line",
      "Tension (N/m)",
      "Pull along x (N/m)",
      "Pull along z (N/m)",
      "At the anchor (N/m)",
      "On the bed (m)",
    ],
    rows: linksOf(design).flatMap((link, k) => {
      const motions = restingMotions(link, design);
      if (!motions) return [];
      const [[x, z], anchor] = link.pulls(motions),
        onBed = link instanceof Chain ? link.shape(motions).onBed : null;
      return [[
        nameOf(design.settings, lines[k]),
        Math.hypot(x, z),
        x,
        z,
        Math.hypot(...anchor),
        onBed,
      ]];
    }),
  };
}

/** A line with weight splits the steps while it is taut, which the expected time does not foresee. */
function tautWarnings(design: Design): string[] {
  return linksOf(design).flatMap((link) => {
    const motions = restingMotions(link, design),
      { mechanics, free } = design.afloat![link.ends[0].body!]!.statics;
    if (!(link instanceof Chain) || !motions || free.length === 0) return [];
    const parts = Math.round(
      design.timeStep * Math.sqrt(link.tangent(motions).stiffness / mechanics.mass),
    );
    return parts <= MANY_PARTS ? [] : [
      `${
        formatPath(link.path)
      } is taut at rest, and so stiff that each step may be split into ${parts}. The run is slow. ` +
      'Check its length and its stiffness; a mode that should not move is better "fixed".',
    ];
  });
}

function start({ bodies, density, gravity }: PartSite, { design }: RunRequest): FeatureRun {
  const { links, motions } = bodies!.linkage,
    { settings, period } = design,
    lines = linesOf(settings);
  const given = linksOf(design), { refinement } = settings.numerics;
  const own = given.map((link, k) =>
    lines[k].mass
      ? links[links.indexOf(link)] = new MovingLine(link as Chain, {
        period,
        refinement,
        density,
        gravity,
      })
      : link
  );
  const hangs = lines.some(({ weight }) => weight), part = linesPart(own, { motions, density });
  const pointsOf = (link: Link): Point[] | null =>
    link instanceof MovingLine
      ? link.points()
      : link instanceof Chain
      ? link.points(motions, DRAWN_PARTS)
      : null;
  return {
    parts: hangs ? [part] : [],
    read({ motions: read }): void {
      for (const motion of read!) if (motion) motion.tensions = [];
      lines.forEach(({ owner }, k) => read![owner]!.tensions.push(tensionOf(own[k], motions)));
    },
    findings: () =>
      !hangs ? {} : {
        lines: own.map((link, k) => {
          const resting = restingMotions(link, design);
          return {
            atRest: resting ? tensionOf(given[k], resting) : null,
            greatest: part.greatest()[k],
          };
        }),
      },
    pose: () =>
      !hangs ? {} : {
        lines: own.map((link) =>
          pointsOf(link)?.map((point) =>
            point.map((value) => Number(value.toPrecision(6))) as Point
          ) ?? null
        ),
      },
  };
}

/** Every body that moves has a list of tensions, though it may be empty. */
export const moorings: Feature = {
  name: "moorings",
  keys: MOORING_KEYS,
  rules: mooringRules,
  warnings: (design) => [...mooringWarnings(design), ...tautWarnings(design)],
  isIn: hasMotion,
  force(design): void {
    const { settings, bed } = design;
    settings.bodies = settings.bodies.map((body) =>
      body.moorings && moves(body)
        ? {
          ...body,
          moorings: body.moorings.map((line) => withLineDefaults(line, settings.physics)),
        }
        : body
    );
    for (const line of linesOf(settings)) (design.links ??= []).push(linkOf(line, bed));
  },
  limits: (design) =>
    linesOf(design.settings).flatMap((line) => strayEnds(line, design, ["fairlead", "anchor"])),
  start,
  tables: ["tensions"],
  channels,
  conclude({ movingBodies, lines }, { plan, channel }): void {
    for (const one of movingBodies!) {
      one.greatestTensions = linesOf(plan.settings).flatMap((line, k) =>
        line.owner === one.body
          ? [Math.max(channel(columnOf(line)).history.maximum, lines?.[k].greatest ?? 0)]
          : []
      );
    }
  },
  remarks: ({ movingBodies = [] }, { settings }) =>
    linesOf(settings).flatMap((line) =>
      pastCurve(
        line,
        movingBodies.find(({ body }) => body === line.owner)?.greatestTensions[line.index],
      )
    ),
  previewFigures: (design) => linesOf(design.settings).length > 0 ? [restTable(design)] : [],
  summaryLines: ({ movingBodies, case: settings }) =>
    movingBodies!.filter((one) => one.greatestTensions.length > 0).map((
      { body, greatestTensions },
    ) =>
      `The greatest tensions in the lines of ${bodyLabel(settings, body)} were ` +
      `${greatestTensions.map((tension) => formatNumber(tension)).join(", ")} N/m.`
    ),
  answers: ({ summary }) => linesOf(summary.case).length > 0 ? [linesTable(summary)] : [],
  sections: () => [{ heading: "Mooring lines", tables: ["tensions"] }],
  marks: (scene) =>
    linesOf(scene.settings).map((line, k) => ({
      kind: "line",
      style: "mooring",
      title: capitalised(nameOf(scene.settings, line)),
      points: scene.lines?.[k] ?? line.ends.map((end) => placeOf(end, motionsIn(scene))),
    })),
  style: ".tank .mooring { stroke: var(--ink); stroke-width: 1.2; }",
  sweepSections: (sweep) => [["Mooring lines", tableFigures(sweep, "tensions")]],
};
