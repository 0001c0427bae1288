import assert from "node:assert/strict";
import type { Case } from "../../cases/case.ts";
import type { Plan } from "../../cases/planning/plan.ts";
import type { FittedChannel } from "../../cases/records/doubtful_harmonics.ts";
import { simulate } from "../../simulation/running/simulate.ts";
import { Simulation } from "../../simulation/running/simulation.ts";
import type { BreakdownError } from "../../solver/errors.ts";
import type { Flow } from "../probes/mod.ts";
import { fittedRadiation } from "./forced_motion.ts";

const BOX = { type: "rectangle", x: 1.5, length: 0.3, draft: 0.1, freeboard: 0.15 };
const TRAPEZOID = {
  type: "polygon",
  points: [[1.2, 0.15], [1.4, -0.1], [1.6, -0.1], [1.6, 0.15]],
};

function tankWith(bodies: object[], more = {}) {
  return {
    tank: { length: 3, depth: 0.5 },
    bodies,
    duration: { seconds: 5 },
    numerics: { pointsPerWavelength: 40 },
    ...more,
  } as Case;
}

function runTo(simulation: Simulation, time: number) {
  const readings = [];
  while (simulation.time < time) {
    simulation.advance();
    readings.push(simulation.read());
  }
  return readings;
}

/** The largest size of a list's values. */
const size = (values: number[]) => Math.max(...values.map(Math.abs));

Deno.test("a box let go from a heel keeps its energy and the water its volume", () => {
  const body = { ...BOX, motion: "free", centreOfGravity: [1.5, -0.03], inertia: 0.3 };
  const simulation = new Simulation(tankWith([{ ...body, offset: { heave: 0.01, roll: 0.08 } }]));
  const rolls = runTo(simulation, 0.6).map(({ motions }) => motions![0]!.position.roll);
  assert.ok(Math.min(...rolls) < -0.05);
  const { energyDrift, volumeDrift } = simulation.drift();
  assert.ok(Math.abs(energyDrift!) < 5e-4, `${energyDrift}`);
  assert.ok(Math.abs(volumeDrift) < 2e-6, `${volumeDrift}`);
});

Deno.test("a light circle that is rolled far about its centre moves no water", () => {
  const roll = { amplitude: 4, period: 2, ramp: 0.2 };
  const circle = { type: "circle", x: 1.5, z: 0.04, diameter: 0.2, motion: { roll } };
  const readings = runTo(
    new Simulation(tankWith([circle], { numerics: { pointsPerWavelength: 100 } })),
    0.6,
  );
  assert.ok(size(readings.map(({ motions }) => motions![0]!.position.roll)) > 3.9);
  const buoyancy = 78, forces = readings.flatMap(({ loads: [{ fx, fz }] }) => [fx, fz]);
  assert.ok(size(forces) < 1e-3 * buoyancy, `${size(forces)}`);
});

Deno.test("a circle that swings about a point off its middle keeps its energy", () => {
  const circle = { type: "circle", x: 1.5, z: 0, diameter: 0.2, centreOfGravity: [1.5, -0.01] };
  const simulation = new Simulation(
    tankWith([{ ...circle, motion: "free", inertia: 0.02, offset: { roll: 2.5, heave: 0.018 } }]),
  );
  const rolls = runTo(simulation, 0.6).map(({ motions }) => motions![0]!.position.roll);
  const { energyDrift } = simulation.drift();
  assert.ok(
    Math.min(...rolls) < -2 && Math.abs(energyDrift!) < 1e-3,
    `${[rolls.at(-1), energyDrift]}`,
  );
});

Deno.test("a bilge may leave the water where the bottom is then steeper than 15°", () => {
  const heeled = (draft: number) =>
    tankWith([{ ...BOX, draft, motion: "free", inertia: 0.15, offset: { roll: 0.42 } }], {
      numerics: { pointsPerWavelength: 20, bodyCells: 4 },
    });
  assert.throws(() => new Simulation(heeled(0.03)), /bottom out of the water/);
  const simulation = new Simulation(heeled(0.055));
  const bilge = () => simulation.bodyOutlines()[0][1][1];
  assert.ok(bilge() > 0);
  while (simulation.bodyPositions()![0]!.roll > 0.2) simulation.advance();
  const { energyDrift, volumeDrift } = simulation.drift();
  assert.ok(bilge() < 0 && Math.abs(volumeDrift) < 1e-4);
  // The spray takes a little.
  assert.ok(energyDrift! < 0 && energyDrift! > -0.05, `${energyDrift}`);
});

