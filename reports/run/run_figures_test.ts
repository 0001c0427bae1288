import assert from "node:assert/strict";
import type { Body, Case } from "../../cases/case.ts";
import { Simulation } from "../../simulation/running/simulation.ts";
import { pressurePlot } from "./run_figures.ts";

function gapsIn(body: Body) {
  const settings: Case = {
    tank: { length: 4, depth: 0.5 },
    initial: { type: "standing", wavelength: 2, height: 0.01 },
    bodies: [body],
    duration: { periods: 0.1 },
  };
  const pressures = [{ time: 0, bodies: new Simulation(settings).bodyPressures() }];
  const [{ y }] = pressurePlot({ film: { x: [], frames: [], pressures }, settings }, 0).series;
  return y.filter(Number.isNaN).length;
}

Deno.test("no pressure is drawn across a dry crest, and a wet outline is drawn whole", () => {
  const polygon = (...points: [number, number][]): Body => ({ type: "polygon", points });
  assert.equal(gapsIn(polygon([1.3, -0.5], [1.9, 0.1], [2.1, 0.1], [2.7, -0.5])), 1);
  assert.equal(gapsIn(polygon([1.8, -0.5], [1.8, 0.1], [2.2, 0.1], [2.2, -0.5])), 1);
  assert.equal(gapsIn(polygon([1.7, 0.1], [2, -0.2], [2.3, 0.1])), 0);
  assert.equal(gapsIn(polygon([1.7, -0.2], [2.3, -0.2], [2.3, -0.205], [1.7, -0.205])), 0);
  assert.equal(gapsIn({ type: "rectangle", x: 2, length: 0.4, draft: 0.15 }), 0);
  assert.equal(gapsIn({ type: "circle", x: 2, z: -0.25, diameter: 0.15 }), 0);
});
