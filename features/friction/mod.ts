/** Laminar boundary layers on the bed and the walls. */
import { formatNumber } from "../../analysis/format_number.ts";
import type { AddedKeys } from "../../cases/case.ts";
import type { Feature } from "../../cases/frame/feature.ts";
import type { FeatureRun } from "../../cases/frame/feature_run.ts";
import { between, positive } from "../../cases/keys/key_types.ts";
import { outsideZones } from "../../cases/planning/design.ts";
import { Friction } from "./friction.ts";
import { frictionProblems, frictionWarnings } from "./friction_limits.ts";

const KEYS = {
  tank: {
    width: positive("Distance between the side walls, m, for their friction").optional(),
  },
  physics: {
    viscosity: between([0, 1e12], "Kinematic viscosity, m²/s; 0 by default, and 1e-6 for water")
      .optional(),
  },
} satisfies AddedKeys;

/** What viscosity took from the waves, outside the zones. */
export interface FrictionTotals {
  /** J per metre of width. */
  energyLost: number;
}

declare module "../../cases/case.ts" {
  interface FeatureKeys {
    friction: typeof KEYS;
  }
}
declare module "../../cases/records/run_record.ts" {
  interface Findings {
    friction?: FrictionTotals;
  }
}
declare module "../../cases/records/measurement.ts" {
  interface Measurement {
    friction?: FrictionTotals;
  }
}

/** Friction follows waves up to this many periods long, such as the seiche of a long tank. */
const LONGEST_WAVES: number = 100;

export const friction: Feature = {
  name: "friction",
  keys: KEYS,
  physics: () => ({ viscosity: 0 }),
  warnings: frictionWarnings,
  isIn: ({ physics }) => !!physics?.viscosity,
  limits: frictionProblems,
  start(site, { design }): FeatureRun {
    const { settings: { physics, tank }, propagation: { open } } = design;
    const part = new Friction(site, {
      viscosity: physics.viscosity,
      timeStep: design.timeStep,
      longestPeriod: LONGEST_WAVES * design.period,
      bed: design.demands.bed,
      width: tank.width,
      covered: [0, tank.length].filter((wall, k) => wall !== [open.from, open.to][k]),
      strengthAt: outsideZones(design),
      resolution: design.choices.surfaceResolution,
    });
    return {
      parts: [part],
      findings: ({ workOf }) => ({ friction: { energyLost: 0 - workOf(part.name) } }),
    };
  },
  words({ physics, tank: { width } }): { clause: string } {
    const sides = width ? `side walls ${formatNumber(width)} m apart` : "no side walls";
    return { clause: `with a viscosity of ${formatNumber(physics!.viscosity)} m²/s and ${sides}` };
  },
  facts: ({ friction }) => [
    ["Energy lost to friction", `${formatNumber(friction!.energyLost, 3)} J/m`],
  ],
  measure: ({ friction }) => ({ friction }),
  followed: () => [{
    name: "friction",
    label: "friction",
    quantity: "energy lost",
    unit: "J/m",
    of: ({ friction }) => friction?.energyLost,
  }],
};
