/** What moving bodies ask of the cells and of the step. */
import { motionOf } from "../../cases/signals/signal_motion.ts";
import { forcedScale, type WaveScale } from "../../cases/waves/wave_scale.ts";
import { total } from "../../numerics/sums.ts";
import { angularFrequency, wavenumber } from "../../references/waves/linear_wave.ts";
import type { Bed } from "../../solver/geometry/bed.ts";
import { pierces } from "../../solver/geometry/body.ts";
import { type Mode, MODES } from "../../solver/geometry/modes.ts";
import { chordOf, type Link } from "./dynamics/link.ts";
import type { Mechanics } from "./dynamics/mechanics.ts";
import type { Afloat } from "./statics/afloat.ts";
import { drivesOf } from "./statics/body_motion.ts";

/** The tank, and the scales of its own waves. */
interface Setting {
  bed: Bed;
  gravity: number;
  scales: WaveScale[];
}

/** The waves of a release are passed over if they are lower than this share of any others. */
const FAINT: number = 0.1;
/** A release dies away as it makes its waves, so they are those of this share of its swing. */
const RELEASED: number = 0.35;
/** The most that ω δt of a spring or a line, and λ δt of a damper, may be. */
const REACH: Record<"spring" | "damper", number> = { spring: 1, damper: 2 };
/** The roll by which a link's arm may grow, rad. */
const HEEL: number = 0.3;
/** Steps to a natural period of heave or roll, where no waves ask for them. */
const RINGING_STEPS: number = 20;

/** A body that is small beside the waves of its period, or deep under them, makes lower ones. */
function radiated(
  { statics }: Afloat,
  { mode, period, amplitude, bed, gravity }: Omit<Setting, "scales"> & Swing,
): WaveScale {
  const { box, size } = statics;
  const water = { depth: -bed.level((box.left + box.right) / 2), gravity };
  // Waves shorter than the body take little from a stiff spring's ringing.
  const shortest = 2 * Math.PI / angularFrequency({ wavenumber: 2 * Math.PI / size, ...water });
  const felt = statics.free.includes(mode) ? Math.max(period, shortest) : period;
  const k = wavenumber({ period: felt, ...water });
  const share = Math.min(1, k * size * Math.exp(k * box.top));
  return forcedScale({ period: felt, amplitude: share * amplitude * statics.reach(mode) }, water);
}

/** One mode's oscillation, in s and in its own unit. */
interface Swing {
  mode: Mode;
  period: number;
  amplitude: number;
}

/**
 * A body that goes further than its size also trails the waves that keep up with it, if they reach
 * down to it. One that is towed has no period of its own: without such waves, it moves the water over
 * its own length, or the depth.
 */
function drivenSwings(
  { body, statics: { size, box } }: Afloat,
  { bed, gravity }: Setting,
): Swing[] {
  return drivesOf({ bodies: [body] }).flatMap(({ mode, signal }) => {
    const { period, amplitude, greatestRate: speed, isOneStroke } = motionOf(signal);
    const swing = { mode, period, amplitude: Math.min(amplitude, speed * period / (2 * Math.PI)) };
    if (mode !== "sway" || amplitude <= size) return [swing];
    const head = speed ** 2 / gravity,
      trails = 2 * Math.PI * head > Math.max(size / 2, -2 * box.top);
    const length = trails ? 2 * Math.PI * head : Math.max(2 * size, -bed.level(box.left));
    const wake = { mode, period: Math.sqrt(2 * Math.PI * length / gravity), amplitude: head / 2 };
    return isOneStroke ? [wake] : trails ? [swing, wake] : [swing];
  });
}

/** From where it is let go to where it floats. */
function freeSwings({ statics: { mechanics: { offset } }, floating, periods }: Afloat): Swing[] {
  return MODES.flatMap((mode) => {
    const period = periods?.[mode];
    if (!period) return [];
    return [{
      mode,
      period,
      amplitude: RELEASED * Math.abs(offset[mode] - floating!.position![mode]),
    }];
  });
}

/**
 * The scales of the waves that the bodies make: those of the drives, then those of the releases from
 * the highest down. A body at rest in still water gives its shortest natural period.
 */
