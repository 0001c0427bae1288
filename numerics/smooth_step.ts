/** Rises from 0 at s = 0 to 1 at s = 1, with two continuous derivatives. */
export function smoothStep(s: number): number {
  const t = Math.max(0, Math.min(1, s));
  return t - Math.sin(2 * Math.PI * t) / (2 * Math.PI);
}
