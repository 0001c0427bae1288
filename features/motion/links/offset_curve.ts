/** The steady force along x that holds moored bodies at each offset. */

import type { Figure } from "../../../analysis/figure.ts";
import { bodyLabel } from "../../../cases/bodies/drawn_body.ts";
import type { Design } from "../../../cases/planning/design.ts";
import { dot } from "../../../numerics/sums.ts";
import type { Point } from "../../../solver/geometry/polyline.ts";
import { assembliesOf } from "../statics/afloat.ts";
import { obstacleAt } from "../statics/placement.ts";

/** To each side. */
const POINTS: number = 10;
/** The curve ends at an obstacle, or at this share of the buoyancy, or of the larger of the body and the depth. */
const ENDS: Record<"force" | "offset", number> = { force: 0.1, offset: 0.5 };
const HALVINGS: number = 8;

/** On body `index`, whose sway is held while all else comes to rest, N/m. Undefined if it cannot be there. */
function forceAt(
  offset: number,
  { design, index }: { design: Design; index: number },
): number | undefined {
  const { afloat = [], geometries, bed, propagation: { open } } = design,
    { assembly } = afloat[index]!;
  const held = assembly.indexOf(index, "sway");
  const from = assembly.rest!.map((own, k) => ({
    ...own,
    sway: own.sway + (assembly.indexOf(k, "sway") < 0 ? 0 : offset),
  }));
  const positions = assembly.equilibrium({ from, held: [held] });
  if (!positions) return undefined;
  const forces = assembly.forces(positions);
  const motion = assembly.linkage.freedom().basis.reduce((a, b) =>
    Math.abs(b[held]) > Math.abs(a[held]) ? b : a
  );
  const isBarred = positions.some((position, body) =>
    assembly.members[body] &&
    obstacleAt(position, {
      afloat,
      geometries,
      bed,
      open,
      index: body,
      others: (k) => assembly.members[k] && positions[k],
    })
  );
  return isBarred ? undefined : -dot(motion, forces) / motion[held];
}

/** From left to right, as offsets from rest and forces. */
export function offsetCurve(design: Design, index: number): Point[] {
  const { assembly, statics: { size, box } } = design.afloat![index]!;
  const [left, right] = [-1, 1].map((way) => {
    let within = 0, beyond = 2 * way * ENDS.offset * Math.max(size, -design.bed.level(box.left));
    for (let pass = 0; pass < HALVINGS || within === 0 && pass < 2 * HALVINGS; pass++) {
      const middle = (within + beyond) / 2;
      if (Math.abs(forceAt(middle, { design, index })!) < ENDS.force * assembly.buoyancy) {
        within = middle;
      } else beyond = middle;
      if (pass === 0 && within !== 0) break;
    }
    return Array.from({ length: POINTS }, (_, k) => within * (k + 1) / POINTS).flatMap(
      (offset): Point[] => {
        const force = offset === 0 ? undefined : forceAt(offset, { design, index });
        return force === undefined ? [] : [[offset, force]];
      },
    );
  });
  return [...left.reverse(), [0, 0], ...right];
}

/** For the first body that is free to sway, of each assembly that has lines or fenders. */
export function offsetFigures(design: Design): Figure[] {
  return assembliesOf(design.afloat).flatMap(({ rest, linkage }): Figure[] => {
    const { free, links, pins } = linkage;
    if (!rest || links.length === pins.length) return [];
    const { basis } = linkage.freedom();
    const first = free.find(({ mode }, i) =>
      mode === "sway" && basis.some((motion) => Math.abs(motion[i]) > 1e-6)
    );
    if (!first) return [];
    const rows = offsetCurve(design, first.body),
      title = `Offset curve of ${bodyLabel(design.settings, first.body)}`;
    const columns = ["Sway from rest (m)", "Force (N/m)"],
      [x, y] = [0, 1].map((k) => rows.map((row) => row[k]));
    const caption =
      "The steady force along x, at its centre of gravity, that holds it there. Its other modes, and the bodies linked to it, come to rest.";
    return [
      {
        kind: "plot",
        title,
        caption,
        x: { label: columns[0] },
        y: { label: columns[1] },
        series: [{ label: "", x, y, style: "line-points" }],
      },
      { kind: "table", title, columns, rows: rows.filter((_, k) => k % 2 === 0) },
    ];
  });
}
