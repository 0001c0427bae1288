import assert from "node:assert/strict";
import * as fc from "npm:fast-check@5.0.1";
import { InputError } from "../../analysis/input_error.ts";
import type { Case } from "../../cases/case.ts";
import { CASE_LIMITS } from "../../cases/keys/case_limits.ts";
import { planCase } from "../planning/plan_case.ts";
import { CASE_JSON_SCHEMA } from "./case_schema.ts";
import { checkCase } from "./check_case.ts";
import committedSchema from "../../case.schema.json" with { type: "json" };

const flume = {
  tank: { length: 16, depth: 0.85 },
  waves: { type: "regular", period: 1, height: 0.01 },
  duration: { periods: 25 },
};

const everything: Case = {
  name: "All keys",
  tank: { length: 16, depth: 0.85, bed: [[4, 0.85], [6, 0.5]] },
  physics: { gravity: 9.8, density: 1025 },
  initial: { type: "solitary", height: 0.1, x: 3, direction: "left" },
  waves: { type: "regular", wavelength: 1.5, height: 0.01, zeroMean: "current", ramp: 0 },
  zones: { generation: 2, absorption: 0 },
  bodies: [
    { type: "circle", name: "pipe", x: 8, z: -0.2, diameter: 0.1 },
    { type: "outline", points: [[9, -0.2], [9.1, -0.3], [9.2, -0.2], [9.1, -0.1]] },
    { type: "rectangle", x: 11, length: 0.3, draft: 0.2, cornerRadius: 0.15 },
  ],
  gauges: [0, 16],
  probes: [{ x: 5, z: -0.675 }],
  duration: { seconds: 4 },
  snapshots: [0, 4],
  fields: { x: [3, 5, 3], z: [-0.4, 0.1, 4], every: 1, start: 1 },
  numerics: {
    preset: "paper",
    pointsPerWavelength: 30.5,
    stepsPerPeriod: 20,
    swashDepth: 0.1,
    bodyMethod: "patches",
    bodyCells: 8,
    refinement: 1.5,
    timeScheme: "rk6",
    differenceOrder: 8,
    filter: { points: 13, order: 8 },
    ghostClosure: "own-cell",
    corner: "singular",
    solver: "gmres",
    mostStepParts: 4,
    filterPotential: "moved",
    bedMethod: "mapped",
    mapLid: 0.1,
  },
};

function messageFor(input: unknown) {
  try {
    planCase(checkCase(input));
  } catch (error) {
    assert(error instanceof InputError, String(error));
    return error.message;
  }
  assert.fail(`accepted ${JSON.stringify(input)}`);
}

Deno.test("a valid case comes back equal, as a copy, without $schema", () => {
  const checked = checkCase({ $schema: "case.schema.json", ...everything });
  assert.deepEqual(checked, everything);
  assert.notEqual(checked.gauges, everything.gauges);
  assert.deepEqual(checkCase({ ...flume, name: undefined }), flume);
});

Deno.test("letter case, key order and the aliases Hs and Tp change nothing", () => {
  const shouted = JSON.stringify(everything).replace(/"[^"]*"/g, (word) => word.toUpperCase());
  const restored = shouted.replace("ALL KEYS", "All keys").replace("PIPE", "pipe");
  assert.deepEqual(checkCase(JSON.parse(restored)), everything);
  const sea = (waves: object) => JSON.stringify(checkCase({ ...flume, waves }));
  assert.equal(
    sea({ Tp: 2, Hs: 0.1, type: "JONSWAP" }),
    sea({ type: "jonswap", significantHeight: 0.1, peakPeriod: 2 }),
  );
});

