/** Corners, keels, the edges of plates and steps in the bed shed vortices. */

import { z } from "npm:zod@4.6.7";
import { formatNumber } from "../../analysis/format_number.ts";
import { bodyLabel } from "../../cases/bodies/drawn_body.ts";
import type { AddedKeys } from "../../cases/case.ts";
import type { Problem } from "../../cases/case_problem.ts";
import type { Feature } from "../../cases/frame/feature.ts";
import type { FeatureRun, LiveTank, RunRequest } from "../../cases/frame/feature_run.ts";
import { arrivalTime } from "../../cases/planning/arrival_time.ts";
import type { Findings } from "../../cases/records/run_record.ts";
import { bedOf } from "../../cases/tank_bed.ts";
import { total } from "../../numerics/sums.ts";
import { groupVelocityOfPeriod } from "../../references/waves/linear_wave.ts";
import { bedEdgesOf, type Corner, findCorners } from "./corners.ts";
import { Shedding } from "./shedding.ts";
import { UnshedLoss } from "./unshed_loss.ts";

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

/** A loss of this share also changes a resonant motion or wave by about as much. */
const NOTABLE: number = 0.1;
/** More would each need panels of their own. */
const MOST_CORNERS: number = 400;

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
  arrange(design): void {
    const { settings, bed, geometries, asked, reach } = design;
    const corners = design.corners = findCorners(settings.bodies, bed).filter(({ point }) =>
      point[0] < reach.flow
    );
    if (!design.input.physics?.vortices || corners.length === 0) return;
    design.hasOtherLoads = true;
    if (asked.movingWall || geometries.some(({ inCells }) => !inCells)) {
      asked.bedEdges = bedEdgesOf(corners);
    }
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
    const corners = design.corners!;
    if (!design.input.physics?.vortices) {
      // A case that says false has chosen ideal water.
      if (
        corners.length === 0 || corners.length > MOST_CORNERS ||
        design.input.physics?.vortices === false
      ) return {};
      const loss = new UnshedLoss(site, { corners, design });
      return {
        history: loss.history,
        observe: (live) => loss.observe(live),
        findings: (live) => ({
          unshedShare: loss.share(energyInPlay(live, request)),
        }),
      };
    }
    const part = corners.length > 0 ? new Shedding(site, { corners, design }) : undefined;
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
      `Real water would shed vortices at the corners. They would change a load, or take of the energy in play, ${
        unshedShare < 1 ? `about ${Math.round(100 * unshedShare)} %` : "as much again"
      }. ` +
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
    !plan || !settings.physics?.vortices
      ? []
      : findCorners(settings.bodies ?? [], bedOf(settings.tank)).map(({ owner, point }) => ({
        kind: "dots",
        style: "shedding",
        points: [point],
        legend: "sheds vortices",
        body: owner === "tank" ? undefined : owner,
        isOver: true,
      })),
  style: ".shedding { --line: #cc79a7; } .tank .shedding { stroke: var(--line); stroke-width: 6; }",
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
