import assert from "node:assert/strict";
import { runSuite } from "../../../run_suite.ts";
import { bargeDrying } from "./barge_drying.ts";

Deno.test("a run that does not stop turns every check of the drying suite red", async () => {
  const { checks } = await runSuite(bargeDrying, {
    fault: (input) => ({ ...input, duration: { seconds: 0.02 } }),
  });
  assert.deepEqual(checks.map(({ status }) => status), ["fail", "fail", "fail", "fail"]);
});
