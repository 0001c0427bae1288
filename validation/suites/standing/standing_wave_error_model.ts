import type { Plot, Series } from "../../../analysis/figure.ts";
import {
  type ErrorModel,
  fitErrorModel,
  longTimeError,
} from "../../../analysis/convergence/long_time_error.ts";
import { observedOrder } from "../../../analysis/convergence/observed_order.ts";
import { slidingHarmonic } from "../../../analysis/signals/sliding_harmonic.ts";
import { PAPER_STANDING_WAVE as PAPER } from "../../../references/published.ts";
import { defineSuite, inRange, lazy, within } from "../../checks/suite.ts";
import type { Check, Findings, Suite } from "../../checks/suite.ts";
import { paperClaim } from "../../templates/paper_claim.ts";
import {
  exactWave,
  PAPER_WAVE,
  requestStudy,
  STANDING_SOURCE,
  studyError,
  type StudyRun,
} from "../../baseline/standing_case.ts";
import { log, plot } from "../../templates/plots.ts";

/** Relative errors at mid-tank. Positive means too small, or too short. */
interface Errors {
  cfl: number;
  /** Of the first harmonic, in the last window. */
  amplitude: number;
  /** Of the mean period. */
  period: number;
  /** Of the last elevation. */
  total: number;
  surface: number;
  /** The amplitude's error in each window, against periods. */
  history: Pick<Series, "x" | "y">;
}

type Part = "amplitude" | "period";

const POINTS: number = 30;
const PERIODS: number = 100;
/** The paper's range of convergence, short of CFL 3.5, which this grid does not bear. */
const CFLS: number[] = [1.5, 1.75, 2, 2.5, 3];
const PARTS: Part[] = ["amplitude", "period"];
const PAPER_MODEL: ErrorModel = {
  amplitudeFactor: PAPER.amplitudeErrorFactor.value,
  periodFactor: PAPER.periodErrorFactor.value,
  order: 4,
};
/** Past this CFL the lag nears half a period, and the error stops growing. */
const MODEL_HOLDS_TO: number = 2.5;

function measure(study: StudyRun): Errors {
  const { time, gauges: [values] } = study.run.record, { period, elevation } = exactWave();
  const exactAt = (t: number): number => elevation(PAPER_WAVE.wavelength / 2, t);
  const tank = slidingHarmonic({ time, values }, { period });
  const [exact] = slidingHarmonic({ time, values: time.map(exactAt) }, { period, to: 4.5 * period })
    .amplitude;
  const losses = tank.amplitude.map((amplitude) => 1 - amplitude / exact);
  return {
    cfl: study.cfl,
    amplitude: losses.at(-1)!,
    period: 1 - tank.meanPeriod / period,
    total: 1 - values.at(-1)! / exactAt(time.at(-1)!),
    surface: studyError(study, PERIODS),
    history: { x: tank.time.map((t) => t / period), y: losses },
  };
}

function fit(errors: Errors[]): ErrorModel {
  const [amplitudeErrors, periodErrors] = PARTS.map((part) => errors.map((run) => run[part]));
  return fitErrorModel({ steps: CFLS, amplitudeErrors, periodErrors });
}

/** Where f_A d⁴ = 2π²n² f_T² d⁸. */
function equalErrorsCfl({ amplitudeFactor, periodFactor }: ErrorModel): number {
  return (amplitudeFactor / (2 * (Math.PI * PERIODS * periodFactor) ** 2)) ** (1 / 4);
}

function partChecks(part: Part, errors: () => Errors[]): Check[] {
  const figure = PAPER[`${part}ErrorFactor`];
  return [
    inRange({
      name: `Order of the ${part} error`,
      measure: () => observedOrder(CFLS, errors().map((run) => run[part])).order,
      low: 3.7,
      high: 5.3,
      reason: "RK4's lag is of order 4 and its damping of order 5, each ± 0.3. They mix, as a " +
        "steep wave's period depends on its height.",
      kind: "theory",
      claim: paperClaim(PAPER.periodAndAmplitudeOrder),
      ownScheme: true,
    }),
    within({
      name: `The ${part} error over CFL⁴`,
      measure: () => fit(errors())[`${part}Factor`],
      expected: figure.value,
      relative: 0.25,
      reason: "An order of 4⅓ for 4 moves the factor by that much across the range, and " +
        "the paper does not say which runs it fitted.",
      kind: "other-code",
      source: figure.source,
      claim: paperClaim(figure),
      ownScheme: true,
    }),
  ];
}

