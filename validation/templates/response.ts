/** The template of a response against theory: single figures, or a whole curve. */
import { piecewiseLinear } from "../../numerics/polynomials/piecewise_linear.ts";
import { largest } from "../../numerics/largest.ts";
import { atMost, type CheckBasis, type LazyNumber, within } from "../checks/check.ts";
import type { Check, Findings } from "../checks/suite.ts";
import { type Axes, dots, line, plot } from "./plots.ts";
import { gapBetween, type Oscillation } from "../../references/bodies/oscillation.ts";

/** A tolerance and its reason, for one check or several. The reference is theory by default. */
export type ResponseBasis =
  & Omit<CheckBasis, "name" | "measure" | "kind">
  & Partial<Pick<CheckBasis, "kind">>
  & ({ relative: number } | { absolute: LazyNumber });

/** Gives the maker of checks that hold a figure to its theory within this tolerance. */
export function response(
  basis: ResponseBasis,
): (
  name: string,
  measure: () => number,
  expected: LazyNumber,
  more?: Partial<CheckBasis>,
) => Check {
  return (name, measure, expected, more) =>
    within({ kind: "theory", ...basis, name, measure, expected, ...more });
}

/** The distance between two oscillations in the complex plane is at most `limit` % of the second. */
export function sizeAndPhase(
  name: string,
  both: () => Oscillation[],
  basis: Omit<CheckBasis, "name" | "measure"> & { limit: number },
): Check {
  const measure = (): number => {
    const [found, expected] = both();
    return 100 * gapBetween(found, expected) / expected.amplitude;
  };
  return atMost({ name, measure, unit: "%", ...basis });
}

/** Values of y against rising x. */
export type Curve = Record<"x" | "y", number[]>;

/**
 * The largest gap between computed points and a reference curve, which is straight between its
 * own: in % of that curve's peak among them if `overPeak`, or else in the curve's unit.
 */
export function responseCurve(
  { computed, reference, axes }: Record<"computed" | "reference", () => Curve> & { axes: Axes },
  basis: Omit<CheckBasis, "measure"> & { limit: number; overPeak: boolean },
): Findings {
  const expected = (): number[] => {
    const { x, y } = reference(), at = piecewiseLinear(x.map((place, i) => [place, y[i]]));
    const outside = computed().x.find((own) => own < x[0] - 1e-9 || own > x.at(-1)! + 1e-9);
    if (outside === undefined) return computed().x.map((own) => at(own));
    throw new Error(`The reference goes from ${x[0]} to ${x.at(-1)}, but a run is at ${outside}.`);
  };
  const measure = (): number => {
    const [ours, theirs, wanted] = [computed(), reference(), expected()];
    const gap = largest(ours.y.map((value, i) => value - wanted[i]));
    const between = theirs.y.filter((_, i) =>
      theirs.x[i] > ours.x[0] && theirs.x[i] < ours.x.at(-1)!
    );
    return basis.overPeak ? 100 * gap / largest([...wanted, ...between]) : gap;
  };
  const quantity = basis.name, isMeasured = basis.kind === "measurement";
  return {
    checks: [atMost({ ...basis, measure, unit: basis.overPeak ? "% of the peak" : basis.unit })],
    figures: [() =>
      plot(quantity, axes, [
        line(isMeasured ? "Measured" : "Reference", reference().x, reference().y),
        dots("Computed", computed().x, computed().y),
      ])],
    pairs: !isMeasured
      ? undefined
      : () => expected().map((measured, i) => ({ quantity, computed: computed().y[i], measured })),
  };
}
