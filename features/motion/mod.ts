/** Rigid bodies that are free or driven in sway, heave and roll, with springs and dampers. */
import { formatNumber } from "../../analysis/format_number.ts";
import { bodyLabel, middleOf } from "../../cases/bodies/drawn_body.ts";
import type { Case } from "../../cases/case.ts";
import { type Path, type Problem, soundEntries, type Subject } from "../../cases/case_problem.ts";
import type { Feature } from "../../cases/frame/feature.ts";
import type { FeatureRun } from "../../cases/frame/feature_run.ts";
import { bodyColumn } from "../../cases/records/channels.ts";
import { DOUBT_WORDS, SETTLED } from "../../cases/records/doubtful_harmonics.ts";
import { isSine } from "../../cases/signals/signal.ts";
import { motionOf } from "../../cases/signals/signal_motion.ts";
import { type ByMode, MODES } from "../../solver/geometry/modes.ts";
import type { BodyForce, Motion } from "./dynamics/mechanics.ts";
import { MovingBodies } from "./dynamics/moving_bodies.ts";
import { fittedRadiation, type ForcedMotion, forcedMotionOf } from "./forced_motion.ts";
import { linearCurves } from "./linear_curves.ts";
import { offsetFigures } from "./links/offset_curve.ts";
import { withMobility } from "./mobility.ts";
import { motionChannels } from "./motion_channels.ts";
import { longestBodyStep, motionScales, ringingStep } from "./motion_demands.ts";
import { motionTables, restingMarks, rootTables } from "./motion_figures.ts";
import { type MotionSummary, summariseMotions } from "./motion_summary.ts";
import { bodyColumns, motionSections } from "./motion_sweep.ts";
import { motionWarnings } from "./motion_warnings.ts";
import { describeFloating, describeMotions } from "./motion_words.ts";
import { describePower, powerFigures, powerTables } from "./power/power_figures.ts";
import { addTaker, totalPower } from "./power/taken_power.ts";
import { relativeChannels, relativeReader } from "./relative_motion.ts";
import { setAfloat } from "./statics/afloat.ts";
import {
  drivesOf,
  hasDampers,
  isDrivenSteadily,
  MODE_UNITS,
  moves,
} from "./statics/body_motion.ts";
import type { Floating } from "./statics/floating.ts";
import { withOscillations, withTankPeriods } from "./statics/free_oscillations.ts";
import { fixedBodyProblem, MECHANICS_KEYS, MOTION_KEYS } from "./statics/motion_keys.ts";
import { placementProblems } from "./statics/placement.ts";

declare module "../../cases/planning/design.ts" {
  interface PlanFigures {
    /** Of each body that is free in some mode. */
    floating: Floating[];
    /** If the run gives a body's added mass and damping. */
    forcedMotion?: ForcedMotion;
  }
}
declare module "../../cases/records/run_record.ts" {
  interface Readings<T> {
    /** By body, if any moves; undefined for a fixed one. */
    motions?: (Motion<T> | undefined)[];
    /** By pair of neighbours that both move. */
    relative?: ByMode<T>[];
  }
  interface Findings {
    /** Only if a body moves: how those that are free float, and what each did. */
    floating?: Floating[];
    movingBodies?: MotionSummary[];
  }
}
declare module "../../cases/records/measurement.ts" {
  interface Measurement {
    movingBodies?: MotionSummary[];
  }
}
declare module "../../cases/frame/feature_run.ts" {
  interface RunOptions {
    /** By body: a further force, such as a controller's. It is called at every stage of a step. */
    forces?: (BodyForce | undefined)[];
  }
}

/** Bodies that move add this share to a run's time, for their new integrals and their added masses. */
const MOVING_COST: number = 0.7;
/** To find their natural periods, and to compile their code, s. */
const MOVING_START: number = 1.5;

/** Whether any body of a case moves. */
export function hasMotion({ bodies }: Case): boolean {
  return !!bodies?.some(moves);
}

/** A motion set to "fixed" holds a body for a comparison, and may keep its mechanics. */
function* rules(subject: Subject): Iterable<Problem> {
  for (const [body, index] of soundEntries(subject, "bodies")) {
    const keys = MECHANICS_KEYS.filter((key) => key in body && (!body.motion || key === "offset"));
    if (!moves(body) && keys.length > 0) yield fixedBodyProblem(index, keys);
  }
}

function describeDrives(input: Case): string | undefined {
  const drives = drivesOf(input).map(({ mode, signal }) =>
    isSine(signal)
      ? `${mode} of ${formatNumber(signal.amplitude)} ${MODE_UNITS[mode]} at T = ${
        formatNumber(signal.period)
      } s`
      : `${mode} from a record`
  );
  return drives.length > 0 && !input.initial ? `Driven ${drives.join(" and ")}` : undefined;
}

