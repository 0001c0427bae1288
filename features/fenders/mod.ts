/** Fenders, between a body and the ground or another body. */
import { z } from "npm:zod@4.6.7";
import type { DataTable } from "../../analysis/figure.ts";
import { formatNumber } from "../../analysis/format_number.ts";
import { bodyLabel } from "../../cases/bodies/drawn_body.ts";
import type { AddedKeys, Case } from "../../cases/case.ts";
import { formatPath, type Problem, soundEntries, type Subject } from "../../cases/case_problem.ts";
import type { Feature } from "../../cases/frame/feature.ts";
import type { FeatureRun, RunRequest } from "../../cases/frame/feature_run.ts";
import { tableFigures } from "../../cases/frame/studying.ts";
import { place, positive } from "../../cases/keys/key_types.ts";
import type { Readings } from "../../cases/records/run_record.ts";
import type { Body } from "../../cases/case.ts";
import type { PartSite } from "../../solver/stepping/part.ts";
import type { Channel } from "../../cases/records/channels.ts";
import { chordOf, type Link, placeOf } from "../motion/dynamics/link.ts";
import {
  bodyKey,
  bodyNamed,
  curveKey,
  elasticityProblems,
  MOST_LINKS,
  motionsIn,
  nameProblems,
  pastCurve,
  restingMotions,
  showRolls,
  strayEnds,
} from "../motion/links/link_keys.ts";
import { OneWaySpring } from "../motion/links/one_way_spring.ts";
import { moves } from "../motion/statics/body_motion.ts";
import { fixedBodyProblem } from "../motion/statics/motion_keys.ts";

const KEYS = {
  body: {
    fenders: z.array(
      z.strictObject({
        at: place("Its point of the body as drawn"),
        against: place("The point that it bears on"),
        body: bodyKey("Name of the body that it bears on; the ground by default").optional(),
        length: positive("It pushes once the two points are nearer than this, m"),
        stiffness: positive("Force per metre of compression, N/m per metre of width").optional(),
        curve: curveKey(["compression", "force"]),
      }).describe("A fender, which pushes and never pulls"),
    ).max(MOST_LINKS).describe("Fenders").optional(),
  },
} satisfies AddedKeys;

declare module "../../cases/case.ts" {
  interface FeatureKeys {
    fenders: typeof KEYS;
  }
}
declare module "../../cases/records/run_record.ts" {
  interface Readings<T> {
    /** By fender, through all the bodies in turn, N/m. */
    fenders?: T[];
  }
  interface Findings {
    /** By fender: at any step, in N/m and in m. */
    fenderPeaks?: Record<"greatestForce" | "greatestCompression", number>[];
  }
}

/** A fender of a case. It is idle if its bodies are held. */
type ListedFender = NonNullable<Body["fenders"]>[number] & Pick<Link, "path" | "ends"> & {
  isIdle: boolean;
};

function fendersOf(input: Case): ListedFender[] {
  const { bodies = [] } = input;
  return bodies.flatMap((own, owner) =>
    (own.fenders ?? []).map((fender, k) => {
      const other = fender.body === undefined ? undefined : bodyNamed(input, fender.body);
      const ends = [{ body: owner, at: fender.at }, { body: other, at: fender.against }];
      const isIdle = !ends.some(({ body }) => bodies[body!] && moves(bodies[body!]));
      return { ...fender, ends, isIdle, path: ["bodies", owner, "fenders", k] };
    })
  );
}

function springOf(fender: ListedFender): OneWaySpring {
  return new OneWaySpring({ ...fender, way: -1 });
}

function nameOf(input: Case, { ends: [{ body }] }: ListedFender, index: number): string {
  return `fender ${index + 1}, on ${bodyLabel(input, body!)}`;
}

function* rules(subject: Subject): Generator<Problem> {
  for (const [{ fenders = [], motion }, i] of soundEntries(subject, "bodies")) {
    if (!motion && fenders.some(({ body }) => body === undefined)) {
      yield fixedBodyProblem(i, ["fenders"]);
    }
    for (const [k, fender] of fenders.entries()) {
      const path = ["bodies", i, "fenders", k], { at, against, body: name } = fender;
      yield* elasticityProblems(fender, path);
      if (name !== undefined) {
        yield* nameProblems(subject.input, { name, path: [...path, "body"], owner: i });
      }
      if (`${at}` !== `${against}`) continue;
      yield {
        path,
        text:
          `has "at" and "against" both at [${at}], so it has no way to push. Put them at its two faces.`,
      };
    }
  }
}

