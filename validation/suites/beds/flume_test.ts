import assert from "node:assert/strict";
import type { Case } from "../../../cases/case.ts";
import { jonswapComponents } from "../../../references/seas/jonswap.ts";
import { linearElevation } from "../../../references/waves/linear_wave.ts";
import { planCase } from "../../../simulation/planning/plan_case.ts";
import type { CaseRun, Suite } from "../../checks/suite.ts";
import { BAR_FLUME, BAR_TABLE, SOLITARY_TABLE } from "../../laboratory/mod.ts";
import type { SuiteResult } from "../../results/results.ts";
import { runSuite } from "../../run_suite.ts";
import { judgeSuite } from "../../runner/judge_suite.ts";
import { planSuite } from "../../runner/plan_suite.ts";
import { solitary } from "../progressive/solitary_wave.ts";
import { jonswapSea } from "../seas/jonswap_sea.ts";
import { recordedWave } from "../seas/recorded_wave.ts";
import { readBarRun } from "./bar_flume.ts";
import { briggsSolitary } from "./briggs_solitary.ts";
import { dingemansBar } from "./dingemans_bar.ts";
import { shoaling } from "./shoaling.ts";

function failed({ checks }: SuiteResult) {
  return checks.filter(({ status }) => status === "fail").map(({ name }) => name);
}

/** Judges made gauges in place of a dear run. */
function judgeMade(suite: Suite, elevation: (time: number, gauge: number, x: number) => number) {
  const planned = planSuite(suite, { options: { full: false } }), [{ key, job }] = planned.runs;
  const { settings, steps, timeStep } = planCase((job as { input: Case }).input);
  const time = Array.from({ length: steps + 1 }, (_, i) => i * timeStep);
  const gauges = settings.gauges.map((x, j) => time.map((t) => elevation(t, j, x)));
  const result = { value: { status: "completed", time, gauges }, seconds: 0 };
  return judgeSuite(planned, { outcomes: new Map([[key, { result }]]), otherSolver: true });
}

/** The measured harmonics, on the records' clock. */
function barElevation(time: number, gauge: number, count = 3) {
  const { amplitudes, phases } = BAR_TABLE.gauges[gauge],
    angle = 2 * Math.PI * time / BAR_FLUME.period;
  return amplitudes.slice(0, count).reduce(
    (sum, a, n) => sum + a * Math.cos((n + 1) * angle - phases[n]),
    0,
  );
}

Deno.test("a shelf 2 cm too deep turns the shoaling suite red", async () => {
  const result = await runSuite(shoaling, {
    fault: (input) => ({
      ...input,
      tank: { ...input.tank, bed: input.tank.bed!.map(([x, h]) => [x, Math.max(h, 0.27)]) },
    }),
  });
  assert.equal(failed(result).length, 2);
});

Deno.test("the solitary wave passes, and fails on second-order differences", async () => {
  assert.equal((await runSuite(solitary)).status, "pass");
  const result = await runSuite(solitary, {
    fault: (input) => ({ ...input, numerics: { preset: "fast", differenceOrder: 2 } }),
  });
  assert.ok(failed(result).includes("Height after 100 depths"));
});

Deno.test("a record made 2 cm from its place turns its suite red", async () => {
  const result = await runSuite(recordedWave, {
    fault: (input) =>
      input.waves?.type === "record" ? { ...input, waves: { ...input.waves, x: 9.02 } } : input,
  });
  assert.equal(failed(result).length, 1);
});

Deno.test("the sea's own components pass, but not 3 % higher or with another peak", () => {
  const statuses = (changes: object) => {
    const waves = jonswapComponents({
      significantHeight: 0.03,
      peakPeriod: 1.2,
      depth: 0.7,
      ...changes,
    });
    return judgeMade(jonswapSea, (t, _, x) => linearElevation(waves, x, t)).checks.map((
      { status },
    ) => status);
  };
  assert.deepEqual(statuses({}), ["pass", "pass"]);
  assert.deepEqual(statuses({ significantHeight: 0.0309 }), ["fail", "fail"]);
  assert.deepEqual(statuses({ gamma: 2.5 }), ["pass", "fail"]);
});

Deno.test("the bar passes its own measured harmonics, but not without the third", () => {
  assert.equal(judgeMade(dingemansBar, (t, j) => barElevation(t, j)).status, "pass");
  const result = judgeMade(dingemansBar, (t, j) => barElevation(t, j, 2));
  assert.deepEqual(failed(result), ["Harmonic 3, worst gauge"]);
});

Deno.test("the bar's time shift puts a late run on the records' clock", () => {
  const time = Array.from({ length: 1401 }, (_, i) => i / 20);
  const gauges = BAR_FLUME.gauges.map((_, j) => time.map((t) => barElevation(t - 0.4, j)));
  const run = { input: { gauges: BAR_FLUME.gauges }, record: { time, gauges } } as CaseRun;
  assert.ok(Math.abs(readBarRun(run).shift + 0.4) < 1e-6);
});

Deno.test("Briggs's own crests pass, but not 12 % higher", () => {
  const judge = (gain: number) =>
    judgeMade(briggsSolitary, (t, j) => {
      const { incident, reflected } = SOLITARY_TABLE.gauges[j] ??
        { incident: null, reflected: { time: 280, height: SOLITARY_TABLE.runUp } };
      return [incident, reflected].reduce(
        (sum, crest) =>
          crest ? sum + gain * crest.height / Math.cosh(2 * (t + 269.4 - crest.time)) ** 2 : sum,
        0,
      );
    });
  assert.equal(judge(1).status, "pass");
  assert.equal(failed(judge(1.12)).length, 14);
});
