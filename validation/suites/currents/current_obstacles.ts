import { separateWaves } from "../../../analysis/waves/separate_waves.ts";
import type { Case } from "../../../cases/case.ts";
import { DENSITY } from "../../../references/bodies/oscillation.ts";
import { GRAVITY, wavenumber } from "../../../references/waves/linear_wave.ts";
import { type Inlet, waterOver } from "../../../references/waves/open_channel.ts";
import { atMost, defineSuite, lazy, within } from "../../checks/suite.ts";
import type { CaseRun, Check, Findings, Suite } from "../../checks/suite.ts";
import { gaugesOf } from "../../templates/gauges_of.ts";
import { gaugeRow, lastHarmonics, swing, WINDOW_PERIODS } from "../progressive/wave_train.ts";
import { actionFlux, currentLabel } from "./wave_action.ts";
import { dots } from "../../templates/plots.ts";

type Variant = Pick<Case, "numerics"> & { current: number };

/** A run, by its current. */
interface OnCurrent {
  label: string;
  current: number;
  run: CaseRun;
}

/** Small waves, and the water where they are made. */
const [AMPLITUDE, PERIOD, DEPTH]: number[] = [0.001, 1.2, 0.5];
/** A slope of 1:20 to half the depth, and the gauges on it and behind it. */
const SLOPE: [number, number][] = [[5, DEPTH], [10, DEPTH / 2]];
const SLOPE_GAUGES: number[] = gaugeRow(5, { count: 13, spacing: 0.5 });
const STEP: Record<"x" | "depth", number> = { x: 7.5, depth: 0.15 };
/** Two depths clear of the step: five before it, and one behind. */
const STEP_GAUGES: number[] = [5, 5.2, 5.5, 5.9, 6.4, 8.5];
const CYLINDER: Record<"z" | "diameter", number> = { z: -0.25, diameter: 0.04 };
/** A current that leaves lee waves behind a cylinder, whose waves are 2πU²/g long. */
const LEE: Record<"current" | "x" | "z" | "diameter", number> = {
  current: 0.6,
  x: 3,
  z: -0.15,
  diameter: 0.04,
};
const LEE_LENGTH: number = 2 * Math.PI * LEE.current ** 2 / GRAVITY;

function smallWaves(current: number): Case["waves"] {
  return { type: "regular", height: 2 * AMPLITUDE, period: PERIOD, current };
}

/** The waves where the still depth is another. */
function wavesOver(depth: number, current: number): Inlet & { period: number } {
  return { period: PERIOD, ...waterOver(depth, { depth: DEPTH, gravity: GRAVITY, current }) };
}

/** The amplitude that keeps the flux of action at a place on the slope. */
function shoaled(x: number, current: number): number {
  const [[foot], [top, shelf]] = SLOPE,
    depth = Math.max(shelf, DEPTH - (DEPTH - shelf) * (x - foot) / (top - foot));
  const [made, here] = [DEPTH, depth].map((at) => actionFlux(1, wavesOver(at, current)));
  return AMPLITUDE * Math.sqrt(made / here);
}

function amplitudesOf(run: CaseRun): number[] {
  return gaugesOf(run).map((gauge) => lastHarmonics(gauge, PERIOD).amplitudes[0]);
}

function slopeCheck({ label, current, run }: OnCurrent): Check {
  return atMost({
    name: `Change of action flux up a slope, ${label}`,
    measure: () => {
      const shelf = amplitudesOf(run).map((own, k) =>
        (own / shoaled(SLOPE_GAUGES[k], current)) ** 2
      ).slice(-2);
      return 100 * Math.max(...shelf.map((share) => Math.abs(share - 1)));
    },
    unit: "%",
    limit: 1,
    reason:
      "Half a percent in height. Keeping the flux of energy in its place would be over 10 % out.",
    kind: "theory",
  });
}

function stepChecks({ label, current, run }: OnCurrent): Check[] {
  const before = lazy(() => {
    const from = run.record.time.at(-1)! - WINDOW_PERIODS * PERIOD;
    return separateWaves(gaugesOf(run).slice(0, -1), {
      ...wavesOver(DEPTH, current),
      from,
      count: 1,
    });
  });
  return [
    within({
      name: `Incident amplitude before a step, ${label}`,
      measure: () => before().incident.amplitude,
      unit: "m",
      expected: AMPLITUDE,
      relative: 0.002,
      reason: "The step sends about a fifth back, of which the generation zone may return 1 %.",
      kind: "theory",
    }),
    within({
      name: `Action that leaves a step over what arrives, ${label}`,
      measure: () => {
        const { incident, reflected } = before(), behind = amplitudesOf(run).at(-1)!;
        return (actionFlux(reflected.amplitude, wavesOver(DEPTH, -current)) +
          actionFlux(behind, wavesOver(STEP.depth, current))) /
          actionFlux(incident.amplitude, wavesOver(DEPTH, current));
      },
      expected: 1,
      relative: 0.01,
      reason: "As on the slope.",
      kind: "theory",
    }),
  ];
}

