/** The filter beside a waterline, where the surface is no mirror image of itself. */
import type { GradedRun, RunEnd } from "../surface/graded_run.ts";

/** Gregory's weights for the first markers of a sum, which make it of third order. */
export const END_WEIGHTS: readonly number[] = [5 / 12, 13 / 12];
/** Third differences are damped, so that a saw-tooth loses half of itself in a step. */
const DIFFERENCE: readonly number[] = [1, -3, 3, -1];
const DAMPING: number = 0.5 / 64;
const DAMPED_MARKERS: number = 8;
/**
 * A surface that runs nearly along the side leaves a film, or no angle to place the waterline by.
 * Once its slope passes the share `from` of the side's, η diffuses over the first `markers`.
 */
const FILM: Record<"from" | "gain" | "most" | "markers", number> = {
  from: 0.3,
  gain: 2,
  most: 0.3,
  markers: 4,
};

/** Takes from `smoothed` the roughness of `values` beside one waterline. It keeps their integral. */
export function dampBeside(
  { marker, inward }: RunEnd,
  { run, values, smoothed }: { run: GradedRun; values: Float64Array; smoothed: Float64Array },
): void {
  // Between two waterlines, each takes the half of the run that is nearer.
  const isShared = run.ends.every(({ isOpen }) => !isOpen);
  for (let first = 0; first < DAMPED_MARKERS; first++) {
    const room = run.count - DIFFERENCE.length - (isShared ? 2 * first : first);
    if (room < 0) break;
    let difference = 0;
    for (let n = 0; n < DIFFERENCE.length; n++) {
      difference += DIFFERENCE[n] * values[marker + inward * (first + n)];
    }
    difference *= room === 0 && isShared ? DAMPING / 2 : DAMPING;
    for (let n = 0; n < DIFFERENCE.length; n++) {
      smoothed[marker + inward * (first + n)] -= difference * DIFFERENCE[n] /
        (END_WEIGHTS[first + n] ?? 1);
    }
  }
}

/** Opens the angle between the surface and the side, where it has nearly closed. */
export function thickenFilm(
  { marker, inward, place }: RunEnd,
  { x, eta }: Record<"x" | "eta", Float64Array>,
): void {
  const slope = (eta[marker + inward] - eta[marker]) / (x[marker + inward] - x[marker]);
  const strength = Math.min(FILM.most, FILM.gain * (slope * place.dx / place.dz - FILM.from));
  if (strength <= 0) return;
  for (let k = 0, m = marker, before = 0; k <= FILM.markers; k++, m += inward) {
    const flux = strength * (1 - k / FILM.markers) * (eta[m + inward] - eta[m]);
    eta[m] += (flux - before) / (END_WEIGHTS[k] ?? 1);
    before = flux;
  }
}
