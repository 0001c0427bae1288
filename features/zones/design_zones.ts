/** The zones' lengths, and what must keep out of them. */
import { bodyName } from "../../cases/bodies/body_geometry.ts";
import { metres, type Problem } from "../../cases/case_problem.ts";
import type { Draft, Shaped } from "../../cases/planning/design.ts";
import type { Water } from "../../cases/waves/bound_waves.ts";
import { isSingle } from "../../cases/waves/wave_kinds.ts";
import {
  type IncidentSea,
  localWater,
  localWavelength,
  type WaveScale,
} from "../../cases/waves/wave_scale.ts";
import { groupVelocityOfPeriod, wavenumber } from "../../references/waves/linear_wave.ts";
import type { ZoneRequest } from "./relaxation_zone.ts";

/** Default length of a zone, in local wavelengths. A single wave counts its tails in its length. */
const ZONE_WAVELENGTHS: Record<"train" | "single", number> = { train: 2, single: 1 };
/** A zone counts in no less than this share of the length of the waves that go with a current. */
const CARRIED_SHARE: number = 0.75;
/** In a free decay, a zone takes at most this share of the way from its wall to the nearest body. */
const ROOM_TAKEN: number = 0.9;

/** The length that sizes a zone. An opposing current shortens the waves, but not their reflections. */
function zoneWavelength(scale: WaveScale, water: Water): number {
  const own = localWavelength(scale, water), local = localWater(scale, water);
  if (local.current >= 0) return own;
  const carried = wavenumber({ period: scale.period, ...local, current: -local.current });
  return Math.max(own, CARRIED_SHARE * 2 * Math.PI / carried);
}

/** How many wavelengths a zone has whose length is not given. */
function usualWavelengths({ input: { zones }, settings: { waves } }: Shaped): number {
  return zones?.wavelengths ?? (waves ? ZONE_WAVELENGTHS[isSingle(waves) ? "single" : "train"] : 0);
}

/** Whether the left and the right end will have a zone, which is known before its length. */
export function hasZones(design: Shaped): boolean[] {
  const { input: { zones }, endsTaken } = design, isUsual = usualWavelengths(design) > 0;
  return [
    (zones?.generation ?? Number(isUsual && !endsTaken.left)) > 0,
    (zones?.absorption ?? Number(isUsual && !endsTaken.right)) > 0,
  ];
}

/** The longest zone at a wall, m. A free decay may be far slower than its user foresaw. */
function roomAt(wall: number, { isCalm, propagation, geometries }: Draft): number {
  if (!isCalm || propagation.isPeriodic) return Infinity;
  const gaps = geometries.flatMap(({ shape }) => {
    const { left, right } = shape.contour.box();
    return [Math.abs(left - wall), Math.abs(right - wall)];
  });
  return ROOM_TAKEN * Math.min(...gaps);
}

/** The zones of a design, whose lengths go into its settings. An end that is taken gets none. */
export function designZones(design: Draft): ZoneRequest[] {
  const { input: { zones: given }, settings, bed, scales: [scale], period, endsTaken } = design;
  const { waves, physics: { gravity } } = settings, { length } = bed;
  const waterAt = (x: number): Water => ({ depth: -bed.level(x), gravity });
  const wavelengths = usualWavelengths(design);
  const usual = (wall: number, isTaken: boolean): number =>
    isTaken
      ? 0
      : Math.min(wavelengths * zoneWavelength(scale, waterAt(wall)), roomAt(wall, design));
  const { generation = usual(0, endsTaken.left), absorption = usual(length, endsTaken.right) } =
    given ?? {};
  settings.zones = { generation, absorption };
  const zone = (wall: number, edge: number): ZoneRequest => ({
    wall,
    edge,
    period,
    celerity: zoneWavelength(scale, waterAt(wall)) / period,
    ...design.isCalm && design.propagation.isPeriodic &&
      { groupVelocity: groupVelocityOfPeriod({ period, ...waterAt(wall) }) },
  });
  const wave = design.incident as IncidentSea | undefined, ramp = (waves?.ramp ?? 0) * period;
  return [
    ...generation > 0 ? [{ ...zone(0, generation), wave, ramp }] : [],
    ...absorption > 0
      ? [{ ...zone(length, length - absorption), throughFlow: wave?.transport }]
      : [],
  ];
}

/** Zones that fill the tank, and bodies that cut one. */
export function zoneProblems(
  { settings, bed, geometries, propagation: { open } }: Draft,
): Problem[] {
  const { generation, absorption } = settings.zones;
  const filled = generation > 0
    ? `the zones of ${metres(generation)} and ${metres(absorption)} fill`
    : `the absorption zone of ${metres(absorption)} fills`;
  const text = `is ${
    metres(bed.length)
  }, which ${filled}. Lengthen the tank, or set shorter zones.`;
  const cuts = geometries.flatMap(({ shape }, k) => {
    const { left, right } = shape.contour.box(), body = settings.bodies[k];
    const cut = (zone: string, edge: string): Problem => ({
      path: ["bodies", k],
      text: `(${bodyName(body)}) runs from x = ${metres(left)} to ${metres(right)} and so cuts ` +
        `the ${zone} zone, which ${edge}. Move it or shorten zones.${zone}.`,
    });
    return [
      ...Math.max(0, left) < open.from ? [cut("generation", `ends at ${metres(open.from)}`)] : [],
      ...Math.min(bed.length, right) > open.to
        ? [cut("absorption", `starts at ${metres(open.to)}`)]
        : [],
    ];
  });
  return [...open.from >= open.to ? [{ path: ["tank", "length"], text }] : [], ...cuts];
}
