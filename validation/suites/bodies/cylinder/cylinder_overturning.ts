import type { Plot } from "../../../../analysis/figure.ts";
import { fitHarmonics } from "../../../../analysis/signals/harmonics.ts";
import type { Case } from "../../../../cases/case.ts";
import { PAPER_CYLINDER } from "../../../../references/published.ts";
import { atLeast, atMost, defineSuite } from "../../../checks/suite.ts";
import type { CaseRun, Findings, Suite } from "../../../checks/suite.ts";
import { paperClaim } from "../../../templates/paper_claim.ts";
import { bodySeries, surfaceSeries, tailSeries } from "../../diffraction/body_figures.ts";
import { stopChecks } from "../../diffraction/stop_checks.ts";
import { CHAPLIN, chaplinCase } from "./chaplin.ts";
import { plot } from "../../../templates/plots.ts";
import { gridChange } from "../../../templates/convergence.ts";

const PERIODS: number = 20;
/** Through the last period, s. */
const SNAPSHOTS: number[] = [19.6, 19.7, 19.8, 19.9, 20];

function steepCase(kc: number, refinement: number = 1): Case {
  return { ...chaplinCase(kc, { periods: PERIODS, refinement }), snapshots: SNAPSHOTS };
}

/** The first harmonic of the horizontal force, over four periods that end at `to`. */
function forceBefore({ record: { time, loads } }: CaseRun, to: number): number {
  const { period } = CHAPLIN, window = { period, from: to - 4 * period, to };
  return fitHarmonics({ time, values: loads[0].fx }, window).amplitudes[0];
}

function breakerPlot({ label, input, record }: CaseRun): Plot {
  const body = input.bodies![0], reach: [number, number] = [-0.25, 0.25];
  return {
    kind: "plot",
    title: `The surface over the cylinder, at ${label}`,
    x: { label: "Distance from the cylinder's centre (m)" },
    y: { label: "z (m)" },
    toScale: true,
    series: [
      bodySeries(body),
      ...record.snapshots.map((surface) =>
        surfaceSeries(surface, { label: `${surface.time.toFixed(1)} s`, body, reach })
      ),
    ],
  };
}

export const cylinderOverturning: Suite = defineSuite({
  name: "cylinder-overturning",
  title: "Waves that break over the cylinder",
  purpose: "The paper's code fails above KC = 0.86, where a front like a bore forms over the " +
    "cylinder in each trough. With breaking the tank must go on, to a steady force. Without it, " +
    "the front must overturn soon after the onset that the model found.",
  source: "Robaux & Benoit (2021), §6.1; the tank's own grids",

  runs: ({ simulate, full }) => ({
    steep: (full ? [1, 0.86, 1.5] : []).map((kc) => simulate(`KC = ${kc}`, steepCase(kc))),
    stopped: simulate("KC = 1, stop", {
      ...steepCase(1),
      physics: { breaking: "stop" },
      ownScheme: true,
    }),
    fine: full
      ? simulate("KC = 1, refinement 2", { ...steepCase(1, 2), ownScheme: true })
      : undefined,
  }),

  judge({ steep, stopped, fine }): Findings {
    const lost = (run: CaseRun): number => run.record.breaking!.energyLost;
    return {
      checks: [
        ...steep.flatMap((run) => [
          atLeast({
            name: `Periods run at ${run.label}`,
            measure: () => Math.round(1e6 * run.attempt.time.at(-1)! / CHAPLIN.period) / 1e6,
            limit: PERIODS,
            reason: "As long as the runs in gentle waves.",
            kind: "requirement",
            claim: paperClaim(PAPER_CYLINDER.failsAboveKc),
          }),
          gridChange(
            `Change of the force's first harmonic over the last eight periods, at ${run.label}`,
            () => [PERIODS, PERIODS - 4].map((to) => forceBefore(run, to)),
            { limit: 5, reason: "Breaking need not repeat exactly, but the load must not wander." },
          ),
        ]),
        ...stopChecks([stopped], { cause: "overturning", words: "a wave breaks" }),
        atMost({
          name: "Time from the onset to the overturning, without dissipation",
          measure: () =>
            (stopped.attempt.breakdown!.time - stopped.attempt.breaking!.waves[0].start) /
            CHAPLIN.period,
          unit: "periods",
          limit: 0.5,
          reason: "The same trough. A later one would mean that the onset was false.",
          kind: "self-consistency",
          ownScheme: true,
        }),
        ...!fine ? [] : [gridChange(
          "Change of the energy lost when the cells are halved",
          () => [fine, steep[0]].map(lost),
          { limit: 15, reason: "Less than the uncertainty of an empirical model of breaking." },
        )],
      ],
      figures: steep.length === 0 ? [] : [
        () => breakerPlot(steep[0]),
        () =>
          plot(
            "The horizontal force in the last three periods",
            ["Time (s)", "fx (N/m)"],
            steep.map(({ label, record: { time, loads } }) =>
              tailSeries({ time, values: loads[0].fx }, { label, from: PERIODS - 3 })
            ),
          ),
      ],
      notes: [
        steep.length === 0
          ? "The runs that go on through breaking need --full."
          : "The loads under a breaker rest on an empirical model, and no measurement checks them here.",
      ],
    };
  },
});
