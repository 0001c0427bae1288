import type { Case } from "../../../cases/case.ts";
import { largest } from "../../../numerics/largest.ts";
import { SECTIONS } from "../../../references/motion/sections.ts";
import { atLeast, defineSuite, notRun } from "../../checks/suite.ts";
import type { CaseRun, Check, Suite } from "../../checks/suite.ts";
import { sectionAt } from "./moving_section.ts";
import { spikeCheck } from "./spike_check.ts";
import { line, plot } from "../../templates/plots.ts";
import { conserved } from "../../templates/conserved.ts";

const BOX: typeof SECTIONS.rectangle = SECTIONS.rectangle;
/** m */
const LENGTH: number = 0.3;

/** A weak spring draws the box across a closed tank, in half of its period of 28 s. */
const GLIDE: Case = {
  tank: { length: 4, depth: BOX.depth },
  bodies: [
    sectionAt(BOX, { x: 2, motion: "free", springs: { sway: 3 }, offset: { sway: -3 * LENGTH } }),
  ],
  duration: { seconds: 14 },
};

/** The box reflects most of these waves, and nothing holds it. */
const ADRIFT: Case = {
  tank: { length: 7, depth: BOX.depth },
  waves: { type: "regular", period: 0.7, height: 0.02 },
  bodies: [sectionAt(BOX, { x: 2.2, motion: "free" })],
  duration: { periods: 40 },
};

function travelCheck(run: CaseRun): Check {
  return atLeast({
    name: `${run.label}: distance gone, in lengths of the box`,
    measure(): number {
      const { sway } = run.record.motions[0]!.position;
      return largest(sway.map((x) => x - sway[0])) / LENGTH;
    },
    limit: 5,
    reason: "The box must leave its first grids far behind, or the other checks show nothing.",
    kind: "requirement",
  });
}

export const driftingBody: Suite = defineSuite({
  name: "drifting-body",
  title: "A body that drifts many lengths",
  purpose:
    "A free box is drawn across a closed tank by a weak spring, and another is driven down a " +
    "flume by waves. Their grids are laid again many times on the way. That must put no spike into " +
    "the force, and in the closed tank it must change neither the energy nor the volume.",
  source: "Conservation of energy and of volume",

  runs: ({ simulate, full }) =>
    full ? [simulate("On a spring", GLIDE), simulate("In waves", ADRIFT)] : [],

  judge(runs) {
    const [glide] = runs,
      energy = { name: "On a spring: change of energy", kind: "theory" } as const;
    if (!glide) return { checks: [notRun({ ...energy, reason: "It needs --full." })] };
    return {
      checks: [
        ...runs.flatMap((run) => [travelCheck(run), spikeCheck(run)]),
        conserved(glide, "energy", {
          ...energy,
          limit: 1e-3,
          reason: "That of a body that stays in its place.",
        }),
        conserved(glide, "volume", {
          name: "On a spring: change of volume",
          limit: 1e-5,
          reason: "A change of level of 0.005 mm.",
        }),
      ],
      figures: runs.map((run) => () =>
        plot(`${run.label}: horizontal force along the way`, ["Sway (m)", "Force (N/m)"], [
          line("Tank", run.record.motions[0]!.position.sway, run.record.loads[0].fx),
        ])
      ),
    };
  },
});
