import { crc32 } from "node:zlib";
import { type Cell, formatCsvRow } from "../../analysis/tables/csv.ts";
import { CHUNK_BYTES, chunksOf, type FileMark, isSameMark, markOf } from "./file_mark.ts";
import { explainWriteErrors } from "./output.ts";

/** How much of a file is written. */
export type StreamMark = FileMark;

/** Whether the file still begins with what it held at `mark`. */
export function beginsAsMarked(path: string, mark: StreamMark): boolean {
  return isSameMark(mark, markOf(path, mark.bytes));
}

/** The rows of numbers that a `CsvStream` wrote, one at a time. */
export function* rowsOf(path: string): Generator<number[]> {
  const decoder = new TextDecoder();
  let [rest, isHeader] = ["", true];
  for (const chunk of chunksOf(path)) {
    const lines = (rest + decoder.decode(chunk)).split("\n");
    rest = lines.pop()!;
    for (const line of lines) {
      if (!isHeader) yield line.split(",").map(Number);
      isHeader = false;
    }
  }
}

/** A CSV file that grows row by row, and can be taken up again at a mark. */
export class CsvStream {
  readonly #file: Deno.FsFile;
  readonly #mark: StreamMark;
  #pending: string = "";

  /** Cuts the file back to `mark`; by default to nothing. */
  constructor(readonly path: string, mark: StreamMark = { bytes: 0, checksum: 0 }) {
    this.#mark = { ...mark };
    this.#file = explainWriteErrors(path, () => {
      const file = Deno.openSync(path, { write: true, create: true });
      file.truncateSync(mark.bytes);
      file.seekSync(mark.bytes, Deno.SeekMode.Start);
      return file;
    });
  }

  add(cells: Cell[]): void {
    this.#pending += formatCsvRow(cells);
    if (this.#pending.length >= CHUNK_BYTES) this.flush();
  }

  /** Lets other programs see the rows so far. */
  flush(): void {
    if (this.#pending === "") return;
    const bytes = new TextEncoder().encode(this.#pending);
    this.#pending = "";
    explainWriteErrors(this.path, () => {
      for (let done = 0; done < bytes.length;) done += this.#file.writeSync(bytes.subarray(done));
    });
    this.#mark.bytes += bytes.length;
    this.#mark.checksum = crc32(bytes, this.#mark.checksum);
  }

  /** Puts the rows so far safely on disk. */
  mark(): StreamMark {
    this.flush();
    explainWriteErrors(this.path, () => this.#file.syncSync());
    return { ...this.#mark };
  }

  close(): void {
    this.#file.close();
  }
}
