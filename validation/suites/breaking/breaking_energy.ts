import type { Case } from "../../../cases/case.ts";
import { DENSITY } from "../../../references/bodies/oscillation.ts";
import { GRAVITY } from "../../../references/waves/linear_wave.ts";
import { solitaryWave } from "../../../references/waves/solitary_wave.ts";
import { atMost, defineSuite, lazy, within } from "../../checks/suite.ts";
import type { CaseRun, Findings, Suite } from "../../checks/suite.ts";
import { gridChange } from "../../templates/convergence.ts";

const SOLITARY: { height: number; depth: number } = { height: 0.5, depth: 1 };
/** Area of the still water in the shelf's tank, m². */
const WATER: number = 16 + 8 * 0.675 + 10 * 0.35;

const HALVED: string = "Change of the energy lost when the cells are halved";
const WHITECAPS: string = "a sea in which few waves break";

/** Each breaks in its own way. The first is in a closed tank. */
function breakingCases(full: boolean): Record<string, Case> {
  return {
    "a solitary wave on a shelf": {
      tank: { length: 34, depth: 1, bed: [[16, 1], [24, 0.35]] },
      initial: { type: "solitary", height: SOLITARY.height, x: 10 },
      snapshots: [3, 3.6, 4.2, 4.8, 5.4, 6],
      duration: { seconds: 6 },
    },
    ...full && {
      "regular waves on a bar": {
        tank: { length: 32, depth: 0.4, bed: [[10, 0.4], [16, 0.1], [18, 0.1], [21, 0.4]] },
        waves: { type: "regular", height: 0.054, period: 2.5 },
        duration: { periods: 10 },
      },
      "regular waves against a wall": {
        tank: { length: 6, depth: 0.5 },
        waves: { type: "regular", height: 0.15, period: 1, ramp: 3 },
        zones: { absorption: 0 },
        duration: { periods: 20 },
      },
      [WHITECAPS]: {
        tank: { length: 800, depth: 40 },
        waves: { type: "jonswap", significantHeight: 4, peakPeriod: 8 },
        duration: { seconds: 300 },
      },
    },
  };
}

/** ½ ρ ∫ (φ̃ η_t + g η²) dx with η_t = −c η_x, J/m, and ∫ η dx, m². */
function solitaryIntegrals(): { energy: number; volume: number } {
  const { celerity, elevation, surfacePotential } = solitaryWave(SOLITARY), step = 0.01;
  let energy = 0, volume = 0;
  for (let x = -20; x < 20; x += step) {
    const eta = elevation(x),
      gain = surfacePotential(x + step / 2) - surfacePotential(x - step / 2);
    energy += DENSITY * eta * (celerity * gain + GRAVITY * eta * step) / 2;
    volume += eta * step;
  }
  return { energy, volume };
}

function lostIn({ record }: CaseRun): number {
  return record.breaking!.energyLost;
}

export const breakingEnergy: Suite = defineSuite({
  name: "breaking-energy",
  title: "Mass and energy through breaking",
  purpose: "A solitary wave breaks on a shelf in a closed tank. The water must all stay, the " +
    "energy reported as lost must be what the wave lost, and it must not depend on the grid.",
  source: "Conservation of mass and energy; the exact solitary wave, computed in references/",

  runs: ({ simulate, full }) =>
    Object.entries(breakingCases(full)).map(([name, input]) => {
      const [coarse, fine] = [1, 2].map((refinement) =>
        simulate(`${name}, refinement ${refinement}`, {
          ...input,
          numerics: { refinement },
          ownScheme: true,
        })
      );
      return { name, coarse, fine };
    }),

  judge(pairs): Findings {
    const shelf = pairs[0].coarse, exact = lazy(solitaryIntegrals);
    return {
      checks: [
        atMost({
          name: "Change of the volume, over the wave's own",
          measure: () => Math.abs(shelf.record.volumeDrift! * WATER / exact().volume),
          limit: 1e-3,
          reason: "It moves the level by under a thousandth of the wave's height.",
          kind: "theory",
        }),
        within({
          name: "Energy reported as lost",
          measure: () => lostIn(shelf),
          unit: "J/m",
          expected: () => -shelf.record.budget!.energy.change,
          relative: 0.05,
          reason: "A third of what the grid may change. The rest is taken by the filter.",
          kind: "theory",
        }),
        ...pairs.map(({ name, coarse, fine }) =>
          gridChange(`${HALVED}: ${name}`, () => [fine, coarse].map(lostIn), {
            limit: 15,
            reason: "Less than the uncertainty of an empirical model of breaking.",
            ...name === WHITECAPS && {
              knownMiss: {
                recorded: 240,
                class: "numerical",
                cause: "These breakers are short waves on long crests. The default cells do not " +
                  "carry most of them up to the onset.",
              },
            },
          })
        ),
      ],
      values: [{
        name: "Share of the solitary wave's energy that is lost",
        measure: () => lostIn(shelf) / exact().energy,
      }],
      figures: [() => ({
        kind: "plot",
        title: "The solitary wave breaks on the shelf",
        caption: "Every 0.6 s from 3 s on. The slope rises from x = 16 m to 24 m.",
        x: { label: "x (m)", domain: [18, 34] },
        y: { label: "Elevation (m)" },
        series: ([["Default cells", shelf, "line"], ["Halved", pairs[0].fine, "dashed"]] as const)
          .map(([label, { record: { snapshots } }, style]) => ({
            label,
            style,
            x: snapshots.flatMap(({ x }) => [...x, NaN]),
            y: snapshots.flatMap(({ eta }) => [...eta, NaN]),
          })),
      })],
    };
  },
});
