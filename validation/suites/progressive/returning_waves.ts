import type { Plot } from "../../../analysis/figure.ts";
import { findCrest } from "../../../analysis/signals/find_crest.ts";
import { average } from "../../../numerics/sums.ts";
import { atLeast, atMost, defineSuite, lazy } from "../../checks/suite.ts";
import type { CaseRun, Findings, Suite } from "../../checks/suite.ts";
import {
  exactTrain,
  gaugeAt,
  gaugeRow,
  lastHarmonics,
  swing,
  type Train,
  trainCase,
  trainLabel,
  trainSize,
  ZONE_LENGTH,
} from "./wave_train.ts";

/** `beach` is the length of an absorbing zone too short to work well; 0 leaves a wall. */
interface Echo extends Train {
  beach: number;
  periods: number;
}

interface EchoRuns extends Echo {
  runs: CaseRun[];
}

const OPEN_WATER: number = 2;
/**
 * In the shortest tank. They move with the far end, so that they always see the same part of the
 * pattern, whose harmonics trade energy in shallow water.
 */
const GAUGES: number[] = gaugeRow(ZONE_LENGTH, { count: 16 * OPEN_WATER + 1, spacing: 1 / 16 });
/** Added to the tank's length, they turn the phase of a round trip by thirds of a turn. */
const EXTENSIONS: number[] = [0, 1 / 6, 1 / 3];
const BY_DEFAULT: Echo[] = [
  { kh: 0.5, share: 0.02, beach: 0, periods: 18 },
  { kh: 0.5, share: 0.35, beach: 0, periods: 20 },
  { kh: 6, share: 0.02, beach: 0, periods: 30 },
  { kh: 6, share: 0.35, beach: 0, periods: 35 },
];
const ONLY_FULL: Echo[] = [
  { kh: 6, share: 0.7, beach: 0.25, periods: 55 },
  { kh: 0.5, share: 0.7, beach: 0.08, periods: 40 },
  { kh: 1.5, share: 0.02, beach: 0, periods: 25 },
  { kh: 1.5, share: 0.35, beach: 0, periods: 30 },
  { kh: 1.5, share: 0.7, beach: 0.2, periods: 50 },
];

function labelOf(echo: Echo): string {
  return `${trainLabel(echo)}, ${echo.beach > 0 ? "short beach" : "wall"}`;
}

/** The first harmonic's amplitude at each gauge, over H/2. */
function envelope(run: CaseRun, train: Train): number[] {
  const { period } = exactTrain(train), { height } = trainSize(train);
  return run.input.gauges!
    .map((x) => lastHarmonics(gaugeAt(run, x), period).amplitudes[0] / (height / 2));
}

/** √(incident² + returning²). The sin⁴ window removes the envelope's swing whatever its length. */
function strength(amplitudes: number[]): number {
  const weights = amplitudes.map((_, i) => Math.sin(Math.PI * i / (amplitudes.length - 1)) ** 4);
  return Math.sqrt(average(amplitudes.map((a, i) => weights[i] * a * a)) / average(weights));
}

/** Of the envelope's highest and lowest points, (high − low) / (high + low). */
function returningShare(amplitudes: number[]): number {
  // The square is smooth at a node, so its extremes can be found between the gauges.
  const [low, high] = [-1, 1].map((sign) => {
    const { height } = findCrest({ time: GAUGES, values: amplitudes.map((a) => sign * a * a) });
    return Math.sqrt(Math.max(0, sign * height));
  });
  return (high - low) / (high + low);
}

function measure(echo: EchoRuns): { envelopes: number[][]; returning: number; again: number } {
  const envelopes = echo.runs.map((run) => envelope(run, echo));
  const strengths = envelopes.map(strength), returning = average(envelopes.map(returningShare));
  return { envelopes, returning, again: swing(strengths) / average(strengths) / returning };
}

function envelopeFigure(echo: Echo, envelopes: number[][]): Plot {
  return {
    kind: "plot",
    title: `Envelopes, ${labelOf(echo)}`,
    caption: "A zone that reflected would make the three differ.",
    x: { label: "x less the added length (wavelengths)" },
    y: { label: "First harmonic over H/2" },
    series: envelopes.map((y, i) => ({
      label: i === 0 ? "Shortest tank" : `${i}/6 wavelength longer`,
      x: GAUGES,
      y,
      style: i === 0 ? "line" : "points",
    })),
  };
}

/** The generation zone as an absorber. */
export const returningWaves: Suite<EchoRuns[]> = defineSuite({
  name: "returning-waves",
  title: "Waves returning to the generation zone",
  purpose: "A wall, or a beach far too short, sends the waves back into the generation zone, " +
    "which must let them out while it goes on making waves. If it reflected a share R of a " +
    "returning share r, the tank would resonate: its waves would swing by ±R·r as it is " +
    "lengthened through half a wavelength. Three lengths give that swing, and so R.",
  source: "An open end, which reflects nothing",

  runs: ({ simulate, full }) =>
    [...BY_DEFAULT, ...full ? ONLY_FULL : []].map((echo) => ({
      ...echo,
      runs: EXTENSIONS.map((extension, i) =>
        simulate(`${labelOf(echo)}, length ${i + 1}`, {
          ...trainCase(echo, ZONE_LENGTH + OPEN_WATER + echo.beach + extension),
          zones: { absorption: echo.beach },
          gauges: GAUGES.map((x) => x + extension),
          duration: { periods: echo.periods },
        })
      ),
    })),

  judge(runs): Findings {
    const echoes = runs.map((echo) => ({ ...echo, measured: lazy(() => measure(echo)) }));
    return {
      checks: [
        ...echoes.map((echo) =>
          atMost({
            name: `Reflection, ${labelOf(echo)}`,
            measure: () => 100 * echo.measured().again,
            unit: "%",
            limit: 1,
            reason: "Even in front of a wall, the incident height then stays within 1 %.",
            kind: "theory",
          })
        ),
        atLeast({
          name: "Least share of the wave that returns",
          measure: () => 100 * Math.min(...echoes.map(({ measured }) => measured().returning)),
          unit: "%",
          limit: 10,
          reason: "With less, a reflection of 1 % would change the waves by under 0.1 %, and " +
            "could not be told from their other errors.",
          kind: "requirement",
        }),
      ],
      figures: echoes.slice(3, 5).map((echo) => () =>
        envelopeFigure(echo, echo.measured().envelopes)
      ),
      notes: [
        "A wall doubles a wave of 35 % of the breaking height to 70 %, and would break one " +
        "twice as high. The highest waves therefore meet a short beach instead.",
      ],
    };
  },
});
