/** The errors of one curve against another, such as two responses by period. */
import { largest } from "../../numerics/largest.ts";
import { average } from "../../numerics/sums.ts";
import { InputError } from "../input_error.ts";
import { correlation } from "../signals/find_shift.ts";
import { wrapAngle } from "../signals/harmonics.ts";
import { interpolator } from "../signals/interpolate.ts";
import { brief, type Signal, type Window } from "../signals/signal.ts";
import { refuseBadValues } from "../tables/cells/bad_values.ts";
import type { Column, Table } from "../tables/read_table.ts";
import type { ColumnPair } from "./pair_columns.ts";
import { type ErrorMeasures, isPhase, type Overlay, unwrapped } from "./score_pair.ts";
import { LEAST_SCORED } from "./scored_part.ts";

/** A phase without a unit that passes this many radians is in degrees. */
const MOST_RADIANS: number = 10;

/** Points that share a place give their mean. */
function distinct({ time, values }: Signal): { x: number[]; y: number[] } {
  const groups = Map.groupBy(time.keys(), (i) => time[i]);
  const y = [...groups.values()].map((rows) => average(rows.map((i) => values[i])));
  return { x: [...groups.keys()], y };
}

function measures(a: number[], differences: number[], isAngle: boolean): ErrorMeasures {
  const rmsError = Math.sqrt(average(differences.map((value) => value ** 2)));
  const scale = isAngle ? 1 : largest(a), parts = isAngle ? unwrapped(a) : a;
  const r = correlation(parts, parts.map((value, i) => value + differences[i]));
  return {
    relativeError: scale > 0 ? rmsError / scale : rmsError === 0 ? 0 : null,
    scale: { kind: isAngle ? "radian" : "peak", value: scale },
    rmsError,
    maxError: largest(differences),
    bias: average(differences),
    correlation: Number.isNaN(r) ? null : r,
  };
}

/** B is read at each of A's points that lie within it, and all of them count alike. */
export function scoreCurves(
  [first, second]: Table[],
  options: Window & { pairs: ColumnPair[]; scale?: number; removeMean?: boolean },
): {
  window: Required<Window>;
  scored: Record<"a" | "b", number>;
  overlays: Overlay[];
  errors: ErrorMeasures[];
  warnings: string[];
} {
  const { pairs, scale = 1, from = -Infinity, to = Infinity } = options;
  const places = second.time, warnings: string[] = [];
  const slack = 1e-9 * (places.at(-1)! - places[0]);
  const asked = [...first.time.keys()].filter((i) => first.time[i] >= from && first.time[i] <= to);
  const shared = asked.filter((i) =>
    first.time[i] >= places[0] - slack && first.time[i] <= places.at(-1)! + slack
  );
  const range = (x: number[]): string => `from ${brief(x[0])} to ${brief(x.at(-1)!)}`;
  if (shared.length < 2) {
    throw new InputError(
      `The curves share fewer than two of A's points: A runs ${range(first.time)}, and B ` +
        `${range(places)}. Check their units, and any --from and --to.`,
    );
  }
  const window = { from: first.time[shared[0]], to: first.time[shared.at(-1)!] };
  const start = places.findLastIndex((x) => x <= window.from + slack);
  const end = 1 + places.findIndex((x) => x >= window.to - slack);
  refuseBadValues({ ...second, columns: pairs.map(([, b]) => b) }, { first: start, end });
  let fewest = shared.length;
  const results = pairs.map((pair) => {
    const isAngle = isPhase(pair, { isCurve: true });
    const [own, other] = pair.map(({ name, unit, values }: Column, side) => {
      if (!isAngle || unit || !values.some((value) => Math.abs(value) > MOST_RADIANS)) {
        return values;
      }
      warnings.push(
        `${JSON.stringify(name)} in ${"AB"[side]} has no unit, and is taken for degrees.`,
      );
      return values.map((value) => value * Math.PI / 180);
    });
    const rows = shared.filter((i) => Number.isFinite(own[i]));
    refuseBadValues({ ...first, columns: [pair[0]] }, { misspeltOnly: rows.length >= 2 });
    fewest = Math.min(fewest, rows.length);
    const time = rows.map((i) => first.time[i]), given = other.slice(start, end);
    const b = {
      time: places.slice(start, end),
      values: isAngle ? unwrapped(given) : given.map((value) => scale * value),
    };
    const read = time.map(interpolator(distinct(b), { points: 4 })), a = rows.map((i) => own[i]);
    const offset = options.removeMean && !isAngle ? average(read) - average(a) : 0;
    const values = a.map((value, i) =>
      isAngle ? wrapAngle(read[i] - value) : read[i] - offset - value
    );
    const shown = isAngle ? unwrapped(a) : a;
    // A phase of B is drawn on the turn that is nearest to A's.
    const lift = shown[0] + values[0] - read[0];
    const overlay = {
      a: { time, values: shown },
      b: { ...b, values: b.values.map((value) => value + lift) },
      difference: { time, values },
    };
    return { overlay, errors: measures(a, values, isAngle) };
  });
  if (fewest < LEAST_SCORED * asked.length) {
    warnings.push(
      `Only ${fewest} of A's ${asked.length} points were scored. The errors say nothing of the rest.`,
    );
  }
  if (end - start < fewest / 2) {
    warnings.push(
      `B has ${end - start} points where A has ${fewest}, so a part of the error is that of ` +
        "reading between them. Give the table with fewer points first.",
    );
  }
  return {
    window,
    scored: { a: fewest / first.time.length, b: (end - start) / places.length },
    overlays: results.map(({ overlay }) => overlay),
    errors: results.map(({ errors }) => errors),
    warnings,
  };
}
