/** The tables of bodies that move. */
import type { DataTable } from "../../analysis/figure.ts";
import { bodyLabel, placed } from "../../cases/bodies/drawn_body.ts";
import type { Case } from "../../cases/case.ts";
import type { LineMark, Scene } from "../../cases/frame/reporting.ts";
import type { Plan } from "../../cases/planning/plan.ts";
import type { RunSummary } from "../../cases/records/summary.ts";
import { MODES } from "../../solver/geometry/modes.ts";
import { marked } from "./power/power_figures.ts";
import { MODE_UNITS, ruleOf } from "./statics/body_motion.ts";
import type { Floating } from "./statics/floating.ts";

/** Nothing without rows. */
function table(parts: Omit<DataTable, "kind">): DataTable[] {
  return parts.rows.length > 0 ? [{ kind: "table", ...parts }] : [];
}

/** What is known of the free bodies before a run. */
function floatingTables(floating: Floating[], settings: Case): DataTable[] {
  return table({
    title: "In still water",
    caption: "G is the centre of gravity as drawn, and GM the metacentric height without springs " +
      "or lines.",
    columns: [
      "Body",
      "Mass (kg/m)",
      "Inertia (kg m²/m)",
      "G: x (m)",
      "G: z (m)",
      "GM (m)",
      "Stable",
    ],
    rows: floating.map(({ body, metacentricHeight, isStable }) => {
      const { mass, inertia, centreOfGravity } = settings.bodies![body];
      const stability = [metacentricHeight, isStable ? "yes" : "no"];
      return [bodyLabel(settings, body), mass!, inertia!, ...centreOfGravity!, ...stability];
    }),
  });
}

/** Every root of every free mode. */
export function rootTables(
  { floating = [], case: settings }: Pick<RunSummary, "floating" | "case">,
): DataTable[] {
  return table({
    title: "Natural periods",
    caption: "By linear theory, for the tank as it is. The share is the root's amplitude after a " +
      "release, over the offset. The damping is of the waves and of the linear dampers. A mode that hinges set has no roots of its own.",
    columns: ["Mode", "Period (s)", "Damping (% of critical)", "Share"],
    rows: floating.flatMap(({ body, roots }) =>
      MODES.flatMap((mode) =>
        (roots?.[mode] ?? []).map(({ period, damping, share }, k) => [
          k === 0 ? `${mode} of ${bodyLabel(settings, body)}` : "",
          ...[period.toPrecision(4), (100 * damping).toFixed(1), share.toFixed(2)].map(Number),
        ])
      )
    ),
  });
}

/** Each mode that moves, at rest and in the run. */
export function motionTables(summary: RunSummary): DataTable[] {
  const { floating = [], movingBodies = [], case: settings } = summary;
  const modes = table({
    title: "Each mode",
    caption: "Motions are those of the centre of gravity, from where the case draws it. Roll is " +
      "clockwise. A natural period is that of the mode's strongest root.",
    columns: ["Mode", "Unit", "Motion", "Rests at", "Natural period (s)", "Least", "Greatest"],
    rows: movingBodies.flatMap(({ body, minimum, maximum }) => {
      const own = floating.find((one) => one.body === body);
      return MODES.flatMap((mode) => {
        const rule = ruleOf(settings.bodies![body], mode), isFree = rule === "free";
        if (rule === "fixed") return [];
        return [[
          `${mode} of ${bodyLabel(settings, body)}`,
          MODE_UNITS[mode],
          isFree ? "free" : "driven",
          isFree ? own!.position?.[mode] ?? null : null,
          own?.naturalPeriods[mode] ?? null,
          minimum[mode],
          maximum[mode],
        ]];
      });
    }),
  });
  const coefficients = table({
    title: "Added mass and damping",
    caption: "The load is −added mass × acceleration − damping × velocity of the driven mode, " +
      "beside the change of buoyancy. Each roll, driven or loaded, adds a metre to the unit.",
    columns: ["Load in", "Added mass (kg/m)", "Damping (kg/m per s)"],
    rows: movingBodies.flatMap(({ radiation }) =>
      radiation
        ? MODES.map((
          mode,
        ) => [mode + marked(radiation), radiation.addedMass[mode], radiation.damping[mode]])
        : []
    ),
  });
  return [...floatingTables(floating, settings), ...modes, ...coefficients];
}

/** Where each body comes to rest, if that is not where it starts. */
export function restingMarks({ plan, outlines, positions }: Scene & { plan?: Plan }): LineMark[] {
  return (plan?.floating ?? []).flatMap(({ body, position: rest }): LineMark[] => {
    const start = positions![body]!;
    if (!rest || MODES.every((mode) => rest[mode] === start[mode])) return [];
    const [from, to] = [start, rest].map((position) =>
      placed(plan!.settings.bodies[body], position)
    );
    const points = outlines[body].map((point) => to.toTank(from.toLaid(point)));
    return [{ kind: "area", style: "resting", points, body, legend: "where it floats" }];
  });
}
