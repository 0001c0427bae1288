/**
 * A near field's rows in the tank's linear system. Each boundary node has Green's identity, for its
 * φ on a solid and for its flux elsewhere. φ is given on the surface, and on an open edge it is
 * interpolated along the background's line. The background's fringe reads the identity in turn.
 */
import { lagrangeWeights } from "../../numerics/polynomials/polynomial_weights.ts";
import { total } from "../../numerics/sums.ts";
import type { Failure } from "../errors.ts";
import type { Point } from "../geometry/polyline.ts";
import type { Field } from "../linear/linear_solver.ts";
import { MappedLine } from "../mapping/background_plane.ts";
import type { NearField } from "../near_fields/near_field.ts";
import { PANEL_NODES } from "../near_fields/panel.ts";
import type { BoundaryFlow, Target } from "../near_fields/rule.ts";
import { BoundaryIntegrals } from "../panels/boundary_integrals.ts";
import { numberNodes } from "../panels/number_nodes.ts";
import { addRigidFlux, followSolids, type RigidRates } from "../panels/solid_motion.ts";
import type { GradedRun } from "../surface/graded_run.ts";
import type { Mesh } from "./mesh.ts";
import type { NumberedGrid } from "./numbered_grid.ts";

/** Background nodes that an open edge's node is interpolated from. */
const LINE_POINTS: number = 6;
/** A boundary node that sees less water than this angle has crossed another part of the boundary. */
const LEAST_ANGLE: number = 0.02;

/** A row that Green's identity fills: whose it is, and where its entries are. */
interface IdentityRow {
  target: Target;
  node: number;
  slot: number;
}

/** Adds to `fluxes`, by node of a near field's solids, what flows out of the water, m/s. */
export type WallFlux = (near: NearRows, fluxes: Float64Array) => void;

/** A problem's right-hand side, and the nodal values that will solve it. */
type Posed = Record<"rightSide" | "field", Float64Array>;

/** The unknowns and rows of one near field. */
export class NearRows {
  readonly field: NearField;
  readonly integrals: BoundaryIntegrals;
  readonly runs: GradedRun[];
  /** By boundary node: where a field holds its φ, and its flux times the cell size. */
  readonly potentials: Int32Array;
  readonly #fluxes: Int32Array;
  /** −1 on the right side of a divider, which shares the flux of its left. */
  readonly #signs: number[];
  readonly #mesh: Mesh;
  readonly #background: NumberedGrid;
  /** Those of the boundary nodes, and then those of the background's fringe. */
  readonly #identities: IdentityRow[];
  readonly #solidFlux: Float64Array;
  readonly #isPermeable: boolean;
  /** Only if a solid moves. */
  readonly #flow?: BoundaryFlow;
  /** The fringe under the hole, which never dries. */
  readonly #deepFringe: { write(): void }[] = [];
  readonly #openNode: number;
  readonly #lineSlots: number;
  /** By marker of the tank: η_x, φ̃ and φ̃_x. */
  readonly #scratch: Record<"slope" | "phi" | "phiSlope", Float64Array>;

