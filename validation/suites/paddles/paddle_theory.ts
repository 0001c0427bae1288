import type { Plot } from "../../../analysis/figure.ts";
import { type Complex, over, scaled } from "../../../numerics/complex.ts";
import { DENSITY } from "../../../references/bodies/oscillation.ts";
import {
  linearPaddle,
  paddleGain,
  type PaddleSine,
} from "../../../references/paddles/paddle_modes.ts";
import { secondHarmonic } from "../../../references/paddles/second_harmonic.ts";
import { wavenumber } from "../../../references/waves/linear_wave.ts";
import { atMost, defineSuite, lazy } from "../../checks/suite.ts";
import type { CaseRun, Check, Findings, Suite } from "../../checks/suite.ts";
import { harmonicOf, PERIODS, sineCase, splitHarmonic } from "./sine_waves.ts";

/** A paddle, its amplitude, and its run. */
interface Trial {
  label: string;
  paddle: PaddleSine;
  amplitude: number;
  run: CaseRun;
  /** The same waves, from the second-order motion. */
  corrected?: CaseRun;
}

const DEPTH: number = 0.509;
/** ka over tanh² kh. The orders that theory leaves out are then about 1e-4 of those that it keeps. */
const STEEPNESS: number = 0.01;
/** A default run takes the first two. */
const PADDLES: Omit<PaddleSine, "depth">[] = [
  { period: 1.5 },
  { period: 1.1, hinge: 0.3 },
  { period: 0.8 },
  { period: 2.5 },
  { period: 0.8, hinge: DEPTH },
  { period: 1.5, hinge: DEPTH },
  { period: 2.5, hinge: 0.3 },
  { period: 1.1, hinge: 2 },
];
const ASKED: string =
  "What a laboratory needs to trust a transfer function that it has not measured.";

/** How far a ratio is from 1, in size and phase together, %. */
function gap([real, imaginary]: Complex): number {
  return 100 * Math.hypot(real - 1, imaginary);
}

/** The free part of the second harmonic at the gauges, m. */
function freeWave({ input, record }: CaseRun, paddle: PaddleSine): Complex {
  const { period } = paddle,
    wavenumbers = [2 * wavenumber(paddle), wavenumber({ ...paddle, period: period / 2 })];
  return splitHarmonic(record, { x: input.gauges!, wavenumbers, period, order: 2 })[1];
}

function checksOf({ label, paddle, amplitude, run, corrected }: Trial): Check[] {
  const { period } = paddle, k = wavenumber(paddle), basis = { unit: "%", kind: "theory" } as const;
  // Theory's X multiplies cos ωt, so a sine's is imaginary.
  const free = lazy(() =>
    over(freeWave(run, paddle), scaled(secondHarmonic(paddle).free, -(amplitude ** 2)))
  );
  const checks = [
    atMost({
      name: `Gain, error in size and phase, ${label}`,
      measure: () => {
        const [wave] = splitHarmonic(run.record, {
          x: run.input.gauges!,
          wavenumbers: [k, -k],
          period,
          order: 1,
        });
        return gap(scaled(wave, 1 / (paddleGain(paddle) * amplitude)));
      },
      limit: 0.3,
      reason: ASKED,
      ...basis,
    }),
    atMost({
      name: `Force, error in size and phase, ${label}`,
      measure: () => {
        const force = harmonicOf(run.record, {
          values: run.record.paddle!.force,
          period,
          order: 1,
        });
        return gap(over(over(force, [0, DENSITY * amplitude]), linearPaddle(paddle).force));
      },
      limit: 0.3,
      reason: "As for the gain.",
      ...basis,
    }),
    atMost({
      name: `Free second harmonic, error in size and phase, ${label}`,
      measure: () => gap(free()),
      limit: 3,
      reason:
        "Ten times that of the first order: the wave is up to four times shorter, on the same cells.",
      ...basis,
    }),
  ];
  return !corrected ? checks : checks.concat(atMost({
    name: `Free second harmonic left by the correction, ${label}`,
    measure: () => 100 * Math.hypot(...over(freeWave(corrected, paddle), freeWave(run, paddle))),
    limit: 10,
    reason: "A tenth of a sine's.",
    ...basis,
  }));
}

function beatPlot({ label, paddle: { period }, run, corrected }: Trial): Plot {
  return {
    kind: "plot",
    title: `The second harmonic along the flume, ${label}`,
    caption:
      "A sine's free wave beats with the bound one. The second-order motion leaves the bound one alone.",
    x: { label: "x (m)" },
    y: { label: "Amplitude (mm)" },
    series: Object.entries({ "Sine": run, "Second-order motion": corrected! }).map((
      [label, { input, record }],
    ) => ({
      label,
      x: input.gauges!,
      y: record.gauges.map((values) =>
        1000 * Math.hypot(...harmonicOf(record, { values, period, order: 2 }))
      ),
      style: "line-points",
    })),
  };
}

export const paddleTheory: Suite = defineSuite({
  name: "paddle-theory",
  title: "Pistons and flaps, to second order",
  purpose:
    "A paddle moves as a small sine. Its waves, the force on it and the free second harmonic " +
    "that it sheds must be those of wavemaker theory, and the computed motion must cancel that " +
    "harmonic. A full run adds periods, and hinges on and under the bed.",
  source: "Biésel's wavemaker theory and its second order, computed in references/",

  runs: ({ simulate, full }) => ({
    trials: PADDLES.slice(0, full ? undefined : 2).map((given, n): Trial => {
      const paddle = { ...given, depth: DEPTH },
        { period, hinge } = paddle,
        k = wavenumber(paddle),
        { ramp } = PERIODS;
      const label = `${hinge ? `hinge ${hinge} m down` : "piston"}, T = ${period} s`;
      const height = 2 * STEEPNESS * Math.tanh(k * DEPTH) ** 2 / k,
        amplitude = height / 2 / paddleGain(paddle);
      const sine = sineCase(paddle, { type: "paddle", hinge, motion: { amplitude, period, ramp } });
      const regular = sineCase(paddle, {
        type: "regular",
        height,
        period,
        ramp,
        paddle: { hinge },
      });
      const corrected = full || n === 0 ? simulate(`corrected, ${label}`, regular) : undefined;
      return { label, paddle, amplitude, run: simulate(label, sine), corrected };
    }),
  }),

  judge: ({ trials }): Findings => ({
    checks: trials.flatMap(checksOf),
    figures: [() => beatPlot(trials[0])],
  }),
});
