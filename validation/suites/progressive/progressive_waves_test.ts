/** The three suites of travelling waves, judged on made records whose faults are known. */
import assert from "node:assert/strict";
import { judgeCheck } from "../../runner/judge_check.ts";
import type { CaseRun, RunRequests, Suite } from "../../checks/suite.ts";
import type { Case, RegularWaves } from "../../../cases/case.ts";
import { steadyWave } from "../../../references/waves/steady_wave.ts";
import { meanLevel } from "./mean_level.ts";
import { progressiveWaves } from "./progressive_waves.ts";
import { returningWaves } from "./returning_waves.ts";

/** x in wavelengths, time in periods; `wave` is the exact one over H. Returns η over H. */
type Made = (
  at: { x: number; t: number; length: number; wave: (phase: number) => number },
) => number;

function madeRun(input: Case, made: Made): CaseRun {
  const { height } = input.waves as RegularWaves, { depth, length } = input.tank;
  const { period, elevation } = steadyWave({ height, depth, wavelength: 1, zeroMean: "transport" });
  const { periods } = input.duration as { periods: number };
  const turns = Array.from({ length: 24 * periods + 1 }, (_, i) => i / 24);
  const wave = (phase: number) => elevation(phase, 0) / height;
  let gauges: number[][] | undefined;
  const record = {
    time: turns.map((t) => t * period),
    get gauges() {
      return gauges ??= input.gauges!.map((x) =>
        turns.map((t) => height * made({ x, t, length, wave }))
      );
    },
  };
  return { input, record } as CaseRun;
}

function assertFails<Runs>(suite: Suite<Runs>, made: Made, wanted: Record<string, number>) {
  const simulate = (_: string, input: Case) => madeRun(input, made);
  const { checks } = suite.judge(suite.runs({ full: true, simulate } as RunRequests), {
    full: true,
  });
  for (const [name, value] of Object.entries(wanted)) {
    const { status, measured } = judgeCheck(checks.find((check) => check.name === name)!, {
      source: "",
    });
    assert.equal(status, "fail");
    assert.ok(Math.abs(measured! / value - 1) < 0.02, `${name}: ${measured}, not ${value}`);
  }
}

Deno.test("a wave 2 % too high and 0.2 % too fast is measured as such", () => {
  assertFails(progressiveWaves, ({ x, t, wave }) => 1.02 * wave(x / 1.002 - t), {
    "Height error, kh = 0.5, 70 % of breaking": 2,
    "Phase speed error, kh = 0.5, 70 % of breaking": 0.2,
  });
});

Deno.test("a whole wave lost in the 8 wavelengths is not taken for none", () => {
  assertFails(progressiveWaves, ({ x, t, wave }) => wave(x * 7 / 8 - t), {
    "Phase speed error, kh = 6, 10 % of breaking": 100 / 7,
  });
});

Deno.test("a reflection of 2 % is measured as such", () => {
  assertFails(progressiveWaves, ({ x, t, wave }) => wave(x - t) + 0.02 * wave(x + t + 0.3), {
    "Reflection, kh = 6, 10 % of breaking": 2,
  });
});

Deno.test("a generation zone that reflects 2 % is measured as such", () => {
  const echoes: Made = ({ x, t, length, wave }) =>
    [0, 1, 2].reduce((sum, n) => {
      const trip = n * (2 * length + 0.2);
      return sum + 0.02 ** n * (wave(x + trip - t) + wave(2 * length - x + trip - t));
    }, 0);
  assertFails(returningWaves, echoes, { "Reflection, kh = 6, 2 % of breaking, wall": 2 });
});

Deno.test("a level that rises 0.2 % of H in 200 periods is measured as such", () => {
  assertFails(meanLevel, ({ x, t, wave }) => wave(x - t) + 1e-5 * t, {
    "Drift in 200 periods, kh = 6, 70 % of breaking": 0.2,
  });
});
