import { existsSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../analysis/input_error.ts";
import type { Plan } from "../../cases/planning/plan.ts";
import {
  type ChannelHistory,
  historyAt,
  type RecordedChannel,
} from "../../cases/records/channel_history.ts";
import { headingOf } from "../../cases/records/channels.ts";
import type { SeaHistory } from "../../cases/records/sea_history.ts";
import { seaHistories } from "../../cases/records/sea_summary.ts";
import { TABLE_FILES, TableRows } from "../../simulation/running/table_rows.ts";
import type { TankRun } from "../../simulation/running/tank_run.ts";
import { beginsAsMarked, CsvStream, rowsOf, type StreamMark } from "../files/csv_stream.ts";
import { explainWriteErrors, type OutputFolder } from "../files/output.ts";

/** Where each file stood at a checkpoint, by name. */
export type TableMarks = Record<string, StreamMark>;

/** While an earlier result stands in the folder, the new files carry this ending. */
const DRAFT: string = ".partial";

/** The CSV files that grow as a run goes on. */
export class RunTables {
  readonly #folder: OutputFolder;
  readonly #plan: Plan;
  readonly #rows: TableRows;
  readonly #streams: Map<string, CsvStream> = new Map();

  /** Starts the files afresh, or cuts them back to a checkpoint's `marks`. */
  constructor(folder: OutputFolder, { plan, marks }: { plan: Plan; marks?: TableMarks }) {
    this.#folder = folder;
    this.#plan = plan;
    const rows = this.#rows = new TableRows(plan);
    // A run that an earlier release began goes on without the tables that it did not have.
    const files = rows.files.filter((file) => !marks || file in marks);
    const ending = existsSync(join(folder.path, "summary.json")) ? DRAFT : "";
    const names = files.map((file) => marks ? this.#findMarked(file, marks[file]) : file + ending);
    files.forEach((file, i) => {
      const stream = new CsvStream(folder.claim(names[i]), marks?.[file]);
      this.#streams.set(file, stream);
      if (!marks) stream.add(rows.header(file));
    });
  }

  /** Adds the rows of the present step, and returns what was read. */
  add(simulation: TankRun): ReturnType<TableRows["read"]> {
    return this.#rows.read(simulation, (file, row) => this.#streams.get(file)?.add(row));
  }

  flush(): void {
    for (const stream of this.#streams.values()) stream.flush();
  }

  /** Puts everything so far safely on disk. */
  marks(): TableMarks {
    return Object.fromEntries([...this.#streams].map(([file, stream]) => [file, stream.mark()]));
  }

  /** Reads the files back. The run itself keeps no series, so a checkpoint need hold none. */
  histories(samples: number): RecordedChannel[] {
    this.flush();
    const plan = this.#plan;
    return [...this.#rows.channels].filter(([file]) => this.#streams.has(file)).flatMap(
      ([file, channels]) => {
        const recorded = channels.map((channel) => ({
          ...headingOf(channel),
          history: historyAt(channel, { plan, samples }),
        }));
        const readInto = (histories: (ChannelHistory | SeaHistory | undefined)[]): void => {
          const header = this.#rows.header(file);
          const columns = channels.map(({ name, columns }) =>
            header.indexOf(Object.keys(columns ?? { [name]: 0 }).at(-1)!)
          );
          for (const row of rowsOf(this.#streams.get(file)!.path)) {
            histories.forEach((history, i) => history?.add(row[0], row[columns[i]]));
          }
        };
        const histories = recorded.map(({ history }) => history);
        readInto(histories);
        // Waves are counted about the mean, which only the first reading gives.
        const seas = seaHistories(histories, plan);
        if (seas.some(Boolean)) readInto(seas);
        return recorded.map((channel, i) => ({ ...channel, sea: seas[i]?.finish() }));
      },
    );
  }

  /** Closes the files, gives them their final names, and removes an earlier run's tables but the `final` ones. */
  finish(final: string[]): void {
    this.marks();
    for (const [file, stream] of this.#streams) {
      stream.close();
      const path = this.#folder.claim(file);
      if (path !== stream.path) explainWriteErrors(path, () => Deno.renameSync(stream.path, path));
    }
    const isStale = (file: string, name: string): boolean =>
      name === file + DRAFT || name === file && !this.#streams.has(file) && !final.includes(file);
    this.#folder.removeStale((name) => TABLE_FILES.some((file) => isStale(file, name)));
  }

  #findMarked(file: string, mark?: StreamMark): string {
    const { path } = this.#folder;
    const name = existsSync(join(path, file + DRAFT)) ? file + DRAFT : file;
    if (mark && beginsAsMarked(join(path, name), mark)) return name;
    throw new InputError(
      `Cannot resume: ${join(path, name)} is missing or has changed since the checkpoint. ` +
        "Put it back, or leave out --resume to start again.",
    );
  }
}
