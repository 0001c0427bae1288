import assert from "node:assert/strict";
import { linearSolver } from "../../examples/linear_solver.ts";
import { SAMPLE_SUITES } from "../fixtures/sample_suites.ts";
import { judgeSuite } from "../runner/judge_suite.ts";
import { planSuite } from "../runner/plan_suite.ts";
import { runSuite } from "../run_suite.ts";
import { beachSynolakis } from "../suites/beaches/beach_synolakis.ts";
import { askSolver } from "./other_solver.ts";
import type { Solution, Solver } from "./solver.ts";
import { runValidation } from "../validate.ts";

const [small] = SAMPLE_SUITES;
const statuses = ({ checks }: { checks: { name: string; status: string }[] }) =>
  Object.fromEntries(checks.map(({ name, status }) => [name, status]));
const altered = (alter: (solution: Required<Solution>) => Solution): Solver => ({
  name: "Altered",
  solve: async (problem) => alter(await linearSolver.solve(problem) as Required<Solution>),
});

Deno.test("a linear solver passes small waves and fails steep ones, with ours beside it", async () => {
  const results = await runValidation({ catalogue: SAMPLE_SUITES, solver: linearSolver, jobs: 0 });
  assert.deepEqual(results.suites.map(({ status }) => status), ["pass", "fail", "not-applicable"]);
  assert.deepEqual(statuses(results.suites[0]), {
    Surface: "pass",
    Snapshot: "pass",
    Crest: "pass",
    Volume: "not-run",
    Steps: "not-applicable",
    Coarse: "not-applicable",
  });
  const [surface] = results.suites[1].checks;
  assert.deepEqual([surface.status, surface.clapotis?.status], ["fail", "pass"]);
  assert.deepEqual([results.verdict, results.solver], ["fail", "Linear modes"]);
});

Deno.test("what a solver leaves out is not run, check by check and suite by suite", async () => {
  const solver = altered(({ surface }) => ({ surface }));
  const result = await runSuite(small, { solver });
  const { Surface, Snapshot, Crest } = statuses(result);
  assert.deepEqual([result.status, Surface, Snapshot, Crest], [
    "pass",
    "pass",
    "not-run",
    "not-run",
  ]);
  assert.match(result.omissions.join(), /Figure 1: .* has no time/);

  const some: Solver = {
    name: "Some",
    solve: (problem) => problem.id.startsWith("small/") ? linearSolver.solve(problem) : undefined,
  };
  const { verdict, suites } = await runValidation({
    catalogue: SAMPLE_SUITES,
    solver: some,
    jobs: 0,
  });
  assert.deepEqual([verdict, suites[1].status], ["pass", "not-run"]);
  const none = { name: "None", solve: () => undefined };
  await assert.rejects(
    runSuite(small, { solver: none }),
    /None has a result for none .* small\/h-1-x/,
  );
});

Deno.test("a beach's run-up is judged from a solver's shoreline, and not run without one", async () => {
  const planned = planSuite(beachSynolakis, { options: { full: false } });
  const judged = async (solve: Solver["solve"]) => {
    const outcomes = await askSolver({ name: "Bare", solve }, { planned: [planned] });
    return judgeSuite(planned, { outcomes, otherSolver: true }).checks[0];
  };
  assert.match((await judged(() => ({ volumeDrift: 0 }))).message!, /has no beach/);
  const { status, measured } = await judged(({ finalTime, case: { tank } }) => (
    { time: [0, 1, finalTime], shoreline: { x: [0, 0, 0], z: [0, tank.depth / 2, 0] } }
  ));
  assert.deepEqual([status, measured], ["fail", 0.5]);
});

Deno.test("a short, misshapen or non-finite solution fails with its cause", async () => {
  const faults: [Parameters<typeof altered>[0], RegExp][] = [
    [
      ({ time, gauges }) => ({ time: time.slice(0, 9), gauges: [gauges[0].slice(0, 9)] }),
      /ends at/,
    ],
    [
      ({ time, gauges }) => ({ time, gauges: [...gauges, ...gauges] }),
      /2 gauges, but the case has 1/,
    ],
    [({ time }) => ({ time, gauges: [time.map(() => NaN)] }), /Value 1 of gauge 1 is NaN/],
    [({ surface }) => ({ surface: { ...surface, time: 0 } }), /surface's time ends at 0/],
    [
      ({ surface }) => ({ surface: { ...surface, x: [0, 0.1], eta: [0, 0] } }),
      /covers x = 0 to 0.1/,
    ],
    [() => assert.fail("diverged"), /diverged/],
  ];
  for (const [alter, message] of faults) {
    const { status, problems } = await runSuite(small, { solver: altered(alter) });
    assert.equal(status, "fail");
    assert.match(problems.join(), message);
  }
});
