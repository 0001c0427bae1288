/** A number for reading: `digits` significant digits, whole numbers in full, a dash for none. */
export function formatNumber(value: number | null | undefined, digits: number = 4): string {
  if (value === null || value === undefined || Number.isNaN(value)) return "–";
  if (!Number.isFinite(value)) return value > 0 ? "∞" : "-∞";
  const size = Math.abs(value);
  if (Number.isInteger(value) && size < 1e7) return String(value);
  const rounded = Number(value.toPrecision(digits));
  return size < 1e-3 || size >= 1e7 ? rounded.toExponential().replace("+", "") : String(rounded);
}

/** A duration for reading: "4.2 s", "3 min 05 s". */
export function formatSeconds(seconds: number): string {
  if (seconds < 9.95) return `${seconds.toFixed(1)} s`;
  const whole = Math.round(seconds);
  if (whole < 60) return `${whole} s`;
  return `${Math.floor(whole / 60)} min ${String(whole % 60).padStart(2, "0")} s`;
}

/** "1 check", "2 checks". */
export function countOf(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : noun.endsWith("s") ? "es" : "s"}`;
}

/** For the start of a sentence or a title. */
export function capitalised(text: string): string {
  return text[0].toUpperCase() + text.slice(1);
}

/** "1.2 GB" */
export function formatBytes(bytes: number): string {
  const units = ["kB", "MB", "GB", "TB"], step = Math.floor(Math.log10(bytes) / 3);
  const power = Math.max(1, Math.min(units.length, step));
  return `${Number((bytes / 1000 ** power).toPrecision(3))} ${units[power - 1]}`;
}

/** "1,000,000" */
export function formatCount(count: number): string {
  return Math.round(count).toLocaleString("en");
}
