import assert from "node:assert/strict";
import { runSuite } from "../../../run_suite.ts";
import { cylinderLinear } from "./cylinder_linear.ts";

Deno.test("a cylinder 1 % too wide turns its loads red, and leaves its reflection green", async () => {
  const { checks, problems } = await runSuite(cylinderLinear, {
    fault: (input) => ({
      ...input,
      bodies: input.bodies!.map((body) => ({ ...body, diameter: 0.103 })),
      numerics: { preset: "fast" },
    }),
  });
  const statusOf = (start: string) => checks.find(({ name }) => name.startsWith(start))!.status;
  assert.deepEqual(problems, []);
  assert.deepEqual(
    ["Inertia coefficient along x", "Inertia coefficient along z", "Reflection"].map(statusOf),
    ["fail", "fail", "pass"],
  );
});
