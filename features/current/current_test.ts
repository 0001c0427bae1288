import assert from "node:assert/strict";
import { assertNear } from "../../numerics/fixtures/assert_near.ts";
import { simulate } from "../../simulation/running/simulate.ts";
import { flatTank } from "../../solver/fixtures/flat_tank.ts";
import { Instruments } from "../../solver/tank/instruments.ts";
import type { TankOptions } from "../../solver/tank/wave_tank.ts";
import { measureFace } from "../breaking/face.ts";
import { Current } from "./current.ts";

const [LENGTH, CELLS, STEPS] = [6, 240, 25];

function tankOn(speed: number, options: Partial<TankOptions> = {}) {
  const restAt = (x: number) => ({ eta: 0, phi: speed * x, speed });
  const current = { walls: { left: speed, right: speed }, restAt, settling: 0.1 };
  return flatTank({
    length: LENGTH,
    depth: 0.3,
    cells: CELLS,
    timeStep: 0.01,
    ...options,
    parts: [(site) => speed ? [new Current(current, site)] : []],
  });
}

Deno.test("a uniform current passes the walls and leaves the water level, whatever the scheme", () => {
  for (const options of [{}, { ghostClosure: "neighbour-cell", solver: "direct-plain" }] as const) {
    const tank = tankOn(0.7, options);
    for (let step = 0; step < 15; step++) tank.advance();
    assert(tank.eta.every((level) => Math.abs(level) < 1e-11));
    for (const x of [0, 0.03, 2, LENGTH]) {
      const { pressure, u, w, ax } = new Instruments(tank).probe([x, -0.04])();
      assertNear([pressure / 9810, u, w, ax], { to: [0.04, 0.7, 0, 0], within: 1e-7 });
    }
  }
});

Deno.test("a current carries a steep hump along, with the same shape, energy and nearness to breaking", () => {
  const [still, ...carried] = [0, 0.8, -0.8].map((speed) => {
    const tank = tankOn(speed), { x } = tank.equations.markers;
    const eta = x.map((at) => 0.1 * Math.exp(-(((at - 3) / 0.2) ** 2)));
    tank.restore({ ...tank.save(), surface: [...eta, ...eta.map(() => 0)] });
    for (let step = 0; step < STEPS; step++) tank.advance();
    const shift = Math.round(speed * tank.time * CELLS / LENGTH), first = 70 + shift;
    const { speedRatio } = measureFace(140 + shift, {
      stretch: Int32Array.from(x.keys()),
      x,
      flow: tank.equations,
      gravity: 9.81,
      speeds: tank.equations.meanFlow?.speeds,
    });
    return {
      eta: [...tank.eta.subarray(first, first + 100)],
      energy: tank.equations.energy(),
      speedRatio,
    };
  });
  assert(still.speedRatio > 0.1);
  for (const { eta, energy, speedRatio } of carried) {
    assertNear(eta, { to: still.eta, within: 2e-5 });
    assertNear([energy / still.energy, speedRatio], { to: [1, still.speedRatio], within: 1e-3 });
  }
});

Deno.test("the pressure in the fields is a probe's, whenever the fields start", () => {
  const pressures = [0, 1.2].map((start) => {
    const run = simulate({
      tank: { length: 14, depth: 0.6 },
      waves: { type: "regular", height: 0.04, period: 1.2, current: 0.3 },
      bodies: [{ type: "circle", x: 7, z: -0.25, diameter: 0.15 }],
      fields: { x: [7.3, 7.3, 1], z: [-0.1, -0.1, 1], every: 0.6, start },
      probes: [{ x: 7.3, z: -0.1 }],
      duration: { periods: 1 },
    });
    const [pressure] = run.fields!.at(-1)!.pressure;
    assertNear(pressure, { to: run.probes[0].pressure.at(-1)!, within: 1e-6 });
    return pressure;
  });
  assert.equal(pressures[0], pressures[1]);
});
