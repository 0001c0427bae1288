import { cutBySize } from "./size_field.ts";

/** Background cells over which both the grid and a near field carry the surface, on the same markers. */
export const SHARED_CELLS: number = 4;
/** Passes of (1, 2, 1) / 4 over the spacings, so that the filter finds no kink in them. */
const SMOOTHINGS: number = 3;
/** The fewest spacings between two waterlines; the one-sided stencils of both ends need them. */
const FEWEST: number = 8;

/** One stretch of open water in a near field. An open end lies on a column of the background. */
export interface MarkerRequest {
  from: number;
  to: number;
  open: { left: boolean; right: boolean };
  cell: number;
  /** The spacing that is wanted at an x. */
  size(x: number): number;
}

/** Ends that are open see zeros beyond them, and the others go on as they end. */
function smooth(values: number[], open: MarkerRequest["open"]): number[] {
  const pad = (isOpen: boolean): number[] => isOpen ? new Array(SMOOTHINGS).fill(0) : [];
  let smoothed = [...pad(open.left), ...values, ...pad(open.right)];
  for (let pass = 0; pass < SMOOTHINGS; pass++) {
    smoothed = smoothed.map((value, k, all) => {
      if (k > 0 && k < all.length - 1) return (all[k - 1] + 2 * value + all[k + 1]) / 4;
      return (k === 0 ? open.left : open.right)
        ? (all[k === 0 ? 1 : k - 1] + 2 * value) / 4
        : value;
    });
  }
  return smoothed;
}

/** x of the markers at rest: on the columns at an open end, and smoothly closer toward the bodies. */
export function gradeMarkers({ from, to, open, cell, size }: MarkerRequest): number[] {
  const shared = (isOpen: boolean): number[] => isOpen ? new Array(SHARED_CELLS).fill(cell) : [];
  const [left, right] = [open.left, open.right].map((isOpen) => isOpen ? cell : 0);
  const length = to - from - SHARED_CELLS * (left + right);
  const start = from + (SHARED_CELLS + SMOOTHINGS) * left;
  const inner = length - SMOOTHINGS * (left + right);
  const cuts = cutBySize(inner, {
    size: (along) => size(start + along),
    fewest: left + right > 0 ? 2 : FEWEST,
  });
  const logs = smooth(
    cuts.slice(1).map((cut, k) => Math.log((cut - cuts[k]) * inner / cell)),
    open,
  );
  // Smoothing changes the length a little. Newton's method shares that out.
  const shares = smooth(cuts.slice(1).map(() => 1), open);
  let spacings = logs.map((log) => cell * Math.exp(log));
  for (let pass = 0; pass < 6; pass++) {
    const excess = spacings.reduce((sum, spacing) => sum + spacing, -length);
    const rate = spacings.reduce((sum, spacing, k) => sum + spacing * shares[k], 0);
    spacings = spacings.map((spacing, k) => spacing * Math.exp(-shares[k] * excess / rate));
  }
  const x = [from];
  for (const step of [...shared(open.left), ...spacings, ...shared(open.right)]) {
    x.push(x.at(-1)! + step);
  }
  return x.with(-1, to);
}
