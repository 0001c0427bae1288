import assert from "node:assert/strict";
import { type Doubt, doubtWarning } from "../../cases/records/doubtful_harmonics.ts";
import type { SweepRun } from "../../cases/records/measurement.ts";
import { sweepWarnings } from "./sweep_warnings.ts";

function run(label: string, doubts: (Doubt | null)[]) {
  const channels = { fx: { mean: 0, amplitudes: [], phases: [], doubts } };
  const warnings = ["Short zone.", ...doubtWarning(channels, "unsteady")];
  return { label, warnings, harmonics: { from: 0, to: 1, channels } } as unknown as SweepRun;
}

Deno.test("a sweep warns once of its unsteady harmonics, however many runs have them", () => {
  const warnings = sweepWarnings([
    run("a", ["unsteady", null, null, null]),
    run("b", [null, null, null, null]),
    run("c", [null, null, null, "unsteady"]),
  ]);
  assert.equal(warnings.length, 2);
  assert.equal(warnings[0], "Short zone.");
  assert.match(warnings[1], /^In 2 of 3 runs.* not steady: fx \(mean, 3\)\./);
});
