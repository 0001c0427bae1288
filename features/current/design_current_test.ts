import assert from "node:assert/strict";
import type { Body, Case } from "../../cases/case.ts";
import { assertNear } from "../../numerics/fixtures/assert_near.ts";
import { planCase } from "../../simulation/planning/plan_case.ts";
import { checkCase } from "../../simulation/reading/check_case.ts";
import { simulate } from "../../simulation/running/simulate.ts";
import { Simulation } from "../../simulation/running/simulation.ts";

const BAR: Case["tank"] = {
  length: 16,
  depth: 0.5,
  bed: [[5, 0.5], [7, 0.25], [9, 0.25], [11, 0.5]],
};
const BLOCK: Body = { type: "polygon", points: [[7, -0.6], [9, -0.6], [9, -0.25], [7, -0.25]] };

function flume(current: number, rest: Partial<Case> = {}): Case {
  const waves = { type: "regular", height: 0.01, period: 1.1, current } as const;
  return checkCase({ tank: { length: 16, depth: 0.5 }, waves, duration: { periods: 2 }, ...rest });
}

function limitOf(input: Case) {
  try {
    planCase(input);
  } catch (error) {
    return Number(/waves\.current is .*The limit is (\S+) m\/s/.exec((error as Error).message)![1]);
  }
  assert.fail("It was not refused.");
}

Deno.test("a current that blocks the waves is refused with a limit that holds, also over a shoal", () => {
  assertNear(limitOf(flume(-0.5)), { to: -9.81 * 1.1 / (8 * Math.PI), within: 1e-3 });
  const limit = limitOf(flume(-0.3, { tank: BAR }));
  assertNear(limit, { to: -0.429 / 2 * (1 - 0.007 / 0.25), within: 2e-3 });
  assert.equal(limitOf(flume(-0.3, { bodies: [BLOCK] })), limit);
  assert.throws(() => planCase(flume(1.01 * limit, { tank: BAR })), /blocks the waves at x = 7 m/);
  assertNear(planCase(flume(0.99 * limit, { tank: BAR })).current!.blockingPeriod, {
    to: 1.09,
    within: 0.01,
  });
  const waves = { type: "regular", height: 0.01, wavelength: 0.5, current: -0.6 } as const;
  assertNear(limitOf(flume(0, { waves })), {
    to: -Math.sqrt(9.81 * 0.5 / (2 * Math.PI)) / 2,
    within: 1e-3,
  });
});

Deno.test("a current near critical flow is refused", () => {
  assertNear(limitOf(flume(3)), { to: 0.8 * Math.sqrt(9.81 * 0.5), within: 0.01 });
  assert.throws(() => planCase(flume(0.6, { tank: BAR })), /Froude number of 0\.8 at x = 7 m/);
});

Deno.test("a sea that loses its short waves is warned of, and refused when it loses a fifth", () => {
  const sea = (current: number) =>
    flume(0, {
      waves: { type: "jonswap", significantHeight: 0.01, peakPeriod: 1.1, current },
      duration: { periods: 9 },
    });
  assert.deepEqual(planCase(sea(-0.1)).warnings, []);
  assert.match(
    planCase(sea(-0.25)).warnings.join(),
    /blocks periods under 0\.64\d s, and so about \d+ %/,
  );
  assert.throws(() => planCase(sea(-0.4)), /blocks over 20 % of the waves\. The limit is -0\.3/);
});

Deno.test("what a current cannot be combined with is refused by name", () => {
  const refusals: [Partial<Case>, RegExp][] = [
    [
      { tank: { length: 16, depth: 0.5, bed: [[8, 0.5], [16, -0.2]] } },
      /tank\.bed gives a beach/,
    ],
    [{ tank: { length: 16, depth: 0.5, bed: [[8, 0.5], [16, 0.3]] } }, /tank\.bed varies by/],
    [{ zones: { absorption: 0 } }, /zones\.absorption is 0, and so gives a wall/],
    [{ initial: { type: "solitary", height: 0.1, x: 8 } }, /initial gives/],
    [
      { bodies: [{ type: "rectangle", x: 8, length: 1, draft: 0.005 }] },
      /0\.35 on the draft .* limit is 0\.0775/,
    ],
  ];
  for (const [rest, message] of refusals) {
    assert.throws(() => planCase(flume(0.1, rest)), message);
    assert.throws(() => planCase(flume(0.1, rest)), /waves\.current/);
  }
  const bodies: Body[] = [{ type: "circle", x: 15.7, z: -0.25, diameter: 0.1 }];
  assert.throws(
    () => new Simulation(flume(0.1, { bodies, zones: { absorption: 0.2 } })),
    /reaches the right wall/,
  );
});

Deno.test("a paddle and a shaken tank take no current", () => {
  const motion = { amplitude: 0.01, period: 1 };
  const waves = { type: "regular", height: 0.01, period: 1.1, current: 0.1, paddle: {} } as const;
  assert.throws(() => planCase(flume(0, { waves })), /waves\.current.*paddle/);
  assert.throws(
    () => planCase(flume(0, { waves: { type: "paddle", motion, current: 0.1 } })),
    /waves\.current.*paddle/,
  );
  assert.throws(
    () => planCase(flume(0.1, { tank: { length: 16, depth: 0.5, sway: motion } })),
    /tank\.sway/,
  );
});

Deno.test("a current of zero is none", () => {
  const { waves: { current: _, ...waves } } = flume(0) as Required<Case>;
  const [zero, none] = [flume(0), flume(0, { waves })].map((input) =>
    simulate({ ...input, numerics: { preset: "fast" } }).surface
  );
  assert.deepEqual(zero, none);
});

Deno.test("the flow over a bar starts without a shock, at Bernoulli's set-down", () => {
  const waves = { type: "regular", height: 1e-6, period: 1.1, current: 0.2 } as const;
  const { gauges: [before, over], probes: [{ u }] } = simulate(flume(0, {
    tank: BAR,
    waves,
    gauges: [4.5, 8],
    probes: [{ x: 8, z: -0.1 }],
    duration: { periods: 12 },
    numerics: { preset: "fast" },
  }));
  // q (0.25 + η) = 0.1 m²/s, with η = (0.2² − q²) / 2g
  const [speed, level] = [0.41061, -0.006555];
  assertNear(u.at(-1), { to: speed, within: 0.002 });
  assert(over.every((eta) => Math.abs(eta / level - 1) < 0.03));
  assert(before.every((eta) => Math.abs(eta / level) < 0.03));
});

Deno.test("a run on a current goes on from a checkpoint bit for bit, while the flow still settles", () => {
  const input = flume(-0.1, { tank: BAR, numerics: { preset: "fast" } });
  const [whole, resumed] = [new Simulation(input), new Simulation(input)];
  for (let step = 0; step < 5; step++) whole.advance();
  resumed.restore(JSON.parse(JSON.stringify(whole.save())));
  for (let step = 0; step < 5; step++) [whole, resumed].forEach((one) => one.advance());
  assert.deepEqual(resumed.surface(), whole.surface());
});
