/**
 * The flow through one group of resistances. A force f along x adds the velocity I + ∇χ to that of the
 * waves, with I_t = f − f₀ and ∇·(I + ∇χ) = 0. f₀ is the force at the surface: it has the potential
 * F = ∫ f₀ dx, which joins φ̃_t. χ is zero on the surface, and its flux there joins η_t. The cells are
 * those of still water, so the flow that is turned aside is linear in the waves, but f is not.
 */

import { dot, total } from "../../numerics/sums.ts";
import type { Point } from "../geometry/polyline.ts";
import { RigidMotion } from "../geometry/rigid_motion.ts";
import { DragCells } from "./drag_cells.ts";
import type { DragLines } from "./drag_lines.ts";
import type { DragSetting } from "./resistance.ts";

/** Turbulence evens out I over the depth in so many periods, or as a current goes one depth. */
const MIXING_PERIODS: number = 8;

/** The surface at any x: η, the whole φ̃, and its slope. */
export type SurfaceAt = Record<"eta" | "phi" | "speed", (x: number) => number>;

/** A line of faces that some resistance reaches. */
interface DragColumn {
  i: number;
  /** Between the middles on its two sides, and the height of its water, m. */
  span: number;
  depth: number;
  /** By row: C. And by resistance and then by row: its share of that. */
  coefficients: Float64Array;
  shares: { resistance: number; rows: Float64Array }[];
}

/** Its unknowns are I, by column and then by row. */
export class TurnedFlow {
  readonly cells: DragCells;
  readonly size: number;
  /** For the last stage, by column of cells: F and the flux of χ, m/s. */
  readonly head: Float64Array;
  readonly rise: Float64Array;
  /** The same by resistance: the force on it. And in all: the power taken, and the greatest 2 C |u|. */
  readonly forces: Float64Array;
  power: number = 0;
  stiffness: number = 0;

  readonly #columns: DragColumn[] = [];
  readonly #mixing: number;
  /** At each end, by row: the flux for a unit velocity at the surface. */
  readonly #profiles: Float64Array[];
  /** By face, I and I_t; and by cell, χ, χ_t and the waves' own potential. */
  readonly #impulse: Float64Array;
  readonly #impulseRate: Float64Array;
  readonly #turned: Float64Array;
  readonly #turnedRate: Float64Array;
  readonly #waves: Float64Array;
  #hasRate: boolean = false;

