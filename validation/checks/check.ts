import { NotRunError } from "./run_errors.ts";

/**
 * What a result is compared with. Only the first two are evidence that it is right.
 * "self-consistency" compares the tank with itself: another grid, solver or instant, or a fit's own
 * residual. "requirement" is what we ask of the program: a message, a run that lasts, a cost.
 */
export const REFERENCE_KINDS = [
  "theory",
  "measurement",
  "formula",
  "other-code",
  "earlier-run",
  "self-consistency",
  "requirement",
] as const;
export type ReferenceKind = typeof REFERENCE_KINDS[number];

/** The reference is in doubt, with evidence; named physics is missing; the numerics; not found. */
export const MISS_CLASSES = ["reference", "physics", "numerical", "unknown"] as const;

/** A statement of Robaux and Benoit (2021) that a check or a value answers. */
export interface Claim {
  /** "4.3" */
  section: string;
  /** In our words. Checks with the same section and statement share a row of the table. */
  statement: string;
  /** The figure that the paper gives, as text: "1e-5 at 1 T". */
  paper?: string;
}

/** A target that is missed, and said to be. The record must stay close to the result. */
export interface KnownMiss {
  /** The measured value, rounded away from the target by a quarter of its error at most. */
  recorded: number;
  /** "unknown" by default. */
  class?: typeof MISS_CLASSES[number];
  cause: string;
}

/** A number that may have to wait for a run. */
export type LazyNumber = number | (() => number);

interface Described {
  /** Unique in its suite. Releases are compared by it. */
  name: string;
  unit?: string;
  claim?: Claim;
  /** About our numerics (an order, a count of work), so not asked of other solvers. */
  ownScheme?: boolean;
}

/** A value that is shown and not judged. */
export interface Shown extends Described {
  measure: () => number;
  /** Shown beside it. Say in `note` what kind of reference it is. */
  expected?: LazyNumber;
  note?: string;
}

/** A laboratory's value and the tank's, for the figure of all campaigns. Give sizes, not phases. */
export interface MeasuredPair {
  /** Pairs of one quantity share a unit, and are scaled together. */
  quantity: string;
  computed: number;
  measured: number;
}

/** What every check states. */
export interface CheckBasis extends Described {
  measure: () => number;
  /** Why the tolerance is what it is. */
  reason: string;
  kind: ReferenceKind;
  /** The suite's source by default. */
  source?: string;
  knownMiss?: KnownMiss;
}

/** What a measured value must meet. Bounds are inclusive. */
export type Target =
  | { type: "at-most"; limit: number }
  | { type: "at-least"; limit: number }
  | { type: "absolute" | "relative"; expected: number; tolerance: number }
  | { type: "range"; low: number; high: number };

/** A measurement and its target. Make one with the functions below. */
export interface Check extends CheckBasis {
  target: () => Target;
}

/** The number now. */
export function valueOf(number: LazyNumber): number {
  return typeof number === "function" ? number() : number;
}

/** measured ≤ limit */
export function atMost({ limit, ...basis }: CheckBasis & { limit: LazyNumber }): Check {
  return { ...basis, target: () => ({ type: "at-most", limit: valueOf(limit) }) };
}

/** measured ≥ limit */
export function atLeast({ limit, ...basis }: CheckBasis & { limit: LazyNumber }): Check {
  return { ...basis, target: () => ({ type: "at-least", limit: valueOf(limit) }) };
}

/** |measured − expected| ≤ absolute, or ≤ relative × |expected| (0.01 for 1 %). */
export function within(
  check: CheckBasis & { expected: LazyNumber } & ({ absolute: LazyNumber } | { relative: number }),
): Check {
  const [type, tolerance] = "absolute" in check
    ? ["absolute", check.absolute] as const
    : ["relative", check.relative] as const;
  return {
    ...check,
    target: () => ({ type, expected: valueOf(check.expected), tolerance: valueOf(tolerance) }),
  };
}

/** low ≤ measured ≤ high */
export function inRange(
  { low, high, ...basis }: CheckBasis & { low: LazyNumber; high: LazyNumber },
): Check {
  return { ...basis, target: () => ({ type: "range", low: valueOf(low), high: valueOf(high) }) };
}

/** A comparison that could not be made. `reason` says why, and how a user could make it. */
export function notRun(basis: Omit<CheckBasis, "measure" | "knownMiss">): Check {
  const refuse = (): never => {
    throw new NotRunError(basis.reason);
  };
  return { ...basis, reason: "", measure: refuse, target: refuse };
}
