import assert from "node:assert/strict";
import type { Body, Case } from "../../cases/case.ts";
import { assertNear } from "../../numerics/fixtures/assert_near.ts";
import { planCase } from "../../simulation/planning/plan_case.ts";
import { simulate } from "../../simulation/running/simulate.ts";
import { checkCase } from "../../simulation/reading/check_case.ts";
import { channelsOf } from "../mod.ts";

const BOX: Body = { type: "rectangle", x: 5, length: 0.3, draft: 0.1, freeboard: 0.1 };
const FREE: Body = { ...BOX, motion: "free", centreOfGravity: [5, -0.03], inertia: 0.3 };

function plan(body: object, rest: Partial<Case> = {}) {
  const tank = { length: 10, depth: 0.509 }, zones = { generation: 2, absorption: 2 };
  return planCase(checkCase({ tank, zones, duration: { seconds: 2 }, bodies: [body], ...rest }));
}

Deno.test("a free body weighs what it displaces, and floats upright", () => {
  const { settings: { bodies: [body] }, floating: [{ position, metacentricHeight }], warnings } =
    plan({ ...BOX, motion: "free" });
  assert.deepEqual([body.mass, body.centreOfGravity], [30, [5, -0.05]]);
  assertNear(body.inertia!, { to: 30 * (0.3 ** 2 + 0.1 ** 2) / 12, within: 1e-9 });
  assert.deepEqual([position, warnings], [{ sway: 0, heave: 0, roll: 0 }, []]);
  assertNear(metacentricHeight!, { to: 0.3 ** 2 / (12 * 0.1), within: 1e-6 });
});

Deno.test("natural periods lie near those of another code's free oscillations", () => {
  // Those are damped by their waves, which in heave takes a ninth of the critical damping.
  const { sway, heave, roll } = plan(FREE).floating[0].naturalPeriods;
  assert.equal(sway, null);
  assertNear(heave, { to: 0.9, within: 0.03 });
  assertNear(roll, { to: 1.0127, within: 0.005 });
});

Deno.test("a body that nothing holds is expected to drift, and a moored one is not", () => {
  const waves = { type: "regular", period: 0.8, height: 0.03 } as const;
  const warned = (body: object, seconds: number) =>
    plan(body, { waves, gauges: [5.5], duration: { seconds } }).warnings.join();
  assert.match(warned(FREE, 16), /may drift about .* over gauges\[0\]/);
  assert.match(warned(FREE, 60), /may drift about .* but has 2.85 m of open water/);
  assert.equal(warned({ ...FREE, springs: { sway: 100 } }, 60), "");
});

Deno.test("the defaults that a plan fills in give the same plan", () => {
  const moorings = [{ fairlead: [4.85, -0.1], anchor: [3, -0.509], stiffness: 200 }];
  const first = plan({ ...BOX, motion: "free", moorings, offset: { heave: 0.01 } });
  assert.deepEqual(planCase(checkCase(first.settings)), first);
});

Deno.test("a heavy body sinks, and one loaded to a side heels as a wall-sided ship does", () => {
  const heavy = plan({ ...FREE, mass: 36 });
  assertNear(heavy.floating[0].position!.heave, { to: -0.02, within: 1e-6 });
  assert.match(heavy.warnings[0], /out of balance.*36 kg\/m.*30 kg\/m.*"heave": -0.02/);
  assert.deepEqual(plan({ ...FREE, mass: 36, offset: { heave: -0.02 } }).warnings, []);
  const tangent = Math.tan(
    plan({ ...FREE, centreOfGravity: [5.01, -0.03] }).floating[0].position!.roll,
  );
  assertNear(tangent * (0.055 + 0.075 * tangent ** 2 / 2), { to: 0.01, within: 1e-6 });
});

Deno.test("taut lines pull a light body down", () => {
  const moorings = [4.9, 5.1].map((x) => (
    { fairlead: [x, -0.1], anchor: [x, -0.509], stiffness: 1e4 }
  ));
  const { floating: [{ position }], timeStep } = plan({ ...FREE, mass: 20, moorings });
  assertNear(position!.heave, { to: 10 * 9.81 / (2e4 + 2943), within: 1e-7 });
  assert(timeStep * Math.sqrt(2e4 / 20) < 1);
});

Deno.test("a body that is unstable, or sinks, is warned of", () => {
  const high = plan({ ...FREE, centreOfGravity: [5, 0.04] });
  assert.match(high.warnings[0], /unstable.*metacentric height is -0.015 m/);
  assert.match(plan({ ...FREE, mass: 70 }).warnings.at(-1)!, /no floating position/);
  const circle = plan({ type: "circle", x: 5, z: 0, diameter: 0.2, motion: "free" });
  assert.deepEqual([circle.warnings, circle.floating[0].naturalPeriods.roll], [[], null]);
  const rising = plan({ type: "circle", x: 5, z: -0.2, diameter: 0.1, mass: 5, motion: "free" });
  assert.match(
    rising.warnings.join(),
    /comes to rest at \{"heave": 0.189\d\}, through the surface/,
  );
});