const circle = { type: "circle", x: 8, z: -0.2, diameter: 0.1 };
const box = { type: "rectangle", x: 8, length: 0.3, draft: 0.1 };
const record = { type: "record", x: 4, time: [0, 1, 2, 3], elevation: [0, 1, 0, -1] };
const refusals: [object, RegExp][] = [
  [{ guages: [1] }, /guages is not a known key. Did you mean "gauges"/],
  [{ preset: "fast" }, /There is one in "numerics"/],
  [{ numerics: { points_per_wavelength: 9 } }, /Did you mean "pointsPerWavelength"/],
  [{ bodies: [{ ...circle, radius: 1 }] }, /bodies\[0\].radius .* "diameter" \(twice the radius/],
  [{ waves: { type: "jonswap", Hm0: 1, Tp: 2 } }, /Did you mean "significantHeight"/],
  [{ waves: { type: "jonswap", Hs: 1, significantHeight: 1, Tp: 2 } }, /given twice/],
  [{ waves: { type: "stokes" } }, /waves.type is "stokes".* Did you mean "regular"/],
  [{ numerics: { preset: "acurate" } }, /Did you mean "accurate"/],
  [{ tank: { length: "16 m", depth: 1 } }, /tank.length is "16 m".* without quotes/],
  [{ tank: { length: Infinity, depth: 1 } }, /tank.length is Infinity/],
  [{ tank: { length: 16, depth: NaN } }, /tank.depth is NaN/],
  [{ tank: { length: 16, depth: 0 } }, /tank.depth is 0, but must be a number above zero/],
  [{ tank: { length: 1e300, depth: 1 } }, /tank.length is 1e\+300, .*1e-12 to 1e12/],
  [{ tank: { length: 16 } }, /tank.depth is missing/],
  [{ tank: { ...flume.tank, bed: [[3, 1], [4, -1]] } }, /surface at 1:0.5, at x = 3.5 m/],
  [{ tank: { ...flume.tank, bed: [[2, 1], [1, 0.5]] } }, /tank.bed\[1\] has x = 1/],
  [{ tank: { ...flume.tank, bed: [[2, 1], [2, 0.5], [2, 1]] } }, /bed\[2\] is the third point/],
  [{ tank: { ...flume.tank, bed: [[2, 1, 3]] } }, /tank.bed\[0\] is a list of 3/],
  [{ gauges: [1, 16.5] }, /gauges\[1\] is 16.5, outside the tank/],
  [{ probes: [{ x: -1, z: 0 }] }, /probes\[0\].x is -1, outside/],
  [{ probes: [{ x: 1, z: -0.9 }] }, /probes\[0\].z is -0.9, below the bed/],
  [{ initial: { type: "solitary", height: 0.1, x: 17 } }, /initial.x is 17, outside/],
  [{ waves: { ...flume.waves, wavelength: 1 } }, /both "period" and "wavelength"/],
  [{ waves: { type: "regular", height: 1 } }, /needs "period" \(s\) or "wavelength"/],
  [{ waves: { type: "record", x: 4, file: "a.csv" } }, /loadCase/],
  [{ waves: { ...record, time: [0, 1, 1, 3] } }, /waves.time\[2\] is 1, but must be later/],
  [{ waves: { ...record, time: [0, 1, 2, 3, 4] } }, /4 values for 5 times/],
  [{ waves: { ...record, elevation: [0, 0, 0, 0] } }, /holds no waves/],
  [{ zones: { generation: 8, absorption: 8 } }, /zones take 16 m/],
  [{ zones: { generation: 0 } }, /zones.generation is 0/],
  [{ bodies: [{ type: "polygon" }] }, /bodies\[0\] needs its "points", or a "file"/],
  [{ bodies: [{ ...box, cornerRadius: 0.1 }] }, /cornerRadius is 0.1/],
  [{ bodies: [{ ...box, draft: 1, cornerRadius: 0.2 }] }, /cornerRadius is 0.2/],
  [{ duration: {} }, /exactly one of/],
  [{ duration: { periods: 1, seconds: 1 } }, /exactly one of/],
  [{ waves: undefined }, /still water has no period/],
  [{ duration: { seconds: 2 }, snapshots: [3] }, /snapshots\[0\] is 3, after the end/],
  [{ numerics: { filter: { points: 12, order: 4 } } }, /must be odd/],
  [{ numerics: { filter: { points: 7, order: 6 } } }, /smooth nothing/],
  [{ numerics: { filter: { points: 7 } } }, /numerics.filter.order is missing/],
  [{ numerics: { filter: "off" } }, /numerics.filter is "off".* "none"/],
  [{ gauges: new Array(CASE_LIMITS.gauges + 1).fill(-1) }, /a problem:.*\n.*the limit is 2000/],
];

Deno.test("each mistake is named with its path, value and remedy", () => {
  for (const [change, pattern] of refusals) {
    assert.match(messageFor({ ...flume, ...change }), pattern);
  }
});

Deno.test("spelling, shapes and rules are reported together", () => {
  const message = messageFor({
    ...flume,
    colour: "blue",
    tank: { length: 16, depth: -1 },
    gauges: ["six", 20],
  });
  const paths = message.split("\n").slice(1).map((line) => line.trim().split(" ")[0]);
  assert.deepEqual(paths, ["colour", "tank.depth", "gauges[0]", "gauges[1]"]);
});

Deno.test("any value at any place is accepted or refused, never a crash", async () => {
  const pathsIn = (value: unknown): string[][] =>
    typeof value !== "object" ? [] : Object.entries(value!).flatMap(([key, entry]) => [
      [key],
      ...pathsIn(entry).map((path) => [key, ...path]),
    ]);
  const root = { input: everything };
  const property = fc.property(fc.constantFrom(...pathsIn(root)), fc.anything(), (path, value) => {
    const copy = JSON.parse(JSON.stringify(root));
    path.slice(0, -1).reduce((parent, key) => parent[key], copy)[path.at(-1)!] = value;
    try {
      const checked = checkCase(copy.input);
      assert.deepEqual(checkCase(checked), checked);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 2000 });
});

Deno.test("case.schema.json is current (deno task schema writes it)", () => {
  const { allowComments: _, allowTrailingCommas: __, ...schema } = committedSchema;
  assert.deepEqual(schema, JSON.parse(JSON.stringify(CASE_JSON_SCHEMA)));
});