/** Every case has it, as every plan lists the bodies that float. */
export const motion: Feature = {
  name: "motion",
  keys: MOTION_KEYS,
  rules,
  signals(input): Path[] {
    const { bodies } = (input ?? {}) as { bodies?: unknown };
    if (!Array.isArray(bodies)) return [];
    return bodies.flatMap((_, i) => MODES.map((mode) => ["bodies", i, "motion", mode]));
  },
  warnings: motionWarnings,
  force(design): void {
    design.needsNearFields ||= hasMotion(design.input);
  },
  shape(design): void {
    const { settings, bed, scales, propagation, figures } = design;
    const afloat = design.afloat = setAfloat(design);
    figures.floating = afloat.some(Boolean) ? withOscillations(design) : [];
    for (const one of figures.floating) afloat[one.body] = withTankPeriods(afloat[one.body]!, one);
    settings.bodies.forEach((body, k) => {
      if (moves(body) && hasDampers(body)) {
        addTaker(design, {
          channel: bodyColumn("power", k),
          words: `the dampers of ${bodyLabel(settings, k)}`,
        });
      }
    });
    settings.bodies = settings.bodies.map((body, k) => afloat[k]?.body ?? body);
    scales.push(...motionScales(afloat, { bed, gravity: settings.physics.gravity, scales }));
    for (const { index, signal } of drivesOf(settings)) {
      const { period, ramp } = motionOf(signal);
      propagation.sources.push({
        x: middleOf(settings.bodies[index]),
        period,
        ramp: ramp * period,
      });
    }
    if (design.isCalm) propagation.isPeriodic = isDrivenSteadily(settings);
  },
  arrange(design): void {
    const { afloat = [], scales, bed, duration, asked, figures } = design;
    asked.bodies = design.geometries.map((one, k) =>
      withMobility(one, { afloat: afloat[k], scales, bed, duration })
    );
    asked.longestStep = Math.min(
      longestBodyStep(afloat, scales),
      design.isCalm ? ringingStep(afloat) : Infinity,
    );
    if (afloat.some(Boolean)) figures.forcedMotion = forcedMotionOf(design);
  },
  limits(design, earlier): Problem[] {
    const { input: { bodies = [] }, afloat = [], geometries, bed, propagation: { open } } = design;
    if (earlier.some(({ path }) => path[0] === "bodies")) return [];
    const problems = placementProblems(bodies, { afloat, geometries, bed, open });
    return problems.length > 0 ? problems : design.linkProblems ?? [];
  },
  seconds: ({ settings, expectedSeconds }) =>
    hasMotion(settings) ? MOVING_START + MOVING_COST * expectedSeconds : 0,
  start(
    site,
    { design, options },
  ): FeatureRun {
    const { settings, afloat = [], propagation: { open }, reach, links = [], period } = design;
    if (!hasMotion(settings)) return {};
    const bodies = site.bodies = new MovingBodies(site, {
      links,
      period,
      mechanics: afloat.map((one, k) =>
        one && { ...one.statics.mechanics, force: options.forces?.[k] }
      ),
      open: { from: open.from, to: Math.min(open.to, reach.flow) },
    });
    const relative = relativeReader(design);
    return {
      parts: bodies.parts(),
      read(readings): void {
        readings.motions = bodies.read();
        if (relative) readings.relative = relative(readings.motions);
      },
    };
  },
  tables: ["motions", "power", "relative"],
  channels: (input, earlier) => [...motionChannels(input, earlier), ...relativeChannels(input)],
  conclude(findings, run): void {
    if (run.plan.takers) findings.power = totalPower(run);
    if (!hasMotion(run.plan.settings)) return;
    Object.assign(findings, { floating: run.plan.floating, movingBodies: summariseMotions(run) });
  },
  change: (channels, plan) => fittedRadiation(channels, plan)?.change ?? 0,
  remarks: ({ movingBodies = [] }, { isOver }) =>
    !isOver || !movingBodies.some(({ radiation }) => radiation?.doubt) ? [] : [
      `${DOUBT_WORDS.unsteady[0]}: the added mass and the damping change by over ${
        100 * SETTLED
      } % in ` +
      `a period, and may be far from where they settle. ${DOUBT_WORDS.unsteady[1]}`,
    ],
  words: (input) => ({ subject: describeDrives(input) }),
  planLines: ({ floating, settings }) => floating.map((one) => describeFloating(one, settings)),
  summaryLines: (summary) => [...describePower(summary), ...describeMotions(summary)],
  sections: ({ summary }) => [
    { heading: "Motions", figures: motionTables(summary), tables: ["motions"] },
    { heading: "Relative motion", tables: ["relative"] },
    { heading: "Power", tables: ["power"] },
  ],
  answers: ({ summary }) => [...powerTables(summary), ...rootTables(summary)],
  previewFigures: (design, plan) =>
    !design.links ? [] : [
      ...rootTables({ floating: plan.floating, case: plan.settings }),
      ...offsetFigures(design),
    ],
  previewMarks: restingMarks,
  style: `.resting { --line: #cc79a7; }
.tank .resting { stroke: var(--line); stroke-width: 2; stroke-dasharray: 5 3; }`,
  measure: ({ movingBodies, power }) => ({
    ...movingBodies && { movingBodies },
    ...power && { power },
  }),
  sweepColumns: (input, runs) => [...bodyColumns(input), ...powerFigures(runs)],
  sweepGoal: (runs) =>
    powerFigures(runs).slice(0, 1).map(({ column }) => ({ column, isLeast: false }))[0],
  sweepSections: (
    sweep,
  ) => [
    ["Power", powerFigures(sweep.runs)],
    ...hasMotion(sweep.input) ? motionSections(sweep) : [],
  ],
  theory: ({ input, periods, design }) =>
    input.bodies?.some(moves) ? linearCurves(design(), periods) : undefined,
};
