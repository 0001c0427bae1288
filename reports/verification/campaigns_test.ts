import assert from "node:assert/strict";
import { assertNear } from "../../numerics/fixtures/assert_near.ts";
import { defineSuite, type Findings, notRun, within } from "../../validation/checks/suite.ts";
import { runValidation } from "../../validation/validate.ts";
import { agreementOf, campaignsOf } from "./campaigns.ts";
import { byFamily } from "./families.ts";
import { renderVerificationPage } from "./verification_page.ts";

const made = (name: string, findings: Findings) =>
  defineSuite({ name, title: name, purpose: "", source: "", runs() {}, judge: () => findings });
const basis = { reason: "No file.", kind: "measurement", relative: 0.5 } as const;
const check = (computed: number, expected: number) =>
  within({ ...basis, name: `${expected}`, measure: () => computed, expected });

const results = await runValidation({
  jobs: 0,
  catalogue: [
    made("by-checks", { checks: [check(1.2, 1), check(3.6, 3)] }),
    made("by-pairs", {
      checks: [check(1, 1)],
      pairs: () => [
        { quantity: "force", computed: 900, measured: 1000 },
        { quantity: "height", computed: 0.009, measured: 0.01 },
      ],
    }),
    made("absent", { checks: [notRun({ ...basis, name: "Absent" })] }),
    made("taylor-wave", { checks: [{ ...check(1, 1), kind: "theory" }] }),
  ],
});

Deno.test("campaigns come from pairs or from checks, and are scaled by quantity", () => {
  const campaigns = campaignsOf(results);
  assert.deepEqual(campaigns.map(({ suite }) => suite.name), ["by-checks", "by-pairs", "absent"]);
  const scores = campaigns.slice(0, 2).map(({ pairs }) => agreementOf(pairs));
  assertNear(scores.flatMap(({ bias, scatter }) => [bias, scatter!]), {
    to: [20, 10, -10, 0],
    within: 1e-9,
  });
  assert.equal(campaigns[2].absence, "Not run. No file.");
});

Deno.test("the page gives the overall bias, and lists suites by family", async () => {
  assert.deepEqual(byFamily(results).map(({ suites }) => suites.length), [1, 3]);
  const page = await renderVerificationPage(results);
  assert.match(page, /All together.*>4<.*\+5\.0 %.*16\.6 %/);
  assert.match(page, /Taylor.*[^]*Other suites/);
});
