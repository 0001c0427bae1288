/**
 * Generation and absorption (paper, section 6.1). After each step the departure from a target decays
 * by exp(−ν δt), with ν rising from zero at the zone's inner edge to infinity at the wall.
 *
 * The paper relaxes η and φ̃. Here η and φ̃_x are relaxed, so that the arbitrary constant in φ̃ drives
 * no current between the two ends. An absorbing zone also moves its target level slowly until it
 * takes in no more water than the waves are meant to carry, as the beach of a closed flume does.
 * On a current, the targets are counted from its flow without waves.
 */
import type { IncidentWave, ZoneTarget } from "../../cases/waves/zone_target.ts";
import { smoothStep } from "../../numerics/smooth_step.ts";
import type { Part, PartSite, StepEnd } from "../../solver/stepping/part.ts";

/** A zone at one end of the tank. */
export interface ZoneRequest {
  wall: number;
  edge: number;
  /** Phase speed (m/s) and period (s) of the waves that it must take out. */
  celerity: number;
  period: number;
  /**
   * If given, it sets ν in place of the phase speed. In deep water that halves the zone's reflection,
   * and its hold on the long waves that come with a sea or a release.
   */
  groupVelocity?: number;
  /** The target; still water by default. */
  wave?: IncidentWave;
  /** The time over which the wave grows from nothing, s. */
  ramp?: number;
  /** For an absorbing zone: the mean volume flux, m²/s, that it lets through. */
  throughFlow?: number;
}

/** The memory of an absorbing zone: its target level, m, and the smoothed flux that it takes in, m²/s. */
export interface ZoneState {
  level: number;
  intake: number;
}

/** ν = STRENGTH (c / L) s² / (1 − s), where s runs from 0 at the edge to 1 at the wall. */
const STRENGTH: number = 9;
/** In periods. With the intake smoothed over one period, the level is about critically damped. */
const SETTLING_TIME: number = 2;

/** One marker of a zone. They are listed from the inner edge to the wall, a segment at a time. */
interface Member {
  marker: number;
  /** ν at the marker, and midway to the one before it. */
  decay: number;
  decayBefore: number;
  /** exp(−ν δt) of each, for the last step's δt. */
  kept: number;
  keptBefore: number;
  /** η and φ̃ without waves. */
  restEta: number;
  restPhi: number;
  /** For a segment's first marker: the member whose change of φ̃ it starts from, or −1. */
  startsFrom?: number;
}

/** Draws the surface toward its target near one wall. */
export class RelaxationZone implements Part {
  readonly name: string;
  readonly memory: ZoneState = { level: 0, intake: 0 };
  readonly #request: ZoneRequest;
  #timeStep: number = 0;
  readonly #widths: Float64Array;
  readonly #members: Member[] = [];
  readonly #target: ReturnType<IncidentWave["target"]>;
  readonly #changes: Float64Array;
  /** Of a current at the wall, out of the tank, m/s. */
  readonly #outflow: number;

  constructor(request: ZoneRequest, { markers, composite: { widths }, meanFlow }: PartSite) {
    const { wall, edge } = this.#request = request, { x } = markers;
    const speed = request.groupVelocity ?? request.celerity;
    const share = (at: number): number => Math.max(0, Math.min(1, (at - edge) / (wall - edge)));
    const decay = (s: number): number => STRENGTH * speed / Math.abs(wall - edge) * s * s / (1 - s);
    const outward = Math.sign(wall - edge);
    const runs = markers.segments.map(({ offset, count, spacing }) =>
      Array.from({ length: count }, (_, k) => offset + (outward > 0 ? k : count - 1 - k))
        .filter((marker) => share(x[marker] + outward * spacing) > 0)
    ).filter((run) => run.length > 0).sort((a, b) => outward * (x[a[0]] - x[b[0]]));
    for (const run of runs) {
      const startsFrom = this.#members.findLastIndex(({ marker }) =>
        outward * (x[marker] - x[run[0]]) <= 0
      );
      run.forEach((marker, k) =>
        this.#members.push({
          marker,
          decay: decay(share(x[marker])),
          decayBefore: k === 0 ? 0 : decay(share((x[marker] + x[run[k - 1]]) / 2)),
          kept: 1,
          keptBefore: 1,
          restEta: meanFlow?.rest.eta[marker] ?? 0,
          restPhi: meanFlow?.rest.phi[marker] ?? 0,
          startsFrom: k === 0 ? startsFrom : undefined,
        })
      );
    }
    const count = this.#members.length;
    this.name = outward < 0 ? "generation" : "absorption";
    this.#widths = widths;
    this.#outflow = meanFlow ? outward * meanFlow.speeds[this.#members.at(-1)!.marker] : 0;
    this.#changes = new Float64Array(count);
    const relaxed = this.#members.map(({ marker }) => x[marker]);
    const zeros = new Float64Array(count);
    const still = { eta: zeros, phi: zeros, rise: new Float64Array(0) };
    this.#target = request.wave?.target({ length: Math.abs(wall - edge), relaxed, x }) ??
      ((): ZoneTarget => still);
  }

  afterStep(end: StepEnd): void {
    const { eta, phi } = end.change(), { time, timeStep } = end;
    if (timeStep !== this.#timeStep) this.#setTimeStep(timeStep);
    const changes = this.#changes, state = this.memory, { ramp = 0 } = this.#request;
    const target = this.#target(time, time < ramp ? smoothStep(time / ramp) : 1);
    // Half of the missing rise belongs to the step just taken, and half to the next.
    this.#raise(eta, target);
    let removed = 0, change = 0, gapBefore = 0;
    for (let k = 0; k < changes.length; k++) {
      const { marker, kept, keptBefore, startsFrom, restEta, restPhi } = this.#members[k];
      const excess = (1 - kept) * (eta[marker] - restEta - target.eta[k] - state.level);
      eta[marker] -= excess;
      removed += excess * this.#widths[marker];
      const gap = phi[marker] - restPhi - target.phi[k];
      if (startsFrom === undefined) change -= (1 - keptBefore) * (gap - gapBefore);
      else change = startsFrom < 0 ? 0 : changes[startsFrom];
      phi[marker] += changes[k] = change;
      gapBefore = gap;
    }
    this.#raise(eta, target);
    const { throughFlow, period, celerity } = this.#request, turns = this.#timeStep / period;
    if (throughFlow === undefined) return;
    const intake = removed / this.#timeStep + this.#outflow * state.level;
    state.intake += turns * (intake - throughFlow - state.intake);
    state.level += turns * state.intake / (celerity * SETTLING_TIME);
  }

  #setTimeStep(timeStep: number): void {
    this.#timeStep = timeStep;
    for (const member of this.#members) {
      member.kept = Math.exp(-member.decay * timeStep);
      member.keptBefore = Math.exp(-member.decayBefore * timeStep);
    }
  }

  #raise(eta: Float64Array, { rise }: ZoneTarget): void {
    for (let m = 0; m < rise.length; m++) eta[m] += rise[m] * this.#timeStep / 2;
  }
}
