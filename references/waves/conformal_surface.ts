import { cosineSum, sineSum } from "../../numerics/polynomials/cosine_series.ts";

/**
 * A symmetric surface given by a conformal map of a strip of depth D, with period 2π:
 * y = Σ y_n cos(nu), x = u + Σ y_n coth(nD) sin(nu).
 */
export class ConformalSurface {
  private readonly shift: Float64Array;
  private readonly stretch: Float64Array;

  constructor(private readonly heights: Float64Array, stripDepth: number) {
    this.shift = heights.map((y, n) => n === 0 ? 0 : y / Math.tanh(n * stripDepth));
    this.stretch = this.shift.map((value, n) => n === 0 ? 1 : n * value);
  }

  /** The u of the point above x, by Newton's method kept inside a bracket. */
  parameter(x: number): number {
    let low = Math.PI * Math.floor(x / Math.PI), high = low + Math.PI, u = x;
    for (let iteration = 0; iteration < 60; iteration++) {
      const miss = u + sineSum(this.shift, u) - x;
      const step = miss / cosineSum(this.stretch, u);
      if (Math.abs(step) < 1e-11) return u - step;
      if (miss > 0) high = u;
      else low = u;
      u = u - step > low && u - step < high ? u - step : (low + high) / 2;
    }
    return u;
  }

  elevation(x: number): number {
    return cosineSum(this.heights, this.parameter(x));
  }
}
