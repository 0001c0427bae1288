/** A moving body in a line or two, for the terminal. */
import { capitalised, formatNumber } from "../../analysis/format_number.ts";
import { bodyLabel } from "../../cases/bodies/drawn_body.ts";
import type { Case } from "../../cases/case.ts";
import type { Doubt } from "../../cases/records/doubtful_harmonics.ts";
import type { RunSummary } from "../../cases/records/summary.ts";
import { onlyDrive } from "./forced_motion.ts";
import { freeModes, MODE_UNITS } from "./statics/body_motion.ts";
import type { Floating } from "./statics/floating.ts";

/** Of one mode. The report and the summary have them all. */
const MOST_ROOTS: number = 3;

/** Where a body floats, how stiffly, and its natural periods. */
export function describeFloating(floating: Floating, settings: Case): string {
  const { body: index, position, metacentricHeight, roots } = floating;
  const body = settings.bodies![index], free = freeModes(body);
  const subject = `${capitalised(bodyLabel(settings, index))} (${formatNumber(body.mass)} kg/m)`;
  if (!position) return `${subject} has no floating position.`;
  const shifts = free.filter((mode) => position[mode] !== 0)
    .map((mode) => `${mode} ${formatNumber(position[mode], 3)} ${MODE_UNITS[mode]}`);
  const periods = free.map((mode) => {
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
    `${stiffness}. Natural periods: ${periods.join(", ")}.`;
}

/** What follows a figure that is in doubt. */
export function marked({ doubt }: { doubt?: Doubt }): string {
  return doubt ? ` (${doubt})` : "";
}

/** What the dampers of each body took, or its added mass and damping. */
export function describeMotions({ movingBodies = [], case: settings }: RunSummary): string[] {
  return movingBodies.flatMap(({ body, power, radiation }) => {
    const owner = bodyLabel(settings, body), lines: string[] = [];
    if (power?.mean) {
      const share = power.share && `, ${formatNumber(100 * power.share, 3)} % of the waves' power`;
      lines.push(
        `The dampers of ${owner} took ${formatNumber(power.mean)} W/m${share ?? ""}${
          marked(power)
        }.`,
      );
    }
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
