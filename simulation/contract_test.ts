/** What every feature must do, alone and beside any other that it is allowed to go with. */
import assert from "node:assert/strict";
import type { Case } from "../cases/case.ts";
import { channelsOf } from "../features/mod.ts";
import { unmetNeeds } from "../features/needs.ts";
import { assertNear } from "../numerics/fixtures/assert_near.ts";
import { largest } from "../numerics/largest.ts";
import { BreakdownError } from "../solver/errors.ts";
import { SurfaceStepper } from "../solver/stepping/surface_stepper.ts";
import { caseOf, SAMPLES } from "./fixtures/sample_cases.ts";
import { simulate } from "./running/simulate.ts";
import { TankRun } from "./running/tank_run.ts";

/** The powers of the scale by which Froude's law multiplies each unit. */
const POWERS: Record<string, number> = {
  "rad": 0,
  "m/s": 0.5,
  "m": 1,
  "m²/s": 1.5,
  "m³/m": 2,
  "Pa": 1,
  "N/m": 2,
  "W/m": 2.5,
  "N·m/m": 3,
  "N": 3,
  "N·m": 4,
};
/** The tank promises its results to 1 %. */
const PROMISED = 0.01;

function recordsOf(input: Case) {
  const run = simulate(input);
  assert.equal(run.breakdown?.message, undefined);
  return channelsOf(input).filter(({ vanishes }) => !vanishes).map((one) => ({
    ...one,
    values: one.pick(run),
  }));
}

/** Takes a whole step, and then fails as if it could not have. */
function breakDown(run: TankRun) {
  const { stepTo } = SurfaceStepper.prototype;
  SurfaceStepper.prototype.stepTo = function (count) {
    stepTo.call(this, count);
    throw new BreakdownError("no-convergence", { time: 0, x: 0 });
  };
  try {
    assert.throws(() => run.advance(), BreakdownError);
  } finally {
    SurfaceStepper.prototype.stepTo = stepTo;
  }
}

function holdsTheContract(names: string[]) {
  const input = caseOf(names), record = simulate(input), { length, depth } = input.tank;
  assert.equal(record.breakdown?.message, undefined);
  if (names.length === 1) assert.ok(SAMPLES[names[0]].acts(record), "the sample does nothing");
  const channels = channelsOf(input).filter(({ vanishes }) => !vanishes);
  const sizeOf = (unit: string) =>
    Math.max(
      ...channels.filter((one) => one.unit === unit).map(({ pick }) => largest(pick(record))),
    );

  // Budgets.
  assert.ok(Math.abs(record.energyDrift!) < PROMISED, `energy: ${record.energyDrift}`);
  const moved = length *
    largest(record.surface.eta.filter((_, k) => record.surface.x[k] < 0.7 * length));
  const { residual } = record.budget!.volume;
  assert.ok(Math.abs(residual) < 0.1 * PROMISED * moved, `volume: ${residual / moved}`);

  // Rollback and resume, in a larger tank that reads no instrument on its way.
  const size = 16, larger = caseOf(names, { size });
  const [first, second] = [new TankRun(larger), new TankRun(larger)];
  while (first.step < first.plan.steps - 2) first.advance();
  const saved = JSON.stringify(first.save());
  breakDown(first);
  assert.equal(JSON.stringify(first.save()), saved);
  second.restore(JSON.parse(saved));
  const [unbroken, resumed] = [first, second].map((run) => {
    while (!run.finished) run.advance();
    return { surface: run.surface(), budget: run.drift().budget, readings: run.read() };
  });
  assert.deepEqual(resumed, unbroken);

  // Froude's law, which leaves only round-off.
  const { eta } = record.surface;
  assertNear(unbroken.surface.eta.map((z) => z / size), { to: eta, within: 1e-6 * largest(eta) });
  for (const { pick, unit } of channels) {
    assertNear(pick(unbroken.readings) / size ** POWERS[unit], {
      to: pick(record).at(-1)!,
      within: 1e-6 * sizeOf(unit),
    });
  }

  // The mirror image, whose grids are not quite the mirror image.
  if (!names.some((name) => SAMPLES[name].isOneSided)) {
    const mirrored = recordsOf(caseOf(names, { way: -1 }));
    for (const { name, table, unit, pick } of channels) {
      const own = pick(record).map(Math.abs);
      const gaps = mirrored.filter((one) => one.table === table && one.unit === unit).map((
        { values },
      ) => largest(own.map((value, i) => value - Math.abs(values[i]))));
      assert.ok(
        Math.min(...gaps) <= PROMISED * sizeOf(unit),
        `${name}: ${Math.min(...gaps) / sizeOf(unit)}`,
      );
    }
  }

  // Still water.
  const still = new TankRun({ ...caseOf(names, { strength: 1e-9 }), initial: undefined });
  for (let step = 0; step < 2 && !still.finished; step++) still.advance();
  assert.ok(largest(still.read().gauges) < 1e-8 * depth, `still water: ${still.read().gauges}`);
}

const NAMES = Object.keys(SAMPLES);
for (const [k, first] of NAMES.entries()) {
  for (const second of NAMES.slice(k)) {
    const names = [...new Set([first, second])];
    if (unmetNeeds(caseOf(names)).length > 0) continue;
    Deno.test(`the contract holds for ${names.join(" with ")}`, () => holdsTheContract(names));
  }
}
