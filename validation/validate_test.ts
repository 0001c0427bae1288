import assert from "node:assert/strict";
import { fitHarmonics } from "../analysis/signals/harmonics.ts";
import { orderRuns } from "./runner/execute_runs.ts";
import { SAMPLE_SUITES, sloshingCase } from "./fixtures/sample_suites.ts";
import { type PlannedRun, planSuite } from "./runner/plan_suite.ts";
import { runSuite } from "./run_suite.ts";
import { selectByName } from "./runner/select_by_name.ts";
import {
  atMost,
  type CaseRun,
  defineSuite,
  type Findings,
  notRun,
  type Suite,
} from "./checks/suite.ts";
import { SUITES } from "./suites/mod.ts";
import { runValidation } from "./validate.ts";
import { judgeSuite } from "./runner/judge_suite.ts";
import { requestRuns } from "./runner/request_runs.ts";
import { engineeringCases } from "./suites/breaking/engineering_cases.ts";

const words = { name: "made", title: "Made", purpose: "", source: "" };
const check = (measure: () => number, name = "c") =>
  atMost({ name, measure, limit: 1, reason: "", kind: "theory" });
const fine = [check(() => 0)];
const finding = (judge: () => Findings): Suite => ({ ...words, runs: () => null, judge });
const refuse = (): never => {
  throw new Error("refused");
};

Deno.test("every way of proving nothing is a failure, and stops no other suite", async () => {
  const axes = { title: "T", x: { label: "" }, y: { label: "" } };
  const window = () => fitHarmonics({ time: [0, 1], values: [0, 0] }, { period: 1, from: 5 }).mean;
  const work = { settings: 0, seconds: 0, run: () => 0 };
  const faults: [Suite, RegExp][] = [
    [finding(() => ({ checks: [check(() => NaN)] })), /is NaN/],
    [finding(() => ({ checks: [check(window)] })), /window|samples/],
    [finding(() => ({ checks: [] })), /no checks/],
    [finding(() => ({ checks: [...fine, ...fine] })), /Two checks are named/],
    [finding(refuse), /suite threw: refused/],
    [{ ...finding(() => ({ checks: fine })), runs: refuse }, /suite threw: refused/],
    [finding(() => ({ checks: fine, figures: [refuse] })), /Figure 1: refused/],
    [
      finding(() => ({ checks: fine, figures: [() => ({ kind: "plot", ...axes, series: [] })] })),
      /nothing to show/,
    ],
    [
      finding(() => ({ checks: fine, values: [{ name: "v", measure: () => NaN }] })),
      /v: It is NaN/,
    ],
    ...([
      [({ compute }) => compute("a", { ...work, run: refuse }), /failed: refused/],
      [({ compute }) => [compute("a", work), compute("a", work)], /Two runs are labelled/],
      [({ simulate }) => simulate("a", sloshingCase(-1)), /height/],
    ] as [Suite["runs"], RegExp][]).map((
      [runs, message],
    ): [Suite, RegExp] => [{ ...finding(() => ({ checks: fine })), runs }, message]),
  ];
  const catalogue = [...faults.map(([suite]) => suite), finding(() => ({ checks: fine }))]
    .map((suite, i) => ({ ...suite, name: `made-${i}` }));
  const { verdict, suites } = await runValidation({ catalogue, jobs: 0 });
  faults.forEach(([, message], i) => {
    assert.equal(suites[i].status, "fail", `${message}`);
    assert.match([...suites[i].problems, suites[i].checks[0]?.message].join(), message);
  });
  assert.deepEqual([verdict, suites.at(-1)!.status], ["fail", "pass"]);
});

Deno.test("a validation in which nothing was judged fails", async () => {
  const suite = finding(() => ({ checks: [notRun({ name: "n", reason: "r", kind: "theory" })] }));
  const { verdict, suites } = await runValidation({ catalogue: [suite] });
  assert.deepEqual([verdict, suites[0].status], ["fail", "not-run"]);
});

Deno.test("a breakdown may be judged, but its record cannot pass for a whole run", async () => {
  const unstable = { ...sloshingCase(0.1), duration: { periods: 50 }, snapshots: [] };
  const { checks, runs } = await runSuite(defineSuite({
    ...words,
    runs: ({ simulate }) =>
      simulate("wild", { ...unstable, numerics: { preset: "paper", stepsPerPeriod: 3 } }),
    judge: (run: CaseRun) => ({
      checks: [
        check(() => run.attempt.status === "breakdown" ? 0 : 2, "breaks"),
        check(() => run.record.gauges[0][0], "whole"),
      ],
    }),
  }));
  assert.deepEqual([...checks, ...runs].map(({ status }) => status), ["pass", "fail", "breakdown"]);
  assert.match(checks[1].message!, /"wild" broke down\. The run stopped at/);
});

