/**
 * Alexander's two-stage scheme for stiff equations, of second order and L-stable. Each stage solves
 * y = start + γ h f(t, y), at the share `at` of the step.
 */
const GAMMA: number = 1 - Math.SQRT1_2;

/** One step from y. `solve` gives a stage's y, from its `start`, its share of the step, and γ. */
export function implicitStep(
  y: number[],
  solve: (start: number[], stage: Record<"at" | "share", number>) => number[],
): number[] {
  const first = solve(y, { at: GAMMA, share: GAMMA });
  return solve(y.map((value, k) => value + (1 / GAMMA - 1) * (first[k] - value)), {
    at: 1,
    share: GAMMA,
  });
}

/** A quantity and its rate. */
export type Moment = [value: number, rate: number];

/** Hermite's cubic between two moments that lie `span` apart, at a share of the way. */
export function hermite(
  [[from, before], [to, after]]: Moment[],
  { span, share }: Record<"span" | "share", number>,
): Moment {
  const rest = 1 - share;
  return [
    from +
    share * (share * (3 - 2 * share) * (to - from) + span * rest * (rest * before - share * after)),
    6 * share * rest * (to - from) / span + rest * (1 - 3 * share) * before +
    share * (3 * share - 2) * after,
  ];
}
