import type { Plan } from "../../cases/planning/plan.ts";
import type { Film } from "../../cases/records/film.ts";
import type { Surface } from "../../cases/records/run_record.ts";
import { isSingle } from "../../cases/waves/wave_kinds.ts";
import type { TankRun } from "./tank_run.ts";

const MOST_FRAMES: number = 400;
const MOST_POINTS: number = 800;
const FRAMES_PER_PERIOD: number = 16;
const PRESSURES_PER_PERIOD: number = 4;
/** A short run is filmed faster, to give this many frames. */
const FEWEST_FRAMES: number = 120;

/** An empty film of a simulation. Points on both sides of a piercing body are always kept. */
export function startFilm(simulation: TankRun): Film {
  const { x } = simulation.surface();
  const spacing = (x.at(-1)! - x[0]) / MOST_POINTS;
  let last = -Infinity;
  const kept = x.filter((here, i) => {
    const isLoneOrEnd = !(x[i + 1] - here < spacing && here - x[i - 1] < spacing);
    if (!isLoneOrEnd && here - last < spacing) return false;
    last = here;
    return true;
  });
  // A body that moves leaves water where it was.
  const widest = simulation.pose().positions ? 2 * spacing : Infinity;
  const filled = kept.flatMap((here, i) => {
    const width = (kept[i + 1] ?? here) - here, count = Math.max(1, Math.round(width / widest));
    return Array.from({ length: count }, (_, k) => here + width * k / count);
  });
  const back = Math.min(x[0], simulation.leftmost),
    behind = Math.ceil((x[0] - back) / (2 * spacing));
  for (let k = 1; k <= behind; k++) filled.unshift(x[0] + (back - x[0]) * k / behind);
  return { x: filled, frames: [], pressures: [] };
}

/** To five figures of the largest, which is all that a picture shows. */
function elevationsAt(places: number[], { x, eta }: Surface): number[] {
  const largest = eta.reduce((most, value) => Math.max(most, Math.abs(value)), 1e-30);
  const scale = 10 ** (4 - Math.floor(Math.log10(largest)));
  let i = 0;
  return places.map((place) => {
    while (i < x.length - 2 && x[i + 1] < place) i++;
    const value = eta[i] +
      (eta[i + 1] - eta[i]) * (Math.max(x[0], place) - x[i]) / (x[i + 1] - x[i]);
    return Math.round(value * scale) / scale;
  });
}

function stepsPerFrame(
  film: Film,
  { period, timeStep, steps, settings, propagation }: Plan,
): number {
  // A solitary wave is filmed whole; a train of waves needs its frames close, or it would strobe.
  const isTrain = (settings.waves !== undefined && !isSingle(settings.waves)) ||
    settings.initial?.type === "standing" || propagation.sources.length > 0 ||
    film.frames[0]?.positions;
  const longest = isTrain ? period / timeStep / FRAMES_PER_PERIOD : steps / (MOST_FRAMES / 2);
  return Math.max(1, Math.round(Math.min(longest, steps / FEWEST_FRAMES)));
}

/** Adds the present surface as a frame, unless it is there. */
export function addFrame(film: Film, simulation: TankRun): void {
  const { time } = simulation;
  if (film.frames.at(-1)?.time === time) return;
  const frame = { time, ...simulation.pose(), eta: elevationsAt(film.x, simulation.surface()) };
  if (film.frames.push(frame) > MOST_FRAMES) film.frames.shift();
}

/** Call at every step: adds a frame and the pressures when they are due. */
export function advanceFilm(film: Film, simulation: TankRun): void {
  const { step, plan } = simulation;
  if (step % stepsPerFrame(film, plan) === 0) addFrame(film, simulation);
  const span = Math.min(plan.steps, plan.period / plan.timeStep);
  const stride = Math.max(1, Math.round(span / PRESSURES_PER_PERIOD));
  if (step % stride !== 0) return;
  const count = film.pressures.push({
    time: simulation.time,
    ...simulation.pose(),
    ...simulation.pressures(),
  });
  if (count > PRESSURES_PER_PERIOD) film.pressures.shift();
}
