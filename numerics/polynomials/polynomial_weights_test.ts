import assert from "node:assert/strict";
import { Matrix, pseudoInverse } from "npm:ml-matrix@6.15.1";
import { differenceWeights, lagrangeWeights, savitzkyGolayWeights } from "./polynomial_weights.ts";

const moment = (weights: number[], { from, power }: { from: number; power: number }) =>
  weights.reduce((sum, weight, k) => sum + weight * (from + k) ** power, 0);

Deno.test("Savitzky–Golay weights are those of a least-squares polynomial", () => {
  for (const [half, order] of [[2, 2], [6, 6], [6, 8], [7, 12]]) {
    const powers = Array.from(
      { length: 2 * half + 1 },
      (_, k) => Array.from({ length: order + 1 }, (_, n) => (k / half - 1) ** n),
    );
    const expected = pseudoInverse(new Matrix(powers)).getRow(0);
    savitzkyGolayWeights(half, order).forEach((w, k) =>
      assert.ok(Math.abs(w - expected[k]) < 1e-9)
    );
  }
});

Deno.test("differences and interpolation are exact for polynomials of their order", () => {
  for (let half = 1; half <= 5; half++) {
    for (let power = 0; power <= 2 * half; power++) {
      const slope = moment(differenceWeights(half), { from: -half, power });
      assert.ok(Math.abs(slope - (power === 1 ? 1 : 0)) < 1e-9);
    }
  }
  assert.ok(Math.abs(moment(lagrangeWeights(8, 3.3), { from: 0, power: 7 }) - 3.3 ** 7) < 1e-8);
});
