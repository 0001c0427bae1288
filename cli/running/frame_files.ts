import { existsSync, rmdirSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../analysis/input_error.ts";
import type { Lattice } from "../../cases/case.ts";
import type { FrameSeries } from "../../cases/frame/feature_run.ts";
import type { Plan } from "../../cases/planning/plan.ts";
import type { TankRun } from "../../simulation/running/tank_run.ts";
import { explainWriteErrors, type OutputFolder, writeAtomically } from "../files/output.ts";

/** While an earlier result stands in the folder, the new frames go to one with this ending. */
const DRAFT: string = ".partial";

/** The file of each frame, by its step. */
function frameFiles(series: FrameSeries, plan: Plan): Map<number, string> {
  return new Map(series.schedule(plan)?.steps.map((step, k) => [step, series.fileName(k)]));
}

/** The names, in the output folder, of all that a plan's frames come to. */
export function frameFileNames(
  series: FrameSeries,
  plan: Plan,
  place: string = series.folder,
): string[] {
  const files = series.schedule(plan)
    ? [series.index.file, ...frameFiles(series, plan).values()]
    : [];
  return files.map((file) => `${place}/${file}`);
}

/** The frames that a run writes as it goes. Their index lists only whole ones, at any moment. */
export class FrameFiles {
  readonly #folder: OutputFolder;
  readonly #series: FrameSeries;
  readonly #lattice?: Lattice;
  readonly #plan: Plan;
  readonly #frames: Map<number, string>;
  readonly #place: string;

  /** Starts afresh, or goes on after the step at which a checkpoint was left. */
  constructor(
    folder: OutputFolder,
    { series, plan, resumedAt }: { series: FrameSeries; plan: Plan; resumedAt?: number },
  ) {
    this.#folder = folder;
    this.#plan = plan;
    this.#series = series;
    this.#lattice = series.schedule(plan)?.lattice;
    this.#frames = frameFiles(series, plan);
    const { index } = series, draft = series.folder + DRAFT;
    const isFresh = resumedAt === undefined;
    const isDraft = existsSync(
      join(folder.path, ...isFresh ? ["summary.json"] : [draft, index.file]),
    );
    const place = this.#place = isDraft ? draft : series.folder;
    if (isFresh) {
      this.#remove((name) => name.startsWith(`${draft}/`) || name.startsWith(`${place}/`));
    }
    if (!this.#lattice) return;
    folder.claimAll(frameFileNames(series, plan, place));
    const lines = [...this.#frames].filter(([step]) => step <= (resumedAt ?? -1))
      .map(([step, file]) => {
        if (existsSync(this.#pathOf(file))) return index.line(file, step * plan.timeStep);
        throw new InputError(
          `Cannot resume: ${this.#pathOf(file)} is missing. ` +
            "Put it back, or leave out --resume to start again.",
        );
      });
    writeAtomically(this.#pathOf(index.file), index.head + lines.join("") + index.foot);
  }

  /** Writes the present step's frame, if it has one. */
  add(simulation: TankRun): void {
    const { format, index: { line, foot, file: listing } } = this.#series;
    const file = this.#frames.get(simulation.step), path = this.#pathOf(listing);
    if (!file) return;
    const frame = simulation.flowOn(this.#lattice!);
    writeAtomically(this.#pathOf(file), format(frame, this.#plan.settings));
    const tail = new TextEncoder().encode(line(file, frame.time) + foot);
    explainWriteErrors(path, () => {
      using index = Deno.openSync(path, { write: true });
      index.seekSync(-foot.length, Deno.SeekMode.End);
      for (let done = 0; done < tail.length;) done += index.writeSync(tail.subarray(done));
    });
  }

  /** Gives the files their final place, and removes an earlier run's others. */
  finish(): void {
    const final = this.#series.folder, draft = final + DRAFT;
    const written = frameFileNames(this.#series, this.#plan, this.#place).reverse()
      .filter((name) => existsSync(join(this.#folder.path, name)));
    const names = written.map((name) => name.replace(draft, final)), kept = new Set(names);
    this.#folder.claimAll(names);
    written.forEach((name, k) => {
      const [from, to] = [name, names[k]].map((one) => join(this.#folder.path, one));
      explainWriteErrors(to, () => {
        Deno.mkdirSync(join(this.#folder.path, final), { recursive: true });
        Deno.renameSync(from, to);
      });
    });
    this.#remove((name) => [final, draft].includes(name.split("/")[0]) && !kept.has(name));
  }

  #pathOf(file: string): string {
    return join(this.#folder.path, this.#place, file);
  }

  /** Removes our own files, and a folder that this empties. */
  #remove(isStale: (name: string) => boolean): void {
    const removed = this.#folder.removeStale(isStale);
    for (const place of new Set(removed.map((name) => name.split("/")[0]))) {
      const path = join(this.#folder.path, place);
      if (existsSync(path) && [...Deno.readDirSync(path)].length === 0) rmdirSync(path);
    }
  }
}