Deno.test("a long wave lifts a free body, and washes over a fixed one", () => {
  const initial = { type: "solitary", height: 0.08, x: 3 } as const;
  assert.match(plan(BOX, { initial }).warnings.join(), /may reach the deck/);
  assert.doesNotMatch(plan(FREE, { initial }).warnings.join(), /may reach the deck/);
});

Deno.test("a released body sets the period, and zones may be counted in its wavelengths", () => {
  const { period, wavelength, floating, settings: { zones } } = plan(
    { ...FREE, offset: { roll: 0.05 } },
    { zones: { wavelengths: 2 }, duration: { periods: 3 } },
  );
  assertNear(period, { to: floating[0].naturalPeriods.roll!, within: 0.01 });
  assertNear(zones.generation, { to: 2 * wavelength, within: 1e-9 });
  assertNear(zones.absorption, { to: 2 * wavelength, within: 1e-9 });
});

Deno.test("a drive sets the period, is resolved beside longer waves, and is warned of", () => {
  const driven = (amplitude: number) => ({ ...BOX, motion: { heave: { amplitude, period: 0.8 } } });
  const alone = plan(driven(0.01), { duration: { periods: 5 } });
  assert.deepEqual([alone.period, alone.floating, alone.warnings], [0.8, [], []]);
  const both = plan(driven(0.01), { waves: { type: "regular", period: 1.1, height: 0.01 } });
  const cell = ({ wavelength, settings }: typeof both) =>
    wavelength / settings.numerics.pointsPerWavelength;
  assert(
    both.period === 1.1 && cell(both) <= cell(alone) && both.timeStep <= 1.05 * alone.timeStep,
  );
  assert.match(plan(driven(0.15)).warnings.join(), /heave of -0.148 m puts .* deck under water/);
  const closed = plan(driven(0.01), { zones: undefined, duration: { seconds: 30 } });
  assert.match(closed.warnings[0], /tank is closed.* come back after about 15 s/);
});

Deno.test("a tow takes the period of its wake, or of waves as long as the depth", () => {
  const towed = (speed: number) => {
    const time = Array.from({ length: 41 }, (_, k) => k / 10);
    const values = time.map((t) => speed * (t - Math.tanh(t)));
    const circle = {
      type: "circle",
      x: 4,
      z: -0.25,
      diameter: 0.1,
      motion: { sway: { time, values } },
    };
    return plan(circle, { zones: { wavelengths: 2 } });
  };
  const [fast, slow] = [1, 0.2].map(towed);
  assertNear([fast.period, slow.wavelength], { to: [2 * Math.PI / 9.81, 0.509], within: 0.005 });
  assert.deepEqual([fast.warnings, slow.warnings], [[], []]);
});

Deno.test("what cannot move is refused by name", () => {
  const block = [[4, -0.509], [5, -0.509], [5, -0.2], [4, -0.2]];
  const refused: [object, RegExp, Partial<Case>?][] = [
    [{ ...BOX, mass: 3 }, /bodies\[0\] has "mass", but is fixed/],
    [{ type: "polygon", points: block, motion: "free" }, /motion is given, but .* on the bed/],
    [
      { ...FREE, offset: { heave: -0.45 } },
      /offset is {"heave":-0.45}, .* on the bed. Lessen it\./,
    ],
    [{ ...FREE, offset: { sway: -3 } }, /puts the body in a zone/],
    [{ ...FREE, offset: { heave: 0.2 } }, /out of the water/],
    [{ ...FREE, offset: { roll: 1.5 } }, /water. Lessen it; roll is in radians/],
    [{ ...FREE, centreOfGravity: [0, -0.03] }, /centreOfGravity has x = 0 m, far from the body/],
    [{ ...FREE, motion: { pitch: "free" } }, /motion.pitch .* Did you mean "roll"/],
    [{ ...FREE, motion: { roll: "fre" } }, /motion.roll is "fre".* Did you mean "free"/],
    [{ ...BOX, motion: { roll: { amplitude: "1", period: 1 } } }, /motion.roll.amplitude is "1"/],
    [FREE, /bodyMethod is "patches"/, { numerics: { bodyMethod: "patches" } }],
    [{ ...BOX, motion: { sway: "free" } }, /no period, and nor has any body/, {
      duration: { periods: 2 },
    }],
  ];
  for (const [body, message, rest] of refused) assert.throws(() => plan(body, rest), message);
});

Deno.test("an anchor under the bed and a roll in degrees are named", () => {
  const warnings = (anchor: number[]) =>
    plan({ ...FREE, moorings: [{ fairlead: [5, -0.1], anchor, stiffness: 50 }] }).warnings.join();
  assert.match(warnings([4, -5]), /moorings\[0\].anchor has z = -5 m, under the bed.* -0.509 m/);
  for (const anchor of [[4, -0.51], [-20, -5]]) assert.doesNotMatch(warnings(anchor), /anchor/);
  const rolled = plan({ ...BOX, motion: { roll: { amplitude: 5, period: 1 } } });
  assert.match(rolled.warnings.join(), /roll is in radians/);
});

