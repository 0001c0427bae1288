/** Corners, keels, the edges of plates and steps in the bed shed vortices. */

import { z } from "npm:zod@4.6.7";
import { formatNumber } from "../../analysis/format_number.ts";
import { bodyLabel } from "../../cases/bodies/drawn_body.ts";
import { shapeBodies } from "../../cases/bodies/shape_bodies.ts";
import type { AddedKeys, Case } from "../../cases/case.ts";
import type { Problem } from "../../cases/case_problem.ts";
import type { Feature } from "../../cases/frame/feature.ts";
import type { FeatureRun, LiveTank, RunRequest } from "../../cases/frame/feature_run.ts";
import { arrivalTime } from "../../cases/planning/arrival_time.ts";
import type { Findings } from "../../cases/records/run_record.ts";
import { bedOf } from "../../cases/tank_bed.ts";
import { total } from "../../numerics/sums.ts";
import { groupVelocityOfPeriod } from "../../references/waves/linear_wave.ts";
import { Section } from "../../solver/geometry/section.ts";
import { type Corner, findCorners } from "./corners.ts";
import { Shedding } from "./shedding.ts";
import { UnshedLoss, unshedShare } from "./unshed_loss.ts";

const KEYS = {
  physics: {
    vortices: z.boolean().describe(
      "Whether corners, keels and steps shed vortices; false by default",
    )
      .optional(),
  },
} satisfies AddedKeys;

/** What the vortices took, J per metre of width. */
export interface VortexTotals {
  energyLost: number;
  /** As drawn. `body` is an index, or null for the bed. */
  corners: { body: number | null; x: number; z: number; energyLost: number }[];
}

declare module "../../cases/case.ts" {
  interface FeatureKeys {
    vortices: typeof KEYS;
  }
}

declare module "../../cases/planning/design.ts" {
  interface Forcing {
    corners?: Corner[];
  }
}

declare module "../../cases/records/run_record.ts" {
  interface Findings {
    vortices?: VortexTotals;
    /** Without `physics.vortices`: about the share by which they would change the results. */
    unshedShare?: number;
  }
}

declare module "../../cases/records/measurement.ts" {
  interface Measurement {
    vortices?: VortexTotals;
  }
}

/** A loss of this share changes a resonant motion or wave by over 10 %. */
const NOTABLE: number = 0.05;
/** More would each need panels of their own. */
const MOST_CORNERS: number = 400;

function cornersOf({ settings: { bodies, tank } }: { settings: Case }): Corner[] {
  const bed = bedOf(tank);
  const shaped = shapeBodies(bodies ?? [], { bed, trough: 0, needsNearFields: true });
  return findCorners(shaped.map(({ shape }) => shape instanceof Section ? shape : undefined), bed);
}

/** That the waves have brought to the first corner by a time, or else that was put in; over the density. */
function energyInPlay({ tank }: LiveTank, { design, plan }: RunRequest): number {
  const { incident, corners, propagation: { inlet } } = design;
  if (!incident || incident.span) return tank.budget.greatest;
  const { height, period, components } = incident;
  const variance = components
    ? total(components.map(({ amplitude }) => amplitude ** 2)) / 2
    : height ** 2 / 8;
  const seconds = tank.time - arrivalTime(plan, Math.min(...corners!.map(({ point }) => point[0])));
  return seconds < period
    ? 0
    : inlet.gravity * variance * groupVelocityOfPeriod({ period, ...inlet }) * seconds;
}

export const vortices: Feature = {
  name: "vortices",
  keys: KEYS,
  force(design): void {
    const corners = design.corners = cornersOf(design);
    if (!design.input.physics?.vortices || corners.length === 0) return;
    design.needsNearFields = design.hasOtherLoads = true;
    design.asked.bedEdges = corners.flatMap(({ owner, point }) =>
      owner === "tank" ? [point[0]] : []
    );
  },
  limits({ corners, input }): Problem[] {
    if (!input.physics?.vortices || corners!.length <= MOST_CORNERS) return [];
    const text =
      `is true, but ${corners!.length} corners would shed, over the limit of ${MOST_CORNERS}. ` +
      "Draw the bodies and the bed more simply.";
    return [{ path: ["physics", "vortices"], text }];
  },
  start(site, request): FeatureRun {
    const { design } = request, { density } = site;
    const corners = design.corners!.filter(({ point }) => point[0] < design.reach.flow);
    if (!design.input.physics?.vortices) {
      // A case that says false has chosen ideal water.
      if (corners.length === 0 || design.input.physics?.vortices === false) return {};
      const loss = new UnshedLoss(corners, design);
      return {
        history: loss.history,
        observe: (live) => loss.observe(live),
        findings: (live) => ({
          unshedShare: unshedShare(loss.history, energyInPlay(live, request)),
        }),
      };
    }
    const part = corners.length > 0
      ? new Shedding(site, { corners, period: design.period })
      : undefined;
    return {
      parts: part && [part],
      findings(): Findings {
        const lost = part?.lost().map((energy) => density * energy) ?? [];
        const each = corners.map(({ owner, point: [x, z] }, n) => (
          { body: owner === "tank" ? null : owner, x, z, energyLost: lost[n] }
        ));
        return { vortices: { energyLost: total(lost), corners: each } };
      },
    };
  },
  remarks: ({ unshedShare = 0 }, { isOver }) =>
    !isOver || unshedShare < NOTABLE ? [] : [
      `Real water would shed vortices at the corners, and lose about ${
        Math.min(100, Math.round(100 * unshedShare))
      } % of the energy in play. Loads, motions and waves may then change by over 10 %. ` +
      "Set physics.vortices to true, or to false if you mean ideal water.",
    ],
  words: ({ physics }) => physics?.vortices ? { clause: "with vortices" } : {},
  facts: ({ vortices }) => [
    ["Energy lost to vortices", vortices && `${formatNumber(vortices.energyLost, 3)} J/m`],
  ],
  summaryLines: ({ vortices }) =>
    vortices
      ? [
        `Vortices took ${
          formatNumber(vortices.energyLost, 3)
        } J/m at ${vortices.corners.length} corners.`,
      ]
      : [],
  sections: ({ summary: { vortices, case: settings } }) =>
    !vortices?.corners.length ? [] : [{
      heading: "Vortices",
      isLast: true,
      figures: [{
        kind: "table",
        title: "What each corner took over the whole run",
        caption: "The loss comes from an empirical closure, and not from the vortices themselves.",
        columns: ["Corner of", "x (m)", "z (m)", "Energy (J/m)", "Share (%)"],
        rows: vortices.corners.map(({ body, x, z, energyLost }) => [
          body === null ? "the bed" : bodyLabel(settings, body),
          x,
          z,
          energyLost,
          vortices.energyLost && 100 * energyLost / vortices.energyLost,
        ]),
      }],
    }],
  previewMarks: ({ settings, plan }) =>
    !plan || !settings.physics?.vortices ? [] : cornersOf({ settings }).map(({ owner, point }) => ({
      kind: "dots",
      style: "shedding",
      points: [point],
      legend: "sheds vortices",
      body: owner === "tank" ? undefined : owner,
      isOver: true,
    })),
  style: ".tank .shedding { stroke: #cc79a7; stroke-width: 6; }",
  measure: ({ vortices }) => vortices ? { vortices } : {},
  followed: (runs) =>
    !runs.some(({ vortices }) => vortices) ? [] : [{
      name: "vortices",
      label: "the vortices",
      quantity: "energy lost",
      unit: "J/m",
      of: ({ vortices }) => vortices?.energyLost,
    }],
};
