import type { DataTable, Plot } from "../../../analysis/figure.ts";
import { wrapAngle } from "../../../analysis/signals/harmonics.ts";
import type { Case, Preset } from "../../../cases/case.ts";
import { fitTapered } from "../../../cases/records/final_harmonics.ts";
import { gapBetween, type Oscillation } from "../../../references/bodies/oscillation.ts";
import { secondOrderDiffraction } from "../../../references/second_order/second_order_diffraction.ts";
import { THIRD_ORDER, type ThirdOrder } from "../../../references/second_order/third_order.ts";
import { atMost, defineSuite, lazy } from "../../checks/suite.ts";
import type { CaseRun, Check, Findings, Suite } from "../../checks/suite.ts";
import { diffractionCase, measureDiffraction } from "../diffraction/diffraction_tank.ts";

type Load = keyof ThirdOrder["loads"];

/** A load's harmonic, as the tank gives it and as it should be. */
interface Comparison {
  label: string;
  load: Load;
  order: number;
  limit?: number;
  found(): Oscillation;
  expected(): Oscillation;
}

/** m. The next order then changes these harmonics by under 0.1 %. */
const HEIGHT: number = 0.002;
/** The third harmonic settles last, in about 22 periods, and four more are analysed. */
const PERIODS: number = 26;
/** Depths kept clear between the gauges, lest the body's near field shift their phase. */
const ROOM: number = 2.5;
/** What each preset promises of the second and the third harmonic. */
const LIMITS: Record<Exclude<Preset, "paper">, { second: number; third?: number }> = {
  fast: { second: 0.02 },
  default: { second: 0.01, third: 0.03 },
  accurate: { second: 0.005, third: 0.005 },
};
const BODIES: { name: string; reference: ThirdOrder; always: Preset[] }[] = [
  { name: "Cylinder", reference: THIRD_ORDER.cylinder, always: ["fast", "default"] },
  { name: "Barge, T = 1.1 s", reference: THIRD_ORDER.barge, always: ["default"] },
  { name: "Barge, T = 1.5 s", reference: THIRD_ORDER.bargeInLongWaves, always: [] },
];
const THIRD_ORDER_SOURCE: string =
  "Third-order diffraction by a separate spectral-element code, quoted in references/";

function caseOf({ problem: { period, depth, section } }: ThirdOrder, preset: Preset): Case {
  const input = diffractionCase({
    period,
    depth,
    height: HEIGHT,
    bodies: (x) => [{ ...section, x }],
    extent: ROOM * depth,
    periods: PERIODS,
  });
  return preset === "default" ? input : { ...input, numerics: { preset } };
}

/** Harmonic n of each load over Aⁿ, with its lag behind the incident wave that the gauges saw. */
function harmonicsOf(run: CaseRun, period: number): (load: Load, order: number) => Oscillation {
  const { from, to, front: { incident } } = measureDiffraction(run), { time, loads } = run.record;
  return (load, order) => {
    const fit = fitTapered({ time, values: loads[0][load] }, { from, to, period });
    return {
      amplitude: fit.amplitudes[order - 1] / incident.amplitude ** order,
      phase: wrapAngle(fit.phases[order - 1] - order * incident.phase),
    };
  };
}

/** The distance between the two in the complex plane, over the size of the expected one. */
function errorOf({ found, expected }: Comparison): number {
  return gapBetween(found(), expected()) / expected().amplitude;
}

function nameOf({ label, load, order }: Comparison): string {
  return `${label}: harmonic ${order} of ${load}, error in size and phase`;
}

function table(comparisons: Comparison[]): DataTable {
  const degrees = ({ phase }: Oscillation): number => phase * 180 / Math.PI;
  return {
    kind: "table",
    title: "Sizes and phases",
    caption:
      "Harmonic n is size · Aⁿ cos(nωt − lag), with the incident crest at the body at t = 0.",
    columns: ["Run", "Load", "n", "Size", "Reference", "Lag (°)", "Reference (°)", "Error (%)"],
    rows: comparisons.map((one) => {
      const both = [one.found(), one.expected()];
      const sizes = both.map(({ amplitude }) => amplitude);
      return [one.label, one.load, one.order, ...sizes, ...both.map(degrees), 100 * errorOf(one)];
    }),
  };
}

