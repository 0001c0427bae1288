import assert from "node:assert/strict";
import { assertNear } from "../../numerics/fixtures/assert_near.ts";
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
