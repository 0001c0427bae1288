/** The value at `at` of the polynomial through `count` points from `first` on, by Lagrange's form. */
export function polynomialThrough(
  { x, y }: Record<"x" | "y", ArrayLike<number>>,
  { at, first, count }: { at: number; first: number; count: number },
): number {
  let sum = 0;
  for (let i = first; i < first + count; i++) {
    let numerator = 1, denominator = 1;
    for (let j = first; j < first + count; j++) {
      if (j === i) continue;
      numerator *= at - x[j];
      denominator *= x[i] - x[j];
    }
    sum += y[i] * (numerator / denominator);
  }
  return sum;
}
