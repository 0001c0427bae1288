import { dampedSines } from "../../../analysis/decay/damped_sines.ts";
import type { Body, Case } from "../../../cases/case.ts";
import type { Point } from "../../../references/bodies/wetted_sides.ts";
import type { Mode } from "../../../references/motion/radiation.ts";
import { atMost, defineSuite, type KnownMiss, lazy, type Suite } from "../../checks/suite.ts";

/** A tank with zones of these lengths. Its first body is let go in one mode. */
interface Release {
  tank: Case["tank"];
  zones: [number, number];
  bodies: Body[];
  seconds: number;
  numerics?: Case["numerics"];
  isQuick?: boolean;
  knownMiss?: KnownMiss;
}

function box(x: number, [length, draft]: Point): Body {
  return { type: "rectangle", x, length, draft, freeboard: draft };
}

function block([left, right]: Point, [bottom, top]: Point): Body {
  return { type: "polygon", points: [[left, bottom], [right, bottom], [right, top], [left, top]] };
}

function released(body: Body, mode: Mode, offset: number): Body {
  return { ...body, motion: { [mode]: "free" }, offset: { [mode]: offset } };
}

const RELEASES: Record<string, Release> = {
  "a ship 2 m from a quay": {
    tank: { length: 1000, depth: 15 },
    zones: [700, 0],
    bodies: [{ ...released(box(982, [32, 12]), "sway", -0.05), springs: { sway: 40000 } }],
    seconds: 160,
    isQuick: true,
  },
  "a caisson that slides": {
    tank: { length: 16, depth: 0.5 },
    zones: [6, 6],
    bodies: [{
      ...released(block([7.8, 8.2], [-0.5, -0.2]), "sway", 0.001),
      springs: { sway: 5000 },
    }],
    seconds: 7,
    isQuick: true,
  },
  "a plate under the surface": {
    tank: { length: 50, depth: 1 },
    zones: [20, 20],
    bodies: [{
      ...released(block([24.5, 25.5], [-0.15, -0.1]), "heave", 0.002),
      springs: { heave: 3000 },
    }],
    seconds: 16,
  },
  "a flap": {
    tank: { length: 1700, depth: 13 },
    zones: [700, 700],
    bodies: [{
      ...released(block([849, 851], [-12, 3]), "roll", 0.002),
      mass: 8000,
      centreOfGravity: [850, -11],
      inertia: 4e5,
    }],
    seconds: 60,
    // The main root sizes the grid. These give the waves of the other 20 cells, and 18 steps.
    numerics: { pointsPerWavelength: 500, stepsPerPeriod: 170 },
    knownMiss: {
      recorded: 5.2,
      class: "unknown",
      cause: "The main root, at 29.7 s, is within 0.1 %. The other, at 3 s, takes 4 % of the " +
        "release and is gone in two periods. Whether the tank, the fit or the theory errs is not known.",
    },
  },
  "twin hulls": {
    tank: { length: 14, depth: 1 },
    zones: [4, 4],
    bodies: [released(
      {
        type: "polygon",
        points: [[6.6, 0.2], [6.6, -0.15], [6.8, -0.15], [6.8, 0.12], [7.2, 0.12], [7.2, -0.15], [
          7.4,
          -0.15,
        ], [7.4, 0.2]],
      },
      "heave",
      0.003,
    )],
    seconds: 14,
  },
  "a wedge in a closed tank": {
    tank: { length: 2, depth: 0.5 },
    zones: [0, 0],
    bodies: [
      released({ type: "polygon", points: [[0.7, 0.15], [1, -0.15], [1.3, 0.15]] }, "heave", 0.001),
    ],
    seconds: 8,
  },
  "a box over a step": {
    tank: { length: 12, depth: 0.6, bed: [[6.05, 0.6], [6.05, 0.16]] },
    zones: [4, 4],
    bodies: [released(box(6, [0.4, 0.1]), "heave", 0.001)],
    seconds: 6,
  },
  "a box before a bar": {
    tank: { length: 16, depth: 0.6, bed: [[7.6, 0.6], [8.2, 0.12], [8.8, 0.12], [9, 0.6]] },
    zones: [5, 5],
    bodies: [released(box(7.3, [0.5, 0.2]), "heave", 0.001)],
    seconds: 8,
  },
  "a box beside a fixed one": {
    tank: { length: 14, depth: 0.5 },
    zones: [5, 5],
    bodies: [released(box(6.7, [0.4, 0.15]), "heave", 0.001), box(7.25, [0.5, 0.25])],
    seconds: 10,
  },
  "a barge that rolls, beside one that heaves": {
    tank: { length: 900, depth: 30 },
    zones: [350, 350],
    bodies: [
      {
        ...released(box(430, [30, 8]), "heave", 0.05),
        motion: { heave: "free", roll: "free" },
        centreOfGravity: [430, -1],
        inertia: 2.5e7,
      },
      released(box(462, [24, 6]), "heave", 0),
    ],
    seconds: 80,
  },
  "a damped cylinder in deep water": {
    tank: { length: 700, depth: 400 },
    zones: [250, 250],
    bodies: [{
      ...released({ type: "circle", x: 350, z: -9, diameter: 10 }, "sway", 0.05),
      springs: { sway: 1e5 },
      dampers: { sway: 1e4 },
    }],
    seconds: 40,
  },
  "a moored pontoon with dampers": {
    tank: { length: 300, depth: 12 },
    zones: [120, 120],
    bodies: [{
      ...released(box(150, [8, 2]), "roll", 0.005),
      motion: "free",
      mass: 14600,
      centreOfGravity: [150, -0.5],
      inertia: 1e5,
      dampers: { sway: 3000, roll: 20000 },
      moorings: [-1, 1].map((side) => ({
        fairlead: [150 + 4 * side, -2],
        anchor: [150 + 24 * side, -12],
        stiffness: 20000,
        length: 21.593,
      })),
    }],
    seconds: 35,
    knownMiss: {
      recorded: 7.8,
      class: "unknown",
      cause:
        "The main root is within 0.1 %. The other has half the critical damping, and is gone " +
        "in one period. A coarser grid gives the same gap, so the fit or the theory is in doubt.",
    },
  },
  "a circle at the foot of a beach": {
    tank: { length: 11.5, depth: 0.4, bed: [[9.9, 0.4], [11.5, -0.13]] },
    zones: [8, 0],
    bodies: [released({ type: "circle", x: 9.7, z: 0, diameter: 0.4 }, "heave", 0.001)],
    seconds: 8,
    knownMiss: {
      recorded: 28,
      class: "unknown",
      cause: "On this slope of 1:3 the tank's three strongest roots are 1.6 to 8 % slower than " +
        "theory's, and one of its roots grows. With a wall at the slope's top in place of the " +
        "shoreline they agree to 0.8 %, which points to the beach's junction. That is not proven.",
    },
  },
};

