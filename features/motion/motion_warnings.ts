/** What may surprise the user of a body that moves. */
import type { Body } from "../../cases/case.ts";
import { formatPath, metres } from "../../cases/case_problem.ts";
import type { Design } from "../../cases/planning/design.ts";
import { degreesWarning } from "../../cases/degrees_warning.ts";
import { motionOf, scaleOf } from "../../cases/signals/signal_motion.ts";
import { groupVelocityOfPeriod } from "../../references/waves/linear_wave.ts";
import { type ByMode, MODES } from "../../solver/geometry/modes.ts";
import { atRest } from "../../solver/geometry/rigid_motion.ts";
import { driftWarnings } from "./drift_warnings.ts";
import { longestBodyStep } from "./motion_demands.ts";
import type { Afloat } from "./statics/afloat.ts";
import { drivesOf, MODE_UNITS, moves, ruleOf } from "./statics/body_motion.ts";
import { MECHANICS_KEYS } from "./statics/motion_keys.ts";
import { obstacleAt, type Surroundings } from "./statics/placement.ts";

/** A body is out of balance if it floats further than this share of its size from where it starts. */
const BALANCED: number = 0.002;
/** Two places are as one within this share of a body's size. */
const ALIGNED: number = 1e-6;
/** Stiff springs and links are worth a word once the step has this many to a period. */
const MANY_STEPS: number = 200;
/** Of the displaced mass, and of a body's size: past these, a unit is more likely wrong. */
const LIGHTEST: number = 0.005;
const GYRATION: Record<"least" | "most", number> = { least: 0.03, most: 5 };
/** The most times at which a drive is read. */
const SAMPLES: number = 20_011;

function figure(value: number): number {
  return Number(value.toPrecision(4));
}

function idleWarnings(body: Body, label: string): string[] {
  const idle = moves(body)
    ? (["springs", "dampers", "quadraticDampers"] as const).flatMap((key) =>
      MODES.filter((mode) => body[key]?.[mode] && ruleOf(body, mode) === "fixed")
        .map((mode) => `${key}.${mode}`)
    )
    : MECHANICS_KEYS.filter((key) => key in body);
  return idle.length > 0
    ? [`${label} is held where these would act, so they are idle: ${idle.join(", ")}.`]
    : [];
}

/** Tonnes for kilograms, and degrees for radians. */
function slipWarnings(
  { statics }: Afloat,
  { index, density }: Record<"index" | "density", number>,
): string[] {
  const { mass, inertia, offset } = statics.mechanics,
    { free, box } = statics,
    path = ["bodies", index];
  const radius = Math.sqrt(inertia / mass),
    size = Math.max(box.right - box.left, box.top - box.bottom);
  const warnings = degreesWarning([...path, "offset", "roll"], {
    angle: offset.roll,
    most: Math.PI / 2,
  });
  if (free.length > 0 && mass < LIGHTEST * density * statics.shape.area) {
    warnings.push(
      `${formatPath([...path, "mass"])} is ${figure(mass)} kg/m, but the body displaces ` +
        `${figure(density * statics.shape.area)} kg/m. Is it in tonnes?`,
    );
  } else if (
    free.includes("roll") && (radius < GYRATION.least * size || radius > GYRATION.most * size)
  ) {
    warnings.push(
      `${formatPath([...path, "inertia"])} gives a radius of gyration of ${
        metres(radius)
      }, on a body ` +
        `${metres(size)} across. Is it in kg m² per metre of width?`,
    );
  }
  return warnings;
}

