import type { Body, Case } from "../../../cases/case.ts";
import { largest } from "../../../numerics/largest.ts";
import { GRAVITY } from "../../../references/waves/linear_wave.ts";
import { DENSITY } from "../../../references/bodies/oscillation.ts";
import { atMost, combine, defineSuite } from "../../checks/suite.ts";
import type { CaseRun, Findings, Suite } from "../../checks/suite.ts";
import { CHAPLIN, chaplinCase, SMALL_KC, smallWaveCase } from "../bodies/cylinder/chaplin.ts";
import { measureDiffraction } from "../diffraction/diffraction_tank.ts";
import { type OverlapErrors, type OverlapSettings, solveOverlap } from "./overlap_problem.ts";
import { convergence } from "../../templates/convergence.ts";

const REFINEMENTS: number[] = [0.75, 1, 1.5, 2, 3];
/** Each error and its formal order. Fourth-order values give third-order gradients. */
const ERRORS: [keyof OverlapErrors, string, number][] = [
  ["potential", "Potential", 4],
  ["velocity", "Velocity", 3],
  ["surface", "Surface velocity", 3],
  ["linearForce", "Force from φ_t", 3],
  ["quadraticForce", "Force from |∇φ|²", 3],
];
/** In background cells; no two share an x or a z. */
const SHIFTS: [number, number][] = [0, 1, 2, 3, 4, 5, 6, 7].map((j) => [j / 8, 3 * j % 8 / 8]);
/** Half a default background cell, m. */
const HALF_CELL: number = 0.0195;
const POSITION_REASON: string = "A fifth of the tolerance on the inertia coefficient.";

const CIRCLE: Extract<Body, { type: "circle" }> = {
  type: "circle",
  x: 0.55,
  z: CHAPLIN.z,
  diameter: CHAPLIN.diameter,
};
const OUTLINE: Body = {
  type: "outline",
  points: Array.from({ length: 32 }, (_, j) => 0.1 - j * Math.PI / 16).map((angle) => [
    CIRCLE.x + CIRCLE.diameter / 2 * Math.cos(angle),
    CIRCLE.z + CIRCLE.diameter / 2 * Math.sin(angle),
  ]),
};
const STILL: Case = {
  tank: { length: 2, depth: 0.5 },
  bodies: [CIRCLE, { type: "rectangle", x: 1.4, length: 0.3, draft: 0.1, cornerRadius: 0.04 }],
  probes: [{ x: 0.55, z: -0.17 }, { x: 1.4, z: -0.12 }],
  duration: { seconds: 0.5 },
};

function sloshing(body: Body): Case {
  return {
    tank: { length: 1.56, depth: CHAPLIN.depth },
    initial: { type: "standing", wavelength: 1.56, height: 0.015 },
    bodies: [body],
    duration: { periods: 2 },
  };
}

function movedCase(): Case {
  const input = chaplinCase(SMALL_KC), [body] = input.bodies as { x: number }[];
  return { ...input, bodies: [{ ...CIRCLE, x: body.x + HALF_CELL }] };
}

/** Both first harmonics and the mean lift. */
function loadsOf(run: CaseRun): number[] {
  const { fx, fz } = run.record.loads[0], [x, z] = [fx, fz].map(measureDiffraction(run).harmonics);
  return [x.amplitudes[0], z.amplitudes[0], z.mean];
}

export const overlappingGrids: Suite = defineSuite({
  name: "overlapping-grids",
  title: "A body's grids inside the background",
  purpose: "A submerged body has its own ring of cells, inside a finer patch, inside the " +
    "background, all solved together. An exact flow round a circle must converge across both " +
    "overlaps. The loads must not depend on where the body sits in the background or on how its " +
    "shape is given, and must vanish in still water.",
  source:
    "A standing wave round a circle, by sources and their images; Robaux & Benoit (2021), §5.2",

  runs({ compute, simulate }) {
    const solve = (settings: OverlapSettings[]): OverlapErrors[] => settings.map(solveOverlap);
    const { diameter, z } = CHAPLIN, ownScheme = true;
    return {
      refined: compute("five grids", {
        settings: REFINEMENTS.map((refinement): OverlapSettings => (
          { diameter: 0.5, z: -0.45, refinement, shift: [0, 0] }
        )),
        seconds: 1.5,
        run: solve,
      }),
      shifted: compute("eight places", {
        settings: SHIFTS.map((shift) => ({ diameter, z, refinement: 1, shift })),
        seconds: 0.7,
        run: solve,
      }),
      inWaves: [
        simulate("in waves", { ...smallWaveCase(), ownScheme }),
        simulate("in waves, moved", { ...movedCase(), ownScheme }),
      ],
      shapes: [CIRCLE, OUTLINE].map((body) =>
        simulate(body.type, { ...sloshing(body), ownScheme })
      ),
      still: simulate("still water", STILL),
    };
  },

  judge({ refined, shifted, inWaves, shapes, still }): Findings {
    const sizes = REFINEMENTS.map((refinement) => 1 / refinement), kind = "theory";
    const studies = ERRORS.map(([key, label, order]) => ({
      label,
      sizes,
      errors: () => refined.result.map((all) => all[key]),
      order: {
        name: `${label}: observed order`,
        limit: order - 0.5,
        reason: `Nearer to the formal order, ${order}, than to the one below.`,
        claim: { section: "5.2", statement: "The overlapping grids form one consistent problem" },
      },
    }));
    const title = "Largest errors round a circle", size = "Cell size over the default one";
    return combine(convergence([title, size, "Relative error"], studies), {
      checks: [
        atMost({
          name: "Largest error of the forces, over eight places within a cell",
          measure: () =>
            largest(shifted.result.flatMap((at) => [at.linearForce, at.quadraticForce])),
          limit: 0.0005,
          reason: "Any two places then agree within 0.1 %.",
          kind,
        }),
        atMost({
          name: "Change of the first harmonics and mean lift in waves, half a cell further on",
          measure(): number {
            const [here, there] = inWaves.map(loadsOf);
            return largest(here.map((load, j) => there[j] / load - 1));
          },
          limit: 0.001,
          reason: POSITION_REASON,
          kind: "self-consistency",
        }),
        atMost({
          name: "Largest difference of the forces on a circle and on an outline of 32 points",
          measure(): number {
            const [circle, outline] = shapes.map((
              { record: { loads: [{ fx, fz }] } },
            ) => [...fx, ...fz]);
            return largest(circle.map((force, j) => outline[j] - force)) / largest(circle);
          },
          limit: 0.001,
          reason: POSITION_REASON,
          kind: "self-consistency",
        }),
        atMost({
          name: "Largest load on a circle and a barge in still water",
          measure: () =>
            largest(still.record.loads.flatMap(({ fx, fz, my }) => [...fx, ...fz, ...my])),
          unit: "N/m",
          limit: 1e-9,
          reason: "Round-off; the circle's buoyancy, which is left out, is 80 N/m.",
          kind,
        }),
        atMost({
          name: "Largest departure from hydrostatic pressure under them",
          measure: () =>
            largest(
              still.record.probes.flatMap(({ pressure }, j) =>
                pressure.map((value) => value + DENSITY * GRAVITY * STILL.probes![j].z)
              ),
            ),
          unit: "Pa",
          limit: 1e-9,
          reason: "Round-off in a pressure of about 1000 Pa.",
          kind,
        }),
      ],
      notes: [
        "The orders are for a circle of 0.5 m. A patch is a fixed number of cells wide, so round " +
        "a small body it moves into steeper flow as it is refined, which hides the order. The " +
        "eight places are for Chaplin's cylinder, on the default grids.",
      ],
    });
  },
});
