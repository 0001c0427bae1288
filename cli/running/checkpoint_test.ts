import assert from "node:assert/strict";
import { join } from "node:path";
import type { Case } from "../../cases/case.ts";
import { planCase } from "../../simulation/planning/plan_case.ts";
import { startFilm } from "../../simulation/running/film.ts";
import { simulate } from "../../simulation/running/simulate.ts";
import { Simulation } from "../../simulation/running/simulation.ts";
import { Workspace } from "../../tools/workspace.ts";
import { formatCheckpoint, readCheckpoint, readEndedRun, resumedCase } from "./checkpoint.ts";

const input: Case = {
  tank: { length: 8, depth: 1 },
  waves: { type: "jonswap", significantHeight: 0.03, peakPeriod: 1, ramp: 0 },
  zones: { generation: 1.5, absorption: 1.5 },
  initial: { type: "standing", wavelength: 4, height: 0.1 },
  bodies: [
    { type: "circle", x: 3, z: -0.4, diameter: 0.3 },
    { type: "rectangle", x: 5, length: 0.8, draft: 0.3 },
  ],
  probes: [{ x: 2, z: -0.1 }],
  duration: { seconds: 0.6 },
  numerics: { preset: "fast", pointsPerWavelength: 16, bodyCells: 6 },
};

Deno.test("a checkpoint with bodies goes on bit for bit, and refuses what it should", () => {
  using user = new Workspace();
  const [first, second] = [new Simulation(input), new Simulation(input)];
  const { settings, steps } = first.plan;
  while (first.step < steps / 2) first.advance();
  const run = { state: first.save(), tables: {}, film: startFilm(first) };
  const text = formatCheckpoint(run, settings);
  user.write("checkpoint.json", text);
  second.restore(readCheckpoint(user.folder, { ...settings, name: "Renamed" })!.state);
  while (!first.finished) {
    first.advance();
    second.advance();
    assert.deepEqual(second.read(), first.read());
  }

  const refusals: [string, RegExp][] = [
    [text.slice(0, 500), /damaged/],
    [text.replace('"tables":{}', '"tables":[]'), /damaged/],
    [text.replace('"format":3', '"format":4'), /format 4.* Upgrade/],
  ];
  for (const [content, pattern] of refusals) {
    user.write("checkpoint.json", content);
    assert.throws(() => readCheckpoint(user.folder, settings), pattern);
  }
});

Deno.test("a checkpoint of format 1 from another release goes on with that release's choices", () => {
  const folder = join(import.meta.dirname!, "..", "fixtures", "checkpoint_format_1");
  const sloshing: Case = {
    tank: { length: 2, depth: 1 },
    initial: { type: "standing", wavelength: 4, height: 0.1 },
    duration: { periods: 1 },
  };
  // The fixture's release chose 20 points and 16 steps, and stopped after 5 of them.
  const { input, warnings } = resumedCase(folder, sloshing);
  const simulation = new Simulation(input), { settings } = simulation.plan;
  assert.match(warnings[0], /began with Clapotis 0\.0\.1/);
  const { state } = readCheckpoint(folder, settings)!;
  assert.throws(() => new Simulation(sloshing).restore(state), /11 markers .* has 21/);
  simulation.restore(state);
  assert.equal(simulation.step, 5);
  while (!simulation.finished) simulation.advance();
  assert.ok(Math.abs(simulation.surface().eta[0] - simulate(input).surface.eta[0]) < 1e-6);
});

const OVER_A_BED: Case = {
  tank: { length: 1, depth: 0.5, bed: [[0.3, 0.5], [0.8, 0.3]] },
  initial: { type: "standing", wavelength: 2, height: 0.02 },
  duration: { periods: 1 },
};

Deno.test("a run that release 0.1.0 began over a bed goes on with cut cells", () => {
  const folder = join(import.meta.dirname!, "..", "fixtures", "checkpoint_over_a_bed");
  const simulation = new Simulation(
    resumedCase(folder, OVER_A_BED).input,
  );
  simulation.restore(readCheckpoint(folder, simulation.plan.settings)!.state);
  while (!simulation.finished) simulation.advance();
  // What that release gave at the end.
  assert.ok(Math.abs(simulation.surface().eta[0] - 0.009206354909115368) < 1e-12);
});

Deno.test("a run of format 1 is refused for a case that has since gained a key", () => {
  const folder = join(import.meta.dirname!, "..", "fixtures", "checkpoint_over_a_bed");
  const changes: [Partial<Case>, string][] = [
    [{ physics: { breaking: "stop" } }, "physics"],
    [{ physics: { viscosity: 1e-6 } }, "physics"],
    [{ numerics: { bedMethod: "mapped" } }, "numerics"],
    [{ numerics: { mostStepParts: 3 } }, "numerics"],
    [{ numerics: { filterPotential: "moved" } }, "numerics"],
  ];
  for (const [change, part] of changes) {
    const given = { ...OVER_A_BED, ...change };
    const { settings } = planCase(resumedCase(folder, given).input);
    assert.throws(
      () => readCheckpoint(folder, settings, given),
      new RegExp(`changed.* in ${part}`),
    );
  }
});

Deno.test("a summary of format 1 is still read", () => {
  using user = new Workspace();
  const still = { tank: { length: 1, depth: 1 }, duration: { seconds: 1 } };
  user.write("summary.json", { format: 1, status: "completed", time: 1, case: still });
  assert.equal(readEndedRun(user.folder, still)?.status, "completed");
  assert.throws(() => readEndedRun(user.folder, { ...still, gauges: [0] }), /changed.* in gauges/);
});
