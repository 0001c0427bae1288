/** A moving body in a line or two, for the terminal. */
import { capitalised, formatNumber } from "../../analysis/format_number.ts";
import { bodyLabel } from "../../cases/bodies/drawn_body.ts";
import type { Case } from "../../cases/case.ts";
import type { RunSummary } from "../../cases/records/summary.ts";
import { onlyDrive } from "./forced_motion.ts";
import { marked } from "./power/power_figures.ts";
import { freeModes, MODE_UNITS } from "./statics/body_motion.ts";
import type { Floating } from "./statics/floating.ts";

/** Of one mode. The report and the summary have them all. */
const MOST_ROOTS: number = 3;

/** Where a body floats, how stiffly, and its natural periods. */
export function describeFloating(floating: Floating, settings: Case): string {
  const { body: index, position, metacentricHeight, roots, hinged = [] } = floating;
  const body = settings.bodies![index], free = freeModes(body);
  const subject = `${capitalised(bodyLabel(settings, index))} (${formatNumber(body.mass)} kg/m)`;
  if (!position) return `${subject} has no floating position.`;
  const shifts = free.filter((mode) => position[mode] !== 0)
    .map((mode) => `${mode} ${formatNumber(position[mode], 3)} ${MODE_UNITS[mode]}`);
  const periods = free.filter((mode) => !hinged.includes(mode)).map((mode) => {
    const [main, ...others] = (roots?.[mode] ?? []).slice(0, MOST_ROOTS).map((
      { period, damping },
    ) => [`${formatNumber(period, 3)} s`, `damping ${(100 * damping).toFixed(1)} %`]);
    const also = others.map(([period, damping]) => `; also ${period}, ${damping}`).join("");
    return `${mode} ${main ? `${main[0]} (${main[1]}${also})` : "none"}`;
  });
  const stiffness = free.includes("roll")
    ? `, with its centre of gravity at z = ${formatNumber(body.centreOfGravity![1])} m and a ` +
      `metacentric height of ${formatNumber(metacentricHeight, 3)} m`
    : "";
  return `${subject} floats ${shifts.length > 0 ? `at ${shifts.join(", ")}` : "as drawn"}` +
    `${stiffness}.${periods.length > 0 ? ` Natural periods: ${periods.join(", ")}.` : ""}` +
    (hinged.length > 0 ? ` Hinges set its ${hinged.join(" and ")}.` : "");
}

/** The added mass and the damping of a body that is driven. */
export function describeMotions({ movingBodies = [], case: settings }: RunSummary): string[] {
  return movingBodies.flatMap(({ body, radiation }) => {
    const owner = bodyLabel(settings, body), lines: string[] = [];
    if (radiation) {
      const { mode } = onlyDrive(settings)!, unit = mode === "roll" ? "kg·m" : "kg/m";
      lines.push(
        `In ${mode}, ${owner} has an added mass of ${formatNumber(radiation.addedMass[mode])} ` +
          `${unit}, and a damping of ${formatNumber(radiation.damping[mode])} ${unit} per s${
            marked(radiation)
          }.`,
      );
    }
    return lines;
  });
}