function overOnePeriod(comparisons: Comparison[]): Plot {
  const x = Array.from({ length: 97 }, (_, i) => i / 96), [{ label, order }] = comparisons;
  const curve = ({ amplitude, phase }: Oscillation): number[] =>
    x.map((time) => amplitude * Math.cos(2 * Math.PI * order * time - phase));
  return {
    kind: "plot",
    title: `${label}: harmonic ${order} of the forces`,
    caption: "Dashed lines are the reference.",
    x: { label: "Time over the period" },
    y: { label: order === 2 ? "Force over A² (N/m³)" : "Force over A³ (N/m⁴)" },
    series: comparisons.flatMap(({ load: group, found, expected }) => [
      { label: group, group, x, y: curve(found()) },
      { label: "", group, x, y: curve(expected()), style: "dashed" as const },
    ]),
  };
}

export const higherHarmonics: Suite = defineSuite({
  name: "higher-harmonics",
  title: "Second and third harmonics of the loads, in size and phase",
  purpose: "Waves 2 mm high meet Chaplin's cylinder and the Marseille barge. The second and " +
    "third harmonics of the loads must be those of Stokes's expansion. They depend on the short " +
    "free waves that a body sheds, and so on those waves leaving its patch without reflection.",
  source: "Second-order diffraction, computed in references/",

  runs: ({ simulate, reference: compute, full }) =>
    BODIES.filter(({ always }) => full || always.length > 0).map(({ name, reference, always }) => ({
      reference,
      theory: compute(`${name}, second order`, {
        settings: reference.problem,
        seconds: 0.8,
        run: secondOrderDiffraction,
      }),
      tanks: (Object.keys(LIMITS) as (keyof typeof LIMITS)[])
        .filter((preset) => full || always.includes(preset))
        .map((preset) => ({
          preset,
          run: simulate(`${name}, ${preset}`, {
            ...caseOf(reference, preset),
            ownScheme: preset !== "default",
          }),
        })),
    })),

  judge(bodies): Findings {
    const comparisons = bodies.flatMap(({ reference: { problem, loads }, theory, tanks }) =>
      tanks.flatMap(({ preset, run }) => {
        const harmonics = lazy(() => harmonicsOf(run, problem.period));
        return [2, 3].flatMap((order) =>
          (Object.keys(loads) as Load[]).map((load) => ({
            label: run.label,
            preset,
            load,
            order,
            limit: LIMITS[preset][order === 2 ? "second" : "third"],
            found: lazy(() => harmonics()(load, order)),
            expected: () => order === 2 ? theory.result[load] : loads[load]!,
          }))
        );
      })
    );
    const drawn = comparisons.filter(({ preset, load }) => preset === "default" && load !== "my");
    return {
      checks: comparisons.filter(({ limit }) => limit).map((one): Check =>
        atMost({
          name: nameOf(one),
          measure: () => errorOf(one),
          limit: one.limit!,
          reason: `The accuracy that the manual gives for ${one.preset}.`,
          kind: one.order === 2 ? "theory" : "other-code",
          source: one.order === 2 ? undefined : THIRD_ORDER_SOURCE,
          ownScheme: one.preset !== "default",
        })
      ),
      values: comparisons.filter(({ limit }) => !limit).map((one) => ({
        name: nameOf(one),
        measure: () => errorOf(one),
        note: "Against another code. This preset promises nothing here, and marks it unresolved.",
        ownScheme: true,
      })),
      figures: [
        ...[...Map.groupBy(drawn, ({ label, order }) => label + order).values()].map((both) => () =>
          overOnePeriod(both)
        ),
        () => table(comparisons),
      ],
      notes: [
        "Nothing is fitted. The incident wave's amplitude and phase are those of the gauges in front.",
        "At T = 1.5 s the barge's second harmonic of fz is the small remainder of two parts. Its " +
        "error is still counted against that remainder.",
      ],
    };
  },
});
