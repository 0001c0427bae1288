import assert from "node:assert/strict";
import { Bed } from "../../solver/geometry/bed.ts";
import { EddyViscosity } from "./eddy_viscosity.ts";
import { HiddenMarkers } from "./hidden_markers.ts";
import { addRollerThrust } from "./roller_thrust.ts";

Deno.test("the thrust gives back the momentum that the eddy viscosity takes from a bore", () => {
  const depth = 0.1, seconds = 1e-4, x = Float64Array.from({ length: 401 }, (_, m) => m / 400);
  const eta = x.map((at) => 0.03 * (1 - Math.tanh((at - 0.5) / 0.04)));
  const phi = x.map((at) => 0.3 * (at - 0.04 * Math.log(Math.cosh((at - 0.5) / 0.04))));
  const momentum = () =>
    eta.slice(1).reduce((sum, z, m) => sum + (depth + (z + eta[m]) / 2) * (phi[m + 1] - phi[m]), 0);
  const shown = [...x.keys()], stretch = Int32Array.from(shown);
  const mixing = new EddyViscosity(stretch, new HiddenMarkers(stretch, { x, shown })),
    before = momentum();
  const breaker = { x: 0.5, direction: 1, slope: 0.75, height: 0.06, reach: 0.24, strength: 1 };
  mixing.setFor(x, { breakers: [{ ...breaker, stretch: 0, event: 0 }], gravity: 9.81 });
  mixing.diffuse({ eta, phi }, seconds);
  const lost = before - momentum();
  addRollerThrust({ eta, phi }, { ...mixing, x, bed: new Bed(1, [[0, depth]]), seconds });
  assert.ok(lost > 0 && Math.abs(momentum() - before) < 0.01 * lost);
});
