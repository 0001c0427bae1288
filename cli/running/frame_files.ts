import { existsSync, rmdirSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../analysis/input_error.ts";
import type { FrameSeries } from "../../cases/frame/feature_run.ts";
import type { Plan } from "../../cases/planning/plan.ts";
import type { TankRun } from "../../simulation/running/tank_run.ts";
import { explainWriteErrors, type OutputFolder, writeAtomically } from "../files/output.ts";

/** While an earlier result stands in the folder, the new frames go to one with this ending. */
const DRAFT: string = ".partial";

/** The names, in the output folder, of all that a plan's frames come to. */
export function frameFileNames(
  series: FrameSeries,
  plan: Plan,
  place: string = series.folder,
): string[] {
  const { writer, steps = [] } = series.schedule(plan) ?? {};
  const files = writer
    ? [writer.file, ...steps.flatMap((_, k) => writer.apart?.fileName(k) ?? [])]
    : [];
  return files.map((file) => `${place}/${file}`);
}

/** The frames that a run writes as it goes. Their index lists only whole ones, at any moment. */
export class FrameFiles {
  readonly #folder: OutputFolder;
  readonly #series: FrameSeries;
  readonly #schedule: ReturnType<FrameSeries["schedule"]>;
  readonly #plan: Plan;
  /** The number of each frame, by its step. */
  readonly #frames: Map<number, number>;
  readonly #place: string;

  /** Starts afresh, or goes on after the step at which a checkpoint was left. */
  constructor(
    folder: OutputFolder,
    { series, plan, resumedAt }: { series: FrameSeries; plan: Plan; resumedAt?: number },
  ) {
    this.#folder = folder;
    this.#plan = plan;
    this.#series = series;
    const schedule = this.#schedule = series.schedule(plan), draft = series.folder + DRAFT;
    this.#frames = new Map(schedule?.steps.map((step, k) => [step, k]));
    const isFresh = resumedAt === undefined;
    const isDraft = existsSync(
      join(folder.path, ...isFresh ? ["summary.json"] : [draft, schedule?.writer.file ?? ""]),
    );
    const place = this.#place = isDraft ? draft : series.folder;
    if (isFresh) {
      this.#remove((name) => name.startsWith(`${draft}/`) || name.startsWith(`${place}/`));
    }
    if (!schedule) return;
    folder.claimAll(frameFileNames(series, plan, place));
    const { file, head, foot } = schedule.writer;
    const entries = this.#entriesOf(schedule.steps.filter((step) => step <= (resumedAt ?? -1)));
    writeAtomically(this.#pathOf(file), head + entries.join("") + foot);
  }

  /** Of the frames that were written before a checkpoint. */
  #entriesOf(steps: number[]): string[] {
    const { writer: { file, apart }, lattice: { x, z } } = this.#schedule!;
    const lost = (name: string): never => {
      throw new InputError(
        `Cannot resume: ${this.#pathOf(name)} is missing${apart ? "" : " or cut short"}. ` +
          "Put it back, or leave out --resume to start again.",
      );
    };
    if (apart) {
      return steps.map((step, k) => {
        const name = apart.fileName(k);
        return existsSync(this.#pathOf(name))
          ? apart.entry(name, step * this.#plan.timeStep)
          : lost(name);
      });
    }
    const count = steps.length * x[2] * z[2], path = this.#pathOf(file);
    const rows = count > 0 && existsSync(path)
      ? Deno.readTextFileSync(path).split("\n").slice(1, -1)
      : [];
    return rows.length < count ? lost(file) : rows.slice(0, count).map((row) => `${row}\n`);
  }

  /** Writes the present step's frame, if it has one. */
  add(simulation: TankRun): void {
    const index = this.#frames.get(simulation.step);
    if (index === undefined) return;
    const { lattice, writer: { format, apart, foot, file } } = this.#schedule!,
      path = this.#pathOf(file);
    const text = format(simulation.flowOn(lattice), this.#plan.settings);
    if (apart) writeAtomically(this.#pathOf(apart.fileName(index)), text);
    const tail = new TextEncoder().encode(
      (apart?.entry(apart.fileName(index), simulation.time) ?? text) + foot,
    );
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
