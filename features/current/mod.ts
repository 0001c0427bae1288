/** A uniform current, which enters through one end wall and leaves through the other. */
import { formatNumber } from "../../analysis/format_number.ts";
import type { AddedKeys } from "../../cases/case.ts";
import type { Feature } from "../../cases/frame/feature.ts";
import type { Fact, Mark } from "../../cases/frame/reporting.ts";
import { between } from "../../cases/keys/key_types.ts";
import { askFiner } from "../../cases/resolution/demands.ts";
import { Current } from "./current.ts";
import { currentWarnings, scatteredLength } from "./current_demands.ts";
import { currentRequest } from "./current_request.ts";
import {
  type CurrentDesign,
  type CurrentFigures,
  designCurrent,
  needsSteadySearch,
  slopingEnds,
} from "./design_current.ts";

const KEYS = {
  waves: {
    current: between([-1e6, 1e6], "Uniform current at the left wall, m/s, positive with the waves")
      .optional(),
  },
} satisfies AddedKeys;

declare module "../../cases/case.ts" {
  interface FeatureKeys {
    current: typeof KEYS;
  }
}
declare module "../../cases/planning/design.ts" {
  interface Forcing {
    current?: CurrentDesign;
  }
  interface PlanFigures {
    current?: CurrentFigures;
  }
}
declare module "../../cases/records/summary.ts" {
  interface SummaryFigures {
    current?: CurrentFigures;
  }
}

export const current: Feature = {
  name: "current",
  keys: KEYS,
  warnings: currentWarnings,
  isIn: ({ waves }) => !!waves?.current,
  force(design): void {
    const { inlet, throat, figures, channel } = design.current = designCurrent(design);
    design.propagation.inlet = inlet;
    design.needsNearFields ||= needsSteadySearch(design.input, channel);
    design.figures.current = figures;
    Object.assign(design.asked, {
      setDown: figures.setDown,
      fastestFlow: Math.abs(throat.current),
    });
  },
  arrange(design): void {
    askFiner(design.asked, { scatteredLength: (depth) => scatteredLength(design, depth) });
  },
  limits: slopingEnds,
  start: (site, { design }) => ({ parts: [new Current(currentRequest(design), site)] }),
  summarise(summary, { plan }): void {
    summary.current = plan.current;
  },
  words({ waves }): { clause: string } {
    const speed = waves!.current!, way = speed > 0 ? "a following" : "an opposing";
    return { clause: `on ${way} current of ${formatNumber(Math.abs(speed))} m/s` };
  },
  facts({ current }): Fact[] {
    const { speed, froudeNumber, blockingPeriod } = current!;
    return [
      ["Fastest current", `${formatNumber(speed, 3)} m/s`],
      ["Froude number", formatNumber(froudeNumber, 2)],
      ["Blocking period", blockingPeriod && `${formatNumber(blockingPeriod, 3)} s`],
    ];
  },
  marks({ settings: { waves } }): Mark[] {
    const speed = waves!.current!;
    return [{
      kind: "arrow",
      way: Math.sign(speed),
      label: `${formatNumber(Math.abs(speed))} m/s`,
    }];
  },
};
