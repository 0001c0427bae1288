/**
 * Water in layers that follow the bed and the surface. In each, of thickness h,
 *   h_t + (h u)_x = what its neighbours give,
 *   Du/Dt = −g η_x − p_x/ρ − drag,   Dw/Dt = −p_z/ρ,   u_x + w_z = 0,
 * where p is the pressure beyond the hydrostatic one. The grid is staggered, and the velocities lag
 * the depths by half a step. Advection conserves momentum, so that a front on which p is dropped
 * runs as a bore. The left end takes a given discharge. docs/beaches.md has the method.
 */
import { CLEAR_LAYERS, type GridRequest, LayerGrid, type Stones } from "./layer_grid.ts";
import { type Columns, Pressure } from "./pressure.ts";
import type { BedDrag } from "./bed_drag.ts";

/** All that it keeps from one step to the next. */
export interface WaterState {
  /** By cell: from the ground to the level, m; its rate; and 1 on a breaking front. */
  depth: Float64Array;
  rise: Float64Array;
  fronts: Float64Array;
  /** By face and layer, and by cell and layer: the velocities, their rates, and the last discharge. */
  u: Float64Array;
  w: Float64Array;
  uRate: Float64Array;
  wRate: Float64Array;
  flux: Float64Array;
  /** The rates a step earlier still. With these, the instruments find the present ones. */
  uRateBefore: Float64Array;
  wRateBefore: Float64Array;
  /** By face: all that has passed to the right, m². */
  passed: Float64Array;
  /** s */
  lastStep: number;
}

export interface WaterRequest extends GridRequest {
  gravity: number;
  /** Water thinner than this does not move, m. */
  film: number;
  drag?: BedDrag;
  /** Whether water falls freely off the right end, which otherwise is a wall. */
  hasOutfall?: boolean;
}

/** Of (√(g d) + 2 |u|) δt / δx. */
const COURANT: number = 0.8;
/** A front breaks once the level rises at this share of √(g d); beside one that does, at the second. A dike doubles both. */
const ONSET: number = 0.6;
const SPREAD: number = 0.3;
/** The pressure is hydrostatic within so many depths of a breaking front, however fine the cells are. A dike leaves no room for that. */
const ROLLER: number = 1;
/** The layers' velocities even out at this many times |u| / d, as by an open channel's eddies. */
const MIXING: number = 0.03;
/** Under this many films of water, the pressure is hydrostatic. */
const SHEET: number = 10;
/** A thinner share of the depth would drown the pressure in round-off. */
const THINNEST_LAYER: number = 1e-8;
/** Water does not follow a steeper bed than this, but leaves it. */
const CLIFF: number = 1.5;

/** Half of the monotonised central difference, from the differences on the two sides. */
function halfRise(before: number, after: number): number {
  if (before * after <= 0) return 0;
  const central = (before + after) / 4;
  return before > 0 ? Math.min(before, after, central) : Math.max(before, after, central);
}

/** The water on a shore. It starts still. */
export class LayeredWater {
  readonly grid: LayerGrid;
  readonly state: WaterState;
  readonly gravity: number;
  /** By face: the greatest depth and speed of the flow to the right, since they were last cleared. */
  readonly peaks: Record<"depth" | "speed", Float64Array>;
  readonly #request: WaterRequest;
  readonly #pressure: Pressure;
  readonly #columns: Columns;
  /** By cell and layer: the thickness; what comes up into it from below, m/s; and what advection adds. */
  readonly #thickness: Float64Array;
  readonly #lift: Float64Array;
  readonly #uGain: Float64Array;
  readonly #wGain: Float64Array;
  /** The velocities at the depths' time, and the clear depths at the velocities'. */
  readonly #uNow: Float64Array;
  readonly #wNow: Float64Array;
  readonly #clear: Float64Array;
  /** By face: 1 where even the upper layers pass through rubble. */
  readonly #isBuried: Uint8Array;
  /** The cells from this one on stay dry during the present step. */
  #reach: number = 0;

