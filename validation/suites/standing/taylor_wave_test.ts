import assert from "node:assert/strict";
import type { Surface } from "../../../cases/records/run_record.ts";
import { steadyWave } from "../../../references/waves/steady_wave.ts";
import { DIGITISED_FILES } from "../../laboratory/digitised.ts";
import type { CaseRun, SuiteOptions } from "../../checks/suite.ts";
import { judgeCheck } from "../../runner/judge_check.ts";
import { crestAngle } from "./steepest_wave.ts";
import { taylorWave } from "./taylor_wave.ts";

const WAVELENGTH = 0.89;
const { period } = steadyWave({ height: 0.075, wavelength: 1, depth: 1, zeroMean: "transport" });

/** A made wave of H/λ = 0.2 in front of a wall at x = 4. No snapshot falls on an extreme. */
const snapshots = Array.from({ length: 40 }, (_, i): Surface => {
  const time = (i + 0.5) / 30 * period, x = Array.from({ length: 241 }, (_, m) => m / 60);
  const swing = 0.1 * WAVELENGTH * Math.sin(2 * Math.PI * time / period + 0.1);
  return {
    time,
    x,
    eta: x.map((at) => swing * Math.cos(2 * Math.PI * (4 - at) / WAVELENGTH)),
    phi: [],
  };
});

function judged(name: string, options: Omit<SuiteOptions, "full"> = {}) {
  const tank = { attempt: { snapshots } } as CaseRun;
  const findings = taylorWave.judge(tank, { full: false, ...options });
  return judgeCheck(findings.checks.find((check) => check.name.startsWith(name))!, { source: "" });
}

function withPoints(text: string) {
  const data = Deno.makeTempDirSync();
  try {
    Deno.mkdirSync(`${data}/standing-taylor`);
    Deno.writeTextFileSync(`${data}/${DIGITISED_FILES.taylor}`, text);
    return judged("Distance from Taylor", { data });
  } finally {
    Deno.removeSync(data, { recursive: true });
  }
}

function madePoints(raised: number): string {
  const rows = [-0.9, -0.25, 0, 0.1, 0.5, 0.8]
    .map((x) => `${x},${0.1 * Math.cos(2 * Math.PI * x) + raised}`);
  return ["x,eta", ...rows].join("\n");
}

Deno.test("the steepness is found between snapshots and markers, on the wave's own length", () => {
  assert.ok(Math.abs(judged("Greatest steepness").measured! - 0.2) < 1e-6);
});

Deno.test("without points, the comparison with Taylor is not run and says how to run it", () => {
  const { status, message } = judged("Distance from Taylor");
  assert.equal(status, "not-run");
  assert.match(message!, /standing-taylor\/profile\.csv/);
});

Deno.test("a user's points are scored, also beyond the troughs, and can fail", () => {
  const [near, far] = [0.002, 0.02].map((raised) => withPoints(madePoints(raised)));
  assert.deepEqual([near.status, far.status], ["pass", "fail"]);
  assert.ok(Math.abs(near.measured! - 0.002) < 1e-6);
});

Deno.test("a faulty file of points fails the check with its line", () => {
  const { status, message } = withPoints("x,eta\n0,0.1\n0.1,12\n0.2,0\n");
  assert.equal(status, "fail");
  assert.match(message!, /line 3/);
});

Deno.test("the crest angle is that between the steepest tangents", () => {
  const angle = crestAngle((x) => Math.cos(x), { crest: 0, troughs: [-Math.PI, Math.PI] });
  assert.ok(Math.abs(angle - 90) < 0.01);
});
