import assert from "node:assert/strict";
import { BandedCholesky } from "./banded_cholesky.ts";
import { largest } from "./largest.ts";
import { seededRandom } from "./seeded_random.ts";

Deno.test("a banded solve undoes the product with its matrix", () => {
  const random = seededRandom(3), size = 23, band = 4, matrix = new BandedCholesky(size, band);
  const wanted = Array.from({ length: size }, random), values = new Float64Array(size);
  for (let i = 0; i < size; i++) {
    for (let j = Math.max(0, i - band); j <= i; j++) {
      const entry = random() + (i === j ? 2 * band : -0.5);
      matrix.add(i, j, entry);
      values[i] += entry * wanted[j];
      if (j < i) values[j] += entry * wanted[i];
    }
  }
  matrix.factor();
  matrix.solve(values);
  assert.ok(largest(values.map((value, k) => value - wanted[k])) < 1e-12);
});
