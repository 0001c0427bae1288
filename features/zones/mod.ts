/** Relaxation zones, which make the waves at the left end and absorb them at either. */
import { z } from "npm:zod@4.6.7";
import { formatNumber } from "../../analysis/format_number.ts";
import { brief } from "../../analysis/signals/signal.ts";
import type { AddedKeys } from "../../cases/case.ts";
import type { Problem } from "../../cases/case_problem.ts";
import type { Feature } from "../../cases/frame/feature.ts";
import type { Mark } from "../../cases/frame/reporting.ts";
import { between, notNegative } from "../../cases/keys/key_types.ts";
import { bedOf } from "../../cases/tank_bed.ts";
import { designZones, zoneProblems } from "./design_zones.ts";
import { RelaxationZone, type ZoneRequest } from "./relaxation_zone.ts";
import { zoneWarnings } from "./zone_warnings.ts";

const KEYS = {
  case: {
    zones: z.strictObject({
      generation: notNegative("Length of the zone at the left end, m").optional(),
      absorption: notNegative("Length of the zone at the right end, m; 0 leaves a wall").optional(),
      wavelengths: between([0, 100], "Length of a zone that is not given, in wavelengths")
        .optional(),
    }).describe("Relaxation zones; two wavelengths each by default when there are waves, else none")
      .optional(),
  },
} satisfies AddedKeys;

declare module "../../cases/case.ts" {
  interface FeatureKeys {
    zones: typeof KEYS;
  }
}
declare module "../../cases/planning/design.ts" {
  interface Settings {
    zones: Record<"generation" | "absorption", number>;
  }
  interface Forcing {
    zones?: ZoneRequest[];
  }
}

export const zones: Feature = {
  name: "zones",
  keys: KEYS,
  chosen: ["zones"],
  *rules({ input: { zones, tank }, sound }): Iterable<Problem> {
    if (!zones || !sound("zones") || !sound("tank", "length")) return;
    const total = (zones.generation ?? 0) + (zones.absorption ?? 0);
    const text = `take ${brief(total)} m, which leaves no room in a tank of ${tank.length} m. ` +
      "Shorten them or lengthen the tank.";
    if (total >= tank.length) yield { path: ["zones"], text };
  },
  warnings: zoneWarnings,
  arrange(design): void {
    design.zones = designZones(design);
    const { generation, absorption } = design.settings.zones;
    design.propagation.open = { from: generation, to: design.bed.length - absorption };
    if (absorption > 0) design.endReflects = false;
    if (design.zones.length > 0) Object.assign(design.asked, { losesWaves: true, isDamped: true });
  },
  limits: zoneProblems,
  start: (site, { design }) => ({
    parts: design.zones!.map((zone) => new RelaxationZone(zone, site)),
  }),
  planFacts: ({ settings: { zones, tank }, propagation: { open } }) => [[
    "Open water",
    zones.generation + zones.absorption > 0 &&
    `${formatNumber(open.from)} to ${formatNumber(bedOf(tank).shore() ?? open.to)} m`,
  ]],
  marks({ settings: { tank: { length }, zones, waves } }): Mark[] {
    const band = (label: string, [from, to]: number[]): Mark => (
      { kind: "band", style: "zone", from, to, label, title: `${label} zone` }
    );
    return [
      band(waves ? "generation" : "absorption", [0, zones?.generation ?? 0]),
      band("absorption", [length - (zones?.absorption ?? 0), length]),
    ];
  },
  style: ".tank .zone { fill: var(--ink); fill-opacity: 0.08; }",
};
