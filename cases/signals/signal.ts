import type { Path } from "../case_problem.ts";
import type { Signal, SineSignal } from "../keys/signal_keys.ts";

/** A signal, and where a case holds it. */
export interface PlacedSignal {
  signal: Signal;
  path: Path;
  /** Of its displacement. */
  unit: "m" | "rad";
}

/** Whether a mode's rule, or the like, is a signal. */
export function isSignal(value: unknown): value is Signal {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function isSine(signal: Signal): signal is SineSignal {
  return "period" in signal;
}

export function isAccelerogram(signal: Signal): boolean {
  return "quantity" in signal && signal.quantity === "acceleration";
}

/** The same motion, `factor` times as large. */
export function scaleSignal(signal: Signal, factor: number): Signal {
  return isSine(signal)
    ? { ...signal, amplitude: factor * signal.amplitude }
    : { ...signal, scale: factor * (signal.scale ?? 1) };
}
