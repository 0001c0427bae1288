import assert from "node:assert/strict";
import * as fc from "npm:fast-check@5.0.1";
import { InputError } from "../../analysis/input_error.ts";
import type { Body, Case } from "../../cases/case.ts";
import type { RunRecord } from "../../cases/records/run_record.ts";
import { channelsOf } from "../../features/mod.ts";
import { OutOfRangeError } from "../../references/out_of_range_error.ts";
import { BreakdownError, LayoutError } from "../../solver/errors.ts";
import { checkCase } from "../reading/check_case.ts";
import { simulate } from "./simulate.ts";

/** PROPERTY_RUNS=20 tries twenty times as many cases. */
const effort = Number(Deno.env.get("PROPERTY_RUNS") ?? 1);
const tries = (count: number) => ({ seed: 7, numRuns: count * effort, endOnFailure: true });

/** Evenly spread, where fc.double crowds near zero. */
const between = (low: number, high: number) =>
  fc.noBias(fc.integer({ min: 0, max: 1000 })).map((n) => low + (high - low) * n / 1000);
const type = <const T>(name: T) => fc.constant(name);
const maybe = <T>(value: fc.Arbitrary<T>) => fc.oneof(fc.constant(undefined), value);

// All in a tank 8 m long and 1 m deep.
const circles = fc.record({
  type: type("circle"),
  x: between(3, 5),
  z: between(-0.55, -0.35),
  diameter: between(0.2, 0.35),
});
const outlines = fc.tuple(between(3, 5), between(0.15, 0.4), between(-0.4, 0.4)).map((
  [x, width, shear],
): Body => ({
  type: "outline",
  points: Array.from({ length: 12 }, (_, i) => {
    const [cos, sin] = [Math.cos(i * Math.PI / 6), Math.sin(i * Math.PI / 6)];
    return [x + width * cos, -0.45 + 0.13 * (sin + shear * cos)];
  }),
}));
const rectangles = fc.record({
  type: type("rectangle"),
  x: between(3, 5),
  length: between(0.4, 1.5),
  draft: between(0.2, 0.45),
  cornerRadius: maybe(between(0.05, 0.15)),
});
const bodies: fc.Arbitrary<Body> = fc.oneof(circles, outlines, rectangles);
const beds = (least: number) =>
  fc.tuple(between(2, 3.9), between(4, 6), between(least, 1.2)).map((
    [from, to, depth],
  ): [number, number][] => [[from, 1], [to, depth]]);

function seas(highest: number) {
  const [height, period] = [between(0.001, highest), between(0.9, 1.3)];
  const ramp = between(0, 1);
  return fc.oneof(
    fc.record({ type: type("regular"), height, period, ramp }),
    fc.record({ type: type("jonswap"), significantHeight: height, peakPeriod: period, ramp }),
  );
}

const anyCase: fc.Arbitrary<Case> = fc.record({
  tank: fc.record({ length: type(8), depth: type(1), bed: maybe(beds(0.1)) }),
  initial: maybe(fc.oneof(
    fc.record({ type: type("standing"), wavelength: between(2, 16), height: between(0.01, 0.4) }),
    fc.record({ type: type("solitary"), height: between(0.01, 0.9), x: between(0, 8) }),
  )),
  waves: maybe(seas(0.25)),
  zones: maybe(fc.record({ generation: between(0.1, 3), absorption: between(0, 3) })),
  bodies: fc.array(bodies, { maxLength: 2 }),
  gauges: fc.array(fc.oneof(between(0, 8), fc.constantFrom(0, 8)), { maxLength: 2 }),
  probes: fc.array(fc.record({ x: between(0, 8), z: between(-0.1, 0.2) }), { maxLength: 1 }),
  duration: fc.record({ seconds: between(0.001, 0.3) }),
  numerics: fc.record({
    preset: fc.constantFrom("fast", "paper"),
    pointsPerWavelength: between(8, 30),
    bodyCells: between(2, 6),
    stepsPerPeriod: maybe(between(1, 40)),
    differenceOrder: maybe(fc.constantFrom(2, 4, 6, 8, 10)),
  }),
});

function seriesOf(run: RunRecord) {
  return channelsOf(run.settings!).map((channel) => ({ ...channel, values: channel.pick(run) }));
}

Deno.test("any valid case runs to finite results, or stops with a diagnosis", async () => {
  let completed = 0;
  const property = fc.property(anyCase, (generated) => {
    const input = checkCase(generated);
    let run: RunRecord;
    try {
      run = simulate(input);
    } catch (error) {
      const diagnoses = [InputError, LayoutError, OutOfRangeError, BreakdownError];
      if (!diagnoses.some((kind) => error instanceof kind)) throw error;
      return assert.doesNotMatch((error as Error).message, /NaN|undefined/);
    }
    const { surface: { eta, phi }, volumeDrift, breakdown } = run;
    const numbers = [seriesOf(run).map(({ values }) => values), eta, phi, volumeDrift].flat(2);
    assert(numbers.every(Number.isFinite));
    if (breakdown) assert(Number.isFinite(breakdown.time + breakdown.x), breakdown.message);
    else completed++;
  });
  await fc.assert(property, tries(20));
  assert(completed >= 4, `only ${completed} cases ran, so the property was hardly tried`);
});

