/** Where the flow is read, and what one reading holds. */
import { formatBytes, formatCount } from "../../analysis/format_number.ts";
import type { Medium, PointFlow } from "../../solver/flow/point_flow.ts";
import type { Lattice } from "../case.ts";
import type { Problem } from "../case_problem.ts";

/** What a frame holds for each point. */
export type Quantity = Exclude<keyof PointFlow, "medium">;
export const QUANTITIES: readonly Quantity[] = ["pressure", "u", "w", "ut", "wt", "ax", "az"];

/**
 * The flow on a lattice at one instant. The point `(x[i], z[j])` has the index `i + j * x.length`.
 * Pressure is in Pa above atmospheric, `u` and `w` in m/s, and the local (`ut`, `wt`) and particle
 * (`ax`, `az`) accelerations in m/s². All are zero out of the water.
 */
export interface FieldFrame extends Record<Quantity, Float64Array> {
  /** s */
  time: number;
  /** m */
  x: number[];
  z: number[];
  medium: Medium[];
}

/** The evenly spaced places of one axis, with both of its ends. */
export function placesOf([from, to, count]: Lattice["x"]): number[] {
  return Array.from(
    { length: count },
    (_, k) => k + 1 < count ? from + (to - from) * k / (count - 1) : to,
  );
}

/** What a point of a frame takes, in memory or on disk: eleven 32-bit numbers and three flags, in base 64. */
export const BYTES_PER_POINT: number = (11 * 4 + 3) * 4 / 3;
export const MOST_LATTICE_POINTS: number = 1_000_000;

function axisProblem([from, to, count]: Lattice["x"]): string | undefined {
  if (!(Number.isFinite(to - from) && Number.isInteger(count) && count > 0)) {
    return `is [${from}, ${to}, ${count}], but must be [from, to, count], with a whole count.`;
  }
  if (count === 1 && from !== to) {
    return `has one point, but runs from ${from} to ${to}. Write [${from}, ${from}, 1], or more points.`;
  }
  if (count === 1 || from < to) return undefined;
  return from === to
    ? `has ${count} points at ${from}. Write [${from}, ${to}, 1], or two different ends.`
    : `runs from ${from} down to ${to}. Write the lower end first: [${to}, ${from}, ${count}].`;
}

/** What is wrong with a lattice of the right shape, in a tank of this length. It may reach into the air and under the bed. */
export function latticeProblems(lattice: Lattice, length: number): Problem[] {
  const { x: [left, right, columns], z: [, , rows] } = lattice;
  const problems = (["x", "z"] as const).flatMap((axis): Problem[] => {
    const text = axisProblem(lattice[axis]);
    return text ? [{ path: ["fields", axis], text }] : [];
  });
  if (Math.min(left, right) < 0 || Math.max(left, right) > length) {
    const text = `runs from ${left} to ${right}, outside the tank. ` +
      `Keep it between 0 and tank.length (${length} m).`;
    problems.push({ path: ["fields", "x"], text });
  }
  if (columns * rows > MOST_LATTICE_POINTS) {
    const text = `has ${columns} × ${rows} = ${formatCount(columns * rows)} points, which is ` +
      `${formatBytes(columns * rows * BYTES_PER_POINT)} a frame. ` +
      `The limit is ${formatCount(MOST_LATTICE_POINTS)} points: lower the counts.`;
    problems.push({ path: ["fields"], text });
  }
  return problems;
}
