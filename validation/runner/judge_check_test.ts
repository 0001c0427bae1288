import assert from "node:assert/strict";
import { atLeast, atMost, type Check, inRange, notRun, within } from "../checks/check.ts";
import { judgeCheck } from "./judge_check.ts";

const basis = { name: "n", reason: "r", kind: "theory", measure: () => 0 } as const;
const judge = (check: Check, value: number, otherSolver = false) =>
  judgeCheck({ ...check, measure: () => value }, { source: "s", otherSolver });

Deno.test("each target passes on its bounds, and fails past them and on what is not finite", () => {
  const table: [Check, number[], number[]][] = [
    [atMost({ ...basis, limit: 2 }), [2, -9], [2.001]],
    [atLeast({ ...basis, limit: () => 2 }), [2, 9], [1.999]],
    [within({ ...basis, expected: 4, absolute: 0.5 }), [3.5, 4.5], [3.49, 4.51]],
    [within({ ...basis, expected: -8, relative: 0.25 }), [-6, -10], [-5.9, -10.1, 8]],
    [inRange({ ...basis, low: 1, high: 2 }), [1, 2], [0.99, 2.01]],
  ];
  for (const [check, good, bad] of table) {
    for (const value of good) assert.equal(judge(check, value).status, "pass");
    for (const value of [...bad, NaN, Infinity, -Infinity, undefined!, null!]) {
      assert.equal(judge(check, value).status, "fail", `${value}`);
    }
  }
});

Deno.test("a target that is not finite fails, as it could not fail otherwise", () => {
  for (const limit of [NaN, Infinity]) {
    assert.match(judge(atMost({ ...basis, limit }), 0).message!, /target's limit is/);
  }
});

Deno.test("a known miss may worsen by a quarter of its error at most, and excuses no other solver", () => {
  const knownMiss = { recorded: 13, cause: "c" };
  const check = within({ ...basis, expected: 10, absolute: 1, knownMiss });
  assert.deepEqual(
    [10.5, 12.39, 12.41, 13, 13.01, 6.9, NaN].map((value) => judge(check, value).status),
    ["fail", "fail", "known-miss", "known-miss", "fail", "fail", "fail"],
  );
  assert.equal(judge(check, 12.5, true).status, "fail");
  const limited = atMost({ ...basis, limit: 1, knownMiss });
  assert.equal(judge(limited, 10.5).status, "known-miss");
  assert.match(judge(limited, 10.3).message!, /would let it worsen by over a quarter/);
});

Deno.test("a known miss that is mended, or has changed sides, says so", () => {
  const knownMiss = { recorded: 13, cause: "c" };
  const checks = [
    within({ ...basis, expected: 10, absolute: 1, knownMiss }),
    inRange({ ...basis, low: 9, high: 11, knownMiss }),
  ];
  for (const check of checks) {
    assert.match(judge(check, 10.5).message!, /was a known miss, at 13, and is now met/);
    assert.equal(judge(check, 8).status, "fail");
    assert.match(judge(check, 8).message!, /changed sides/);
  }
});

Deno.test("a check that is not run, or not for other solvers, says so", () => {
  const { status, message } = judgeCheck(notRun({ ...basis, reason: "No data." }), { source: "s" });
  assert.deepEqual([status, message], ["not-run", "No data."]);
  const own = atMost({ ...basis, limit: 1, ownScheme: true });
  assert.deepEqual([judge(own, 0).status, judge(own, 0, true).status], ["pass", "not-applicable"]);
});
