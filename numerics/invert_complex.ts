/** A square matrix, by rows. */
export interface ComplexMatrix {
  real: Float64Array[];
  imaginary: Float64Array[];
}

/** Inverts in place, by Gauss and Jordan's elimination. */
export function invertComplex({ real, imaginary }: ComplexMatrix): void {
  const size = real.length, pivots: number[] = [];
  for (let k = 0; k < size; k++) {
    const square = (i: number): number => real[i][k] ** 2 + imaginary[i][k] ** 2;
    let pivot = k;
    for (let i = k + 1; i < size; i++) if (square(i) > square(pivot)) pivot = i;
    for (const rows of [real, imaginary]) [rows[k], rows[pivot]] = [rows[pivot], rows[k]];
    pivots.push(pivot);
    const re = real[k], im = imaginary[k], a = re[k] / square(k), b = -im[k] / square(k);
    re[k] = 1;
    im[k] = 0;
    for (let j = 0; j < size; j++) {
      const part = re[j];
      re[j] = a * part - b * im[j];
      im[j] = a * im[j] + b * part;
    }
    for (let i = 0; i < size; i++) {
      if (i === k) continue;
      const rowRe = real[i], rowIm = imaginary[i], c = rowRe[k], d = rowIm[k];
      rowRe[k] = rowIm[k] = 0;
      for (let j = 0; j < size; j++) {
        rowRe[j] -= c * re[j] - d * im[j];
        rowIm[j] -= c * im[j] + d * re[j];
      }
    }
  }
  for (let k = size - 1; k >= 0; k--) {
    if (pivots[k] === k) continue;
    for (const row of [...real, ...imaginary]) [row[k], row[pivots[k]]] = [row[pivots[k]], row[k]];
  }
}
