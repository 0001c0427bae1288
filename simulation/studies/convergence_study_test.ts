import assert from "node:assert/strict";
import { wrapAngle } from "../../analysis/signals/harmonics.ts";
import type { Case } from "../../cases/case.ts";
import { convergenceTable } from "../../reports/studies/convergence_table.ts";
import { planCase } from "../planning/plan_case.ts";
import { convergingQuantities, refinedCases } from "./convergence_study.ts";

const input = { tank: { length: 1, depth: 1 }, gauges: [0], duration: { seconds: 1 } };

Deno.test("each way of converging gets its order or its remark", () => {
  const runs = [1, 1.5, 2].map((refinement, i) => {
    const h = 1 / refinement;
    const gauge_1 = {
      mean: 0,
      amplitudes: [1 + 0.1 * h ** 4, 1 + 0.1 * h, [1, 1.1, 1.05][i]],
      phases: [wrapAngle(3.1 + 0.1 * h ** 4), 0, 0], // Passes π between grids.
    };
    const harmonics = { from: 0, to: 1, channels: { gauge_1 } };
    return {
      refinement,
      steps: 1,
      unknowns: 1,
      measurement: { harmonics, warnings: [], seconds: 0 },
    };
  });
  const quantities = convergingQuantities(input, runs);
  assert.deepEqual(convergenceTable(quantities).rows.map((row) => row.slice(-2)), [
    [null, "the same on every grid"],
    [4, ""],
    [1, "far from the formal order"],
    [null, "not monotone"],
    [4, ""],
  ]);
  assert(Math.abs(quantities[1].extrapolated! - 1) < 1e-12);
  assert.deepEqual(convergingQuantities(input, runs.slice(1)), []);
});

Deno.test("the grids differ in refinement alone, and a circle's moment is not followed", () => {
  const cylinder = {
    tank: { length: 12, depth: 0.85 },
    waves: { type: "regular", period: 1, height: 0.01 },
    bodies: [{ type: "circle", x: 6, z: -0.102, diameter: 0.102 }],
    duration: { periods: 1 },
    numerics: { preset: "fast", refinement: 0.5 },
  } satisfies Case;
  const chosen = refinedCases(cylinder, [1, 2, 4]).map((one) =>
    planCase(one.input).settings.numerics
  );
  assert.deepEqual(chosen, [0.5, 1, 2].map((refinement) => ({ ...chosen[0], refinement })));
  const moments = { mean: 0, deviation: 1, minimum: -1, maximum: 1 };
  const measurement = {
    harmonics: null,
    statistics: { fx: moments, fz: moments },
    warnings: [],
    seconds: 0,
  };
  const runs = [1, 2, 4].map((refinement) => ({ refinement, steps: 1, unknowns: 1, measurement }));
  const followed = convergingQuantities(cylinder, runs).map(({ channel }) => channel);
  assert.deepEqual([...new Set(followed)], ["fx", "fz"]);
});
