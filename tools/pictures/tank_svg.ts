/** The report's drawing of a tank as a file of its own, still or moving. */
import type { Scene } from "../../cases/frame/reporting.ts";
import { closedOutlines, drawTank, TANK_STYLE, type View } from "../../reports/run/tank_drawing.ts";
import type { Simulation } from "../../simulation/running/simulation.ts";
import type { Point } from "../../solver/geometry/polyline.ts";

const COLOURS: string =
  "svg{--paper:#fff;--ink:#17232d;--muted:#566573;background:#fff;font-family:sans-serif}";
/** The paths that differ from one scene to the next. */
const MOVING: RegExp = /(<path class="(?:water|body|mooring)" d="([^"]*)")[^>]*\/>/g;

/** A simulation as it is now. */
export function sceneOf(simulation: Simulation): Scene {
  const { settings } = simulation.plan, { x, eta } = simulation.surface();
  const state = {
    settings,
    outlines: simulation.bodyOutlines(),
    ...simulation.pose(),
  };
  const surface = x.map((at, i): Point => [at, eta[i]]);
  return {
    ...state,
    outlines: closedOutlines(state, Math.max(...eta)),
    surface,
  };
}

/** One scene. */
export function tankSvg(scene: Scene, view: View): string {
  const rules = TANK_STYLE.replace(/\s+/g, " ").match(
    /(?:\.tank|\.background|\.patch)[^{]*\{[^}]*\}/g,
  )!;
  return `${drawTank(scene, view)}\n`
    .replace(
      / style="[^"]*">/,
      ` xmlns="http://www.w3.org/2000/svg"><style>${COLOURS}${rules.join("")}</style>`,
    )
    .replace(/ data-\w+="[^"]*"/g, "");
}

/** A loop through scenes that have the same number of points, and are evenly spread over `seconds`. */
export function movingTankSvg(
  scenes: Scene[],
  { view, seconds }: { view: View; seconds: number },
): string {
  const frames = [...scenes, scenes[0]].map((scene) => tankSvg(scene, view));
  const paths = frames.map((frame) => [...frame.matchAll(MOVING)].map(([, , path]) => path));
  let index = 0;
  return frames[0].replace(MOVING, (_, start) => {
    const values = paths.map((frame) => frame[index]).join(";");
    index++;
    return `${start}><animate attributeName="d" dur="${seconds}s" repeatCount="indefinite" values="${values}"/></path>`;
  });
}

/** Writes a picture into docs/. */
export function writePicture(name: string, svg: string): void {
  Deno.writeTextFileSync(new URL(`../../docs/${name}.svg`, import.meta.url), svg);
}
