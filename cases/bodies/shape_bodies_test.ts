import assert from "node:assert/strict";
import { join } from "node:path";
import { planCase } from "../../simulation/planning/plan_case.ts";
import { checkCase } from "../../simulation/reading/check_case.ts";
import { loadCase } from "../../simulation/reading/load_case.ts";
import { simulate } from "../../simulation/running/simulate.ts";
import { Simulation } from "../../simulation/running/simulation.ts";
import type { Body, Case } from "../case.ts";

type Point = [number, number];

const FLUME: Case = {
  tank: { length: 16, depth: 0.6 },
  waves: { type: "regular", height: 0.03, period: 1.2 },
  duration: { periods: 10 },
};
const plan = (...bodies: Body[]) => planCase(checkCase({ ...FLUME, bodies }));
const polygon = (...points: Point[]): Body => ({ type: "polygon", name: "it", points });
const corners = ([left, right]: Point, [bottom, top]: Point): Point[] => [
  [left, bottom],
  [right, bottom],
  [right, top],
  [left, top],
];
const box = (along: Point, up: Point) => polygon(...corners(along, up));
const sloshing = (body: Body): Case => ({
  tank: { length: 2, depth: 0.5 },
  initial: { type: "standing", wavelength: 2, height: 0.02 },
  bodies: [body],
  duration: { periods: 0.5 },
});

Deno.test("a section that cannot be run is refused by name, with the reason", () => {
  const teeth = Array.from({ length: 300 }, (_, k): Point => [7 + k / 150, -0.3 + k % 2 / 50]);
  const refused: [Body[], RegExp][] = [
    [[polygon([8, -0.1], [8.4, -0.3], [8.4, -0.1], [8, -0.3])], /crosses itself at x = 8.2 m/],
    [[polygon([8, -0.1], [8.2, -0.1], [8.4, -0.1])], /is 0 m thick/],
    [[polygon([8, -0.1], [8, -0.1], [8.4, -0.1])], /has 2 different points/],
    [[box([8, 8.4], [0.1, 0.3])], /is above the water/],
    [[box([8, 8.4], [-0.9, -0.7])], /wholly in the bed/],
    [[box([-200, 200], [-150, 100])], /from x = -200 m to 200 m.* fills the tank/],
    [[box([8, 8.4], [-0.2, 0])], /a deck, at still level/],
    [[polygon([8, -0.1], [8.6, 0.1], [7.4, 0.1])], /meets the water at 161.6°/],
    [[polygon([14, -0.6], [16, -0.6], [16, 0.4])], /at 26.6° .* as a beach, in tank.bed/],
    [[polygon([8, -0.6], [8.2, -0.4], [8.4, -0.6], [8.2, -0.2])], /shuts in some water/],
    [
      [box([8, 8.4], [-0.3, -0.2]), box([8.4001, 8.8], [-0.3, -0.2])],
      /gap of 0.0001 m to bodies\[0\]/,
    ],
    [[polygon(...teeth, [9, -0.4], [7, -0.4])], /boundary nodes round bodies\[0\]/],
  ];
  for (const [bodies, reason] of refused) {
    assert.throws(() => plan(...bodies), reason);
    assert.throws(() => plan(...bodies), /\("it"\)/);
  }
});

Deno.test("an outline through a box's corners is warned of, with both sizes", () => {
  const points = corners([7.8, 8.2], [-0.35, -0.15]);
  assert.match(
    plan({ type: "outline", points }).warnings[0],
    /0\.3\d+ m high.*0\.2 m high.*"polygon"/,
  );
  assert.deepEqual(plan(polygon(...points)).warnings, []);
});

Deno.test("a gauge that a waterline may pass is warned of", () => {
  const warned = (body: Body, gauges: number[]) =>
    planCase(checkCase({ ...FLUME, bodies: [body], gauges })).warnings
      .flatMap((text) => text.match(/^gauges\[(\d)\].*waterline may pass/)?.[1] ?? []);
  assert.deepEqual(warned(polygon([7.8, 0.2], [8.2, -0.2], [8.6, 0.2]), [7.9, 7.99]), ["1"]);
  assert.deepEqual(warned(polygon([7.4, -0.6], [8.2, 0.2], [9, -0.6]), [8.41, 8.5]), ["0"]);
  assert.deepEqual(warned(box([8, 8.4], [-0.2, 0.2]), [7.999, 8, 8.4]), []);
});

Deno.test("a seawall takes the place of the absorption zone", () => {
  const { settings } = plan(polygon([15, -0.6], [16.5, -0.6], [16.5, 0.2], [15.5, 0.2]));
  assert.equal(settings.zones.absorption, 0);
});

