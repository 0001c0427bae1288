import { wrapAngle } from "../../../analysis/signals/harmonics.ts";
import { cutWindow } from "../../../analysis/signals/signal.ts";
import { separateSea } from "../../../analysis/waves/separate_sea.ts";
import { separateWaves, wavenumbersBothWays } from "../../../analysis/waves/separate_waves.ts";
import { jonswapComponents } from "../../../references/seas/jonswap.ts";
import {
  GRAVITY,
  groupVelocityOfPeriod,
  wavenumber,
} from "../../../references/waves/linear_wave.ts";
import {
  type SteadyWave,
  steadyWave,
  type SteadyWaveOptions,
} from "../../../references/waves/steady_wave.ts";
import { atMost, defineSuite, lazy, within } from "../../checks/suite.ts";
import type { CaseRun, Check, Findings, Suite } from "../../checks/suite.ts";
import { gaugesOf } from "../../templates/gauges_of.ts";
import { gaugeRow, lastHarmonics, mean, WINDOW_PERIODS } from "../progressive/wave_train.ts";
import { taperedHm0 } from "../seas/read_sea.ts";
import { currentLabel } from "./wave_action.ts";
import { line } from "../../templates/plots.ts";

type Train = Required<Omit<SteadyWaveOptions, "wavelength" | "gravity">>;

const FLUME: Omit<Train, "current"> = {
  height: 0.06,
  period: 1.1,
  depth: 0.509,
  zeroMean: "transport",
};
const TRAINS: Train[] = [0.2, -0.2].map((current) => ({ ...FLUME, current }));
const FULL_TRAINS: Train[] = [
  { ...FLUME, current: -0.25, zeroMean: "current" },
  { ...FLUME, current: 0.8 },
  { ...FLUME, current: -0.35, height: 0.01 },
  { height: 6, period: 10, depth: 25, current: 1.5, zeroMean: "current" },
];
/** In wavelengths: the room left for each zone, and the row of gauges between. */
const ROOM: Record<"following" | "opposing" | "gauges", number> = {
  following: 2.1,
  opposing: 3.8,
  gauges: 2,
};
const GAUGES: number = 17;
/** The run lasts this many times the waves' journey to the far wall. */
const JOURNEYS: number = 2.2;
const SEA: Record<"significantHeight" | "peakPeriod", number> = {
  significantHeight: 0.003,
  peakPeriod: 1.2,
};
const SEA_DEPTH: number = 0.7;
/** In peak periods. */
const SEA_WINDOW: Record<"from" | "to", number> = { from: 25, to: 153 };

/** Crest to trough, from a series of harmonics that are bound to the first. */
function heightOf(amplitudes: number[]): number {
  return 2 * amplitudes.reduce((sum, amplitude, n) => n % 2 === 0 ? sum + amplitude : sum, 0);
}

function trainChecks({ train, run }: { train: Train; run: CaseRun }): Check[] {
  const { period, depth, current } = train, label = currentLabel(current);
  const exact = (): SteadyWave => steadyWave(train), { z } = run.input.probes![0];
  const fits = lazy(() => gaugesOf(run).map((gauge) => lastHarmonics(gauge, period)));
  const probed = (key: "u" | "pressure"): ReturnType<typeof lastHarmonics> =>
    lastHarmonics({ time: run.record.time, values: run.record.probes[0][key] }, period);
  return [
    within({
      name: `Wavelength, ${label}`,
      measure: () => {
        const lags = fits().map(({ phases }) => phases[0]), x = run.input.gauges!;
        const turn = lags.slice(1).reduce((sum, lag, k) => sum + wrapAngle(lag - lags[k]), 0);
        return 2 * Math.PI * (x.at(-1)! - x[0]) / turn;
      },
      unit: "m",
      expected: () => exact().wavelength,
      relative: 5e-4,
      reason:
        "A seventh of the least difference between a current of the discharge and one under the troughs.",
      kind: "theory",
    }),
    atMost({
      name: `Error of the height, worst gauge, ${label}`,
      measure: () =>
        100 *
        Math.max(
          ...fits().map(({ amplitudes }) => Math.abs(heightOf(amplitudes) / train.height - 1)),
        ),
      unit: "%",
      limit: 0.5,
      reason: "Finer than a wave gauge is calibrated.",
      kind: "theory",
    }),
    atMost({
      name: `Reflection, ${label}`,
      measure: () => {
        // Where nothing can come back against the current, a ripple of the still-water length is sought.
        const reflected = wavenumbersBothWays(train)[1] || wavenumber({ period, depth });
        const from = run.record.time.at(-1)! - WINDOW_PERIODS * period;
        const k = { incident: 2 * Math.PI / exact().wavelength, reflected };
        return 100 *
          separateWaves(gaugesOf(run), { period, depth, from, wavenumber: k, count: 1 })
            .coefficient;
      },
      unit: "%",
      limit: 1,
      reason: "A laboratory's best beach reflects several times as much.",
      kind: "theory",
    }),
    within({
      name: `Mean velocity at a probe, ${label}`,
      measure: () => probed("u").mean,
      unit: "m/s",
      expected: () => exact().current,
      relative: 0.002,
      reason: "A tenth of the flow that returns the waves' mass transport in the flume.",
      kind: "theory",
    }),
    within({
      name: `Mean pressure head at a probe, ${label}`,
      measure: () => {
        // With the mean of w², which the pressure does not hold up.
        const { w } = run.record.probes[0],
          { amplitudes } = lastHarmonics({ time: run.record.time, values: w }, period);
        const head = probed("pressure").mean / run.record.settings.physics!.density!;
        return (head + Math.hypot(...amplitudes) ** 2 / 2) / GRAVITY -
          mean(fits().map((fit) => fit.mean));
      },
      unit: "m",
      expected: -z,
      absolute: 0.02 * current ** 2 / (2 * GRAVITY),
      reason: "A fiftieth of the current's velocity head, which must not show in the pressure.",
      kind: "theory",
    }),
  ];
}

