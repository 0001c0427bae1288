/** A flume for a paddle that repeats itself, and the waves that are found in it. */
import type { Case, Waves } from "../../../cases/case.ts";
import { fitTapered } from "../../../cases/records/final_harmonics.ts";
import { type Complex, exp, scaled } from "../../../numerics/complex.ts";
import { leastSquares } from "../../../numerics/least_squares.ts";
import type { PaddleSine } from "../../../references/paddles/paddle_modes.ts";
import { groupVelocityOfPeriod, wavenumber } from "../../../references/waves/linear_wave.ts";
import type { RunRecord } from "../../../cases/records/run_record.ts";

/** Depths from the paddle to the first gauge. The slowest mode that decays has then fallen to 1 %. */
const CLEAR: number = 2.5;
const GAUGES: number = 16;
/** Periods: of the smooth start, of settling once the free second harmonic has come, and of the fit. */
export const PERIODS: Record<"ramp" | "settling" | "fitted", number> = {
  ramp: 4,
  settling: 4,
  fitted: 4,
};
/** In wavelengths. What it reflects, the paddle sends out again. */
const ZONE: number = 3;

/** Its gauges cover a wavelength. */
export function sineCase(paddle: PaddleSine, waves: Waves): Case {
  const { depth, period } = paddle, wavelength = 2 * Math.PI / wavenumber(paddle);
  const gauges = Array.from({ length: GAUGES }, (_, k) => CLEAR * depth + wavelength * k / GAUGES);
  const end = CLEAR * depth + wavelength,
    travel = end / groupVelocityOfPeriod({ period: period / 2, depth });
  return {
    tank: { length: end + ZONE * wavelength, depth },
    waves,
    zones: { absorption: ZONE * wavelength },
    gauges,
    duration: {
      periods: Math.ceil(travel / period) + PERIODS.ramp + PERIODS.settling + PERIODS.fitted,
    },
  };
}

/** The q of a series' harmonic, Re q exp(−inωt), over its last periods. */
export function harmonicOf(
  { time }: RunRecord,
  { values, period, order }: { values: number[]; period: number; order: number },
): Complex {
  const to = time.at(-1)!, window = { from: to - PERIODS.fitted * period, to, period };
  const { amplitudes, phases } = fitTapered({ time, values }, window);
  return scaled(exp([0, phases[order - 1]]), amplitudes[order - 1]);
}

/** One harmonic at the gauges, as a sum of waves q exp(ikx) with these wavenumbers. */
export function splitHarmonic(
  record: RunRecord,
  { x, wavenumbers, ...harmonic }: {
    x: number[];
    wavenumbers: number[];
    period: number;
    order: number;
  },
): Complex[] {
  const seen = record.gauges.flatMap((values) => harmonicOf(record, { values, ...harmonic }));
  const columns = wavenumbers.flatMap((k) =>
    [0, Math.PI / 2].map((turn) => Float64Array.from(x.flatMap((at) => exp([0, k * at + turn]))))
  );
  const [{ coefficients }] = leastSquares(columns, [Float64Array.from(seen)]);
  return wavenumbers.map((_, n) => [coefficients[2 * n], coefficients[2 * n + 1]]);
}
