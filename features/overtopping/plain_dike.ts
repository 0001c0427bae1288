/** What the design formulae need of a case. */
import type { Design } from "../../cases/planning/design.ts";
import { isRandom } from "../../cases/waves/irregular_sea.ts";
import { eurotopDischarge } from "../../references/shores/design_formulae.ts";

/** The slopes of the tests behind the formula, as run over rise; and the least depth at the toe, in Hm0. */
const RUNS: { from: number; to: number } = { from: 1, to: 8 };
const DEEP_TOE: number = 2;

/** The moment of the incident waves' spectrum, in Hz to that power times m². */
function moment({ incident }: Design, order: number): number {
  return incident!.components!.reduce(
    (sum, { amplitude, angularFrequency: omega }) =>
      sum + amplitude ** 2 / 2 * (omega / (2 * Math.PI)) ** order,
    0,
  );
}

/** Of the waves that are made, s: a sea's Tm01. */
export function meanPeriod(design: Design): number {
  return isRandom(design.input.waves) ? moment(design, 0) / moment(design, 1) : design.period;
}

/**
 * EurOtop's mean discharge at a place on the crest, m²/s. It is given only for a sea that comes
 * unhindered over a level floor to one smooth, straight slope.
 */
export function formulaAt(design: Design, x: number): number | undefined {
  const { bed, input: { waves, tank, rubble, bodies, screens, vegetation }, settings } = design;
  const corners = bed.between(), { top } = bed.range();
  const k = corners.findIndex(([, z]) => z === top), [toe, crest] = [corners[k - 1], corners[k]];
  const isBare = !tank.roughness &&
    [rubble, bodies, screens, vegetation].every((list) => !list?.length);
  if (!isRandom(waves) || !isBare || top < 0 || !toe) return undefined;
  const height = 4 * Math.sqrt(moment(design, 0)), run = (crest[0] - toe[0]) / (top - toe[1]);
  const isPlain = corners.slice(0, k).every(([, z]) => z === toe[1]) &&
    run >= RUNS.from && run <= RUNS.to && -toe[1] >= DEEP_TOE * height;
  if (!isPlain || bed.level(x) < top - 1e-6 * height || x >= bed.length) return undefined;
  const period = moment(design, -1) / moment(design, 0), { gravity } = settings.physics;
  return eurotopDischarge({ height, period, slope: 1 / run, freeboard: top, gravity });
}
