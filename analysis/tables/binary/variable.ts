/** An array of a MATLAB, NetCDF or HDF5 file, and its values by NetCDF's attribute conventions. */

/** How numbers are stored. */
export interface NumberType {
  kind: "signed" | "unsigned" | "float";
  bits: number;
}

/** An array in a file. */
export interface Variable {
  /** With its structures or groups before it: "run1.eta". */
  name: string;
  /** The last index runs fastest. */
  shape: number[];
  /** The name of each side, in a file that has them. */
  dimensions?: string[];
  /** MATLAB's series run down its columns, which are the last index here. */
  isMatlab?: boolean;
  type?: NumberType;
  attributes: Record<string, unknown>;
  /** The names of those that are floats. */
  floatAttributes?: string[];
  /** What it is, if it is no array of real numbers and may yet be the record. */
  unread?: string;
  read(): ArrayLike<number | bigint>;
}

/** NetCDF's values for what was never written. A byte has none. */
const DEFAULT_FILLS: Record<string, number> = {
  signed16: -32767,
  signed32: -2147483647,
  signed64: -(2 ** 63),
  unsigned16: 65535,
  unsigned32: 4294967295,
  unsigned64: 2 ** 64,
  float32: 15 * 2 ** 119,
  float64: 15 * 2 ** 119,
};

/** Its name without its structures or groups. */
export function leafOf({ name }: Pick<Variable, "name">): string {
  return name.slice(name.lastIndexOf(".") + 1);
}

/** The lengths of its sides, but for those of one. */
export function sizesOf({ shape }: Variable): number[] {
  return shape.filter((size) => size !== 1);
}

/** An attribute as text; "" if there is none. Not every program writes its name in lower case. */
export function textOf({ attributes }: Variable, name: string): string {
  const key = Object.keys(attributes).find((key) => key.toLowerCase() === name.toLowerCase());
  return key === undefined ? "" : String(attributes[key]).replaceAll("\0", "").trim();
}

export function unitsOf(variable: Variable): string {
  return textOf(variable, "units") || textOf(variable, "unit");
}

/** From a stored number to its value; NaN for a fill, or outside the valid range. */
export function unpacker(variable: Variable): (stored: number | bigint) => number {
  const { attributes, floatAttributes = [], dimensions } = variable;
  const { kind, bits } = variable.type ?? { kind: "float", bits: 64 };
  const given = (name: string): number[] => [attributes[name] ?? []].flat().map(Number);
  const [[factor = 1], [offset = 0]] = [given("scale_factor"), given("add_offset")];
  const [low = -Infinity, high = Infinity] = "valid_range" in attributes
    ? given("valid_range")
    : [given("valid_min")[0], given("valid_max")[0]];
  // The range is that of the stored numbers, unless it is given in floats for integers.
  const isOfValues = kind !== "float" && floatAttributes.some((name) => name.startsWith("valid_"));
  // The classic form has no unsigned types. Older files mark such bytes by a range up to 255.
  const sign = textOf(variable, "_Unsigned").toLowerCase();
  const isUnsigned = sign ? sign === "true" : kind === "unsigned" ||
    bits === 8 && !isOfValues && low >= 0 && high > 127 && high < 256;
  const asStored = (value: number): number => {
    if (kind === "float") return bits === 32 ? Math.fround(value) : value;
    if (isUnsigned) return value < 0 && kind === "signed" ? value + 2 ** bits : value;
    return value >= 2 ** (bits - 1) && kind === "unsigned" ? value - 2 ** bits : value;
  };
  const hasDefault = dimensions && !("_FillValue" in attributes);
  const fills = [
    ...hasDefault ? [DEFAULT_FILLS[kind + bits]] : given("_FillValue"),
    ...given("missing_value"),
  ].map(asStored);
  const bound = (limit: number): number =>
    isOfValues || !Number.isFinite(limit) ? limit : asStored(limit);
  const slack = isOfValues ? Math.abs(factor) / 2 : 0;
  const [least, most] = [bound(low) - slack, bound(high) + slack];
  return (raw) => {
    const stored = asStored(Number(raw)), value = stored * factor + offset;
    const ranged = isOfValues ? value : stored;
    const isMissing = fills.includes(stored) || ranged < least || ranged > most;
    return isMissing || !Number.isFinite(value) ? NaN : value;
  };
}