Deno.test("a driven mode, and the roll of a circle that nothing turns, are not results", () => {
  const results = (body: object) =>
    channelsOf(plan(body).settings)
      .filter(({ table, vanishes, isGiven }) => table === "motions" && !vanishes && !isGiven)
      .map(({ name }) => name).join();
  const circle = { type: "circle", x: 5, z: 0, diameter: 0.3, motion: "free" };
  const line = (z: number) => [{ fairlead: [5, z], anchor: [4, -0.5], stiffness: 50 }];
  assert.equal(results(circle), "sway,heave");
  assert.equal(results({ ...circle, moorings: line(0) }), "sway,heave");
  const turned = [{ moorings: line(-0.15) }, { centreOfGravity: [5, -0.05] }, {
    offset: { roll: 0.1 },
  }];
  for (const keys of turned) assert.equal(results({ ...circle, ...keys }), "sway,heave,roll");
  const heave = { amplitude: 0.01, period: 1 };
  assert.equal(results({ ...BOX, motion: { sway: "free", heave } }), "sway");
});

Deno.test("a body that is out of balance is told the cause", () => {
  const warning = (keys: object) => plan({ ...FREE, ...keys }).warnings[0];
  assert.match(
    warning({ centreOfGravity: [5.01, -0.03] }),
    /balance: its centre of gravity is 0.01 m to the right of its centre of buoyancy\. /,
  );
  const moorings = [{ fairlead: [5, -0.1], anchor: [5, -0.5], stiffness: 200, length: 0.3 }];
  assert.match(warning({ moorings }), /balance: its lines pull on it as drawn\. /);
  assert.match(warning({ moorings, mass: 20 }), /its mass is 20 kg.*; its lines pull/);
});

Deno.test("a solitary wave is expected to carry a loose body as far as the water", () => {
  const rest = { waves: { type: "solitary", height: 0.06 }, zones: { absorption: 0 } } as const;
  const warned = (body: object, seconds: number) =>
    plan(body, { ...rest, gauges: [5.3], duration: { seconds } }).warnings.join();
  assert.match(warned(FREE, 8), /may drift about 0.4\d? m, over gauges\[0\]/); // √(16 H h / 3)
  assert.doesNotMatch(warned(FREE, 1), /drift/);
  assert.equal(warned({ ...FREE, springs: { sway: 100 } }, 8), "");
});

Deno.test("natural periods are those of the tank as it is, as its own decays gave them", () => {
  const quay = plan(
    {
      type: "rectangle",
      x: 982,
      length: 32,
      draft: 12,
      motion: { sway: "free" },
      springs: { sway: 40000 },
    },
    {
      tank: { length: 1000, depth: 15 },
      physics: { density: 1025 },
      zones: { generation: 700, absorption: 0 },
    },
  );
  const plate = plan({
    type: "polygon",
    points: [[4.5, -0.1], [5.5, -0.1], [5.5, -0.15], [4.5, -0.15]],
    motion: { heave: "free" },
    springs: { heave: 3000 },
  }, { tank: { length: 10, depth: 1 } });
  assertNear([
    quay.floating[0].naturalPeriods.sway! / 51.1,
    plate.floating[0].naturalPeriods.heave! / 5.3,
  ], { to: [1, 1], within: 0.02 });
  assert.equal(plate.floating[0].roots!.heave.length, 2);
});

Deno.test("a flap's slow root sizes its grid, and its zones stop short of it", () => {
  const { period, floating: [{ roots }], settings: { zones } } = plan({
    type: "polygon",
    points: [[449, -12], [451, -12], [451, 3], [449, 3]],
    motion: { roll: "free" },
    mass: 8000,
    centreOfGravity: [450, -11],
    inertia: 4e5,
    offset: { roll: 0.05 },
  }, { tank: { length: 900, depth: 13 }, zones: { wavelengths: 2 } });
  const [root] = roots!.roll;
  assert(root.period > 20, "the root near 3 s takes little of a release");
  assertNear(period, { to: root.period * Math.sqrt(1 - root.damping ** 2), within: 0.05 });
  assertNear([zones.generation, zones.absorption], { to: [0.9 * 449, 0.9 * 449], within: 1e-6 });
});

Deno.test("relative motion is that of the facing sides", () => {
  const driven = (x: number, mode: string) => ({
    ...BOX,
    x,
    motion: { [mode]: { amplitude: 0.01, period: 1 } },
  });
  const { motions, relative } = simulate(
    plan(BOX, { bodies: [driven(5.6, "roll"), driven(5, "heave")], duration: { seconds: 0.3 } })
      .settings,
  );
  const [{ roll }, { heave }] = motions!.map((one) => one!.position),
    rise = roll.at(-1)! * 0.15 - heave.at(-1)!;
  assertNear(relative![0].heave.at(-1)!, { to: rise, within: 1e-3 * Math.abs(rise) });
});
