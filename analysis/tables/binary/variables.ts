/** From the arrays of a MATLAB or NetCDF file to columns. */
import { InputError } from "../../input_error.ts";
import { type Column, inSiUnits, nameApart, withoutMarkers } from "../cells/columns.ts";
import { namesTime } from "../cells/names.ts";
import type { TableOptions } from "../read_table.ts";
import { quote } from "../cells/lines.ts";
import { bareUnit } from "../cells/units.ts";
import {
  clockInDoubt,
  clocksAmong,
  clocksOf,
  isCoordinate,
  isMarkedAsTime,
  sideAlong,
} from "./clocks.ts";
import { checkTableSize } from "./limits.ts";
import { leafOf, sizesOf, textOf, unitsOf, unpacker, type Variable } from "./variable.ts";

const PLAIN_ARRAYS: string =
  "Save a MATLAB table, timetable, timeseries or datetime as plain arrays of real numbers, and " +
  "take one place out of a field.";

function listed(variables: Variable[]): string {
  const names = variables.map((variable) =>
    `${quote(variable.name)} (${variable.unread ?? sizesOf(variable).join(" × ")})`
  );
  return names.length > 20 ? `${names.slice(0, 20).join(", ")}, …` : names.join(", ");
}

function isReadable(variable: Variable): boolean {
  return !variable.unread && sizesOf(variable).length <= 2;
}

