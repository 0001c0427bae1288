/**
 * Green's identity round a near field, for any surface. At a point t of the water or its boundary,
 *   Σ dipoles_j (φ_j − φ_t) = Σ sources_j q_j,
 * where q is the flux out of the water. Taking φ_t inside the sum stands for the angle of the water
 * at t, and keeps the identity accurate close to the boundary. Only what has moved is summed again.
 */
import type { Point } from "../geometry/polyline.ts";
import type { Waterline } from "../geometry/waterline.ts";
import { laidPoint } from "../near_fields/dividers.ts";
import type { NearField } from "../near_fields/near_field.ts";
import { Panel, PANEL_NODES } from "../near_fields/panel.ts";
import type { BoundaryFlow, Target } from "../near_fields/rule.ts";
import type { Stretch } from "../near_fields/stretches.ts";
import type { GradedRun, RunEnd } from "../surface/graded_run.ts";
import { DividerElement } from "./divider_element.ts";
import { Element, type RuleTaker } from "./element.ts";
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
  subdomain: Subdomain;
}

/** The wet targets that one subdomain's elements act on: its own nodes, and the points that are watched. */
type Subdomain = Record<"moved" | "still" | "all" | "watched", Target[]> & { ranges: number[] };

/** The boundary nodes of a near field: on the solids, on the open edges, on the surface, then on the dividers. */
export class BoundaryIntegrals {
  readonly panels: PlacedPanel[] = [];
  /** By boundary node. */
  readonly nodes: Target[];
  readonly isWet: Uint8Array;
  /** The surface's first node. */
  readonly surfaceNode: number;
  /** The first on the left sides of the dividers. Their right sides follow, in the same order. */
  readonly innerNode: number;
  /** By boundary node. */
  readonly subdomains: number[] = [];
  /** Of ln r. */
  readonly unit: number;
  readonly #surface: {
    shape: SurfaceElement;
    element: Element;
    run: GradedRun;
    subdomain: Subdomain;
  }[] = [];
  readonly #dividers: { shape: DividerElement; element: Element; subdomain: Subdomain }[] = [];
  readonly #subdomains: Subdomain[];
  /** The first and the last subdomain hold all that is beyond these x. */
  readonly #outer: number[];
  readonly #runs: GradedRun[];
  readonly #ends: Map<Waterline | undefined, RunEnd>;
  /** Fixed points that a divider may pass. They see the whole boundary, and no divider. */
  readonly #inside: Target[] = [];

  #isFresh: boolean = true;
  #flow?: BoundaryFlow;

  constructor(
    field: NearField,
    { runs, isPermeable }: { runs: GradedRun[]; isPermeable: boolean },
  ) {
    const { left, right, bottom } = field.box,
      unit = this.unit = LOG_UNIT * Math.hypot(right - left, bottom);
    let count = 0;
    this.#subdomains = [...field.dividers, field].map(() => ({
      moved: [],
      still: [],
      all: [],
      watched: [],
      ranges: [],
    }));
    /** Gives the next nodes to a subdomain. */
    const claim = (index: number, nodes: number): Subdomain => {
      const subdomain = this.#subdomains[index], { ranges } = subdomain;
      if (ranges.at(-1) === count) ranges[ranges.length - 1] += nodes;
      else ranges.push(count, count + nodes);
      this.subdomains.push(...new Array(nodes).fill(index));
      count += nodes;
      return subdomain;
    };
    for (const stretch of field.stretches) {
      const last = stretch.cuts.length - 2;
      for (let index = 0; index <= last; index++) {
        const panel = new Panel(stretch.curve, {
          firstNode: count,
          carriesFlux: isPermeable || stretch.owner === "open" || !!stretch.curve.motion,
          corner: stretch.corners.find(({ end }) => index === (end === "start" ? 0 : last)),
        });
        const { x } = laidPoint(stretch, (stretch.cuts[index] + stretch.cuts[index + 1]) / 2);
        const subdomain = claim(field.subdomainAt(x), PANEL_NODES);
        this.panels.push({
          panel,
          element: new Element(panel, unit),
          stretch,
          index,
          moved: true,
          subdomain,
        });
      }
    }
    this.surfaceNode = count;
    for (const run of runs) {
      const runNode = count, subdomain = claim(field.subdomainAt(run.span.x[0]), run.count);
      for (let start = 1; start < run.count; start++) {
        const shape = new SurfaceElement(start, { count: run.count, runNode });
        this.#surface.push({ shape, element: new Element(shape, unit), run, subdomain });
      }
    }
    this.innerNode = count;
    const places = field.dividers.map(({ x }) => x);
    this.#outer = places.length === 0
      ? [Infinity]
      : [1.5 * places[0] - places[1] / 2, 1.5 * places.at(-1)! - places.at(-2)! / 2];
    for (const side of [0, 1]) {
      field.dividers.forEach(({ foot, top, cuts }, k) => {
        const ends = [foot, top].map(({ stretch, index }) =>
          this.panels.find((one) => one.stretch === stretch && one.index === index)!.panel
        );
        for (let n = 1; n < cuts.length; n++) {
          const shape = new DividerElement({
            firstNode: count,
            ends,
            shares: [cuts[n - 1 + side], cuts[n - side]],
          });
          this.#dividers.push({
            shape,
            element: new Element(shape, unit),
            subdomain: claim(k + side, PANEL_NODES),
          });
        }
      });
    }
    this.#runs = runs;
    this.#ends = new Map(runs.flatMap(({ ends }) => ends.map((end) => [end.waterline, end])));
    this.isWet = new Uint8Array(count).fill(1);
    this.nodes = Array.from({ length: count }, (_, node) => this.#target([NaN, NaN], node));
  }

  /** A fixed point, whose weights every `update` renews. */
  watch(point: Point): Target {
    const [left, right] = this.#outer, target = this.#target(point, -1);
    const own = point[0] < left ? this.#subdomains[0] : point[0] > right && this.#subdomains.at(-1);
    if (own) target.ranges = own.ranges;
    (own ? own.watched : this.#inside).push(target);
    return target;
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
    for (const { shape } of this.#dividers) shape.carry(flow);
    for (const { all } of this.#subdomains) for (const target of all) target.convection = 0;
    for (const { panel, element, subdomain } of this.panels) {
      if (panel.isWet) element.convect(subdomain.all, flow);
    }
    for (const { element, subdomain } of this.#surface) element.convect(subdomain.all, flow);
    for (const { element, subdomain } of this.#dividers) {
      element.convect(this.#onBoundary(subdomain), flow);
    }
  }

  /** Follows the markers, once their runs are placed. */
  update(surface: Record<"x" | "eta", Float64Array>): void {
    const { surfaceNode, nodes } = this, subdomains = this.#subdomains;
    for (const { moved, still, all } of subdomains) moved.length = still.length = all.length = 0;
    this.#flow = undefined;
    for (const placed of this.panels) this.#slide(placed);
    let node = surfaceNode;
    for (const { offset, count } of this.#runs) {
      for (let m = offset; m < offset + count; m++, node++) {
        nodes[node].x = surface.x[m];
        nodes[node].z = surface.eta[m];
      }
    }
    for (const { shape } of this.#dividers) shape.follow(nodes);
    for (node = surfaceNode; node < nodes.length; node++) {
      const { moved, all } = subdomains[this.subdomains[node]];
      moved.push(nodes[node]);
      all.push(nodes[node]);
    }
    for (const { moved, still, all, watched } of subdomains) {
      all.push(...watched);
      (this.#isFresh ? moved : still).push(...watched);
      this.#clear(moved, { from: 0, to: node });
      this.#clear(still, { from: surfaceNode, to: node });
      all.push(...this.#inside);
      (this.#isFresh ? moved : still).push(...this.#inside);
    }
    this.#clear(this.#inside, { from: this.#isFresh ? 0 : surfaceNode, to: node });
    this.#isFresh = false;
    for (
      const { panel, element, moved: hasMoved, subdomain: { moved, still, all } } of this.panels
    ) {
      if (hasMoved) {
        this.#clear(still, { from: panel.firstNode, to: panel.firstNode + PANEL_NODES });
      }
      if (panel.isWet) element.integrate(hasMoved ? all : moved);
    }
    for (const { shape, element, run, subdomain } of this.#surface) {
      shape.follow(surface, run.offset);
      element.moved();
      element.integrate(subdomain.all);
    }
    for (const { element, subdomain } of this.#dividers) {
      element.moved();
      element.integrate(this.#onBoundary(subdomain));
    }
  }

  #onBoundary({ all }: Subdomain): Target[] {
    return all.slice(0, all.length - this.#inside.length);
  }

  #target([x, z]: Point, node: number): Target {
    const [dipoles, sources] = [0, 1].map(() => new Float64Array(this.isWet.length));
    const isMarker = node >= this.surfaceNode;
    const ranges = this.#subdomains[this.subdomains[node]]?.ranges ?? [0, this.innerNode];
    const motion = isMarker
      ? undefined
      : this.panels[Math.floor(node / PANEL_NODES)]?.panel.curve.motion;
    return {
      x,
      z,
      node,
      isMarker,
      motion,
      nx: NaN,
      nz: NaN,
      convection: 0,
      ranges,
      dipoles,
      sources,
    };
  }

  #clear(targets: Target[], { from, to }: { from: number; to: number }): void {
    for (let n = 0; n < targets.length; n++) {
      const { dipoles, sources, ranges } = targets[n];
      for (let r = 0; r < ranges.length; r += 2) {
        for (let j = Math.max(from, ranges[r]), end = Math.min(to, ranges[r + 1]); j < end; j++) {
          dipoles[j] = sources[j] = 0;
        }
      }
    }
  }

  /** Gives a panel its share of the wet part of its stretch. */
  #slide(placed: PlacedPanel): void {
    const { panel, element, stretch, index, subdomain } = placed, { cuts, sliding } = stretch;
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
      subdomain.all.push(target);
      (placed.moved ? subdomain.moved : subdomain.still).push(target);
      if (!placed.moved) continue;
      const { x, z, dx, dz } = panel.node(k), length = Math.hypot(dx, dz);
      target.x = x;
      target.z = z;
      target.nx = dz / length;
      target.nz = -dx / length;
    }
  }
}
