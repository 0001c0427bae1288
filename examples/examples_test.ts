// Each example runs briefly, on the fast preset and with a quick start. The tolerances allow for
// that, and still catch a wrong sign, unit or place; the validation suites hold the sharp ones.
import assert from "node:assert/strict";
import { join } from "node:path";
import { findCrest } from "../analysis/signals/find_crest.ts";
import { fitHarmonics } from "../analysis/signals/harmonics.ts";
import { interpolator } from "../analysis/signals/interpolate.ts";
import { cutWindow, moments } from "../analysis/signals/signal.ts";
import type { Case, ZoneWaves } from "../cases/case.ts";
import type { RunRecord } from "../cases/records/run_record.ts";
import { linearCurves } from "../features/motion/linear_curves.ts";
import { blockOnBed } from "../references/beds/block_on_bed.ts";
import { panelDiffraction } from "../references/bodies/panel_diffraction.ts";
import { rectangularBarge } from "../references/bodies/rectangular_barge.ts";
import { submergedCylinder } from "../references/bodies/submerged_cylinder.ts";
import { paddleGain } from "../references/paddles/paddle_modes.ts";
import { jonswapComponents } from "../references/seas/jonswap.ts";
import { sloshingPeriod } from "../references/standing/linear_sloshing.ts";
import { standingWave } from "../references/standing/standing_wave.ts";
import { amplitudeOverRoughBed } from "../references/waves/drag_decay.ts";
import { dampingInSpace } from "../references/waves/laminar_damping.ts";
import { groupVelocity, wavenumber } from "../references/waves/linear_wave.ts";
import { waterOver } from "../references/waves/open_channel.ts";
import { solitaryWave } from "../references/waves/solitary_wave.ts";
import { steadyWave } from "../references/waves/steady_wave.ts";
import { designTank } from "../simulation/planning/design_tank.ts";
import { planCase } from "../simulation/planning/plan_case.ts";
import { checkCase } from "../simulation/reading/check_case.ts";
import { loadCase } from "../simulation/reading/load_case.ts";
import { simulate } from "../simulation/running/simulate.ts";
import { actionFlux } from "../validation/suites/currents/wave_action.ts";

const tested: string[] = [];

function example(name: string, duration: Case["duration"], judge: (run: RunRecord) => void) {
  tested.push(`${name}.json`);
  Deno.test(`example ${name}`, () => {
    const input = loadCase(join(import.meta.dirname!, `${name}.json`), { onWarning: assert.fail });
    const { warnings, settings } = planCase(input);
    assert.deepEqual(warnings, []);
    assert.deepEqual(planCase(checkCase(settings)).settings, settings);
    const waves = settings.waves?.ramp === undefined
      ? input.waves
      : { ...input.waves as ZoneWaves, ramp: 1 };
    const numerics = { preset: "fast" as const };
    const run = simulate({ ...input, waves, duration, snapshots: [], numerics });
    assert.equal(run.status, "completed", run.breakdown?.message);
    judge(run);
  });
}

function near(value: number, expected: number, share: number) {
  assert(Math.abs(value / expected - 1) <= share, `${value} is not within ${share} of ${expected}`);
}

/** Harmonic amplitudes of the last period. */
function amplitudes({ time, period }: RunRecord, values: number[]) {
  return fitHarmonics({ time, values }, { period: period!, from: time.at(-1)! - period! })
    .amplitudes;
}

/** The root mean square of a series' error from time `from` on, over that of the expected one. */
function misfit({ time, gauges }: RunRecord, expected: (t: number) => number, from: number) {
  const steps = [...time.keys()].filter((i) => time[i] >= from);
  const errors = steps.map((i) => gauges[0][i] - expected(time[i]));
  return Math.hypot(...errors) / Math.hypot(...steps.map((i) => expected(time[i])));
}

example("standing_wave", { periods: 2 }, (run) => {
  const { crest, trough } = standingWave({ wavelength: 64, height: 6.4, depth: 64 });
  near(run.gauges[0].at(-1)!, crest, 1e-3);
  near(run.gauges[2].at(-1)!, trough, 1e-3);
});

example("regular_waves", { periods: 8 }, (run) => {
  near(amplitudes(run, run.gauges[0])[0], 0.03, 0.03);
});

