/** A measured record holds its bound waves. They are taken out, or the tank would make them twice. */
import { moments, type Signal } from "../../analysis/signals/signal.ts";
import { spectrum } from "../../analysis/signals/spectrum.ts";
import { cubicSpline } from "../../numerics/polynomials/cubic_spline.ts";
import { recordComponents, type WaveRecord } from "../../references/seas/record_components.ts";
import type { WaveComponent } from "../../references/waves/linear_wave.ts";
import { type LinearSea, SeaModes } from "./sea_modes.ts";

type ListedRecord = WaveRecord & Record<"time" | "elevation", number[]>;

/** Of the bound waves, in a peak period. */
const SAMPLES: number = 16;
/** Each pass finds the bound waves of the last one's free waves. */
const PASSES: number = 3;
/** A frequency is empty where the record has under this share of its bound waves' density. */
const EMPTY: number = 0.1;

/** The second-order elevation at `x`, for times from 0 to `span`. */
function boundElevation(
  sea: LinearSea,
  { x, span, step, shortest }: Record<"x" | "span" | "step" | "shortest", number>,
): ReturnType<typeof cubicSpline> {
  const components = sea.components.map((wave) => ({
    ...wave,
    phase: wave.phase + wave.wavenumber * x,
  }));
  const modes = new SeaModes({ ...sea, components }, { length: 0, shortest });
  const count = Math.max(4, Math.ceil(span / step));
  const times = Array.from({ length: count + 1 }, (_, i) => span * i / count);
  return cubicSpline(
    times,
    times.map((time) => {
      modes.update(time, 1);
      return modes.elevation.real.reduce((sum, value, n) => sum + value - modes.free.real[n], 0);
    }),
  );
}

/** Without its mean, under a Hann window, which keeps the record's ends out of its spectrum. */
function tapered(signal: Signal): number[] {
  const { time, values } = signal, { mean } = moments(signal), span = time.at(-1)! - time[0];
  return values.map((value, i) =>
    (value - mean) * Math.sin(Math.PI * (time[i] - time[0]) / span) ** 2
  );
}

/** A record made of a few sines holds no bound waves: most of their energy would fall where it is empty. */
function holdsBoundWaves({ time, values }: Signal, bound: number[]): boolean {
  const [held, due] = [values, bound].map((one) =>
    spectrum({ time, values: tapered({ time, values: one }) }).density
  );
  return due.reduce(
    (sum, density, k) => sum + (held[k] < EMPTY * density ? -density : density),
    0,
  ) > 0;
}

/** The free waves that, with their bound waves, add up to the record. `sea` takes it all as free. */
export function freeComponents(
  record: ListedRecord,
  { sea, period, shortest }: { sea: LinearSea; period: number; shortest: number },
): WaveComponent[] {
  const { time, elevation: values, x } = record, span = time.at(-1)! - time[0];
  let { components } = sea;
  for (let pass = 0; pass < PASSES; pass++) {
    const boundAt = boundElevation({ ...sea, components }, {
      x,
      span,
      step: period / SAMPLES,
      shortest,
    });
    const bound = time.map((at) => boundAt(at - time[0])[0]);
    if (pass === 0 && !holdsBoundWaves({ time, values }, bound)) break;
    components = recordComponents({
      ...record,
      elevation: values.map((value, i) => value - bound[i]),
    });
  }
  return components;
}

/** Endless waves with the record's variance and spectrum. */
export function lastingWaves(record: ListedRecord): WaveComponent[] {
  const signal = { time: record.time, values: record.elevation }, { deviation } = moments(signal);
  const waves = recordComponents({ ...record, elevation: tapered(signal), x: 0 });
  const variance = waves.reduce((sum, { amplitude }) => sum + amplitude ** 2 / 2, 0);
  const gain = deviation / Math.sqrt(variance);
  return waves.map((wave) => ({ ...wave, amplitude: gain * wave.amplitude }));
}
