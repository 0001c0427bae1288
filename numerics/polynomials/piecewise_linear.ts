/** The index of the interval of an increasing list that holds `value`; the end ones extend. */
export function intervalOf(sorted: ArrayLike<number>, value: number): number {
  let low = 0, high = sorted.length - 1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (sorted[middle] <= value) low = middle;
    else high = middle;
  }
  return low;
}

/** Straight between `[x, y]` points with x rising, and level beyond the ends. */
export function piecewiseLinear(points: [number, number][]): (x: number) => number {
  const places = points.map(([x]) => x), last = points.length - 1;
  return (x: number): number => {
    if (x <= places[0]) return points[0][1];
    if (x >= places[last]) return points[last][1];
    const k = intervalOf(places, x), [x0, y0] = points[k], [x1, y1] = points[k + 1];
    return y0 + (y1 - y0) * (x - x0) / (x1 - x0);
  };
}
