/**
 * A line with inertia and drag, in a tank. At each stage it is taken from the start of the tank's step
 * to that stage, in steps of its own, while its ends follow cubics. So its pull never lags the bodies.
 */

import type { Path } from "../../cases/case_problem.ts";
import { piecewiseLinear } from "../../numerics/polynomials/piecewise_linear.ts";
import { total } from "../../numerics/sums.ts";
import type { Point } from "../../solver/geometry/polyline.ts";
import type { Part } from "../../solver/stepping/part.ts";
import {
  type Attachment,
  type Link,
  type Motions,
  placeOf,
  type Pull,
  pullPower,
  type Tangent,
  velocityOf,
} from "../motion/dynamics/link.ts";
import { hermite, implicitStep, type Moment } from "../motion/links/implicit_step.ts";
import { Chain, sagTangent } from "./chain.ts";
import { type HeavyCable, LumpedLine } from "./lumped_line.ts";

/** At the end of a step. */
export interface LineMemory {
  time: number;
  /** Of its nodes; empty before the start. */
  state: number[];
  /** Along x and z of each end. */
  ends: Moment[];
  /** What the catenary pulls with at the start, less what the masses do. It keeps the bodies at rest. */
  mends: Pull[];
  /** At the first end, at any of its own steps, N/m. */
  greatest: number;
}

/** The parts of a line, and its steps to a period, before any refinement. */
const FINENESS: Record<"parts" | "steps", number> = { parts: 40, steps: 400 };
/** The masses come to rest in so many stages without inertia, each this much longer than the last. */
const SETTLING: Record<"stages" | "growth", number> = { stages: 30, growth: 1.5 };

export class MovingLine implements Link {
  readonly path: Path;
  readonly ends: Attachment[];
  readonly memory: LineMemory = { time: 0, state: [], ends: [], mends: [], greatest: 0 };
  readonly #chain: Chain;
  readonly #line: LumpedLine;
  readonly #step: number;
  readonly #level: (x: number) => number;
  /** At the stage last followed. */
  #now: LineMemory = this.memory;

  constructor(
    chain: Chain,
    { period, refinement, ...water }: Record<
      "period" | "refinement" | "density" | "gravity",
      number
    >,
  ) {
    ({ path: this.path, ends: this.ends } = this.#chain = chain);
    const parts = Math.max(4, Math.round(FINENESS.parts * refinement));
    this.#line = new LumpedLine(chain.cable as HeavyCable, { floor: chain.floor, parts, ...water });
    this.#level = piecewiseLinear(chain.floor);
    this.#step = period / (FINENESS.steps * refinement);
  }

  /** Hangs it at rest between its ends. */
  start(motions: Motions): void {
    const line = this.#line,
      points = this.#chain.points(motions, line.parts),
      ends = [points[0], points.at(-1)!];
    let places = points.flat();
    const still = places.map(() => 0);
    for (let k = 0; k < SETTLING.stages; k++) {
      places = line.solve([...places, ...still], { tau: this.#step * SETTLING.growth ** k, ends })
        .slice(0, still.length);
    }
    const state = [...places, ...still], own = line.pulls(state);
    const mends = this.#chain.pulls(motions).map((pull, k) =>
      pull.map((value, j) => value - own[k][j]) as Pull
    );
    this.#now = Object.assign(this.memory, { state, ends: this.#endsOf(motions), mends });
  }

  /** Takes it from its memory to a stage, where the bodies are now. */
  follow(time: number, motions: Motions): void {
    const { memory } = this, span = time - memory.time, count = Math.ceil(span / this.#step - 1e-6);
    this.#now = memory;
    if (memory.state.length === 0 || count <= 0) return;
    const now = this.#now = { ...memory, time, ends: this.#endsOf(motions) };
    for (let k = 0; k < count; k++) {
      now.state = implicitStep(now.state, (start, { at, share }) => {
        const [x0, z0, x1, z1] = now.ends.map((end, j) =>
          hermite([memory.ends[j], end], { span, share: (k + at) / count })[0]
        );
        return this.#line.solve(start, { tau: share * span / count, ends: [[x0, z0], [x1, z1]] });
      });
      now.greatest = Math.max(now.greatest, Math.hypot(...this.pulls()[0]));
    }
  }

  /** Makes the stage last followed the start of the next step. */
  keep(): void {
    this.#now = Object.assign(this.memory, this.#now);
  }

  points(): Point[] {
    const { state } = this.memory;
    return Array.from({ length: this.#line.parts + 1 }, (_, k) => [state[2 * k], state[2 * k + 1]]);
  }

  pulls(): Pull[] {
    const { state, mends } = this.#now;
    return this.#line.pulls(state).map(([x, z], k) => [x + mends[k][0], z + mends[k][1], 0]);
  }

  tangent(): Tangent {
    const { cable } = this.#chain, pulls = this.pulls();
    return sagTangent(cable, {
      pulls,
      hanging: Math.min(cable.length, Math.hypot(...pulls[0]) / cable.weight),
    });
  }

  #endsOf(motions: Motions): Moment[] {
    return this.ends.flatMap((end) => {
      // An anchor under the bed counts as on it.
      const [x, z] = placeOf(end, motions),
        place = [x, Math.max(z, this.#level(x))],
        velocity = velocityOf(end, motions);
      return [0, 1].map((k): Moment => [place[k], velocity[k]]);
    });
  }
}

/**
 * The lines of a tank that has some with weight. The budget counts all the work of those with a mass as
 * theirs. A snap may be over within a step, so its memory has each line's greatest tension at any substep.
 */
export function linesPart(
  lines: Link[],
  { motions, density }: { motions: Motions; density: number },
): Part & { greatest(): number[] } {
  const moving = lines.filter((line) => line instanceof MovingLine);
  const memory = lines.map((line) => line instanceof MovingLine ? line.memory : { greatest: 0 });
  return {
    name: "lines",
    memory,
    greatest: () => memory.map(({ greatest }) => greatest),
    start: () => moving.forEach((line) => line.start(motions)),
    prepare: ({ time }) => moving.forEach((line) => line.follow(time, motions)),
    accelerate(stage): void {
      stage.power = total(moving.map((line) => pullPower(line.ends, line.pulls(), motions))) /
        density;
    },
    afterStep(): void {
      for (const line of moving) line.keep();
      memory.forEach((own, k) =>
        own.greatest = Math.max(own.greatest, Math.hypot(...lines[k].pulls(motions)[0]))
      );
    },
  };
}
