/** The steady motion of bodies in a small regular wave: (C − ω² (M + a) − iω (D + b)) ξ = F. */
import { type Complex, scaled, sum, times } from "../../numerics/complex.ts";
import { solveLinear } from "../../numerics/solve_linear.ts";
import { type Oscillation, oscillationOf } from "../bodies/oscillation.ts";
import { groupVelocity, wavenumber } from "../waves/linear_wave.ts";
import { type Mode, type ModeMatrix, MODES, type Radiation } from "./radiation.ts";

/** Its pivot is its centre of gravity. */
export interface LinearBody {
  free: readonly Mode[];
  mass: number;
  inertia: number;
  /** Of buoyancy, and of any lines. */
  restoring: ModeMatrix;
  springs?: Partial<Record<Mode, number>>;
  dampers?: Partial<Record<Mode, number>>;
}

/** What joins some `modes`, which are numbered as the radiation's lists. Each row runs through them. */
export interface LinearLinks {
  modes: number[];
  stiffness: number[][];
  /** Each resists the motion Σ along × mode. */
  dampers: { along: number[]; damping: number }[];
  /** Each holds such a motion at zero. */
  pins: number[][];
}

/** Per unit incident amplitude A, whose crest is at x = 0 at time zero. */
export interface Response {
  /** By body. */
  motions: Record<Mode, Oscillation>[];
  reflection: Oscillation;
  transmission: Oscillation;
  /** The mean force along +x on all the bodies together, over A², N/m³. */
  drift: number;
  /** The mean power in each body's dampers, over A², W/m³. */
  power: number[];
  /** The same in the links' dampers, and the force along each pin's row. */
  linkPower: number;
  reactions: Oscillation[];
  /** The dampers' share of the incident power. */
  absorbed: number;
}

export function linearResponse(
  radiation: Radiation,
  bodies: LinearBody[],
  links: LinearLinks[] = [],
): Response {
  const { period, depth, gravity, density, addedMass, damping, exciting } = radiation;
  const omega = 2 * Math.PI / period;
  const free = bodies.flatMap((body, b) =>
    body.free.map((mode) => ({ body, mode, index: 3 * b + MODES.indexOf(mode) }))
  );
  const impedances = free.map(({ body, mode, index: i }) =>
    free.map(({ mode: other, index: j }): Complex => {
      const own = i === j ? 1 : 0, mass = mode === "roll" ? body.inertia : body.mass;
      const restoring = Math.floor(i / 3) === Math.floor(j / 3) ? body.restoring[mode][other] : 0;
      return [
        restoring + own * (body.springs?.[mode] ?? 0) - omega ** 2 * (own * mass + addedMass[i][j]),
        -omega * (own * (body.dampers?.[mode] ?? 0) + damping[i][j]),
      ];
    })
  );
  const spread = (modes: number[], row: number[]): number[] =>
    free.map(({ index }) => row[modes.indexOf(index)] ?? 0);
  const pins = links.flatMap(({ modes, pins }) => pins.map((row) => spread(modes, row)));
  const between = links.flatMap(({ modes, dampers }) =>
    dampers.map(({ along, damping }) => ({ along: spread(modes, along), damping }))
  );
  impedances.forEach((row, i) => {
    for (const { modes, stiffness } of links) {
      spread(modes, stiffness[modes.indexOf(free[i].index)] ?? []).forEach((spring, j) =>
        row[j] = sum([row[j], [spring, 0]])
      );
    }
    for (const { along, damping } of between) {
      row.forEach((entry, j) => row[j] = sum([entry, [0, -omega * damping * along[i] * along[j]]]));
    }
    row.push(...pins.map((pin): Complex => [-pin[i], 0]));
  });
  impedances.push(
    ...pins.map((pin) => [...pin, ...pins.map(() => 0)].map((value): Complex => [value, 0])),
  );
  const parts = free.length === 0 ? [] : solveLinear(impedances.flatMap((row, n) => {
    const [real, imaginary] = exciting[free[n]?.index] ?? [0, 0];
    return [
      Float64Array.from([...row.flatMap(([a, b]) => [a, -b]), real]),
      Float64Array.from([...row.flatMap(([a, b]) => [b, a]), imaginary]),
    ];
  }));
  const amplitudes = exciting.map((): Complex => [0, 0]);
  free.forEach(({ index }, n) => amplitudes[index] = [parts[2 * n], parts[2 * n + 1]]);

  const [reflection, transmission] = (["left", "right"] as const).map((side) =>
    oscillationOf(sum([
      radiation.scattered[side],
      ...amplitudes.map((amplitude, j) => times(amplitude, radiation.radiated[j][side])),
    ]))
  );
  const motions = bodies.map((_, b) => {
    const [sway, heave, roll] = amplitudes.slice(3 * b).map(oscillationOf);
    return { sway, heave, roll };
  });
  const power = bodies.map(({ dampers }, b) =>
    MODES.reduce(
      (total, mode) =>
        total + (dampers?.[mode] ?? 0) * (omega * motions[b][mode].amplitude) ** 2 / 2,
      0,
    )
  );
  const linkPower = between.reduce((total, { along, damping }) => {
    const stroke = sum(free.map(({ index }, n) => scaled(amplitudes[index], along[n])));
    return total + damping * (omega * Math.hypot(...stroke)) ** 2 / 2;
  }, 0);
  const k = wavenumber({ period, depth, gravity });
  const flux = density * gravity / 2 * groupVelocity({ wavenumber: k, depth, gravity });
  return {
    motions,
    reflection,
    transmission,
    // A wave carries momentum at the rate of its power over its celerity.
    drift: flux * k / omega * (1 + reflection.amplitude ** 2 - transmission.amplitude ** 2),
    power,
    linkPower,
    reactions: pins.map((_, n) =>
      oscillationOf([parts[2 * (free.length + n)], parts[2 * (free.length + n) + 1]])
    ),
    absorbed: power.reduce((total, own) => total + own, linkPower) / flux,
  };
}
