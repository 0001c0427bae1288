/** Fixed points at which the pressure and the velocity are recorded. */
import { z } from "npm:zod@4.6.7";
import type { AddedKeys } from "../../cases/case.ts";
import { soundEntries } from "../../cases/case_problem.ts";
import type { Feature } from "../../cases/frame/feature.ts";
import type { FeatureRun } from "../../cases/frame/feature_run.ts";
import { X, Z } from "../../cases/keys/key_types.ts";
import type { Channel } from "../../cases/records/channels.ts";
import type { PointFlow } from "../../solver/flow/point_flow.ts";

const MOST_PROBES: number = 1_000;

const KEYS = {
  case: {
    probes: z.array(z.strictObject({ x: X, z: Z }).describe("A fixed point in the water"))
      .max(MOST_PROBES).describe("Points where pressure and velocity are recorded").optional(),
  },
} satisfies AddedKeys;

/** The flow at a probe; all zero while the probe is out of the water. */
export interface Flow<T> {
  /** Pressure above atmospheric, hydrostatic part included, Pa. */
  pressure: T;
  /** m/s */
  u: T;
  /** m/s */
  w: T;
}

declare module "../../cases/case.ts" {
  interface FeatureKeys {
    probes: typeof KEYS;
  }
}
declare module "../../cases/planning/design.ts" {
  interface Settings {
    probes: { x: number; z: number }[];
  }
}
declare module "../../cases/records/run_record.ts" {
  interface Readings<T> {
    probes: Flow<T>[];
  }
}

const QUANTITIES: [key: keyof Flow<number>, unit: string, words: string][] = [
  ["pressure", "Pa", "pressure"],
  ["u", "m/s", "horizontal velocity (u)"],
  ["w", "m/s", "vertical velocity (w)"],
];

export const probes: Feature = {
  name: "probes",
  keys: KEYS,
  places: (subject) =>
    soundEntries(subject, "probes").map(([at, k]) => ({ path: ["probes", k], ...at })),
  force({ settings }): void {
    settings.probes ??= [];
  },
  start(_, { plan }): FeatureRun {
    let points: (() => PointFlow)[] | undefined;
    return {
      read(readings, { probe }): void {
        points ??= plan.settings.probes.map(({ x, z }) => probe([x, z]));
        readings.probes = points.map((read) => read()).map(({ pressure, u, w }) => ({
          pressure,
          u,
          w,
        }));
      },
    };
  },
  tables: ["probes"],
  channels: ({ probes = [] }) =>
    probes.flatMap(({ x }, i) =>
      QUANTITIES.map(([key, unit, words]): Channel => ({
        table: "probes",
        name: `${key}_${i + 1}`,
        label: `${words} at probe ${i + 1}`,
        unit,
        x,
        standsAlone: true,
        pick: (readings) => readings.probes[i][key],
      }))
    ),
  sections: () => [{ heading: "Probes", tables: ["probes"], isLast: true }],
  marks: ({ settings: { probes = [] } }) =>
    probes.map(({ x, z }, i) => ({
      kind: "dots",
      style: "probe",
      points: [[x, z]],
      title: `probe ${i + 1}`,
    })),
  style: ".tank .probe { stroke: #d55e00; stroke-width: 5; }",
};
