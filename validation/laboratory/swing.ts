import { cutWindow, type Signal, type Window } from "../../analysis/signals/signal.ts";
import type { Complex } from "../../numerics/complex.ts";
import { leastSquares } from "../../numerics/least_squares.ts";

/** A motion's first harmonic, and its drift per second in the middle of the window. */
export interface Swing {
  /** Of cos ωt and sin ωt. */
  phasor: Complex;
  amplitude: number;
  drift: number;
}

/** Fits two harmonics on a parabola, which takes up the drift and a mooring's slow swing. */
export function fitSwing(
  signal: Signal,
  { period, ...window }: Window & { period: number },
): Swing {
  const { time, values } = cutWindow(signal, window), middle = (time[0] + time.at(-1)!) / 2;
  const [{ coefficients: [real, imaginary, , , , drift] }] = leastSquares([
    ...[1, 2].flatMap((n) =>
      [Math.cos, Math.sin].map((wave) =>
        Float64Array.from(time, (t) => wave(2 * Math.PI * n * t / period))
      )
    ),
    ...[0, 1, 2].map((power) => Float64Array.from(time, (t) => (t - middle) ** power)),
  ], [Float64Array.from(values)]);
  return { phasor: [real, imaginary], amplitude: Math.hypot(real, imaginary), drift };
}
