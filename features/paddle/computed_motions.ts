/** The motions with which a paddle makes waves that are asked for. */
import { ramped } from "../../cases/signals/signal_motion.ts";
import type { Flume } from "../../cases/waves/paddle_waves.ts";
import { scaled } from "../../numerics/complex.ts";
import { cubicSpline } from "../../numerics/polynomials/cubic_spline.ts";
import { gaussLegendre } from "../../numerics/gauss_legendre.ts";
import { paddleGain } from "../../references/paddles/paddle_modes.ts";
import { secondHarmonic } from "../../references/paddles/second_harmonic.ts";
import { type WaveComponent, wavenumber } from "../../references/waves/linear_wave.ts";
import { solitaryWave } from "../../references/waves/solitary_wave.ts";
import type { SteadyWave } from "../../references/waves/steady_wave.ts";
import type { Drive } from "../../solver/geometry/modes.ts";

/** amplitude × sin(ωt − phase) */
type Term = Omit<WaveComponent, "wavenumber">;

/** Harmonics of a steady wave that its paddle follows, and the samples that find them. */
const HARMONICS: { kept: number; samples: number } = { kept: 16, samples: 256 };
/** The flow past the face is summed at so many points of each straight part, and instants of a period. */
const FACE: { points: number; instants: number } = { points: 12, instants: 64 };
/** The search for a stroke ends after so many steps, or one that changes it by this share. */
const SECANT: { steps: number; change: number } = { steps: 8, change: 1e-6 };
/** A solitary wave's tails are cut at this share of its height, and it is tabulated at these points. */
const SOLITARY: { tail: number; points: number } = { tail: 2e-4, points: 600 };

function sumOfSines(terms: Term[]): Drive {
  return (time) => {
    let value = 0, rate = 0, acceleration = 0;
    for (const { amplitude, angularFrequency: omega, phase } of terms) {
      const angle = omega * time - phase, sine = amplitude * Math.sin(angle);
      value += sine;
      rate += omega * amplitude * Math.cos(angle);
      acceleration -= omega * omega * sine;
    }
    return { value, rate, acceleration };
  };
}

/** The sum of two motions. */
export function together(first: Drive, second: Drive): Drive {
  return (time) => {
    const one = first(time), other = second(time);
    return {
      value: one.value + other.value,
      rate: one.rate + other.rate,
      acceleration: one.acceleration + other.acceleration,
    };
  };
}

/** The area that the face sweeps under still water for each metre of displacement, m. */
export function sweptDepth({ depth, hinge }: Flume): number {
  const wet = Math.min(depth, hinge);
  return wet * (1 - wet / (2 * hinge));
}

/** The first-order motion of linear waves, by Biésel's gain. */
export function linearMotion(components: WaveComponent[], flume: Flume): Drive {
  return sumOfSines(components.map((wave) => {
    const period = 2 * Math.PI / wave.angularFrequency;
    return { ...wave, amplitude: wave.amplitude / paddleGain({ ...flume, period }) };
  }));
}

/**
 * The harmonics of a steady wave's elevation, and of the `push` of a face that displaces just the
 * water that the wave carries past it: X = ∫ η dθ / `swept`, where θ = ct − X.
 */
function harmonicsOf(wave: SteadyWave, swept: number): Record<"elevation" | "push", number[]> {
  const { kept, samples } = HARMONICS,
    step = wave.wavelength / 2 / samples,
    k = 2 * Math.PI / wave.wavelength;
  const elevation = new Array(kept).fill(0), push = new Array(kept).fill(0);
  for (let j = 0, place = 0; j < samples; j++) {
    const phase = (j + 0.5) * step, eta = wave.elevation(phase, 0), way = eta * step / swept;
    for (let n = 1; n <= kept; n++) {
      elevation[n - 1] += 2 * eta * Math.cos(n * k * phase) / samples;
      push[n - 1] += 2 * way * Math.cos(n * k * (phase + place + way / 2)) / (n * Math.PI);
    }
    place += way;
  }
  return { elevation, push };
}

/**
 * ∫∫ u (U − uₙ) dz dt over the moving face and a period, where U is the face's normal speed, and u
 * and uₙ are the wave's. By Green's theorem, it is zero if their misfit leaves the wave's energy flux
 * as it is. For a small wave that gives Biésel's gain.
 */
