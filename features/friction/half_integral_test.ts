import assert from "node:assert/strict";
import { type Derivative, RungeKutta, TABLEAUX } from "../../solver/stepping/runge_kutta.ts";
import { HalfIntegral } from "./half_integral.ts";

const VISCOSITY = 1e-6;

/** The layer's flux after each step of 1 s, under a velocity. */
function fluxes(velocity: (time: number) => number, { steps = 0, scheme = "rk6", room = 1e3 }) {
  const scales = { viscosity: VISCOSITY, timeStep: 1, longestPeriod: 600 };
  const layer = new HalfIntegral(scales, { start: 0, count: 1, room });
  const result = new Float64Array(1), state = new Float64Array(layer.end);
  const derivative: Derivative = (state, { time, rates }) =>
    layer.apply(Float64Array.of(velocity(time)), {
      stage: { state, stateRates: rates },
      result,
    });
  const stepper = new RungeKutta(TABLEAUX[scheme as "rk6"], { size: layer.end, derivative });
  return Array.from({ length: steps }, (_, time) => {
    derivative(state, { time, rates: stepper.startRates });
    const [flux] = result;
    stepper.step(state, { time, timeStep: 1 });
    state.set(stepper.next);
    return flux;
  });
}

Deno.test("each frequency has Stokes's layer, √(ν/ω) thick and 45° behind", () => {
  for (const [scheme, shortest] of [["rk6", 8], ["rk4", 24]] as const) {
    for (const period of [shortest, 50, 150, 600]) {
      const omega = 2 * Math.PI / period, steps = period * Math.ceil(12_000 / period);
      const last = fluxes((time) => Math.cos(omega * time), { steps, scheme }).slice(-period);
      for (const wave of [Math.cos, Math.sin]) {
        const part = last.reduce((sum, flux, n) => sum + 2 * flux * wave(omega * n) / period, 0);
        const ratio = part / Math.sqrt(VISCOSITY / omega / 2);
        assert.ok(Math.abs(ratio - 1) < 0.01, `${scheme}, ${period} steps: ${ratio}`);
      }
    }
  }
});

Deno.test("after a sudden start the layer grows as Rayleigh's, 2√(νt/π)", () => {
  const flux = fluxes(() => 1, { steps: 101 })[100];
  assert.ok(Math.abs(flux / (2 * Math.sqrt(100 * VISCOSITY / Math.PI)) - 1) < 0.01);
});

Deno.test("a steady flow's layer stops growing at a third of its room, however small", () => {
  for (const room of [1e-5, 1e-3, 0.03]) {
    const share = fluxes(() => 1, { steps: 2000, room }).at(-1)! / room;
    assert.ok(share > 0.3 && share < 0.34, `${room} m: ${share}`);
  }
});
