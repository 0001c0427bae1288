import { atMost, defineSuite } from "../../checks/suite.ts";
import type { Check, ComputedRun, Findings, Suite } from "../../checks/suite.ts";
import { TRAIN_SOURCE, trainLabel } from "../progressive/wave_train.ts";
import { FLOW_SITES, type FlowSite, type LawErrors, lawErrors, SHARE } from "./flow_laws.ts";
import { type FlowErrors, FLOWS, type FlowTrain, steadyFlowErrors } from "./steady_flow.ts";
import { plot } from "../../templates/plots.ts";

interface Runs {
  trains: ComputedRun<FlowTrain, FlowErrors>[];
  sites: ComputedRun<FlowSite, LawErrors>[];
}

const BY_DEFAULT: FlowTrain[] = [
  { kh: 6, share: 0.7, preset: "default" },
  { kh: 1, share: 0.7, preset: "default" },
  { kh: 1, share: 0.8, preset: "accurate" },
];
const ONLY_FULL: FlowTrain[] = [
  { kh: 20, share: 0.7, preset: "default" },
  { kh: 0.5, share: 0.7, preset: "default" },
  { kh: 0.5, share: 0.8, preset: "default" },
  { kh: 6, share: 0.8, preset: "accurate" },
  { kh: 0.5, share: 0.7, preset: "accurate" },
  { kh: 1, share: 0.7, preset: "accurate", generated: true },
  { kh: 1, share: 0.7, preset: "default", generated: true },
  { kh: 6, share: 0.7, preset: "default", generated: true },
];
const DEFAULT_SITES: number = 4;

const NARROW_CREST: string = "The filter rounds off the very top of so narrow a crest, which is " +
  "five of the default preset's cells wide at most. The error falls fast on finer cells.";
const UNSTEADY: string =
  "The generated wave is not the exact one. The generation zone leaves the " +
  "mean level 0.27 % of the height too low, which is half of the pressure's error. The rest comes " +
  "from the two zones, whose effect reaches about two depths into the tank, and from their " +
  "reflections. The same wave, launched exactly, meets the target.";
/** By train: the cause, and each figure that misses. */
const KNOWN_MISSES: Record<string, { cause: string; recorded: Record<string, number> }> = {
  "kh = 0.5, 70 % of breaking, default": {
    cause: NARROW_CREST,
    recorded: { "Local acceleration": 0.22 },
  },
  "kh = 0.5, 80 % of breaking, default": {
    cause: NARROW_CREST,
    recorded: { "Velocity": 0.3, "Local acceleration": 1, "Particle acceleration": 1.2 },
  },
  "kh = 6, 70 % of breaking, default, generated": {
    cause: UNSTEADY,
    recorded: { "Pressure": 1, "Velocity": 0.22, "Local acceleration": 0.27 },
  },
};

function labelOf(train: FlowTrain): string {
  return `${trainLabel(train)}, ${train.preset}${train.generated ? ", generated" : ""}`;
}

function trainChecks(train: Runs["trains"][number]): Check[] {
  const { cause, recorded = {} } = KNOWN_MISSES[train.label] ?? {};
  const errors = Object.keys(FLOWS).map((flow) =>
    atMost({
      name: `${flow}, ${train.label}`,
      measure: () => train.result.worst[flow],
      unit: "%",
      limit: 0.2,
      reason: "Well under the uncertainty of any coefficient in Morison's equation.",
      kind: "theory",
      knownMiss: flow in recorded
        ? { recorded: recorded[flow], class: "numerical", cause }
        : undefined,
    })
  );
  return train.settings.generated ? errors : errors.concat(atMost({
    name: `Points wrongly marked wet or dry, ${train.label}`,
    measure: () => train.result.mismarked,
    limit: 0,
    reason: "Only points within 0.2 % of the crest's height from the surface may go either way.",
    kind: "theory",
  }));
}

function siteChecks(site: Runs["sites"][number]): Check[] {
  return ([["inTime", "Change of the velocity in time"], ["euler", "Euler's equation"]] as const)
    .map(([law, name]) =>
      atMost({
        name: `${name}, ${site.label}`,
        measure: () => site.result[law],
        unit: "%",
        limit: 1,
        reason: `The default preset's error of force, at ${100 * SHARE} % of the points. The ` +
          "rest lie at corners and waterlines, where the flow is singular.",
        kind: "self-consistency",
        source: "The tank's own velocity and pressure, by differences",
      })
    );
}

/** Velocity, pressure and accelerations on a lattice. */
export const flowFields: Suite<Runs> = defineSuite({
  name: "flow-fields",
  title: "Flow fields",
  purpose: "A steep steady wave is launched exactly, and runs for two periods. Its pressure, " +
    "velocity and accelerations are then read over a wavelength, from the bed to the crest. Each " +
    "error is the largest at any point, over the largest exact value; for the pressure, over that " +
    "of its dynamic part. Round bodies and over beds, the accelerations must agree with the " +
    "change of the velocity and with the gradient of the pressure. A wave that is marked as " +
    "generated is made by the zone instead, for 60 periods, and matched in phase.",
  source: TRAIN_SOURCE,

  runs: ({ compute, full }) => ({
    trains: [...BY_DEFAULT, ...full ? ONLY_FULL : []].map((settings) =>
      compute(labelOf(settings), {
        settings,
        seconds: settings.generated ? 4 : 1,
        run: steadyFlowErrors,
      })
    ),
    sites: Object.entries(FLOW_SITES).slice(0, full ? Infinity : DEFAULT_SITES)
      .map(([label, settings]) => compute(label, { settings, seconds: 1, run: lawErrors })),
  }),

  judge({ trains, sites }): Findings {
    return {
      checks: [...trains.flatMap(trainChecks), ...sites.flatMap(siteChecks)],
      values: trains.map((train) => ({
        name: `The surface itself, ${train.label}`,
        measure: () => train.result.surface,
        unit: "%",
        note: "Its largest error, over the crest's height.",
      })),
      figures: trains.slice(0, BY_DEFAULT.length).map((train) => () =>
        plot(
          `Errors from the bed to the crest, ${train.label}`,
          ["Largest error at that height (%)", "Height, over the crest's"],
          Object.keys(FLOWS).map((label) => (
            { label, x: train.result.byHeight[label], y: train.result.heights }
          )),
        )
      ),
    };
  },
});