function seaChecks({ current, run }: { current: number; run: CaseRun }): Check[] {
  const gauges = lazy(() =>
    gaugesOf(run).map((gauge) => ({
      ...gauge,
      ...cutWindow(gauge, { from: SEA_WINDOW.from * SEA.peakPeriod }),
    }))
  );
  return [
    within({
      name: `Hm0 of a sea, ${currentLabel(current)}`,
      measure: () => taperedHm0(gauges()[0]),
      unit: "m",
      expected: SEA.significantHeight,
      relative: 0.005,
      reason: "As for regular waves. The window leaves a sampling scatter under that.",
      kind: "theory",
    }),
    atMost({
      name: `Reflection of a sea, ${currentLabel(current)}`,
      measure: () => {
        // Slow waves pass the gauges far apart in time, and 2 % of them would pass for reflections.
        const water = { depth: SEA_DEPTH, current },
          waves = jonswapComponents({ ...SEA, ...water });
        const incident = (x: number, time: number): number =>
          waves.reduce(
            (sum, { amplitude, wavenumber, angularFrequency, phase }) =>
              sum + amplitude * Math.cos(wavenumber * x - angularFrequency * time + phase),
            0,
          );
        const rest = gauges().map(({ x, time, values }) => ({
          x,
          time,
          values: values.map((value, i) => value - incident(x, time[i])),
        }));
        const band: [number, number] = [0.5 / SEA.peakPeriod, 2 / SEA.peakPeriod];
        return 100 * separateSea(rest, { ...water, band }).reflectedHm0 / SEA.significantHeight;
      },
      unit: "%",
      limit: 1,
      reason: "As for regular waves. The linear sea that was asked for is taken out first.",
      kind: "theory",
    }),
  ];
}

export const currentWaves: Suite = defineSuite({
  name: "current-waves",
  title: "Waves on a current",
  purpose: "Steady waves ride on following and opposing currents over a flat bed, with default " +
    "zones and numerics. They must have the length, the height and the mean flow of the " +
    "stream-function wave on that current, and not come back. A full run adds a fast current, one " +
    "near blocking, waves at full scale, and random seas.",
  source: "Fenton's stream-function wave on a current, computed in references/",

  runs: ({ simulate, full }) => ({
    trains: [...TRAINS, ...full ? FULL_TRAINS : []].map((train) => {
      const { depth, ...waves } = train, length = 2 * Math.PI / wavenumber(train);
      const room = length * ROOM[train.current > 0 ? "following" : "opposing"];
      const tank = { length: 2 * room + ROOM.gauges * length, depth };
      const periods =
        Math.ceil(JOURNEYS * tank.length / groupVelocityOfPeriod(train) / train.period) +
        WINDOW_PERIODS;
      const run = simulate(currentLabel(train.current), {
        tank,
        waves: { type: "regular", ...waves },
        gauges: gaugeRow(room, { count: GAUGES, spacing: ROOM.gauges * length / (GAUGES - 1) }),
        probes: [{ x: tank.length / 2, z: -depth / 2 }],
        duration: { periods },
      });
      return { train, run };
    }),
    seas: (full ? [0.2, -0.2] : []).map((current) => ({
      current,
      run: simulate(`sea, ${currentLabel(current)}`, {
        tank: { length: 14, depth: SEA_DEPTH },
        waves: { type: "jonswap", ...SEA, current },
        gauges: [6.5, 6.62, 6.83, 7.2, 7.7],
        duration: { periods: SEA_WINDOW.to },
      }),
    })),
  }),

  judge: ({ trains, seas }): Findings => ({
    checks: [...trains.flatMap(trainChecks), ...seas.flatMap(seaChecks)],
    figures: trains.slice(0, TRAINS.length).map(({ train, run }) => () => {
      const { x, eta, time } = run.record.surface, open = run.input.gauges!;
      const shown = x.filter((at) => at >= open[0] && at <= open.at(-1)!);
      return {
        kind: "plot",
        title: `The surface at the end, ${currentLabel(train.current)}`,
        caption: "Nothing is shifted: the phase is that of the waves asked for.",
        x: { label: "x (m)" },
        y: { label: "Elevation (m)" },
        series: [
          line("Stream function", shown, shown.map((at) => steadyWave(train).elevation(at, time))),
          { label: "Tank", x: shown, y: shown.map((at) => eta[x.indexOf(at)]), style: "points" },
        ],
      };
    }),
  }),
});
