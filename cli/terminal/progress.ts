import { formatSeconds } from "../../analysis/format_number.ts";

/** Where progress is shown, and by which clock (ms). */
export interface ProgressOutput {
  /** The terminal's width; undefined for a log. */
  columns?: number;
  write(text: string): void;
  now(): number;
}

const BAR_CELLS: number = 20;
const TERMINAL_INTERVAL_MS: number = 100;
const LOG_INTERVAL_MS: number = 10_000;

function standardError(): ProgressOutput {
  const encoder = new TextEncoder();
  let columns: number | undefined;
  try {
    if (Deno.stderr.isTerminal()) columns = Deno.consoleSize().columns || 80;
  } catch {
    // A terminal that will not tell its size gets the log's form.
  }
  const write = (text: string): void => {
    try {
      Deno.stderr.writeSync(encoder.encode(text));
    } catch {
      // A closed pipe must not end the work.
    }
  };
  return { columns, write, now: () => performance.now() };
}

/** Progress on standard error: a bar in a terminal, a line every ten seconds in a log. */
export class Progress {
  readonly #label: string;
  readonly #output: ProgressOutput;
  readonly #started: number;
  #shown: number;

  constructor(label: string, output: ProgressOutput = standardError()) {
    this.#label = label;
    this.#output = output;
    this.#started = this.#shown = output.now();
  }

  /** Cheap enough to call at every step. `fraction` runs from 0 to 1. */
  update(fraction: number, detail: string = ""): void {
    const { columns, write, now } = this.#output;
    if (now() - this.#shown < (columns ? TERMINAL_INTERVAL_MS : LOG_INTERVAL_MS)) return;
    this.#shown = now();
    const done = Math.min(1, Math.max(0, fraction || 0));
    const elapsed = (this.#shown - this.#started) / 1000;
    const left = done > 0.03 && elapsed > 2 ? elapsed * (1 - done) / done : undefined;
    const cells = Math.round(done * BAR_CELLS);
    const line = [
      this.#label,
      columns && "█".repeat(cells) + "░".repeat(BAR_CELLS - cells),
      `${Math.floor(done * 100)} %`,
      left !== undefined && `about ${formatSeconds(left)} left`,
      detail,
    ].filter(Boolean).join("  ");
    write(columns ? `\r${line.slice(0, columns - 1)}\x1b[K` : `${line}\n`);
  }

  /** A line that stays, above the bar. */
  log(line: string): void {
    this.finish();
    this.#output.write(`${line}\n`);
  }

  /** Takes the bar away. */
  finish(): void {
    if (this.#output.columns) this.#output.write("\r\x1b[K");
  }
}
