/** What the vortices must do whatever their constants are: lose energy consistently, on any grid. */

import type { Body, Case } from "../../../cases/case.ts";
import { DENSITY } from "../../../references/bodies/oscillation.ts";
import { squareDrag } from "../../../references/bodies/square_corners.ts";
import { GRAVITY, groupVelocityOfPeriod } from "../../../references/waves/linear_wave.ts";
import type { Point } from "../../../solver/geometry/polyline.ts";
import { atMost, within } from "../../checks/check.ts";
import { type CaseRun, defineSuite, type Suite } from "../../checks/suite.ts";
import { response } from "../../templates/response.ts";
import { diffractionCase } from "../diffraction/diffraction_tank.ts";
import { dragCoefficient, swayedPlate } from "./shedding_runs.ts";

const WEIGHT: number = DENSITY * GRAVITY;
const WAVE: Record<"period" | "height" | "depth", number> = {
  period: 1.1,
  height: 0.03,
  depth: 0.5,
};
const WINDOW: number = 4;
/** c, as the manual gives it. */
const SHEDDING_RATE: number = 0.12;

function boxCase(motion: Body["motion"], refinement: number = 1): Case {
  const bodies = (
    x: number,
  ): Body[] => [{
    type: "rectangle",
    x,
    length: 0.3,
    draft: 0.15,
    motion,
    ...motion && { springs: { heave: 300 } },
  }];
  const input = diffractionCase({ ...WAVE, bodies, extent: 0.3, periods: 18, zone: 1.5 });
  return { ...input, physics: { vortices: true }, numerics: { refinement } };
}

/** A step from 0.5 to 0.2 m, with no body. */
function stepCase(): Case {
  const input = diffractionCase({ ...WAVE, bodies: () => [], extent: 0, periods: 18, zone: 1.5 }),
    x = input.tank.length / 2;
  return {
    ...input,
    tank: { ...input.tank, bed: [[x, 0.5], [x, 0.2]] },
    physics: { vortices: true },
  };
}

/** m/s */
const STREAM: number = 0.5;

/** A fixed square of 1 m, far from the surface and the bed, in a current with waves too low to matter. */
function streamCase(): Case {
  const points = [[149.5, -15.5], [150.5, -15.5], [150.5, -14.5], [149.5, -14.5]] as Point[];
  return {
    tank: { length: 300, depth: 30 },
    zones: { wavelengths: 1 },
    physics: { vortices: true },
    waves: { type: "regular", height: 1e-3, period: 7, current: STREAM },
    bodies: [{ type: "polygon", points }],
    duration: { periods: 6 },
  };
}

/** The same run, stopped earlier. */
function earlier(input: Case): Case {
  return {
    ...input,
    duration: { periods: (input.duration as { periods: number }).periods - WINDOW },
  };
}

export const vortexClosure: Suite = defineSuite({
  name: "vortices",
  title: "The energy that corners shed",
  purpose:
    "Waves meet a box that heaves and, with --full, a fixed box and a step in the bed. What its " +
    "corners take must be missing from the waves that leave, and must not depend on the cells. A square " +
    "that sways, or stands in a current, must feel the drag that the closure gives in exact flow.",
  source: "The conservation of energy, and the conformal map of a square",

  runs({ simulate, full }) {
    const cases: [string, Case][] = [["heaving box", boxCase({ heave: "free" })], [
      "fixed box",
      boxCase(undefined),
    ], ["step", stepCase()]];
    return {
      trials: cases.slice(0, full ? undefined : 1).map(([label, input]) => ({
        run: simulate(label, input),
        // Over a shoal, free harmonics take their share in ideal water too.
        ideal: input.tank.bed &&
          simulate(`${label}, ideal`, { ...input, physics: { vortices: false } }),
        before: simulate(`${label}, ${WINDOW} periods earlier`, earlier(input)),
        finer: full
          ? simulate(`${label}, half the cells' size`, {
            ...input,
            numerics: { refinement: 2 },
            ownScheme: true,
          })
          : undefined,
      })),
      stream: simulate("square in a current", streamCase()),
      square: simulate("square", swayedPlate({ kc: 0.5, thickness: 1 })),
    };
  },

  judge({ trials, square, stream }) {
    const lost = ({ record }: CaseRun): number => record.vortices.energyLost;
    const fluxIn = (depth: number): number =>
      WEIGHT / 8 * groupVelocityOfPeriod({ period: WAVE.period, depth });
    const shed = (run: CaseRun, before: CaseRun): number =>
      (lost(run) - lost(before)) /
      (WINDOW * WAVE.period * fluxIn(WAVE.depth) * run.record.waves.incident ** 2);
    const missing = ({ record: { waves }, input: { tank: { depth, bed } } }: CaseRun): number =>
      1 - waves.reflection ** 2 -
      waves.transmission! ** 2 * fluxIn(bed ? bed.at(-1)![1] : depth) / fluxIn(depth);
    return {
      checks: [
        ...trials.flatMap(({ run, ideal, before, finer }) => [
          within({
            name: `Share of the waves' power that is missing, ${run.label}`,
            measure: () => missing(run) - (ideal ? missing(ideal) : 0),
            expected: () => shed(run, before),
            absolute: () => Math.min(0.01, shed(run, before) / 4),
            reason:
              "The budget of energy is promised to 1 %. A small loss is held to a quarter of itself, " +
              "or the check would pass with none.",
            kind: "theory",
          }),
          atMost({
            name: `Residual of the energy's budget, ${run.label}`,
            measure: () => Math.abs(run.record.energyDrift!),
            limit: 0.01,
            reason: "The budget of energy is promised to 1 %.",
            kind: "theory",
          }),
          ...!finer ? [] : [within({
            name: `Energy lost on cells of half the size, ${run.label}`,
            measure: () => lost(finer),
            unit: "J/m",
            expected: () => lost(run),
            relative: 0.05,
            reason: "A third of the closure's own error.",
            kind: "self-consistency",
            ownScheme: true,
          })],
        ]),
        ...([
          ["at KC = 0.5", (): number => dragCoefficient(square)],
          [
            "in a current",
            (): number => stream.record.loads[0].fx.at(-1)! / (DENSITY * STREAM ** 2 / 2),
          ],
        ] as const).map(([words, measure]) =>
          response({ relative: 0.05, reason: "A third of the closure's own error." })(
            `Drag coefficient of a square ${words}`,
            measure,
            squareDrag(SHEDDING_RATE),
          )
        ),
      ],
    };
  },
});
