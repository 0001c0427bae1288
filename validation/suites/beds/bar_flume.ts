/** Dingemans's flume as a case, and a run of it reduced as the records were. */
import { fitHarmonics, type Harmonics, wrapAngle } from "../../../analysis/signals/harmonics.ts";
import type { Gauge } from "../../../analysis/waves/separate_waves.ts";
import type { Case } from "../../../cases/case.ts";
import { largest } from "../../../numerics/largest.ts";
import { groupVelocity, wavenumber } from "../../../references/waves/linear_wave.ts";
import { BAR_FLUME, BAR_TABLE } from "../../laboratory/mod.ts";
import type { CaseRun, MeasuredPair } from "../../checks/suite.ts";
import { gaugesOf } from "../../templates/gauges_of.ts";

/** A run's last periods. */
export interface BarReading {
  /** At the flume's x, and on the records' clock. */
  gauges: Gauge[];
  /** Added to the run's time to match the first harmonic's phase at the first gauge, s. */
  shift: number;
  /** Of harmonics 1 to 3 at each gauge, m. */
  amplitudes: number[][];
  /** The most that one of them differs between the two halves of the window, m. */
  unsteadiness: number;
}

/** m. Fitted so that the first gauge reads the measured first harmonic; a check holds it there. */
export const FITTED_HEIGHT: number = 0.0416;
/** m. Each zone is one wavelength long, and ends half a metre from the nearest gauge. */
const ZONE: number = 7.5;
const LENGTH: number = 50;
/** The tank's x at the flume's x = 0, m. */
export const ORIGIN: number = 5;
/** The third harmonic is steady at the last gauge after about 17 periods. */
const PERIODS: number = 24;
/** The fourth and the fifth are strong on the bar, so they are fitted too. */
const HARMONICS: number = 5;

/** The flume with waves of this height (m), and the default numerics. */
export function barCase(height: number): Case {
  const { depth, bed, gauges, period } = BAR_FLUME;
  return {
    tank: { length: LENGTH, depth, bed: bed.map(([x, local]) => [x + ORIGIN, local]) },
    waves: { type: "regular", period, height },
    zones: { generation: ZONE, absorption: ZONE },
    gauges: gauges.map((x) => x + ORIGIN),
    duration: { periods: PERIODS },
  };
}

/** Reduces the end of a `barCase`, over as many periods as the measured window has. */
export function readBarRun(run: CaseRun): BarReading {
  const { period } = BAR_FLUME, { window } = BAR_TABLE, gauges = gaugesOf(run);
  const to = run.record.time.at(-1)!, from = to - (window.to - window.from);
  const fit = (from: number, to: number): Harmonics[] =>
    gauges.map((gauge) => fitHarmonics(gauge, { period, from, to, count: HARMONICS }));
  const amplitudesOf = (fits: Harmonics[]): number[][] =>
    fits.map(({ amplitudes }) => amplitudes.slice(0, 3));
  const whole = fit(from, to), middle = (from + to) / 2;
  const [early, late] = [fit(from, middle), fit(middle, to)].map((half) =>
    amplitudesOf(half).flat()
  );
  // Of the shifts that match the phase, the one that best lines up the two windows.
  const omega = 2 * Math.PI / period, rough = window.to - to;
  const lag = BAR_TABLE.gauges[0].phases[0] - whole[0].phases[0];
  const shift = rough + wrapAngle(lag - omega * rough) / omega;
  return {
    gauges: gauges.map(({ x, time, values }) => ({
      x: x - ORIGIN,
      time: time.map((t) => t + shift),
      values,
    })),
    shift,
    amplitudes: amplitudesOf(whole),
    unsteadiness: largest(early.map((amplitude, i) => amplitude - late[i])),
  };
}

/** Σ a² c_g of harmonics taken as free waves in the flume's full depth, m³/s. */
export function harmonicFlux(amplitudes: number[]): number {
  const { depth, period } = BAR_FLUME;
  return amplitudes.reduce((sum, amplitude, n) => {
    const k = wavenumber({ period: period / (n + 1), depth });
    return sum + amplitude ** 2 * groupVelocity({ wavenumber: k, depth });
  }, 0);
}

/** Harmonics 1 to 3 at each gauge, computed and measured. */
export function amplitudePairs(
  computed: number[][],
  gauges: { amplitudes: number[] }[],
): MeasuredPair[] {
  return gauges.flatMap(({ amplitudes }, j) =>
    [0, 1, 2].map((n) => ({
      quantity: "Amplitude",
      computed: computed[j][n],
      measured: amplitudes[n],
    }))
  );
}