function start({ bodies }: PartSite, { plan }: RunRequest): FeatureRun {
  const springs = fendersOf(plan.settings).map(springOf), motions = bodies?.linkage.motions ?? [];
  const history = springs.map(() => ({ greatestForce: 0, greatestCompression: 0 }));
  return {
    history,
    observe: () =>
      history.forEach((own, k) => {
        own.greatestForce = Math.max(own.greatestForce, springs[k].force(motions));
        own.greatestCompression = Math.max(own.greatestCompression, springs[k].travel(motions));
      }),
    read: (readings) => void (readings.fenders = springs.map((spring) => spring.force(motions))),
    findings: () => ({ fenderPeaks: structuredClone(history) }),
  };
}

function table(
  input: Case,
  { valuesOf, ...head }: Pick<DataTable, "title" | "columns"> & {
    valuesOf(fender: ListedFender, index: number): number[];
  },
): DataTable[] {
  return [{
    kind: "table",
    ...head,
    rows: fendersOf(input).map((fender, k) => [nameOf(input, fender, k), ...valuesOf(fender, k)]),
  }];
}

export const fenders: Feature = {
  name: "fenders",
  keys: KEYS,
  rules,
  warnings: ({ settings }) =>
    fendersOf(settings).filter(({ isIdle }) => isIdle).map(({ path }) =>
      `${formatPath(path)} is idle, as its bodies are held.`
    ),
  isIn: ({ bodies = [] }) => bodies.some(({ fenders }) => fenders?.length),
  force(design): void {
    (design.links ??= []).push(...fendersOf(design.settings).map(springOf));
  },
  limits: (design) =>
    fendersOf(design.settings).flatMap((fender) => strayEnds(fender, design, ["at", "against"])),
  start,
  tables: ["fenders"],
  channels: (input, earlier) =>
    fendersOf(input).map((fender, k): Channel => {
      const pick = <T>({ fenders }: Readings<T>): T => fenders![k],
        label = `force in ${nameOf(input, fender, k)}`;
      showRolls(fender, { input, earlier });
      return {
        table: "fenders",
        name: `fender_force_${k + 1}`,
        label,
        unit: "N/m",
        x: fender.at[0],
        vanishes: fender.isIdle,
        pick,
        columns: { [`force_${k + 1}`]: pick },
      };
    }),
  remarks: ({ fenderPeaks: found = [] }, { settings }) =>
    fendersOf(settings).flatMap((fender, k) =>
      pastCurve(fender, found[k]?.greatestForce, found[k]?.greatestCompression)
    ),
  summaryLines: (
    { fenderPeaks: found },
  ) => [
    `The greatest forces in the fenders were ${
      found!.map(({ greatestForce }) => formatNumber(greatestForce)).join(", ")
    } N/m.`,
  ],
  previewFigures: (design) =>
    table(design.settings, {
      title: "Each fender at rest",
      columns: ["Fender", "Force (N/m)", "Compression (m)", "Gap (m)"],
      valuesOf(fender): number[] {
        const spring = springOf(fender),
          motions = restingMotions(fender, design)!,
          travel = spring.travel(motions);
        return Math.abs(travel) < 1e-9 * fender.length
          ? [0, 0, 0]
          : [spring.force(motions), Math.max(0, travel), Math.max(0, -travel)];
      },
    }),
  answers: ({ summary }) =>
    table(summary.case, {
      title: "Each fender",
      columns: ["Fender", "Length (m)", "Greatest force (N/m)", "Greatest compression (m)"],
      valuesOf: (
        { length },
        k,
      ) => [
        length,
        summary.fenderPeaks![k].greatestForce,
        summary.fenderPeaks![k].greatestCompression,
      ],
    }),
  sections: () => [{ heading: "Fenders", tables: ["fenders"] }],
  // It stands on what it bears on, and reaches the body only while it pushes.
  marks: (scene) =>
    fendersOf(scene.settings).map(({ ends, length }, k) => {
      const motions = motionsIn(scene), { span, along: [, [dx, dz]] } = chordOf(ends, motions);
      const [x, z] = placeOf(ends[1], motions), reach = Math.min(span, length);
      return {
        kind: "line",
        style: "fender",
        title: `Fender ${k + 1}`,
        isOver: true,
        points: [[x, z], [x + reach * dx, z + reach * dz]],
      };
    }),
  style: ".tank .fender { stroke: #d55e00; stroke-width: 6; }",
  sweepSections: (sweep) => [["Fenders", tableFigures(sweep, "fenders")]],
};
