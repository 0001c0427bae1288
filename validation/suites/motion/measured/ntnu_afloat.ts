/** The floating NTNU section's conditions as cases, and their runs reduced as the measurements were. */
import type { Case } from "../../../../cases/case.ts";
import { average } from "../../../../numerics/sums.ts";
import { type Mode, MODES } from "../../../../references/motion/radiation.ts";
import { groupVelocity, wavenumber } from "../../../../references/waves/linear_wave.ts";
import { BARGE_FLUME, nominalWave } from "../../../laboratory/barge_runs.ts";
import {
  closingAge,
  FLAP_RAMP,
  incidentWindow,
  NTNU_RIG,
} from "../../../laboratory/ntnu_section.ts";
import { fitSwing } from "../../../laboratory/swing.ts";
import { FLOATING_TABLE } from "../../../laboratory/reduced_tables.ts";
import type { CaseRun } from "../../../checks/suite.ts";
import { rollDamper } from "./roll_damping.ts";

/** The repeats of one rig, period and height, and their means. */
export interface Condition {
  /** What their names share. */
  name: string;
  /** "free", "roll locked", … */
  rig: string;
  free: Mode[];
  frequencyParameter: number;
  period: number;
  /** m */
  amplitude: number;
  /** The responses that the two sensors give, the lower first. */
  band(mode: Mode): number[];
}

/** By the first digit of a name. */
const LOCKED: Record<string, Mode | undefined> = { 4: "roll", 5: "heave", 6: "sway" };
/** In wavelengths: each zone, the gauges from the body, and the water to either side of it. */
const ZONE: number = 2;
const GAUGES: number[] = [-0.85, -0.74, -0.6];
const OPEN: Record<"front" | "rear", number> = { front: 0.9, rear: 0.5 };

export const CONDITIONS: Condition[] = [
  ...Map.groupBy(FLOATING_TABLE, ({ name }) => name.split("_")[0]),
].map(([name, rows]) => {
  const locked = LOCKED[name[0]], { frequencyParameter, period } = nominalWave(name);
  return {
    name,
    rig: locked ? `${locked} locked` : "free",
    free: MODES.filter((mode) => mode !== locked),
    frequencyParameter,
    period,
    amplitude: average(rows.map((row) => row.incidentAmplitude)),
    band: (mode: Mode): number[] =>
      (["camera", "accelerometers"] as const)
        .map((sensor) => average(rows.map((row) => row[sensor][mode]))).sort((a, b) => a - b),
  };
});

/** The measured incident wave, started as slowly as the flap's. `rollDrag` is C of `rollDamper`. */
export function afloatCase({ period, amplitude, free }: Condition, rollDrag: number): Case {
  const { depth, body, span } = BARGE_FLUME, k = wavenumber({ period, depth });
  const { mass, keelToCentre, gyration, spring, damper } = NTNU_RIG;
  const wavelength = 2 * Math.PI / k, zone = ZONE * wavelength;
  const x = zone + OPEN.front * wavelength + body.length / 2;
  const travel = (x - zone / 4) / groupVelocity({ wavenumber: k, depth }) / period;
  const ifFree = (values: Partial<Record<Mode, number>>): Partial<Record<Mode, number>> =>
    Object.fromEntries(Object.entries(values).filter(([mode]) => free.includes(mode as Mode)));
  return {
    tank: { length: x + body.length / 2 + OPEN.rear * wavelength + zone, depth },
    waves: { type: "regular", period, height: 2 * amplitude, ramp: FLAP_RAMP },
    zones: { generation: zone, absorption: zone },
    bodies: [{
      type: "rectangle",
      ...body,
      x,
      motion: Object.fromEntries(free.map((mode) => [mode, "free"])),
      centreOfGravity: [x, keelToCentre - body.draft],
      inertia: mass * gyration ** 2 / span,
      springs: ifFree({ sway: spring / span }),
      dampers: ifFree({ sway: damper / span, heave: damper / span }),
      quadraticDampers: ifFree(rollDamper(body.length, rollDrag)),
    }],
    gauges: GAUGES.map((offset) => x - body.length / 2 + offset * wavelength),
    duration: { periods: Math.ceil(FLAP_RAMP / 2 + travel + closingAge(period)) },
  };
}

/** Each mode's first harmonic over the incident amplitude, in an `afloatCase`. */
export function responsesOf({ input, record }: CaseRun): (mode: Mode) => number {
  const wave = input.waves as { period: number; height: number }, { time, motions } = record;
  const body = input.bodies![0] as { x: number };
  const { amplitude, ...window } = incidentWindow(
    input.gauges!.map((x, k) => ({ x: x - body.x, time, values: record.gauges[k] })),
    wave,
  );
  return (mode) =>
    fitSwing({ time, values: motions[0]!.position[mode] }, { period: wave.period, ...window })
      .amplitude / amplitude;
}