/** A small cylinder feels twice the pressure gradient, at the frequency that the moving water has. */
function cylinderChecks({ label, current, run }: OnCurrent): Check[] {
  const k = wavenumber(wavesOver(DEPTH, current)), intrinsic = 2 * Math.PI / PERIOD - k * current;
  const force = DENSITY * Math.PI * CYLINDER.diameter ** 2 / 2 * intrinsic ** 2 * AMPLITUDE /
    Math.sinh(k * DEPTH);
  return ([["fx", Math.cosh], ["fz", Math.sinh]] as const).map(([key, profile]) =>
    within({
      name: `${key} on a small cylinder, ${label}`,
      measure: () =>
        lastHarmonics({ time: run.record.time, values: run.record.loads[0][key] }, PERIOD)
          .amplitudes[0],
      unit: "N/m",
      expected: force * profile(k * (DEPTH + CYLINDER.z)),
      relative: 0.01,
      reason:
        "The formula leaves out the cylinder's images in the surface and the bed, each a few " +
        "times (r / 2z)² = 0.16 %. The fixed point's frequency in place of the water's is 20 % out.",
      kind: "theory",
    })
  );
}

/** In deep water, steady waves of amplitude A behind a body cost it a drag of ¼ ρ g A². */
function leeCheck(run: CaseRun): Check {
  return within({
    name: "Drag of a cylinder, against the momentum of its lee waves",
    measure: () =>
      lastHarmonics({ time: run.record.time, values: run.record.loads[0].fx }, PERIOD).mean,
    unit: "N/m",
    expected: () =>
      DENSITY * GRAVITY / 4 *
      swing(gaugesOf(run).map((gauge) => lastHarmonics(gauge, PERIOD).mean)) ** 2,
    relative: 0.04,
    reason: "2 % in the height of the lee waves, which get a quarter of the preset's points.",
    kind: "theory",
  });
}

export const currentObstacles: Suite = defineSuite({
  name: "current-obstacles",
  title: "A current over beds and past bodies",
  purpose: "Small waves ride a current up a slope, over a vertical step and past a submerged " +
    "cylinder. They must keep their wave action, and load the cylinder as the moving water's " +
    "acceleration demands. A full run adds the other direction and the other grids, and the drag " +
    "of the lee waves that a fast current leaves.",
  source: "Linear theory and the hydraulics of an open channel, computed in references/",

  runs({ simulate, full }) {
    const ask = (name: string, { current, ...rest }: Omit<Case, "waves"> & Variant): OnCurrent => {
      const label = [currentLabel(current), ...Object.values(rest.numerics ?? {})].join(", ");
      return {
        label,
        current,
        run: simulate(`${name}, ${label}`, { ...rest, waves: smallWaves(current) }),
      };
    };
    const some = (all: Variant[]): Variant[] => full ? all : all.slice(0, 1);
    return {
      slopes: some([{ current: -0.12 }, { current: 0.12 }, {
        current: -0.12,
        numerics: { bedMethod: "cut-cells" },
      }]).map((one) =>
        ask("slope", {
          ...one,
          tank: { length: 15.5, depth: DEPTH, bed: SLOPE },
          gauges: SLOPE_GAUGES,
          duration: { periods: 32 },
        })
      ),
      steps: some([{ current: 0.08 }, { current: -0.08 }]).map((one) =>
        ask("step", {
          ...one,
          tank: { length: 12.5, depth: DEPTH, bed: [[STEP.x, DEPTH], [STEP.x, STEP.depth]] },
          gauges: STEP_GAUGES,
          duration: { periods: 30 },
        })
      ),
      cylinders: some([{ current: 0.2 }, { current: -0.2 }, {
        current: 0.2,
        numerics: { bodyMethod: "near-fields" },
      }]).map((one) =>
        ask("cylinder", {
          ...one,
          tank: { length: 11.5, depth: DEPTH },
          bodies: [{ type: "circle", x: 5.75, ...CYLINDER }],
          duration: { periods: one.current > 0 ? 14 : 24 },
        })
      ),
      lee: full && simulate("lee waves", {
        tank: { length: 6.5, depth: DEPTH },
        waves: { type: "regular", height: 1e-5, period: PERIOD, current: LEE.current },
        zones: { generation: 2, absorption: 2 },
        bodies: [{ type: "circle", x: LEE.x, z: LEE.z, diameter: LEE.diameter }],
        gauges: gaugeRow(LEE.x + 3 * LEE_LENGTH, { count: 8, spacing: LEE_LENGTH / 8 }),
        duration: { periods: 25 },
      }),
    };
  },

  judge: ({ slopes, steps, cylinders, lee }): Findings => ({
    checks: [
      ...slopes.map(slopeCheck),
      ...steps.flatMap(stepChecks),
      ...cylinders.flatMap(cylinderChecks),
      ...lee ? [leeCheck(lee)] : [],
    ],
    figures: [() => ({
      kind: "plot",
      title: "Waves up the slope",
      caption: "The ripple on the slope is what its two kinks reflect.",
      x: { label: "x (m)" },
      y: { label: "Amplitude (mm)" },
      series: slopes.slice(0, 2).flatMap(({ label, current, run }) => [
        {
          label: `Constant action flux, ${label}`,
          x: SLOPE_GAUGES,
          y: SLOPE_GAUGES.map((x) => 1e3 * shoaled(x, current)),
        },
        dots(`Tank, ${label}`, SLOPE_GAUGES, amplitudesOf(run).map((a) => 1e3 * a)),
      ]),
    })],
  }),
});
