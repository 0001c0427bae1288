import type { SurfaceFlow } from "../../solver/stepping/part.ts";

/** The side of a wave, from its crest down to its trough. */
export interface Face {
  /** Of its steepest marker, m. */
  x: number;
  /** +1 if it falls toward the right. */
  direction: number;
  /** The greatest |η_x|. */
  slope: number;
  /** m */
  height: number;
  /** u/c: the speed of its fastest water over its own, through any current and the way it falls. */
  speedRatio: number;
  /** Between markers there, m. */
  spacing: number;
}

/** A face ends where its slope has fallen to this share of the greatest. */
const FLAT: number = 0.1;

/** Where a face is measured: a stretch's markers, their places and the flow. */
export interface FaceSite {
  stretch: Int32Array;
  x: Float64Array;
  flow: SurfaceFlow;
  gravity: number;
  /** Of a current, by marker. */
  speeds?: Float64Array;
}

/** The face whose steepest marker is number `k` of the stretch. */
export function measureFace(k: number, { stretch, x, flow, gravity, speeds }: FaceSite): Face {
  const marker = stretch[k], direction = flow.slope[marker] < 0 ? 1 : -1;
  const slope = Math.abs(flow.slope[marker]);
  const endToward = (side: number): number => {
    let end = k;
    while (stretch[end + side] !== undefined) {
      end += side;
      if (-direction * flow.slope[stretch[end]] < FLAT * slope) break;
    }
    return end;
  };
  const [first, last] = [endToward(-1), endToward(1)];
  const carried = direction * (speeds?.[marker] ?? 0);
  let top = -Infinity, bottom = Infinity, fastest = -Infinity;
  for (const m of stretch.subarray(first, last + 1)) {
    top = Math.max(top, flow.eta[m]);
    bottom = Math.min(bottom, flow.eta[m]);
    fastest = Math.max(fastest, direction * flow.u[m] - carried);
  }
  // A travelling face has η_t = −c η_x. No wave of height H travels slower than √(gH), and that
  // floor keeps the ratio small in standing waves, whose faces hardly move.
  const height = top - bottom,
    speed = Math.max(flow.rise[marker] / slope - carried, Math.sqrt(gravity * height));
  const spacing = (x[stretch[last]] - x[stretch[first]]) / (last - first);
  return { x: x[marker], direction, slope, height, speedRatio: fastest / speed, spacing };
}
