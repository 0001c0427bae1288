/** From a checked case to everything that the solver needs, without allocating a grid. */
import { examineBodies } from "../../cases/bodies/body_geometry.ts";
import { middleOf } from "../../cases/bodies/drawn_body.ts";
import { closesTank, shapeBodies } from "../../cases/bodies/shape_bodies.ts";
import type { Case, Physics } from "../../cases/case.ts";
import { type Problem, problemsError } from "../../cases/case_problem.ts";
import type { Design, Draft, Forcing, Settings, Shaped } from "../../cases/planning/design.ts";
import {
  buriedInstruments,
  lateSnapshots,
  NO_PERIOD,
} from "../../cases/planning/design_problems.ts";
import { chooseNumerics } from "../../cases/resolution/choose_numerics.ts";
import type { Demands } from "../../cases/resolution/demands.ts";
import { bedOf } from "../../cases/tank_bed.ts";
import { initialSea, madeWaves, stillScale } from "../../cases/waves/sea_state.ts";
import { withDefaults } from "../../cases/waves/wave_defaults.ts";
import { isRegular } from "../../cases/waves/wave_kinds.ts";
import { FEATURES, featuresOf } from "../../features/mod.ts";
import { DENSITY } from "../../references/bodies/oscillation.ts";
import { GRAVITY } from "../../references/waves/linear_wave.ts";
import { pierces } from "../../solver/geometry/body.ts";
import { placesIn } from "../reading/rule_problems.ts";

function refuseAny(problems: Problem[]): void {
  if (problems.length > 0) throw problemsError("The case", problems);
}

/** A case before any feature has had its say: a tank between two walls. */
function plainTank(input: Case): Forcing {
  const { tank, waves, initial, bodies = [], gauges = [], snapshots = [] } = input,
    bed = bedOf(tank);
  const defaults: Physics = Object.assign({}, ...FEATURES.map(({ physics }) => physics?.(input)));
  const physics = { gravity: GRAVITY, density: DENSITY, ...defaults, ...input.physics };
  return {
    input,
    settings: { ...input, physics, bodies, gauges, snapshots } as Settings,
    bed,
    places: placesIn({ input, sound: () => true }),
    propagation: {
      open: { from: 0, to: tank.length },
      inlet: { depth: -bed.level(0), gravity: physics.gravity },
      leastDepth: 0,
      sources: [],
      scatterers: bodies.map(middleOf),
      isPeriodic: waves ? isRegular(waves) : initial?.type === "standing",
    },
    scales: [],
    needsNearFields: false,
    endsTaken: { left: false, right: false },
    endReflects: true,
    reach: { flow: tank.length, bed: tank.length },
    asked: {},
    chosen: {},
    figures: {},
  };
}

function withWaves(design: Forcing): Shaped {
  const { input, settings, bed, propagation: { inlet }, needsNearFields } = design;
  const initial = input.initial && initialSea(input.initial, settings);
  const incident = input.waves && madeWaves(input.waves, { ...inlet, duration: input.duration });
  if (incident) settings.waves = withDefaults(input.waves!, incident);
  const scales = [incident, ...design.scales, initial].filter((scale) => scale !== undefined);
  const trough = scales.reduce((sum, { trough }) => sum + trough, design.asked.setDown ?? 0);
  const shaped = shapeBodies(settings.bodies, {
    bed,
    trough,
    numerics: input.numerics,
    needsNearFields,
  });
  design.endsTaken.right ||= shaped.some((one) => closesTank(one, bed));
  return { ...design, initial, incident, scales, isCalm: scales.length === 0, trough, shaped };
}

function demandsOf(draft: Draft): Demands {
  const { input: { initial }, settings, geometries, endReflects, asked } = draft,
    { bed = draft.bed } = asked;
  // A standing wave already holds its reflection.
  const stands = initial?.type === "standing" &&
    !draft.propagation.sources.some(({ x }) => x === undefined);
  return {
    scales: draft.scales,
    shallowest: -bed.range().top,
    bodies: geometries,
    reflects: !stands && (endReflects || geometries.some(({ shape }) => pierces(shape))),
    gravity: settings.physics.gravity,
    bed,
    ...asked,
  };
}

/** Throws one error with every problem of geometry. */
export function designTank(input: Case): Design {
  const features = featuresOf(input), forcing = plainTank(input), { settings } = forcing;
  for (const feature of features) feature.force?.(forcing);
  const shaped = withWaves(forcing), { scales } = shaped;
  for (const feature of features) feature.shape?.(shaped);
  const { geometries, problems } = examineBodies(settings.bodies, shaped);
  if (geometries.length < settings.bodies.length) refuseAny(problems);
  if (scales.length === 0) {
    if ("periods" in input.duration) problems.push(NO_PERIOD);
    scales.push(stillScale(settings));
  }
  const [{ period }] = scales;
  const duration = "seconds" in input.duration
    ? input.duration.seconds
    : input.duration.periods * period;
  const draft: Draft = { ...shaped, geometries, period, duration };
  for (const feature of features) feature.arrange?.(draft);
  for (const feature of features) problems.push(...feature.limits?.(draft, problems) ?? []);
  refuseAny([
    ...problems,
    ...buriedInstruments(draft.places, geometries),
    ...lateSnapshots(input, duration),
  ]);
  const demands = demandsOf(draft), choices = chooseNumerics(input.numerics ?? {}, demands);
  settings.numerics = { ...choices.numerics, ...draft.chosen };
  const steps = Math.max(1, Math.ceil(duration / choices.timeStep - 1e-6));
  return { ...draft, demands, choices, layout: choices.layout, steps, timeStep: duration / steps };
}
