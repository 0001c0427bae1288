import assert from "node:assert/strict";
import { assertNear } from "../../numerics/fixtures/assert_near.ts";
import { Breaking } from "../../features/breaking/breaking.ts";
import { BreakdownError } from "../errors.ts";
import { flatTank } from "../fixtures/flat_tank.ts";
import { Bed } from "../geometry/bed.ts";
import { Instruments } from "../tank/instruments.ts";
import type { TankOptions } from "../tank/wave_tank.ts";
import { BedMap } from "../mapping/bed_map.ts";

const BED = new Bed(4, [[2, 0.5], [2, 0.2], [3, 0.2], [4, 0.3]]);

/** A hump of water beside a step, where the markers' paths lean most. */
function tankWith(
  { lid = 0, height = 0.06, width = 0.4, cells = 200, ...options }:
    & Partial<TankOptions>
    & { lid?: number; height?: number; width?: number; cells?: number },
) {
  const map = BedMap.fit(BED, { lid, depth: 0.5 })!;
  const initial = (x: number) => ({ eta: height * Math.exp(-(((x - 1.7) / width) ** 2)), phi: 0 });
  return flatTank({ length: map.strip.length, cells, timeStep: 0.02, map, initial, ...options });
}

Deno.test("gauges and probes read the same, however high the lid is", () => {
  const [low, high] = [0, 0.3].map((lid) => {
    const tank = tankWith({ lid, lowestProbe: -0.5 }), instruments = new Instruments(tank);
    const gauges = [0, 0.01, 1.9, 2.05, 3.99, 4].map((x) => instruments.gauge(x));
    assertNear(gauges[2](), { to: 0.06 * Math.exp(-0.25), within: 1e-8 });
    while (tank.time < 1) tank.advance();
    const [face, slope, open] = [[2, -0.3], [3.5, -0.25], [2.05, -0.1]].map(([x, z]) =>
      instruments.probe([x, z])()
    );
    assertNear([face.u, slope.w + 0.1 * slope.u], { to: [0, 0], within: 1e-4 });
    assert.ok(Math.abs(face.w) > 1e-3 && Math.abs(slope.u) > 1e-2);
    return [...gauges.map((gauge) => gauge()), open.u / 10, open.w / 10, open.pressure / 9810];
  });
  assertNear(low, { to: high, within: 2e-6 });
});

Deno.test("a high wave over a step keeps its volume and energy", () => {
  const tank = tankWith({ lid: 0.05 }), volume = tank.volume(), energy = tank.energy();
  assertNear(volume, { to: 0.06 * 0.4 * Math.sqrt(Math.PI), within: 1e-8 });
  while (tank.time < 2) {
    tank.advance();
    assertNear([tank.volume() / volume, tank.energy() / energy], {
      to: [1, 1],
      within: 2e-5,
    });
  }
});

Deno.test("still water stays exactly still, though it slopes across the strip's rows", () => {
  const tank = tankWith({ lid: 0.3, height: 0 });
  tank.advance();
  assert.ok([...tank.eta, ...tank.phi].every((value) => value === 0));
});

Deno.test("a wave that breaks over a step keeps its volume, and loses the energy that it reports", () => {
  let breaking!: Breaking;
  const tank = tankWith({
    lid: 0.2,
    initial: (x) => ({
      eta: 0.2 / Math.cosh((x - 1.4) / 0.4) ** 2,
      phi: 0.35 * Math.tanh((x - 1.4) / 0.4),
    }),
    mostStepParts: 32,
    cells: 300,
    timeStep: 0.005,
    parts: [(site) => [breaking = new Breaking(site, { rule: "dissipate", bed: BED })]],
  });
  const volume = tank.volume(), energy = tank.energy();
  while (tank.time < 0.8) tank.advance();
  const lost = breaking.memory.energyLost / energy;
  assert.ok(lost > 0.04, `${lost}`);
  assertNear([tank.volume() / volume, tank.energy() / energy + lost], {
    to: [1, 1],
    within: 1e-5,
  });
});

Deno.test("a crest above the map stops the run, and says where", () => {
  assert.throws(
    () => tankWith({ height: 0.4, width: 1 }),
    (error) =>
      error instanceof BreakdownError && error.breakdown.cause === "above-map" &&
      error.breakdown.x > 2 && error.breakdown.x < 3 && /mapLid/.test(error.message),
  );
});