  constructor(request: WaterRequest) {
    const grid = this.grid = new LayerGrid(this.#request = request), { cells, layers } = grid;
    const byCell = (): Float64Array => new Float64Array(cells + 1);
    const byLayer = (): Float64Array => new Float64Array((cells + 2) * layers);
    this.gravity = request.gravity;
    this.state = {
      depth: grid.ground.map((z) => Math.max(0, -z)),
      rise: byCell(),
      fronts: byCell(),
      passed: byCell(),
      lastStep: 0,
      u: byLayer(),
      w: byLayer(),
      uRate: byLayer(),
      wRate: byLayer(),
      flux: byLayer(),
      uRateBefore: byLayer(),
      wRateBefore: byLayer(),
    };
    this.peaks = { depth: byCell(), speed: byCell() };
    this.#pressure = new Pressure(grid);
    this.#columns = {
      u: this.state.u,
      w: this.state.w,
      faceThickness: byLayer(),
      middles: byLayer(),
      uMobility: byLayer(),
      wMobility: byLayer(),
      isFree: new Uint8Array(cells + 1),
    };
    this.#thickness = byLayer();
    this.#lift = byLayer();
    this.#uGain = byLayer();
    this.#wGain = byLayer();
    this.#uNow = byLayer();
    this.#wNow = byLayer();
    this.#clear = byCell();
    this.#isBuried = new Uint8Array(cells + 1);
  }

  /** Takes a level by cell, and φ̃_x by face. The flow under them is then the potential one. */
  fill(levelAt: (i: number) => number, speedAt: (f: number) => number): void {
    const { ground, cells, layers } = this.grid, { depth, u } = this.state;
    ground.forEach((z, i) => depth[i] = Math.max(0, levelAt(i) - z));
    for (let f = 1; f < cells; f++) u.fill(speedAt(f), f * layers, (f + 1) * layers);
    this.longestStep();
    this.#markFronts();
    this.#advect(0);
    this.#push(0, u[layers] * depth[0]);
    this.#pressure.project(this.#columns, this.#reach);
  }

  /** Finds the layers' thickness in every cell that is wet, or soon may be. */
  measure(): void {
    const { cells, layers, buried, ground, rubble } = this.grid, { film } = this.#request;
    const { depth } = this.state, thickness = this.#thickness, { middles } = this.#columns;
    let wet = cells;
    while (wet > 0 && depth[wet - 1] <= film) wet--;
    const reach = this.#reach = Math.min(cells, wet + 2);
    for (let i = 0; i < reach; i++) {
      const inRubble = Math.min(depth[i], rubble[i]);
      let z = ground[i];
      for (let k = 0, j = i * layers; k < layers; k++, j++) {
        const h = thickness[j] = (k < buried ? inRubble : depth[i] - inRubble) / CLEAR_LAYERS;
        middles[j] = z + h / 2;
        z += h;
      }
    }
  }

  /** Begins a step, and returns the longest that is stable, s. */
  longestStep(): number {
    this.measure();
    const { cells, layers, widths } = this.grid,
      { depth, u, flux } = this.state,
      reach = this.#reach;
    u.fill(0, reach * layers);
    flux.fill(0, reach * layers, cells * layers);
    let fastest = 0;
    for (let i = 0, j = 0; i < reach; i++) {
      let speed = 0;
      for (let k = 0; k < layers; k++, j++) speed = Math.max(speed, Math.abs(u[j]));
      fastest = Math.max(fastest, (2 * speed + Math.sqrt(this.gravity * depth[i])) / widths[i]);
    }
    return COURANT / fastest;
  }

  /**
   * φ̃_x at a face, `ahead` s after the velocities' time. Each layer gives it, as φ_z = w, and the
   * mean leaves out an undertow. It holds in clear water, once the layers are measured.
   */
  surfaceSpeed(f: number, ahead: number): number {
    const { layers, buried, spans } = this.grid, { u, w, uRate, wRate } = this.state;
    const thickness = this.#thickness, { middles } = this.#columns;
    let sum = 0, above = 0;
    for (let j = (f + 1) * layers - 1; j >= f * layers + buried; j--) {
      const left = w[j - layers] + ahead * wRate[j - layers], right = w[j] + ahead * wRate[j];
      const gain = thickness[j] * right - thickness[j - layers] * left;
      const climb = (middles[j] - middles[j - layers]) * (left + right) / 2;
      sum += u[j] + ahead * uRate[j] + (above + gain / 2 + climb) / spans[f];
      above += gain;
    }
    return sum / CLEAR_LAYERS;
  }

