/** From a signal to the motion that the solver follows. */
import { scatteredPicks } from "../../analysis/signals/signal.ts";
import { smoothStep } from "../../numerics/smooth_step.ts";
import type { Drive, Kinematics } from "../../solver/geometry/modes.ts";
import type { RecordedSignal, Signal, SineSignal } from "../keys/signal_keys.ts";
import { isAccelerogram, isSine } from "./signal.ts";
import { chooseCutoff, evenRecord, lowPass } from "./smooth_record.ts";

/** The size and the pace of a motion. */
export interface MotionScale {
  /** s. Of a record, 2π times its rms speed over its rms acceleration. */
  period: number;
  /** Half of its range. */
  amplitude: number;
  /** Its least and greatest values. */
  range: [number, number];
  greatestRate: number;
  greatestAcceleration: number;
}

/** What was done to a record. */
export interface Smoothing {
  /** Hz */
  cutoff: number;
  /** The rms and the largest difference between its samples and the smooth curve. */
  removed: number;
  mostRemoved: number;
  samplesPerPeriod: number;
  /** Whether it had to be brought to rest after its last sample. */
  endsMoving: boolean;
}

/** A signal, ready to follow. */
export interface SignalMotion extends MotionScale {
  /** Twice differentiable. A record starts at its first value, which need not be zero. */
  drive: Drive;
  /** s; Infinity for a sine. Past it, a record comes to rest within a quarter of a period. */
  length: number;
  /** The length of the smooth start, periods. */
  ramp: number;
  /** Whether it goes one way, and stays there. */
  isOneStroke?: boolean;
  smoothing?: Smoothing;
  /** The share of a record's acceleration² that the default cutoff took, beside its noise. */
  lostAcceleration?: number;
}

const SINE_RAMP: number = 2;
/** A record is at rest under this share of its greatest speed. */
const AT_REST: number = 0.01;

/** `drive`, let go from `from` over so many `seconds`. */
export function ramped(
  drive: Drive,
  { seconds, from = 0 }: { seconds: number; from?: number },
): Drive {
  return (time) => {
    // One stage of the first step lies just before time zero.
    if (time >= seconds || seconds === 0) return drive(time);
    const { value, rate, acceleration } = drive(time), turn = 2 * Math.PI * time / seconds;
    const share = smoothStep(time / seconds), growth = (1 - Math.cos(turn)) / seconds;
    const bend = 2 * Math.PI * Math.sin(turn) / seconds ** 2;
    return {
      value: from + share * (value - from),
      rate: share * rate + growth * (value - from),
      acceleration: share * acceleration + 2 * growth * rate + bend * (value - from),
    };
  };
}

/** `drive` until `end`; then its speed falls to zero as a cubic, over so many `seconds`. */
function braked(drive: Drive, { end, seconds }: { end: number; seconds: number }): Drive {
  const { value, rate, acceleration } = drive(end), gain = acceleration * seconds;
  return (time) => {
    if (time <= end) return drive(time);
    const s = Math.min(1, (time - end) / seconds);
    return {
      value: value +
        seconds * s * (rate * (1 - s * s * (1 - s / 2)) + gain * s * (6 - s * (8 - 3 * s)) / 12),
      rate: (1 - s) ** 2 * (rate * (1 + 2 * s) + gain * s),
      acceleration: (1 - s) * (gain * (1 - 3 * s) - 6 * rate * s) / seconds,
    };
  };
}

/** Of a motion from time zero to `length`, looked at `every` so many seconds. */
export function scaleOf(
  drive: Drive,
  { length, every }: { length: number; every: number },
): MotionScale {
  const count = Math.ceil(length / every);
  let [low, high, greatestRate, greatestAcceleration] = [Infinity, -Infinity, 0, 0];
  let rates = 0, accelerations = 0;
  for (let i = 0; i <= count; i++) {
    const { value, rate, acceleration } = drive(length * i / count);
    [low, high] = [Math.min(low, value), Math.max(high, value)];
    greatestRate = Math.max(greatestRate, Math.abs(rate));
    greatestAcceleration = Math.max(greatestAcceleration, Math.abs(acceleration));
    const weight = i % count === 0 ? 0.5 : 1;
    rates += weight * rate ** 2;
    accelerations += weight * acceleration ** 2;
  }
  const period = Math.min(4 * length, 2 * Math.PI * Math.sqrt(rates / accelerations));
  const amplitude = (high - low) / 2;
  return { period, amplitude, range: [low, high], greatestRate, greatestAcceleration };
}

function sineMotion({ amplitude, period, phase = 0, ramp = SINE_RAMP }: SineSignal): SignalMotion {
  const omega = 2 * Math.PI / period, size = Math.abs(amplitude);
  const sine = (time: number): Kinematics => {
    const angle = omega * time + phase, value = amplitude * Math.sin(angle);
    return {
      value,
      rate: amplitude * omega * Math.cos(angle),
      acceleration: -omega * omega * value,
    };
  };
  return {
    drive: ramped(sine, { seconds: ramp * period }),
    period,
    amplitude: size,
    range: [-size, size],
    greatestRate: size * omega,
    greatestAcceleration: size * omega ** 2,
    length: Infinity,
    ramp,
  };
}

