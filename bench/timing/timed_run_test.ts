import assert from "node:assert/strict";
import { simulate } from "../../simulation/running/simulate.ts";
import { standingCase, surfaceError } from "../../validation/baseline/standing_case.ts";
import { BrokenRunError, secondsByRoutine, secondsPerPeriod, timeRun } from "./timed_run.ts";

Deno.test("a measured process does the work of simulate, and its routines add up to no more", async () => {
  const input = standingCase({ periods: 3, numerics: { preset: "fast" } });
  const run = await timeRun(input, { profile: true }), record = simulate(input);
  assert.deepEqual(run.surface, record.surface);
  assert.equal(run.marks.at(-1)!.cost!.multiplyAdds, record.cost!.multiplyAdds);
  assert.ok(Math.abs(run.periods - 3) < 1e-9 && run.marks.at(-1)!.allocatedBytes > 0);
  const routines = Object.values(secondsByRoutine(run)).reduce((sum, seconds) => sum + seconds);
  assert.ok(routines > 0 && routines <= secondsPerPeriod(run));
  const raised = { ...run.surface, eta: run.surface.eta.map((eta) => eta + 0.64) };
  assert.ok(Math.abs(surfaceError(raised) - 0.1) < 1e-4);
});

Deno.test("the memory that is weighed includes the kernel's factors", async () => {
  const input = standingCase({ wavelengths: 32, periods: 0.03, numerics: { preset: "paper" } });
  const { loaded, marks } = await timeRun(input, { weigh: true }), last = marks.at(-1)!;
  // At least twenty numbers for each unknown; the JavaScript side holds fewer.
  assert.ok(last.heldBytes! - loaded.heldBytes! > 160 * last.cost!.unknowns);
});

Deno.test("a breakdown and a refused case come back with their reasons", async () => {
  const size = { wavelengths: 1, periods: 50 };
  const unstable = standingCase({ ...size, numerics: { preset: "paper", stepsPerPeriod: 5 } });
  await assert.rejects(timeRun(unstable), BrokenRunError);
  await assert.rejects(timeRun({ ...unstable, gauges: [-1] }), /gauges/);
});
