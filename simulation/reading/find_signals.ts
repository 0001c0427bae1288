import type { Path } from "../../cases/case_problem.ts";
import { isSignal, type PlacedSignal } from "../../cases/signals/signal.ts";
import { FEATURES } from "../../features/mod.ts";

/** Every signal of a case, which need not have been checked. */
export function findSignals(input: unknown): PlacedSignal[] {
  const at = (path: Path): unknown =>
    path.reduce((parent, key) => (parent as Record<string, unknown> | null)?.[key], input);
  const paths = [["waves", "motion"], ...FEATURES.flatMap(({ signals }) => signals?.(input) ?? [])];
  return paths.flatMap((path) => {
    const signal = at(path);
    return isSignal(signal) ? [{ signal, path, unit: path.at(-1) === "roll" ? "rad" : "m" }] : [];
  });
}
