/** Brings bodies with chains, fenders or hinges to rest before a run, or says why that cannot be. */

import type { Problem } from "../../../cases/case_problem.ts";
import { dot } from "../../../numerics/sums.ts";
import type { Body } from "../../../cases/case.ts";
import { MODES } from "../../../solver/geometry/modes.ts";
import { Assembly } from "./assembly.ts";

/** A hinge that turns by less than this, as the bodies move by their size, is locked, rad. */
const LOCKED: number = 1e-7;
/** Offsets agree with the hinges within this share of a body's size. */
const AGREED: number = 1e-3;

/** A pin that adds no equation of its own, or that the others keep from turning. */
function pinProblem(assembly: Assembly): Problem | undefined {
  const { linkage, members, size } = assembly, { pins, free } = linkage;
  assembly.at(assembly.drawn);
  const { redundant: [row], basis, independent } = linkage.freedom();
  if (row !== undefined) {
    const text =
      `holds its bodies along ${"xz"[row % 2]}, where other joints, or modes that are not free, ` +
      'hold them already. They would lock, or contradict each other. Take a joint away, or give its bodies "motion": "free".';
    return { path: pins[row >> 1].path, text };
  }
  const isDriven = members.some((one) =>
    one && MODES.some((mode) => typeof one.mechanics.modes[mode] === "function")
  );
  const locked = !isDriven && pins.find((pin) => {
    const turn = linkage.rowOf(pin, [[0, 0, 1], [0, 0, -1]]);
    return basis.every((motion, j) =>
      Math.abs(dot(turn, motion)) * (free[independent[j]].mode === "roll" ? 1 : size) < LOCKED
    );
  });
  const text =
    "cannot turn: other joints, or modes that are not free, lock it. Take a joint away, " +
    'give its bodies "motion": "free", or draw them as one.';
  return locked ? { path: locked.path, text } : undefined;
}

/** Sets each free mode's start. One that the case gives an offset is held there, as before a release. */
export function settle(assembly: Assembly, bodies: Body[]): Problem | undefined {
  const { members, size, linkage: { free } } = assembly, problem = pinProblem(assembly);
  if (problem) return problem;
  const { rest } = assembly,
    held = [...free.keys()].filter((i) =>
      bodies[free[i].body].offset?.[free[i].mode] !== undefined
    );
  if (!rest) {
    const text = `finds no place of rest under its weight and ${assembly.linkNames()}. ` +
      "Check the masses, and the links' places and lengths.";
    return { path: ["bodies", members.findIndex(Boolean)], text };
  }
  const from = rest.map((position) => ({ ...position }));
  for (const { body, mode } of held.map((i) => free[i])) {
    from[body][mode] = bodies[body].offset![mode]!;
  }
  const start = held.length > 0 ? assembly.equilibrium({ from, held }) : rest;
  const missed = held.map((i) => free[i]).find(({ body, mode }) =>
    !start ||
    Math.abs(start[body][mode] - from[body][mode]) * members[body]!.reach(mode) > AGREED * size
  );
  if (missed) {
    const text =
      `is ${
        JSON.stringify(bodies[missed.body].offset)
      }, which ${assembly.linkNames()} cannot allow. ` +
      "Give fewer modes, such as the roll alone: the others follow.";
    return { path: ["bodies", missed.body, "offset"], text };
  }
  for (const { body, mode } of free) members[body]!.mechanics.offset[mode] = start![body][mode];
}
