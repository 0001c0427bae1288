import assert from "node:assert/strict";
import { join } from "node:path";
import type { Case } from "../../cases/case.ts";
import { simulate } from "../../simulation/running/simulate.ts";
import { temporaryFolder } from "../../reports/fixtures/temporary_folder.ts";
import { runSuite } from "../../validation/run_suite.ts";
import { baselineSuite } from "../../validation/suites/baseline.ts";
import {
  allowanceOf,
  BASELINE_RUNS,
  measureQuantity,
  readBaseline,
} from "../../validation/baseline/baseline.ts";
import { compareBaselines, measureBaseline } from "./baseline_benchmark.ts";

const accepted = measureBaseline(BASELINE_RUNS);
const FAST = BASELINE_RUNS.filter(({ name }) => name === "fast");

function changed(run: string, quantity: string, factor: number) {
  const today = structuredClone(accepted);
  today.runs[run].values[quantity] *= factor;
  const { regressions, improvements } = compareBaselines(BASELINE_RUNS, { accepted, today });
  return [regressions.length, improvements.length];
}

Deno.test("more work or error is a regression, less an improvement, and loads may go neither way", () => {
  assert.deepEqual(changed("fast", "multiply-adds", 1.005), [0, 0]);
  assert.deepEqual(changed("fast", "multiply-adds", 1.02), [1, 0]);
  assert.deepEqual(changed("fast", "evaluations", 1.002), [1, 0]);
  assert.deepEqual(changed("GMRES", "iterations", 1.05), [1, 0]);
  assert.deepEqual(changed("accurate", "L2 error", 1.1), [1, 0]);
  assert.deepEqual(changed("accurate", "L2 error", 0.5), [0, 1]);
  assert.deepEqual(changed("barge", "r.m.s. fz", 0.99), [1, 0]);
  assert.deepEqual(changed("zones", "L2 error", NaN), [1, 0]);
});

Deno.test("other round-off uses under a tenth of each tolerance", () => {
  for (const { name, input, quantities } of BASELINE_RUNS) {
    // Other last digits in the gravity change every rounding, and nothing else.
    const record = simulate({ ...input, physics: { gravity: 9.81 * (1 + 1e-14) } });
    for (const quantity of quantities) {
      const expected = accepted.runs[name].values[quantity.name];
      const room = allowanceOf(quantity, expected).high - expected;
      const miss = Math.abs(measureQuantity(quantity, record) - expected);
      assert.ok(miss <= room / 10, `${name}: ${quantity.name} moved by ${miss} of ${room}`);
    }
  }
});

Deno.test("a NaN or a count of zero is an error, and no improvement", () => {
  for (const value of [NaN, 0, Infinity]) {
    const quantities = [{ ...FAST[0].quantities[0], of: () => value }];
    assert.throws(() => measureBaseline([{ ...FAST[0], quantities }]), /must be above zero/);
  }
});

Deno.test("a baseline that is missing, damaged, newer or of other runs is refused", () => {
  using folder = temporaryFolder();
  const path = join(folder.path, "baseline.json");
  assert.throws(() => readBaseline(path, FAST), /is missing.*--accept/);
  const read = (content: unknown, runs = FAST) => {
    Deno.writeTextFileSync(path, JSON.stringify(content));
    return readBaseline(path, runs);
  };
  const formatOne = { format: 1, runs: { old: { case: "0", values: { evaluations: 3 } } } };
  assert.deepEqual(read(formatOne, []), formatOne);
  assert.throws(() => read({ ...accepted, format: 2 }), /newer Clapotis/);
  assert.throws(() => read({ format: 1, runs: {} }), /does not cover today's "fast"/);
  const { fast } = accepted.runs;
  const withValues = (values: object) => ({ format: 1, runs: { fast: { ...fast, values } } });
  assert.throws(() => read(withValues({})), /does not cover/);
  assert.throws(() => read(withValues({ ...fast.values, unknowns: NaN })), /values.unknowns/);
  const longer = { ...FAST[0], input: { ...FAST[0].input, duration: { periods: 9 } } };
  assert.throws(() => read(accepted, [longer]), /does not cover/);
});

Deno.test("the suite fails exactly where a planted fault costs work or accuracy", async () => {
  using folder = temporaryFolder();
  const path = join(folder.path, "baseline.json");
  const fault = (input: Case): Case =>
    input.numerics?.preset === "default"
      ? { ...input, numerics: { differenceOrder: 4, stepsPerPeriod: 28 } }
      : input;
  Deno.writeTextFileSync(path, JSON.stringify(accepted));
  const failed = (await runSuite(baselineSuite(path), { fault })).checks
    .filter(({ status }) => status !== "pass").map(({ name }) => name);
  assert.ok(failed.every((name) => name.startsWith("default")), `${failed}`);
  assert.ok(failed.includes("default: evaluations") && failed.includes("default: L2 error"));
});

Deno.test("the suite fails without a baseline", async () => {
  using folder = temporaryFolder();
  const fault = () => FAST[0].input; // One short run serves all.
  const { status, checks } = await runSuite(baselineSuite(join(folder.path, "none")), { fault });
  assert.equal(status, "fail");
  assert.ok(checks.every(({ status, message }) => status === "fail" && /missing/.test(message!)));
});
