/** Weights, on points 0 to count − 1, of the interpolating polynomial's value at `at`. */
export function lagrangeWeights(count: number, at: number): number[] {
  return Array.from({ length: count }, (_, k) => {
    let weight = 1;
    for (let other = 0; other < count; other++) {
      if (other !== k) weight *= (at - other) / (k - other);
    }
    return weight;
  });
}

/** Weights, on points −half to half, of the centred first difference of order 2 · half. */
export function differenceWeights(half: number): number[] {
  const weights = new Array<number>(2 * half + 1).fill(0);
  // The weight of point k is (−1)^(k+1) (half!)² / (k (half − k)! (half + k)!).
  for (let k = 1, ratio = -1; k <= half; k++) {
    ratio *= -(half - k + 1) / (half + k);
    weights[half + k] = ratio / k;
    weights[half - k] = -ratio / k;
  }
  return weights;
}

/** Savitzky–Golay weights: the middle value of the least-squares polynomial on −half to half. */
export function savitzkyGolayWeights(half: number, order: number): number[] {
  const count = 2 * half + 1, weights = new Array<number>(count).fill(0);
  // Σ pₙ(0) pₙ(k) over the orthonormal Gram polynomials, by their three-term recurrence.
  const coupling = (n: number): number => n / 2 * Math.sqrt((count ** 2 - n * n) / (4 * n * n - 1));
  let before = [...weights], current = weights.map(() => 1 / Math.sqrt(count));
  for (let n = 0; n <= order; n++) {
    current.forEach((value, k) => weights[k] += current[half] * value);
    const back = n === 0 ? 0 : coupling(n);
    const next = current.map((value, k) =>
      ((k - half) * value - back * before[k]) / coupling(n + 1)
    );
    [before, current] = [current, next];
  }
  return weights;
}

/** Weights of the value at `at` of the polynomial through any `places`. */
export function lagrangeThrough(places: number[], at: number): number[] {
  return places.map((own, k) =>
    places.reduce((weight, other, n) => n === k ? weight : weight * (at - other) / (own - other), 1)
  );
}

/** The same for its slope. */
export function lagrangeSlopes(places: number[], at: number): number[] {
  return places.map((own, k) => {
    let value = 1, slope = 0;
    for (const other of places.toSpliced(k, 1)) {
      slope = (slope * (at - other) + value) / (own - other);
      value *= (at - other) / (own - other);
    }
    return slope;
  });
}
