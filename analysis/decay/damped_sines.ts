/** The damped sines in a free decay, by Hua and Sarkar's matrix pencil. It needs no first guess. */
import { EigenvalueDecomposition, Matrix, solve } from "npm:ml-matrix@6.15.1";
import { evenSamples } from "../signals/fourier.ts";
import { durationOf } from "../signals/pieces.ts";
import type { Signal } from "../signals/signal.ts";

export interface DampedSine {
  /** s */
  period: number;
  /** The share of critical damping. */
  damping: number;
}

const SAMPLES: number = 240;
/** Parts under this share of the strongest are noise. */
const NOISE: number = 1e-5;

/** From the longest period down. */
export function dampedSines(signal: Signal): DampedSine[] {
  const step = durationOf(signal) / SAMPLES, samples = evenSamples(signal, step);
  const width = SAMPLES / 3;
  const hankel = new Matrix(
    Array.from({ length: samples.length - width }, (_, i) => samples.slice(i, i + width + 1)),
  );
  const { realEigenvalues: powers, eigenvectorMatrix } = new EigenvalueDecomposition(
    hankel.transpose().mmul(hankel),
    { assumeSymmetric: true },
  );
  const first = powers.findIndex((power) => power > NOISE ** 2 * powers[width]);
  // A delay of one step multiplies each part by exp(s δt).
  const [before, after] = [0, 1].map((k) =>
    eigenvectorMatrix.subMatrix(k, width - 1 + k, first, width)
  );
  const { realEigenvalues: real, imaginaryEigenvalues } = new EigenvalueDecomposition(
    solve(before, after),
  );
  return imaginaryEigenvalues.flatMap((imaginary, k) => {
    const turn = Math.atan2(imaginary, real[k]), fall = -Math.log(Math.hypot(real[k], imaginary));
    return imaginary > 0
      ? [{ period: 2 * Math.PI * step / turn, damping: fall / Math.hypot(fall, turn) }]
      : [];
  }).sort((a, b) => b.period - a.period);
}
