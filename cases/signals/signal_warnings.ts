import { formatPath } from "../case_problem.ts";
import { degreesWarning } from "../degrees_warning.ts";
import { isAccelerogram, isSine, type PlacedSignal } from "./signal.ts";
import { motionOf } from "./signal_motion.ts";

/** Shares of the amplitude: smoothing that is worth a word, and a start that is not at zero. */
const NOTABLE: { rms: number; most: number; start: number } = { rms: 0.01, most: 0.1, start: 0.05 };
const FEWEST_SAMPLES_PER_PERIOD: number = 4;

function figure(value: number): number {
  return Number(value.toPrecision(3));
}

function* doubts(placed: PlacedSignal, duration: number): Generator<string> {
  const { signal } = placed, motion = motionOf(signal);
  const { smoothing, ramp, period, length, drive } = motion;
  if (!smoothing) return;
  const [amplitude, unit] = isAccelerogram(signal)
    ? [motion.greatestAcceleration, "m/s²"]
    : [motion.amplitude, placed.unit];
  const { cutoff, removed, mostRemoved, samplesPerPeriod, endsMoving } = smoothing;
  if (removed > NOTABLE.rms * amplitude || mostRemoved > NOTABLE.most * amplitude) {
    yield `was smoothed above ${figure(cutoff)} Hz, which changed it by ${figure(removed)} ` +
      `${unit} rms and up to ${figure(mostRemoved)} ${unit}. If that is not noise, set "cutoff".`;
  }
  if (samplesPerPeriod < FEWEST_SAMPLES_PER_PERIOD) {
    yield `has only ${
      figure(samplesPerPeriod)
    } samples in a typical period, so the motion between ` +
      "them is a guess. Sample it more finely.";
  }
  const start = drive(0).value;
  if (Math.abs(start) > NOTABLE.start * amplitude && !("zero" in signal)) {
    yield `starts at ${figure(start)} ${unit}, so the run starts there, in still water. ` +
      'To count from another place, give its value as "zero".';
  }
  if (signal.ramp === undefined && ramp > Math.min(0.2, length / period / 20)) {
    yield `starts in motion, so its first ${figure(ramp * period)} s were eased from rest. ` +
      'Set "ramp" to change that.';
  }
  if (endsMoving && duration > length * (1 + 1e-6)) {
    yield `ends in motion at ${
      figure(length)
    } s, before the run does, and is then brought to rest.`;
  }
}

/** A phase of over a turn, and a swing of over a quarter of one, were likely meant in degrees. */
function angleWarnings({ signal, path, unit }: PlacedSignal): string[] {
  const swing = { angle: motionOf(signal).amplitude, most: Math.PI / 2 };
  const phase = { angle: isSine(signal) && signal.phase || 0, most: 2 * Math.PI };
  return [
    ...unit === "rad" ? degreesWarning(path, swing) : [],
    ...degreesWarning([...path, "phase"], phase),
  ];
}

/** What had to be done to the records of a case that runs for `duration` seconds. */
export function signalWarnings(signals: PlacedSignal[], duration: number): string[] {
  return signals.flatMap((placed) => [
    ...angleWarnings(placed),
    ...[...doubts(placed, duration)].map((text) => `${formatPath(placed.path)} ${text}`),
  ]);
}
