import assert from "node:assert/strict";
import { atMost, defineSuite, notRun } from "../../validation/checks/suite.ts";
import { runValidation } from "../../validation/validate.ts";
import { renderJobSummary } from "./job_summary.ts";
import { terminalSummary } from "./terminal_summary.ts";

Deno.test("a mended known miss fails until its record goes, misses are counted by class, and a shared cause is told once", async () => {
  const basis = { limit: 1, reason: "", kind: "theory" } as const;
  const knownMiss = { recorded: 3, class: "physics", cause: "Friction." } as const;
  const checks = [0.5, 2.5, 3].map((value) =>
    atMost({ ...basis, name: `At ${value}`, measure: () => value, knownMiss })
  );
  const words = { name: "made", title: "Made", purpose: "", source: "" };
  const suite = defineSuite({ ...words, runs: () => {}, judge: () => ({ checks }) });
  const results = await runValidation({ catalogue: [suite], jobs: 0 });
  assert.match(terminalSummary(results), /Failures:\n {2}made: At 0.5\n.*now met/);
  assert.match(terminalSummary(results), /Friction\.[^]*The same\./);
  for (const text of [terminalSummary(results), renderJobSummary(results)]) {
    assert.match(text, /in doubt: 0; named physics is missing: 2; numerical: 0; unknown: 0/);
  }
});

Deno.test("a check that did not run tells why, and not the cause of its known miss", async () => {
  const absent = notRun({ name: "Flume", reason: "No record.", kind: "measurement" });
  const checks = [{ ...absent, knownMiss: { recorded: 3, cause: "Friction." } }];
  const words = { name: "made", title: "Made", purpose: "", source: "" };
  const suite = defineSuite({ ...words, runs: () => {}, judge: () => ({ checks }) });
  const results = await runValidation({ catalogue: [suite], jobs: 0 });
  for (const text of [terminalSummary(results), renderJobSummary(results)]) {
    assert.match(text, /No record/);
    assert.doesNotMatch(text, /Friction/);
  }
});
