import { type Complex, exp, scaled, times } from "../../numerics/complex.ts";
import { assertNear } from "../../numerics/fixtures/assert_near.ts";
import { fitSeries, potentialsAt } from "./harmonic_series.ts";

const SQUARE = [-3, -2, -1, 0, 1, 2, 3].flatMap((x, _, side) => side.map((z): Complex => [x, z]));

function flowFrom(nodes: Complex[], solid: Complex[], phi: (place: Complex) => number) {
  const fits = fitSeries(nodes, solid), potential = new Float64Array(fits[0].length);
  nodes.forEach((node, k) => fits[k].forEach((weight, n) => potential[n] += weight * phi(node)));
  return potentialsAt([0.3, 0.2], { potential, rate: potential });
}

Deno.test("a wave's velocity and its gradient are found between the nodes", () => {
  // f = exp(ikω) at 30 cells to a wavelength; the first term left out is below 1e-6 of it.
  const k = 0.2, wave = ([x, z]: Complex) => exp([-k * z, k * x]);
  const { velocity, gradient, rate } = flowFrom(SQUARE, [], (place) => wave(place)[0]);
  const own = wave([0.3, 0.2]);
  assertNear(rate, { to: own[0], within: 1e-6 });
  assertNear([...velocity], { to: [...times([0, k], own)], within: 1e-6 });
  assertNear([...gradient], { to: [...scaled(own, -k * k)], within: 1e-6 });
});

Deno.test("a solid stands in for the nodes that it hides", () => {
  // One row of nodes says nothing of the flow across it. The floor does: u = 2x, w = −2z.
  const [floor, above] = [0, 1].map((level) => SQUARE.filter(([, z]) => z === level));
  const { velocity } = flowFrom(above, floor, ([x, z]) => x * x - z * z);
  assertNear([...velocity], { to: [0.6, 0.4], within: 1e-6 });
});
