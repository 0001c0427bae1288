/** Draws the README's picture: one period of a moored pontoon in regular waves. */
import { interpolator } from "../../analysis/signals/interpolate.ts";
import type { Scene } from "../../cases/frame/reporting.ts";
import { Simulation } from "../../mod.ts";
import type { View } from "../../reports/run/tank_drawing.ts";
import type { Point } from "../../solver/geometry/polyline.ts";
import { movingTankSvg, sceneOf, writePicture } from "./tank_svg.ts";

const PERIOD: number = 5;
const FRAMES: number = 14;
const VIEW: View = {
  x: [76, 144],
  z: [-10.6, 3.4],
  width: 860,
  height: 177,
  label: "A moored pontoon in waves",
};
const PLACES: number[] = Array.from({ length: 69 }, (_, i) => VIEW.x[0] + i);

const simulation: Simulation = new Simulation({
  tank: { length: 220, depth: 10 },
  waves: { type: "regular", height: 1.3, period: PERIOD },
  bodies: [{
    type: "polygon",
    points: [[105, 1.8], [105, -1.4], [106, -2.4], [114, -2.4], [115, -1.4], [115, 1.8]],
    motion: "free",
    centreOfGravity: [110, -0.6],
    dampers: { sway: 8000, roll: 80000 },
    moorings: [
      { fairlead: [106, -2.4], anchor: [88, -10], stiffness: 2500, length: 18.5 },
      { fairlead: [114, -2.4], anchor: [132, -10], stiffness: 2500, length: 18.5 },
    ],
  }],
  duration: { periods: 16 },
  numerics: { preset: "fast", stepsPerPeriod: 2 * FRAMES },
});

const scenes: Scene[] = [];
while (simulation.step < simulation.plan.steps) {
  simulation.advance();
  if (simulation.step % 2 !== 0) continue;
  const { x, eta } = simulation.surface(), level = interpolator({ x, y: eta }, { points: 2 });
  scenes.push({ ...sceneOf(simulation), surface: PLACES.map((at): Point => [at, level(at)]) });
}
writePicture(
  "floating-body",
  movingTankSvg(scenes.slice(-FRAMES), { view: VIEW, seconds: PERIOD }),
);
