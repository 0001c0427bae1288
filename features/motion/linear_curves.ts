/** What linear theory gives for a sweep of moving bodies. */
import type { LinearCurves } from "../../cases/frame/studying.ts";
import type { Design } from "../../cases/planning/design.ts";
import { bodyColumn } from "../../cases/records/channels.ts";
import { total } from "../../numerics/sums.ts";
import { addPhasors } from "../../references/bodies/oscillation.ts";
import { modeMatrix, type Radiation } from "../../references/motion/radiation.ts";
import { type LinearBody, linearResponse } from "../../references/motion/response.ts";
import { wavenumber } from "../../references/waves/linear_wave.ts";
import { MODES } from "../../solver/geometry/modes.ts";
import { onlyDrive } from "./forced_motion.ts";
import { assembliesOf } from "./statics/afloat.ts";
import { drivesOf } from "./statics/body_motion.ts";
import { linearBody, linearLinks, radiationAt } from "./statics/linear_theory.ts";

declare module "../../cases/planning/design.ts" {
  interface Forcing {
    /** Whether something acts on the water or the bodies that this theory does not know. */
    hasOtherLoads?: boolean;
  }
}

/** Evenly spaced periods of a curve, beside the natural ones. */
const POINTS: number = 24;
/** Bodies that span more wavelengths than this would take too many panels. */
const WIDEST: number = 6;
/** A body that floats further than this share of its size from its place is not the one drawn. */
const AS_DRAWN: number = 0.02;
const HELD: LinearBody = { free: [], mass: 0, inertia: 0, restoring: modeMatrix(() => 0) };

/** Whether the case is that of the theory: bodies as drawn, in open water of one depth. */
function isLinearCase(
  { settings, afloat = [], demands: { bed, movingWall }, propagation: { open }, hasOtherLoads }:
    Design,
): boolean {
  const { waves } = settings, { bottom, top } = bed.range();
  const isForced = waves
    ? waves.type === "regular" && !movingWall && drivesOf(settings).length === 0
    : onlyDrive(settings) !== undefined;
  return isForced && !hasOtherLoads && bottom === top && open.from > 0 && open.to < bed.length &&
    afloat.some(Boolean) && afloat.every((one) => {
      if (!one) return true;
      const { statics, floating } = one,
        place = floating ? floating.position : statics.mechanics.offset;
      return place &&
        MODES.every((mode) =>
          Math.abs(place[mode]) * statics.reach(mode) < AS_DRAWN * statics.size
        );
    });
}

function drivenFigures(
  { addedMass, damping }: Radiation,
  { settings }: Design,
): [string, number][] {
  const { body, mode } = onlyDrive(settings)!, driven = 3 * body + MODES.indexOf(mode);
  return MODES.flatMap((own, i) => [
    [`added_mass_${own}`, addedMass[3 * body + i][driven]],
    [`damping_${own}`, damping[3 * body + i][driven]],
  ]);
}

/** A gauge's waves are those far from the bodies, on its side of them. */
function responseFigures(radiation: Radiation, design: Design): [string, number][] {
  const { afloat = [], settings: { gauges }, demands: { bodies } } = design;
  const { motions, reflection, transmission, drift, power, absorbed, linkPower } = linearResponse(
    radiation,
    afloat.map((one) => one?.floating ? linearBody(one.statics, one.floating.position!) : HELD),
    assembliesOf(afloat).map((one) =>
      linearLinks(one, ({ body, mode }) => 3 * body + MODES.indexOf(mode))
    ),
  );
  const k = wavenumber(radiation), taken = total(power) + linkPower;
  const boxes = bodies.map(({ shape }) => shape.contour.box());
  const atGauge = (x: number): number => {
    if (boxes.every(({ right }) => x > right)) return transmission.amplitude;
    if (boxes.some(({ left }) => x > left)) return NaN;
    return addPhasors([1, k * x], [reflection.amplitude, reflection.phase - k * x]).amplitude;
  };
  return [
    ...motions.flatMap((own, b): [string, number][] => [
      ...MODES.map((
        mode,
      ): [string, number] => [`${bodyColumn(mode, b)}_transfer`, own[mode].amplitude]),
      [`${bodyColumn("power", b)}_share`, absorbed * power[b] / taken],
    ]),
    ...gauges.map((x, i): [string, number] => [`gauge_${i + 1}_transfer`, atGauge(x)]),
    ["efficiency", absorbed],
    ["reflection", reflection.amplitude],
    ["transmission", transmission.amplitude],
    ["fx_mean", motions.length === 1 ? drift : NaN],
  ];
}

/** Over the range of `swept` periods, for one run of the sweep. Undefined where it does not apply. */
export function linearCurves(design: Design, swept: number[]): LinearCurves | undefined {
  const { settings: { bodies, physics, waves }, demands, afloat = [] } = design;
  if (!isLinearCase(design)) return undefined;
  const [first, last] = [Math.min(...swept), Math.max(...swept)];
  const water = { ...physics, depth: demands.shallowest };
  const boxes = demands.bodies.map(({ shape }) => shape.contour.box());
  const span = Math.max(...boxes.map(({ right }) => right)) -
    Math.min(...boxes.map(({ left }) => left));
  const periods = [
    ...new Set([
      ...Array.from({ length: POINTS + 1 }, (_, i) => first + (last - first) * i / POINTS),
      ...afloat.flatMap((one) => Object.values(one?.periods ?? {})).map(Number),
    ]),
  ].filter((period) =>
    period >= first && period <= last * (1 + 1e-9) &&
    span * wavenumber({ period, ...water }) < 2 * Math.PI * WIDEST
  ).sort((a, b) => a - b);
  const figures: LinearCurves["figures"] = {};
  for (const period of periods) {
    const radiation = radiationAt(period, { bodies, water });
    for (
      const [column, value] of (waves ? responseFigures : drivenFigures)(radiation, design)
    ) {
      (figures[column] ??= []).push(value);
    }
  }
  return { periods, figures };
}
