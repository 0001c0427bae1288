/** Numbers that loggers and solvers write where they have no value. */
import { median } from "../../signals/signal.ts";

const USUAL: Set<number> = new Set([
  ...[99, 99.9, 99.99, 999, 999.9, 999.99, 999.999, 999.25, 9999, 9999.9, 9999.99, 99999, 999999],
  ...[6999, 7999, 8888, 32767, 32768, 65535, 2147483647, 2147483648, 1e10, 1e15, 1e20],
]);
const NO_MEASUREMENT: number = 1e30;

function mayMark(value: number): boolean {
  const size = Math.abs(value);
  return size >= 99 && (size >= NO_MEASUREMENT || USUAL.has(size));
}

/** The usual markers among a column's values that lie far from all its other values. */
export function findMarkers(values: number[]): Set<number> {
  const candidates = new Set(values.filter(mayMark));
  if (candidates.size === 0) return candidates;
  const others = Float64Array.from(values.filter((v) => v === v && !mayMark(v))).sort();
  const [low, high] = [others[0], others[others.length - 1]];
  const usual = median(others.map(Math.abs));
  const isFar = (value: number): boolean => {
    const size = Math.abs(value);
    if (size >= NO_MEASUREMENT) return true;
    if (others.length === 0) return value < 0 || size >= 1e15;
    const distance = Math.max(low - value, value - high);
    return distance >= size / 2 && (size >= 20 * usual || distance > 2 * (high - low));
  };
  return new Set([...candidates].filter(isFar));
}
