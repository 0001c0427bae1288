import { cutWindow } from "../../../analysis/signals/signal.ts";
import { shortAndLong } from "../../../analysis/waves/sea_response.ts";
import { largest } from "../../../numerics/largest.ts";
import { rms } from "../../../numerics/sums.ts";
import type { Point } from "../../../solver/geometry/polyline.ts";
import {
  atMost,
  defineSuite,
  type Findings,
  lazy,
  notRun,
  type Suite,
} from "../../checks/suite.ts";
import { NO_RECORDS } from "../../laboratory/reduced_table_check.ts";
import { gaugesOf } from "../../templates/gauges_of.ts";
import { dots, line, plot } from "../../templates/plots.ts";
import { readBoers } from "./shore_records.ts";

const FLUME: Record<"depth" | "toe" | "period", number> = { depth: 0.75, toe: 18, period: 3.3 };
/** The long waves need the first of these times to go to the shore and back, s. */
const WINDOW: { from: number; to: number } = { from: 60, to: 400 };
const BANDS = [
  {
    key: "short",
    name: "Largest error in Hs of the short waves",
    limit: 0.1,
    reason: "As on the other measured beaches.",
    knownMiss: {
      recorded: 0.32,
      class: "unknown",
      cause:
        "The tank is within 10 % up to the second bar. Behind it, in under 0.11 m of water, its waves lose height too slowly.",
    },
  },
  {
    key: "long",
    name: "Largest error in Hs of the long waves",
    limit: 0.25,
    reason:
      "The flume's spectrum, its paddle's control and the frequency that parts the two are not known.",
    knownMiss: {
      recorded: 0.28,
      class: "unknown",
      cause:
        "The long waves are too high on the outer slope, where they depend most on how the paddle made and absorbed them.",
    },
  },
] as const;

function rmsName(band: string): string {
  return `R.m.s. error in Hs of the ${band} waves`;
}

export const beachBoers: Suite = defineSuite({
  name: "beach-boers",
  title: "A sea and its long waves on a barred beach",
  purpose: "A JONSWAP sea of the height measured at the toe breaks over two bars. Long waves are " +
    "those under half the peak frequency, going both ways.",
  source: "Boers (1996), case 1C, from YuanLi-coastlab/EWAVE-v1.0, commit 34efdb7e",

  runs({ simulate, full, data }) {
    const records = full && data !== undefined ? readBoers(data) : undefined;
    if (!records) return {};
    const { depth, toe, period } = FLUME, [places, heights] = records.bed;
    const bed = places.map((x, k): Point => [toe + x, depth - heights[k]]);
    // The measured bed ends too low for the run-up, and is carried on at its last slope.
    const [[x0, d0], [x1, d1]] = bed.slice(-2),
      end: Point = [x1 + 8 * (x1 - x0), d1 + 8 * (d1 - d0)];
    const sea = simulate("sea", {
      tank: { length: end[0], depth, bed: [[toe, depth], ...bed, end] },
      physics: { viscosity: 1e-6 },
      waves: { type: "jonswap", significantHeight: records.short[1][0], peakPeriod: period },
      gauges: [...records.short[0], ...records.long[0]].map((x) => toe + x),
      duration: { seconds: WINDOW.to },
    });
    return { sea, records };
  },

  judge({ sea, records }): Findings {
    const kind = "measurement";
    if (!sea) {
      return {
        checks: BANDS.flatMap(({ name, key }) => [name, rmsName(key)]).map((name) =>
          notRun({ name, kind, reason: `It needs --full. ${NO_RECORDS}` })
        ),
      };
    }
    const all = lazy(() =>
      gaugesOf(sea).map((gauge) => shortAndLong(cutWindow(gauge, WINDOW), FLUME.period))
    );
    const count = records.short[0].length, [, incoming, outgoing] = records.long;
    const measured = {
      short: records.short[1],
      long: incoming.map((hs, k) => Math.hypot(hs, outgoing[k])),
    };
    const computed = (key: "short" | "long"): number[] =>
      (key === "short" ? all().slice(0, count) : all().slice(count)).map((one) => one[key]);
    const errors = (key: "short" | "long"): number[] =>
      computed(key).map((hs, k) => hs / measured[key][k] - 1);
    return {
      checks: BANDS.flatMap(({ key, ...basis }) => [
        atMost({ ...basis, kind, measure: () => largest(errors(key)) }),
        atMost({
          name: rmsName(key),
          limit: basis.limit,
          reason: basis.reason,
          kind,
          measure: () => rms(errors(key)),
        }),
      ]),
      figures: BANDS.map(({ key }) => () =>
        plot(`Hs of the ${key} waves`, ["Distance from the toe (m)", "Hs (m)"], [
          line("Tank", records[key][0], computed(key)),
          dots("Measured", records[key][0], measured[key]),
        ])
      ),
      pairs: () =>
        BANDS.flatMap(({ key }) =>
          computed(key).map((hs, k) => ({
            quantity: key,
            computed: hs,
            measured: measured[key][k],
          }))
        ),
    };
  },
});
