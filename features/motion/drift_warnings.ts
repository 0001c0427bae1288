/** How far the waves are expected to carry a body that is free to sway. */
import { middleOf } from "../../cases/bodies/drawn_body.ts";
import { metres, showNames } from "../../cases/case_problem.ts";
import { arrivalTime } from "../../cases/planning/arrival_time.ts";
import type { Design } from "../../cases/planning/design.ts";
import { isPassing } from "../../cases/waves/wave_kinds.ts";
import { linearResponse } from "../../references/motion/response.ts";
import { pierces } from "../../solver/geometry/body.ts";
import { MODES } from "../../solver/geometry/modes.ts";
import type { Afloat } from "./statics/afloat.ts";
import { Assembly } from "./statics/assembly.ts";
import { linearBody, linearLinks, loneRadiation } from "./statics/linear_theory.ts";

/** The mean force of a sea is taken at this share of its peak period: about its mean period. */
const MEAN_PERIOD: number = 0.8;
/** A body that runs before the waves at speed U loses about this many U / c of their push. */
const RUNNING: number = 4;
/** A restraint lets a body overshoot the place where it balances the push. */
const OVERSHOOT: number = 1.5;

/** Whether anything ties its bodies to the ground along x. */
function isHeld({ members, linkage: { links } }: Assembly): boolean {
  return members.some((one) =>
    one && (one.mechanics.springs.sway > 0 || !one.free.includes("sway"))
  ) ||
    links.some(({ ends }) => ends.some(({ body }) => !members[body!]));
}

/** By the end of the run, m: with the water, and under the mean force against its dampers. */
function expectedDrift({ body, statics, floating, assembly }: Afloat, design: Design): number {
  const { settings, duration, demands: { bed } } = design, { physics } = settings;
  const { period, wavelength, height, components } = design.incident!, rest = floating!.position!;
  const { mass, dampers, quadraticDampers } = statics.mechanics;
  const squares = components?.reduce((sum, { amplitude }) => sum + amplitude ** 2, 0) ??
    height ** 2 / 4;
  const felt = components ? MEAN_PERIOD * period : period, celerity = wavelength / period;
  const radiation = loneRadiation(felt, { body, statics, bed, physics });
  const index = floating!.body, isAlone = assembly.members.filter(Boolean).length === 1;
  const links = isAlone ? [linearLinks(assembly, ({ mode }) => MODES.indexOf(mode))] : [];
  const force = Math.max(
    0,
    squares * linearResponse(radiation, [linearBody(statics, rest)], links).drift,
  );
  const time = Math.max(0, duration - arrivalTime(design, middleOf(body)));
  const resistance = dampers.sway + Math.sqrt(quadraticDampers.sway * force) +
    RUNNING * force / celerity;
  const pushed = Math.min(
    force * time ** 2 / (2 * (mass + Math.abs(radiation.addedMass[0][0]))),
    force * time / resistance || 0,
  );
  const k = 2 * Math.PI / wavelength,
    stokes = celerity * k * k * squares * Math.exp(2 * k * statics.box.top);
  const held = isHeld(assembly) ? assembly.equilibrium({ push: [index, force] }) : undefined;
  const from = assembly.settles ? rest.sway : 0;
  if (held) return Math.min(pushed + stokes * time, OVERSHOOT * (held[index].sway - from));
  return pushed + stokes * time;
}

/** A solitary wave carries the water, and a body that nothing holds, as far as its paddle's stroke. */
function solitaryDrift(
  { body, assembly }: Afloat,
  design: Design,
): number {
  const [from, to] = design.demands.movingWall!.range;
  const isReached = arrivalTime(design, middleOf(body)) < design.duration;
  return isReached && !isHeld(assembly) ? to - from : 0;
}

/** Bodies that may leave the open water, or pass over a gauge. */
export function driftWarnings(design: Design): string[] {
  const { afloat = [], settings: { waves, gauges }, demands: { bodies }, propagation: { open } } =
    design;
  const driftOf = waves?.type === "solitary"
    ? solitaryDrift
    : design.incident && !isPassing(waves) && expectedDrift;
  if (!driftOf) return [];
  return afloat.flatMap((one, index) => {
    if (!one?.floating?.isStable || !one.statics.free.includes("sway")) return [];
    const { box, start, shape } = one.statics, drift = driftOf(one, design);
    const from = box.left + start.sway + Math.min(0, drift),
      to = box.right + start.sway + Math.max(0, drift);
    const opening = `${bodies[index].label} may drift about ${
      metres(Number(drift.toPrecision(2)))
    }`;
    const passed = gauges.flatMap((x, k) => x > from && x < to ? [`gauges[${k}]`] : []);
    if (from < open.from || to > open.to) {
      const room = drift > 0 ? open.to - box.right : box.left - open.from;
      return [
        `${opening}, but has ${metres(room)} of open water. The run stops at its end. ` +
        "Moor the body, lengthen the tank or shorten the run.",
      ];
    }
    if (passed.length === 0 || !pierces(shape)) return [];
    return [`${opening}, over ${showNames(passed)}. A covered gauge reads the nearest waterline.`];
  });
}
