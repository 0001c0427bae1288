import { crc32 } from "node:zlib";

/** A number of bytes from the start of a file, and their CRC-32. */
export interface FileMark {
  bytes: number;
  checksum: number;
}

export const CHUNK_BYTES: number = 1 << 16;

export function* chunksOf(path: string, most: number = Infinity): Generator<Uint8Array> {
  using file = Deno.openSync(path);
  const buffer = new Uint8Array(CHUNK_BYTES);
  for (let left = most; left > 0;) {
    const count = file.readSync(buffer.subarray(0, Math.min(left, CHUNK_BYTES)));
    if (count === null) return;
    left -= count;
    yield buffer.subarray(0, count);
  }
}

/** Of the whole file, or of `most` bytes of it; undefined if it cannot be read. */
export function markOf(path: string, most?: number): FileMark | undefined {
  const mark = { bytes: 0, checksum: 0 };
  try {
    for (const chunk of chunksOf(path, most)) {
      mark.bytes += chunk.length;
      mark.checksum = crc32(chunk, mark.checksum);
    }
  } catch {
    return undefined;
  }
  return mark;
}

export function isSameMark(mark: FileMark, other?: FileMark): boolean {
  return mark.bytes === other?.bytes && mark.checksum === other.checksum;
}
