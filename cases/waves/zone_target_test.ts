import assert from "node:assert/strict";
import { fitHarmonics } from "../../analysis/signals/harmonics.ts";
import { simulate } from "../../simulation/running/simulate.ts";

Deno.test("a zone one wavelength long makes the height asked for in deep water", () => {
  const { time, gauges, period } = simulate({
    tank: { length: 4.5, depth: 0.55 },
    waves: { type: "regular", wavelength: 1, height: 1e-4, ramp: 6 },
    zones: { generation: 1, absorption: 2 },
    gauges: [1.5],
    duration: { periods: 22 },
    numerics: { preset: "fast" },
  });
  const window = { period: period!, from: 18 * period! };
  const { amplitudes, phases } = fitHarmonics({ time, values: gauges[0] }, window);
  // Without the rise that the wall takes away, height and phase are each 2 % out.
  assert.ok(Math.abs(amplitudes[0] / 5e-5 - 1) < 3e-3, `${amplitudes[0]}`);
  assert.ok(Math.abs(Math.sin(phases[0])) < 3e-3 && Math.cos(phases[0]) < 0, `${phases[0]}`);
});

Deno.test("a steep sea starts, with a level surface at the wall", () => {
  const { status, surface: { x, eta } } = simulate({
    tank: { length: 410, depth: 40 },
    waves: { type: "jonswap", significantHeight: 4, peakPeriod: 8 },
    duration: { periods: 6 },
    numerics: { preset: "fast" },
  });
  assert.equal(status, "completed");
  assert.ok(Math.abs(eta[1] - eta[0]) < 0.01 * x[1], `${eta[1] - eta[0]}`);
});

Deno.test("a fine grid makes the same crests and troughs as a coarse one", () => {
  const [coarse, fine] = [40, 128].map((pointsPerWavelength) =>
    simulate({
      tank: { length: 4.2, depth: 0.2 },
      waves: { type: "regular", wavelength: 1, height: 0.05 },
      gauges: [2.1],
      duration: { periods: 7 },
      numerics: { pointsPerWavelength, stepsPerPeriod: 28, timeScheme: "rk6" },
    })
  );
  assert.equal(fine.status, "completed");
  const gaps = fine.gauges[0].map((value, i) => Math.abs(value - coarse.gauges[0][i]));
  assert.ok(Math.max(...gaps) < 1e-3 * 0.05, `${Math.max(...gaps)}`);
});
