import assert from "node:assert/strict";
import type { Case } from "../../cases/case.ts";
import { checkCase } from "../reading/check_case.ts";
import { planCase } from "./plan_case.ts";

const FLUME: Case = {
  tank: { length: 16, depth: 0.85 },
  waves: { type: "regular", period: 1, height: 0.01 },
  duration: { periods: 25 },
};
const circle = (x: number, z: number) => ({ type: "circle" as const, x, z, diameter: 0.2 });
const plan = (changes: Partial<Case>) => planCase(checkCase({ ...FLUME, ...changes }));

Deno.test("the paper preset is the published scheme", () => {
  const { numerics } = plan({ numerics: { preset: "paper" } }).settings;
  assert.deepEqual(
    [numerics.pointsPerWavelength, numerics.stepsPerPeriod, numerics.timeScheme],
    [60, 30, "rk4"],
  );
  assert.deepEqual(
    [numerics.differenceOrder, numerics.filter, numerics.ghostClosure],
    [4, "none", "neighbour-cell"],
  );
});

Deno.test("the filled-in settings are a case that gives the same plan", () => {
  const first = plan({ bodies: [circle(8, -0.3)], numerics: { refinement: 1.5 } });
  assert.deepEqual(planCase(checkCase(first.settings)), first);
});

Deno.test("the presets resolve the shallowest water", () => {
  const { settings, wavelength } = plan({
    tank: { ...FLUME.tank, bed: [[6, 0.85], [9, 0.08]] },
    numerics: { bedMethod: "cut-cells" },
  });
  assert.ok(0.08 / (wavelength / settings.numerics.pointsPerWavelength) >= 4);
  assert.ok(settings.zones.absorption < 0.6 * settings.zones.generation);
});

Deno.test("a narrow crest gets more cells, by a third at most", () => {
  const points = (height: number): number =>
    plan({ tank: { length: 1500, depth: 20 }, waves: { type: "regular", height, period: 12 } })
      .settings.numerics.pointsPerWavelength;
  // The three are 44, 66 and 88 % of the breaking height; the last would get 49 for its height alone.
  assert.equal(points(6), 40);
  assert.ok(points(9) > 44);
  assert.ok(points(12) > 60 && points(12) <= 66);
});

Deno.test("every body that cuts something is refused at once, by name", () => {
  const bodies = [
    { type: "rectangle" as const, name: "caisson", x: 8, length: 0.2, draft: 0.9 },
    circle(10, -0.3),
    { type: "rectangle" as const, name: "pontoon", x: 10, length: 1, draft: 0.25 },
    circle(3.1, -0.3),
    circle(13, -0.3),
    circle(15.95, -0.3),
  ];
  assert.throws(
    () => plan({ bodies, gauges: [10.2], probes: [{ x: 8, z: -0.8 }] }),
    (error: Error) => {
      for (
        const expected of [
          /bodies\[0\] \("caisson"\) .*cuts the bed/,
          /bodies\[2\] \("pontoon"\) cuts bodies\[1\]/,
          /bodies\[3\] .*cuts the generation zone/,
          /bodies\[4\] .*cuts the absorption zone/,
          /bodies\[5\] .*cuts a wall/,
          /gauges\[0\] .*inside bodies\[2\]/,
          /probes\[0\] .*inside bodies\[0\]/,
        ]
      ) assert.match(error.message, expected);
      return true;
    },
  );
});

Deno.test("an outline that crosses itself is refused", () => {
  const points = Array.from({ length: 16 }, (_, k): [number, number] => {
    const angle = 2 * Math.PI * (k + 0.3) / 16;
    return [8 + 0.3 * Math.cos(angle), -0.4 + 0.1 * Math.sin(2 * angle) + 0.03 * Math.sin(angle)];
  });
  assert.throws(
    () => plan({ bodies: [{ type: "outline", points }] }),
    /not a smooth, simple curve/,
  );
});

Deno.test("sizes past the limits are refused with the figure", () => {
  assert.throws(
    () => plan({ tank: { length: 1e5, depth: 1 } }),
    /unknowns, over the limit of 1,000,000/,
  );
  assert.throws(() => plan({ duration: { periods: 1e6 } }), /time steps, over the limit/);
  assert.throws(() => plan({ bodies: [circle(8, -0.7499)] }), /gap of 0.0001 m to the bed, under/);
  assert.throws(() => plan({ tank: { length: 5, depth: 1 } }), /which the zones of .* fill/);
});

Deno.test("doubtful set-ups get a warning with the value and the threshold", () => {
  assert.deepEqual(plan({ gauges: [8] }).warnings, []);
  const warned = (changes: Partial<Case>) => plan(changes).warnings.join("\n");
  assert.match(warned({ gauges: [8, 15] }), /gauges\[1\] at x = 15 m is in the absorption zone/);
  assert.match(warned({ zones: { absorption: 0.5 } }), /0\.32 wavelengths long, under 1/);
  assert.match(warned({ numerics: { stepsPerPeriod: 5 } }), /expected to be stable/);
  assert.match(warned({ duration: { periods: 2 } }), /are made only at about 3 s/);
  const tank: Case["tank"] = { ...FLUME.tank, bed: [[8, 0.85], [8.05, 0.5]] };
  assert.match(warned({ tank, numerics: { bedMethod: "cut-cells" } }), /turns by \d+° .*over 30°/);
  assert.equal(warned({ tank, probes: [{ x: 8, z: -0.85 }] }), "");
  assert.match(warned({ tank, probes: [{ x: 8.05, z: -0.5 }] }), /probes\[0\] .* edge of the bed/);
});

Deno.test("a record that starts calm is not ramped, which would cut its first wave", () => {
  const time = Array.from({ length: 400 }, (_, k) => k / 20);
  const ramp = (shape: (t: number) => number) =>
    plan({ waves: { type: "record", x: 4, time, elevation: time.map(shape) } }).settings.waves!
      .ramp;
  assert.equal(ramp((t) => 0.01 * Math.exp(-((t - 6) ** 2)) * Math.cos(5 * t)), 0);
  assert.equal(ramp((t) => 0.01 * Math.sin(5 * t)), 1);
});
