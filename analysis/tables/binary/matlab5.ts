/**
 * The variables of a MATLAB file of level 5, which `save` writes up to -v7: tagged elements, each
 * an array or a compressed one. The only reader on npm is under the GPL, which this project is not.
 */
import { inflateSync } from "node:zlib";
import { TABLE_LIMITS } from "../cells/lines.ts";
import { unpackedTooLarge } from "./limits.ts";
import type { Variable } from "./variable.ts";

interface Element {
  type: number;
  data: Uint8Array;
  isLittleEndian: boolean;
}

const HEADER_BYTES: number = 128;
const [MATRIX, COMPRESSED]: number[] = [14, 15];
/** Array classes. Those from double to uint64 are numbers. */
const [CELL, STRUCTURE, OBJECT, SPARSE, DOUBLE, UINT64, OPAQUE]: number[] = [1, 2, 3, 5, 6, 15, 17];
const [COMPLEX, LOGICAL]: number[] = [0x0800, 0x0200];

/** By an element's type. MATLAB stores doubles in the smallest type that holds them. */
const NUMBER_ARRAYS: Record<
  number,
  { new (buffer: ArrayBuffer): ArrayLike<number | bigint>; BYTES_PER_ELEMENT: number }
> = {
  1: Int8Array,
  2: Uint8Array,
  3: Int16Array,
  4: Uint16Array,
  5: Int32Array,
  6: Uint32Array,
  7: Float32Array,
  9: Float64Array,
  12: BigInt64Array,
  13: BigUint64Array,
};

/** The elements in another's data. One of up to four bytes shares eight with its tag. */
function elementsOf({ data, isLittleEndian }: Omit<Element, "type">): Element[] {
  const view = new DataView(data.buffer, data.byteOffset, data.length);
  const elements: Element[] = [];
  for (let at = 0; at + 8 <= data.length;) {
    const tag = view.getUint32(at, isLittleEndian);
    const [type, isSmall] = [tag & 0xffff, tag > 0xffff];
    const start = at + (isSmall ? 4 : 8);
    const end = start + (isSmall ? tag >>> 16 : view.getUint32(at + 4, isLittleEndian));
    if (end > data.length) throw new RangeError("an array reaches past the end");
    elements.push({ type, data: data.subarray(start, end), isLittleEndian });
    at = type === COMPRESSED ? end : at + 8 * Math.ceil((end - at) / 8);
  }
  return elements;
}

function numbersOf({ type, data, isLittleEndian }: Element): ArrayLike<number | bigint> {
  const NumberArray = NUMBER_ARRAYS[type];
  const bytes = new Uint8Array(data);
  const size = NumberArray.BYTES_PER_ELEMENT;
  for (let at = 0; at < bytes.length && !isLittleEndian; at += size) {
    bytes.subarray(at, at + size).reverse();
  }
  return new NumberArray(bytes.buffer);
}

function textOf(data: Uint8Array): string {
  return new TextDecoder().decode(data).split("\0")[0];
}

/** The numbers in an array, its fields or its cells. Only an outermost array holds its own name. */
function variablesIn(matrix: Element, given?: string): Variable[] {
  if (matrix.type !== MATRIX || matrix.data.length === 0) return [];
  const [flags, dimensions, own, ...contents] = elementsOf(matrix);
  const bits = Number(numbersOf(flags)[0]);
  const kind = bits & 0xff;
  // An object of a newer class, such as a table, has no dimensions before its name.
  const name = given ?? textOf((kind === OPAQUE ? dimensions : own).data);
  if (bits & COMPLEX || [OBJECT, SPARSE, OPAQUE].includes(kind)) {
    const unread = bits & COMPLEX ? "complex" : kind === SPARSE ? "sparse" : "an object";
    return [{ name, shape: [], attributes: {}, unread, read: () => [] }];
  }
  if (kind === CELL) return contents.flatMap((cell, i) => variablesIn(cell, `${name}{${i + 1}}`));
  if (kind === STRUCTURE) {
    const [lengths, names, ...fields] = contents;
    const length = Number(numbersOf(lengths)[0]);
    const count = names.data.length / length;
    return fields.flatMap((field, i) => {
      const key = textOf(names.data.subarray(i % count * length, (i % count + 1) * length));
      const index = fields.length > count ? `(${Math.floor(i / count) + 1})` : "";
      return variablesIn(field, `${name}${index}.${key}`);
    });
  }
  // The array without a name is MATLAB's store of objects.
  if (kind < DOUBLE || kind > UINT64 || bits & LOGICAL || name === "") return [];
  const shape = Array.from(numbersOf(dimensions), Number).reverse();
  return [{ name, shape, isMatlab: true, attributes: {}, read: () => numbersOf(contents[0]) }];
}

export function matlab5Variables(bytes: Uint8Array): Variable[] {
  const isLittleEndian = textOf(bytes.subarray(HEADER_BYTES - 2, HEADER_BYTES)) === "IM";
  let room = TABLE_LIMITS.bytes;
  const unpack = (element: Element): Element[] => {
    if (element.type !== COMPRESSED) return [element];
    try {
      const data = inflateSync(element.data, { maxOutputLength: Math.max(1, room) });
      room -= data.length;
      return elementsOf({ data, isLittleEndian });
    } catch (error) {
      throw (error as { code?: string }).code === "ERR_BUFFER_TOO_LARGE"
        ? unpackedTooLarge()
        : error;
    }
  };
  return elementsOf({ data: bytes.subarray(HEADER_BYTES), isLittleEndian })
    .flatMap(unpack).flatMap((matrix) => variablesIn(matrix));
}
