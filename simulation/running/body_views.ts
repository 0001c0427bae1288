/** The flow round each body when the force on it was largest, for the run's report. */
import type { Case } from "../../cases/case.ts";
import type { Pose } from "../../cases/records/film.ts";
import type { FieldFrame } from "../../cases/records/lattice.ts";
import type { Loads } from "../../cases/records/run_record.ts";
import { bedOf } from "../../cases/tank_bed.ts";
import { piecewiseLinear } from "../../numerics/polynomials/piecewise_linear.ts";
import { type Box, type Point, Polyline } from "../../solver/geometry/polyline.ts";
import type { RunState } from "./run_state.ts";
import type { TankRun } from "./tank_run.ts";

/** By body: its largest force so far, N/m, and the state then. The flow is read only at the end. */
export type ForcePeaks = { force: number; state: RunState }[];

/** A window on the tank at one instant. The lattice of its frame goes to its edges. */
export interface BodyView {
  body: number;
  box: Box;
  frame: FieldFrame;
  surface: Point[];
  outlines: Point[][];
  pose: Pose;
}

/** Points in the height of a view, and its usual width over its height. */
const ROWS: number = 40;
const ASPECT: number = 2.4;
/** A force must grow by this factor to be a new peak, so that steady waves seldom make one. */
const NEW_PEAK: number = 1.001;

/** Call at every step. The first half period is left out, as water that starts from rest shows no flow. */
export function trackPeaks(
  peaks: ForcePeaks,
  { simulation, loads }: { simulation: TankRun; loads: Loads<number>[] },
): void {
  const { time, step, plan: { period, steps } } = simulation;
  if (time < period / 2 && step < steps / 4) return;
  let state: RunState | undefined;
  loads.forEach(({ fx, fz }, k) => {
    const force = Math.hypot(fx, fz);
    if (peaks[k] && force <= NEW_PEAK * peaks[k].force) return;
    peaks[k] = { force, state: state ??= { ...simulation.save(), seconds: 0 } };
  });
}

/** The wet part of a body, with room for the flow that it disturbs. */
function windowOn(
  outline: Point[],
  { surface, tank }: { surface: Point[]; tank: Case["tank"] },
): Box {
  const body = new Polyline(outline).box(), bed = bedOf(tank);
  const [from, to] = [Math.max(0, body.left), Math.min(tank.length, body.right)];
  const low = Math.max(body.bottom, bed.range(from, to).bottom);
  const level = piecewiseLinear(surface), water = Math.max(level(from), level(to));
  const high = Math.max(low, Math.min(body.top, water));
  const sides = [to - from, high - low], room = 0.6 * Math.min(...sides) + 0.3 * Math.max(...sides);
  const across = (height: number): Pick<Box, "left" | "right"> => {
    const width = Math.min(tank.length, Math.max(to - from + 2 * room, ASPECT * height));
    const left = Math.max(0, Math.min(tank.length - width, (from + to - width) / 2));
    return { left, right: Math.min(tank.length, left + width) };
  };
  const { left, right } = across(high - low + 2 * room);
  const crest = surface.reduce(
    (most, [x, z]) => x >= left && x <= right && z > bed.level(x) ? Math.max(most, z) : most,
    water,
  );
  const top = high + 2 * room < water ? high + room : crest + 0.3 * room;
  const bottom = Math.max(low - room, bed.range(left, right).bottom - 0.05 * room);
  return { ...across(top - bottom), bottom, top };
}

function viewOf(simulation: TankRun, body: number): BodyView {
  const outlines = simulation.bodyOutlines(), { x, eta } = simulation.surface();
  const whole = x.map((place, i): Point => [place, eta[i]]), level = piecewiseLinear(whole);
  const box = windowOn(outlines[body], { surface: whole, tank: simulation.plan.settings.tank });
  const { left, right, bottom, top } = box, size = Math.max(top - bottom, (right - left) / ASPECT);
  const axis = (from: number, to: number): [number, number, number] => {
    return [from, to, Math.max(ROWS / 2, Math.round(ROWS * (to - from) / size))];
  };
  const frame = simulation.flowOn({ x: axis(left, right), z: axis(bottom, top) });
  const within = whole.filter(([place]) => place > left && place < right);
  const surface: Point[] = [[left, level(left)], ...within, [right, level(right)]];
  return { body, box, frame, surface, outlines, pose: simulation.pose() };
}

/** Takes the simulation back to each peak, and then to where it was. */
export function bodyViews(simulation: TankRun, peaks: ForcePeaks): BodyView[] {
  if (peaks.length === 0) return [];
  const present = simulation.save();
  const views = peaks.map(({ state }, body) => {
    simulation.restore(state);
    return viewOf(simulation, body);
  });
  simulation.restore(present);
  return views;
}
