import assert from "node:assert/strict";
import type { Case } from "../../cases/case.ts";
import { planCase } from "../../simulation/planning/plan_case.ts";
import { simulate } from "../../simulation/running/simulate.ts";
import { Simulation } from "../../simulation/running/simulation.ts";

const TANK = { length: 2, depth: 0.3, width: 0.2 };
const SLOSHING: Case = {
  tank: TANK,
  physics: { viscosity: 1e-6 },
  initial: { type: "standing", wavelength: 2, height: 0.02 },
  gauges: [0],
  duration: { periods: 3 },
  numerics: { preset: "fast" },
};
const SLOPE = { ...TANK, bed: [[0.8, 0.3], [1.6, 0.15]] as [number, number][] };
const LAYOUTS: Record<string, Partial<Case>> = {
  flat: {},
  mapped: { tank: SLOPE },
  step: { tank: { ...TANK, bed: [[1.2, 0.3], [1.2, 0.15]] } },
  cut: { tank: SLOPE, numerics: { preset: "fast", bedMethod: "cut-cells" } },
  cylinder: { bodies: [{ type: "circle", x: 0.9, z: -0.15, diameter: 0.1 }] },
  barge: { bodies: [{ type: "rectangle", x: 1, length: 0.4, draft: 0.12 }] },
};

for (const [name, layout] of Object.entries(LAYOUTS)) {
  Deno.test(`${name}: the waves lose the energy that friction reports, and no water`, () => {
    const input = { ...SLOSHING, ...layout };
    const viscous = simulate(input), ideal = simulate({ ...input, physics: {} });
    const missing = ideal.budget!.energy.change - viscous.budget!.energy.change;
    const ratio = viscous.friction!.energyLost / missing;
    assert.ok(Math.abs(ratio - 1) < 0.03, `ratio ${ratio}`);
    assert.ok(Math.abs(viscous.volumeDrift! - ideal.volumeDrift!) < 1e-5);
    assert.equal(ideal.friction, undefined);
  });
}

Deno.test("the energy's account also closes while the water moves fastest", () => {
  const input = { ...SLOSHING, duration: { periods: 1.25 }, numerics: {} };
  const { friction, budget } = simulate(input);
  const ratio = -friction!.energyLost / budget!.energy.change;
  assert.ok(Math.abs(ratio - 1) < 0.01, `ratio ${ratio}`);
});

Deno.test("with no viscosity, a width changes nothing and is warned of", () => {
  const plain = simulate({ ...SLOSHING, tank: { length: 2, depth: 0.3 }, physics: {} });
  const wide = simulate({ ...SLOSHING, physics: { viscosity: 0 } });
  assert.deepEqual(wide.surface, plain.surface);
  assert.match(wide.warnings!.join(), /tank.width of 0.2 m has no effect/);
});

Deno.test("the layers go through a checkpoint bit for bit", () => {
  const input = { ...SLOSHING, tank: SLOPE };
  const [first, second] = [new Simulation(input), new Simulation(input)];
  while (first.step < 10) first.advance();
  second.restore(JSON.parse(JSON.stringify(first.save())));
  assert.deepEqual(second.friction(), first.friction());
  for (const simulation of [first, second]) while (!simulation.finished) simulation.advance();
  assert.deepEqual([second.surface(), second.friction()], [first.surface(), first.friction()]);
});

Deno.test("a thick liquid comes to rest, and stays there", () => {
  const input = { ...SLOSHING, physics: { viscosity: 1e-3 }, duration: { periods: 150 } };
  const { gauges: [wall], warnings } = simulate(input);
  assert.ok(Math.abs(wall.at(-1)!) < 1e-6, `${wall.at(-1)} m`);
  assert.match(warnings!.join(), /fill 19 % of the tank's section/);
});

Deno.test("layers that are not thin are refused, and turbulent ones warned of", () => {
  assert.throws(
    () => planCase({ ...SLOSHING, physics: { viscosity: 1 } }),
    /physics.viscosity is 1 m²\/s.*water has 1e-6/,
  );
  const { warnings } = planCase({
    tank: { length: 600, depth: 10 },
    physics: { viscosity: 1e-6 },
    waves: { type: "regular", height: 2, period: 8 },
    duration: { periods: 10 },
  });
  assert.match(warnings.join(), /may be turbulent/);
  assert.deepEqual(planCase(SLOSHING).warnings, []);
});
