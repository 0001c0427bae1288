import { setTimeout } from "node:timers/promises";
import type { Film } from "../../cases/records/film.ts";
import type { RunSummary } from "../../cases/records/summary.ts";
import { FRAME_SERIES } from "../../features/mod.ts";
import { formatJson } from "../../reports/page/format_json.ts";
import { bodyViews, type ForcePeaks, trackPeaks } from "../../simulation/running/body_views.ts";
import { addFrame, advanceFilm, startFilm } from "../../simulation/running/film.ts";
import { summarizeRun } from "../../simulation/running/run_summary.ts";
import { finalTables } from "../../simulation/running/table_rows.ts";
import type { TankRun } from "../../simulation/running/tank_run.ts";
import { type Breakdown, BreakdownError } from "../../solver/errors.ts";
import type { OutputFolder } from "../files/output.ts";
import { Progress } from "../terminal/progress.ts";
import { CHECKPOINT_FILE, formatCheckpoint, type Progression } from "./checkpoint.ts";
import { FrameFiles } from "./frame_files.ts";
import { RunTables } from "./run_tables.ts";
import PACKAGE from "../../package.json" with { type: "json" };

/** The time loop lets signals in, and its rows out, this often. */
const PAUSE_EVERY_MS: number = 100;

/** Takes a simulation to its end, and keeps its output folder up to date on the way. */
export class RunDriver {
  readonly #simulation: TankRun;
  readonly #folder: OutputFolder;
  readonly #tables: RunTables;
  readonly #film: Film;
  readonly #frames: FrameFiles[];
  readonly #peaks: ForcePeaks;
  #rows: number = 0;
  #breakdown?: Breakdown;

  /** Starts a new run, or takes up an `earlier` one. */
  constructor(
    simulation: TankRun,
    { folder, earlier }: { folder: OutputFolder; earlier?: Progression },
  ) {
    this.#simulation = simulation;
    this.#folder = folder;
    if (!earlier) folder.removeStale((name) => name === CHECKPOINT_FILE);
    this.#tables = new RunTables(folder, { plan: simulation.plan, marks: earlier?.tables });
    this.#film = earlier?.film ?? startFilm(simulation);
    this.#frames = FRAME_SERIES.map((series) =>
      new FrameFiles(folder, { series, plan: simulation.plan, resumedAt: earlier?.state.tank.step })
    );
    this.#peaks = earlier?.peaks ?? [];
    if (!earlier) return;
    simulation.restore(earlier.state);
    this.#rows = simulation.step + 1;
  }

  /** Resolves to whether the run ended; if `signal` stopped it, a checkpoint is left instead. */
  async advance(options: { signal: AbortSignal; checkpointSeconds: number }): Promise<boolean> {
    const simulation = this.#simulation;
    const checkpointMs = 1000 * options.checkpointSeconds;
    const progress = new Progress("simulate");
    try {
      if (this.#rows === 0) {
        this.#observe();
        this.#checkpoint();
      }
      let [paused, saved] = [performance.now(), performance.now()];
      while (!simulation.finished) {
        simulation.advance();
        this.#observe();
        if (performance.now() - paused < Math.min(PAUSE_EVERY_MS, checkpointMs)) continue;
        this.#tables.flush();
        progress.update(simulation.step / simulation.plan.steps);
        await setTimeout(1); // Only a real wait is sure to let a signal in.
        if (options.signal.aborted || performance.now() - saved >= checkpointMs) {
          this.#checkpoint();
          saved = performance.now();
        }
        if (options.signal.aborted) return false;
        paused = performance.now();
      }
    } catch (error) {
      if (!(error instanceof BreakdownError)) throw error;
      this.#breakdown = error.breakdown;
    } finally {
      progress.finish();
    }
    return true;
  }

  /** Writes the files of an ended run. The checkpoint goes last, so any failure can be resumed. */
  async finish(warnings: string[]): Promise<RunSummary> {
    const [simulation, film, breakdown] = [this.#simulation, this.#film, this.#breakdown];
    addFrame(film, simulation);
    const channels = this.#tables.histories(this.#rows);
    const version = PACKAGE.version;
    const { summary, findings } = summarizeRun(simulation, {
      version,
      breakdown,
      channels,
      warnings,
    });
    // Vega is loaded only now, to keep the start fast and the run small.
    const { renderRunPage } = await import("../../reports/run/run_page.ts");
    const [grids, outlines] = [simulation.gridLines(), simulation.bodyOutlines()];
    const flows = bodyViews(simulation, this.#peaks), tables = finalTables(simulation);
    this.#folder.write({
      ...tables,
      "report.html": await renderRunPage({
        summary,
        channels,
        findings,
        film,
        grids,
        outlines,
        flows,
      }),
      "summary.json": `${formatJson(summary)}\n`,
    });
    this.#tables.finish(Object.keys(tables));
    for (const frames of this.#frames) frames.finish();
    this.#folder.removeStale((name) => name === CHECKPOINT_FILE);
    this.#folder.seal();
    return summary;
  }

  #observe(): void {
    const simulation = this.#simulation, { loads } = this.#tables.add(simulation);
    for (const frames of this.#frames) frames.add(simulation);
    trackPeaks(this.#peaks, { simulation, loads });
    this.#rows++;
    advanceFilm(this.#film, simulation);
  }

  #checkpoint(): void {
    const run = { state: this.#simulation.save(), tables: this.#tables.marks(), film: this.#film };
    this.#folder.write({
      [CHECKPOINT_FILE]: formatCheckpoint(
        { ...run, peaks: this.#peaks },
        this.#simulation.plan.settings,
      ),
    });
  }
}