/** The variables of this name, in any case, or in the structure or group of this name. */
function named(all: Variable[], name: string): Variable[] {
  const wanted = name.toLowerCase().replace(/^\//, "").replaceAll("/", ".");
  return [
    all.filter((variable) => variable.name === name),
    all.filter((variable) => `${variable.name.toLowerCase()}.`.startsWith(`${wanted}.`)),
    all.filter((variable) => leafOf(variable).toLowerCase() === wanted),
  ].find((some) => some.length > 0) ?? [];
}

/** Those that an attribute of the variable names. */
function linked(all: Variable[], variable: Variable, attribute: string): Variable[] {
  const names = textOf(variable, attribute).split(/\s+/);
  return all.filter((other) => names.includes(leafOf(other)));
}

/** The series of a vector or matrix along one side. One that was not written to its end has NaN. */
function seriesOf(variable: Variable, { side, length }: Record<string, number>): number[][] {
  const { shape } = variable, data = variable.read(), unpack = unpacker(variable);
  const own = shape[side], count = data.length / own;
  const [along, across] = shape.slice(side + 1).some((size) => size > 1) ? [count, 1] : [1, own];
  return Array.from(
    { length: count },
    (_, j) =>
      Array.from({ length }, (_, i) => i < own ? unpack(data[i * along + j * across]) : NaN),
  );
}

function columnsOf(
  variable: Variable,
  { isAlone, warnings, ...along }: {
    side: number;
    length: number;
    isAlone: boolean;
    warnings: string[];
  },
): Column[] {
  const series = seriesOf(variable, along), given = bareUnit(unitsOf(variable));
  const warn = (text: string): number => warnings.push(text);
  if (!variable.dimensions && series.length === along.length) {
    warn(
      `${quote(variable.name)} is square, so time is taken to run down its columns. If it runs ` +
        "along its rows, save it transposed.",
    );
  }
  return series.flatMap((values, j) => {
    const stem = isAlone ? "column " : `${variable.name}_`;
    const name = series.length === 1 ? variable.name : `${stem}${j + 1}`;
    const column = withoutMarkers({ name, values });
    if (!column.values.every(Number.isNaN)) return [inSiUnits(column, { given, warn })];
    warn(`${quote(name)} holds no values, and is left out.`);
    return [];
  });
}

/** In these layouts of the CF conventions, several stations' samples would pass for one series. */
function refuseStations(all: Variable[]): void {
  const mark = all.find((variable) => {
    if (textOf(variable, "sample_dimension")) return true;
    if (textOf(variable, "instance_dimension")) {
      return new Set(Array.from(variable.read())).size > 1;
    }
    return sizesOf(variable).length === 2 && isMarkedAsTime(variable) &&
      !all.some((other) => linked([variable], other, "bounds").length > 0);
  });
  if (!mark) return;
  throw new InputError(
    `its stations each have their own times (see ${quote(mark.name)}). Save one station by itself.`,
  );
}

/** The variables asked for; else all but those that only describe others. */
function chosenAmong(all: Variable[], names?: string[]): Variable[] {
  const describing = all.flatMap((variable) => linked(all, variable, "bounds"));
  const isFlag = ({ attributes }: Variable): boolean => "flag_meanings" in attributes;
  if (!names) return all.filter((variable) => !describing.includes(variable) && !isFlag(variable));
  return [
    ...new Set(names.flatMap((name) => {
      const found = named(all, name);
      if (found.some(isReadable)) return found;
      throw new InputError(
        found.length > 0
          ? `${listed(found)} cannot be read. ${PLAIN_ARRAYS}`
          : `there is no variable ${quote(name)}. The variables are ${listed(all)}.`,
      );
    })),
  ];
}

/**
 * The `variables` asked for, or else all that share the longest one's time, as columns. A matrix
 * gives one for each series. Without a variable of time, the first column or the rate gives it.
 */
export function columnsOfVariables(
  arrays: Variable[],
  options: TableOptions & { variables?: string[] },
): { columns: Column[]; warnings: string[]; time?: string } {
  const all = arrays.filter((one) => one.unread || sizesOf(one).length && !one.shape.includes(0));
  const readable = all.filter(isReadable);
  if (readable.length === 0) {
    throw new InputError(`there is no vector or matrix of numbers. ${PLAIN_ARRAYS}`);
  }
  refuseStations(readable);
  const chosen = chosenAmong(all, options.variables), found = clocksAmong(readable);
  const given = named(readable, options.time ?? "").filter((one) => sizesOf(one).length === 1);
  const clocks = given.length > 0 ? given : found;
  const data = chosen.filter((one) =>
    isReadable(one) && !clocks.includes(one) && !found.includes(one)
  );
  const asked = options.variables ? chosen : [];
  const own = new Map(data.map((one) => [one, clocksOf(one, { clocks, asked })]));
  const clockOf = (variable: Variable): Variable | undefined => own.get(variable)![0];
  const lengthOf = (variable: Variable): number =>
    Math.max(...sizesOf(clockOf(variable) ?? variable));
  const timed = options.rate === undefined ? data.filter(clockOf) : [];
  const wanted = named(data, options.wanted?.[0] ?? "");
  const [first] = [wanted, timed, data.filter((one) => !isCoordinate(one)), data]
    .find((some) => some.length > 0)?.toSorted((a, b) => lengthOf(b) - lengthOf(a)) ?? [];
  if (!first) {
    const remedy = chosen.every(isReadable) ? "" : ` ${PLAIN_ARRAYS}`;
    throw new InputError(
      `there is nothing beside time. The variables are ${listed(all)}.${remedy}`,
    );
  }
  const [clock, length] = [clockOf(first), lengthOf(first)];
  const side = first.isMatlab ? first.shape.lastIndexOf(length) : first.shape.indexOf(length);
  const axis = clock ??
    { ...first, shape: [length], dimensions: first.dimensions?.slice(side, side + 1) };
  const used = data.filter((one) =>
    clockOf(one) === clock && lengthOf(one) === length && sideAlong(one, axis) >= 0
  );
  const inDoubt = used.find((variable) => own.get(variable)!.length > 1);
  if (inDoubt) throw clockInDoubt(inDoubt, own.get(inDoubt)!);
  const cells = used.reduce((sum, { shape }) => sum + shape.reduce((a, b) => a * b), 0);
  checkTableSize({ rows: length, columns: cells / length + (clock ? 1 : 0) });

  const warnings: string[] = [];
  const mention = (some: Variable[], words: (list: string) => string): void => {
    if (some.length > 0) warnings.push(words(listed(some)));
  };
  mention(
    data.filter((variable) => !used.includes(variable)),
    (list) =>
      `left out, for not sharing the times of ${
        quote(first.name)
      }: ${list}. Choose with --variable.`,
  );
  mention(chosen.filter((one) => !isReadable(one)), (list) => `not read: ${list}. ${PLAIN_ARRAYS}`);
  mention(
    [...new Set(used.flatMap((variable) => linked(all, variable, "ancillary_variables")))]
      .filter((flags) => textOf(flags, "flag_meanings")),
    (list) => `the quality flags in ${list} are not applied: flagged samples count as good.`,
  );
  const columns = [...clock ? [clock] : [], ...used].flatMap((variable) =>
    columnsOf(variable, {
      side: sideAlong(variable, axis),
      length,
      isAlone: !clock && used.length === 1,
      warnings,
    })
  );
  if (columns.length === 0) throw new InputError(warnings.join(" "));
  if (clock && namesTime(leafOf(clock))) columns[0].name = leafOf(columns[0]);
  nameApart(columns);
  return { columns, warnings, time: clock ? columns[0].name : options.time };
}