  constructor(
    field: NearField,
    options: { mesh: Mesh; runs: GradedRun[]; isPermeable: boolean },
  ) {
    const { mesh } = options, { solid, open, surface, inner } = field.nodeCounts();
    const runs = this.runs = options.runs.filter(({ span }) => field.spans.includes(span));
    const { nodes } = this.integrals = new BoundaryIntegrals(field, {
      runs,
      isPermeable: options.isPermeable,
    });
    const { firstNode, endNode } = mesh.nearFields.get(field)!;
    this.field = field;
    this.#mesh = mesh;
    [this.#background] = mesh.grids.values();
    this.#openNode = solid;
    this.#isPermeable = options.isPermeable;
    const { potentials, fluxes, unknowns } = numberNodes(this.integrals, {
      solid,
      open,
      firstNode,
      endNode,
    });
    this.potentials = potentials;
    this.#fluxes = fluxes;
    this.#signs = nodes.map((_, b) => b < nodes.length - inner / 2 ? 1 : -1);
    this.#solidFlux = new Float64Array(solid);
    if (field.stretches.some(({ curve }) => curve.motion)) {
      const [phi, flux, vx, vz] = [0, 1, 2, 3].map(() => new Float64Array(nodes.length));
      this.#flow = { phi, flux, vx, vz };
    }
    this.#identities = nodes.map((target, b) => this.#reserve(unknowns[b], target));
    this.#lineSlots = mesh.rows.reserve((LINE_POINTS + 1) * open);
    for (const node of this.potentials.subarray(solid, solid + open)) mesh.interfaceNodes.add(node);
    for (const node of this.potentials.subarray(solid + open, solid + open + surface)) {
      mesh.rows.define(node, { nodes: [node], weights: [1] });
    }
    const { hole } = field, { grid } = this.#background, markers = runs.at(-1)!.owned.to;
    const list = (): Float64Array => new Float64Array(markers + LINE_POINTS);
    this.#scratch = { slope: list(), phi: list(), phiSlope: list() };
    if (!Number.isFinite(hole.bottom)) return;
    for (let i = Math.max(0, hole.left + 1); i < Math.min(hole.right, grid.lastColumn + 1); i++) {
      const node = this.#background.node(i, hole.bottom);
      mesh.interfaceNodes.add(node);
      this.#deepFringe.push(this.fringe(node, grid.point(i, hole.bottom)));
    }
  }

  /** Makes a background node read this near field. `write` gives it its row, after `writeRows`. */
  fringe(node: number, onGrid: Point): { write(): void } {
    const row = this.#reserve(node, this.integrals.watch(this.field.inTank(onGrid)));
    this.#identities.push(row);
    return { write: () => void this.#writeIdentity(row) };
  }

  /** Writes the rows for the present surface, once the runs and the background are placed. */
  writeRows(surface: Record<"x" | "eta", Float64Array>): Failure | undefined {
    const { integrals } = this, { isWet, surfaceNode } = integrals;
    integrals.update(surface);
    for (const run of this.runs) run.differentiate(surface.eta, this.#scratch.slope);
    for (let b = 0; b < isWet.length; b++) {
      const row = this.#identities[b];
      if (!isWet[b]) this.#mesh.rows.lengths[row.node] = 0;
      else if (!(this.#writeIdentity(row) > LEAST_ANGLE)) return this.#crossing(row.target.x);
    }
    for (let b = this.#openNode; b < surfaceNode; b++) this.#writeOpenEdge(b);
    for (const fringe of this.#deepFringe) fringe.write();
  }

  /** Puts the markers' `values` into the right-hand side. */
  impose(values: Float64Array, rightSide: Float64Array): void {
    let b = this.integrals.surfaceNode;
    for (const { offset, count } of this.runs) {
      for (let m = offset; m < offset + count; m++) rightSide[this.potentials[b++]] = values[m];
    }
  }

  /** Adds the solids' flux, and any `others`, to the right-hand side, and keeps it in the field to be solved. */
  imposeFlux(
    { rates, others }: { rates: RigidRates; others?: WallFlux[] },
    { rightSide, field }: Posed,
  ): void {
    if (!this.#flow && !others?.length) return;
    const fluxes = this.#solidFlux.fill(0), { starts } = this.#mesh.rows, { integrals } = this;
    addRigidFlux(integrals, { rates, fluxes });
    others?.forEach((add) => add(this, fluxes));
    const { spacing } = this.#background.grid.shape;
    for (let b = 0; b < fluxes.length; b++) field[this.#fluxes[b]] = fluxes[b] * spacing;
    for (const { target: { sources, ranges }, node, slot } of this.#identities) {
      if (starts[node] !== slot) continue;
      let sum = 0;
      for (let r = 0; r < ranges.length; r += 2) {
        for (let b = ranges[r], end = Math.min(ranges[r + 1], fluxes.length); b < end; b++) {
          sum += sources[b] * fluxes[b];
        }
      }
      rightSide[node] -= sum / Math.PI;
    }
  }

  /** Makes a right-hand side for φ_t one for φ̇, where solids move: see solid_motion.ts. */
  imposeConvection(
    { potential, u, w }: Record<"potential" | "u" | "w", Float64Array>,
    rightSide: Float64Array,
  ): void {
    const flow = this.#flow, { integrals, runs } = this, { starts } = this.#mesh.rows;
    if (!flow) return;
    for (let b = 0; b < flow.phi.length; b++) {
      flow.phi[b] = potential[this.potentials[b]];
      flow.flux[b] = this.#signs[b] * potential[this.#fluxes[b]] /
        this.#background.grid.shape.spacing;
    }
    followSolids(integrals, { runs, flow });
    integrals.convect(flow);
    let b = integrals.surfaceNode;
    for (const { offset, count } of runs) {
      for (let m = offset; m < offset + count; m++, b++) {
        rightSide[this.potentials[b]] += flow.vx[b] * u[m] + flow.vz[b] * w[m];
      }
    }
    for (const { target, node, slot } of this.#identities) {
      if (starts[node] === slot) rightSide[node] -= target.convection / Math.PI;
    }
  }

  /** ∂/∂z of a solved field at the markers that it owns, from the flux η_t = w (1 + η_x²) − η_x φ̃_x. */
  verticalDerivative(field: Float64Array, result: Float64Array): void {
    const { slope, phi, phiSlope } = this.#scratch, { spacing } = this.#background.grid.shape;
    let first = this.integrals.surfaceNode;
    for (const run of this.runs) {
      const { offset, count, owned } = run;
      for (let k = 0; k < count; k++) phi[offset + k] = field[this.potentials[first + k]];
      run.differentiate(phi, phiSlope);
      for (let m = owned.from; m < owned.to; m++) {
        const flux = field[this.#fluxes[first + m - offset]] / spacing;
        result[m] = (flux + slope[m] * phiSlope[m]) / (1 + slope[m] * slope[m]);
      }
      first += count;
    }
  }

  /** By boundary node: a solved field's value, and its flux out of the water. */
  valuesOf(field: Field): Record<"phi" | "flux", Float64Array> {
    const { spacing } = this.#background.grid.shape,
      first = this.#flow || this.#isPermeable ? 0 : this.#openNode;
    return {
      phi: Float64Array.from(this.potentials, (node) => field(node)),
      flux: Float64Array.from(this.#fluxes, (node, b) => b < first ? 0 : field(node) / spacing),
    };
  }

  #reserve(node: number, target: Target): IdentityRow {
    const { ranges } = target, sign = (k: number): number => k % 2 ? 1 : -1;
    const entries = 1 +
      total(ranges.map((end, k) => sign(k) * (end + Math.max(end, this.#openNode))));
    return { target, node, slot: this.#mesh.rows.reserve(entries) };
  }

  /** Returns the angle of the water that the target sees. */
  #writeIdentity(
    { target: { dipoles, sources, ranges, node: own }, node, slot }: IdentityRow,
  ): number {
    const { starts, lengths, columns, values } = this.#mesh.rows, { isWet } = this.integrals;
    const { potentials } = this, fluxes = this.#fluxes, signs = this.#signs;
    const perFlux = 1 / (Math.PI * this.#background.grid.shape.spacing);
    let angle = 0, e = slot;
    for (let r = 0; r < ranges.length; r += 2) {
      for (let b = ranges[r], end = ranges[r + 1]; b < end; b++) {
        if (!isWet[b]) continue;
        angle += dipoles[b];
        columns[e] = potentials[b];
        values[e++] = dipoles[b] * (-1 / Math.PI);
      }
    }
    for (let r = 0; r < ranges.length; r += 2) {
      for (let b = Math.max(ranges[r], this.#openNode), end = ranges[r + 1]; b < end; b++) {
        columns[e] = fluxes[b];
        values[e++] = signs[b] * sources[b] * perFlux;
      }
    }
    columns[e] = own < 0 ? node : potentials[own];
    values[e++] = angle / Math.PI;
    starts[node] = slot;
    lengths[node] = e - slot;
    return angle;
  }

  /** Interpolates along the column or the row that the edge lies on. */
  #writeOpenEdge(b: number): void {
    const background = this.#background,
      { grid, tops, lowRow } = background,
      { lines } = this.field;
    const [x, z] = this.#onGrid(b),
      { starts, lengths, columns, values } = this.#mesh.rows;
    const across = x / grid.shape.spacing, i = Math.round(across);
    const isSide = (i === lines.left || i === lines.right) && Math.abs(across - i) < 1e-6;
    const place = isSide ? grid.rowOf(z) : across;
    const low = isSide ? Math.max(lowRow, grid.firstWaterRow[i]) : 0;
    const high = isSide ? tops[i] + 1 : grid.lastColumn,
      count = Math.min(LINE_POINTS, high - low + 1);
    const first = Math.max(low, Math.min(high + 1 - count, Math.ceil(place - count / 2)));
    const node = this.potentials[b],
      slot = this.#lineSlots + (LINE_POINTS + 1) * (b - this.#openNode);
    lagrangeWeights(count, place - first).forEach((weight, k) => {
      columns[slot + k] = isSide
        ? background.node(i, first + k)
        : background.node(first + k, lines.bottom);
      values[slot + k] = -weight;
    });
    columns[slot + count] = node;
    values[slot + count] = 1;
    starts[node] = slot;
    lengths[node] = count + 1;
  }

  #onGrid(b: number): Point {
    const { nodes, panels } = this.integrals, { panel } = panels[Math.floor(b / PANEL_NODES)];
    if (!(panel.curve instanceof MappedLine)) return [nodes[b].x, nodes[b].z];
    return panel.curve.onGrid(panel.from + panel.placeOf(b)! * (panel.to - panel.from));
  }

  /** The surface has gone through a solid: beside a waterline as it blows up, or down onto a body. */
  #crossing(x: number): Failure {
    const { cell } = this.field;
    const isAtEnd = this.runs.some(({ ends }) =>
      ends.some(({ place }) => Math.abs(place.x - x) < cell)
    );
    return { cause: isAtEnd ? "unstable" : "body-exposed", x };
  }
}
