/** Plausible jobs drawn at random, in a laboratory or at sea, with no numerical setting. */
import type { Body, Case } from "../../../cases/case.ts";
import type { RunRecord } from "../../../cases/records/run_record.ts";
import { seededRandom } from "../../../numerics/seeded_random.ts";
import { breakingHeight } from "../../../references/waves/breaking_limit.ts";
import { angularFrequency, GRAVITY } from "../../../references/waves/linear_wave.ts";

/** A uniform number between two others. */
export type Draw = (low: number, high: number) => number;

type WaveTrain = Extract<Case["waves"], { type: "regular" | "jonswap" }>;

/** The waves that a structure is sized against. `height` is that of the highest ones. */
interface Site {
  depth: number;
  wavelength: number;
  height: number;
  /** The middle of the open water. */
  middle: number;
}

/** In wavelengths: two zones of two, and the water between them. */
const LENGTH: number = 6.5;
/** Long enough for the full waves to work on the structure for several periods. */
const PERIODS: number = 13;

/** Periods. The default for a steep train would outlast the run. */
const RAMP: number = 3;

export function drawsOf(seed: number): Draw {
  const random = seededRandom(seed);
  return (low, high) => low + (high - low) * random();
}

export function pick<T>(draw: Draw, choices: T[]): T {
  return choices[Math.floor(draw(0, choices.length))];
}

function barge(draw: Draw, { depth, wavelength, height, middle }: Site): Body {
  const draft = Math.min(
    0.8 * depth,
    Math.max(draw(1.3, 3) * height, draw(0.04, 0.12) * wavelength),
  );
  const length = draw(0.08, 0.5) * wavelength;
  const cornerRadius = pick(draw, [0, 0, 0.25 * Math.min(length, draft)]);
  return { type: "rectangle", x: middle, length, draft, cornerRadius };
}

function cylinder(draw: Draw, { depth, wavelength, height, middle }: Site): Body {
  const diameter = Math.min(0.3 * depth, draw(0.05, 0.15) * wavelength);
  const cover = Math.min(0.85 * depth - diameter, Math.max(draw(0.8, 2) * height, diameter / 2));
  return { type: "circle", x: middle, z: -cover - diameter / 2, diameter };
}

/** A bar, or a slope onto a shelf, whose top may be too shallow for the waves. */
function shoal(
  draw: Draw,
  { depth, wavelength, height, middle, isBar }: Site & { isBar: boolean },
): Case["tank"]["bed"] {
  const top = Math.min(0.7 * depth, Math.max(draw(0.25, 0.6) * depth, 0.9 * height));
  const foot = middle - draw(0.6, 1.1) * wavelength, end = middle + draw(0.1, 0.4) * wavelength;
  const rise: [number, number][] = [[foot, depth], [middle, top]];
  return isBar ? [...rise, [end, top], [end + draw(0.2, 0.6) * wavelength, depth]] : rise;
}

/** What stands in the waves' way, as changes to an empty flume. */
function structure(
  draw: Draw,
  site: Site,
): { name: string; bed?: Case["tank"]["bed"] } & Partial<Case> {
  const name = pick(draw, ["open water", "a wall", "a bar", "a shelf", "a barge", "a cylinder"]);
  if (name === "a wall") return { name, zones: { absorption: 0 } };
  if (name === "a barge") return { name, bodies: [barge(draw, site)] };
  if (name === "a cylinder") return { name, bodies: [cylinder(draw, site)] };
  return name === "open water"
    ? { name }
    : { name, bed: shoal(draw, { ...site, isBar: name === "a bar" }) };
}

/** A laboratory's depth, or the sea's. */
function drawDepth(draw: Draw): number {
  return pick(draw, [draw(0.3, 2), draw(6, 150)]);
}

/** Regular waves or a sea, and what they meet. */
export function flume(
  draw: Draw,
  depth: number = drawDepth(draw),
): { input: Case & { waves: WaveTrain }; period: number; wavelength: number } {
  const wavelength = 2 * Math.PI * depth / Math.exp(draw(Math.log(0.5), Math.log(4)));
  const period = 2 * Math.PI / angularFrequency({ wavenumber: 2 * Math.PI / wavelength, depth });
  const limit = breakingHeight({ wavelength, depth }), isRegular = draw(0, 1) < 0.5;
  // A sea's highest waves are about 1.8 Hs, and Hs/Lp reaches 0.06 in deep water.
  const height = draw(0.1, isRegular ? 0.85 : 0.77) * limit;
  const waves: WaveTrain = isRegular ? { type: "regular", height, period, ramp: RAMP } : {
    type: "jonswap",
    significantHeight: height / 1.8,
    peakPeriod: period,
    gamma: draw(1, 7),
    seed: Math.floor(draw(1, 1e6)),
  };
  const middle = LENGTH / 2 * wavelength;
  const { name, bed, ...rest } = structure(draw, { depth, wavelength, height, middle });
  const input = {
    name: `${isRegular ? "Regular waves" : "A random sea"} and ${name}`,
    tank: { length: (rest.zones ? LENGTH - 2.5 : LENGTH) * wavelength, depth, ...bed && { bed } },
    ...rest,
    waves,
    gauges: [2.1 * wavelength],
    duration: { periods: PERIODS },
  };
  return { input, period, wavelength };
}

function solitary(draw: Draw, depth: number): Case {
  const height = draw(0.1, 0.7) * depth, shelf = pick(draw, [undefined, draw(0.3, 0.7) * depth]);
  return {
    name: `A solitary wave and ${shelf ? "a shelf" : "a wall"}`,
    tank: {
      length: 36 * depth,
      depth,
      ...shelf && { bed: [[16 * depth, depth], [draw(19, 28) * depth, shelf]] },
    },
    initial: { type: "solitary", height, x: 10 * depth },
    duration: { seconds: 32 * Math.sqrt(depth / GRAVITY) },
  };
}

/** The case of a seed. It is the same on every machine. */
export function engineeringCase(seed: number): Case {
  const draw = drawsOf(seed), depth = drawDepth(draw);
  return draw(0, 1) < 0.12 ? solitary(draw, depth) : flume(draw, depth).input;
}

/** Whether a run ended for no physical reason. With breaking, no wave should overturn. */
export function blewUp({ breakdown }: Pick<RunRecord, "breakdown">): boolean {
  return breakdown?.cause === "unstable" || breakdown?.cause === "overturning";
}
