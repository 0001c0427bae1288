import type { Body, Case } from "../../../cases/case.ts";
import { Simulation } from "../../../simulation/running/simulation.ts";
import { largest } from "../../../numerics/largest.ts";
import { SECTIONS } from "../../../references/motion/sections.ts";
import { atMost, defineSuite, type Suite } from "../../checks/suite.ts";
import { sectionAt } from "./moving_section.ts";
import { plot } from "../../templates/plots.ts";

/** The change of the energy of bodies and water together, over its value at the start, at each step. */
interface EnergyHistory {
  time: number[];
  drift: number[];
}

const TANK: Case["tank"] = { length: 3, depth: SECTIONS.rectangle.depth };
/** Off the middle, so that the waves come back unevenly and the box sways too. */
const PLACE: number = 1.3;
/** s; the box's longer natural period, in roll. */
const PERIOD: number = 1.0127;
const THIRD_OF_DRAFT: number = 0.1 / 3;

const BOX: Body = sectionAt(SECTIONS.rectangle, {
  x: PLACE,
  motion: "free",
  offset: { heave: THIRD_OF_DRAFT, roll: Math.PI / 12 },
});

function energyHistory(input: Case): EnergyHistory {
  const simulation = new Simulation(input), time = [0], drift = [0];
  while (!simulation.finished) {
    simulation.advance();
    time.push(simulation.time);
    drift.push(simulation.drift().energyDrift ?? NaN);
  }
  return { time, drift };
}

export const floatingEnergy: Suite = defineSuite({
  name: "floating-energy",
  title: "Energy of a floating body in a closed tank",
  purpose:
    "A box is lifted by a third of its draft, heeled by 15° and let go in a closed tank. With " +
    "the default preset, body and water together must keep their energy at every step: for a quarter " +
    "of a period, or for 20 with --full.",
  source: "Conservation of energy",

  runs({ compute, full }) {
    const periods = full ? 20 : 0.25;
    return compute("released", {
      settings: { tank: TANK, bodies: [BOX], duration: { seconds: periods * PERIOD } },
      seconds: 9 * periods,
      run: energyHistory,
    });
  },

  judge: (run) => ({
    checks: [atMost({
      name: "Largest change of energy",
      measure: () => largest(run.result.drift),
      limit: 1e-3,
      reason: "Far less than a flume's walls take in 20 periods.",
      kind: "theory",
    })],
    figures: [
      () =>
        plot("Energy of the body and the water", ["Time (s)", "Change over the initial energy"], [{
          label: "Tank",
          x: run.result.time,
          y: run.result.drift,
        }]),
    ],
  }),
});
