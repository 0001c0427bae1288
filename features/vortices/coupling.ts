/** The two ways in which a tank's flow feels its corners: through their flanks, or as in still water. */

import { total } from "../../numerics/sums.ts";
import type { WallFlux } from "../../solver/laplace/near_rows.ts";
import type { PointLoad } from "../../solver/loads/pressure_samples.ts";
import { VELOCITIES } from "../../solver/panels/solid_motion.ts";
import type { PartSite, SurfaceFlow } from "../../solver/stepping/part.ts";
import type { Corner } from "./corners.ts";
import { Flanks } from "./flanks.ts";
import { type StillCorner, stillStrength, volumesOf } from "./still_corners.ts";

/** By corner, for the stage last evaluated: m in m²/s, and ṁ. */
export type Discharges = Record<"discharge" | "rate", number>[];

/** Lists are by corner. */
export interface Coupling {
  /** V, and the `span` of Flanks. */
  read(flow: SurfaceFlow): Record<"strength" | "span", number>[];
  /** η_t by marker. */
  rise(): Float64Array;
  /** The loads of ṁ that are not in φ_t. */
  loadsOn(body: number): PointLoad[];
  wallFluxRate?: WallFlux;
  /** Of all the loads of ṁ, on the solids that move. */
  power?(): number;
}

/** For corners that lie in near fields. */
export function throughFlanks(
  site: PartSite,
  { corners, discharges }: { corners: Corner[]; discharges: Discharges },
): Coupling {
  const { laplace } = site, all = corners.map((corner) => new Flanks(corner, laplace));
  const fluxOf = (key: "discharge" | "rate"): WallFlux => ({ field }, fluxes) =>
    all.forEach((flanks, n) =>
      flanks.field === field && flanks.addFlux(discharges[n][key], fluxes)
    );
  const isMoving = laplace.layout.grids[0].nearFields.some(({ stretches }) =>
    stretches.some(({ curve }) => curve.motion)
  );
  return {
    read: () =>
      all.map((flanks) => {
        const near = laplace.nearRows(flanks.field);
        flanks.lay(near);
        const { span } = flanks;
        return { span, strength: span && flanks.difference(laplace.potential, near) / span };
      }),
    rise: () => site.riseOf(fluxOf("discharge")),
    loadsOn: (body) =>
      all.flatMap(({ place: { x, z }, chord }, n) => {
        const { rate } = discharges[n];
        return corners[n].owner === body
          ? [{ x, z, fx: rate * chord[0], fz: rate * chord[1] }]
          : [];
      }),
    wallFluxRate: fluxOf("rate"),
    // By Green's theorem, the flow of the solids' own motion weighs the force of each ṁ on them.
    power(): number {
      if (!isMoving) return 0;
      const own = laplace.solveRigid(VELOCITIES);
      return -total(
        all.map((flanks, n) =>
          discharges[n].rate * flanks.difference(own, laplace.nearRows(flanks.field))
        ),
      );
    },
  };
}

/** For a tank without near fields: see still_corners.ts. */
export function asInStillWater(
  site: PartSite,
  { still, discharges }: { still: StillCorner[]; discharges: Discharges },
): Coupling {
  const { meanFlow, markers: { x }, composite: { widths } } = site, rise = x.map(() => 0);
  const own = still.map((corner) => {
    const volumes = volumesOf(corner, site);
    // Where grids overlap, a marker may stand for no water, but must rise with the others.
    const rises = x.map((at, m) => widths[m] > 0 ? volumes[m] / widths[m] : corner.riseAt(at));
    return { volumes, rises, span: corner.span, meanFlow };
  });
  const stillWidths = widths.slice();
  return {
    read: (flow) => own.map((one) => ({ span: one.span, strength: stillStrength(flow, one) })),
    rise(): Float64Array {
      for (let m = 0; m < rise.length; m++) {
        let sum = 0;
        for (let n = 0; n < own.length; n++) sum += discharges[n].discharge * own[n].rises[m];
        rise[m] = widths[m] > 0 ? sum * stillWidths[m] / widths[m] : sum;
      }
      return rise;
    },
    loadsOn: (body) =>
      still.map(({ loads }, n) => {
        const { centre: [x, z], fx, fz, my } = loads[body], { rate } = discharges[n];
        return { x, z, fx: rate * fx, fz: rate * fz, my: rate * my };
      }),
  };
}
