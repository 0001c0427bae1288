/** Bodies that are driven so as to shed, and the damping that their runs give. */

import { fitHarmonics } from "../../../analysis/signals/harmonics.ts";
import { readPoints } from "../../../analysis/tables/read_table.ts";
import type { Case } from "../../../cases/case.ts";
import { DENSITY } from "../../../references/bodies/oscillation.ts";
import type { Mode } from "../../../solver/geometry/modes.ts";
import type { Point } from "../../../solver/geometry/polyline.ts";
import { notRun } from "../../checks/check.ts";
import type { CaseRun, Findings } from "../../checks/suite.ts";
import { findInData } from "../../laboratory/data_folder.ts";

/** The part of a load that opposes a mode's velocity, over that velocity, in a run's last period; and that velocity's amplitude. */
export function dampingOf(
  { record: { time, loads, motions }, input }: CaseRun,
  mode: "sway" | "roll",
): Record<"damping" | "speed", number> {
  const { period } = (input.bodies![0].motion as Record<Mode, { period: number }>)[mode];
  const [load, velocity] = [loads[0][mode === "sway" ? "fx" : "my"], motions[0]!.velocity[mode]]
    .map((values) => fitHarmonics({ time, values }, { period, from: time.at(-1)! - period }));
  const [speed] = velocity.amplitudes;
  return {
    speed,
    damping: -load.amplitudes[0] * Math.cos(load.phases[0] - velocity.phases[0]) / speed,
  };
}

/** A rectangle 1 m high and `thickness` m long, swayed slowly and far from the surface and the bed. */
export function swayedPlate({ kc, thickness }: Record<"kc" | "thickness", number>): Case {
  const points = [[-1, -1], [1, -1], [1, 1], [-1, 1]].map((
    [x, z],
  ): Point => [20 + x * thickness / 2, z / 2 - 15]);
  return {
    tank: { length: 40, depth: 30 },
    physics: { vortices: true },
    bodies: [{
      type: "polygon",
      points,
      motion: { sway: { amplitude: kc / (2 * Math.PI), period: 20 } },
    }],
    duration: { periods: 5 },
  };
}

/** Morison's, of a `swayedPlate`. */
export function dragCoefficient(run: CaseRun): number {
  const { damping, speed } = dampingOf(run, "sway");
  return damping / (DENSITY / 2 * speed * 8 / (3 * Math.PI));
}

/** The rows of a file of points under --data, by the columns' names; undefined without it. */
export function readRows(
  data: string | undefined,
  file: string,
): Record<string, number>[] | undefined {
  const path = data && findInData(data, [file]);
  if (!path) return undefined;
  const { columns } = readPoints(path, { namesAreWords: true });
  return columns[0].values.map((_, row) =>
    Object.fromEntries(columns.map(({ name, values }) => [name.toLowerCase(), values[row]]))
  );
}

/** What a suite finds without its records. */
export function withoutData(
  folder: string,
  { names, full }: { names: string[]; full?: boolean },
): Findings {
  const reason = `Needs ${full ? "--full, and " : ""}${folder} under --data (see docs/data.md).`;
  return { checks: names.map((name) => notRun({ name, kind: "measurement", reason })) };
}
