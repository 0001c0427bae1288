import { countOf, formatSeconds } from "../../analysis/format_number.ts";
import type { Case } from "../../cases/case.ts";
import type { Measurement } from "../../cases/records/measurement.ts";
import type { Variant } from "../../simulation/studies/plan_variants.ts";
import { runPool } from "../../validation/runner/worker_pool.ts";
import { Progress } from "../terminal/progress.ts";

interface Options<V> {
  /** The command, for the progress display. */
  command: string;
  jobs?: number;
  /** Called as each run ends. */
  onMeasured(variant: V, measurement: Measurement): void;
}

/** Runs variants of a case on workers, the longest first. */
export async function measureVariants<V extends Variant>(
  variants: V[],
  { command, jobs, onMeasured }: Options<V>,
): Promise<void> {
  const queue = variants.toSorted((a, b) => b.plan.expectedSeconds - a.plan.expectedSeconds);
  const total = queue.reduce((sum, { plan }) => sum + plan.expectedSeconds, 0);
  const done = queue.map(() => 0);
  const progress = new Progress(command);
  progress.log(`${countOf(queue.length, "run")} to do.`);
  const onProgress = (i: number, fraction: number): void => {
    done[i] = fraction * queue[i].plan.expectedSeconds;
    progress.update(done.reduce((sum, seconds) => sum + seconds) / total);
  };
  await runPool<Case, Measurement>(queue.map(({ input }) => input), {
    worker: new URL("./measure_worker.ts", import.meta.url),
    size: jobs,
    onProgress,
    onOutcome: (i, outcome) => {
      const measurement = "result" in outcome
        ? outcome.result
        : { failure: outcome.error, harmonics: null, warnings: [], seconds: 0 };
      const ending = measurement.failure ? "stopped early" : formatSeconds(measurement.seconds);
      progress.log(`  ${queue[i].label}: ${ending}`);
      onProgress(i, 1);
      onMeasured(queue[i], measurement);
    },
  }).finally(() => progress.finish());
}