example("design_wave", { periods: 17 }, (run) => {
  const wave = steadyWave({ height: 8, depth: 20, period: 10, zeroMean: "transport" });
  const level = run.fields![0].z.indexOf(0),
    fastest = run.fields!.map(({ x, u }) =>
      Math.max(...u.subarray(level * x.length, (level + 1) * x.length))
    );
  near(Math.max(...fastest), wave.flow([0, 0], 0).u, 0.03);
});

example("narrow_flume", { periods: 24 }, (run) => {
  const k = wavenumber({ period: 1.2, depth: 0.2 });
  const rate = dampingInSpace({ wavenumber: k, depth: 0.2, width: 0.3, viscosity: 1e-6 });
  const [first, , last] = run.gauges.map((gauge) => amplitudes(run, gauge)[0]);
  near(Math.log(first / last), 10 * rate, 0.15);
});

example("shaken_tank", { periods: 2 }, (run) => {
  // A baffle lengthens the first mode, and stands where the second moves no water.
  const [first, second] = [1, 2].map((order) => sloshingPeriod(order, { length: 1, depth: 0.5 }));
  assert(run.naturalPeriods![0] > 1.05 * first);
  near(run.naturalPeriods![1], second, 0.002);
});

example("paddle_replay", { seconds: 10 }, (run) => {
  const { amplitudes } = fitHarmonics({ time: run.time, values: run.gauges[0] }, {
    period: 1.3,
    from: 7.4,
  });
  near(amplitudes[0], 0.02 * paddleGain({ period: 1.3, depth: 0.6, hinge: 0.5 }), 0.02);
});

example("opposing_current", { periods: 20 }, (run) => {
  const inlet = { depth: 8, gravity: 9.81, current: -1 }, bank = waterOver(5, inlet);
  const { mean, amplitudes: [amplitude] } = fitHarmonics(
    { time: run.time, values: run.gauges[1] },
    { period: 7, from: 119 },
  );
  const [made, there] = [inlet, bank].map((water) => actionFlux(1, { period: 7, ...water }));
  near(amplitude, 0.25 * Math.sqrt(made / there), 0.05);
  near(mean, bank.depth - 5, 0.1);
});

example("chaplin_cylinder", { periods: 8 }, (run) => {
  const theory = submergedCylinder({ diameter: 0.102, z: -0.102, depth: 0.85, period: 1 });
  near(amplitudes(run, run.loads[0].fx)[0], 0.005 * theory.fx.amplitude, 0.1);
  near(amplitudes(run, run.loads[0].fz)[0], 0.005 * theory.fz.amplitude, 0.1);
});

example("outline_with_probes", { periods: 6 }, (run) => {
  const k = wavenumber({ period: 1, depth: 0.7 });
  const head = 9810 * amplitudes(run, run.gauges[0])[0] * Math.cosh(0.5 * k) / Math.cosh(0.7 * k);
  near(amplitudes(run, run.probes[0].pressure)[0], head, 0.05);
  near(run.probes[0].pressure[0], 9810 * 0.2, 1e-9);
  // Inertia coefficients 1 + a/b and 1 + b/a of an ellipse in open water; the surface is near.
  near(amplitudes(run, run.loads[0].fz)[0] / amplitudes(run, run.loads[0].fx)[0], 3 / 1.5, 0.15);
});

example("marseille_barge", { periods: 7 }, (run) => {
  const theory = rectangularBarge({ length: 0.3, draft: 0.1, depth: 0.509, period: 1.1 });
  near(amplitudes(run, run.loads[0].fx)[0], 0.01 * theory.fx.amplitude, 0.1);
  near(amplitudes(run, run.loads[0].runUp!.front)[0], 0.01 * theory.runUp.front.amplitude, 0.1);
});

example("rounded_barge", { periods: 7 }, (run) => {
  // Rounding takes off 1.4 % of the section, so the force is near the sharp rectangle's.
  const theory = rectangularBarge({ length: 0.4, draft: 0.2, depth: 1, period: 1.07 });
  near(amplitudes(run, run.loads[0].fx)[0], 0.012 * theory.fx.amplitude, 0.1);
});

example("flared_hull", { periods: 7 }, (run) => {
  const { points } = run.settings!.bodies![0] as { points: [number, number][] };
  const { loads } = panelDiffraction({
    period: 1.1,
    depth: 0.6,
    bodies: [{ type: "polygon", points }],
  });
  near(amplitudes(run, run.loads[0].fz)[0], 0.015 * loads[0].fz.amplitude, 0.1);
});

