/**
 * Green's identity round a near field, for any surface. At a point t of the water or its boundary,
 *   Σ dipoles_j (φ_j − φ_t) = Σ sources_j q_j,
 * where q is the flux out of the water. Taking φ_t inside the sum stands for the angle of the water
 * at t, and keeps the identity accurate close to the boundary. Only what has moved is summed again.
 */
import type { Point } from "../geometry/polyline.ts";
import type { Waterline } from "../geometry/waterline.ts";
import { Element, type RuleTaker } from "./element.ts";
import type { BoundaryFlow, Target } from "../near_fields/rule.ts";
import type { GradedRun, RunEnd } from "../surface/graded_run.ts";
import type { NearField } from "../near_fields/near_field.ts";
import { Panel, PANEL_NODES } from "../near_fields/panel.ts";
import type { Stretch } from "../near_fields/stretches.ts";
import { SurfaceElement } from "./surface_element.ts";

/** The unit of ln r, in diagonals of the near field. */
const LOG_UNIT: number = 4;
/** A stretch is dry while less than this share of it is wet. */
const SLIVER: number = 1e-4;

/** A panel, the stretch that it lies in, and its number there. */
export interface PlacedPanel {
  panel: Panel;
  element: Element;
  stretch: Stretch;
  index: number;
  moved: boolean;
}

/** The boundary nodes of a near field: on the solids, on the open edges, then on the surface. */
export class BoundaryIntegrals {
  readonly panels: PlacedPanel[] = [];
  /** By boundary node. */
  readonly nodes: Target[];
  readonly isWet: Uint8Array;
  /** The surface's first node. */
  readonly surfaceNode: number;
  /** Of ln r. */
  readonly unit: number;
  readonly #surface: { shape: SurfaceElement; element: Element; run: GradedRun }[] = [];
  readonly #runs: GradedRun[];
  readonly #ends: Map<Waterline | undefined, RunEnd>;
  /** Fixed points in the water, whose weights are kept up to date too. */
  readonly #inside: Target[] = [];
  readonly #moved: Target[] = [];
  readonly #still: Target[] = [];
  readonly #all: Target[] = [];
  #isFresh: boolean = true;
  #flow?: BoundaryFlow;

