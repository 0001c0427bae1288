import { findCrest } from "../../../analysis/signals/find_crest.ts";
import type { Case } from "../../../cases/case.ts";
import { largest } from "../../../numerics/largest.ts";
import { DENSITY } from "../../../references/bodies/oscillation.ts";
import { jonswapComponents } from "../../../references/seas/jonswap.ts";
import { GRAVITY } from "../../../references/waves/linear_wave.ts";
import { atMost, defineSuite, within } from "../../checks/suite.ts";
import type { CaseRun, Findings, KnownMiss, Suite } from "../../checks/suite.ts";
import { gaugesOf } from "../../templates/gauges_of.ts";
import { nonlinearMotions } from "./nonlinear_motions.ts";
import { plot } from "../../templates/plots.ts";
import { response } from "../../templates/response.ts";

const DEPTH: number = 0.5;
/** A stroke of two depths, as tanh: its middle, and its time scale, s. */
const STROKE: Record<"middle" | "scale", number> = { middle: 14, scale: 3 };
/** H/h. */
const SOLITARY: number[] = [0.1, 0.3, 0.6];
const TOO_LOW: KnownMiss = {
  recorded: 0.292,
  class: "numerical",
  cause: "A flat face cannot follow the flow under so high a wave.",
};
const SEA: { significantHeight: number; peakPeriod: number } = {
  significantHeight: 0.001,
  peakPeriod: 1.4,
};
const FOCUS: Record<"crest" | "peakPeriod" | "x" | "time", number> = {
  crest: 0.001,
  peakPeriod: 1.4,
  x: 4,
  time: 16,
};

function strokeCase(): Case {
  const time = Array.from({ length: 141 }, (_, i) => i / 5);
  const values = time.map((t) => DEPTH * Math.tanh((t - STROKE.middle) / STROKE.scale));
  return {
    tank: { length: 30, depth: DEPTH },
    waves: { type: "paddle", motion: { time, values } },
    zones: { absorption: 0 },
    duration: { seconds: 20 },
  };
}

/** Before a slow piston the water is a simple wave: √(g (h + η)) = √(g h) + U / 2. */
function simpleWaveForce(time: number): number {
  const speed = DEPTH / STROKE.scale / Math.cosh((time - STROKE.middle) / STROKE.scale) ** 2;
  const depth = (Math.sqrt(GRAVITY * DEPTH) + speed / 2) ** 2 / GRAVITY;
  return -DENSITY * GRAVITY * (depth ** 2 - DEPTH ** 2) / 2;
}

/** The rms difference from the sum of the sea's components over the run's second half, over its rms. */
function seaError(run: CaseRun): number {
  const [{ x, time, values }] = gaugesOf(run), waves = jonswapComponents({ ...SEA, depth: DEPTH });
  const half = time.length >> 1;
  const exact = time.slice(half).map((t) =>
    waves.reduce(
      (sum, { amplitude, wavenumber, angularFrequency, phase }) =>
        sum + amplitude * Math.cos(wavenumber * x - angularFrequency * t + phase),
      0,
    )
  );
  return Math.hypot(...exact.map((value, i) => values[half + i] - value)) / Math.hypot(...exact);
}

export const paddleWaves: Suite = defineSuite({
  name: "paddle-waves",
  title: "Long strokes, and the waves of computed motions",
  purpose:
    "A piston goes slowly through two depths, and must feel the force of shallow-water theory. " +
    "Computed motions must make the solitary wave, the focused group, the random sea and the steep waves that were asked for.",
  source:
    "Riemann's simple wave, the exact solitary and steady waves, and linear and second-order theory, computed in references/",

  runs({ simulate, full }) {
    const tank = { length: 12, depth: DEPTH };
    return {
      stroke: simulate("stroke of two depths", strokeCase()),
      solitary: SOLITARY.slice(0, full ? undefined : 1).map((share) =>
        simulate(`solitary wave, H/h = ${share}`, {
          tank: { length: 18, depth: DEPTH },
          waves: { type: "solitary", height: share * DEPTH },
          zones: { absorption: 0 },
          gauges: [20 * DEPTH],
          duration: { seconds: 3.9 + 1.6 / Math.sqrt(share) },
        })
      ),
      focused: simulate("focused group", {
        tank,
        waves: { type: "focused", ...FOCUS, paddle: {} },
        gauges: [FOCUS.x],
        duration: { seconds: FOCUS.time + 1 },
      }),
      nonlinear: full ? nonlinearMotions({ simulate }) : { checks: [], values: [] },
      sea: full && simulate("random sea", {
        tank,
        waves: { type: "jonswap", ...SEA, paddle: { hinge: 0.4 } },
        gauges: [2],
        duration: { periods: 30 },
      }),
    };
  },

  judge({ stroke, solitary, focused, sea, nonlinear }): Findings {
    const crestOf = (run: CaseRun): number => findCrest(gaugesOf(run)[0]).height;
    const gauge = response({ unit: "m", relative: 0.01, reason: "What a wave gauge resolves." });
    const heights = solitary.map((run, k) => {
      const name = `Solitary wave after 20 depths, H/h = ${SOLITARY[k]}`;
      const knownMiss = k === SOLITARY.length - 1 ? TOO_LOW : undefined;
      return gauge(name, () => crestOf(run), SOLITARY[k] * DEPTH, { knownMiss });
    });
    return {
      checks: [
        within({
          name: "Greatest force in a stroke of two depths",
          measure: () => largest(stroke.record.paddle!.force),
          unit: "N/m",
          expected: -simpleWaveForce(STROKE.middle),
          relative: 0.003,
          reason: "As for a sine's force. Linear theory is 6 % lower.",
          kind: "theory",
        }),
        ...heights,
        gauge("Crest of a small group at its focus", () => crestOf(focused), FOCUS.crest),
        ...sea
          ? [atMost({
            name: "A small sea against its components, rms",
            measure: () => 100 * seaError(sea),
            unit: "%",
            limit: 5,
            reason:
              "The default cells keep a sea's Hm0 and crests, but not the phases of its shortest waves.",
            kind: "theory",
          })]
          : [],
        ...nonlinear.checks,
      ],
      values: nonlinear.values,
      figures: [() => {
        const { time, paddle } = stroke.record;
        return plot("The force on a piston that goes two depths", ["Time (s)", "Force (N/m)"], [
          { label: "Tank", x: time, y: paddle!.force },
          { label: "Simple wave", x: time, y: time.map(simpleWaveForce), style: "dashed" },
        ]);
      }],
    };
  },
});
