import type { Case } from "../../../cases/case.ts";
import { largest } from "../../../numerics/largest.ts";
import { breakingHeight } from "../../../references/waves/breaking_limit.ts";
import { atMost, defineSuite, type Findings, type Suite } from "../../checks/suite.ts";
import { line, plot } from "../../templates/plots.ts";

function steadyCase(depth: number, periods: number): Case {
  const height = 0.9 * breakingHeight({ wavelength: 1, depth });
  return {
    tank: { length: 6, depth },
    waves: { type: "regular", wavelength: 1, height },
    duration: { periods },
  };
}

/** High waves that are exact solutions, and so never break. */
function unbrokenWaves(full: boolean): Record<string, Case> {
  return {
    "standing, H/λ = 0.19": {
      tank: { length: 0.5, depth: 1 },
      initial: { type: "standing", wavelength: 1, height: 0.19 },
      duration: { periods: 4 },
    },
    "solitary, 0.6 depths": {
      tank: { length: 50, depth: 1 },
      initial: { type: "solitary", height: 0.6, x: 12 },
      duration: { seconds: 6 },
    },
    "steady, 90 % of the limit, h/λ = 0.15": steadyCase(0.15, 28),
    ...full && { "steady, 90 % of the limit, h/λ = 1": steadyCase(1, 55) },
  };
}

export const breakingOnset: Suite = defineSuite({
  name: "breaking-onset",
  title: "Waves that must not break",
  purpose: "The breaking model must leave alone every wave that does not break, however high. " +
    "Each of these is an exact solution near its limit, and is run with the model on and off.",
  source: "Exact standing, solitary and steady waves, computed in references/",

  runs: ({ simulate, full }) =>
    Object.entries(unbrokenWaves(full)).map(([name, input]) => {
      const [on, off] = (["dissipate", "stop"] as const).map((breaking) =>
        simulate(`${name}, ${breaking}`, { ...input, physics: { breaking }, ownScheme: true })
      );
      return { name, on, off };
    }),

  judge: (waves): Findings => ({
    checks: waves.flatMap(({ name, on, off }) => [
      atMost({
        name: `Waves that broke: ${name}`,
        measure: () => on.record.breaking!.events,
        limit: 0,
        reason: "The exact wave lasts for ever.",
        kind: "theory",
      }),
      atMost({
        name: `Change of the last surface with the model on: ${name}`,
        measure: () =>
          largest(on.record.surface.eta.map((eta, j) => eta - off.record.surface.eta[j])),
        unit: "m",
        limit: 0,
        reason: "Until a wave breaks, the model only watches.",
        kind: "self-consistency",
      }),
    ]),
    figures: [
      () =>
        plot(
          "The last surface of each wave",
          ["x over the tank's length", "Elevation over the highest"],
          waves.map(({ name, on: { input, record: { surface: { x, eta } } } }) => {
            const crest = largest(eta);
            return line(name, x.map((at) => at / input.tank.length), eta.map((z) => z / crest));
          }),
        ),
    ],
  }),
});