export const naturalPeriodsSuite: Suite = defineSuite({
  name: "natural-periods",
  title: "Natural periods against free decays",
  purpose: "Bodies are let go beside walls, steps, slopes and other bodies, at model and full " +
    "scale. Damped sines are fitted to each motion, with no guess from theory. Every root that " +
    "the run gave beforehand must be among them, with its period and its damping.",
  source: "The complex roots of the linear problem, by boundary elements in references/",

  runs({ simulate, full }) {
    return Object.entries(RELEASES).filter(([, { isQuick }]) => full || isQuick).map(
      ([name, release]) => {
        const { tank, zones: [generation, absorption], bodies, seconds, numerics } = release;
        return {
          release,
          run: simulate(name, {
            ownScheme: true,
            tank,
            zones: { generation, absorption },
            bodies,
            duration: { seconds },
            ...numerics && { numerics },
          }),
        };
      },
    );
  },

  judge(trials) {
    const pairs = trials.map(({ release, run }) =>
      lazy(() => {
        const mode = Object.keys(release.bodies[0].offset!)[0] as Mode,
          { time, motions, floating } = run.record;
        const sines = dampedSines({ time, values: motions[0]!.position[mode] });
        return floating[0].roots![mode].map((root) => {
          const gaps = sines.map(({ period, damping }) =>
            Math.hypot(root.period / period - 1, root.damping - damping)
          );
          const gap = Math.min(...gaps);
          return { root, gap, sine: sines[gaps.indexOf(gap)] };
        });
      })
    );
    return {
      checks: trials.map(({ release: { knownMiss }, run }, k) =>
        atMost({
          name: `Largest error of the roots of ${run.label}`,
          measure: () => 100 * Math.max(...pairs[k]().map(({ gap }) => gap)),
          unit: "%",
          limit: 2,
          reason:
            "What a decay test resolves. It is of the period and the share of critical damping together.",
          kind: "theory",
          knownMiss,
        })
      ),
      figures: [() => ({
        kind: "table",
        title: "Every root",
        columns: ["Case", "Share", "Period (s)", "In the tank", "Damping (%)", "In the tank"],
        rows: trials.flatMap(({ run }, k) =>
          pairs[k]().map((
            { root, sine },
          ) => [
            run.label,
            root.share,
            root.period,
            sine.period,
            100 * root.damping,
            100 * sine.damping,
          ])
        ),
      })],
    };
  },
});
