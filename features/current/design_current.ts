/** A case's current: how fast it gets, which waves it lets pass, and what the solver needs of it. */
import { shapeBodies } from "../../cases/bodies/shape_bodies.ts";
import type { Case, ZoneWaves } from "../../cases/case.ts";
import { metres, type Problem, problemsError } from "../../cases/case_problem.ts";
import type { Draft, Forcing } from "../../cases/planning/design.ts";
import { tableOf } from "../../cases/waves/irregular_sea.ts";
import { bisect } from "../../numerics/bisect.ts";
import { jonswapComponents } from "../../references/seas/jonswap.ts";
import { recordComponents } from "../../references/seas/record_components.ts";
import {
  angularFrequency,
  blockingPeriod,
  groupVelocity,
  isBlocked,
  shortestPeriod,
} from "../../references/waves/linear_wave.ts";
import { froudeNumber, type Inlet, waterOver } from "../../references/waves/open_channel.ts";
import { type Body as Shape, pierces } from "../../solver/geometry/body.ts";
import { moves } from "../motion/statics/body_motion.ts";
import { type Channel, narrowest } from "./channel.ts";

/** A current at the narrowest place, by hydraulics. */
export interface CurrentFigures {
  /** m */
  x: number;
  /** m/s, positive with the waves. */
  speed: number;
  froudeNumber: number;
  /** Of the surface under still water, m. */
  setDown: number;
  /** Shorter waves cannot pass, s; 0 on a following current. */
  blockingPeriod: number;
  /** Of the variance of a sea's spectrum or record, or of a focused crest. */
  blockedShare: number;
}

/** A current that the tank can carry. */
export interface CurrentDesign {
  inlet: Inlet;
  channel: Channel;
  /** The water at the narrowest place. */
  throat: Inlet;
  figures: CurrentFigures;
}

/** Nearer to critical flow, a shoal sends solitary waves upstream and the flow is never steady. */
const MOST_FROUDE: number = 0.8;
/** On the draft of a body. A faster stream would break against its side, and leave its other side dry. */
const MOST_DRAFT_FROUDE: number = 0.35;
/** A sea that loses more of its variance is no longer the one that was asked for. */
const MOST_BLOCKED: number = 0.2;

/** The share of the waves that a current blocks, from the water where they enter and where it is fastest. */
function blockedShare(waves: ZoneWaves): (inlet: Inlet, throat: Inlet) => number {
  if (waves.type === "regular") {
    return (inlet, throat) => {
      if (waves.period) return Number(isBlocked({ period: waves.period, ...throat }));
      const wave = { wavenumber: 2 * Math.PI / waves.wavelength!, ...inlet };
      const period = 2 * Math.PI / (angularFrequency(wave) + wave.wavenumber * inlet.current);
      return Number(groupVelocity(wave) <= 0 || isBlocked({ period, ...throat }));
    };
  }
  const depth = Infinity;
  const components = waves.type === "record"
    ? recordComponents({ time: waves.time!, elevation: waves.elevation!, x: 0, depth })
    : waves.type === "spectrum"
    ? tableOf(waves).components({ depth })
    : jonswapComponents({
      significantHeight: 1,
      peakPeriod: waves.peakPeriod,
      gamma: waves.gamma,
      depth,
    });
  const varianceOver = (lowest: number): number =>
    components.reduce(
      (sum, wave) => sum + (wave.angularFrequency > lowest ? wave.amplitude ** 2 : 0),
      0,
    );
  return (_, throat) => varianceOver(2 * Math.PI / shortestPeriod(throat)) / varianceOver(0);
}

/** Of a case that has one. Throws if the tank cannot carry it, or it blocks the waves. */
export function designCurrent({ settings, input, bed }: Forcing): CurrentDesign {
  const { physics: { gravity }, bodies } = settings, waves = input.waves!, current = waves.current!;
  const shaped = shapeBodies(bodies, { bed, trough: 0, numerics: input.numerics });
  const channel = { bed, shapes: shaped.flatMap(({ shape }) => shape ?? []) };
  const inlet = { depth: -bed.level(0), gravity, current },
    shareOf = blockedShare(waves as ZoneWaves);
  const { x, opening } = narrowest(channel);
  const fastestPast = ({ contour, waterlines }: Shape): number =>
    MOST_DRAFT_FROUDE * Math.sqrt(gravity * -contour.box().bottom) * -bed.level(waterlines[0]) /
    inlet.depth;
  const objectionAt = (speed: number): string | undefined => {
    const entering = { ...inlet, current: speed }, throat = waterOver(opening, entering);
    if (!(froudeNumber(throat) <= MOST_FROUDE)) return `passes a Froude number of ${MOST_FROUDE}`;
    if (Math.abs(speed) > Math.min(...channel.shapes.filter(pierces).map(fastestPast))) {
      return `passes a Froude number of ${MOST_DRAFT_FROUDE} on the draft of a body through the surface`;
    }
    if (shareOf(entering, throat) <= MOST_BLOCKED) return undefined;
    return waves.type === "regular"
      ? "blocks the waves"
      : `blocks over ${100 * MOST_BLOCKED} % of the waves`;
  };
  if (objectionAt(current)) {
    const limit = bisect((speed) => !objectionAt(speed), [0, current]);
    const objection = objectionAt(limit * (1 + 1e-9))!;
    const isDraft = objection.includes("draft");
    const place = opening < inlet.depth && !isDraft
      ? ` at x = ${metres(x)}, where it speeds up through ${metres(opening)} of water`
      : "";
    const remedy = objection.startsWith("blocks")
      ? "lengthen the waves"
      : isDraft
      ? "deepen the draft"
      : "deepen the water";
    const text =
      `is ${current} m/s, and ${objection}${place}. The limit is ${limit.toPrecision(3)} m/s. ` +
      `Weaken it, or ${remedy}.`;
    throw problemsError("The case", [{ path: ["waves", "current"], text }]);
  }
  const throat = waterOver(opening, inlet);
  const figures = {
    x,
    speed: throat.current,
    froudeNumber: froudeNumber(throat),
    setDown: opening - throat.depth,
    blockingPeriod: blockingPeriod(throat),
    blockedShare: shareOf(inlet, throat),
  };
  return { inlet, channel, throat, figures };
}

/** Whether a body moves, or goes through the surface. */
export function needsSteadySearch({ bodies = [] }: Case, { shapes }: Channel): boolean {
  return bodies.some(moves) || shapes.some(pierces);
}

/** The current enters and leaves as a uniform stream, which needs a level bed. */
export function slopingEnds(
  { bed, propagation: { open } }: Draft,
): Problem[] {
  if (open.from >= open.to) return [];
  return [[0, open.from / 4], [(3 * bed.length + open.to) / 4, bed.length]].flatMap(
    ([from, to]) => {
      const { bottom, top } = bed.range(from, to);
      const text =
        `varies by ${metres(top - bottom)} from x = ${metres(from)} to ${metres(to)}, over 1 %, ` +
        "where waves.current passes through a wall. Make it level there.";
      return top - bottom > -0.01 * bottom ? [{ path: ["tank", "bed"], text }] : [];
    },
  );
}
