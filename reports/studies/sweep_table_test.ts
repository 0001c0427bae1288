import assert from "node:assert/strict";
import type { Case } from "../../cases/case.ts";
import { measureCase } from "../../simulation/studies/measure_case.ts";
import { sweepVariants } from "../../simulation/studies/sweep.ts";
import { assertNear } from "../../numerics/fixtures/assert_near.ts";
import { transferCsv } from "./sweep_table.ts";

const CASE: Case = {
  tank: { length: 1, depth: 0.5, sway: { amplitude: 1e-4, period: 1.5, ramp: 1 } },
  duration: { periods: 2 },
  numerics: { preset: "fast" },
};

Deno.test("a sweep gives a shaken tank's extremes, and with friction its harmonics too", () => {
  for (const viscosity of [0, 1e-6]) {
    const sweep = { case: { ...CASE, physics: { viscosity } }, periods: [1.3], heights: [4e-4] };
    const [{ input, ...variant }] = sweepVariants(sweep);
    const runs = [{ ...variant, period: 1.3, wavelength: 2, ...measureCase(input) }];
    const [names, cells] = transferCsv({ ...sweep, runs }).split("\n").map((row) => row.split(","));
    const cell = (name: string) => Number(cells[names.indexOf(name)]);
    assertNear(cell("tank_sway_maximum"), { to: 2e-4, within: 1e-6 });
    assert(cell("left_runup_transfer") > 1);
    assert.equal(names.includes("tank_fx_phase1"), viscosity > 0);
  }
});