function balanceWarnings(
  { statics, floating, assembly }: Afloat,
  { label, density, ...surroundings }: Surroundings & { label: string; density: number },
): string[] {
  if (!floating) return [];
  const { position, metacentricHeight, isStable, body: index } = floating;
  const { mass, offset } = statics.mechanics;
  const weighs = `its mass is ${figure(mass)} kg/m, and as drawn it displaces ` +
    `${figure(density * statics.shape.area)} kg/m`;
  if (!position) {
    return [`${label} has no floating position: ${weighs}. The run stops when it sinks or strays.`];
  }
  const apart = (from: ByMode): typeof MODES =>
    statics.free.filter((mode) =>
      Math.abs(position[mode] - from[mode]) * statics.reach(mode) > BALANCED * statics.size
    );
  const warnings: string[] = [], off = apart(atRest());
  if (!assembly.settles && off.length > 0 && apart(offset).length > 0) {
    const place = off.map((mode) => `"${mode}": ${figure(position[mode])}`).join(", ");
    const obstacle = obstacleAt(position, { ...surroundings, index });
    const [x] = statics.mechanics.centreOfGravity, [buoyant] = statics.wet(atRest()).centre;
    const causes = [
      off.includes("heave") && figure(mass) !== figure(density * statics.shape.area) && weighs,
      off.includes("roll") && Math.abs(x - buoyant) > ALIGNED * statics.size &&
      `its centre of gravity is ${metres(Math.abs(x - buoyant))} to the ${
        x > buoyant ? "right" : "left"
      } of its centre of buoyancy`,
      assembly.linkage.links.some(({ pretension }) => pretension) &&
      "its lines pull on it as drawn",
    ].filter(Boolean);
    warnings.push(
      `${label} is out of balance: ${causes.join("; ") || weighs}. It comes to rest at {${place}}` +
        (obstacle
          ? `, ${obstacle}. The run stops on the way. Check its mass, centre of gravity and lines.`
          : ". It will swing about that place; give that as its offset to start there."),
    );
  }
  if (!isStable) {
    const cause = statics.free.includes("roll") && metacentricHeight! < 0
      ? `its metacentric height is ${
        metres(metacentricHeight!)
      }, under 0. Lower its centreOfGravity`
      : "its springs and lines push it further than the water pushes back. Check them";
    warnings.push(`${label} is unstable, and the least wave will upset it: ${cause}.`);
  }
  return warnings;
}

/** Each driven mode by itself, as far as it goes in the run. */
function strokeWarnings({ settings, duration }: Design, surroundings: Surroundings): string[] {
  return drivesOf(settings).flatMap(({ index, mode, signal }) => {
    const { start, mechanics: { offset } } = surroundings.afloat[index]!.statics;
    const { drive, period } = motionOf(signal), every = Math.max(period / 64, duration / SAMPLES);
    return scaleOf(drive, { length: duration, every }).range.flatMap((end) => {
      const reached = offset[mode] + end;
      const obstacle = obstacleAt({ ...start, [mode]: reached }, { ...surroundings, index });
      const text = `A ${mode} of ${Number(reached.toPrecision(3))} ${MODE_UNITS[mode]} puts ` +
        `${surroundings.geometries[index].label} ${obstacle}. The run stops there. ` +
        `Lessen its signal${mode === "roll" ? "; roll is in radians" : ""}.`;
      return obstacle ? [text] : [];
    }).slice(0, 1);
  });
}

/** A body in still water is most often meant to be in open water. */
function echoWarnings(
  { afloat = [], demands: { bed, scales, gravity }, duration, isCalm, input }: Design,
): string[] {
  const [{ period, depth, height }] = scales;
  if (!isCalm || input.zones || height === 0) return [];
  const gaps = afloat.flatMap((one) =>
    one ? [one.statics.box.left, bed.length - one.statics.box.right] : []
  );
  const echo = 2 * Math.min(...gaps) / groupVelocityOfPeriod({ period, depth, gravity });
  if (echo >= duration) return [];
  return [
    `The tank is closed, so the bodies' own waves come back after about ${
      echo.toPrecision(2)
    } s. ` +
    'For open water give "zones": {"wavelengths": 2}; to keep the walls, {"wavelengths": 0}.',
  ];
}

/** Each with its value and its remedy. */
export function motionWarnings(design: Design): string[] {
  const {
    afloat = [],
    demands,
    settings: { bodies, physics: { density } },
    propagation: { open },
  } = design;
  const { bodies: geometries, bed, scales: [{ period }] } = demands;
  const surroundings = { afloat, geometries, bed, open };
  const warnings = geometries.flatMap(({ label }, k) => [
    ...idleWarnings(bodies[k], label),
    ...afloat[k] ? slipWarnings(afloat[k], { index: k, density }) : [],
    ...afloat[k] ? balanceWarnings(afloat[k], { ...surroundings, label, density }) : [],
  ]);
  warnings.push(
    ...strokeWarnings(design, surroundings),
    ...echoWarnings(design),
    ...driftWarnings(design),
  );
  const longestStep = longestBodyStep(afloat, demands.scales);
  if (period / longestStep > MANY_STEPS) {
    warnings.push(
      `A stiff spring, line, fender or damper needs ${
        Math.ceil(period / longestStep)
      } steps to a period, ` +
        `over ${MANY_STEPS}, so the run is slow. A mode that should not move is better "fixed".`,
    );
  }
  return warnings;
}
