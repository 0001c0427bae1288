import { smoothStep } from "../../../numerics/smooth_step.ts";
import type { Bed } from "../../../solver/geometry/bed.ts";

/** Stones on the bed at one place. With the filter velocity u, −∇p/ρ = inertia u_t + (linear + quadratic |u|) u. */
export interface Stones {
  /** From the bed to their top, and the size of those on top, m. */
  thickness: number;
  diameter: number;
  porosity: number;
  inertia: number;
  linear: number;
  quadratic: number;
}

/** The cells lie between `faces`, whose spacing changes gently. */
export interface GridRequest {
  bed: Bed;
  faces: number[];
  /** The mean over a stretch; undefined where there are none. */
  stonesIn?(from: number, to: number): Stones | undefined;
}

/** Layers of clear water; and as many again under them, in a tank with rubble. */
export const CLEAR_LAYERS: number = 2;
/** The slopes between which a beach turns into a dike. */
const STEEP: { from: number; to: number } = { from: 0.06, to: 0.16 };

/** What never changes. Face f lies between the cells f − 1 and f. Layers count up from the bed. */
export class LayerGrid {
  readonly cells: number;
  readonly layers: number;
  /** How many of the layers lie in rubble. They have no thickness where there is none. */
  readonly buried: number;
  readonly faces: number[];
  /** By cell: the middle, the width, the height of the watertight ground, and the rubble on it. */
  readonly x: Float64Array;
  readonly widths: Float64Array;
  readonly ground: Float64Array;
  readonly rubble: Float64Array;
  readonly porosity: Float64Array;
  /** From 0 on a beach, where waves spill, to 1 on a dike, where they collapse or surge. */
  readonly steepness: Float64Array;
  readonly stones: (Stones | undefined)[];
  /** By face: the distance between its cells, and the height of any crest between them. */
  readonly spans: Float64Array;
  readonly sills: Float64Array;

  constructor({ bed, faces, stonesIn }: GridRequest) {
    const cells = this.cells = faces.length - 1;
    this.faces = faces;
    this.buried = stonesIn ? CLEAR_LAYERS : 0;
    this.layers = this.buried + CLEAR_LAYERS;
    this.widths = Float64Array.from({ length: cells }, (_, i) => faces[i + 1] - faces[i]);
    const x = this.x = this.widths.map((width, i) => faces[i] + width / 2);
    const ground = this.ground = x.map((at) => bed.level(at));
    this.stones = Array.from(x, (_, i) => stonesIn?.(faces[i], faces[i + 1]));
    this.rubble = x.map((_, i) => this.stones[i]?.thickness ?? 0);
    this.porosity = x.map((_, i) => this.stones[i]?.porosity ?? 1);
    this.steepness = x.map((_, i) => {
      const [a, b] = [Math.max(0, i - 2), Math.min(cells - 1, i + 2)];
      const slope = (ground[b] + this.rubble[b] - ground[a] - this.rubble[a]) / (x[b] - x[a]);
      return smoothStep((slope - STEEP.from) / (STEEP.to - STEEP.from));
    });
    this.spans = Float64Array.from(faces, (at, f) => (x[f] ?? at) - (x[f - 1] ?? at));
    this.sills = Float64Array.from(faces, (_, f) => {
      if (f === 0 || f === cells) return -Infinity;
      const { top } = bed.range(x[f - 1], x[f]);
      return top > Math.max(ground[f - 1], ground[f]) + 1e-9 * this.spans[f] ? top : -Infinity;
    });
  }

  /** The water in a cell whose level stands so far above the ground, m. */
  held(i: number, depth: number): number {
    return depth - (1 - this.porosity[i]) * Math.min(depth, this.rubble[i]);
  }

  /** The inverse of `held`. */
  depthOf(i: number, held: number): number {
    const porosity = this.porosity[i], pores = porosity * this.rubble[i];
    return held < pores ? held / porosity : held + (this.rubble[i] - pores);
  }
}
