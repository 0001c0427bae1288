/** The variables of a classic NetCDF file, with offsets of 32 or 64 bits. */
import { type Attribute, NetCDFReader } from "npm:netcdfjs@4.0.0";
import { InputError } from "../../input_error.ts";
import type { Variable } from "./variable.ts";

const BYTES: Record<string, number> = { byte: 1, short: 2, int: 4, float: 4, double: 8 };

/** NetCDF's bytes are signed, but the library reads them as unsigned. */
function signed(type: string, values: number[]): number[] {
  return type === "byte" ? values.map((value) => value << 24 >> 24) : values;
}

function isFloat({ type }: { type: string }): boolean {
  return type === "float" || type === "double";
}

export function netcdfVariables(bytes: Uint8Array): Variable[] {
  if (bytes[3] === 5) {
    throw new InputError("NetCDF's CDF-5 form is not read. Convert it: nccopy -k nc4 OLD NEW.");
  }
  const file = new NetCDFReader(bytes);
  const { recordDimension, dimensions, variables = [] } = file;
  const isSoleRecord = variables.filter(({ record }) => record).length === 1;
  return variables.filter(({ type }) => type in BYTES).map((variable) => {
    const { name, type, record } = variable, attributes = variable.attributes as Attribute[];
    const shape = variable.dimensions.map((id) =>
      id === recordDimension.id ? recordDimension.length : dimensions[id].size
    );
    const read = (): number[] => {
      // The library would read padding as values. The records of a sole variable have none.
      const size = shape.slice(record ? 1 : 0).reduce((a, b) => a * b, BYTES[type]);
      if (record && isSoleRecord) recordDimension.recordStep = size;
      return signed(type, file.getDataVariable({ ...variable, size }).flat() as number[]);
    };
    return {
      name,
      shape,
      dimensions: variable.dimensions.map((id) => dimensions[id].name),
      type: { kind: isFloat(variable) ? "float" : "signed", bits: 8 * BYTES[type] },
      attributes: Object.fromEntries(attributes.map(({ name, type, value }) => [
        name,
        type === "byte" ? signed(type, [value].flat().map(Number)) : value,
      ])),
      floatAttributes: attributes.filter(isFloat).map(({ name }) => name),
      read,
    };
  });
}
