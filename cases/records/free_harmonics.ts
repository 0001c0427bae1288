/**
 * What a run's grid and length allow of each harmonic, from the plan alone. Bodies and shoals shed
 * free waves of frequency nω, which are shorter and slower than the waves that made them.
 */
import { savitzkyGolayWeights } from "../../numerics/polynomials/polynomial_weights.ts";
import { groupVelocity, isBlocked, wavenumber } from "../../references/waves/linear_wave.ts";
import { TABLEAUX } from "../../solver/stepping/runge_kutta.ts";
import { arrivalTime, type Route, seaWaterAt } from "../planning/arrival_time.ts";
import type { Plan } from "../planning/plan.ts";
import { bedOf } from "../tank_bed.ts";

/** What is needed of a plan. */
export type Timing = Route & Pick<Plan, "wavelength" | "timeStep">;

/** Harmonic `order` at a place. */
export interface HarmonicAt {
  order: number;
  x: number;
}

/**
 * Cells per wavelength, and steps per period, of a harmonic. With 4.4 cells, third harmonics of
 * the loads are within 2 % of theory; with 3.3 they are 11 % off.
 */
const FEWEST_SAMPLES: number = 4;
/** The error, in amplitude and phase together, that a free wave may gather on its way. */
const LARGEST_ERROR: number = 0.05;
/** The cells' relative error in the wavenumber is up to (k δx)⁴ / 180. */
const CELL_ERROR: number = 1 / 180;
const STRETCHES: number = 16;

/** The x of each solid that sheds, and of the bed's first shallowest point if it lies before `x`. */
function sourcesFor({ settings, propagation: { scatterers } }: Timing, x: number): number[] {
  const points = settings.tank.bed ?? [], least = Math.min(...points.map(([, depth]) => depth));
  const shoal = points.some(([, depth]) => depth > least)
    ? points.find(([, depth]) => depth === least)![0]
    : Infinity;
  return [...new Set(scatterers), ...shoal < x ? [shoal] : []];
}

/**
 * The free wave at a place, going right unless `way` is −1: its wavenumber, its group velocity, and
 * the cell size there. Undefined if a current blocks it.
 */
function freeWave(
  plan: Timing,
  { order, x, way = 1 }: HarmonicAt & { way?: number },
): Record<"k" | "speed" | "cell", number> | undefined {
  const { tank, numerics } = plan.settings, local = seaWaterAt(plan, x);
  const water = { ...local, current: way * local.current }, period = plan.period / order;
  if (isBlocked({ period, ...water })) return undefined;
  const k = wavenumber({ period, ...water });
  // A map's cells go about as the depth under its lid.
  const lid = numerics.mapLid, deepest = -bedOf(tank).range().bottom;
  const share = lid === undefined ? 1 : (water.depth + lid) / (deepest + lid);
  const cell = share * plan.wavelength / (numerics.pointsPerWavelength * numerics.refinement);
  return { k, speed: groupVelocity({ wavenumber: k, ...water }), cell };
}

/** What a step's filter takes from a wave that turns by `angle` per cell. */
function filterLoss({ settings: { numerics: { filter } } }: Timing, angle: number): number {
  if (filter === "none") return 0;
  const half = (filter.points - 1) / 2, weights = savitzkyGolayWeights(half, filter.order);
  return Math.abs(weights.reduce((loss, w, j) => loss - w * Math.cos((j - half) * angle), 1));
}

/** The time that a free wave takes from `source` to its place, and the error that it gathers. */
function journey(
  plan: Timing,
  { order, x, source }: HarmonicAt & { source: number },
): { time: number; error: number } {
  const { timeStep, period, settings } = plan, length = Math.abs(x - source) / STRETCHES;
  // On small waves a scheme of s stages is of order s: a step errs by (ω δt)^(s+1) / (s+1)!.
  const turn = 2 * Math.PI * order * timeStep / period;
  const stepError = TABLEAUX[settings.numerics.timeScheme]
    .reduce((error, _, stage) => error * turn / (stage + 2), turn);
  let time = 0, error = 0;
  for (let i = 0; i < STRETCHES; i++) {
    const at = source + (x - source) * (i + 0.5) / STRETCHES;
    const wave = freeWave(plan, { order, x: at, way: x < source ? -1 : 1 });
    if (!wave) return { time: 0, error: 0 };
    const { k, speed, cell } = wave;
    time += length / speed;
    error += k * length * CELL_ERROR * (k * cell) ** 4 +
      length / speed / timeStep * (stepError + filterLoss(plan, k * cell));
  }
  return { time, error };
}

/** When the last of the free waves of a harmonic reaches its place, s. */
export function harmonicArrival(plan: Timing, harmonic: HarmonicAt): number {
  const sources = plan.settings.waves || plan.propagation.sources.some(({ x }) => x !== undefined)
    ? sourcesFor(plan, harmonic.x)
    : [];
  return Math.max(
    arrivalTime(plan, harmonic.x),
    ...sources.map((source) =>
      arrivalTime(plan, source) + journey(plan, { ...harmonic, source }).time
    ),
  );
}

/** Whether the cells and the steps can hold a harmonic, and carry it to its place. */
export function isResolved(plan: Timing, harmonic: HarmonicAt): boolean {
  const { order, x } = harmonic, sources = sourcesFor(plan, x);
  const { k, cell } = freeWave(plan, { order: 1, x })!;
  // Where nothing sheds free waves, a harmonic is bound to the first.
  const shortest = (sources.length > 0 && freeWave(plan, harmonic)?.k) || order * k;
  const samples = Math.min(2 * Math.PI / (shortest * cell), plan.period / (order * plan.timeStep));
  return samples >= FEWEST_SAMPLES &&
    sources.every((source) => journey(plan, { order, x, source }).error <= LARGEST_ERROR);
}
