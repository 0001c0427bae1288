import type { Series } from "../../../analysis/figure.ts";
import { SOLITARY_CREDIT, SOLITARY_FLUME, SOLITARY_TABLE } from "../../laboratory/mod.ts";
import { defineSuite, lazy } from "../../checks/suite.ts";
import type { Findings, KnownMiss, Suite } from "../../checks/suite.ts";
import {
  briggsCase,
  type BriggsReading,
  crestCheck,
  readBriggsRun,
  returnedEnergy,
} from "../beds/briggs_flume.ts";
import { VISCOSITY } from "./decay_basis.ts";

const NAMES: string[] = Object.keys(SOLITARY_FLUME.gauges);
const HIGH_AT_G4: KnownMiss = {
  recorded: 0.0089,
  class: "unknown",
  cause: "The bed's friction explains only a part: compare the energy that comes back with and " +
    "without it. The side walls are left out, and the rest is not found.",
};

/** Computed over measured, less one, at each gauge, in %. */
function reflectedGaps({ crests }: BriggsReading): number[] {
  return SOLITARY_TABLE.gauges.map(({ reflected }, j) =>
    100 * (crests[j].reflected.height / reflected.height - 1)
  );
}

export const briggsFriction: Suite = defineSuite({
  name: "briggs-friction",
  title: "The measured solitary wave, with the bed's friction",
  purpose: "The wave of briggs-solitary, with the laminar layers of the bed and the end walls. " +
    "It shows how much of the gap in the reflected crests that friction explains.",
  source: SOLITARY_CREDIT,

  runs: ({ simulate }) => ({
    viscous: simulate("with friction", { ...briggsCase(), physics: { viscosity: VISCOSITY } }),
    ideal: simulate("without friction", briggsCase()),
  }),

  judge({ viscous, ideal }): Findings {
    const [damped, undamped] = [viscous, ideal].map((run) => lazy(() => readBriggsRun(run)));
    const both = Object.entries({ with: damped, without: undamped });
    return {
      checks: SOLITARY_TABLE.gauges.map(({ incident, reflected: { height } }, j) => {
        const name = `${incident ? "Reflected" : "Merged"} crest at ${NAMES[j]}`;
        const knownMiss = NAMES[j] === "G4" ? HIGH_AT_G4 : undefined;
        return crestCheck(name, () => damped().crests[j].reflected.height, height, { knownMiss });
      }),
      values: both.flatMap(([which, reading]) => [{
        name: `Energy back past G4 over the energy in, ${which} friction`,
        measure: () => returnedEnergy(reading().gauges[0], reading().crests[0]),
      }, {
        name: `Run-up on the wall, ${which} friction`,
        measure: () => reading().runUp,
        unit: "m",
        expected: SOLITARY_TABLE.runUp,
        note: "Against the measurement.",
      }]),
      figures: [() => ({
        kind: "plot",
        title: "Reflected crests, computed over measured",
        caption: "The wave runs back from the wall at 23.23 m, toward the left.",
        x: { label: "x (m)" },
        y: { label: "Gap (%)" },
        series: both.map(([which, reading]): Series => ({
          label: `Tank ${which} friction`,
          x: SOLITARY_TABLE.gauges.map(({ x }) => x),
          y: reflectedGaps(reading()),
          style: "line-points",
        })),
      })],
      notes: [
        "The viscosity is 1e-6 m²/s. No source at hand gives the flume's width, so its side " +
        "walls are left out.",
      ],
    };
  },
});