Deno.test("the loads on a light body are its mass times its acceleration", () => {
  const circle = { type: "circle", x: 1.5, z: -0.25, diameter: 0.2, mass: 0.3 };
  const moorings = [{ fairlead: [1.5, -0.35], anchor: [1.5, -0.5], stiffness: 2e3, length: 0.1 }];
  const simulation = new Simulation(
    tankWith([{ ...circle, motion: { heave: "free" }, moorings }], { duration: { seconds: 0.05 } }),
  );
  for (
    const { loads: [{ fz }], motions } of runTo(simulation, 0.05)
  ) {
    const { acceleration, tensions } = motions![0]!;
    const buoyancy = 9810 * Math.PI * 0.01, inertia = 0.3 * (acceleration.heave + 9.81);
    assert.ok(Math.abs(fz + buoyancy - tensions[0] - inertia) < 1e-3 * buoyancy);
    assert.ok(acceleration.heave > 0 && acceleration.heave < 9.81);
  }
});

Deno.test("beside a driven body, the pressure's gradient accelerates the water", () => {
  const swing = (amplitude: number) => ({ amplitude, period: 1, ramp: 0.5 }), apart = 1e-3;
  const motion = { sway: swing(0.02), heave: swing(0.015), roll: swing(0.1) };
  const simulation = new Simulation(tankWith([{ ...TRAPEZOID, motion }], {
    probes: [1.66, 1.45].flatMap((x) => [x - apart, x + apart].map((x) => ({ x, z: -0.15 }))),
    numerics: { pointsPerWavelength: 80, stepsPerPeriod: 50 },
  }));
  const readings = runTo(simulation, 0.9).slice(25), { timeStep } = simulation.plan;
  for (const first of [0, 2]) {
    const pairs = readings.map(({ probes }) => probes.slice(first, first + 2));
    const u = pairs.map(([left, right]) => (left.u + right.u) / 2);
    const rates = u.slice(4).map((_, k) =>
      (8 * (u[k + 3] - u[k + 1]) - u[k + 4] + u[k]) / (12 * timeStep)
    );
    const head = ({ pressure, u, w }: Flow<number>) => pressure / 1000 + (u * u + w * w) / 2;
    const gaps = rates.map((rate, k) => {
      const [left, right] = pairs[k + 2];
      return rate + (head(right) - head(left)) / (2 * apart);
    });
    assert.ok(size(gaps) < 2e-3 * size(rates), `${size(gaps) / size(rates)}`);
  }
});

Deno.test("a towed body's grids follow it smoothly, and a saved run goes on bit for bit", () => {
  const input = tankWith([{ ...BOX, motion: { sway: "free", heave: "free" } }], {
    physics: { viscosity: 1e-6 },
  });
  const forces = [
    ({ time }: { time: number }) => ({ sway: 12 * Math.sin(Math.PI * time / 2) ** 2 }),
  ];
  const simulation = new Simulation(input, { forces }), resumed = new Simulation(input, { forces });
  const before = runTo(simulation, 1.6), state = JSON.parse(JSON.stringify(simulation.save()));
  const after = runTo(simulation, 2.4), [{ shift }] = state.tank.gridShifts!;
  assert.ok(shift > 0 && shift < simulation.save().tank.gridShifts![0].shift);
  resumed.restore(state);
  assert.deepEqual(runTo(resumed, 2.4), after);
  const fx = [...before, ...after].map(({ loads }) => loads[0].fx);
  const jumps = fx.slice(4).map((_, k) =>
    fx[k] - 4 * (fx[k + 1] + fx[k + 3]) + 6 * fx[k + 2] + fx[k + 4]
  );
  assert.ok(size(jumps) / 6 < 2e-3 * size(fx), `${size(jumps) / 6 / size(fx)}`);
});

