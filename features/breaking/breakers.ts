/** When a wave starts to break, and for how long. docs/breaking.md gives the constants' origins. */
import { sprayMarkers } from "../../solver/stepping/spray_damping.ts";
import type { PartSite, StepEnd, SurfaceFlow } from "../../solver/stepping/part.ts";
import { type Face, measureFace } from "./face.ts";
import { openStretches } from "../../solver/stepping/open_stretches.ts";

/** A face breaks once it passes both limits of any of these. */
const ONSETS: Pick<Face, "slope" | "speedRatio">[] = [
  // The water at the crest is catching up with the wave.
  { slope: 0.3, speedRatio: 0.85 },
  // A travelling face of 35°, where the highest steady wave has 30.4°. Coarse grids see this first.
  { slope: 0.7, speedRatio: 0.5 },
  // Steeper than the highest standing wave, at 45°.
  { slope: 1, speedRatio: -Infinity },
];
/** It goes on breaking while it passes both limits of either of these. */
const SUSTAINS: typeof ONSETS = [
  { slope: 0.05, speedRatio: 0.35 },
  { slope: 0.5, speedRatio: -Infinity },
];
/** The turbulence reaches this many face heights, or at least cells, to each side. */
const REACH: number = 4;
/** The turbulence grows and dies over these many √(H/g). */
const GROWTH: number = 0.5;
const DECAY: number = 1;

/** A wave that broke. Times are in s, and the rest in m. */
export interface BreakingEvent {
  start: number;
  end: number;
  from: number;
  to: number;
  /** Of its face at the onset. */
  height: number;
}

/** How much breaking there was in a run. */
export interface BreakingTotals {
  /** How many waves broke. */
  events: number;
  /** J per metre of width. */
  energyLost: number;
}

/** The same, with when and where each wave broke. */
export interface BreakingRecord extends BreakingTotals {
  waves: BreakingEvent[];
}

/** A wave that is breaking now. */
export interface Breaker extends Pick<Face, "x" | "direction" | "slope" | "height"> {
  /** Indices of its stretch of water and of its event. */
  stretch: number;
  event: number;
  /** Half the width of its turbulence, m. */
  reach: number;
  /** From 0 to 1. */
  strength: number;
}

/** All that is known of breaking in a run. */
export interface BreakingMemory {
  breakers: Breaker[];
  events: BreakingEvent[];
  /** Per unit width and density, m⁴/s². */
  energyLost: number;
  /** Where saw-teeth appeared on an unfiltered grid before any wave broke. */
  sawTeeth?: number;
}

function passes(face: Face, limits: typeof ONSETS): boolean {
  return limits.some(({ slope, speedRatio }) => face.slope > slope && face.speedRatio > speedRatio);
}

function shapeOf(
  { x, direction, slope, height, spacing }: Face,
): Omit<Breaker, "stretch" | "event" | "strength"> {
  return { x, direction, slope, height, reach: REACH * Math.max(height, spacing) };
}

/** Finds waves that start to break, and follows them. It changes nothing on the surface. */
export class BreakerTracker {
  readonly stretches: Int32Array[];
  readonly #x: Float64Array;
  readonly #gravity: number;
  readonly #speeds?: Float64Array;
  /** The markers beside a section's waterline, where a steep surface is spray and not a wave. */
  readonly #spray: Set<number>;

  constructor(site: PartSite) {
    this.stretches = openStretches(site);
    this.#x = site.markers.x;
    this.#gravity = site.gravity;
    this.#speeds = site.meanFlow?.speeds;
    this.#spray = new Set(sprayMarkers(site.markers));
  }

  /** Brings the breakers and their events up to the end of a step. */
  update(memory: BreakingMemory, end: StepEnd): void {
    const flow = end.flow();
    if (memory.breakers.length > 0) {
      const followed: Breaker[] = [];
      for (const breaker of memory.breakers) {
        this.#follow(breaker, end);
        Object.assign(memory.events[breaker.event], { end: end.time, to: breaker.x });
        const twin = followed.some(({ x }) => x === breaker.x);
        if (breaker.strength > 0 && !twin) followed.push(breaker);
      }
      memory.breakers = followed;
    }
    for (let n = 0; n < this.stretches.length; n++) this.#findOnsets(n, { memory, end, flow });
  }

  #faceAt(k: number, { stretch, flow }: { stretch: Int32Array; flow: SurfaceFlow }): Face {
    return measureFace(k, {
      stretch,
      flow,
      x: this.#x,
      gravity: this.#gravity,
      speeds: this.#speeds,
    });
  }

  #follow(breaker: Breaker, end: StepEnd): void {
    const stretch = this.stretches[breaker.stretch], flow = end.flow();
    let steepest = -1, greatest = 0;
    for (let k = 0; k < stretch.length; k++) {
      if (Math.abs(this.#x[stretch[k]] - breaker.x) > breaker.reach / 2) continue;
      const slope = -breaker.direction * flow.slope[stretch[k]];
      if (slope > greatest) [steepest, greatest] = [k, slope];
    }
    const face = steepest < 0 ? undefined : this.#faceAt(steepest, { stretch, flow });
    const lasts = face !== undefined && passes(face, SUSTAINS);
    if (lasts) Object.assign(breaker, shapeOf(face));
    else breaker.x = face?.x ?? breaker.x;
    const elapsed = end.timeStep / Math.sqrt(breaker.height / this.#gravity);
    breaker.strength = Math.min(1, breaker.strength + elapsed / (lasts ? GROWTH : -DECAY));
  }

  #findOnsets(
    index: number,
    { memory, end, flow }: { memory: BreakingMemory; end: StepEnd; flow: SurfaceFlow },
  ): void {
    const stretch = this.stretches[index], { slope } = flow, last = stretch.length - 1;
    for (let k = 0; k <= last; k++) {
      const steepness = Math.abs(slope[stretch[k]]);
      if (steepness <= ONSETS[0].slope || this.#spray.has(stretch[k])) continue;
      if (steepness < Math.abs(slope[stretch[Math.max(0, k - 1)]])) continue;
      if (steepness < Math.abs(slope[stretch[Math.min(last, k + 1)]])) continue;
      const face = this.#faceAt(k, { stretch, flow });
      if (!passes(face, ONSETS)) continue;
      const known = memory.breakers.some(({ x, direction, reach, stretch }) =>
        stretch === index && direction === face.direction && Math.abs(x - face.x) <= reach / 2
      );
      if (known) continue;
      const { x, height } = face, { time, timeStep } = end;
      const strength = Math.min(1, timeStep / (GROWTH * Math.sqrt(height / this.#gravity)));
      memory.breakers.push({
        ...shapeOf(face),
        stretch: index,
        event: memory.events.length,
        strength,
      });
      memory.events.push({ start: time, end: time, from: x, to: x, height });
    }
  }
}
