import assert from "node:assert/strict";
import { flatTank } from "../fixtures/flat_tank.ts";
import type { PartMaker } from "../stepping/part.ts";
import { Instruments } from "./instruments.ts";

// The first sloshing mode of a tank 1 m long and 0.5 m deep, at an amplitude where it is linear.
const k = Math.PI, lift = k * Math.tanh(0.5 * k), natural = Math.sqrt(9.81 * lift), small = 1e-7;

/** p/ρ = small · cos kx · sin 2t on the surface. */
const shakingPressure: PartMaker = ({ markers }) => [{
  name: "pressure",
  addRates({ time, rates }) {
    markers.x.forEach((x, m) => rates.phi[m] -= small * Math.cos(k * x) * Math.sin(2 * time));
  },
}];

Deno.test("a pressure that depends on time drives the exact forced mode, and enters φ_t", () => {
  const tank = flatTank({ parts: [shakingPressure], lowestProbe: -0.2 });
  while (tank.time < 2) tank.advance();
  // η̈ + ω² η = −lift · p/ρ, from rest.
  const t = tank.time, scale = -lift * small / (natural ** 2 - 4);
  const eta = scale * (Math.sin(2 * t) - 2 / natural * Math.sin(natural * t));
  assert.ok(Math.abs(tank.eta[0] / eta - 1) < 1e-4, `${tank.eta[0]} for ${eta}`);
  const decay = Math.cosh(0.3 * k) / Math.cosh(0.5 * k);
  const head = new Instruments(tank).probe([0, -0.2])().pressure / 1000 - 9.81 * 0.2;
  assert.ok(Math.abs(head / ((9.81 * eta + small * Math.sin(2 * t)) * decay) - 1) < 1e-3);
});

/** Carries q, with q̇ = η at the left wall. */
const integrator = (seen: { value: number }): PartMaker => () => [{
  name: "integrator",
  state: [5 * small],
  addRates({ flow, state, stateRates }) {
    stateRates[0] = flow.eta[0];
    seen.value = state[0];
  },
}];

Deno.test("a part's own unknown is stepped with the surface, and survives a checkpoint", () => {
  const seen = { value: 0 };
  const options = {
    parts: [integrator(seen)],
    initial: (x: number) => ({ eta: small * Math.cos(k * x), phi: 0 }),
  };
  const [first, second] = [flatTank(options), flatTank(options)];
  while (first.time < 0.7) first.advance();
  second.restore(JSON.parse(JSON.stringify(first.save())));
  while (second.time < 1.4) second.advance();
  const swept = small * Math.sin(natural * second.time) / natural;
  assert.ok(Math.abs((seen.value - 5 * small) / swept - 1) < 1e-4);
});

Deno.test("a part that acts after each step damps the mode at its exact rate", () => {
  const damping: PartMaker = () => [{
    name: "damping",
    afterStep(end) {
      const { eta, phi } = end.change(), kept = Math.exp(-0.4 * end.timeStep);
      for (const values of [eta, phi]) values.forEach((value, m) => values[m] = kept * value);
    },
  }];
  const tank = flatTank({
    parts: [damping],
    initial: (x) => ({ eta: small * Math.cos(k * x), phi: 0 }),
  });
  while (tank.time < 1.2) tank.advance();
  const eta = small * Math.exp(-0.4 * tank.time) * Math.cos(natural * tank.time);
  assert.ok(Math.abs(tank.eta[0] / eta - 1) < 1e-4);
});
