import type { Figure } from "../../../analysis/figure.ts";
import { largest } from "../../../numerics/largest.ts";
import { piecewiseLinear } from "../../../numerics/polynomials/piecewise_linear.ts";
import { readHansenSvendsen } from "../../laboratory/beaches.ts";
import { defineSuite, type Findings, lazy, type Suite, within } from "../../checks/suite.ts";
import { beachTank } from "./plane_beach_case.ts";
import { plot } from "../../templates/plots.ts";
import { response } from "../../templates/response.ts";

/** Hansen and Svendsen's test 031041. Places are from the toe of the slope, and all is in m or s. */
const FLUME: Record<"depth" | "run" | "period" | "height", number> = {
  depth: 0.36,
  run: 34.26,
  period: 3.33,
  height: 0.041,
};
type Station = Record<"x" | "height" | "level", number>;
/** The greatest measured height and the last one, with the mean level at each. */
const PEAK: Station = { x: 9.15, height: 0.094, level: -0.00169 };
const LAST: Station = { x: 10.76, height: 0.033, level: 0.00206 };
const TOE: number = 6.6;
/** The start sets the flume sloshing, so the mean level is judged only in the longer run. */
const PERIODS: { quick: number; full: number } = { quick: 8, full: 16 };

export const beachHansenSvendsen: Suite = defineSuite({
  name: "beach-hansen-svendsen",
  title: "Regular waves that break on a measured beach",
  purpose: "Long waves shoal on a slope of 1:34 and plunge. The tank must break them where the " +
    "flume did, at about the same height, and then give their decay and the set-up.",
  source:
    "Hansen and Svendsen (1979), test 031041, from fengyanshi/BENCHMARK_FUNWAVE, commit 86ef91cf",

  runs: ({ simulate, full, data }) => ({
    measured: data === undefined ? undefined : readHansenSvendsen(data),
    slope: simulate("slope", {
      tank: beachTank({ ...FLUME, toe: TOE, top: 0.05 }),
      physics: { viscosity: 1e-6 },
      waves: { type: "regular", period: FLUME.period, height: FLUME.height, ramp: 2 },
      zones: { generation: 6.5 },
      duration: { periods: full ? PERIODS.full : PERIODS.quick },
    }),
  }),

  judge({ slope, measured }, { full }): Findings {
    const profile = lazy(() => {
      const { x, height, meanLevel } = slope.record.beach.profile!;
      return { x: x.map((place) => place - TOE), height, level: meanLevel };
    });
    const at = (key: "height" | "level", place: number): number =>
      piecewiseLinear(profile().x.map((x, i) => [x, profile()[key][i]]))(place);
    const figure = (key: "height" | "level", title: string): () => Figure => (): Figure => {
      const count = profile().x.findIndex((x) => x > FLUME.run * FLUME.depth);
      return plot(title, ["Distance from the toe (m)", `${title} (m)`], [
        { label: "Tank", x: profile().x.slice(0, count), y: profile()[key].slice(0, count) },
        {
          label: "Measured",
          x: measured?.x ?? [PEAK.x, LAST.x],
          y: measured?.[key] ?? [PEAK[key], LAST[key]],
          style: "points",
        },
      ]);
    };
    const basis = { unit: "m", kind: "measurement" } as const;
    const height = response({ ...basis, relative: 0.1, reason: "As for the greatest height." });
    const setUp = within({
      ...basis,
      name: "Set-up from the breaking point to the last gauge",
      measure: () => at("level", LAST.x) - at("level", PEAK.x),
      expected: LAST.level - PEAK.level,
      relative: 0.2,
      reason: "It goes as the square of the height, which is allowed 10 %.",
    });
    return {
      checks: [
        within({
          ...basis,
          name: "Place of the greatest height",
          measure: () => profile().x[profile().height.indexOf(largest(profile().height))],
          expected: PEAK.x,
          absolute: 0.4,
          reason: "About a tenth of the local wavelength, and two of the flume's gauge spacings.",
        }),
        height("Greatest height", () => largest(profile().height), PEAK.height, {
          reason: "The measured height changes by 4 to 14 % from one gauge to the next there.",
        }),
        height("Height at the last gauge", () => at("height", LAST.x), LAST.height),
        ...full ? [setUp] : [],
      ],
      figures: [figure("height", "Wave height"), figure("level", "Mean level")],
    };
  },
});