export function motionScales(bodies: (Afloat | undefined)[], setting: Setting): WaveScale[] {
  const [driven, free] = [drivenSwings, freeSwings].map((swingsOf) =>
    bodies.flatMap((one) =>
      one ? swingsOf(one, setting).map((swing) => radiated(one, { ...setting, ...swing })) : []
    )
  );
  free.sort((a, b) => b.height - a.height || a.period - b.period);
  const others = [...setting.scales, ...driven];
  const highest = Math.max(...[...others, ...free].map(({ height }) => height));
  const released = free.filter(({ height }, k) =>
    height > FAINT * highest || k + others.length === 0
  );
  return [...driven, ...released];
}

/** The most that a link of known `stiffness` adds to ω² of the body at one end, out of the water. */
function endFrequency(
  link: Link,
  { mass, inertia, centreOfGravity: [x0, z0], modes }: Mechanics,
  end: number,
): number {
  const { ends, stiffness = 0, pretension = 0 } = link, [x, z] = ends[end].at;
  const radius = Math.hypot(x - x0, z - z0), [dx, dz] = chordOf(ends, []).along[0];
  const arm = Math.min(radius, Math.abs((x - x0) * dz - (z - z0) * dx) + HEEL * radius);
  return stiffness / mass +
    (modes.roll === "free" ? (stiffness * arm ** 2 + radius * pretension) / inertia : 0);
}

/** The same of all the links of a body, with the bodies at their other ends, rad²/s². */
function linkFrequency({ statics, assembly: { members, linkage } }: Afloat): number {
  const own = linkage.links.filter(({ ends }) =>
    ends.some(({ body }) => members[body!] === statics)
  );
  return total(
    own.flatMap((link) =>
      link.ends.map(({ body }, end) =>
        link.stiffness && members[body!]?.free.length
          ? endFrequency(link, members[body!]!.mechanics, end)
          : 0
      )
    ),
  );
}

/**
 * The longest step that follows every spring, line and damper, s. It counts each line as taut, and
 * leaves out the added mass, which a thin body lacks in some direction.
 */
export function longestBodyStep(bodies: (Afloat | undefined)[], scales: WaveScale[]): number {
  const speed = scales.reduce((sum, { height, period }) => sum + 2 * Math.PI * height / period, 0);
  return Math.min(...bodies.map((one) => {
    if (!one) return Infinity;
    const { statics } = one, { mechanics, free } = statics;
    const inertia = (mode: Mode): number => mode === "roll" ? mechanics.inertia : mechanics.mass;
    const lines = linkFrequency(one);
    return Math.min(...free.flatMap((mode) => {
      const { springs, dampers, quadraticDampers } = mechanics;
      const damping = dampers[mode] + 2 * quadraticDampers[mode] * speed / statics.reach(mode);
      return [
        REACH.spring / Math.sqrt(lines + Math.abs(springs[mode]) / inertia(mode)),
        REACH.damper * inertia(mode) / damping,
      ];
    }));
  }));
}

/**
 * The share of the waves' height that a body meets. One that is free to heave rides the long waves,
 * by as much as its buoyancy outweighs what holds it. It falls behind by their curvature along it,
 * and by the square of its heave's period over theirs.
 */
export function shareMet(one: Afloat | undefined, scales: WaveScale[]): number {
  const period = one?.periods?.heave;
  if (!period || !pierces(one.statics.shape)) return 1;
  const { statics } = one, { springs, dampers, mass, offset } = statics.mechanics;
  const buoyancy = statics.hydrostaticStiffness(offset).heave.heave;
  const lines = mass * linkFrequency(one);
  const half = (statics.box.right - statics.box.left) / 2;
  return Math.min(
    1,
    Math.max(...scales.map((wave) => {
      const held = Math.abs(springs.heave) + lines + 2 * Math.PI * dampers.heave / wave.period;
      const bend =
        (2 * Math.PI * half / wave.wavelength) ** (statics.free.includes("roll") ? 2 : 1) / 3;
      return held / (held + buoyancy) + bend + (period / wave.period) ** 2;
    })),
  );
}

/** In calm water the slowest of releases sets the scale, but bodies also ring in heave and roll, s. */
export function ringingStep(bodies: (Afloat | undefined)[]): number {
  const periods = bodies.flatMap((one) =>
    (["heave", "roll"] as const).map((mode) => one?.periods?.[mode] ?? Infinity)
  );
  return Math.min(...periods) / RINGING_STEPS;
}
