import type { Path, Problem } from "../case_problem.ts";
import { type RecordedSignal, type Signal, SINE_KEYS } from "../keys/signal_keys.ts";
import { listRules } from "./series_rules.ts";
import { isAccelerogram } from "./signal.ts";

/** A signal of the right shape must be of one form, and whole. */
export function* signalRules(signal: Signal, path: Path): Generator<Problem> {
  const keys = Object.keys(signal).filter((key) => key !== "ramp");
  const ofSine = keys.find((key) => key in SINE_KEYS);
  const ofRecord = keys.find((key) => !(key in SINE_KEYS));
  if (ofSine && ofRecord) {
    const text = `has "${ofSine}", which is a sine's, and "${ofRecord}", which is a record's. ` +
      "Keep the keys of one.";
    yield { path, text };
  } else if (ofRecord) {
    const { file, time, values, scale } = signal as RecordedSignal;
    yield* listRules({ time, values }, { path, file, plural: "times", further: "later" });
    if (time && values?.every((value) => value === values[0])) {
      const text = `is ${values[0]} throughout, so nothing moves. Choose another column.`;
      yield { path: [...path, "values"], text };
    }
    if (isAccelerogram(signal) && path[0] !== "tank") {
      const text = 'is "acceleration", which only tank.sway takes: a paddle or a body would ' +
        "drift away. Give its displacement.";
      yield { path: [...path, "quantity"], text };
    }
    if (scale === 0) yield { path: [...path, "scale"], text: "is 0, so nothing moves." };
  } else if (!("amplitude" in signal && "period" in signal)) {
    yield { path, text: 'needs "amplitude" and "period"; or a "file"; or "time" and "values".' };
  } else if (signal.amplitude === 0) {
    yield { path: [...path, "amplitude"], text: "is 0, so nothing moves. Give half the stroke." };
  }
}
