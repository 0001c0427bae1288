import { assertNear } from "../../numerics/fixtures/assert_near.ts";
import { total } from "../../numerics/sums.ts";
import type { Markers } from "../surface/segments.ts";
import { gradedWeights } from "./graded_weights.ts";

/** Markers that close up toward a body between x = 1 and 2. */
const LEFT = Array.from({ length: 9 }, (_, k) => Math.sin(Math.PI * k / 16));
const MARKERS = {
  x: Float64Array.from([...LEFT, ...LEFT.toReversed().map((x) => 3 - x)]),
  segments: [{ offset: 0, count: 9 }, { offset: 9, count: 9 }],
} as Markers;
const surface = (x: number) => x < 1.5 ? x ** 5 - x : 7 - x * x;

function gauge(place: number) {
  const { nodes, weights } = gradedWeights(MARKERS, place);
  return total(nodes.map((node, k) => weights[k] * surface(MARKERS.x[node])));
}

Deno.test("a gauge among graded markers is exact for a quintic, and reads its own side only", () => {
  const places = [0, 0.4, 0.99, 2.001, 2.7, 3];
  assertNear(places.map(gauge), { to: places.map(surface), within: 1e-11 });
});

Deno.test("a gauge that a body covers reads the nearer waterline", () => {
  assertNear([1.4, 1.6].map(gauge), { to: [1, 2].map(surface), within: 1e-11 });
});
