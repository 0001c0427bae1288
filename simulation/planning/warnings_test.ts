import assert from "node:assert/strict";
import { checkCase } from "../reading/check_case.ts";
import { TankRun } from "../running/tank_run.ts";
import { planCase } from "./plan_case.ts";

const warningsOf = (input: object) => planCase(checkCase(input)).warnings.join("\n");
const SEA = {
  tank: { length: 200, depth: 8 },
  waves: { type: "regular", height: 0.5, period: 5 },
  duration: { periods: 20 },
};
const HULL = {
  type: "rectangle",
  x: 100,
  length: 8,
  draft: 2,
  freeboard: 2,
  motion: "free",
  springs: { sway: 4000 },
};

Deno.test("likely slips of units are named, and sound values are not", () => {
  const sway = { amplitude: 0.005, period: 1.4, phase: 90 }, roll = { amplitude: 5, period: 5 };
  const slips: [object, RegExp][] = [
    [
      { tank: { length: 12, depth: 500 }, waves: { ...SEA.waves, height: 0.04, period: 1.2 } },
      /millimetres/,
    ],
    [
      { tank: { length: 1, depth: 0.5, sway }, waves: undefined },
      /sway.phase is 90 radians.* give 1.57/,
    ],
    [
      { bodies: [{ type: "circle", x: 100, z: 0, diameter: 4, motion: { roll } }] },
      /roll is 5 radians/,
    ],
    [{ bodies: [{ ...HULL, inertia: 90 }] }, /radius of gyration of 0.075 m, on a body 8 m/],
    [{ bodies: [{ ...HULL, mass: 16 }] }, /mass is 16 kg.m.* tonnes/],
    [{ physics: { density: 1.025 } }, /density is 1.025/],
  ];
  for (const [change, words] of slips) assert.match(warningsOf({ ...SEA, ...change }), words);
  assert.equal(warningsOf({ ...SEA, tank: { length: 200, depth: 300 }, bodies: [HULL] }), "");
});

Deno.test("a wall in the shallows meets only the waves that the depth lets through", () => {
  const wall = { type: "polygon", points: [[380, -2], [382, -2], [382, 4], [380, 4]] };
  const waves = { type: "jonswap", Hs: 2, Tp: 8 },
    tank = { length: 395, depth: 8, bed: [[200, 8], [380, 2]] };
  assert.doesNotMatch(warningsOf({ ...SEA, tank, waves, bodies: [wall] }), /Troughs|Crests/);
});

Deno.test("a short float rides the wave that would bare it if it were fixed", () => {
  const float = { ...HULL, length: 2, draft: 0.15, freeboard: 0.25 };
  assert.doesNotMatch(warningsOf({ ...SEA, bodies: [float] }), /Troughs|Crests/);
  assert.match(warningsOf({ ...SEA, bodies: [{ ...float, motion: "fixed" }] }), /Troughs/);
});

Deno.test("a box whose expected troughs lie under its finest patch starts", () => {
  const run = new TankRun({
    tank: { length: 300, depth: 9 },
    waves: { type: "jonswap", significantHeight: 1.8, peakPeriod: 6.5 },
    bodies: [{ type: "rectangle", x: 150, length: 8, draft: 1.1, freeboard: 1.2 }],
    duration: { periods: 60 },
  });
  run.advance();
  assert.ok(Math.abs(run.read().loads[0].fz) < 1);
});
