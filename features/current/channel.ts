/** The room that the bed and the bodies leave to a current, and its flow through that without waves. */
import { cubicSpline } from "../../numerics/polynomials/cubic_spline.ts";
import type { CurrentRequest } from "./current.ts";
import type { Bed } from "../../solver/geometry/bed.ts";
import type { Body as Shape } from "../../solver/geometry/body.ts";
import { type Inlet, waterOver } from "../../references/waves/open_channel.ts";

/** The bed, and the bodies on it or over it. */
export interface Channel {
  bed: Bed;
  shapes: Shape[];
}

/** Places across a body at which its narrowest opening is sought. */
const BODY_STATIONS: number = 64;
const MOST_STATIONS: number = 20_000;
/** Of weights ¼, ½, ¼. Together they smooth over a standard deviation of two stations. */
const SMOOTHING_PASSES: number = 8;

/** The depth of still water at x, less what bodies take of it. */
function openingAt(x: number, { bed, shapes }: Channel): number {
  const floor = bed.level(x);
  let opening = -floor;
  for (const { contour: { points } } of shapes) {
    points.forEach(([x1, z1], k) => {
      const [x0, z0] = points.at(k - 1)!;
      if ((x0 <= x) === (x1 <= x)) return;
      // An anticlockwise contour runs to the right along its underside.
      opening += Math.sign(x1 - x0) *
        Math.min(0, Math.max(floor, z0 + (z1 - z0) * (x - x0) / (x1 - x0)));
    });
  }
  return opening;
}

/** The least opening, and where it is. */
export function narrowest(channel: Channel): { x: number; opening: number } {
  const acrossBodies = channel.shapes.flatMap(({ contour }) => {
    const { left, right } = contour.box();
    return Array.from(
      { length: BODY_STATIONS - 1 },
      (_, k) => left + (right - left) * (k + 1) / BODY_STATIONS,
    );
  });
  return [
    ...channel.bed.between().map(([x, z]) => ({ x, opening: -z })),
    ...acrossBodies.map((x) => ({ x, opening: openingAt(x, channel) })),
  ].reduce((least, other) => other.opening < least.opening ? other : least);
}

/** The hydraulic flow, through openings that are smoothed over about `blur` metres. */
export function restingFlow(
  channel: Channel,
  { inlet, blur }: { inlet: Inlet; blur: number },
): CurrentRequest["restAt"] {
  const { length } = channel.bed, count = Math.min(MOST_STATIONS, Math.ceil(2 * length / blur));
  const x = Array.from({ length: count + 1 }, (_, k) => length * k / count);
  let openings = x.map((at) => openingAt(at, channel));
  for (let pass = 0; pass < SMOOTHING_PASSES; pass++) {
    openings = openings.map((own, k, all) =>
      k % count ? (own + (all[k - 1] + all[k + 1]) / 2) / 2 : own
    );
  }
  const speeds = openings.map((opening) => waterOver(opening, inlet).current), potentials = [0];
  for (let k = 0; k < count; k++) {
    potentials.push(potentials[k] + (speeds[k] + speeds[k + 1]) / 2 * length / count);
  }
  const [speedAt, potentialAt] = [speeds, potentials].map((values) => cubicSpline(x, values));
  return (at) => {
    const [speed] = speedAt(at), [phi] = potentialAt(at);
    return { eta: (inlet.current ** 2 - speed ** 2) / (2 * inlet.gravity), phi, speed };
  };
}
