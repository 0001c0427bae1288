/** Where the tank sets its own gauges: on level bed before the first obstacle, and behind the last. */
import { seaWaterAt } from "../../cases/planning/arrival_time.ts";
import type { Draft } from "../../cases/planning/design.ts";
import { wavenumber } from "../../references/waves/linear_wave.ts";

/** The x of each array's gauges, and the stretch that the obstacles take. */
export interface GaugeArrays {
  front: number[];
  rear?: number[];
  obstacle: [number, number];
}

/** Shares of an array's span. No spacing is a multiple of another, so no frequency is singular. */
const PLACES: number[] = [0, 0.13, 0.37, 0.66, 1];
/** An array spans from and to so many wavelengths. */
const SPAN: number[] = [0.2, 0.5];
/** A solid's local waves are gone after the lesser of so many depths and wavelengths. */
const CLEARANCE: Record<"depths" | "wavelengths", number> = { depths: 2, wavelengths: 0.75 };

/** Undefined if there is no room in front. */
export function gaugeArrays(design: Draft): GaugeArrays | undefined {
  const { bed, geometries, period, propagation: { open, scatterers }, endsTaken } = design;
  const solids = [
    ...scatterers,
    ...geometries.flatMap(({ shape }) => {
      const { left, right } = shape.contour.box();
      return [left, right];
    }),
  ];
  const corners = bed.between(open.from, open.to);
  const bends = corners.flatMap(([x, z], k) =>
    k > 0 && z !== corners[k - 1][1] ? [corners[k - 1][0], x] : []
  );
  const [first, last] = [Math.min(...solids, ...bends), Math.max(...solids, ...bends)];
  const end = open.to;
  /** Each end of the stretch says whether a solid stands there. `way` leads off from the obstacle. */
  const within = (ends: [number, boolean][], way: number): number[] | undefined => {
    const water = seaWaterAt(design, (ends[0][0] + ends[1][0]) / 2);
    const wavelength = 2 * Math.PI / wavenumber({ period, ...water });
    const usual = Math.min(CLEARANCE.depths * water.depth, CLEARANCE.wavelengths * wavelength);
    const solid = ends.filter(([, isSolid]) => isSolid).length,
      room = way * (ends[1][0] - ends[0][0]);
    const clearance = Math.min(usual, (room - SPAN[0] * wavelength) / Math.max(1, solid));
    if (!(clearance >= (solid && usual / 2))) return undefined;
    const span = Math.min(SPAN[1] * wavelength, room - solid * clearance);
    const spare = Math.min(wavelength / 2, (room - solid * clearance - span) / 2);
    const start = ends[0][0] + way * (Number(ends[0][1]) * clearance + spare);
    return PLACES.map((share) => start + way * share * span).sort((a, b) => a - b);
  };
  const front = within([[Math.min(first, end), first < end], [open.from, endsTaken.left]], -1);
  const hasRear = first <= last && last < end && open.to < bed.length;
  const rear = front && hasRear ? within([[last, true], [end, false]], 1) : undefined;
  return front && { front, rear, obstacle: first < end ? [first, last] : [end, end] };
}
