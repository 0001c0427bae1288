/** The rows along which time runs forward. */
import { InputError } from "../input_error.ts";
import { runsOf } from "../signals/pieces.ts";
import { median } from "../signals/signal.ts";
import type { Split } from "./axis.ts";
import { placeOf } from "./cells/bad_values.ts";
import { mentionsTime } from "./cells/names.ts";
import { quote } from "./cells/lines.ts";

/** After a restart, time goes on for this many steps, none of them this many times the usual. */
const STEPS_AFTER: number = 3;
const LONGEST_AFTER: number = 10;
/** Rounding that can be undone repeats the time in this share of the rows. */
const ROUNDED_SHARE: [number, number] = [0.01, 0.6];
/** More than this share of the rows cannot be restarts. */
const MOST_RESTARTS: number = 0.05;

/** A time for a message, with the digits that tell it from its neighbours. */
export function exactTime(time: number): string {
  return String(Number(Math.abs(time) < 100 ? time.toPrecision(6) : time.toFixed(4)));
}

/** "from 3.0 to 3.4". */
export function fromTo(from: number, to: number): string {
  const texts = [from, to].map(exactTime);
  const decimals = Math.max(...texts.map((text) => /\.(\d+)/.exec(text)?.[1].length ?? 0));
  const [first, last] = texts.map((text) => text.includes("e") ? text : (+text).toFixed(decimals));
  return `from ${first} to ${last}`;
}

function andMore(count: number): string {
  return count > 1 ? ` That happens ${count} times.` : "";
}

/** Rows without a time are dropped: in silence if they are empty, as below a short column. */
function timedRows(
  { axis, columns }: Split,
  { lines, warnings }: { lines?: number[]; warnings: string[] },
): number[] {
  const rows = [...axis.values.keys()];
  const untimed = rows.filter((row) =>
    Number.isNaN(axis.values[row]) && columns.some(({ values }) => !Number.isNaN(values[row]))
  );
  if (untimed.length > 0) {
    warnings.push(
      `${placeOf(untimed[0], lines)}: ${quote(axis.name)} has no value, so the row is left out.` +
        andMore(untimed.length),
    );
  }
  return rows.filter((row) => !Number.isNaN(axis.values[row]));
}

/** Times that repeat, each set spread evenly over the step that they were rounded to. */
function spreadRepeats(times: number[]): number[] {
  const spread = times.slice();
  for (const [second, end] of runsOf(times.length, (i) => times[i] === times[i - 1])) {
    const [first, time] = [second - 1, times[second]];
    const room = Math.min(time - (times[first - 1] ?? -Infinity), (times[end] ?? Infinity) - time);
    for (let i = first; i < end; i++) spread[i] += room * ((i - first + 0.5) / (end - first) - 0.5);
  }
  return spread;
}

/**
 * The same columns, with times apart that were rounded or read off a figure so coarsely that
 * different rows share one. A few such rows are restarts, and most of them need the rate.
 */
export function withTimesApart(
  split: Split,
  { lines, warnings }: { lines?: number[]; warnings: string[] },
): Split {
  const { axis, columns } = split;
  const { name, values: times } = axis;
  const repeats = runsOf(times.length, (i) => times[i] === times[i - 1]);
  if (repeats.length < 2 || !mentionsTime(name) || times.at(-1)! < times[0]) return split;
  const differs = ([i]: number[]): boolean =>
    columns.some(({ values }) => values[i] !== values[i - 1]);
  const count = repeats.reduce((sum, [first, end]) => sum + end - first, 0);
  const share = count / times.filter(Number.isFinite).length;
  const isRounded = share >= ROUNDED_SHARE[0] && share <= ROUNDED_SHARE[1] &&
    repeats.filter(differs).length > repeats.length / 2;
  if (!isRounded) return split;
  const [row] = repeats[0];
  warnings.push(
    `${placeOf(row, lines)}: ${quote(name)} repeats ${exactTime(times[row])}, as if rounded.` +
      `${andMore(count)} Such rows are spread evenly about their time. If the samples are evenly ` +
      "spaced, give --rate.",
  );
  return { axis: { ...axis, values: spreadRepeats(times) }, columns };
}

/**
 * The rows to keep, in order of time. A record with the newest row first is turned round. Where a
 * restart goes over earlier times again, its rows replace them. Any other disorder is refused.
 */
export function orderRows(
  split: Split,
  options: { lines?: number[]; warnings: string[] },
): number[] {
  const { name, values } = split.axis;
  const rows = timedRows(split, options);
  const step = (i: number): number => values[rows[i]] - values[rows[i - 1]];
  const back = [...rows.keys()].filter((i) => step(i) <= 0);
  if (back.length === 0) return rows;
  const isNewestFirst = back.length === rows.length - 1 && back.every((i) => step(i) < 0);
  if (isNewestFirst && rows.length > STEPS_AFTER && mentionsTime(name)) return rows.reverse();

  const describe = (i: number): string => {
    const [from, to] = [values[rows[i - 1]], values[rows[i]]];
    return from === to ? `repeats ${exactTime(to)}` : `goes back ${fromTo(from, to)}`;
  };
  const usual = median(rows.slice(1).map((_, i) => Math.abs(step(i + 1))));
  const goesOn = (i: number): boolean =>
    Array.from({ length: STEPS_AFTER }, (_, k) => step(i + k + 1))
      .every((later) => later > 0 && later < LONGEST_AFTER * usual);
  const areFew = back.length <= Math.max(1, MOST_RESTARTS * rows.length);
  const fault = areFew
    ? back.find((i) => !goesOn(i) && (step(i) < 0 || rows.length * MOST_RESTARTS < 1))
    : back[0];
  if (fault !== undefined) {
    const remedy = step(fault) === 0
      ? "Remove the repeated row, write more digits, or give --rate"
      : "Sort the rows, name the time column with --time, or give --rate if there is none";
    throw new InputError(
      `${placeOf(rows[fault], options.lines)}: ${quote(name)} must increase, but ` +
        `${describe(fault)}. ${remedy}.`,
    );
  }
  const kept: number[] = [];
  for (const row of rows) {
    while (values[kept[kept.length - 1]] >= values[row]) kept.pop();
    kept.push(row);
  }
  options.warnings.push(
    `${placeOf(rows[back[0]], options.lines)}: ${quote(name)} ${describe(back[0])}, as after a ` +
      `restart.${andMore(back.length)} The later rows are kept, in place of ` +
      `${rows.length - kept.length} earlier.`,
  );
  return kept;
}