function misfit(wave: SteadyWave, { drive, flume }: { drive: Drive; flume: Flume }): number {
  // Two wavelengths down, the flow is under 4e-6 of that at the surface.
  const { depth, hinge } = flume, bottom = -Math.min(depth, 2 * wave.wavelength);
  const knee = Math.max(bottom, -hinge), rule = gaussLegendre(FACE.points);
  let sum = 0;
  for (let k = 0; k < FACE.instants; k++) {
    const time = wave.period * k / FACE.instants, { value, rate } = drive(time);
    const share = (z: number): number => Math.max(0, 1 + z / hinge);
    let top = 0;
    for (let pass = 0; pass < 4; pass++) top = wave.elevation(value * share(top), time);
    for (const [from, to, tilt] of [[bottom, knee, 0], [knee, top, value / hinge]]) {
      for (const { place, weight } of rule) {
        const z = from + place * (to - from), { u, w } = wave.flow([value * share(z), z], time);
        sum += weight * (to - from) * u * (rate * share(z) - u + w * tilt);
      }
    }
  }
  return sum;
}

/**
 * The second harmonic cancels the free wave of second-order theory, in proportion to the wave's own.
 * That theory fails in shallow water, where the push is right. So what the push holds beyond second
 * order is added, times sech² kh.
 */
function higherHarmonics(wave: SteadyWave, flume: Flume): Term[] {
  const paddle = { ...flume, period: wave.period }, omega = 2 * Math.PI / wave.period;
  const k = wavenumber(paddle), swept = sweptDepth(flume);
  const { elevation: [, second], push } = harmonicsOf(wave, swept);
  const { correction, bound } = secondHarmonic(paddle), [a, b] = scaled(correction, second / bound);
  push[1] -= second * (1 / (2 * k * swept) + (paddleGain(paddle) / swept) ** 2 / (2 * k * bound));
  return [
    { amplitude: Math.hypot(a, b), angularFrequency: 2 * omega, phase: Math.atan2(-a, b) },
    ...push.map((size, n) => ({
      amplitude: size / Math.cosh(k * flume.depth) ** 2,
      angularFrequency: (n + 1) * omega,
      phase: 0,
    })).slice(1),
  ];
}

/** The motion of a steady wave, which grows over `ramp` seconds. Its stroke leaves no `misfit`. */
export function regularMotion(
  wave: SteadyWave,
  { flume, order, ramp }: { flume: Flume; order: 1 | 2; ramp: number },
): Drive {
  const { period, crest, trough } = wave, growing = { seconds: ramp };
  const higher = order === 1 ? [] : higherHarmonics(wave, flume);
  const first = (amplitude: number): Term => ({
    amplitude,
    angularFrequency: 2 * Math.PI / period,
    phase: 0,
  });
  const misfitOf = (amplitude: number): number =>
    misfit(wave, { drive: sumOfSines([first(amplitude), ...higher]), flume });
  // The misfit is nearly straight in the amplitude, so the secant method needs few steps.
  let last = 0, before = misfitOf(last);
  let amplitude = (crest - trough) / 2 / paddleGain({ ...flume, period });
  for (let n = 0; n < SECANT.steps && Math.abs(last / amplitude - 1) > SECANT.change; n++) {
    const now = misfitOf(amplitude), next = amplitude - now * (amplitude - last) / (now - before);
    [last, before, amplitude] = [amplitude, now, next];
  }
  const main = ramped(sumOfSines([first(amplitude)]), growing);
  const rest = ramped(ramped(sumOfSines(higher), growing), growing);
  return together(main, rest);
}

/**
 * One stroke that makes the exact solitary wave, by Goring's rule: the paddle has displaced as much
 * water as the wave holds ahead of it. It starts at time zero, and is over after `length` seconds.
 */
export function solitaryMotion(height: number, flume: Flume): { drive: Drive; length: number } {
  const { elevation, celerity } = solitaryWave({ height, ...flume }), { tail, points } = SOLITARY;
  let reach = flume.depth;
  while (elevation(reach) > tail * height) reach *= 1.02;
  const step = 2 * reach / points, edge = elevation(reach), times = [0], places = [0];
  for (let k = 0; k < points; k++) {
    const rise = (elevation(reach - (k + 0.5) * step) - edge) / (1 - edge / height);
    places.push(places[k] + rise * step / sweptDepth(flume));
    times.push(((k + 1) * step + places[k + 1]) / celerity);
  }
  const spline = cubicSpline(times, places), length = times[points];
  const drive: Drive = (time) => {
    const [value, rate, acceleration] = time < length ? spline(time) : [places[points], 0, 0];
    return { value, rate, acceleration };
  };
  return { drive, length };
}
