import { Bed } from "../geometry/bed.ts";
import type { Body } from "../geometry/body.ts";
import type { Box } from "../geometry/polyline.ts";

/** Something that the water passes through. It feels the force −C u |u| along x, per unit of its mass. */
export interface Resistance {
  /** The stretch that it takes, and the widest cells that can follow it there, m. */
  from: number;
  to: number;
  cell: number;
  /** The z of an edge that the water may pass round, if it has one. */
  edge?: number;
  /** ∫∫ C dx dz over a box of water, m. */
  within(box: Box): number;
}

/** What the cells round some resistances are laid for. */
export interface DragSetting {
  bed: Bed;
  /** As drawn. */
  bodies: Body[];
  /** Of the waves, s, and their wavenumber in a depth. */
  period: number;
  wavenumber(depth: number): number;
  /** 1 for the default cells. */
  fineness: number;
}
