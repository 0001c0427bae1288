import assert from "node:assert/strict";
import { SAMPLE_SUITES } from "../../validation/fixtures/sample_suites.ts";
import { requestRuns } from "../../validation/runner/request_runs.ts";
import { SUITES } from "../../validation/suites/mod.ts";
import { plant } from "./fault.ts";
import { FAULTS } from "./mod.ts";
import { judgeOneCheck } from "./judge_one_check.ts";
import { verdictOn } from "./plant_faults.ts";

Deno.test("each fault still applies to the source", () => {
  for (const fault of FAULTS) {
    const source = Deno.readTextFileSync(new URL(`../../${fault.file}`, import.meta.url));
    assert.notEqual(plant(source, fault), source, fault.name);
  }
  assert.equal(new Set(FAULTS.map(({ name, suite }) => name + suite)).size, FAULTS.length);
});

Deno.test("each suite has a fault that it must catch", () => {
  const bare = SUITES.filter(({ name }) => !FAULTS.some(({ suite }) => suite === name));
  assert.deepEqual(bare.map(({ name }) => name), []);
});

Deno.test("each fault names a check against theory or measurement, if its suite has one", () => {
  for (const { name, suite: suiteName, check, full = false, data } of FAULTS) {
    const suite = SUITES.find((one) => one.name === suiteName)!, options = { full };
    const { checks } = suite.judge(requestRuns(suite, { options }).runs, options);
    const isEvidence = ({ kind }: { kind: string }) => kind === "theory" || kind === "measurement";
    // Without its records, a suite may know only the start of a check's name.
    const named = checks.find((one) => data ? check.startsWith(one.name) : one.name === check);
    assert(named && (isEvidence(named) || !checks.some(isEvidence)), `${name}: "${check}"`);
  }
});

Deno.test("a fault is caught only by a measured failure of a check that otherwise passes", async () => {
  const sound = await judgeOneCheck({ suite: "small", check: "Crest" }, SAMPLE_SUITES);
  const failed = { ...sound, status: "fail" } as const;
  const pairs = [
    { sound, faulty: failed },
    { sound, faulty: sound },
    { sound, faulty: { ...failed, measured: null } },
    { sound: failed, faulty: failed },
  ];
  assert.deepEqual(pairs.map((pair) => verdictOn(pair).caught), [true, false, false, false]);
});
