/** Which variable of a file is the time of which. */
import { InputError } from "../../input_error.ts";
import { mentionsTime, namesTime, wordsOf } from "../cells/names.ts";
import { quote } from "../cells/lines.ts";
import { parseUnit } from "../cells/units.ts";
import { leafOf, sizesOf, textOf, unitsOf, type Variable } from "./variable.ts";

/** Restarts and a few repeats leave this share of a clock's steps going forward. */
const FORWARD_SHARE: number = 0.9;

/** By the CF conventions. */
export function isMarkedAsTime(variable: Variable): boolean {
  return / since /i.test(unitsOf(variable)) || textOf(variable, "axis") === "T" ||
    textOf(variable, "standard_name") === "time";
}

/** Whether it holds the places along one of NetCDF's dimensions. */
export function isCoordinate({ name, dimensions }: Variable): boolean {
  return dimensions?.length === 1 && dimensions[0] === name;
}

function increases(variable: Variable): boolean {
  const values = variable.read();
  let back = 0;
  for (let i = 1; i < values.length; i++) if (values[i] < values[i - 1]) back++;
  return back <= (1 - FORWARD_SHARE) * values.length && values[0] !== values[values.length - 1];
}

/** The vectors that are time: by the conventions, by name, or as "t2" and "time_force" that rise. */
export function clocksAmong(all: Variable[]): Variable[] {
  const clocks = all.filter((variable) => {
    const name = leafOf(variable);
    if (sizesOf(variable).length !== 1) return false;
    if (isMarkedAsTime(variable) || namesTime(name) && name !== "T") return true;
    const isInSeconds = isCoordinate(variable) && parseUnit(unitsOf(variable))?.unit === "s";
    return (isInSeconds || mentionsTime(name) || wordsOf(name).includes("t")) &&
      increases(variable);
  });
  // "T" may be a temperature.
  return clocks.length > 1 ? clocks.filter((clock) => leafOf(clock) !== "T") : clocks;
}

/** The index of the variable's side that runs along a vector; −1 if none does. */
export function sideAlong({ shape, dimensions, isMatlab }: Variable, vector: Variable): number {
  const side = vector.shape.findIndex((size) => size !== 1), length = vector.shape[side];
  if (dimensions && vector.dimensions) return dimensions.indexOf(vector.dimensions[side]);
  return isMatlab ? shape.lastIndexOf(length) : shape.indexOf(length);
}

/** How surely a clock is the variable's own, the weightiest sign first. */
function kinship(variable: Variable, clock: Variable, asked: Variable[]): number[] {
  const leaf = leafOf(clock), group = clock.name.slice(0, -leaf.length);
  const partsOf = (name: string): string[] =>
    name.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2").toLowerCase().match(/\p{L}+|\d+/gu) ?? [];
  const own = partsOf(leafOf(variable));
  const rest = partsOf(leaf).filter((part) => !mentionsTime(part));
  return [
    variable.name.startsWith(group) ? group.length : -1,
    asked.includes(clock),
    isCoordinate(clock),
    textOf(variable, "coordinates").split(/\s+/).includes(leaf),
    rest.every((part) => own.includes(part)) ? rest.length : -1,
    isMarkedAsTime(clock),
  ].map(Number);
}

function isSame(first: Variable, second: Variable): boolean {
  const [a, b] = [first.read(), second.read()];
  return a.length === b.length && unitsOf(first) === unitsOf(second) &&
    Array.from(a).every((value, i) => value === b[i]);
}

/** The clocks that the variable may run along. More than one are left only if they differ. */
export function clocksOf(
  variable: Variable,
  { clocks, asked }: { clocks: Variable[]; asked: Variable[] },
): Variable[] {
  const order = (a: Variable, b: Variable): number => {
    const [first, second] = [a, b].map((clock) => kinship(variable, clock, asked));
    return second.map((sign, i) => sign - first[i]).find(Boolean) ?? 0;
  };
  const [best, ...others] = clocks.filter((clock) => sideAlong(variable, clock) >= 0).sort(order);
  if (!best) return [];
  const rivals = others.filter((clock) => order(best, clock) === 0 && !isSame(best, clock));
  const twin = clocks.find((clock) =>
    clock === best || !clock.dimensions && `${clock.shape}` === `${best.shape}` &&
      clock.name.slice(0, -leafOf(clock).length) === best.name.slice(0, -leafOf(best).length) &&
      isSame(clock, best)
  );
  return [twin!, ...rivals];
}

export function clockInDoubt(variable: Variable, clocks: Variable[]): InputError {
  return new InputError(
    `the time of ${quote(variable.name)} may be ${
      clocks.map(({ name }) => quote(name)).join(" or ")
    }, which differ. Name it with --time, or among the variables.`,
  );
}
