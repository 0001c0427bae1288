/** Closed air over a stretch of the surface, as in an oscillating water column or an air cushion. */

import { formatNumber } from "../../analysis/format_number.ts";
import type { Case } from "../../cases/case.ts";
import { metres } from "../../cases/case_problem.ts";
import type { Feature } from "../../cases/frame/feature.ts";
import type { FeatureRun, RunRequest } from "../../cases/frame/feature_run.ts";
import { tableFigures } from "../../cases/frame/studying.ts";
import type { Readings } from "../../cases/records/run_record.ts";
import type { RunSummary } from "../../cases/records/summary.ts";
import type { Point } from "../../solver/geometry/polyline.ts";
import type { PartSite } from "../../solver/stepping/part.ts";
import type { Channel } from "../../cases/records/channels.ts";
import { addTaker, powerChannel, type Taker } from "../motion/power/taken_power.ts";
import { ChamberAir } from "./chamber_air.ts";
import { type Chamber, CHAMBER_KEYS, chamberRules, isVented } from "./chamber_keys.ts";
import { type Enclosure, enclosureAt, enclosureProblems } from "./enclosure.ts";
import { mobilityOf, RunningChamber } from "./running_chamber.ts";

declare module "../../cases/records/run_record.ts" {
  interface Readings<T> {
    /** By chamber: above the ambient, Pa; the air's flow out, m²/s; and their product, W/m. */
    chambers?: Record<"pressure" | "flow" | "power", T>[];
  }
}
declare module "../../cases/records/film.ts" {
  interface Pose {
    /** By chamber: the outline of its air. */
    chambers?: Point[][];
  }
}
declare module "../../cases/planning/design.ts" {
  interface Forcing {
    enclosures?: Enclosure[];
  }
}

/** A step is split into at most so many parts for a stiff chamber. Past that, the step itself is shortened. */
const MOST_PARTS: number = 8;

function takerOf({ turbine }: Chamber, index: number): Taker {
  return {
    channel: `chamber_power_${index + 1}`,
    words: `the ${turbine === undefined ? "orifice" : "turbine"} of chamber ${index + 1}`,
  };
}

/** A channel's name is unique among all the tables, and the probes have `pressure_1`. */
function channels({ chambers }: Case): Channel[] {
  return chambers!.flatMap((chamber, k) => {
    const { x } = chamber;
    const own =
      ([["pressure", "air pressure in", "Pa"], ["flow", "air flow out of", "m²/s"]] as const).map(
        ([key, words, unit]): Channel => {
          const pick = <T>({ chambers }: Readings<T>): T => chambers![k][key],
            column = `${key}_${k + 1}`;
          const vanishes = key === "flow" && !isVented(chamber);
          return {
            table: "chambers",
            name: `chamber_${column}`,
            label: `${words} chamber ${k + 1}`,
            unit,
            x,
            vanishes,
            pick,
            columns: { [column]: pick },
          };
        },
      );
    return isVented(chamber)
      ? [
        ...own,
        powerChannel(takerOf(chamber, k), { x, pick: ({ chambers }) => chambers![k].power }),
      ]
      : own;
  });
}

function start(site: PartSite, { design: { settings, enclosures } }: RunRequest): FeatureRun {
  const parts = settings.chambers!.map((chamber, index) =>
    new RunningChamber(site, { chamber, enclosure: enclosures![index], index })
  );
  return {
    parts,
    read(readings): void {
      readings.chambers = parts.map(({ air: { pressure, flow } }) => ({
        pressure,
        flow,
        power: pressure * flow,
      }));
      parts.forEach((part, k) =>
        enclosures![k].sides.forEach(({ body }, side) => {
          if (body === undefined) return;
          const { centre } = site.laplace.layout.bodies[body].shape, loads = readings.loads[body];
          const [fx, fz, my] = part.loadsOn(side, { pressure: part.air.pressure, centre });
          Object.assign(loads, { fx: loads.fx + fx, fz: loads.fz + fz, my: loads.my + my });
        })
      );
    },
    pose: () => ({ chambers: parts.map((part) => part.outline()) }),
  };
}

function pressuresOf({ case: settings, extremes = {} }: RunSummary): number[][] {
  return settings.chambers!.map((_, k) => {
    const { minimum, maximum } = extremes[`chamber_pressure_${k + 1}`];
    return [minimum, maximum];
  });
}

export const chambers: Feature = {
  name: "chambers",
  keys: CHAMBER_KEYS,
  rules: chamberRules,
  warnings: ({ enclosures = [] }) =>
    enclosures.flatMap(({ hasRoof, sides: [left, right] }, k) =>
      hasRoof ? [] : [
        `chambers[${k}] has no roof. The air from x = ${metres(left.x)} to ${
          metres(right.x)
        } is taken as closed by a fixed lid, ` +
        "whose load no body bears. For that load, draw the walls and the roof as one polygon.",
      ]
    ),
  isIn: ({ chambers }) => !!chambers?.length,
  force(design): void {
    design.needsNearFields = design.hasOtherLoads = true;
    design.settings.chambers!.forEach((chamber, k) =>
      isVented(chamber) && addTaker(design, takerOf(chamber, k))
    );
  },
  arrange(design): void {
    const { settings: { chambers, physics }, asked } = design;
    design.enclosures = chambers!.flatMap((chamber) => {
      const enclosure = enclosureAt(chamber.x, design);
      if (typeof enclosure === "string") return [];
      const rate = new ChamberAir(chamber, enclosure.width).rateOn(
        mobilityOf(enclosure, physics.density),
      );
      asked.longestStep = Math.min(asked.longestStep ?? Infinity, MOST_PARTS / rate);
      return [enclosure];
    });
  },
  limits: enclosureProblems,
  start,
  tables: ["chambers"],
  channels,
  summaryLines: (summary) =>
    pressuresOf(summary).map((range, k) =>
      `The pressure in chamber ${k + 1} went from ${
        range.map((value) => formatNumber(value)).join(" to ")
      } Pa.`
    ),
  answers: ({ summary }) => [{
    kind: "table",
    title: "Each chamber",
    caption: "Pressures are above the ambient, over the whole run.",
    columns: ["Chamber", "Least pressure (Pa)", "Greatest pressure (Pa)"],
    rows: pressuresOf(summary).map((range, k) => [k + 1, ...range]),
  }],
  sections: () => [{ heading: "Air chambers", tables: ["chambers"] }],
  marks: ({ chambers = [] }) =>
    chambers.map((points, k) => ({
      kind: "area",
      style: "chamber",
      title: `Air of chamber ${k + 1}`,
      points,
    })),
  style: ".tank .chamber { fill: color-mix(in srgb, #e69f00 30%, transparent); }",
  sweepSections: (sweep) => [["Air chambers", tableFigures(sweep, "chambers")]],
};
