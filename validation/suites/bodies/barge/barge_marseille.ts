import type { Plot } from "../../../../analysis/figure.ts";
import { fitHarmonics } from "../../../../analysis/signals/harmonics.ts";
import { PAPER_BARGE, type PaperFigure } from "../../../../references/published.ts";
import { atLeast, defineSuite, lazy, within } from "../../../checks/suite.ts";
import type { CaseRun, Check, Findings, Suite } from "../../../checks/suite.ts";
import { bodySeries, surfaceSeries, tailSeries } from "../../diffraction/body_figures.ts";
import { type Diffracted, measureDiffraction } from "../../diffraction/diffraction_tank.ts";
import { CASE_21, CASE_30, MARSEILLE, steepCase } from "./marseille.ts";
import { paperClaim } from "../../../templates/paper_claim.ts";

/** The wave at the body is full while its force is within this share of the final one. */
const FULL_WAVE: number = 0.03;

const PUBLISHED: ["reflection" | "transmission", PaperFigure][] = [
  ["reflection", PAPER_BARGE.computedReflection],
  ["transmission", PAPER_BARGE.computedTransmission],
  ["reflection", PAPER_BARGE.measuredReflection],
  ["transmission", PAPER_BARGE.measuredTransmission],
];

/** Case 21 against the paper's code and its flume. */
export function publishedChecks(case21: () => Diffracted): Check[] {
  return PUBLISHED.map(([wave, figure]) => {
    const measured = figure.kind === "measurement";
    return within({
      name: `Case 21 ${wave}, against the paper's ${measured ? "flume" : "code"}`,
      measure: () => case21()[wave],
      expected: figure.value,
      absolute: measured ? 0.04 : 0.02,
      reason: measured
        ? "Twice the gap between the paper's own computation and its measurement."
        : "The paper gives two decimals, from a window of two periods.",
      kind: figure.kind,
      claim: paperClaim(figure),
    });
  });
}

/** How many of the last periods have the final first harmonic of the horizontal force. */
function periodsAtFullHeight({ record: { time, loads } }: CaseRun): number {
  const { period } = MARSEILLE, end = time.at(-1)!;
  const amplitudes = Array.from({ length: Math.floor(end / period + 1e-6) }, (_, back) => {
    const window = { from: Math.max(0, end - (back + 1) * period), to: end - back * period };
    return fitHarmonics({ time, values: loads[0].fx }, { period, ...window }).amplitudes[0];
  });
  return amplitudes.findIndex((amplitude) => Math.abs(amplitude / amplitudes[0] - 1) > FULL_WAVE);
}

/** Gauges, run-up and forces over the last three periods. */
function histories({ label, input, record: { time, gauges, loads: [loads] } }: CaseRun): Plot[] {
  const from = time.at(-1)! - 3 * MARSEILLE.period, { x } = input.bodies![0] as { x: number };
  const gauge = (k: number): [string, number[]] => {
    const distance = input.gauges![k] - x;
    return [`${Math.abs(distance).toFixed(2)} m ${distance < 0 ? "before" : "behind"}`, gauges[k]];
  };
  const plot = ([title, axis]: string[], curves: [string, number[]][]): Plot => ({
    kind: "plot",
    title: `${title}, ${label}`,
    x: { label: "Time (s)" },
    y: { label: axis },
    series: curves.map(([label, values]) => tailSeries({ time, values }, { label, from })),
  });
  return [
    plot(["Gauges", "Elevation (m)"], [gauge(0), gauge(2), gauge(5)]),
    plot(["Run-up", "Elevation (m)"], [["Front", loads.runUp!.front], ["Rear", loads.runUp!.rear]]),
    plot(["Forces", "Force (N/m)"], [["Horizontal", loads.fx], ["Vertical", loads.fz]]),
  ];
}

function profiles({ label, input, record }: CaseRun): Plot {
  const body = input.bodies![0], deck = 1.15 * Math.max(...record.loads[0].runUp!.front);
  return {
    kind: "plot",
    title: `Surface at six instants of a period, ${label}`,
    caption: "Waves come from the left. The heights are stretched.",
    x: { label: "Distance from the barge's centre (m)" },
    y: { label: "z (m)" },
    series: [
      bodySeries(body, { deck }),
      ...record.snapshots.map((surface) =>
        surfaceSeries(surface, { label: `${surface.time.toFixed(2)} s`, body, reach: [-1.2, 0.6] })
      ),
    ],
  };
}

export const bargeMarseille: Suite = defineSuite({
  name: "barge-marseille",
  title: "The Marseille barge: cases 21 and 30",
  purpose: "The gentlest and the steepest waves that the paper computes on its barge, at " +
    "T = 1.1 s. Case 21 (H/λ = 1.2 %) must give the reflection and transmission that the paper " +
    "computed and measured. Case 30 (H/λ = 4.8 %) draws the water most of the way down to the " +
    "front corner in every period, and must last 20 periods at full height.",
  source: "Robaux & Benoit (2021), §6.2.3",

  runs: ({ simulate }) => ({
    gentle: simulate("case 21", steepCase(CASE_21)),
    steep: simulate("case 30", steepCase(CASE_30)),
  }),

  judge({ gentle, steep }): Findings {
    const [case21, case30] = [gentle, steep].map((run) => lazy(() => measureDiffraction(run)));
    const { loadExcess, secondHarmonicExcess } = PAPER_BARGE;
    const percent = ({ value }: PaperFigure): string => `${Math.round(100 * value)} %`;
    return {
      checks: [
        ...publishedChecks(case21),
        atLeast({
          name: "Periods of case 30 with the full wave at the body",
          measure: () => periodsAtFullHeight(steep),
          limit: 20,
          reason: "Long enough for a slow instability to show. A period counts if the first " +
            `harmonic of its horizontal force is within ${100 * FULL_WAVE} % of the last one's.`,
          kind: "requirement",
          claim: { section: "6.2.3", statement: "Case 30 (H/λ = 4.8 %) can be computed" },
        }),
      ],
      pairs: () =>
        PUBLISHED.filter(([, { kind }]) => kind === "measurement").map(([wave, { value }]) => ({
          quantity: wave,
          computed: case21()[wave],
          measured: value,
        })),
      values: [
        { name: "Case 30 reflection, first harmonic", measure: () => case30().reflection },
        { name: "Case 30 transmission, first harmonic", measure: () => case30().transmission },
        {
          name: "Case 30 free second harmonic sent back, over the incident amplitude",
          measure: () => case30().front.higher[0].free.reflected.amplitude / case30().amplitude,
        },
        {
          name: "Case 30 lowest run-down at the front, over the draft",
          measure: () => -Math.min(...steep.record.loads[0].runUp!.front) / MARSEILLE.draft,
        },
      ],
      figures: [gentle, steep].map((run) => () => [...histories(run), profiles(run)]),
      notes: [
        `The paper found its inviscid loads about ${
          percent(loadExcess)
        } above the measured ones at ` +
        "every steepness, and the second harmonic of the horizontal force about " +
        `${percent(secondHarmonicExcess)} above. It puts this down to viscous effects near the ` +
        "sharp corners. Clapotis solves the same equations, so expect the same excess. No open " +
        "source has the Marseille records, so loads and gauges are drawn without them.",
        "H/λ uses the linear wavelength. The separation of waves fits their wavenumber to the " +
        "gauges, within what Stokes's correction allows.",
      ],
    };
  },
});