Deno.test("a body that meets the bed, a zone or another body stops the run by name", () => {
  const heavy = { type: "circle", x: 1.5, z: -0.37, diameter: 0.2, mass: 60, motion: "free" };
  const pushed = { ...BOX, motion: { sway: "free" } };
  for (
    const [input, message] of [
      [tankWith([heavy]), /bodies\[0\] touched the bed/],
      [tankWith([pushed], { zones: { absorption: 1.33 } }), /bodies\[0\] drifted into a zone/],
      [
        tankWith([pushed, { type: "circle", x: 1.71, z: -0.08, diameter: 0.08 }]),
        /bodies\[0\] and bodies\[1\] touched each other/,
      ],
    ] as const
  ) {
    const simulation = new Simulation(input, { forces: [() => ({ sway: 8 })] });
    assert.throws(
      () => runTo(simulation, 1.5),
      ({ breakdown }: BreakdownError) =>
        breakdown.cause === "contact" && message.test(breakdown.message),
    );
  }
});

Deno.test("a caisson and a mound that slide on the bed keep the energy of their spring", () => {
  const caisson = [[1.4, -0.5], [1.6, -0.5], [1.6, 0.2], [1.4, 0.2]];
  const mound = [[1.2, -0.6], [1.8, -0.6], [1.6, -0.25], [1.4, -0.25]];
  for (const [points, sway] of [[caisson, 0.01], [mound, -0.12]] as const) {
    const body = { type: "polygon", points, mass: 300, motion: { sway: "free" } };
    const simulation = new Simulation(
      tankWith([{ ...body, springs: { sway: 4000 }, offset: { sway } }], { numerics: {} }),
    );
    const reached = runTo(simulation, 0.8).map(({ motions }) => motions![0]!.position.sway / sway);
    const { energyDrift, volumeDrift } = simulation.drift();
    assert.ok(Math.min(...reached) < 0.5, `${reached}`);
    assert.ok(
      Math.abs(energyDrift!) < 1e-3 && Math.abs(volumeDrift) < 1e-5,
      `${[energyDrift, volumeDrift]}`,
    );
  }
});

Deno.test("an initial wave is the same beside a towed, displaced or sloping hull as without it", () => {
  const initial = { type: "standing", wavelength: 2, height: 0.04 };
  const gauges = [0.7, 1.1, 1.27, 1.9], tow = { time: [0, 1, 2, 3], values: [0, 0.1, 0.3, 0.6] };
  const start = (bodies: object[], tank = {}) =>
    new Simulation(tankWith(bodies, {
      tank: { length: 4, depth: 0.5, ...tank },
      initial,
      gauges,
      numerics: { pointsPerWavelength: 80 },
    })).read().gauges;
  for (const tank of [{}, { bed: [[0.5, 0.5], [3.5, 0.3]] }]) {
    const open = start([], tank);
    for (
      const body of [
        TRAPEZOID,
        { ...BOX, motion: { sway: tow } },
        { ...BOX, motion: "free", offset: { sway: 0.05, roll: 0.1 } },
      ]
    ) {
      const gap = size(start([body], tank).map((eta, k) => eta - open[k]));
      assert.ok(gap < 1e-6, `${JSON.stringify(body)}: ${gap} m`);
    }
  }
});

Deno.test("the work of a drive in a closed tank is the water's energy, and no drift", () => {
  const motion = { heave: { amplitude: 0.01, period: 0.8, ramp: 1 } };
  const { energyDrift, budget } = simulate(
    tankWith([{ ...BOX, motion }], { duration: { seconds: 2 } }),
  );
  assert.ok(budget!.energy.change > 0 && budget!.energy.given.drives > 0);
  assert.ok(Math.abs(energyDrift!) < 0.01, `${energyDrift}`);
});

Deno.test("an added mass that still settles is marked, though the load hardly changes", () => {
  const forcedMotion = { body: 0, mode: "heave", stiffness: { sway: 0, heave: 9000, roll: 0 } };
  const fit = (amplitude: number) => ({ mean: 0, amplitudes: [amplitude], phases: [0] });
  const doubtOf = (loads: number[]) => {
    const channels = Object.entries({ heave: [1, 1, 1], fx: [0, 0, 0], fz: loads, my: [0, 0, 0] })
      .map(([name, values]) => ({ name, fits: values.map(fit) }) as FittedChannel);
    return fittedRadiation(channels, { forcedMotion, period: 1.25 } as Plan)!.radiation.doubt;
  };
  assert.deepEqual([[-8000, -8005, -8010], [-8000, -8000.5, -8001]].map(doubtOf), [
    "unsteady",
    undefined,
  ]);
});
