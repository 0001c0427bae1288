/** The motions that are computed beyond linear theory: for steep regular waves, and for a group. */
import { powerOfTwo, Transform } from "../../../analysis/signals/fourier.ts";
import { average, total } from "../../../numerics/sums.ts";
import { focusedGroup } from "../../../references/seas/focused_group.ts";
import { secondOrderElevation } from "../../../references/seas/second_order.ts";
import { linearElevation } from "../../../references/waves/linear_wave.ts";
import { steadyWave } from "../../../references/waves/steady_wave.ts";
import { atMost, within } from "../../checks/suite.ts";
import type { CaseRun, Findings, RunRequests } from "../../checks/suite.ts";
import type { KnownMiss } from "../../checks/check.ts";
import { lastFits } from "../../templates/gauges_of.ts";
import { PERIODS, sineCase } from "./sine_waves.ts";

type Steep = Record<"depth" | "height" | "period", number> & {
  hinge?: number;
  knownMiss?: KnownMiss;
};

const STEEP: Record<string, Steep> = {
  "piston, H/h = 0.3, kh = 0.2": {
    depth: 0.2,
    height: 0.06,
    period: 4,
    knownMiss: {
      recorded: 1.022,
      class: "numerical",
      cause:
        "The stroke is chosen for the wave's energy flux, and the motion's higher harmonics are only approximate.",
    },
  },
  "piston, H/λ = 0.057, kh = 1.2": { depth: 0.5, height: 0.15, period: 1.4 },
  "flap, H/λ = 0.085, kh = 3.8": { depth: 1, height: 0.14, period: 1, hinge: 1 },
  "piston, H/λ = 0.085, kh = 3.8": {
    depth: 1,
    height: 0.14,
    period: 1,
    knownMiss: {
      recorded: 0.942,
      class: "numerical",
      cause: "A piston fits the flow of deep water badly.",
    },
  },
};
const DEPTH: number = 0.4;
const GROUP: Record<"crest" | "peakPeriod" | "gamma" | "x" | "time", number> = {
  crest: 0.02,
  peakPeriod: 1.4,
  gamma: 3.3,
  x: 3,
  time: 12,
};
/** In peak frequencies. Between them, the third order of the main waves hides the second. */
const BANDS: Record<string, [number, number]> = { long: [0, 0.5], short: [1.7, 3] };

/** The mean over the gauges, over the exact wave's. */
function firstHarmonic(run: CaseRun, steep: Steep): number {
  const wave = steadyWave({ ...steep, zeroMean: "transport" }), { period } = steep;
  const angles = Array.from({ length: 256 }, (_, k) => 2 * Math.PI * k / 256);
  const exact = angles.map((angle) =>
    2 * Math.cos(angle) * wave.elevation(0, angle * period / (2 * Math.PI))
  );
  const fits = lastFits(run, { period, periods: PERIODS.fitted, count: 8 });
  return average(fits.map(({ amplitudes }) => amplitudes[0])) / average(exact);
}

/** What the gauge holds beside second-order theory, over the bound waves: rms in a band, %. */
function freeWaves({ record: { time, gauges } }: CaseRun, [from, to]: [number, number]): number {
  const { components } = focusedGroup({ ...GROUP, depth: DEPTH });
  const boundAt = secondOrderElevation(components, { depth: DEPTH });
  const bound = Float64Array.from(time, (t) => boundAt(GROUP.x, t));
  const rest = bound.map((eta, i) =>
    gauges[0][i] - linearElevation(components, GROUP.x, time[i]) - eta
  );
  const transform = new Transform(powerOfTwo(time.length));
  const bins = transform.size * time[1] / GROUP.peakPeriod;
  const power = (values: Float64Array): number =>
    total(transform.power(values).subarray(Math.ceil(from * bins), Math.ceil(to * bins)));
  return 100 * Math.sqrt(power(rest) / power(bound));
}

/** Asks for the runs, and gives what is found in them. */
export function nonlinearMotions(
  { simulate }: Pick<RunRequests, "simulate">,
): Required<Pick<Findings, "checks" | "values">> {
  const steep = Object.entries(STEEP).map(([name, one]) => {
    const { depth, height, period, hinge, knownMiss } = one;
    const run = simulate(
      name,
      sineCase({ depth, period }, {
        type: "regular",
        height,
        period,
        ramp: PERIODS.ramp,
        paddle: { hinge },
      }),
    );
    return {
      name: `First harmonic over the exact wave's, ${name}`,
      measure: () => firstHarmonic(run, one),
      expected: 1,
      ...knownMiss && { knownMiss },
    };
  });
  const [linear, second] = ([1, 2] as const).map((order) => {
    const run = simulate(`group of order ${order}`, {
      tank: { length: 14, depth: DEPTH },
      waves: { type: "focused", ...GROUP, paddle: { order } },
      gauges: [GROUP.x],
      duration: { seconds: 20 },
    });
    return Object.entries(BANDS).map(([name, band]) => ({
      name: `A group's free ${name} waves over its bound ones, order ${order}`,
      measure: () => freeWaves(run, band),
      unit: "%",
    }));
  });
  return {
    checks: [
      ...steep.map((one) =>
        within({ ...one, relative: 0.01, reason: "What a wave gauge resolves.", kind: "theory" })
      ),
      ...second.map((one) =>
        atMost({
          ...one,
          limit: 20,
          reason: "The bound waves are under a tenth of the crest, so this is under 2 % of it.",
          kind: "theory",
        })
      ),
    ],
    values: linear,
  };
}
