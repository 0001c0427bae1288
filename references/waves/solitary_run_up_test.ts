import assert from "node:assert/strict";
import { assertNear } from "../../numerics/fixtures/assert_near.ts";
import { ConformalFlow } from "../standing/conformal_flow.ts";
import { cosineSum, sineSum } from "../../numerics/polynomials/cosine_series.ts";
import { solitaryRunUp } from "./solitary_run_up.ts";
import { solitaryWave } from "./solitary_wave.ts";

/** R/h by Euler's equations: an exact wave starts midway between walls at 0 and π, and runs left. */
function computedRunUp(ratio: number): number {
  const depth = Math.PI * Math.sqrt(3 * ratio) / 36, modes = 256;
  const wave = solitaryWave({ height: ratio * depth, depth, gravity: 1 });
  const flow = new ConformalFlow(modes, { depth, spacing: 1 });
  const state = new Float64Array(2 * modes + 2);
  let xAt = (u: number) => u;
  // The mean level is not zero here, and the flow does not need it to be.
  for (let pass = 0; pass < 25; pass++) {
    const y = flow.seriesOf((u) => wave.elevation(xAt(u) - Math.PI / 2));
    const shift = y.map((value, n) => n === 0 ? 0 : value / Math.tanh(n * (depth + y[0])));
    xAt = (u) => u + sineSum(shift, u);
    state.set(y);
  }
  state.set(flow.seriesOf((u) => -wave.surfacePotential(xAt(u) - Math.PI / 2)), modes + 1);
  const levels = [0];
  while (levels.at(-1)! < ratio || levels.at(-1)! > levels.at(-2)!) {
    flow.advance(state, Math.PI / 2 / wave.celerity / 400);
    levels.push(cosineSum(state.subarray(0, modes + 1), 0) / depth);
  }
  const [before, peak, after] = levels.slice(-3);
  return peak + (after - before) ** 2 / (8 * (2 * peak - before - after));
}

Deno.test("Euler's equations confirm the series through its third order", () => {
  const [low, middle, high] = [0.025, 0.05, 0.1].map((height) =>
    (computedRunUp(height) - solitaryRunUp({ height, depth: 1 })) / height ** 3
  );
  // The remainder over ε³, extrapolated to ε = 0 by a parabola, is the error of the coefficient ¾.
  assertNear(8 / 3 * low - 2 * middle + high / 3, { to: 0, within: 0.01 });
});

Deno.test("the series lies above Euler's equations by the shares that the manual gives", () => {
  const excess = [0.1, 0.2, 0.3].map((height) =>
    100 * (solitaryRunUp({ height, depth: 1 }) / computedRunUp(height) - 1)
  );
  assertNear(excess, { to: [0.1, 0.4, 0.8], within: 0.05 });
});

Deno.test("a wave too high for the series is refused", () => {
  assert.throws(
    () => solitaryRunUp({ height: 0.6, depth: 1 }),
    /OutOfRangeError.*up to 0.5 depths/,
  );
});