example("two_bodies", { periods: 7 }, (run) => {
  // A submerged circle reflects nothing, so the barge feels what it would alone.
  const theory = rectangularBarge({ length: 0.4, draft: 0.15, depth: 0.6, period: 1 });
  near(amplitudes(run, run.loads[0].fx)[0], 0.01 * theory.fx.amplitude, 0.1);
  const unsheltered = submergedCylinder({ diameter: 0.12, z: -0.2, depth: 0.6, period: 1 });
  const share = amplitudes(run, run.loads[1].fx)[0] / (0.01 * unsheltered.fx.amplitude);
  assert(share > 0.05 && share < 1.3 * theory.transmission.amplitude, `${share}`);
});

example("submerged_bar", { periods: 7 }, (run) => {
  // The energy flux of all harmonics together is kept as the waves shoal.
  const speed = (depth: number) =>
    groupVelocity({ wavenumber: wavenumber({ period: 2, depth }), depth });
  const shoaled = Math.hypot(...amplitudes(run, run.gauges[1]));
  near(shoaled, 0.01 * Math.sqrt(speed(0.4) / speed(0.15)), 0.06);
});

example("vertical_step", { periods: 12 }, (run) => {
  const { transmission } = blockOnBed({ length: 2, height: 0.3, depth: 0.5, period: 1.5 });
  near(Math.hypot(...amplitudes(run, run.gauges[4])), 0.005 * transmission.amplitude, 0.03);
});

example("jonswap_sea", { periods: 8 }, (run) => {
  const sea = jonswapComponents({ significantHeight: 0.03, peakPeriod: 1.2, seed: 7, depth: 0.7 });
  const linear = (t: number) =>
    sea.reduce((sum, { amplitude, wavenumber, angularFrequency, phase }) => (
      sum + amplitude * Math.cos(wavenumber * 5.5 - angularFrequency * t + phase)
    ), 0);
  const error = misfit(run, linear, 6);
  assert(error < 0.25, `${error}`);
});

example("design_storm", { seconds: 900 }, (run) => {
  const { deviation } = moments(cutWindow({ time: run.time, values: run.gauges[0] }, { from: 70 }));
  // So short a part of the storm has an Hm0 that scatters by a tenth.
  near(4 * deviation, 10, 0.25);
});

example("given_spectrum", { seconds: 400 }, (run) => {
  // The table's area is 0.10325 m².
  const { deviation } = moments(cutWindow({ time: run.time, values: run.gauges[0] }, { from: 40 }));
  near(deviation, Math.sqrt(0.10325), 0.1);
});

example("focused_group", { seconds: 16 }, (run) => {
  const crest = findCrest({ time: run.time, values: run.gauges[0] });
  near(crest.height, 0.031, 0.03);
  near(crest.time, 14, 0.002);
});

example("recorded_waves", { seconds: 12 }, (run) => {
  const { waves } = run.settings!;
  assert(waves?.type === "record");
  const error = misfit(run, interpolator({ x: waves.time!, y: waves.elevation! }), 0);
  assert(error < 0.05, `${error}`);
});

example("solitary_wave", { seconds: 6 }, (run) => {
  const crest = findCrest({ time: run.time, values: run.gauges[1] });
  near(crest.height, 0.3, 0.01);
  near((35 - 18) / crest.time, solitaryWave({ height: 0.3, depth: 1 }).celerity, 0.01);
});

example("reef", { periods: 9 }, (run) => {
  const [first] = run.breaking!.waves, behind = run.gauges[2];
  assert(first.from > 280 && first.from < 380, `It broke at x = ${first.from} m.`);
  assert(
    Math.max(...behind) - Math.min(...behind) < 0.6 * 3,
    "Broken waves are limited by the depth.",
  );
});

example("beach", { periods: 8 }, (run) => {
  // Hunt's rule for the run-up of steady breakers: the slope times √(H L₀).
  const last = cutWindow({ time: run.time, values: run.shoreline!.z }, { from: 70 });
  near(moments(last).maximum, 0.1 * Math.sqrt(2 * 9.81 * 10 ** 2 / (2 * Math.PI)), 0.4);
  assert(run.beach!.runUp.setUp! > 0);
});

