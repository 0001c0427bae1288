/** Wave breaking: an eddy viscosity on the faces that are too steep or too fast. */
import { z } from "npm:zod@4.6.7";
import { countOf, formatNumber } from "../../analysis/format_number.ts";
import type { AddedKeys, Case } from "../../cases/case.ts";
import type { Feature } from "../../cases/frame/feature.ts";
import type { FeatureRun } from "../../cases/frame/feature_run.ts";
import type { Measurement } from "../../cases/records/measurement.ts";
import type { Findings } from "../../cases/records/run_record.ts";
import type { BreakingEvent, BreakingRecord, BreakingTotals } from "./breakers.ts";
import { Breaking, type BreakingOptions } from "./breaking.ts";
import { breakingFigures } from "./breaking_figures.ts";
import { breakingWarning, steepWarning } from "./breaking_warnings.ts";

const KEYS = {
  physics: {
    breaking: z.enum(["dissipate", "stop"])
      .describe("Whether breaking waves lose energy (the default), or end the run").optional(),
  },
} satisfies AddedKeys;

declare module "../../cases/case.ts" {
  interface FeatureKeys {
    breaking: typeof KEYS;
  }
}
declare module "../../cases/records/run_record.ts" {
  interface Findings {
    breaking?: BreakingRecord;
  }
}
declare module "../../cases/records/summary.ts" {
  interface SummaryFigures {
    breaking: BreakingTotals;
  }
}
declare module "../../cases/records/measurement.ts" {
  interface Measurement {
    /** Only if a wave broke. */
    breaking?: BreakingTotals;
  }
}

const COLUMNS: (keyof BreakingEvent)[] = ["start", "end", "from", "to", "height"];

/** The paper's scheme has no model of breaking. */
export function breakingRule({ physics, numerics }: Case): BreakingOptions["rule"] {
  return physics?.breaking ?? (numerics?.preset === "paper" ? "stop" : "dissipate");
}

export const breaking: Feature = {
  name: "breaking",
  keys: KEYS,
  physics: (input) => ({ breaking: breakingRule(input) }),
  warnings: steepWarning,
  start(site, { design: { settings: { physics }, demands, reach } }): FeatureRun {
    const part = new Breaking(site, { rule: physics.breaking, bed: demands.bed });
    const findings = (): Findings => {
      const waves = structuredClone(part.memory.events.filter(({ from }) => from <= reach.bed));
      const energyLost = physics.density * part.memory.energyLost;
      return { breaking: { events: waves.length, energyLost, waves } };
    };
    return { parts: [part], findings };
  },
  remarks: ({ breaking }, { settings }) => breakingWarning(breaking!, settings),
  // A summary of 0.1.0 has no count.
  summaryLines: ({ breaking: { events, energyLost } = { events: 0, energyLost: 0 } }) =>
    events === 0 ? [] : [
      `${countOf(events, "wave")} broke, and an empirical model took ${
        formatNumber(energyLost, 3)
      } J/m from them.`,
    ],
  summarise(summary): void {
    const { events, energyLost } = summary.breaking;
    summary.breaking = { events, energyLost };
  },
  finalTables: {
    breaking: ({ breaking }) =>
      COLUMNS.map((name) => ({ name, values: breaking!.waves.map((wave) => wave[name]) })),
  },
  facts: ({ breaking: { events, energyLost } }) => [
    ["Waves broken", String(events)],
    ["Energy lost to breaking", events && `${formatNumber(energyLost, 3)} J/m`],
  ],
  sections: ({ findings: { breaking }, summary }) =>
    breaking!.events > 0
      ? [{ heading: "Breaking", figures: breakingFigures(breaking!.waves, summary) }]
      : [],
  measure({ breaking }): Partial<Measurement> {
    const { events, energyLost } = breaking!;
    return events > 0 ? { breaking: { events, energyLost } } : {};
  },
  followed: (measurements) =>
    !measurements.some(({ breaking }) => breaking?.energyLost) ? [] : [{
      name: "breaking",
      label: "breaking waves",
      quantity: "energy lost",
      unit: "J/m",
      of: ({ breaking }) => breaking?.energyLost ?? 0,
    }],
  runColumns: [{ heading: "Waves broken", of: ({ breaking }) => breaking?.events ?? 0 }],
};
