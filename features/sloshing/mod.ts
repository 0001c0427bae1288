/** A closed tank that sways as a whole. Places and velocities are then the tank's own. */
import { formatNumber } from "../../analysis/format_number.ts";
import type { AddedKeys, Case } from "../../cases/case.ts";
import type { Feature } from "../../cases/frame/feature.ts";
import type { FeatureRun } from "../../cases/frame/feature_run.ts";
import { signalSchema } from "../../cases/keys/signal_keys.ts";
import { type Channel, LOADS } from "../../cases/records/channels.ts";
import { isSine } from "../../cases/signals/signal.ts";
import { motionOf } from "../../cases/signals/signal_motion.ts";
import { drivesOf } from "../motion/statics/body_motion.ts";
import { type CycleEnergy, cycleLosses } from "./cycle_energy.ts";
import { naturalPeriods } from "./natural_periods.ts";
import { Shaking } from "./shaking.ts";
import { sloshingFigures } from "./sloshing_figures.ts";
import { designSway, type SwayDesign } from "./sway_demands.ts";
import { swayWarnings } from "./sway_warnings.ts";
import { type Side, type TankLoads, WettedTank } from "./wetted_tank.ts";

const KEYS = {
  tank: {
    sway: signalSchema("Displacement of the whole closed tank, m, to the right").optional(),
  },
} satisfies AddedKeys;

declare module "../../cases/case.ts" {
  interface FeatureKeys {
    sloshing: typeof KEYS;
  }
}
declare module "../../cases/planning/design.ts" {
  interface Forcing {
    sway?: SwayDesign;
  }
}
declare module "../../cases/records/run_record.ts" {
  interface Readings<T> {
    /** A shaken tank's place, m, and the loads on it, about the middle of its bed. */
    tank?: TankLoads<T> & { sway: T };
  }
  interface Findings {
    /** The longest at which a shaken tank's water swings, with its bodies held, s. */
    naturalPeriods?: number[];
    /** If it sways as a sine. */
    energyPerCycle?: CycleEnergy;
  }
}
declare module "../../cases/records/film.ts" {
  interface Pressures {
    /** Up the left and the right wall of a shaken tank. */
    walls?: { z: number[]; pressure: number[] }[];
  }
}

/** How many natural periods are given. */
const NATURAL_PERIODS: number = 5;
/** To read the loads on the tank once, s. */
const READING_SECONDS: number = 1.3e-3;
const SIDES: Side[] = ["left", "right"];

/** Whether it comes to repeat itself. Without friction, its start goes on beating for ever. */
function settles(input: Case): boolean {
  return isSine(input.tank.sway!) && !!input.physics?.viscosity && drivesOf(input).length === 0;
}

function channels({ tank: { length } }: Case): Channel[] {
  const quantities = [["sway", "m", "sway of"], ...LOADS] as const;
  const whole = quantities.map(([key, unit, words]): Channel => ({
    table: "tank",
    name: `tank_${key}`,
    label: `${words} the tank`,
    unit,
    x: length / 2,
    isGiven: key === "sway",
    pick: (readings) => readings.tank![key],
  }));
  const walls = ([["fx", "force (fx)", "N/m"], ["runUp", "run-up", "m"]] as const)
    .flatMap(([key, words, unit]) =>
      SIDES.map((side): Channel => ({
        table: "tank",
        name: `${side}_${key.toLowerCase()}`,
        label: `${words} on the ${side} wall`,
        unit,
        x: side === "left" ? 0 : length,
        pick: (readings) => readings.tank!.walls[side][key],
      }))
    );
  return [...whole, ...walls];
}

export const sloshing: Feature = {
  name: "sloshing",
  keys: KEYS,
  signals: () => [["tank", "sway"]],
  warnings: swayWarnings,
  isIn: ({ tank }) => !!tank.sway,
  force(design): void {
    const { input, bed, settings: { physics: { gravity } }, propagation } = design;
    const { period, ramp } = motionOf(input.tank.sway!);
    design.sway = designSway(input.tank.sway!, { bed, gravity, duration: input.duration });
    design.scales.push(...design.sway.scales);
    design.asked.readsAllDepths = true;
    propagation.sources.push({ period, ramp: ramp * period });
    propagation.isPeriodic = settles(input);
  },
  seconds: ({ steps }) => READING_SECONDS * steps,
  start(site, { plan }): FeatureRun {
    const { sway, length } = plan.settings.tank, { drive } = motionOf(sway!);
    const { measure, ...losses } = cycleLosses(plan);
    let wetted: WettedTank | undefined, periods: number[] | undefined;
    return {
      ...isSine(sway!) && losses,
      parts: [new Shaking(site, { drive, length })],
      read(readings, live): void {
        const loads = (wetted ??= new WettedTank(live)).loads(readings.loads);
        readings.tank = { sway: drive(readings.time).value, ...loads };
      },
      findings: ({ twin }) => ({
        naturalPeriods: periods ??= naturalPeriods(twin(), NATURAL_PERIODS),
        ...measure() && { energyPerCycle: measure() },
      }),
      pressures: (live) => ({
        walls: SIDES.map((side) => (wetted ??= new WettedTank(live)).pressures(side)),
      }),
    };
  },
  tables: ["tank"],
  channels,
  answers: ({ summary: { energyPerCycle: own } }) =>
    !own ? [] : [{
      kind: "table",
      title: `The energy lost in a cycle${own.steady ? "" : ", not yet steady"}`,
      caption:
        "The work of the sway, less what the water has stored. It includes the scheme's own loss.",
      columns: ["Energy (J/m)", "From (s)", "To (s)"],
      rows: [[own.value, own.from, own.to]],
    }],
  words: ({ tank: { sway } }) => ({
    subject: isSine(sway!)
      ? `Sloshing under a sway of ${formatNumber(sway.amplitude)} m at T = ${
        formatNumber(sway.period)
      } s`
      : "Sloshing under a recorded sway",
  }),
  planFacts: (_, { naturalPeriods }) => [
    ["Natural periods", `${naturalPeriods!.map((period) => formatNumber(period, 3)).join(", ")} s`],
  ],
  summaryLines: ({ naturalPeriods, energyPerCycle: own }) => [
    ...own?.steady
      ? [`The water lost ${formatNumber(own.value, 3)} J/m in each of the last cycles.`]
      : [],
    `The water's natural periods are ${
      naturalPeriods!.map((period) => formatNumber(period)).join(", ")
    } s.`,
  ],
  sections: (
    run,
  ) => [{ heading: "The shaken tank", figures: sloshingFigures(run), tables: ["tank"] }],
  swept: (input) => ({ title: "Sloshing", repeats: settles(input) }),
};
