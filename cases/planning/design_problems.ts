/** Problems of a case that show only once its defaults and its bodies' shapes are known. */
import type { BodyGeometry } from "../bodies/body_geometry.ts";
import type { Case } from "../case.ts";
import { metres, type Place, type Problem } from "../case_problem.ts";

/** Instruments that are inside a body. */
export function buriedInstruments(
  places: Place[],
  bodies: BodyGeometry[],
): Problem[] {
  return bodies.flatMap(({ shape, label }) => {
    const isInside = ({ x, z }: Place): boolean =>
      shape.encloses([x, z ?? 0]) &&
      (z === undefined
        ? shape.waterlines.every((at) => Math.abs(x - at) > 1e-9 * shape.size)
        : shape.contour.nearest([x, z]).distance > 1e-5 * shape.contour.length);
    return places.filter(isInside).map(({ path, x, z }) => ({
      path,
      text:
        `is at x = ${metres(x)}${z === undefined ? "" : `, z = ${metres(z)}`}, inside ${label}. ` +
        "Move it into open water.",
    }));
  });
}

/** Snapshots after the end of a run of `duration` seconds. */
export function lateSnapshots({ snapshots = [] }: Case, duration: number): Problem[] {
  return snapshots.flatMap((time, k) => {
    if (time <= duration * (1 + 1e-6)) return [];
    const text = `is ${time} s, after the run ends at ${duration.toPrecision(6)} s. ` +
      "Remove it or run for longer.";
    return [{ path: ["snapshots", k], text }];
  });
}

/** Of still water round bodies that nothing restores. */
export const NO_PERIOD: Problem = {
  path: ["duration", "periods"],
  text:
    'is given, but still water has no period, and nor has any body. Give "seconds" instead, or add "waves".',
};
