/**
 * Gauss's elimination of a dense square system, in place. Its rows end with any number of right-hand
 * sides, and the solutions take their place: a row for each unknown. NaN if it is singular.
 */
export function eliminate(rows: Float64Array[]): Float64Array[] {
  const size = rows.length;
  const subtract = (row: Float64Array, k: number, from: number): void => {
    const factor = row[k], pivot = rows[k];
    if (factor !== 0) { for (let j = from; j < row.length; j++) row[j] -= factor * pivot[j]; }
  };
  for (let k = 0; k < size; k++) {
    let best = k;
    for (let i = k + 1; i < size; i++) if (Math.abs(rows[i][k]) > Math.abs(rows[best][k])) best = i;
    [rows[k], rows[best]] = [rows[best], rows[k]];
    const row = rows[k], pivot = row[k] || NaN;
    for (let j = k + 1; j < row.length; j++) row[j] /= pivot;
    for (let i = k + 1; i < size; i++) subtract(rows[i], k, k + 1);
  }
  for (let i = size - 2; i >= 0; i--) for (let k = i + 1; k < size; k++) subtract(rows[i], k, size);
  return rows.map((row) => row.subarray(size));
}

/** Solves a dense square system whose rows end with their right-hand sides. NaN if it is singular. */
export function solveLinear(rows: Float64Array[]): Float64Array {
  return Float64Array.from(eliminate(rows.map((row) => row.slice())), ([value]) => value);
}
