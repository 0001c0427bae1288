/** What a paddle cannot do, and where its results need care. */
import { formatPath, metres, type Problem } from "../../cases/case_problem.ts";
import type { Design, Draft } from "../../cases/planning/design.ts";
import { largest } from "../../numerics/largest.ts";

/** From its rest position, in depths; and a flap's from upright, in degrees. */
const FARTHEST: { depths: number; degrees: number } = { depths: 4, degrees: 50 };
/** Its greatest acceleration, in g. No wave that holds together needs as much as one. */
const SHARPEST: number = 3;
/** Second-order theory is far out once a second harmonic is this share of the first. */
const MOST_SECOND: number = 0.5;
/** The water before the paddle is at least this many times as long as its push. */
const ROOM: number = 2;
/** The bed under a sliding foot is level for this many times its push, and this share of the depth. */
const LEVEL: { pushes: number; depths: number } = { pushes: 1.1, depths: 0.05 };

/** Each with its limit and its remedy. */
export function paddleProblems(design: Draft): Problem[] {
  const { hinge, range, secondShare = 0, figures: { greatestAcceleration } } = design.paddle!;
  const { bed, geometries: bodies, reach: { flow: end }, trough, settings } = design;
  const waves = settings.waves!, { gravity } = settings.physics;
  const depth = -bed.level(0), reach = largest(range), push = Math.max(0, range[1]);
  const isGiven = waves.type === "paddle", path = ["waves", isGiven ? "motion" : "paddle"];
  const hingePath = isGiven ? ["waves", "hinge"] : [...path, "hinge"];
  const remedy = isGiven
    ? 'Give it in metres from the rest position; a record takes a "scale" and a "zero", which apply after its heading\'s unit is converted.'
    : `Lower the waves${hinge < Infinity ? ", or take a deeper hinge or a piston" : ""}.`;
  const degrees = Math.atan(reach / hinge) * 180 / Math.PI, problems: Problem[] = [];
  if (secondShare > MOST_SECOND) {
    const text = "is 2, but second-order theory fails for such high waves in such shallow water: " +
      `their second harmonic would be ${secondShare.toPrecision(2)} of the first, over the limit ` +
      `of ${MOST_SECOND}. Leave it out, or deepen the water at the paddle.`;
    return [{ path: [...path, "order"], text }];
  }
  if (!(reach <= FARTHEST.depths * depth)) {
    const text = `goes ${metres(reach)} from x = 0, over the limit of ${FARTHEST.depths} depths ` +
      `(${metres(FARTHEST.depths * depth)}). ${remedy}`;
    return [{ path, text }];
  }
  if (isGiven && greatestAcceleration > SHARPEST * gravity) {
    const text =
      `accelerates at ${
        greatestAcceleration.toPrecision(3)
      } m/s², over the limit of ${SHARPEST} g. ` +
      'Check the unit of time, and look for a jump in a record, which a lower "cutoff" would smooth.';
    problems.push({ path, text });
  }
  if (degrees > FARTHEST.degrees) {
    const text = `tilts the flap by ${
      degrees.toFixed(0)
    }°, over the limit of ${FARTHEST.degrees}°. ${remedy}`;
    problems.push({ path, text });
  } else if (hinge <= trough) {
    const text =
      `is ${hinge}, which troughs of ${metres(trough)} would bare. Give the hinge's depth ` +
      "under still water, and deepen it or lower the waves.";
    problems.push({ path: hingePath, text });
  }
  const level = LEVEL.pushes * push + LEVEL.depths * depth, { bottom, top } = bed.range(0, level);
  if (hinge > depth && top > bottom) {
    const text =
      `must be level from x = 0 to ${metres(level)}, where the paddle's foot slides on it. ` +
      "Start its slope further on.";
    problems.push({ path: ["tank", "bed"], text });
  }
  const room = `The paddle pushes to x = ${metres(push)}, and needs open water to ${
    metres(ROOM * push)
  }.`;
  if (end <= ROOM * push) {
    problems.push({
      path: ["tank"],
      text: `has water only to x = ${metres(end)}. ${room} Lengthen it.`,
    });
  }
  bodies.forEach(({ shape }, k) => {
    const { left } = shape.contour.box();
    if (left > ROOM * push) return;
    problems.push({ path: ["bodies", k], text: `reaches x = ${metres(left)}. ${room} Move it.` });
  });
  return problems;
}

/** Instruments that the paddle passes. */
export function paddleWarnings({ paddle, places }: Design): string[] {
  const push = paddle?.range[1] ?? 0;
  return places.filter(({ x }) => x < push).map(({ path, x, z }) =>
    `${formatPath(path)} at x = ${metres(x)} lies within the paddle's stroke, to ${
      metres(push)
    }. ` +
    `Behind the paddle it reads ${z === undefined ? "the level on its face" : "zero"}.`
  );
}