Deno.test("a wrong gravity, planted in every case, turns a suite red", async () => {
  assert.equal((await runSuite(SAMPLE_SUITES[1])).status, "pass");
  const faulty = await runSuite(SAMPLE_SUITES[1], {
    fault: (input) => ({ ...input, physics: { gravity: 9.6 } }),
  });
  assert.equal(faulty.checks[0].status, "fail");
});

Deno.test("a case that two suites ask for runs once, and each keeps its settings and work", async () => {
  const keys: string[] = [];
  const onOutcome = (key: string) => keys.push(key);
  const { suites } = await runValidation({ catalogue: SAMPLE_SUITES, jobs: 0, onOutcome });
  assert.equal(keys.length, suites.flatMap(({ runs }) => runs).length - 1);
  assert.deepEqual(suites[0].runs[1], suites[1].runs[1]);
  assert.equal(suites[0].runs[0].work!.steps, 30);
  assert.match(JSON.stringify(suites[0].runs[0].settings), /"gravity":9\.81/);
});

Deno.test("runs go suite by suite, longest first, behind those that decide the end", () => {
  const suite = (...costs: number[]) => ({
    runs: costs.map((cost) => ({ key: `${cost}`, expectedSeconds: cost }) as PlannedRun),
  });
  const order = orderRuns([suite(2, 5), suite(1, 50, 3), suite(4, 40)], 2);
  assert.deepEqual(order.map((run) => run.expectedSeconds), [50, 40, 3, 1, 4, 5, 2]);
});

Deno.test("a whole name picks one suite, a part several, and no match is an error", () => {
  const suites = ["bar", "barge", "barge-ntnu"].map((name) => ({ ...finding(refuse), name }));
  const pick = (...filters: string[]) =>
    selectByName(suites, { filters, noun: "suite" }).map(({ name }) => name);
  assert.deepEqual([pick("BAR"), pick("arge", "barge")], [["bar"], ["barge", "barge-ntnu"]]);
  assert.throws(() => pick("bar", "cylinder"), /No suite matches "cylinder".*bar, barge/);
});

Deno.test("each listed suite has its own plain name, and asks for valid cases", () => {
  const names = SUITES.map(({ name }) => name);
  assert.deepEqual([...new Set(names)].filter((name) => /^[a-z0-9-]+$/.test(name)), names);
  for (
    const { suite, runs, error } of SUITES.map((suite) =>
      planSuite(suite, { options: { full: false } })
    )
  ) {
    assert.equal(error, undefined, suite.name);
    const invalid = runs.filter(({ kind, plan }) => kind === "case" && plan === undefined);
    assert.deepEqual(invalid.map(({ label }) => label), [], suite.name);
  }
});

Deno.test("each of our known misses has its class", () => {
  const options = { full: true };
  const unclassed = SUITES.flatMap((suite) =>
    suite.judge(requestRuns(suite, { options }).runs, options).checks
      .filter(({ knownMiss }) => knownMiss && !knownMiss.class).map(({ name }) => name)
  );
  assert.deepEqual(unclassed, []);
});

Deno.test("engineering-cases fails if its jobs stop, even for a physical reason", () => {
  const planned = planSuite(engineeringCases, { options: { full: false } });
  const value = { status: "breakdown", breakdown: { cause: "dry-corner" }, breaking: {}, cost: {} };
  const outcomes = new Map(planned.runs.map(({ key }) => [key, { result: { value, seconds: 0 } }]));
  const { checks } = judgeSuite(planned, { outcomes });
  assert.deepEqual(checks.map(({ status }) => status), ["pass", "fail"]);
});

Deno.test("the example of the manual passes, and its test too", async () => {
  const manual = Deno.readTextFileSync(new URL("../docs/adding-a-suite.md", import.meta.url));
  const [suite, test] = [...manual.matchAll(/```ts\n([^]*?)```/g)].map(([, code]) => code);
  const source = `${suite}\n${test.replace(/import .*sloshing.*/, "")}`
    .replace(/from "(\.[^"]+)"/g, (_, path) => `from "${import.meta.resolve(`./suites/${path}`)}"`)
    .replace("Deno.test(", "await ((_: string, run: () => Promise<void>) => run())(");
  await import(`data:application/typescript,${encodeURIComponent(source)}`);
});
