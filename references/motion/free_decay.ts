/**
 * The heave of a section let go from rest in still water (Maskell and Ursell's problem), from the
 * frequency domain: z(t) / z(0) = (2/π) ∫ c b cos ωt / |c − ω² (m + a) − iωb|² dω.
 */
import { cubicSpline } from "../../numerics/polynomials/cubic_spline.ts";
import type { Body } from "../bodies/wetted_sides.ts";
import { hydrostatics } from "./hydrostatics.ts";
import { linearRadiation } from "./radiation.ts";

/** Over √(c/m). The integrand falls as ω⁻¹¹ for a half-immersed circle. */
const HIGHEST: number = 2.5;
/** The frequencies that are solved, and those of the sum, which reads between them. */
const FREQUENCIES: Record<"solved" | "summed", number> = { solved: 20, summed: 2000 };

/** z(t) / z(0) at the given times, for a body that floats as drawn and is free in heave alone. */
export function freeDecay(
  { body, depth, times }: { body: Body; depth: number; times: number[] },
): number[] {
  const { displacedMass: mass, restoring } = hydrostatics(body, { pivot: [0, 0] });
  const spring = restoring.heave.heave, highest = HIGHEST * Math.sqrt(spring / mass);
  const midpoints = (count: number): number[] =>
    Array.from({ length: count }, (_, j) => highest * (j + 0.5) / count);
  const knots = midpoints(FREQUENCIES.solved);
  const solved = knots.map((omega) =>
    linearRadiation({ period: 2 * Math.PI / omega, depth, bodies: [body] })
  );
  // Over a bed, both are even in ω.
  const [added, damping] = (["addedMass", "damping"] as const).map((key) => {
    const values = solved.map((one) => one[key][1][1]);
    return cubicSpline(
      [...knots.map((omega) => -omega).reverse(), ...knots],
      [...values.toReversed(), ...values],
    );
  });
  const spectrum = midpoints(FREQUENCIES.summed).map((omega) => {
    const [a] = added(omega), [b] = damping(omega);
    const density = spring * b / ((spring - omega ** 2 * (mass + a)) ** 2 + (omega * b) ** 2);
    return { omega, weight: 2 / Math.PI * density * highest / FREQUENCIES.summed };
  });
  return times.map((time) =>
    spectrum.reduce((total, { omega, weight }) => total + weight * Math.cos(omega * time), 0)
  );
}
