import assert from "node:assert/strict";
import { BreakdownError } from "../../solver/errors.ts";
import { flatTank } from "../../solver/fixtures/flat_tank.ts";
import { Bed } from "../../solver/geometry/bed.ts";
import { sampleField } from "../../solver/linear/sparse_rows.ts";
import { Breaking } from "./breaking.ts";

/**
 * A short group of waves far too steep to last, `size` metres long each. Its roller's thrust
 * acts on a column of water `column` such lengths deep.
 */
function steepGroup(
  { size = 1, points = 40, steps = 24, toward = 1, rule = "dissipate", column = 0.5 } = {},
) {
  const k = 2 * Math.PI / size, omega = Math.sqrt(9.81 * k), period = 2 * Math.PI / omega;
  let breaking!: Breaking;
  const bed = new Bed(4 * size, [[0, column * size]]);
  const options = { rule: rule as "stop", bed };
  const tank = flatTank({
    length: 4 * size,
    depth: size / 2,
    cells: 4 * points,
    timeStep: period / steps,
    mostStepParts: 32,
    lowestProbe: -0.2 * size,
    parts: [(site) => [breaking = new Breaking(site, options)]],
    initial(x) {
      const along = toward * (x - 2 * size), angle = k * (along + size / 2);
      const amplitude = 0.4 / k * Math.exp(-((along / (0.7 * size)) ** 2));
      return { eta: amplitude * Math.cos(angle), phi: 9.81 * amplitude / omega * Math.sin(angle) };
    },
  });
  const start = { energy: tank.energy(), volume: tank.volume() };
  const runTo = (periods: number) => {
    while (tank.step < periods * steps) tank.advance();
    return breaking.memory.energyLost / start.energy;
  };
  return { tank, breaking, start, runTo };
}

Deno.test("a breaker keeps the water, and the energy that it reports is what the tank lost", () => {
  const { tank, breaking, start, runTo } = steepGroup(), lost = runTo(1.5);
  assert.equal(breaking.memory.events.length, 1);
  assert.deepEqual(breaking.memory.breakers, []);
  assert.ok(lost > 0.05 && Math.abs(tank.energy() / start.energy + lost - 1) < 0.01 * lost);
  assert.ok(Math.abs(tank.volume() - start.volume) < 1e-5);
});

Deno.test("the loss is the same at any scale and in a mirror, and nearly so on finer cells", () => {
  const lost = steepGroup().runTo(1.5);
  for (const change of [{ size: 200 }, { toward: -1 }]) {
    assert.ok(Math.abs(steepGroup(change).runTo(1.5) / lost - 1) < 1e-6);
  }
  assert.ok(Math.abs(steepGroup({ points: 80, steps: 48 }).runTo(1.5) / lost - 1) < 0.15);
});

Deno.test("under a breaker, φ_t is the rate at which φ changes", () => {
  // The roller's thrust is a force on the water, and no pressure, so it is kept out of this.
  const { tank, breaking, runTo } = steepGroup({ steps: 600, column: 1e9 });
  runTo(0.45);
  const point: [number, number] = [breaking.memory.breakers[0].x, -0.1];
  const [before, now, after] = [0, 1, 2].map(() => {
    tank.advance();
    const { potential, rate } = tank.flow(), { value } = tank.laplace.stencilsAt(point);
    return { phi: sampleField(value, potential), rate: sampleField(value, rate) };
  });
  const differenced = (after.phi - before.phi) / (2 * tank.options.timeStep);
  // The breaker's own part is about 0.05 m²/s².
  assert.ok(Math.abs(now.rate - differenced) < 2e-3, `${now.rate} for ${differenced}`);
});

Deno.test("a checkpoint taken while a wave breaks goes on bit for bit", () => {
  const [first, second] = [steepGroup({ steps: 8 }), steepGroup({ steps: 8 })];
  first.runTo(0.5);
  const saved = JSON.parse(JSON.stringify(first.tank.save()));
  assert.ok(saved.memories.breaking.breakers.length > 0 && saved.splitter.parts > 1);
  second.tank.restore(saved);
  assert.equal(second.runTo(1.5), first.runTo(1.5));
  assert.deepEqual(second.tank.save(), first.tank.save());
});

Deno.test("without dissipation the same wave ends the run, by name", () => {
  assert.throws(
    () => steepGroup({ rule: "stop" }).runTo(1.5),
    (error) => error instanceof BreakdownError && error.breakdown.cause === "overturning",
  );
});
