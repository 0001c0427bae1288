import type { Case } from "../../../../cases/case.ts";
import { largest } from "../../../../numerics/largest.ts";
import { gapBetween } from "../../../../references/bodies/oscillation.ts";
import { wavenumber } from "../../../../references/waves/linear_wave.ts";
import { atMost, type CaseRun, defineSuite, type Suite } from "../../../checks/suite.ts";
import { diffractionCase, measureDiffraction } from "../../diffraction/diffraction_tank.ts";
import { DEPTH, polygonAt, TRAPEZOID } from "./sections.ts";

/** Of the closed tank, which holds one wavelength, m. */
const LENGTH: number = 2.4;
const SCALE: number = 80;
const PERIOD: number = 1.1;
const KEYS: ("fx" | "fz" | "my")[] = ["fx", "fz", "my"];

/** The trapezoid off the middle of a standing wave, which is its own mirror image. */
function sloshing({ scale = 1, side = 1 }: { scale?: number; side?: number }): Case {
  const body = polygonAt(TRAPEZOID.map(([x, z]) => [scale * side * x, scale * z]));
  return {
    tank: { length: scale * LENGTH, depth: scale * DEPTH },
    initial: { type: "standing", wavelength: scale * LENGTH, height: scale * 0.02 },
    bodies: [body(scale * (LENGTH / 2 + side * 0.17))],
    duration: { periods: 2 },
  };
}

/** The trapezoid in a flume, moved by this many of the default preset's cells. Its gauges go with it. */
function flume(cells: number): Case {
  const shift = cells * 2 * Math.PI / wavenumber({ period: PERIOD, depth: DEPTH }) / 40;
  const bodies = (x: number): NonNullable<Case["bodies"]> => [polygonAt(TRAPEZOID)(x + shift)];
  const water = { period: PERIOD, depth: DEPTH };
  const input = diffractionCase({ ...water, height: 0.01, bodies, extent: 0.4, periods: 16 });
  return { ...input, gauges: input.gauges!.map((x) => x + shift) };
}

/** The largest gap in any load, over that load's largest, once `factors` have converted the second. */
function worstGap([first, second]: CaseRun[], factors: number[]): number {
  return largest(KEYS.map((key, n) => {
    const [own, other] = [first, second].map(({ record }) => record.loads[0][key]);
    return largest(own.map((load, step) => load - factors[n] * other[step])) / largest(own);
  }));
}

/** The same for the first harmonics, in size and phase, %. */
function movedGap(runs: CaseRun[]): number {
  const tanks = runs.map(measureDiffraction);
  return 100 * largest(KEYS.map((key) => {
    const [own, moved] = runs.map(({ record }, n) => tanks[n].response(record.loads[0][key]));
    return gapBetween(own, moved) / own.amplitude;
  }));
}

export const sectionInvariance: Suite = defineSuite({
  name: "section-invariance",
  title: "A section mirrored, scaled and moved",
  purpose: "The loads on a lopsided trapezoid must not depend on which way it faces, on the " +
    "model's scale, or on where it lies between the columns of the grid.",
  source: "Symmetry, and Froude's scaling",

  runs: ({ simulate, full }) => ({
    plain: simulate("as drawn", sloshing({})),
    mirrored: simulate("mirrored", sloshing({ side: -1 })),
    scaled: simulate(`${SCALE} times the size`, sloshing({ scale: SCALE })),
    moved: (full ? [0, 0.5] : []).map((cells) => simulate(`moved by ${cells} cells`, flume(cells))),
  }),

  judge({ plain, mirrored, scaled, moved }) {
    const reason = "The two runs are one discrete problem, so only round-off may part them.";
    const exact = { limit: 1e-6, reason, kind: "self-consistency" as const, ownScheme: true };
    return {
      checks: [
        atMost({
          ...exact,
          name: "Mirrored: largest gap in the loads",
          measure: () => worstGap([plain, mirrored], [-1, 1, -1]),
        }),
        atMost({
          ...exact,
          name: "Scaled: largest gap in the loads",
          measure: () => worstGap([plain, scaled], [2, 2, 3].map((power) => SCALE ** -power)),
        }),
        ...moved.length === 0 ? [] : [atMost({
          name: "Moved by half a cell: largest gap in the loads",
          measure: () => movedGap(moved),
          unit: "%",
          limit: 0.1,
          reason: "A fifth of the tolerance of the loads themselves.",
          kind: "self-consistency",
        })],
      ],
    };
  },
});
