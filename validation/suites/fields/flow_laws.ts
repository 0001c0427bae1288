/** Where no exact flow is known, the fields must still obey the laws that tie them to each other. */
import type { Body, Case, Lattice } from "../../../cases/case.ts";
import type { FieldFrame } from "../../../cases/records/lattice.ts";
import { Simulation } from "../../../simulation/running/simulation.ts";

/** A case, and the lattice that is read at its end. */
export interface FlowSite {
  input: Case;
  lattice: Lattice;
}

/** In % of the particles' acceleration. Each is what `SHARE` of the wet points stay under. */
export interface LawErrors {
  /** The local acceleration, against the velocity's change over the steps before and after. */
  inTime: number;
  /** The particle's acceleration, against the pressure's gradient and gravity. */
  euler: number;
}

/** The other points lie at corners and waterlines, where the flow is singular. */
export const SHARE: number = 0.98;
/** Of the difference that gives the pressure's gradient, in widths of the lattice. */
const STEP: number = 1e-4;

const SHAKING: Record<"amplitude" | "period", number> = { amplitude: 0.01, period: 1.3 };
const BARGE: Body = { type: "rectangle", x: 0.8, length: 0.3, draft: 0.15 };

/** A steep standing wave, an eighth of a period after it starts. */
function sloshing(changes: Partial<Case>): FlowSite {
  return {
    input: {
      tank: { length: 2, depth: 0.5 },
      initial: { type: "standing", wavelength: 4 / 3, height: 0.06 },
      duration: { periods: 0.125 },
      ...changes,
    },
    lattice: { x: [0.4, 1.2, 61], z: [-0.5, 0.04, 41] },
  };
}

const SLOPE: Case["tank"] = { length: 2, depth: 0.5, bed: [[0.6, 0.5], [1, 0.3]] };

/** One of each way in which the tank holds its water. */
export const FLOW_SITES: Record<string, FlowSite> = {
  "a barge in a patch": sloshing({ bodies: [BARGE] }),
  "a circle in a ring": sloshing({ bodies: [{ type: "circle", x: 0.8, z: -0.2, diameter: 0.16 }] }),
  "a rolling box in a near field": sloshing({
    bodies: [{
      ...BARGE,
      freeboard: 0.15,
      motion: "free",
      centreOfGravity: [0.8, -0.1],
      offset: { roll: 0.15 },
    }],
  }),
  "a mapped slope": sloshing({ tank: SLOPE }),
  "a slope that cuts the cells": sloshing({ tank: SLOPE, numerics: { bedMethod: "cut-cells" } }),
  "a mapped step": sloshing({ tank: { ...SLOPE, bed: [[0.8, 0.5], [0.8, 0.3]] } }),
  "a rounded barge": sloshing({ bodies: [{ ...BARGE, cornerRadius: 0.05 }] }),
  "a circle in waves on a current": {
    input: {
      tank: { length: 9, depth: 1.5 },
      waves: { type: "regular", period: 1, height: 0.04, current: 0.1, ramp: 2 },
      zones: { generation: 3, absorption: 3 },
      bodies: [{ type: "circle", x: 4.5, z: -0.3, diameter: 0.2 }],
      duration: { periods: 5 },
    },
    lattice: { x: [3.9, 5.1, 61], z: [-1.5, 0.03, 52] },
  },
  "a flap paddle": {
    input: {
      tank: { length: 5, depth: 1.5 },
      waves: { type: "paddle", motion: { amplitude: 0.02, period: 1, ramp: 1 }, hinge: 0.6 },
      duration: { seconds: 2.2 },
    },
    lattice: { x: [0.005, 1.5, 61], z: [-1.5, 0.06, 53] },
  },
  "a shaken tank": {
    input: {
      tank: { length: 1, depth: 1, sway: { ...SHAKING, ramp: 1 } },
      duration: { seconds: 2.2 },
    },
    lattice: { x: [0.01, 0.99, 50], z: [-1, 0.1, 56] },
  },
  "a thin plate": sloshing({
    bodies: [{ type: "polygon", points: [[0.6, -0.2], [1, -0.2], [1, -0.19], [0.6, -0.19]] }],
  }),
};

function quantile(values: number[]): number {
  return values.some(Number.isNaN)
    ? NaN
    : values.toSorted((a, b) => a - b)[Math.floor(SHARE * (values.length - 1))];
}

/** With short steps, so that the difference in time is good to 0.05 %. */
export function lawErrors({ input, lattice }: FlowSite): LawErrors {
  const simulation = new Simulation({
    ...input,
    numerics: { ...input.numerics, stepsPerPeriod: 120 },
  });
  const { steps, timeStep, settings: { physics: { gravity, density } } } = simulation.plan;
  const { x: [left, right, columns], z: [bottom, top, rows] } = lattice,
    step = STEP * (right - left);
  const shifted = ([dx, dz]: number[]): FieldFrame =>
    simulation.fields({ x: [left + dx, right + dx, columns], z: [bottom + dz, top + dz, rows] });
  while (simulation.step < steps - 2) simulation.advance();
  const before = simulation.fields(lattice);
  simulation.advance();
  const frames = [[0, 0], [step, 0], [-step, 0], [0, step], [0, -step]].map(shifted);
  simulation.advance();
  const after = simulation.fields(lattice), [now, ahead, behind, above, below] = frames;
  const wet = [...now.medium.keys()]
    .filter((k) => [before, after, ...frames].every(({ medium }) => medium[k] === "water"));
  const size = quantile(wet.map((k) => Math.hypot(now.ax[k], now.az[k])));
  // The accelerations are those seen from a shaken tank, whose own adds to gravity.
  const frequency = 2 * Math.PI / SHAKING.period;
  const shaking = input.tank.sway
    ? -SHAKING.amplitude * frequency ** 2 * Math.sin(frequency * now.time)
    : 0;
  const errorOf = (misfit: (k: number) => number[]): number =>
    100 * quantile(wet.map((k) => Math.hypot(...misfit(k)))) / size;
  return {
    inTime: errorOf((k) => [
      (after.u[k] - before.u[k]) / (2 * timeStep) - now.ut[k],
      (after.w[k] - before.w[k]) / (2 * timeStep) - now.wt[k],
    ]),
    euler: errorOf((k) => [
      (ahead.pressure[k] - behind.pressure[k]) / (2 * step * density) + now.ax[k] + shaking,
      (above.pressure[k] - below.pressure[k]) / (2 * step * density) + now.az[k] + gravity,
    ]),
  };
}
