import assert from "node:assert/strict";
import { doubtWarning } from "../../cases/records/doubtful_harmonics.ts";
import type { SweepRun } from "../../cases/records/measurement.ts";
import { sweepWarnings } from "./sweep_warnings.ts";

function run(label: string, share: number) {
  const doubts = doubtWarning([{ doubt: "unsteady", share, words: `by ${share}` }], "unsteady");
  return { label, warnings: ["Short zone.", ...doubts] } as SweepRun;
}

Deno.test("a sweep warns once of its unsteady harmonics, however many runs have them", () => {
  const warnings = sweepWarnings([run("a", 0.05), run("b", 0.001), run("c", 0.02)]);
  assert.equal(warnings.length, 2);
  assert.equal(warnings[0], "Short zone.");
  assert.match(warnings[1], /^In 2 of 3 runs.* a: Not yet steady: by 0\.05\./);
});