example("dike", { periods: 30 }, (run) => {
  const [{ mean, eurotop, waves }] = run.overtopping!;
  assert(waves.length > 0 && mean > eurotop! / 4 && mean < 4 * eurotop!, `${mean} for ${eurotop}`);
});

example("rubble_mound", { periods: 30 }, (run) => {
  // D'Angremond's formula gives 0.27 for this crest.
  near(run.waves!.transmission!, 0.27, 0.4);
});

example("heaving_converter", { periods: 12 }, (run) => {
  const { figures } = linearCurves(designTank(run.settings!), [6])!;
  near(amplitudes(run, run.motions![0]!.position.heave)[0], figures.heave_transfer[0] / 2, 0.05);
  near(run.movingBodies![0].power!.share!, figures.power_share[0], 0.1);
});

example("floating_box", { periods: 5 }, (run) => {
  const { heave, roll } = run.motions![0]!.position,
    { figures } = linearCurves(designTank({ ...run.settings!, physics: {} }), [5])!;
  near(roll[0], 0.08, 1e-12);
  near(amplitudes(run, heave)[0], 0.4 * figures.heave_transfer[0], 0.1);
});

example("floating_breakwater", { seconds: 45 }, (run) => {
  const [front, behind] = run.gauges.map((values) =>
    moments(cutWindow({ time: run.time, values }, { from: 30 })).deviation
  );
  assert(behind < 0.7 * front, `${behind} m behind, and ${front} m in front`);
  assert(run.movingBodies![0].greatestTensions[0] > 1.05 * run.motions![0]!.tensions[0][0]);
});

/** The share of the power that the waves lose, against that which is taken. */
function balancesPower({ power, waves }: RunRecord) {
  near(power!.share!, 1 - waves!.reflection ** 2 - (waves!.transmission ?? 0) ** 2, 0.05);
}

example("hinged_flap", { periods: 8 }, balancesPower);
example("water_column", { periods: 12 }, balancesPower);

example("chained_pontoon", { periods: 4 }, ({ lines, motions }) => {
  const [tension] = motions![0]!.tensions;
  near(tension[0], lines![0].atRest!, 1e-6);
  assert(Math.max(...tension) > 1.1 * tension[0]);
});

example("barge_at_quay", { periods: 3 }, ({ fenders, motions }) => {
  near(fenders![0][0], motions![0]!.tensions[0][0], 0.001);
  assert(Math.max(...fenders![0]) > 1.1 * fenders![0][0]);
});

example("bilge_keels", { periods: 3 }, ({ vortices, budget }) => {
  assert.equal(vortices!.corners.length, 4);
  near(vortices!.energyLost, -budget!.energy.given.vortices, 0.05);
});

example("tidal_pontoon", { periods: 4 }, ({ motions }) => {
  const drag = 5000 * motions![0]!.position.sway.at(-1)! / (1025 * 0.5 ** 2 / 2 * 1.6);
  assert(drag > 1 && drag < 3, `a drag coefficient of ${drag}`);
});

example("perforated_wall", { periods: 20 }, ({ waves }) => assert(waves!.reflection < 0.3));

example("salt_marsh", { periods: 14 }, ({ gauges: [front, behind] }) => {
  assert(Math.max(...behind) > 0.01 && Math.max(...behind) < 0.8 * Math.max(...front));
});

example("rough_reef", { periods: 18 }, (run) => {
  const [[front], [behind]] = run.gauges.map((values) => amplitudes(run, values));
  near(
    behind,
    amplitudeOverRoughBed({ period: 6, depth: 4, amplitude: front }, {
      roughness: 0.3,
      distance: 230,
    }),
    0.1,
  );
});

example("monopile", { periods: 8 }, ({ piles }) => {
  const [{ force, moment }] = piles!, arm = Math.max(...moment) / Math.max(...force);
  assert(arm > 10 && arm < 15, `the load acts ${arm} m above the bed`);
});

Deno.test("every example is run above, and listed in the manual", () => {
  const files = [...Deno.readDirSync(import.meta.dirname!)].map(({ name }) => name);
  assert.deepEqual(tested.toSorted(), files.filter((name) => name.endsWith(".json")).sort());
  const page = Deno.readTextFileSync(new URL("../docs/first-simulation.md", import.meta.url));
  for (const file of tested) assert(page.includes(`\`${file.replace(".json", "")}\``), file);
});
