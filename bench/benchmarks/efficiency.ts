import type { Series } from "../../analysis/figure.ts";
import type { Preset } from "../../cases/case.ts";
import { PEER_CAVEATS, PEER_TIMES } from "../../references/published.ts";
import { standingCase, surfaceError } from "../../validation/baseline/standing_case.ts";
import { type Benchmark, type Findings, inTurn } from "../benchmark.ts";

/** The paper's scheme has no filter, and lasts 100 periods only from 40 to 90 points. */
const REFINEMENTS: [Preset, number[]][] = [
  ["paper", [0.75, 1, 1.5]],
  ["fast", [0.75, 1, 1.5]],
  ["default", [0.75, 1, 1.25]],
  ["accurate", [0.75, 1, 1.25]],
];

/** Where the other codes are drawn. */
const PEER_ERROR: number = 1e-6;

/** What accuracy a second buys. */
export const EFFICIENCY: Benchmark = {
  name: "efficiency",
  title: "Error against CPU time for each preset",
  seconds: 18,
  async run({ time }): Promise<Findings> {
    const series = await inTurn(REFINEMENTS, async ([preset, refinements]): Promise<Series> => {
      const runs = await inTurn(
        refinements,
        (refinement) => time(standingCase({ periods: 100, numerics: { preset, refinement } })),
      );
      const y = runs.map(({ surface }) => surfaceError(surface));
      return { label: preset, x: runs.map(({ seconds }) => seconds), y, style: "line-points" };
    });
    const peers = Object.entries(PEER_TIMES.shortTank.seconds).map(([code, x]): Series => (
      { label: `${code} (quoted)`, x, y: [PEER_ERROR], style: "points" }
    ));
    const name = "Standing wave, default, 1 λ, 100 periods";
    const { x: [, seconds], y: [, error] } = series.find(({ label }) => label === "default")!;
    return {
      measurements: [
        { name: `${name}: time`, value: seconds, unit: "s", trend: "Time" },
        { name: `${name}: L2 error`, value: error, unit: "", trend: "Error" },
      ],
      figures: [{
        kind: "plot",
        title: "Error against CPU time",
        x: { label: "CPU time of 100 periods (s)", log: true },
        y: { label: "L2 error after 100 periods", log: true },
        series: [...series, ...peers],
        caption: "The standing wave in one wavelength. The middle point of each line is the " +
          "preset; the others are coarser and finer in space and time. The quoted points are " +
          `other codes' results for ${PEER_TIMES.shortTank.accuracy}, not measured in this run. ${PEER_CAVEATS}`,
      }],
    };
  },
};
