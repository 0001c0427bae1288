/** The campaigns with bodies again, in ideal water and with vortices, side by side. */

import type { Case } from "../../../cases/case.ts";
import { rms } from "../../../numerics/sums.ts";
import { atMost, type Check, type KnownMiss, notRun } from "../../checks/check.ts";
import { defineSuite, lazy, type RunRequests, type Suite } from "../../checks/suite.ts";
import { centreOf, toleranceOf } from "../../checks/target.ts";
import { bargeMarseille } from "../bodies/barge/barge_marseille.ts";
import { bargeNtnu } from "../bodies/barge/barge_ntnu.ts";
import { vugtsForces } from "../bodies/sections/vugts_forces.ts";
import { floatingNtnu } from "../motion/measured/floating_ntnu.ts";
import { floatingRen } from "../motion/measured/floating_ren.ts";

type Campaign = { suite: Suite; knownMiss?: KnownMiss };

const MORE_LOSS: KnownMiss = {
  recorded: 0.8,
  class: "unknown",
  cause:
    "Only two figures are known. The vortices lower both by under 2 %: the transmission comes " +
    "nearer, but the measured reflection already lay above that of ideal water.",
};

const MORE_DRAG: KnownMiss = {
  recorded: 2.2,
  class: "physics",
  cause:
    "The box pitches near resonance, where the waves' moment nearly cancels, and the closure takes a fifth " +
    "off that pitch. Its drag also holds the box to the water's own drift. The flume's mean currents, " +
    "which the tank lacks, may have carried it faster.",
};

/** A roll damper that was fitted to the campaign stood for the vortices, and goes. */
function withVortices({ bodies, physics, ...input }: Case): Case {
  return {
    ...input,
    physics: { ...physics, vortices: true },
    bodies: bodies?.map(({ quadraticDampers: _fitted, ...body }) => body),
  };
}

/** The runs that a campaign only shows. */
const UNJUDGED: RegExp = /undamped|other inertia/;

/** A campaign's requests, under its own name. */
function requestsOf(
  requests: RunRequests,
  { name, change }: { name: string; change: (input: Case) => Case },
): RunRequests {
  return {
    ...requests,
    simulate: (label, input) =>
      UNJUDGED.test(label) ? undefined! : requests.simulate(`${name}: ${label}`, change(input)),
    compute: (label, computation) => requests.compute(`${name}: ${label}`, computation),
    reference: (label, computation) => requests.reference(`${name}: ${label}`, computation),
  };
}

/** By check: its distance from the middle of its target, in tolerances. Over 1 is a miss. */
function errorsOf(checks: Check[]): number[] {
  return checks.map(({ measure, target }) => {
    const own = target();
    return Math.abs(measure() - ("limit" in own ? 0 : centreOf(own))) / toleranceOf(own);
  });
}

function sideBySide(all: Campaign[], words: Pick<Suite, "name" | "title" | "purpose">): Suite {
  return defineSuite({
    ...words,
    source: "The campaigns' own sources",

    runs: (requests) =>
      (requests.full ? all : []).map(({ suite }, n) => ({
        ...all[n],
        both: [(input: Case): Case => input, withVortices]
          .map((change, k) =>
            suite.runs(
              requestsOf(requests, { name: `${suite.name}${k ? " with vortices" : ""}`, change }),
            )
          ),
      })),

    judge(campaigns, options) {
      if (!options.full) {
        return {
          checks: [
            notRun({
              name: "Errors",
              kind: "measurement",
              reason: "The runs take minutes. Give --full.",
            }),
          ],
        };
      }
      const judged = campaigns.map(({ suite, both, knownMiss }) => {
        const [ideal, real] = both.map((runs) =>
          suite.judge(runs, options).checks.filter(({ kind }) => kind === "measurement")
        );
        return {
          name: suite.name,
          knownMiss,
          ideal,
          errors: [ideal, real].map((checks) => lazy(() => errorsOf(checks))),
        };
      });
      return {
        checks: judged.map(({ name, knownMiss, errors: [ideal, real] }) =>
          atMost({
            name: `Rms error with vortices, ${name}`,
            measure: () => rms(real()),
            unit: "tolerances",
            limit: () => rms(ideal()) + 0.1,
            reason:
              "That in ideal water, and a tenth of a tolerance, which the measurements cannot resolve.",
            knownMiss,
            kind: "measurement",
          })
        ),
        values: judged.flatMap(({ name, errors: [ideal, real] }) => [
          {
            name: `Rms error in ideal water, ${name}`,
            measure: () => rms(ideal()),
            unit: "tolerances",
          },
          {
            name: `Misses mended, ${name}`,
            measure: () => ideal().filter((error, k) => error > 1 && real()[k] <= 1).length,
          },
          {
            name: `New misses, ${name}`,
            measure: () => ideal().filter((error, k) => error <= 1 && real()[k] > 1).length,
          },
        ]),
        pairs: () => [],
        figures: judged.map(({ name, ideal: checks, errors: [ideal, real] }) => () => ({
          kind: "table",
          title: `Errors of ${name}, in tolerances`,
          columns: ["Check", "Ideal water", "With vortices"],
          rows: checks.map((check, k) => [check.name, ideal()[k], real()[k]]),
        })),
      };
    },
  });
}

export const vortexCampaigns: Suite = sideBySide([
  { suite: bargeMarseille, knownMiss: MORE_LOSS },
  { suite: bargeNtnu },
  { suite: floatingNtnu },
  { suite: vugtsForces },
], {
  name: "vortex-campaigns",
  title: "The campaigns with and without vortices",
  purpose:
    "Four campaigns with a body are run again with physics.vortices, and without any fitted roll " +
    "damper. None of them was used to fit the closure. Their errors against the measurements must not grow.",
});

export const vortexRen: Suite = sideBySide([{ suite: floatingRen, knownMiss: MORE_DRAG }], {
  name: "vortex-ren",
  title: "Ren's box with and without vortices",
  purpose:
    "Ren's free box is run again with physics.vortices in place of its fitted roll damper. Its " +
    "errors against the measurements must not grow.",
});
