/** The flume of Briggs's case A, and a run of it reduced as the records were. */
import { findCrest } from "../../../analysis/signals/find_crest.ts";
import { interpolator } from "../../../analysis/signals/interpolate.ts";
import type { Gauge } from "../../../analysis/waves/separate_waves.ts";
import { cutWindow, sampleWeights, type Signal } from "../../../analysis/signals/signal.ts";
import type { Case } from "../../../cases/case.ts";
import {
  findSolitaryCrests,
  type GaugeCrests,
  SOLITARY_FLUME,
  SOLITARY_TABLE,
} from "../../laboratory/mod.ts";
import type { CaseRun } from "../../checks/suite.ts";
import { gaugesOf } from "../../templates/gauges_of.ts";
import { response } from "../../templates/response.ts";

/** A run, shifted in time so that its incident crest passes G4 when the measured one does. */
export interface BriggsReading {
  /** G4 to G10 */
  gauges: Gauge[];
  crests: GaugeCrests[];
  /** m */
  runUp: number;
}

/** Holds a crest of the tank, m, to a measured one. */
export const crestCheck: ReturnType<typeof response> = response({
  unit: "m",
  relative: 0.1,
  reason: "Readings step by 3 to 4 % of the crest, and G4 and G5 differ by 11 % with a level bed " +
    "between them.",
  kind: "measurement",
});

/** Of the starting crest, m. Its tail is under 0.1 % at the first slope. */
const START: number = 9.5;
/** The records' own step, s. */
const SAMPLING: number = 0.05;
/** A pulse lies within this time of its crest, s. */
const PULSE_REACH: number = 2;
/** The generation zone of a run made from a record, in the flume's x, m. It outspans the pulse. */
const ZONE: { from: number; to: number } = { from: 5.5, to: 11.5 };

/** The flume from `origin` on, with G4 to G10 and then a gauge on the wall. */
function flumeFrom(origin: number): Pick<Case, "tank" | "gauges"> {
  const { length, depth, bed, gauges } = SOLITARY_FLUME;
  return {
    tank: { length: length - origin, depth, bed: bed.map(([x, local]) => [x - origin, local]) },
    gauges: [...Object.values(gauges), length].map((x) => x - origin),
  };
}

/**
 * The exact solitary wave of the height that the experimenters state. It needs the whole flume:
 * from a nearer wall, what the slopes reflect would be back at G4 with the reflected crest.
 */
export function briggsCase(): Case {
  const height = SOLITARY_TABLE.relativeHeight * SOLITARY_FLUME.depth;
  return {
    ...flumeFrom(0),
    initial: { type: "solitary", height, x: START },
    duration: { seconds: 21 },
  };
}

/** The pulse that G4 measured, up to midway between its two crests. */
export function measuredPulseCase(record: Gauge): Case {
  const { incident, reflected } = SOLITARY_TABLE.gauges[0];
  const { time, values } = cutWindow(record, { to: (incident!.time + reflected.time) / 2 });
  return {
    ...flumeFrom(ZONE.from),
    waves: { type: "record", x: record.x - ZONE.from, time, elevation: values },
    zones: { generation: ZONE.to - ZONE.from, absorption: 0 },
    duration: { seconds: 26 },
  };
}

/** Finds the crests as in the records: at their sampling, by the same parabola. */
export function readBriggsRun(run: CaseRun): BriggsReading {
  const signals = gaugesOf(run), wall = signals.pop()!;
  const count = Math.floor(wall.time.at(-1)! / SAMPLING);
  const time = Array.from({ length: count + 1 }, (_, i) => i * SAMPLING);
  const sampled = signals.map(({ x, time: steps, values }) => ({
    x: x + SOLITARY_FLUME.length - wall.x,
    time,
    values: time.map(interpolator({ x: steps, y: values })),
  }));
  const first = findSolitaryCrests(sampled)[0].incident;
  if (!first) throw new Error("No incident crest passed G4.");
  const shift = SOLITARY_TABLE.gauges[0].incident!.time - first.time;
  const gauges = sampled.map((gauge) => ({ ...gauge, time: time.map((t) => t + shift) }));
  return { gauges, crests: findSolitaryCrests(gauges), runUp: findCrest(wall).height };
}

/** ∫ η² dt of the pulse whose crest passes at this time, m²·s: its energy, up to a factor. */
function pulseEnergy(signal: Signal, crestTime: number): number {
  const window = { from: crestTime - PULSE_REACH, to: crestTime + PULSE_REACH };
  const { time, values } = cutWindow(signal, window), weights = sampleWeights(time);
  return values.reduce((sum, value, i) => sum + weights[i] * value ** 2, 0);
}

/** ∫ η² dt over the crest's square: how long the incident pulse lasts at G4, s. */
export function pulseLength(g4: Gauge, { incident }: GaugeCrests): number {
  return pulseEnergy(g4, incident!.time) / incident!.height ** 2;
}

/** The first crest that a gauge sees, m. At G10 it is that of both waves together. */
export function firstCrest({ incident, reflected }: GaugeCrests): number {
  return (incident ?? reflected).height;
}

/** The energy that comes back past G4, over the energy that went in. */
export function returnedEnergy(g4: Gauge, { incident, reflected }: GaugeCrests): number {
  return pulseEnergy(g4, reflected.time) / pulseEnergy(g4, incident!.time);
}
