import { atMost, type CaseRun, defineSuite, type Suite } from "../../checks/suite.ts";
import { findCrest } from "../../../analysis/signals/find_crest.ts";
import type { Case } from "../../../cases/case.ts";
import { bisect } from "../../../numerics/bisect.ts";
import { largest } from "../../../numerics/largest.ts";
import { piecewiseLinear } from "../../../numerics/polynomials/piecewise_linear.ts";
import { average } from "../../../numerics/sums.ts";
import { DENSITY } from "../../../references/bodies/oscillation.ts";
import { GRAVITY } from "../../../references/waves/linear_wave.ts";
import type { ByMode } from "../../../solver/geometry/modes.ts";
import type { Point } from "../../../solver/geometry/polyline.ts";
import { line, plot } from "../../templates/plots.ts";
import { response } from "../../templates/response.ts";

/** A small cylinder, so far from the surface and the bed that its added mass is its displaced one. */
const CYLINDER: { type: "circle"; x: number; z: number; diameter: number; name: string } = {
  type: "circle",
  x: 3,
  z: -1.5,
  diameter: 0.1,
  name: "cylinder",
};
const TANK: Case["tank"] = { length: 6, depth: 3 };
const DISPLACED: number = DENSITY * Math.PI * CYLINDER.diameter ** 2 / 4;
const PENDULUM: Record<"arm" | "mass" | "inertia" | "angle" | "seconds", number> = {
  arm: 0.3,
  mass: 4 * DISPLACED,
  inertia: 0.04,
  angle: 1.2,
  seconds: 0.9,
};
/** It leaves a straight fender, squeezed by this, crosses a gap, and meets one that buckles. */
const BOUNCE: Record<"stiffness" | "squeeze" | "gap" | "seconds", number> = {
  stiffness: 400,
  squeeze: 0.03,
  gap: 0.02,
  seconds: 2,
};
const BUCKLING: Point[] = [[0.01, 6], [0.02, 5], [0.05, 11]];
const REASON: string =
  "The surface and the bed change the added mass by about 0.1 %, and the peak falls between steps.";

function pendulumCase(): Case {
  const { arm, mass, inertia, angle, seconds } = PENDULUM, { x, z } = CYLINDER;
  return {
    tank: TANK,
    bodies: [{ ...CYLINDER, motion: "free", mass, inertia, offset: { roll: angle } }],
    joints: [{ type: "hinge", at: [x, z + arm], bodies: [CYLINDER.name] }],
    duration: { seconds },
  };
}

function bounceCase(): Case {
  const { stiffness, squeeze, gap, seconds } = BOUNCE,
    { x, z } = CYLINDER,
    at: Point = [x, z],
    length = 0.2;
  const fenders = [
    { at, against: [x - length, z] as Point, length, stiffness },
    { at, against: [x + length + gap, z] as Point, length, curve: BUCKLING },
  ];
  return {
    tank: TANK,
    bodies: [{ ...CYLINDER, motion: { sway: "free" }, offset: { sway: -squeeze }, fenders }],
    duration: { seconds },
  };
}

function peakOf({ record: { time } }: CaseRun, values: number[]): { time: number; height: number } {
  return findCrest({ time, values }, { from: time.at(-1)! / 10, to: time.at(-1)! });
}

export const hingedPendulum: Suite = defineSuite({
  name: "hinged-pendulum",
  title: "A hinge at a large angle",
  purpose:
    "A heavy cylinder on an arm is let go at 69°, deep under water. It must swing as a pendulum with " +
    "its added mass does, pull on its hinge as that does, and never leave the hinge.",
  source: "The pendulum's elliptic integral, and a cylinder's added mass",

  runs: ({ simulate }) => simulate("released", pendulumCase()),

  judge(run) {
    const { arm, mass, inertia, angle } = PENDULUM, weight = GRAVITY * (mass - DISPLACED);
    const square = weight * arm / (inertia + (mass + DISPLACED) * arm ** 2);
    // K(k) = π / 2 AGM(1, √(1 − k²)), whose means agree to round-off in a few passes.
    const [mean] = [1, 2, 3, 4, 5].reduce(([a, b]) => [(a + b) / 2, Math.sqrt(a * b)], [
      1,
      Math.cos(angle / 2),
    ]);
    const near = response({ relative: 0.003, reason: REASON }),
      position = (): ByMode<number[]> => run.record.motions[0]!.position;
    const back = (): ReturnType<typeof peakOf> => peakOf(run, position().roll.map((roll) => -roll));
    return {
      checks: [
        near("Half a period", () => back().time, Math.PI / (mean * Math.sqrt(square)), {
          unit: "s",
        }),
        near("The angle on the other side", () => back().height, angle, { unit: "rad" }),
        near(
          "The hinge's force at the bottom",
          () => peakOf(run, run.record.joints[0].fz).height,
          weight + 2 * (mass + DISPLACED) * arm * square * (1 - Math.cos(angle)),
          { unit: "N/m" },
        ),
        atMost({
          name: "The widest that the hinge opens",
          measure: () =>
            largest(
              position().roll.map((roll, k) =>
                Math.hypot(
                  position().sway[k] + arm * Math.sin(roll),
                  position().heave[k] - arm * (1 - Math.cos(roll)),
                )
              ),
            ),
          unit: "m",
          limit: 1e-12,
          reason: "Round-off, in a tank a few metres long.",
          kind: "theory",
        }),
      ],
      figures: [
        () =>
          plot("The swing", ["Time (s)", "Roll (rad)"], [
            line("Tank", run.record.time, position().roll),
          ]),
      ],
    };
  },
});

export const fenderBounce: Suite = defineSuite({
  name: "fender-bounce",
  title: "A bounce between two fenders",
  purpose:
    "A cylinder deep under water is shot off a straight fender at one that buckles, and comes back. " +
    "Each must take up just the energy that the first had at the start.",
  source: "Conservation of energy",

  runs: ({ simulate }) => simulate("released", bounceCase()),

  judge(run) {
    const { stiffness, squeeze, gap } = BOUNCE, energy = stiffness * squeeze ** 2 / 2;
    const force = piecewiseLinear([[0, 0], ...BUCKLING]), pieces = 1000;
    const taken = (way: number): number =>
      way * average(Array.from({ length: pieces }, (_, k) => force(way * (k + 0.5) / pieces)));
    const near = response({
      relative: 0.003,
      reason: "Half a per cent of the energy, over three changes of contact.",
    });
    const sway = (): number[] => run.record.motions[0]!.position.sway;
    return {
      checks: [
        near(
          "Compression of the fender that buckles",
          () => peakOf(run, sway()).height - gap,
          bisect((way) => taken(way) < energy, [0, BUCKLING.at(-1)![0]]),
          { unit: "m" },
        ),
        near(
          "Compression of the first fender, on the way back",
          () => peakOf(run, sway().map((own) => -own)).height,
          squeeze,
          { unit: "m" },
        ),
      ],
      figures: [
        () =>
          plot(
            "The fenders' forces",
            ["Time (s)", "Force (N/m)"],
            ["Straight", "Buckling"].map((label, k) =>
              line(label, run.record.time, run.record.fenders[k])
            ),
          ),
      ],
    };
  },
});