  /** Ends the step that `longestStep` began. `inflow` is the discharge at the left end, m²/s. */
  step(seconds: number, inflow: number): void {
    const { u, w, uRate, wRate, lastStep } = this.state,
      lag = lastStep / 2,
      kick = lag + seconds / 2;
    const uNow = this.#uNow, wNow = this.#wNow, { layers } = this.grid, end = this.#reach * layers;
    this.state.uRateBefore.set(uRate);
    this.state.wRateBefore.set(wRate);
    for (let j = 0; j < end; j++) {
      uNow[j] = u[j] + lag * uRate[j];
      wNow[j] = w[j] + lag * wRate[j];
      uRate[j] = u[j];
      wRate[j] = w[j];
    }
    uNow.fill(0, end);
    wNow.fill(0, end);
    // The flow goes on past an open end.
    if (this.#request.hasOutfall) uNow.copyWithin(end, end - layers, end);
    this.#leadTips();
    this.#markFronts();
    this.#advect(kick);
    this.#push(kick, inflow);
    this.#pressure.project(this.#columns, this.#reach);
    const { uMobility, isFree } = this.#columns;
    for (let i = 0, j = 0; j < end; i++) {
      // A front's velocities jump, so that their rates say nothing of the next step.
      const isSmooth = isFree[i] && (i === 0 || isFree[i - 1]);
      for (let k = 0; k < layers; k++, j++) {
        uRate[j] = isSmooth && uMobility[j] > 0 ? (u[j] - uRate[j]) / kick : 0;
        wRate[j] = isSmooth ? (w[j] - wRate[j]) / kick : 0;
      }
    }
    this.#carry(seconds);
    this.state.lastStep = seconds;
  }

  /** The dry face before a sheet's tip moves with it. At rest, it would brake the sheet at every cell. */
  #leadTips(): void {
    const { layers, buried, ground, spans, rubble } = this.grid, { depth, u } = this.state;
    const uNow = this.#uNow, thin = SHEET * this.#request.film;
    for (let f = this.#reach - 1; f > 1; f--) {
      if (depth[f] > thin || rubble[f] > 0 || ground[f] - ground[f - 1] > CLIFF * spans[f]) {
        continue;
      }
      for (let j = f * layers + buried; j < (f + 1) * layers; j++) {
        if (u[j] === 0) uNow[j] = u[j] = u[j - layers];
      }
    }
  }

  /** Finds the fronts that break, and so where the pressure is hydrostatic. */
  #markFronts(): void {
    const { depth, rise, fronts } = this.state,
      { rubble, steepness } = this.grid,
      { film } = this.#request;
    let before = 0;
    for (let i = 0; i < this.#reach; i++) {
      const was = fronts[i], share = was ? 0 : before || fronts[i + 1] ? SPREAD : ONSET;
      const limit = (share * (1 + steepness[i])) ** 2 * this.gravity * depth[i];
      fronts[i] = rise[i] > 0 && rise[i] * rise[i] > limit && depth[i] > rubble[i] + film ? 1 : 0;
      before = was;
    }
    const rollerAt = (i: number): number => ROLLER * (1 - steepness[i]) * (depth[i] - rubble[i]);
    const { x } = this.grid, { isFree } = this.#columns, reach = this.#reach;
    for (let i = 0, until = -Infinity; i < reach; i++) {
      if (fronts[i]) until = Math.max(until, x[i] + rollerAt(i));
      isFree[i] = x[i] > until && depth[i] > SHEET * film ? 1 : 0;
    }
    for (let i = reach - 1, until = Infinity; i >= 0; i--) {
      if (fronts[i]) until = Math.min(until, x[i] - rollerAt(i));
      if (x[i] >= until) isFree[i] = 0;
    }
    if (reach < this.grid.cells || this.#request.hasOutfall) isFree[reach - 1] = 0;
  }