  constructor(
    field: NearField,
    { runs, isPermeable }: { runs: GradedRun[]; isPermeable: boolean },
  ) {
    const { left, right, bottom } = field.box,
      unit = this.unit = LOG_UNIT * Math.hypot(right - left, bottom);
    let count = 0;
    for (const stretch of field.stretches) {
      const last = stretch.cuts.length - 2;
      for (let index = 0; index <= last; index++, count += PANEL_NODES) {
        const panel = new Panel(stretch.curve, {
          firstNode: count,
          carriesFlux: isPermeable || stretch.owner === "open" || !!stretch.curve.motion,
          corner: stretch.corners.find(({ end }) => index === (end === "start" ? 0 : last)),
        });
        this.panels.push({ panel, element: new Element(panel, unit), stretch, index, moved: true });
      }
    }
    this.surfaceNode = count;
    for (const run of runs) {
      for (let start = 1; start < run.count; start++) {
        const shape = new SurfaceElement(start, { count: run.count, runNode: count });
        this.#surface.push({ shape, element: new Element(shape, unit), run });
      }
      count += run.count;
    }
    this.#runs = runs;
    this.#ends = new Map(runs.flatMap(({ ends }) => ends.map((end) => [end.waterline, end])));
    this.isWet = new Uint8Array(count).fill(1);
    this.nodes = Array.from({ length: count }, (_, node) => this.#target([NaN, NaN], node));
  }

  /** A fixed point, whose weights every `update` renews. */
  watch(point: Point): Target {
    this.#inside.push(this.#target(point, -1));
    return this.#inside.at(-1)!;
  }

  /** Hands out the rules of all that is wet, as a point of the water asks for them. */
  visit([x, z]: Point, take: RuleTaker): void {
    const target = { ...this.nodes[0], x, z, node: -1 };
    for (const { panel, element } of this.panels) if (panel.isWet) element.visit(target, take);
    for (const { element } of this.#surface) element.visit(target, take);
  }

  /** The flow last convected on the boundary as it is, if a solid moves. */
  get flow(): BoundaryFlow | undefined {
    return this.#flow;
  }

  /** Finds the convection of every wet node and watched point, for a flow on the boundary as it is. */
  convect(flow: BoundaryFlow): void {
    this.#flow = flow;
    for (const target of this.#all) target.convection = 0;
    for (const { panel, element } of this.panels) if (panel.isWet) element.convect(this.#all, flow);
    for (const { element } of this.#surface) element.convect(this.#all, flow);
  }

  /** Follows the markers, once their runs are placed. */
  update(surface: Record<"x" | "eta", Float64Array>): void {
    const moved = this.#moved, still = this.#still, all = this.#all, { surfaceNode } = this;
    moved.length = still.length = all.length = 0;
    this.#flow = undefined;
    for (const placed of this.panels) this.#slide(placed);
    let node = surfaceNode;
    for (const { offset, count } of this.#runs) {
      for (let m = offset; m < offset + count; m++) {
        const target = this.nodes[node++];
        target.x = surface.x[m];
        target.z = surface.eta[m];
        moved.push(target);
        all.push(target);
      }
    }
    all.push(...this.#inside);
    (this.#isFresh ? moved : still).push(...this.#inside);
    this.#isFresh = false;
    for (const { dipoles, sources } of moved) dipoles.fill(0), sources.fill(0);
    this.#clear(still, { from: surfaceNode, to: node });
    for (const { panel, element, moved: hasMoved } of this.panels) {
      if (hasMoved) {
        this.#clear(still, { from: panel.firstNode, to: panel.firstNode + PANEL_NODES });
      }
      if (panel.isWet) element.integrate(hasMoved ? all : moved);
    }
    for (const { shape, element, run } of this.#surface) {
      shape.follow(surface, run.offset);
      element.moved();
      element.integrate(all);
    }
  }

  #target([x, z]: Point, node: number): Target {
    const [dipoles, sources] = [0, 1].map(() => new Float64Array(this.isWet.length));
    const isMarker = node >= this.surfaceNode;
    const motion = isMarker
      ? undefined
      : this.panels[Math.floor(node / PANEL_NODES)]?.panel.curve.motion;
    return { x, z, node, isMarker, motion, nx: NaN, nz: NaN, convection: 0, dipoles, sources };
  }

  #clear(targets: Target[], { from, to }: { from: number; to: number }): void {
    for (let n = 0; n < targets.length; n++) {
      const { dipoles, sources } = targets[n];
      for (let j = from; j < to; j++) dipoles[j] = sources[j] = 0;
    }
  }

  /** Gives a panel its share of the wet part of its stretch. */
  #slide(placed: PlacedPanel): void {
    const { panel, element, stretch, index } = placed, { cuts, sliding } = stretch;
    const start = sliding?.from?.() ??
      Math.max(stretch.from, this.#ends.get(stretch.start)?.arc ?? 0);
    const end = sliding?.to?.() ??
      Math.min(stretch.to, this.#ends.get(stretch.end)?.arc ?? Infinity);
    const wet = end - start;
    const isWet = wet > SLIVER * (stretch.to - stretch.from);
    const from = isWet ? start + cuts[index] * wet : 0,
      to = isWet ? start + cuts[index + 1] * wet : 0;
    placed.moved = from !== panel.from || to !== panel.to || !!panel.curve.motion;
    if (placed.moved) {
      panel.lay(from, to);
      element.moved();
    }
    for (let k = 0; k < PANEL_NODES; k++) {
      const target = this.nodes[panel.firstNode + k];
      this.isWet[target.node] = isWet ? 1 : 0;
      if (!isWet) continue;
      this.#all.push(target);
      (placed.moved ? this.#moved : this.#still).push(target);
      if (!placed.moved) continue;
      const { x, z, dx, dz } = panel.node(k), length = Math.hypot(dx, dz);
      target.x = x;
      target.z = z;
      target.nx = dz / length;
      target.nz = -dx / length;
    }
  }
}
