/**
 * The loads on a fixed body from the water round it, at any steepness. Between two verticals, over
 * a flat bed, with X and Z from the body's centre and [ ] the left vertical less the right:
 *
 *   fx = [∫ (p + ρu²) dz] − dPx/dt
 *   fz = [∫ ρuw dz] + ∫ (p_bed − ρgh − ρgη) dx − dPz/dt
 *   my = [∫ (Z (p + ρu²) − X ρuw) dz] − ∫ X (p_bed − ρgh − ρgη) dx − dL/dt
 *
 * The momentum follows from the flow through the boundary: P = ρ ∮ (X, z) u·n ds. The angular
 * momentum L does not, so only the mean of my holds. For L's slow part, P acts at mid-depth.
 */
import { interpolator } from "../../../analysis/signals/interpolate.ts";
import type { Case } from "../../../cases/case.ts";
import type { Loads, Readings } from "../../../cases/records/run_record.ts";
import { gaussLegendre } from "../../../numerics/gauss_legendre.ts";
import { intervalOf } from "../../../numerics/polynomials/piecewise_linear.ts";
import { polynomialThrough } from "../../../numerics/polynomials/polynomial_through.ts";
import { GRAVITY } from "../../../references/waves/linear_wave.ts";

/** SI units. */
export interface ControlVolume {
  /** Of the body, midway between the verticals. */
  centre: { x: number; z: number };
  /** From the centre to each vertical, and to each end of the waterline: 0 if it is submerged. */
  reach: number;
  halfBeam: number;
  depth: number;
  /** Above any crest. */
  top: number;
  density: number;
}

type Rule = { place: number; weight: number }[];

/** Probes on each vertical, and how many of them are interpolated at once. */
const LEVELS: number = 18;
const STENCIL: number = 6;
const RULE: Rule = gaussLegendre(14);

function ruleOver(from: number, to: number): Rule {
  const length = to - from;
  return RULE.map(({ place, weight }) => ({
    place: from + place * length,
    weight: weight * length,
  }));
}

/** X along the free surface and along the bed, and z on the verticals, crowded toward the top. */
function stations(
  { reach, halfBeam, depth, top }: ControlVolume,
): { surface: Rule; bed: Rule; levels: number[] } {
  const level = (share: number): number => top - (depth + top) * share * (0.3 + 0.7 * share);
  return {
    surface: [...ruleOver(-reach, -halfBeam), ...ruleOver(halfBeam, reach)],
    bed: ruleOver(-reach, reach),
    levels: Array.from(
      { length: LEVELS },
      (_, j) => j === 0 ? -depth : level(1 - j / (LEVELS - 1)),
    ),
  };
}

/** The gauges and probes that a case needs for `balancedLoads`. */
export function instrumentsOf(volume: ControlVolume): Pick<Case, "gauges" | "probes"> {
  const { surface, bed, levels } = stations(volume), { centre, reach, depth } = volume;
  const ends = [centre.x - reach, centre.x + reach];
  return {
    gauges: [...ends, ...surface.map(({ place }) => centre.x + place)],
    probes: [
      ...ends.flatMap((x) => levels.map((z) => ({ x, z }))),
      ...bed.map(({ place }) => ({ x: centre.x + place, z: -depth })),
    ],
  };
}

/** The rate of change of a series, from the polynomials through its samples. */
function rateOf(time: number[], values: number[]): number[] {
  const at = interpolator({ x: time, y: values }), nudge = 1e-3 * (time[1] - time[0]);
  return time.map((t) => {
    const before = Math.max(time[0], t - nudge), after = Math.min(time.at(-1)!, t + nudge);
    return (at(after) - at(before)) / (after - before);
  });
}

/** The loads that the balance leaves for the body, at the record's times. */
export function balancedLoads(
  { time, gauges, probes }: Readings<number[]>,
  volume: ControlVolume,
): Loads<number[]> {
  const { surface, bed, levels } = stations(volume), { centre, reach, depth, density } = volume;
  const rises = surface.map((_, k) => rateOf(time, gauges[2 + k]));
  const terms = time.map((_, n) => {
    const sum = { fx: 0, fz: 0, my: 0, px: 0, pz: 0 };
    const lift = (x: number, force: number): void => {
      sum.fz += force;
      sum.my -= x * force;
    };
    [-reach, reach].forEach((x, side) => {
      const eta = gauges[side][n], wet = levels.filter((z) => z < eta);
      const [pressures, us, ws] = (["pressure", "u", "w"] as const).map((key) => (
        { x: wet, y: wet.map((_, j) => probes[side * LEVELS + j][key][n]) }
      ));
      for (const { place: z, weight } of ruleOver(-depth, eta)) {
        const first = Math.max(
          0,
          Math.min(wet.length - STENCIL, intervalOf(wet, z) + 1 - STENCIL / 2),
        );
        const [p, u, w] = [pressures, us, ws].map((profile) =>
          polynomialThrough(profile, { at: z, first, count: STENCIL })
        );
        const inward = -Math.sign(x) * weight, push = inward * (p + density * u * u);
        sum.fx += push;
        sum.my += (z - centre.z) * push;
        lift(x, inward * density * u * w);
        sum.px -= inward * density * u * x;
        sum.pz -= inward * density * u * z;
      }
    });
    bed.forEach(({ place, weight }, k) =>
      lift(place, weight * (probes[2 * LEVELS + k].pressure[n] - density * GRAVITY * depth))
    );
    surface.forEach(({ place, weight }, k) => {
      const eta = gauges[2 + k][n];
      lift(place, -weight * density * GRAVITY * eta);
      sum.px += weight * density * rises[k][n] * place;
      sum.pz += weight * density * rises[k][n] * eta;
    });
    return sum;
  });
  const [gainX, gainZ] = (["px", "pz"] as const).map((key) =>
    rateOf(time, terms.map((sum) => sum[key]))
  );
  return {
    fx: terms.map(({ fx }, n) => fx - gainX[n]),
    fz: terms.map(({ fz }, n) => fz - gainZ[n]),
    my: terms.map(({ my }, n) => my + (depth / 2 + centre.z) * gainX[n]),
  };
}
