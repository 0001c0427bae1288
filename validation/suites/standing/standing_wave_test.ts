import assert from "node:assert/strict";
import type { Case } from "../../../cases/case.ts";
import { linearSolver } from "../../../examples/linear_solver.ts";
import type { SuiteResult } from "../../results/results.ts";
import { runSuite } from "../../run_suite.ts";
import { smallStandingWave } from "./small_standing_wave.ts";
import { standingWaveSuite } from "./standing_wave.ts";

/** Cuts the runs of 100 periods to 2, so that a fault must show early. */
function shortened(input: Case): Case {
  if (!("periods" in input.duration) || input.duration.periods < 100) return input;
  return { ...input, duration: { periods: 2 }, snapshots: input.snapshots?.filter((t) => t < 10) };
}

function failures({ checks, problems }: SuiteResult): string[] {
  assert.deepEqual(problems, []);
  return checks.filter(({ status }) => status === "fail").map(({ name }) => name);
}

Deno.test("the shortened standing-wave suite passes without a fault", async () => {
  assert.equal((await runSuite(standingWaveSuite, { fault: shortened })).status, "pass");
});

Deno.test("a gravity of 9.80665 for 9.81 turns the standing-wave suite red", async () => {
  const result = await runSuite(standingWaveSuite, {
    fault: (input) => ({ ...shortened(input), physics: { gravity: 9.80665 } }),
  });
  assert.equal(result.status, "fail");
  assert.ok(failures(result).includes("Error at T/4, default preset"));
  assert.ok(failures(result).includes("Error at T/4, paper preset (90 points, CFL 2)"));
});

Deno.test("a second-order difference turns the standing-wave suite red", async () => {
  const result = await runSuite(standingWaveSuite, {
    fault: (input) => ({
      ...shortened(input),
      numerics: { ...input.numerics, differenceOrder: 2 },
    }),
  });
  assert.equal(result.status, "fail");
  assert.ok(failures(result).includes("Error at 1 T, paper preset (90 points, CFL 2)"));
  const order = result.checks.find(({ name }) => name === "Order in space")!;
  assert.equal(order.status, "fail");
  assert.ok(Math.abs(order.measured! - 2) < 0.3, `order ${order.measured}`);
});

Deno.test("the small wave passes, and fails with gravity 0.5 % out", async () => {
  assert.equal((await runSuite(smallStandingWave)).status, "pass");
  const fault = (input: Case) => ({ ...input, physics: { gravity: 9.76 } });
  assert.equal(failures(await runSuite(smallStandingWave, { fault })).length, 2);
});

Deno.test("linear theory passes the small wave and fails the steep one", async () => {
  assert.equal((await runSuite(smallStandingWave, { solver: linearSolver })).status, "pass");
  const steep = await runSuite(standingWaveSuite, { solver: linearSolver });
  assert.ok(failures(steep).includes("Error at 100 T, default preset"));
});