  /** What the flow brings to each velocity of the clear water in a time, from upwind. */
  #advect(seconds: number): void {
    const { layers, buried, widths, spans } = this.grid, { flux, rise, u, w } = this.state;
    const uNow = this.#uNow, wNow = this.#wNow, thickness = this.#thickness, lift = this.#lift;
    const reach = this.#reach, { film } = this.#request, uGain = this.#uGain, wGain = this.#wGain;
    for (let i = 0; i < reach; i++) {
      // The clear layers share what they gain, and rubble that they cover stores nothing.
      let up = 0;
      for (let k = 0, j = i * layers; k < layers; k++, j++) {
        lift[j] = up;
        up += (flux[j] - flux[j + layers]) / widths[i] - (k < buried ? 0 : rise[i] / CLEAR_LAYERS);
      }
    }
    for (let k = buried; k < layers; k++) {
      const under = k > 0 ? 1 : 0, over = k + 1 < layers ? 1 : 0;
      let qLeft = 0, uLeft = 0, wLeft = wNow[k];
      for (let i = 0, j = k; i < reach; i++, j += layers) {
        const back = i > 0 ? j - layers : j, next = j + layers, far = next + layers;
        const q = (flux[j] + flux[next]) / 2, du = uNow[next] - uNow[j];
        const uRight = q > 0
          ? uNow[j] + halfRise(uNow[j] - uNow[back], du)
          : uNow[next] - halfRise(du, uNow[far] - uNow[next]);
        const dw = wNow[next] - wNow[j];
        const wRight = flux[next] > 0
          ? wNow[j] + halfRise(wNow[j] - wNow[back], dw)
          : wNow[next] - halfRise(dw, wNow[far] - wNow[next]);
        const rising = under * Math.max(0, lift[j]), sinking = over * Math.max(0, -lift[j + over]);
        const below = j - under, above = j + over, width = widths[i], span = spans[i];
        // No more can come in than replaces all that is there.
        const comes = Math.max(0, flux[j]) - Math.min(0, flux[next]) + width * (rising + sinking);
        wGain[j] = seconds * (flux[j] * (wLeft - wNow[j]) - flux[next] * (wRight - wNow[j]) +
          width * (rising * (w[below] - w[j]) + sinking * (w[above] - w[j]))) /
          Math.max(width * (thickness[j] + film), 2 * seconds * comes);
        const up = (rising + under * Math.max(0, lift[back])) / 2;
        const down = (sinking + over * Math.max(0, -lift[back + over])) / 2;
        const enters = Math.max(0, qLeft) - Math.min(0, q) + span * (up + down);
        uGain[j] = seconds * (qLeft * (uLeft - uNow[j]) - q * (uRight - uNow[j]) +
          span * (up * (u[below] - u[j]) + down * (u[above] - u[j]))) /
          Math.max(span * (thickness[j] + thickness[back] + film) / 2, seconds * enters);
        qLeft = q;
        uLeft = uRight;
        wLeft = wRight;
      }
    }
  }

  /** Advection, gravity and drag act for a time. Sets what the pressure needs. */
  #push(seconds: number, inflow: number): void {
    const { layers, buried, widths, spans, ground, rubble, sills, stones } = this.grid;
    const { depth, u, w } = this.state, { film, drag } = this.#request, reach = this.#reach;
    const { faceThickness, uMobility, wMobility, isFree } = this.#columns;
    const thickness = this.#thickness, uGain = this.#uGain, wGain = this.#wGain;
    for (let i = 0; i < reach; i++) {
      for (let k = 0, j = i * layers; k < layers; k++, j++) {
        const stone = k < buried ? stones[i] : undefined;
        let inertia = 1;
        if (!isFree[i]) {
          // Hydrostatic water follows the bed.
          const slope = i > 0 ? (ground[i] - ground[i - 1]) / spans[i] : 0;
          w[j] = Math.abs(slope) > CLIFF ? 0 : slope * (u[j] + u[j + layers]) / 2;
        } else if (stone) {
          const along = (u[j] + u[j + layers]) / 2;
          inertia = resistance(stone, seconds, Math.sqrt(along * along + w[j] * w[j]));
          w[j] *= stone.inertia / inertia;
        } else w[j] += wGain[j];
        const least = THINNEST_LAYER * depth[i];
        wMobility[j] = 1 / (inertia * widths[i] * Math.max(least, thickness[j] + film / SHEET));
      }
    }
    for (let k = 0; k < layers; k++) {
      u[k] = k < buried ? 0 : inflow / Math.max(depth[0], film);
      faceThickness[k] = thickness[k];
    }
    for (let f = 1; f < reach; f++) {
      const left = ground[f - 1] + depth[f - 1], right = ground[f] + depth[f];
      const level = Math.max(left, right), first = f * layers, top = first + layers - 1;
      const isWet = level - Math.max(ground[f - 1], ground[f], sills[f]) > film;
      const stone = buried ? stones[rubble[f] > rubble[f - 1] ? f : f - 1] : undefined;
      const floor = Math.max(ground[f - 1] + rubble[f - 1], ground[f] + rubble[f]);
      const isBuried = this.#isBuried[f] = stone && level - floor <= film ? 1 : 0;
      const pull = -seconds * this.gravity * (right - left) / spans[f];
      const clear = thickness[top] + thickness[top - layers], speed = (u[top] + u[top - 1]) / 2;
      const deep = Math.max(clear, film);
      const slowing = isWet && drag ? 1 + seconds * drag(f, deep, Math.abs(speed)) : 1;
      for (let k = 0, j = first; k < layers; k++, j++) {
        const h = faceThickness[j] = (thickness[j] + thickness[j - layers]) / 2;
        if (!isWet || h < film / SHEET) {
          u[j] = uMobility[j] = 0;
          continue;
        }
        let inertia = slowing;
        if (stone && (k < buried || isBuried)) {
          const up = (w[j] + w[j - layers]) / 2;
          inertia = resistance(stone, seconds, Math.sqrt(u[j] * u[j] + up * up));
          u[j] = (stone.inertia * u[j] + pull) / inertia;
        } else u[j] = (u[j] + uGain[j] + pull) / inertia;
        uMobility[j] = 1 / (inertia * h * spans[f]);
      }
      const stirred = seconds * MIXING * Math.abs(speed) / deep;
      const evened = (isFree[f] && isFree[f - 1] ? stirred / (1 + stirred) : 1) *
        (u[top] - u[top - 1]) / 2;
      u[top] -= evened;
      u[top - 1] += evened;
    }
  }

  /** Moves the water. No cell gives more than it holds, so that none is ever made or lost. */
  #carry(seconds: number): void {
    const grid = this.grid, { cells, layers, buried, widths, ground, rubble, sills } = grid;
    const { depth, rise, u, flux, passed } = this.state, { faceThickness } = this.#columns;
    const clear = this.#clear, reach = this.#reach, peaks = this.peaks;
    for (let i = 0; i < reach; i++) {
      const now = Math.max(0, depth[i] - rubble[i]);
      clear[i] = now + Math.max(-now / 2, Math.min(now / 2, seconds * rise[i] / 2));
    }
    for (let k = 0; k < layers; k++) flux[k] = faceThickness[k] * u[k];
    for (let f = 1; f < reach; f++) {
      const first = f * layers, top = first + layers - 1, speed = (u[top] + u[top - 1]) / 2;
      const from = speed > 0 ? f - 1 : f, to = speed > 0 ? f : f - 1, behind = 2 * from - to;
      let open = CLEAR_LAYERS * faceThickness[top];
      if (!this.#isBuried[f]) {
        const own = clear[from], level = ground[from] + rubble[from] + own;
        const slope = behind < 0 || behind >= reach
          ? 0
          : halfRise(own - clear[behind], clear[to] - own);
        open = Math.max(0, Math.min(own + slope, 2 * (level - ground[to]), level - sills[f]));
      }
      for (let k = 0, j = first; k < layers; k++, j++) {
        flux[j] = u[j] * (k < buried ? faceThickness[j] : open / CLEAR_LAYERS);
      }
      if (speed > 0 && open > this.#request.film) {
        peaks.depth[f] = Math.max(peaks.depth[f], open);
        peaks.speed[f] = Math.max(peaks.speed[f], speed);
      }
    }
    if (this.#request.hasOutfall) {
      // Slow water falls off at the critical speed.
      const last = cells - 1, d = reach === cells ? grid.held(last, depth[last]) : 0;
      for (let j = cells * layers + buried; j < (cells + 1) * layers; j++) {
        flux[j] = d / CLEAR_LAYERS * Math.max(u[j - layers], Math.sqrt(this.gravity * d));
      }
    }
    const through = this.#lift;
    for (let f = 0; f <= reach; f++) {
      let sum = 0;
      for (let j = f * layers; j < (f + 1) * layers; j++) sum += flux[j];
      through[f] = seconds * sum;
    }
    for (let i = 0; i < reach; i++) {
      const leaves = Math.max(0, through[i + 1]) - Math.min(0, through[i]);
      const held = widths[i] * grid.held(i, depth[i]);
      if (leaves <= held) continue;
      for (let f = i; f <= i + 1; f++) {
        if (f > i !== through[f] > 0) continue;
        through[f] *= held / leaves;
        for (let j = f * layers; j < (f + 1) * layers; j++) flux[j] *= held / leaves;
      }
    }
    for (let i = 0; i < reach; i++) {
      const gain = (through[i] - through[i + 1]) / widths[i], before = depth[i];
      if (gain !== 0) depth[i] = Math.max(0, grid.depthOf(i, grid.held(i, before) + gain));
      rise[i] = (depth[i] - before) / seconds;
      passed[i + 1] += through[i + 1];
    }
    passed[0] += through[0];
  }
}

/** The inertia of water among stones, with the drag of a time taken implicitly. */
function resistance(
  { inertia, linear, quadratic }: Stones,
  seconds: number,
  speed: number,
): number {
  return inertia + seconds * (linear + quadratic * speed);
}
