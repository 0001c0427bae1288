import assert from "node:assert/strict";
import type { ConvergenceStudy } from "../../simulation/studies/convergence_study.ts";
import { standingWave } from "../../references/standing/standing_wave.ts";
import { Workspace } from "../../tools/workspace.ts";

const wave = { wavelength: 4, height: 0.2 };
const tank = {
  tank: { length: 4, depth: 4 },
  initial: { type: "standing", ...wave },
  gauges: [0],
  duration: { periods: 4 },
  numerics: { preset: "paper", pointsPerWavelength: 32 },
};

Deno.test("converge finds the exact standing wave's harmonic inside its uncertainty", async () => {
  using user = new Workspace();
  user.write("case.json", tank);
  const { stdout } = await user.run("converge case.json --json --out study --jobs 1");
  assert.equal(stdout, user.read("study/convergence.json"));
  const study: ConvergenceStudy = JSON.parse(stdout);
  const first = study.quantities.find(({ quantity }) => quantity === "harmonic 1")!;
  const { period, elevation } = standingWave({ ...wave, depth: 4 });
  const exact = Array.from({ length: 32 }, (_, i) => i / 32)
    .reduce((sum, t) => sum + elevation(0, t * period) * Math.cos(2 * Math.PI * t) / 16, 0);
  assert.equal(first.behaviour, "monotone");
  assert(Math.abs(first.value - exact) <= first.uncertainty);
  assert(Math.abs(first.extrapolated! - exact) < Math.abs(first.value - exact));
  assert.match(user.read("study/convergence.html"), /harmonic 1/);
});

Deno.test("converge refuses what it cannot judge, and exits 3 on a breakdown", async () => {
  using user = new Workspace();
  user.write("case.json", { ...tank, gauges: [] });
  assert.match((await user.run("converge case.json", 2)).stderr, /measures nothing/);
  assert.match((await user.run("converge case.json --refinements 1,2", 2)).stderr, /three or more/);
  user.write("case.json", { ...tank, numerics: { preset: "paper", stepsPerPeriod: 4 } });
  assert.match(
    (await user.run("converge case.json --jobs 1", 3)).stderr,
    /At refinement 1: The run/,
  );
});