function recordMotion(signal: RecordedSignal): SignalMotion {
  const { scale = 1, zero = 0 } = signal, time = signal.time!;
  const values = signal.values!.map((value) => scale * (value - zero));
  const even = evenRecord({ time, values }), length = time.at(-1)! - time[0];
  const chosen = signal.cutoff ? { cutoff: signal.cutoff, lost: 0 } : chooseCutoff(even);
  const wanted = Math.max(chosen.cutoff, 1 / length);
  const cutoff = Math.min(wanted, 0.5 / even.step), smooth = lowPass(even, cutoff);
  const scan = { length, every: 1 / (6 * cutoff) };
  const { period, greatestRate } = scaleOf(smooth, scan);
  const start = smooth(0), moving = Math.abs(start.rate) / greatestRate;
  const { ramp = moving < AT_REST ? 0 : Math.min(1, 10 * moving, length / period / 10) } = signal;
  // Noise leaves some speed at the last sample, which must not carry it far.
  const last = smooth(length),
    lastWay = last.value - smooth(length * (1 - Math.min(1, period / length / 16))).value;
  const ending = Math.min(Math.abs(last.rate), Math.abs(lastWay) * 16 / period) / greatestRate;
  const stop = {
    end: length,
    seconds: Math.min(period, length) / 4 * Math.max(0.1, Math.min(1, 2 * ending)),
  };
  const drive = ramped(braked(smooth, stop), { seconds: ramp * period, from: start.value });
  const misses = scatteredPicks(time.map((_, i) => i), 2000)
    .map((i) => Math.abs(smooth(Math.min(length, time[i] - time[0])).value - values[i]));
  const size = { ...scaleOf(drive, { ...scan, length: length + stop.seconds }), period };
  return {
    ...size,
    isOneStroke: isOneStroke(drive, { ...size, length }),
    drive,
    length,
    ramp,
    lostAcceleration: chosen.lost,
    smoothing: {
      cutoff,
      removed: Math.hypot(...misses) / Math.sqrt(misses.length),
      mostRemoved: Math.max(...misses),
      samplesPerPeriod: period / even.step,
      endsMoving: ending > 5 * AT_REST,
    },
  };
}

/** A record of accelerations, integrated from rest by Simpson's rule. Past its end, the speed stays. */
function integratedMotion(signal: RecordedSignal): SignalMotion {
  const { drive: given, length, ramp, smoothing } = recordMotion({ ramp: 0, ...signal });
  const at = (time: number): number => time > length ? 0 : given(time).value;
  const count = Math.ceil(4 * smoothing!.cutoff * length), every = length / count;
  const knots: Kinematics[] = [{ value: 0, rate: 0, acceleration: at(0) }];
  const drive: Drive = (time) => {
    const k = Math.max(0, Math.min(knots.length - 1, Math.floor(time / every)));
    const { value, rate } = knots[k], span = time - k * every;
    const first = k < count ? knots[k].acceleration : 0;
    const middle = at(time - span / 2), acceleration = at(time);
    return {
      value: value + span * (rate + span * (first + 2 * middle) / 6),
      rate: rate + span * (first + 4 * middle + acceleration) / 6,
      acceleration,
    };
  };
  while (knots.length <= count) knots.push(drive(Math.min(length, knots.length * every)));
  const size = scaleOf(drive, { length, every });
  const samplesPerPeriod = size.period * (signal.time!.length - 1) / length;
  return {
    ...size,
    drive,
    length,
    ramp,
    smoothing: { ...smoothing!, samplesPerPeriod, endsMoving: false },
  };
}

function isOneStroke(
  drive: Drive,
  { length, amplitude, period }: MotionScale & { length: number },
): boolean {
  const count = Math.ceil(8 * length / period);
  let way = 0;
  for (let k = 0, last = drive(0).value; k < count && way < 3 * amplitude; k++) {
    way += Math.abs(last - (last = drive(length * (k + 1) / count).value));
  }
  return way < 3 * amplitude && Math.abs(drive(length).value - drive(0).value) > amplitude;
}

const MOTIONS: WeakMap<Signal, SignalMotion> = new WeakMap();

/** Of a checked signal. It is worked out once, so ask as often as you like. */
export function motionOf(signal: Signal): SignalMotion {
  if (isSine(signal)) return sineMotion(signal);
  const workOut = isAccelerogram(signal) ? integratedMotion : recordMotion;
  if (!MOTIONS.has(signal)) MOTIONS.set(signal, workOut(signal));
  return MOTIONS.get(signal)!;
}
