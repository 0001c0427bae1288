/** The flow under a steady wave in the tank, against the stream function's. */
import type { Preset, RegularWaves } from "../../../cases/case.ts";
import type { FieldFrame } from "../../../cases/records/lattice.ts";
import { Simulation } from "../../../simulation/running/simulation.ts";
import { largest } from "../../../numerics/largest.ts";
import { GRAVITY } from "../../../references/waves/linear_wave.ts";
import type { SteadyWave } from "../../../references/waves/steady_wave.ts";
import {
  exactTrain,
  type Train,
  trainCase,
  trainSize,
  ZONE_LENGTH,
} from "../progressive/wave_train.ts";

/** The wave starts as the exact one all along the tank, unless it is `generated` from rest. */
export interface FlowTrain extends Train {
  preset: Preset;
  generated?: boolean;
}

/** The quantities that are judged, each with its components. */
export const FLOWS: Record<string, ("pressure" | "u" | "w" | "ut" | "wt" | "ax" | "az")[]> = {
  "Pressure": ["pressure"],
  "Velocity": ["u", "w"],
  "Local acceleration": ["ut", "wt"],
  "Particle acceleration": ["ax", "az"],
};

/** Errors are in % of the largest exact value, and for the pressure of its dynamic part. */
export interface FlowErrors {
  /** By quantity: the largest anywhere, and at each height. */
  worst: Record<string, number>;
  byHeight: Record<string, number[]>;
  /** Over the crest's. */
  heights: number[];
  /** Of the surface itself, in % of the crest. */
  surface: number;
  /** Points that are marked wet and are not, or the other way round. */
  mismarked: number;
}

const PERIODS: Record<"launched" | "generated", number> = { launched: 2, generated: 60 };
const DENSITY: number = 1000;
/** In crests: the top of a lattice lies this far under the crest, and a point as near may be marked either way. */
const MARGIN: number = 0.002;

function run(train: FlowTrain, wave: SteadyWave): { simulation: Simulation; from: number } {
  const { depth } = trainSize(train), { preset, generated } = train;
  const periods = PERIODS[generated ? "generated" : "launched"];
  // The ends of the tank disturb a launched wave. No long wave from them may reach the lattice.
  const reach = periods * wave.period * Math.sqrt(GRAVITY * depth) + 3 * depth;
  const from = ZONE_LENGTH + (generated ? 0.5 : Math.ceil(reach));
  const { tank, waves } = trainCase(train, 2 * from + 1);
  const simulation = new Simulation({
    tank,
    waves: generated ? waves : { ...waves as RegularWaves, ramp: 0 },
    duration: { periods },
    numerics: { preset },
  });
  if (!generated) {
    const state = simulation.save(), { x } = simulation.surface();
    state.tank.surface = [wave.elevation, wave.surfacePotential]
      .flatMap((profile) => x.map((place) => profile(place, 0)));
    simulation.restore(state);
  }
  while (!simulation.finished) simulation.advance();
  return { simulation, from };
}

/** The time at which the exact wave has the phase that the tank's has over one wavelength. */
function matchedTime(
  wave: SteadyWave,
  { x, eta, from }: { x: number[]; eta: number[]; from: number },
): number {
  const [cosine, sine] = [Math.cos, Math.sin].map((turn) =>
    x.reduce((sum, place, m) => {
      // A Hann window over two wavelengths leaves the other harmonics out, on any markers.
      const weight = Math.abs(place - from - 0.5) < 1
        ? Math.sin(Math.PI * (place - from + 0.5) / 2) ** 2
        : 0;
      return sum + weight * eta[m] * turn(2 * Math.PI * place);
    }, 0)
  );
  return Math.atan2(sine, cosine) / (2 * Math.PI) * wave.period;
}

/** By quantity and row: the largest error and the largest exact value. */
function compare(
  frame: FieldFrame,
  { wave, time }: { wave: SteadyWave; time: number },
): { name: string; errors: number[]; size: number }[] {
  const { x, z, medium } = frame;
  const exact = medium.map((one, k) => {
    if (one !== "water") return undefined;
    const flow = wave.flow([x[k % x.length], z[Math.floor(k / x.length)]], time);
    return { ...flow, pressure: DENSITY * flow.pressureOverDensity };
  });
  return Object.entries(FLOWS).map(([name, parts]) => {
    const errors = z.map(() => 0);
    let size = 0;
    exact.forEach((flow, k) => {
      if (!flow) return;
      const j = Math.floor(k / x.length),
        still = name === "Pressure" ? -DENSITY * GRAVITY * z[j] : 0;
      errors[j] = Math.max(
        errors[j],
        Math.hypot(...parts.map((part) => frame[part][k] - flow[part])),
      );
      size = Math.max(size, Math.hypot(...parts.map((part) => flow[part] - still)));
    });
    return { name, errors, size };
  });
}

/** Over one wavelength, on a lattice from the bed to the trough and a finer one from there to the crest. */
export function steadyFlowErrors(train: FlowTrain): FlowErrors {
  const wave = exactTrain(train), { crest, trough } = wave, { depth } = trainSize(train);
  const { simulation, from } = run(train, wave), { x, eta } = simulation.surface();
  const time = train.generated ? matchedTime(wave, { x, eta, from }) : simulation.time;
  const [lower, upper] = [[-depth, 1.1 * trough], [trough, (1 - MARGIN) * crest]]
    .map(([low, high]) => simulation.fields({ x: [from, from + 1, 121], z: [low, high, 31] }));
  const [deep, high] = [lower, upper].map((frame) => compare(frame, { wave, time }));
  const byHeight = Object.fromEntries(high.map(({ name, errors, size }, k) => [
    name,
    [...deep[k].errors, ...errors].map((error) => 100 * error / Math.max(size, deep[k].size)),
  ]));
  const misfits = x.map((place, m) =>
    Math.abs(place - from - 0.5) <= 0.5 ? eta[m] - wave.elevation(place, time) : 0
  );
  const mismarked = [lower, upper].flatMap(({ x, z, medium }) =>
    medium.filter((one, k) => {
      const over = z[Math.floor(k / x.length)] - wave.elevation(x[k % x.length], time);
      return Math.abs(over) > MARGIN * crest && one !== (over > 0 ? "air" : "water");
    })
  );
  return {
    worst: Object.fromEntries(
      Object.entries(byHeight).map(([name, list]) => [name, largest(list)]),
    ),
    byHeight,
    heights: [...lower.z, ...upper.z].map((z) => z / crest),
    surface: 100 * largest(misfits) / crest,
    mismarked: mismarked.length,
  };
}
