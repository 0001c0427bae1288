/**
 * Decides into how many parts a step is split. A scheme's last stage and its result stand for the
 * same instant, so their gap estimates the error for free. Resolved waves leave a smooth gap. Waves
 * of a few cells that the step cannot follow leave a jagged one, long before they are seen.
 */
import type { Markers } from "../surface/segments.ts";

/** The most by which the gap in η may zigzag, in cells. */
const ROUGHEST: number = 0.01;
/** What a zigzag in φ̃ at a waterline counts for, over √(g δx). */
const PHI_WEIGHT: number = 1.5;
/** Fewer parts are tried again after this many calm ones, of this share of that roughness. */
const CALM: { parts: number; share: number } = { parts: 8, share: 0.1 };

/** What goes into a checkpoint. */
export interface SplitterState {
  parts: number;
  /** Calm parts in a row. */
  calm: number;
}

/** The number of parts to a step, which rises at once and falls slowly. */
export class StepSplitter {
  readonly state: SplitterState = { parts: 1, calm: 0 };
  readonly #markers: Markers;
  readonly #most: number;
  readonly #gravity: number;
  readonly #gap: Float64Array;
  /** By marker: the markers to one cell of the surface's resolution; 0 too near an end. */
  readonly #strides: Int32Array;

  /** `resolution` is that to which finer markers are smoothed, m. */
  constructor(
    markers: Markers,
    { most, gravity, resolution = 0 }: { most: number; gravity: number; resolution?: number },
  ) {
    this.#gravity = gravity;
    this.#markers = markers;
    this.#most = most;
    this.#gap = new Float64Array(markers.x.length);
    const { segments, x } = markers, strides = this.#strides = new Int32Array(x.length);
    for (const { offset, count } of segments) {
      for (let k = 4, m = offset + k; k < count - 4; k++, m++) {
        const wanted = Math.max(1, Math.round(resolution / (x[m + 1] - x[m])));
        strides[m] = Math.min(wanted, k / 4, (count - 1 - k) / 4);
      }
    }
  }

  /** Asks for shorter parts. False if they are as short as allowed. */
  shorten(): boolean {
    const { state } = this;
    if (state.parts >= this.#most) return false;
    state.parts = Math.min(this.#most, Math.ceil(1.5 * state.parts));
    state.calm = 0;
    return true;
  }

  /** Whether a part was short enough, from two estimates of the state at its end. */
  accepts(next: Float64Array, rough: Float64Array): boolean {
    if (this.#most === 1) return true;
    const { state } = this, roughness = this.#roughness(next, rough);
    state.calm = roughness < CALM.share * ROUGHEST ? state.calm + 1 : 0;
    if (state.parts > 1 && state.calm >= CALM.parts) {
      state.parts = Math.floor(state.parts / 1.5);
      state.calm = 0;
    }
    return roughness <= ROUGHEST;
  }

  /** The largest eighth difference of the gap in η over 2⁸, which is a saw-tooth's amplitude. */
  #roughness(next: Float64Array, rough: Float64Array): number {
    const gap = this.#gap;
    for (let m = 0; m < gap.length; m++) gap[m] = next[m] - rough[m];
    let largest = 0;
    const { x } = this.#markers, strides = this.#strides;
    for (let m = 0; m < gap.length; m++) {
      const n = strides[m];
      if (n === 0) continue;
      const difference = 70 * gap[m] - 56 * (gap[m - n] + gap[m + n]) +
        28 * (gap[m - 2 * n] + gap[m + 2 * n]) - 8 * (gap[m - 3 * n] + gap[m + 3 * n]) +
        gap[m - 4 * n] + gap[m + 4 * n];
      largest = Math.max(largest, Math.abs(difference) / (256 * (x[m + n] - x[m])));
    }
    // A waterline has neighbours on one side only. Its fastest changes are in φ̃.
    for (const { ends, offset, spacings } of this.#markers.graded?.runs ?? []) {
      for (const { marker, inward, isOpen } of ends) {
        if (isOpen) continue;
        const spacing = spacings[marker - offset], speed = Math.sqrt(this.#gravity * spacing);
        const zigzag = (m: number): number =>
          Math.abs(
            next[m - 1] - 2 * next[m] + next[m + 1] - rough[m - 1] + 2 * rough[m] - rough[m + 1],
          );
        const phi = gap.length + marker + inward;
        const inPhi = PHI_WEIGHT * Math.max(zigzag(phi), zigzag(phi + inward)) / speed;
        largest = Math.max(largest, Math.max(zigzag(marker + inward), inPhi) / spacing);
      }
    }
    return largest;
  }
}
