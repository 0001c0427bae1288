/** One time shift for all that two records share, and the columns whose sign is reversed. */
import { average } from "../../numerics/sums.ts";
import { InputError } from "../input_error.ts";
import { correlation, findShift } from "../signals/find_shift.ts";
import { interpolator } from "../signals/interpolate.ts";
import { scatteredPicks, type Signal } from "../signals/signal.ts";

/** A column of both records, each on its own clock. */
export interface SharedColumn {
  name: string;
  signals: [Signal, Signal];
}

/** Signals with a correlation of this size are alike, or each other's opposite. */
export const ALIKE: number = 0.9;
/** Mean squares of the correlations that differ by less than this fit equally well. */
const TIE: number = 0.02;
const SAMPLES: number = 5000;

/** Over what the two share, once `shift` is added to the second's times; 0 if that is too little. */
function correlationAt({ signals: [a, b] }: SharedColumn, shift: number): number {
  const [from, to] = [b.time[0] + shift, b.time.at(-1)! + shift];
  const inside = [...a.time.keys()].filter((i) => a.time[i] >= from && a.time[i] <= to);
  if (inside.length < Math.max(4, Math.min(a.time.length, b.time.length) / 8)) return 0;
  const picks = scatteredPicks(inside, SAMPLES), at = interpolator({ x: b.time, y: b.values });
  return correlation(picks.map((i) => a.values[i]), picks.map((i) => at(a.time[i] - shift))) || 0;
}

/** A shift, and the column that gave it. */
export type ShiftFit = ReturnType<typeof findShift> & {
  alignedOn: string;
  /** Whether B with the opposite sign, and no shift, fits as well. */
  hidesSign: boolean;
};

/**
 * The first column's own shift, unless another fits all the columns better. The fit is blind to
 * sign, so that half a period cannot make up for a column that is reversed.
 */
export function fitShift(columns: SharedColumn[], options: { maxShift?: number }): ShiftFit {
  type Trial = Omit<ShiftFit, "hidesSign"> & { fits: number[]; score: number; alike: number };
  const trial = ({ name, signals: [a, b] }: SharedColumn, sign: number): Trial => {
    const found = findShift([a, { ...b, values: b.values.map((value) => sign * value) }], options);
    const fits = columns.map((column) => correlationAt(column, found.shift));
    const [score, alike] = [average(fits.map((r) => r * r)), fits.filter((r) => r > 0).length];
    return { ...found, alignedOn: name, fits, score, alike };
  };
  const isBetter = (one: Trial, best: Trial): boolean => {
    if (Math.abs(one.score - best.score) > TIE) return one.score > best.score;
    if (one.alike !== best.alike) return one.alike > best.alike;
    return one.fits[0] * best.fits[0] < 0 && Math.abs(one.shift) < Math.abs(best.shift);
  };
  let best = trial(columns[0], 1);
  const worst = best.fits.indexOf(Math.min(...best.fits));
  const others = columns.length > 1 && best.fits[worst] < ALIKE ? [[0, -1], [worst, 1]] : [];
  for (const [k, sign] of others) {
    try {
      const one = trial(columns[k], sign);
      if (isBetter(one, best)) best = one;
    } catch (error) {
      if (!(error instanceof InputError)) throw error; // No shift makes that column alike.
    }
  }
  const { fits, score: _, alike: __, ...found } = best;
  const hidesSign = columns.every((column, k) => {
    const unshifted = correlationAt(column, 0);
    return fits[k] > 0 && unshifted < -ALIKE && 1 + unshifted <= 1.5 * (1 - fits[k]) + 1e-4;
  });
  return { ...found, hidesSign };
}
