import type { Plot } from "../../../../analysis/figure.ts";
import type { Body } from "../../../../cases/case.ts";
import { atMost, defineSuite, type Findings, inRange, type Suite } from "../../../checks/suite.ts";
import { bodySeries, surfaceSeries } from "../../diffraction/body_figures.ts";
import { heightOf, marseilleCase } from "./marseille.ts";
import { stopChecks } from "../../diffraction/stop_checks.ts";

const BARGE: Extract<Body, { type: "rectangle" }> = {
  type: "rectangle",
  x: 0.8,
  length: 0.3,
  draft: 0.1,
};

export const bargeDrying: Suite = defineSuite({
  name: "barge-drying",
  title: "A corner about to dry",
  purpose: "A long wave sloshes in a closed tank, and its first trough is deeper than the draft " +
    "of the barge in it. The model cannot follow the water under a corner, so the run must stop " +
    "just before, say why and where, and keep what it has. With --full, so must the Marseille " +
    "barge in regular waves of H/λ = 7 %.",
  source: "The limits of the model; Robaux & Benoit (2021), §6.2.3",

  runs: ({ simulate, full }) => ({
    run: simulate("sloshing", {
      tank: { length: 4, depth: 1 },
      initial: { type: "standing", wavelength: 8, height: 0.3 },
      bodies: [BARGE],
      gauges: [0],
      duration: { periods: 1 },
      ownScheme: true,
    }),
    inWaves: full
      ? [simulate("H/λ = 0.07", { ...marseilleCase(heightOf(0.07)), ownScheme: true })]
      : [],
  }),

  judge({ run, inWaves }): Findings {
    const { x, length, draft } = BARGE;
    const levels = (): Plot => {
      const { time, loads: [{ runUp }], breakdown } = run.attempt;
      return {
        kind: "plot",
        title: "Water level on each face",
        caption: breakdown?.message,
        x: { label: "Time (s)" },
        y: { label: "Elevation (m)" },
        series: [
          { label: "Left", x: time, y: runUp!.front },
          { label: "Right", x: time, y: runUp!.rear },
          { label: "Corners", x: [0, time.at(-1)!], y: [-draft, -draft], style: "dashed" },
        ],
      };
    };
    const lastSurface = (): Plot => ({
      kind: "plot",
      title: "The last surface",
      x: { label: "Distance from the barge's centre (m)" },
      y: { label: "z (m)" },
      toScale: true,
      series: [
        bodySeries(BARGE, { deck: 1.5 * draft }),
        surfaceSeries(run.attempt.surface, { label: "Surface", body: BARGE, reach: [-0.4, 0.4] }),
      ],
    });
    return {
      checks: [
        ...stopChecks([run, ...inWaves], {
          cause: "dry-corner",
          words: "about to dry",
        }),
        atMost({
          name: "Distance of the reported place from the left corner, over the draft",
          measure: () => Math.abs(run.attempt.breakdown!.x - (x - length / 2)) / draft,
          limit: 0.5,
          reason: "Near enough to tell the user which corner it is.",
          kind: "requirement",
        }),
        inRange({
          name: "Run-down at the last step, over the draft",
          measure: () => -run.attempt.loads[0].runUp!.front.at(-1)! / draft,
          low: 0.8,
          high: 1,
          reason:
            "The paper's case 30 runs with its corner nearly dry, so an earlier stop is a false alarm.",
          kind: "requirement",
        }),
      ],
      figures: [levels, lastSurface],
    };
  },
});
