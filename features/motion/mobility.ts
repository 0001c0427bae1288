/** How far a moving body is expected to go. A guess too low costs time, as its grids are laid again. */
import type { BodyGeometry } from "../../cases/bodies/body_geometry.ts";
import type { WaveScale } from "../../cases/waves/wave_scale.ts";
import type { Bed } from "../../solver/geometry/bed.ts";
import { pierces } from "../../solver/geometry/body.ts";
import { type Mode, MODES } from "../../solver/geometry/modes.ts";
import { Polyline } from "../../solver/geometry/polyline.ts";
import { atRest, RigidMotion } from "../../solver/geometry/rigid_motion.ts";
import type { Mobility } from "../../solver/near_fields/mobility.ts";
import { shareMet } from "./motion_demands.ts";
import type { Afloat } from "./statics/afloat.ts";

/** The waves, and the length of the run, s. */
interface Setting {
  scales: WaveScale[];
  bed: Bed;
  duration: number;
}

/** Times at which a drive is read. A prime number does not fall in step with a period. */
const DRIVE_SAMPLES: number = 4001;
/** Over the water's own displacement and slope, for a free mode. */
const RESPONSE: number = 1.5;
/** A body that swings further than this many of its sizes to each side is followed by its grids. */
const LONGEST_SWING: number = 1.5;
/** However high a submerged body may come, it is resolved as if this share of its cover were left. */
const LEAST_COVER: number = 0.1;
/** The shares of its range of roll at which a body is measured. */
const HEELS: number[] = [0, 0.25, 0.5, 0.75, 1];

/** How far the waves move the water round a body, and tilt it. */
function orbit(
  { statics: { box } }: Afloat,
  { mode, scales, bed }: Setting & { mode: Mode },
): number {
  const depth = -bed.level((box.left + box.right) / 2);
  return scales.reduce((sum, { height, wavelength }) => {
    const k = 2 * Math.PI / wavelength,
      shares = { sway: 1 / Math.tanh(k * depth), heave: 1, roll: k };
    return sum + shares[mode] * height / 2 * Math.exp(k * box.top);
  }, 0);
}

/** The least and the greatest position of one mode. */
function rangeOf(afloat: Afloat, setting: Setting & { mode: Mode }): [number, number] {
  const { mode, duration } = setting, { modes, offset } = afloat.statics.mechanics;
  const rule = modes[mode], start = offset[mode];
  if (rule === "fixed") return [start, start];
  if (rule === "free") {
    const rest = afloat.floating?.position?.[mode] ?? start;
    const swing = Math.max(Math.abs(start - rest), RESPONSE * orbit(afloat, setting));
    return [rest - swing, rest + swing];
  }
  const values = Array.from(
    { length: DRIVE_SAMPLES + 1 },
    (_, k) => start + rule(duration * k / DRIVE_SAMPLES).value,
  );
  return [Math.min(...values), Math.max(...values)];
}

function mobilityOf(afloat: Afloat, setting: Setting): Mobility {
  const { statics } = afloat,
    { box, size, mechanics: { centreOfGravity: centre, offset } } = statics;
  const [sway, heave, roll] = MODES.map((mode) => rangeOf(afloat, { ...setting, mode }));
  const motion = new RigidMotion(centre), { points } = statics.wet(atRest());
  const { left, right, bottom, top } = new Polyline(HEELS.flatMap((share) => {
    motion.position.roll = roll[0] + share * (roll[1] - roll[0]);
    motion.moved();
    return points.map((point) => motion.toTank(point));
  })).box();
  const swing = (sway[1] - sway[0]) / 2,
    isFollowed = swing > LONGEST_SWING * size || statics.shape.touchesTank;
  return {
    centre,
    travel: {
      across: Math.max(0, box.left - left, right - box.right) + (isFollowed ? 0 : swing),
      up: Math.max(0, top - box.top + heave[1]),
      down: Math.max(0, box.bottom - bottom - heave[0]),
    },
    gridShift: { shift: isFollowed ? offset.sway : sway[0] + swing, sink: 0 },
    ...afloat.assembly.linkage.pins.length > 0 && { isInRow: true },
  };
}

/** A body's geometry, with the room that it needs to move. A submerged one is resolved at its highest. */
export function withMobility(
  geometry: BodyGeometry,
  { afloat, ...setting }: Setting & { afloat?: Afloat },
): BodyGeometry {
  if (!afloat) return geometry;
  const mobility = mobilityOf(afloat, setting), { shape, size, cover } = geometry;
  const left = pierces(shape) ? 1 : Math.max(LEAST_COVER, 1 - mobility.travel.up / cover);
  return {
    ...geometry,
    mobility,
    size: left * size,
    cover: left * cover,
    exposure: shareMet(afloat, setting.scales),
  };
}
