import type { Case, Numerics } from "../../../../cases/case.ts";
import { rectangularBarge } from "../../../../references/bodies/rectangular_barge.ts";
import { wavenumber } from "../../../../references/waves/linear_wave.ts";
import { type CaseRun, defineSuite, lazy, type Suite } from "../../../checks/suite.ts";
import { gridChange } from "../../../templates/convergence.ts";
import { response } from "../../../templates/response.ts";
import { type Diffracted, diffractionOver } from "../../diffraction/diffraction_tank.ts";
import { publishedChecks } from "./barge_marseille.ts";
import { CASE_21, CASE_30, heightOf, MARSEILLE } from "./marseille.ts";
import { ifLasted, lastsCheck } from "../../diffraction/stop_checks.ts";

/** The barge's front face is this far from the wavemaker, m. */
const FRONT: number = 11.52;
/** The paper's window is the two periods that end here, s. */
const END: number = 25.2;
/** From each face, in wavelengths. The paper has five gauges a side, and does not say where. */
const GAUGES: number[] = [0.6, 0.71, 0.87, 1.01, 1.1];
/** Against the preset's 60 points to a wavelength, and 12 cells across the draft. */
const GRIDS: Record<string, Numerics> = {
  "8 cells on the body": { bodyCells: 8 },
  "18 cells on the body": { bodyCells: 18 },
  "90 points": { pointsPerWavelength: 90 },
};
/** The known misses, s. */
const STOPS: Record<string, number> = { "8 cells on the body": 11.5, "case 30": 13.5 };
const FORCES: ["fx" | "fz", string][] = [["fx", "Horizontal"], ["fz", "Vertical"]];

function paperCase(steepness: number, numerics: Numerics = {}): Case & { ownScheme: true } {
  const { length, draft, depth, period } = MARSEILLE;
  const wavelength = 2 * Math.PI / wavenumber(MARSEILLE);
  return {
    tank: { length: 12 * wavelength, depth },
    physics: { breaking: "stop" },
    waves: { type: "regular", period, height: heightOf(steepness) },
    zones: { generation: 2 * wavelength, absorption: 2 * wavelength },
    bodies: [{ type: "rectangle", x: FRONT + length / 2, length, draft }],
    gauges: [
      ...GAUGES.toReversed().map((offset) => FRONT - offset * wavelength),
      ...GAUGES.map((offset) => FRONT + length + offset * wavelength),
    ],
    duration: { seconds: END },
    numerics: { preset: "paper", ...numerics },
    ownScheme: true,
  };
}

function readingOf(run: CaseRun): Diffracted & Record<"fx" | "fz", number> {
  const tank = diffractionOver(run, 2), [{ fx, fz }] = run.record.loads;
  return { ...tank, fx: tank.response(fx).amplitude, fz: tank.response(fz).amplitude };
}

export const bargePaper: Suite = defineSuite({
  name: "barge-paper",
  title: "The Marseille barge, as the paper sets it up",
  purpose: "The paper preset, in a tank of 12 wavelengths with zones of two, read from 23 to " +
    "25.2 s. Case 21 must give the paper's reflection and transmission, and nearly linear loads. " +
    "With --full, other grids must change little, and case 30 must last.",
  source: "Robaux & Benoit (2021), §6.2",

  runs: ({ simulate, reference, full }) => ({
    gentle: simulate("case 21", paperCase(CASE_21)),
    theory: reference("linear theory", {
      settings: MARSEILLE,
      seconds: 0.1,
      run: rectangularBarge,
    }),
    steep: (full ? [CASE_30] : []).map((steepness) => simulate("case 30", paperCase(steepness))),
    grids: Object.entries(full ? GRIDS : {})
      .map(([label, numerics]) => simulate(label, paperCase(CASE_21, numerics))),
  }),

  judge({ gentle, theory, steep, grids }) {
    const case21 = lazy(() => readingOf(gentle));
    const linear = response({
      unit: "N/m²",
      relative: 0.02,
      reason: "The paper finds them almost equal, on a figure that would show more than this.",
      source: "Linear diffraction by eigenfunction matching, computed in references/",
      claim: { section: "6.2.3", statement: "In small waves the barge follows linear theory" },
    });
    const unchanged = {
      limit: 1,
      reason: "The paper saw no significant difference. This is less than a flume's scatter.",
      claim: { section: "6.2.2", statement: "Other grids round the barge change little" },
    };
    const claim = { section: "6.2.3", statement: "Case 30 (H/λ = 4.8 %) can be computed" };
    return {
      checks: [
        ...publishedChecks(case21),
        ...FORCES.flatMap(([key, name]) => [
          linear(
            `${name} force over A, case 21`,
            () => case21()[key],
            () => theory.result[key].amplitude,
          ),
          ...grids.map((run) =>
            gridChange(
              `${name} force: change with ${run.label}`,
              () => [readingOf(ifLasted(run))[key], case21()[key]],
              unchanged,
            )
          ),
        ]),
        ...grids.map((run) =>
          lastsCheck(run, { seconds: END, stopsAt: STOPS[run.label], ...unchanged })
        ),
        ...steep.map((run) => lastsCheck(run, { seconds: END, stopsAt: STOPS[run.label], claim })),
      ],
      notes: [
        "The paper's fitted mesh reaches 0.30 m to each side, and is coupled through zones of " +
        "0.14 m. Ours is laid and coupled as in any other case. Its text gives neither its " +
        "background grid nor the steepness of cases 31 to 33, which broke down, so those are not run.",
      ],
    };
  },
});
