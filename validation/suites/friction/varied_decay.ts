/** Decay where the depth or the period varies. Each case runs with and without viscosity. */
import { fitHarmonics } from "../../../analysis/signals/harmonics.ts";
import type { Case } from "../../../cases/case.ts";
import { dampingInSpace } from "../../../references/waves/laminar_damping.ts";
import { groupVelocity, wavenumber } from "../../../references/waves/linear_wave.ts";
import type { CaseRun, Check, RunRequests } from "../../checks/suite.ts";
import { SLOPE, slopeCase, slopeDepth } from "../beds/smooth_slope.ts";
import { gaugesOf } from "../../templates/gauges_of.ts";
import { decayCheck, VISCOSITY } from "./decay_basis.ts";

type Pair = Record<"ideal" | "viscous", CaseRun>;
type VariedRuns = Record<"mapped" | "cut" | "group", Pair>;

const SLOPE_PERIODS: { run: number; read: number } = { run: 24, read: 6 };
/** It passes both gauges whole, so each period's share can be read from the whole record. */
const GROUP: Case & { gauges: number[] } = {
  tank: { length: 16, depth: 0.3, width: 0.3 },
  waves: { type: "focused", crest: 0.0005, peakPeriod: 1.2, gamma: 1, x: 8, time: 20 },
  gauges: [5, 11],
  duration: { seconds: 40 },
};
/** s */
const GROUP_PERIODS: number[] = [0.7, 1, 1.5];

/** Asks for the slope on both kinds of grid, and for the group. */
export function requestVariedDecay(simulate: RunRequests["simulate"]): VariedRuns {
  const pair = (label: string, input: Case & { ownScheme?: boolean }): Pair => ({
    ideal: simulate(`${label}, no friction`, input),
    viscous: simulate(label, { ...input, physics: { viscosity: VISCOSITY } }),
  });
  const slope = (bedMethod: "mapped" | "cut-cells"): Pair =>
    pair(`slope, ${bedMethod}`, {
      ...slopeCase(),
      gauges: [SLOPE.foot, SLOPE.top],
      duration: { periods: SLOPE_PERIODS.run },
      numerics: { bedMethod },
      ownScheme: true,
    });
  return { mapped: slope("mapped"), cut: slope("cut-cells"), group: pair("group", GROUP) };
}

/** What friction takes from the logarithm of one period's amplitude, from gauge to gauge. */
function loss({ ideal, viscous }: Pair, window: { period: number; from?: number }): number {
  const [without, damped] = [ideal, viscous].map((run) => {
    const [first, last] = gaugesOf(run).map((gauge) => fitHarmonics(gauge, window).amplitudes[0]);
    return last / first;
  });
  return Math.log(without / damped);
}

/** By ray theory. The layer also lifts the bed by √(ν/2ω), so the waves shoal a little more. */
function slopeLoss(): number {
  const { period, foot, top, deep, shallow } = SLOPE, steps = 200, step = (top - foot) / steps;
  const wave = (depth: number): { wavenumber: number; depth: number } => (
    { wavenumber: wavenumber({ period, depth }), depth }
  );
  const shoaling = (lift: number): number =>
    Math.log(groupVelocity(wave(deep - lift)) / groupVelocity(wave(shallow - lift))) / 2;
  let sum = shoaling(0) - shoaling(Math.sqrt(VISCOSITY * period / (4 * Math.PI)));
  for (let i = 0.5; i < steps; i++) {
    sum += step * dampingInSpace({ ...wave(slopeDepth(foot + i * step)), viscosity: VISCOSITY });
  }
  return sum;
}

/** The losses on the slope and in the group, against theory. */
export function variedDecayChecks({ mapped, cut, group }: VariedRuns): Check[] {
  const from = (SLOPE_PERIODS.run - SLOPE_PERIODS.read) * SLOPE.period;
  const { tank: { depth, width }, gauges: [first, last] } = GROUP;
  return [
    ...Object.entries({ mapped, "on cut cells": cut }).map(([method, pair]) => {
      const name = `Share of the amplitude lost on a slope, ${method}`, { period } = SLOPE;
      return decayCheck(name, () => loss(pair, { period, from }), slopeLoss, { ownScheme: true });
    }),
    ...GROUP_PERIODS.map((period) => {
      const flume = {
        wavenumber: wavenumber({ period, depth }),
        depth,
        width,
        viscosity: VISCOSITY,
      };
      const decay = (): number => loss(group, { period }) / (last - first), unit = "1/m";
      return decayCheck(`Decay within a group, T = ${period} s`, decay, dampingInSpace(flume), {
        unit,
      });
    }),
  ];
}
