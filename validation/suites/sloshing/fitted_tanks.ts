/** Shaken tanks with something in them: a partition, a baffle, a shaped bed, or friction. */
import { fitHarmonics } from "../../../analysis/signals/harmonics.ts";
import type { Body, Case } from "../../../cases/case.ts";
import { motionOf } from "../../../cases/signals/signal_motion.ts";
import { bedOf } from "../../../cases/tank_bed.ts";
import { DENSITY } from "../../../references/bodies/oscillation.ts";
import { linearSloshing, sloshingPeriod } from "../../../references/standing/linear_sloshing.ts";
import { dampingInTime } from "../../../references/waves/laminar_damping.ts";
import { GRAVITY } from "../../../references/waves/linear_wave.ts";
import { differenceWeights } from "../../../numerics/polynomials/polynomial_weights.ts";
import { dot } from "../../../numerics/sums.ts";
import { atMost, type Check, type RunRequests, within } from "../../checks/suite.ts";
import { LINEAR, worstError } from "./small_sloshing.ts";

const TANK: Record<"length" | "depth", number> = { length: 1, depth: 0.5 };

function plate([left, right]: number[], [bottom, top]: number[]): Body {
  return { type: "polygon", points: [[left, bottom], [right, bottom], [right, top], [left, top]] };
}

/** A partition leaves two level tanks, whose forces add. */
function partitioned(simulate: RunRequests["simulate"]): Check[] {
  const sway = { amplitude: 1e-6, period: 1.1, ramp: 1 }, { depth } = TANK, pools = [0.6, 0.38];
  const run = simulate("partition", {
    tank: { ...TANK, sway },
    bodies: [plate([0.38, 0.4], [-depth, 0.2])],
    duration: { periods: 2 },
  });
  const acceleration = (time: number): number => motionOf(sway).drive(time).acceleration;
  const force = (): number[] => {
    const sampling = { acceleration, times: run.record.time, step: 0.004, modes: 50 };
    const [first, second] = pools.map((length) => linearSloshing({ length, depth, ...sampling }));
    return first.map(({ fx }, k) => fx + second[k].fx);
  };
  return [
    atMost({
      name: "Force, error, with a partition",
      measure: () => worstError(run.record.tank.fx, force()),
      ...LINEAR,
    }),
    ...pools.map((length, k) =>
      within({
        name: `Natural period of a pool ${length} m long`,
        measure: () => run.record.naturalPeriods[k],
        unit: "s",
        expected: sloshingPeriod(1, { length, depth }),
        relative: 3e-4,
        reason: "Such an error shifts the phase by 0.3 % of a turn in ten periods.",
        kind: "theory",
      })
    ),
  ];
}

/** The force on a tank is −ρ (V a + d²/dt² ∫ x η dx), whatever is fixed under its surface. */
function balanced(
  name: string,
  { simulate, solid = 0, bed, bodies }:
    & Pick<RunRequests, "simulate">
    & Pick<Case, "bodies">
    & Pick<Case["tank"], "bed">
    & { solid?: number },
): Check {
  const sway = { amplitude: 0.005, period: 1.4 }, tank = { ...TANK, bed, sway }, step = 0.025;
  const run = simulate(name, {
    tank,
    bodies,
    duration: { periods: 4 },
    snapshots: Array.from({ length: 4 * 56 + 1 }, (_, k) => k * step),
    numerics: { stepsPerPeriod: 56 },
    ownScheme: true,
  });
  const measure = (): number => {
    const moments = run.record.snapshots.map(({ x, eta }) => {
      const widths = x.map((own, i) => ((x[i + 1] ?? own) - (x[i - 1] ?? own)) / 2);
      return dot(widths, eta.map((height, i) => height * (x[i] - TANK.length / 2)));
    });
    const weights = differenceWeights(2), volume = bedOf(tank).area() - solid;
    const rateOf = (values: number[]): number[] =>
      values.slice(4).map((_, k) => dot(weights, values.slice(k)) / step);
    const expected = rateOf(rateOf(moments)).map((change, k) =>
      -DENSITY * (change + volume * motionOf(sway).drive((k + 4) * step).acceleration)
    );
    return worstError(run.record.tank.fx.slice(4, -4), expected);
  };
  const reason = "As for small waves.";
  return atMost({ name: `Force against momentum, ${name}`, measure, ...LINEAR, reason });
}

/** At the damped resonance, the first mode's amplitude is ω / 2α times its tilt. */
function damped(simulate: RunRequests["simulate"]): Check {
  const viscosity = 1e-5, width = 0.2, amplitude = 1e-6, periods = 160, { length } = TANK;
  const { total, bulk } = dampingInTime({
    ...TANK,
    wavenumber: Math.PI / length,
    viscosity,
    width,
  });
  const omega = 2 * Math.PI / sloshingPeriod(1, TANK) - (total - bulk),
    period = 2 * Math.PI / omega;
  const run = simulate("friction", {
    tank: { ...TANK, width, sway: { amplitude, period } },
    physics: { viscosity },
    gauges: [0],
    duration: { periods },
    numerics: { preset: "fast" },
  });
  return within({
    name: "Steady amplitude at resonance with friction, over the sway's",
    measure: () => {
      const wall = { time: run.record.time, values: run.record.gauges[0] };
      return fitHarmonics(wall, { period, from: (periods - 2) * period }).amplitudes[0] / amplitude;
    },
    expected: 4 * length / Math.PI ** 2 * omega ** 2 / GRAVITY * omega / (2 * total),
    relative: 0.03,
    reason: "The theory is of first order in the layers, which fill 2 % of the width.",
    kind: "theory",
  });
}

/** Asks for each run, and gives its checks. */
export function fittedTanks({ simulate, full }: RunRequests): Check[] {
  const quick = [
    ...partitioned(simulate),
    balanced("chamfered bed", { simulate, bed: [[0, 0.3], [0.2, 0.5], [0.8, 0.5], [1, 0.3]] }),
  ];
  if (!full) return quick;
  const baffles = {
    "baffle on the bed": plate([0.49, 0.51], [-0.5, -0.25]),
    "baffle on a wall": plate([0, 0.25], [-0.2, -0.18]),
  };
  return [
    ...quick,
    balanced("step", { simulate, bed: [[0.6, 0.5], [0.6, 0.25]] }),
    ...Object.entries(baffles)
      .map(([name, baffle]) => balanced(name, { simulate, bodies: [baffle], solid: 0.005 })),
    damped(simulate),
  ];
}