const tameCase: fc.Arbitrary<Case> = fc.record({
  tank: fc.record({ length: type(8), depth: type(1), bed: maybe(beds(0.9)) }),
  initial: fc.record({ type: type("standing"), wavelength: type(4), height: between(0.01, 0.06) }),
  bodies: fc.array(bodies, { maxLength: 1 }),
  gauges: type([0, 1.7] as number[]),
  probes: type([{ x: 1.3, z: -0.3 }] as { x: number; z: number }[]),
  duration: type({ seconds: 0.4 }),
  numerics: type({ preset: "fast", bodyCells: 6 }),
});

/** Each channel of `b`, mapped back by `undo`, is that of `a` within a share of its unit's scale. */
function assertSame(
  [a, b]: RunRecord[],
  { undo, share }: { undo: (series: ReturnType<typeof seriesOf>[0]) => number[]; share: number },
) {
  assert.deepEqual([a.status, b.status, b.time.length], ["completed", "completed", a.time.length]);
  const expected = seriesOf(a);
  seriesOf(b).forEach((series, i) => {
    // Moments share the forces' scale, as the tank is 1 m deep.
    const kin = expected.filter(({ unit }) =>
      unit.replace("·m", "") === series.unit.replace("·m", "")
    );
    const scale = Math.max(...kin.flatMap(({ values }) => values.map(Math.abs)));
    const errors = undo(series).map((value, step) => Math.abs(value - expected[i].values[step]));
    const error = Math.max(...errors) / scale;
    assert(error <= share, `${series.name} differs by ${error} of its scale`);
  });
}

function froudeScaled(input: Case, { length, gravity, density }: Record<string, number>): Case {
  const scale = (value: unknown, factor: number): unknown =>
    JSON.parse(JSON.stringify(value), (key, entry) => {
      if (typeof entry !== "number" || key === "ramp") return entry;
      return entry * (/period|seconds/i.test(key) ? Math.sqrt(length / gravity) : factor);
    });
  const { numerics, ...dimensional } = input;
  const physics = { gravity: 9.81 * gravity, density: 1000 * density };
  return { ...scale(dimensional, length) as Case, numerics, physics };
}

Deno.test("a Froude-scaled case gives the same dimensionless answer", async () => {
  const ratios = fc.record({
    length: between(-2, 3).map((exponent) => 10 ** exponent),
    gravity: between(0.1, 3),
    density: between(0.5, 2),
  });
  const zones = { generation: 1.5, absorption: 1.5 };
  const property = fc.property(tameCase, maybe(seas(0.02)), ratios, (closed, waves, ratio) => {
    const input = waves ? { ...closed, waves, zones } : closed;
    const { length, gravity, density } = ratio;
    const pressure = density * gravity * length;
    const factors: Record<string, number> = {
      "m": length,
      "m/s": Math.sqrt(gravity * length),
      "Pa": pressure,
      "N/m": pressure * length,
      "N·m/m": pressure * length ** 2,
    };
    assertSame([input, froudeScaled(input, ratio)].map((one) => simulate(one)), {
      undo: ({ values, unit }) => values.map((value) => value / factors[unit]),
      share: 1e-9, // only round-off differs
    });
  });
  await fc.assert(property, tries(4));
});

function mirrored(input: Case): Case {
  const flip = (x: number) => 8 - x;
  const flipPoints = (points: number[][]) => points.map(([x, y]): [number, number] => [flip(x), y]);
  return {
    ...input,
    tank: { ...input.tank, bed: input.tank.bed && flipPoints(input.tank.bed).reverse() },
    bodies: input.bodies!.map((body) =>
      "x" in body ? { ...body, x: flip(body.x) } : { ...body, points: flipPoints(body.points) }
    ),
    gauges: input.gauges!.map(flip),
    probes: input.probes!.map(({ x, z }) => ({ x: flip(x), z })),
  };
}

Deno.test("a mirrored case gives the mirrored answer", async () => {
  // With the same depth at both walls, the standing wave is its own mirror image.
  const property = fc.property(tameCase, ({ tank, ...rest }) => {
    const bed = tank.bed && [tank.bed[0], tank.bed[1], [7, 1] as [number, number]];
    const input = { ...rest, tank: { ...tank, bed } };
    const runs = [input, mirrored(input)].map((one) => simulate(one));
    for (const { runUp } of runs[1].loads) {
      if (runUp) [runUp.front, runUp.rear] = [runUp.rear, runUp.front];
    }
    assertSame(runs, {
      undo: ({ values, name }) => /^(fx|my|u)/.test(name) ? values.map((value) => -value) : values,
      // An outline's rays start from its first point, so they need not be mirror images, and there
      // the discretisation error shows. A bed's map is fitted to 1e-7, from the left wall on.
      share: input.bodies![0]?.type === "outline"
        ? 5e-3
        : runs[0].settings!.numerics!.bedMethod === "mapped"
        ? 1e-5
        : 1e-9,
    });
  });
  await fc.assert(property, tries(4));
});