Deno.test("a box gives the same loads as a polygon on panels and as a rectangle in cells", () => {
  const [panels, cells] = [
    box([0.7, 1], [-0.15, 0.1]),
    { type: "rectangle" as const, x: 0.85, length: 0.3, draft: 0.15 },
  ].map((body) => simulate({ ...sloshing(body), numerics: { stepsPerPeriod: 40 } }).loads[0]);
  for (const key of ["fx", "fz"] as const) {
    const gap = Math.hypot(...panels[key].map((load, step) => load - cells[key][step]));
    assert.ok(gap < 0.01 * Math.hypot(...cells[key]), `${key}: ${gap / Math.hypot(...cells[key])}`);
  }
});

Deno.test("water that reaches a deck stops the run with that reason", () => {
  const low: Body[] = [
    box([0.4, 0.6], [-0.15, 0.004]),
    { type: "rectangle", x: 0.5, length: 0.2, draft: 0.15, freeboard: 0.004 },
  ];
  for (const body of low) assert.equal(simulate(sloshing(body)).breakdown?.cause, "deck-wet");
});

Deno.test("a run with a sloping waterline keeps its water, and resumes bit for bit", () => {
  const input = sloshing({ type: "circle", x: 0.9, z: 0.05, diameter: 0.4 });
  const [whole, resumed] = [new Simulation(input), new Simulation(input)];
  while (whole.step < 5) whole.advance();
  resumed.restore(JSON.parse(JSON.stringify(whole.save())));
  for (const run of [whole, resumed]) while (!run.finished) run.advance();
  assert.deepEqual(resumed.read(), whole.read());
  assert.ok(Math.abs(whole.drift().volumeDrift) < 1e-5);
});

Deno.test("points come from a table, in its own units and order of columns", () => {
  const folder = Deno.makeTempDirSync(), path = join(folder, "case.json");
  const read = (table: string) => {
    Deno.writeTextFileSync(join(folder, "box.csv"), table);
    return loadCase(path).bodies![0];
  };
  try {
    const bodies = [{ type: "polygon", file: "box.csv" }];
    Deno.writeTextFileSync(path, JSON.stringify({ ...FLUME, bodies }));
    const expected = { ...bodies[0], points: [[8, -0.5], [8.5, -0.5], [8, -0.25]] };
    assert.deepEqual(read("8 -0.5\n8.5 -0.5\n8 -0.25\n"), expected);
    assert.deepEqual(read("Z [mm];X [mm]\n-500;8000\n-500;8500\n-250;8000\n"), expected);
    assert.throws(() => read("a,b,c\n1,2,3\n4,5,6\n7,8,9\n"), /bodies\[0\].file .*Name two/);
    for (const typed of ["8.O", "n/a"]) {
      assert.throws(() => read(`${typed},-0.5\n8.5,-0.5\n8.5,-0.3\n8,-0.3\n`), /first row holds/);
    }
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
});

Deno.test("a thin wall takes a near field, unless patches are asked for, which refuse a polygon", () => {
  const wall = (length: number): Body => ({ type: "rectangle", x: 8, length, draft: 0.2 });
  const numericsOf = (body: Body, numerics: Case["numerics"] = {}) =>
    planCase(checkCase({ ...FLUME, bodies: [body], numerics })).settings.numerics;
  assert.equal(numericsOf(wall(0.02)).bodyMethod, "patches");
  assert.equal(numericsOf(wall(0.02), { bodyMethod: "near-fields" }).bodyMethod, "near-fields");
  assert.equal(numericsOf(wall(0.01), { bodyMethod: "patches" }).bodyMethod, "patches");
  const chosen = numericsOf(wall(0.002));
  assert.equal(chosen.bodyMethod, "near-fields");
  assert.deepEqual(numericsOf(wall(0.002), chosen), chosen);
  assert.throws(
    () => numericsOf(box([7, 8], [-0.4, -0.2]), { bodyMethod: "patches" }),
    /numerics.bodyMethod is "patches", which cannot go with a polygon.*near field/,
  );
});

Deno.test("a cylinder that the troughs would nearly bare lies in a near field", () => {
  const methodAt = (height: number) =>
    planCase({
      tank: { length: 9, depth: 0.85 },
      waves: { type: "regular", period: 1, height },
      bodies: [{ type: "circle", x: 4.5, z: -0.102, diameter: 0.102 }],
      duration: { periods: 1 },
    }).settings.numerics.bodyMethod;
  assert.deepEqual([0.049, 0.073].map(methodAt), ["patches", "near-fields"]);
});
