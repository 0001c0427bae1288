import assert from "node:assert/strict";
import { join } from "node:path";
import { parseTable } from "../../analysis/tables/read_table.ts";
import type { Case } from "../../cases/case.ts";
import { simulate } from "../../simulation/running/simulate.ts";
import { Simulation } from "../../simulation/running/simulation.ts";
import { assertNear } from "../../numerics/fixtures/assert_near.ts";
import { Workspace } from "../../tools/workspace.ts";
import { OutputFolder } from "../files/output.ts";
import { readCheckpoint } from "../running/checkpoint.ts";
import { RunDriver } from "../running/run_driver.ts";

const released: Case = {
  tank: { length: 2, depth: 0.4 },
  bodies: [{
    type: "rectangle",
    x: 1,
    length: 0.3,
    draft: 0.1,
    motion: { sway: "free", heave: "free" },
    offset: { heave: 0.01 },
    dampers: { heave: 50 },
    moorings: [{ fairlead: [1, -0.1], anchor: [1, -0.4], stiffness: 500 }],
  }],
  zones: { wavelengths: 0 },
  duration: { seconds: 0.5 },
  numerics: { preset: "fast" },
};

Deno.test("a released body's files hold its record, and are the same after a resume", async () => {
  using user = new Workspace();
  const simulation = new Simulation(released),
    folder = new OutputFolder(join(user.folder, "run"), []);
  const options = { signal: AbortSignal.abort(), checkpointSeconds: 0 };
  assert(!await new RunDriver(simulation, { folder }).advance(options));
  assert(readCheckpoint(folder.path, simulation.plan.settings)!.state.tank.step > 0);
  user.write("case.json", released);
  const { stderr } = await user.run("simulate case.json --out run --resume");
  assert.match(stderr, /floats as drawn. Natural periods: sway none, heave 0.8\d* s.*\nResuming/);

  const record = simulate(released), { position, velocity, power, tensions } = record.motions![0]!;
  const column = (file: string, k: number) =>
    parseTable(user.read(`run/${file}`)).columns[k].values;
  assert.match(user.read("run/motions.csv"), /^time,sway,heave,roll\n0,0,0.01,0\n/);
  assert.deepEqual(column("motions.csv", 1), position.heave);
  assert.deepEqual([column("power.csv", 0), column("tensions.csv", 0)], [power, tensions[0]]);
  assertNear(power, { to: velocity.heave.map((w) => 50 * w * w), within: 1e-12 });
  assertNear(tensions[0], { to: position.heave.map((z) => 500 * Math.max(0, z)), within: 1e-6 });
  const { movingBodies, floating } = JSON.parse(user.read("run/summary.json"));
  assert.deepEqual([movingBodies, floating], [record.movingBodies, record.floating]);
  assertNear(movingBodies[0].greatestTensions, { to: [5], within: 1e-9 });
  assert.match(user.read("run/report.html"), /class="mooring"/);
});

Deno.test("a controller's force acts as the damper that it imitates", () => {
  const { dampers: _, ...undamped } = released.bodies![0];
  const controlled = simulate({ ...released, bodies: [undamped] }, {
    forces: [({ velocity }) => ({ heave: -50 * velocity.heave })],
  });
  const [own, damped] = [controlled, simulate(released)].map(({ motions }) =>
    motions![0]!.position
  );
  assertNear(own.heave, { to: damped.heave, within: 1e-12 });
});

Deno.test("a sweep of a drive's period gives the added mass and damping of linear theory", async () => {
  using user = new Workspace();
  const heave = { amplitude: 0.002, period: 2, ramp: 1 };
  const input: Case = {
    tank: { length: 7, depth: 0.509 },
    zones: { wavelengths: 2 },
    bodies: [{ type: "rectangle", x: 3.5, length: 0.3, draft: 0.1, motion: { heave } }],
    duration: { periods: 6 },
    numerics: { preset: "fast" },
  };
  user.write("case.json", input);
  await user.run("sweep case.json --periods 0.9,1 --amplitudes 0.001 --jobs 1 --out sweep");
  const { columns } = parseTable(user.read("sweep/transfer.csv"));
  const column = (key: string) => columns.find(({ name }) => name === key)!.values;
  // Another code's boundary elements, within the 1 % that the suites ask.
  assertNear(column("added_mass_heave"), { to: [33.4493, 32.4258], within: 0.32 });
  assertNear(column("damping_heave"), { to: [110.108, 129.374], within: 1.1 });
  assertNear(column("heave_amplitude1"), { to: [0.001, 0.001], within: 1e-6 });
  assert.match(user.read("sweep/sweep.html"), /Added mass in heave[^]*linear theory/);
});

Deno.test("a run that ends before a solitary wave has passed is told how long it needs", async () => {
  using user = new Workspace();
  const warned = async (seconds: number) => {
    user.write("case.json", {
      tank: { length: 8, depth: 0.4 },
      waves: { type: "solitary", height: 0.06 },
      zones: { absorption: 0 },
      gauges: [3],
      duration: { seconds },
      numerics: { preset: "fast" },
    });
    return (await user.run("simulate case.json --out run")).stderr;
  };
  assert.match(await warned(4), /has passed gauge 1 .* Run for at least 5.1\d s/);
  assert.doesNotMatch(await warned(5.2), /passed/);
});