  constructor(lines: DragLines, setting: DragSetting & { current: number }) {
    const cells = this.cells = new DragCells(lines, setting), { x, z, rows, heights } = cells;
    for (let i = 1; i < x.length; i++) {
      const own = heights.subarray(i * rows, (i + 1) * rows), [left, right] = [x[i - 1], x[i]];
      const parts = lines.resistances.map(({ within }) =>
        own.map((height, j) =>
          height &&
          within({ left, right, top: lines.z[j], bottom: lines.z[j] - height }) /
            (height * (right - left))
        )
      );
      const coefficients = own.map((_, j) => total(parts.map((part) => part[j])));
      if (!coefficients.some(Boolean)) continue;
      const shares = parts.flatMap((part, resistance) =>
        part.some(Boolean)
          ? [{ resistance, rows: part.map((one, j) => one && one / coefficients[j]) }]
          : []
      );
      this.#columns.push({ i, span: right - left, depth: total(own), coefficients, shares });
    }
    this.size = this.#columns.length * rows;
    this.#mixing = 1 / (MIXING_PERIODS * setting.period) +
      Math.abs(setting.current) / -lines.z.at(-1)!;
    this.#profiles = [0, x.length].map((i) => {
      const depth = -setting.bed.level(lines.x[i]), k = setting.wavenumber(depth);
      // cosh k (z + h) / cosh k h
      return heights.slice(i * rows, (i + 1) * rows).map((height, j) =>
        height * (Math.exp(k * z[j]) + Math.exp(-k * Math.max(depth, z[j] + 2 * depth))) /
        (1 + Math.exp(-2 * k * depth))
      );
    });
    [this.head, this.rise] = [0, 1].map(() => new Float64Array(x.length));
    [this.#impulse, this.#impulseRate] = [0, 1].map(() => new Float64Array(heights.length));
    [this.#turned, this.#turnedRate, this.#waves] = [0, 1, 2].map(() =>
      new Float64Array(x.length * rows)
    );
    this.forces = new Float64Array(lines.resistances.length);
  }

  /** Fills `rates` for the unknowns in `state`. `motions` are by body, and `current` is the mean flow's speed. */
  evaluate(
    { state, rates }: Record<"state" | "rates", Float64Array>,
    flow: { surface: SurfaceAt; motions: (RigidMotion | undefined)[]; current(x: number): number },
  ): void {
    const { x, z, rows, faces, heights, widths } = this.cells, { head, rise, forces } = this;
    const impulse = this.#impulse,
      turned = this.#turned,
      waves = this.#waves,
      drags = new Float64Array(rows);
    this.#columns.forEach(({ i }, n) =>
      impulse.set(state.subarray(n * rows, (n + 1) * rows), i * rows)
    );
    this.#solveTurned(impulse, turned);
    this.#solveWaves(flow);
    this.#hasRate = false;
    this.power = this.stiffness = 0;
    head.fill(0);
    forces.fill(0);
    this.#columns.forEach(({ i, span, depth, coefficients, shares }, n) => {
      const first = i * rows;
      let mean = 0;
      for (let j = 0, face = first; j < rows; j++, face++) {
        const u = impulse[face] +
          (waves[face] + turned[face] - waves[face - rows] - turned[face - rows]) / span;
        const rate = coefficients[j] * Math.abs(u);
        // The top row reaches up to the surface.
        const height = heights[face] + (j === 0 && rate > 0 ? flow.surface.eta(faces.x[i]) : 0);
        this.#impulseRate[face] = -rate * u;
        drags[j] = rate * u * height * span;
        this.power += drags[j] * u;
        this.stiffness = Math.max(this.stiffness, 2 * rate);
        mean += impulse[face] * heights[face] / depth;
      }
      for (const { resistance, rows } of shares) forces[resistance] += dot(rows, drags);
      for (let j = 0, face = first; j < rows; j++, face++) {
        const force = this.#impulseRate[face] + this.#mixing * (mean - impulse[face]);
        if (j === 0 && heights[face] > 0) head[i] = force * span;
        rates[n * rows + j] = this.#impulseRate[face] = heights[face] && force - head[i] / span;
      }
    });
    for (let i = 0; i < x.length; i++) {
      head[i] += head[i - 1] ?? 0;
      rise[i] = widths[i * rows] && turned[i * rows] / z[0];
    }
  }

  /** χ_t, which is zero outside the cells. */
  rateAt([x, z]: Point): number {
    const { cells } = this, field = this.#rate();
    if (x < cells.faces.x[0] || x > cells.faces.x.at(-1)!) return 0;
    return Math.max(0, Math.min(1, z / cells.z[0])) *
      DragCells.between(
        [cells.x, cells.z],
        [x, z],
        (i, j) => cells.isWet(i * cells.rows + j) ? field[i * cells.rows + j] : NaN,
      );
  }

  /** I + ∇χ, and its rate. */
  flowAt(point: Point): Record<"u" | "w" | "ut" | "wt", number> {
    const { x, z, faces, rows, heights, widths } = this.cells;
    const isIn = point[0] >= faces.x[0] && point[0] <= faces.x.at(-1)!;
    const [[u, w], [ut, wt]] = [[this.#impulse, this.#turned], [this.#impulseRate, this.#rate()]]
      .map(
        ([impulse, field]) =>
          !isIn ? [0, 0] : [
            DragCells.between([faces.x, z], point, (i, j) => {
              const face = i * rows + j;
              return heights[face]
                ? impulse[face] + (field[face] - field[face - rows]) / (x[i] - x[i - 1])
                : NaN;
            }),
            DragCells.between([x, faces.z], point, (i, j) => {
              const cell = i * rows + j;
              return j < rows && widths[cell]
                ? ((j && field[cell - 1]) - field[cell]) / ((z[j - 1] ?? 0) - z[j])
                : 0;
            }),
          ],
      );
    return { u, w, ut, wt };
  }

  #rate(): Float64Array {
    if (!this.#hasRate) this.#solveTurned(this.#impulseRate, this.#turnedRate);
    this.#hasRate = true;
    return this.#turnedRate;
  }

  #solveTurned(impulse: Float64Array, into: Float64Array): void {
    const { rows, heights } = this.cells;
    for (let cell = 0; cell < into.length; cell++) {
      into[cell] = impulse[cell] * heights[cell] - impulse[cell + rows] * heights[cell + rows];
    }
    this.cells.solve(into);
  }

  /** The same cells give the flow of the waves, from φ̃, the ends' velocities and the bodies'. */
  #solveWaves({ surface, motions, current }: Parameters<TurnedFlow["evaluate"]>[1]): void {
    const { x, z, rows, faces, heights, widths, closed } = this.cells,
      inflows = this.#waves.fill(0);
    const origin = surface.phi(x[0]);
    x.forEach((at, i) => inflows[i * rows] = (surface.phi(at) - origin) * widths[i * rows] / z[0]);
    [0, x.length].forEach((i, end) => {
      const mean = current(faces.x[i]), own = surface.speed(faces.x[i]) - mean;
      for (let j = 0; j < rows; j++) {
        inflows[(i - end) * rows + j] += (1 - 2 * end) *
          (mean * heights[i * rows + j] + own * this.#profiles[end][j]);
      }
    });
    for (const { body, cell, other, point, normal } of closed) {
      const motion = motions[body];
      if (!motion) continue;
      const outflow = normal[0] * motion.alongX(point[1]) + normal[1] * motion.alongZ(point[0]);
      inflows[cell] -= outflow;
      if (other !== undefined) inflows[other] += outflow;
    }
    this.cells.solve(inflows);
  }
}