function partsFigure(errors: Errors[]): Plot {
  const points = (label: string, key: Part | "surface"): Series => {
    return { label, x: CFLS, y: errors.map((run) => run[key]), style: "points", fitSlope: true };
  };
  const paperLaw = (part: Part): Series => ({
    label: `Paper's fit, ${part}`,
    x: CFLS,
    y: CFLS.map((cfl) => PAPER_MODEL[`${part}Factor`] * cfl ** 4),
    group: part,
  });
  return plot("Amplitude and period errors at 100 T", [log("CFL"), log("Relative error")], [
    ...PARTS.flatMap((part) => [points(part, part), paperLaw(part)]),
    points("L2", "surface"),
  ]);
}

function modelFigures(errors: Errors[]): Plot[] {
  const model = fit(errors), x = Array.from({ length: 51 }, (_, i) => 1 + i / 20);
  const curve = (form: "exact" | "twoTerms" | "threeTerms", periods = PERIODS): number[] =>
    x.map((step) => longTimeError(model, { step, periods })[form]);
  const axes = {
    kind: "plot",
    x: { label: "CFL", log: true },
    y: { label: "Error at mid-tank over the amplitude", log: true },
  } as const;
  const paper = x.map((step) => longTimeError(PAPER_MODEL, { step, periods: PERIODS }).exact);
  return [{
    ...axes,
    title: "The long-time model at 100 T",
    series: [
      { label: "Tank", x: CFLS, y: errors.map(({ total }) => total), style: "points" },
      { label: "Model", x, y: curve("exact") },
      { label: "To CFL⁸", x, y: curve("twoTerms"), style: "dashed" },
      { label: "To CFL¹²", x, y: curve("threeTerms"), style: "dashed" },
      { label: "With the paper's factors", x, y: paper },
    ],
  }, {
    ...axes,
    title: "The model at other times",
    caption: "As in the paper, both factors are held at their values for 100 T.",
    series: [0, 25, 50, 100].map((n) => ({ label: `${n} T`, x, y: curve("exact", n) })),
  }];
}

/** Section 4.3 and the appendix of the paper. */
export const standingWaveErrorModel: Suite<StudyRun[]> = defineSuite({
  name: "standing-wave-error-model",
  title: "Standing wave: period and amplitude errors",
  purpose: "A sliding Fourier transform of the elevation at mid-tank splits the error after 100 " +
    "periods, at 30 points with the paper preset, into a loss of amplitude and a shorter period. " +
    "The paper's model of a perturbed cosine puts them together again, and explains why long " +
    "runs seem to converge faster than at order 4.",
  source: STANDING_SOURCE,

  runs: (requests) => CFLS.map((cfl) => requestStudy(requests, { points: POINTS, cfl })),

  judge(runs): Findings {
    const errors = lazy(() => runs.map(measure));
    const ratios = (): number[] =>
      errors().filter(({ cfl }) => cfl <= MODEL_HOLDS_TO).map(({ cfl, total }) =>
        longTimeError(fit(errors()), { step: cfl, periods: PERIODS }).exact / total
      );
    return {
      checks: [
        ...PARTS.flatMap((part) => partChecks(part, errors)),
        inRange({
          name: `Model over measured error, the worst up to CFL ${MODEL_HOLDS_TO}`,
          measure: () =>
            ratios().reduce((a, b) => Math.abs(Math.log(b)) > Math.abs(Math.log(a)) ? b : a),
          low: 0.5,
          high: 2,
          reason:
            "The model is one cosine. The wave's second harmonic is a seventh of the first, " +
            "and counts four times over in the effect of a lag.",
          kind: "self-consistency",
          source: PAPER.equalErrorsCfl.source,
          claim: { section: "A", statement: "Errors of amplitude and period explain the total" },
          ownScheme: true,
        }),
      ],
      values: [{
        name: "CFL at which the two errors count equally",
        measure: () => equalErrorsCfl(fit(errors())),
        expected: PAPER.equalErrorsCfl.value,
        note: "Beside the paper's code.",
        claim: paperClaim(PAPER.equalErrorsCfl),
        ownScheme: true,
      }],
      figures: [() => partsFigure(errors()), () => ({
        kind: "plot",
        title: "Loss of amplitude along the run",
        caption: "First harmonic at mid-tank, in a sliding window of four periods.",
        x: { label: "Time (periods)" },
        y: { label: "Relative loss" },
        series: errors().map(({ cfl, history }) => ({ label: `CFL ${cfl}`, ...history })),
      }), () => modelFigures(errors())],
      notes: [
        "The model's two factors are fitted to the amplitude and period errors of these runs, " +
        "with the order held at 4. Nothing is fitted to the total error. The paper gives its " +
        "factors with both signs; here a loss of amplitude and a shorter period count as positive.",
      ],
    };
  },
});
