import { type Cell, formatCsvRow } from "../../analysis/tables/csv.ts";
import { type Channel, headingOf } from "../../cases/records/channels.ts";
import { channelsOf } from "../../features/mod.ts";
import { loadCase } from "../../simulation/reading/load_case.ts";
import { remarksOn } from "../../simulation/running/findings.ts";
import { finalTables, TableRows } from "../../simulation/running/table_rows.ts";
import { TankRun } from "../../simulation/running/tank_run.ts";
import { BreakdownError } from "../../solver/errors.ts";
import type { Point } from "../../solver/geometry/polyline.ts";
import { CASE_FILE, type Files, type Progress, type Start, type Tank } from "../messages.ts";
import { FILES, READ } from "./files.ts";

/** The page hears from a run at least this often, ms. */
const LONGEST_SILENCE: number = 40;

/** One run, with its CSV files kept in memory. */
export class WorkerTank implements Tank {
  #simulation!: TankRun;
  #rows!: TableRows;
  #channels: Channel[] = [];
  #breakdown?: string;
  readonly #warnings: string[] = [];
  readonly #lines: Map<string, string[]> = new Map();

  start(files: Files): Start {
    for (const [name, bytes] of files) FILES.set(name, bytes);
    const input = loadCase(CASE_FILE, { onWarning: (text) => this.#warnings.push(text) });
    const { plan } = this.#simulation = new TankRun(input);
    const rows = this.#rows = new TableRows(plan);
    this.#channels = channelsOf(plan.settings);
    for (const file of rows.files) this.#lines.set(file, [formatCsvRow(rows.header(file))]);
    const channels = this.#channels.map(headingOf);
    return { plan, channels, read: [...READ], ...this.#progress([this.#observe()]) };
  }

  advance(until: number): Progress {
    const simulation = this.#simulation, began = performance.now(), rows = [];
    try {
      do {
        simulation.advance();
        rows.push(this.#observe());
      } while (
        !simulation.finished && simulation.time < until &&
        performance.now() - began < LONGEST_SILENCE
      );
    } catch (error) {
      if (!(error instanceof BreakdownError)) throw error;
      this.#breakdown = error.message;
    }
    return this.#progress(rows);
  }

  tables(): Record<string, Blob> {
    const final = Object.entries(finalTables(this.#simulation));
    const files = [...this.#lines, ...final.map(([name, text]) => [name, [text]] as const)];
    return Object.fromEntries(
      files.map(([name, lines]) => [name, new Blob([...lines], { type: "text/csv" })]),
    );
  }

  #observe(): number[] {
    const add = (file: string, row: Cell[]): void =>
      void this.#lines.get(file)!.push(formatCsvRow(row));
    const readings = this.#rows.read(this.#simulation, add);
    return [readings.time, ...this.#channels.map(({ pick }) => pick(readings))];
  }

  #progress(rows: number[][]): Progress {
    const simulation = this.#simulation, breakdown = this.#breakdown;
    const { time, x, eta } = simulation.surface();
    const surface = x.map((place, i): Point => [place, eta[i]]);
    const isOver = simulation.finished || breakdown !== undefined;
    const found = remarksOn(simulation.findings(), { settings: simulation.plan.settings, isOver });
    return {
      frame: { time, surface, outlines: simulation.bodyOutlines(), ...simulation.pose() },
      rows,
      warnings: [...this.#warnings, ...simulation.plan.warnings, ...found],
      ...isOver && { end: { breakdown } },
    };
  }
}
