import { type CaseRun, defineSuite, lazy, type Suite } from "../../checks/suite.ts";
import { fitHarmonics } from "../../../analysis/signals/harmonics.ts";
import { separateSteepWaves } from "../../../analysis/waves/separate_steep_waves.ts";
import type { Case } from "../../../cases/case.ts";
import type { Oscillation } from "../../../references/bodies/oscillation.ts";
import { wavenumber } from "../../../references/waves/linear_wave.ts";
import { overTheory, plot } from "../../templates/plots.ts";
import { response, sizeAndPhase } from "../../templates/response.ts";
import { INDEPENDENT } from "./independent.ts";

/** Pressure is over the incident amplitude, Pa/m; its lag is behind the crest at the back wall, degrees. */
type ChamberRow = Record<"air" | "period" | "pressure" | "lag" | "reflection" | "share", number>;

const CHAMBER: Record<"width" | "wall" | "draft" | "depth" | "turbine", number> = {
  width: 5,
  wall: 0.5,
  draft: 3,
  depth: 10,
  turbine: 1000,
};
const TABLE: ChamberRow[] = [
  [0, 4, 3662, -41.875, 0.76349, 0.41708],
  [0, 5, 6259.5, -48.409, 0.32657, 0.89335],
  [0, 6, 7012.9, -57.191, 0.32474, 0.89455],
  [0, 8, 6498.2, -67.177, 0.63282, 0.59954],
  [0, 12, 4857.7, -75.601, 0.84864, 0.27981],
  [6, 4, 4097.2, -29.963, 0.69129, 0.52212],
  [6, 5, 6365.5, -42.862, 0.27592, 0.92387],
  [6, 6, 6752.2, -51.735, 0.41319, 0.82928],
  [6, 8, 6185.9, -61.122, 0.67579, 0.54331],
  [6, 12, 4714.8, -70.337, 0.85814, 0.26359],
].map(([air, period, pressure, lag, reflection, share]) => ({
  air,
  period,
  pressure,
  lag,
  reflection,
  share,
}));
/** m. Small, so that the waves are linear. */
const HEIGHT: number = 0.02;
const USUAL_PERIOD: number = 6;
/** In wavelengths from the front wall. */
const GAUGES: number[] = [1.25, 1.16, 1.02, 0.86, 0.75];

function chamberCase({ air, period }: ChamberRow): Case {
  const { width, wall, draft, depth, turbine } = CHAMBER,
    wavelength = 2 * Math.PI / wavenumber({ period, depth });
  const front = 3.4 * wavelength, inner = front + wall, length = inner + width;
  return {
    tank: { length, depth },
    waves: { type: "regular", period, height: HEIGHT },
    zones: { absorption: 0 },
    bodies: [{
      type: "polygon",
      points: [[front, -draft], [inner, -draft], [inner, 6], [length, 6], [length, 7], [front, 7]],
    }],
    chambers: [{ x: length - width / 2, turbine, air }],
    gauges: GAUGES.map((offset) => front - offset * wavelength),
    duration: { periods: 24 },
  };
}

/** Over the last four periods. */
function measure({ input, record }: CaseRun): { pressure: Oscillation; reflection: number } {
  const { time, period, gauges, chambers: [chamber] } = record, { length, depth } = input.tank;
  const window = { period, from: time.at(-1)! - 4 * period, to: time.at(-1)! };
  const { incident, coefficient } = separateSteepWaves(
    input.gauges!.map((x, k) => ({ x: x - length, time, values: gauges[k] })),
    { ...window, depth },
  );
  const { amplitudes, phases } = fitHarmonics({ time, values: chamber.pressure }, window);
  return {
    pressure: { amplitude: amplitudes[0] / incident.amplitude, phase: phases[0] - incident.phase },
    reflection: coefficient,
  };
}

function labelOf({ air, period }: ChamberRow): string {
  return `${air} m of air, T = ${period} s`;
}

export const airChamber: Suite = defineSuite({
  name: "air-chamber",
  title: "An oscillating water column with a turbine",
  purpose:
    "Small waves meet a chamber at the end of a tank, whose air does or does not compress. With the " +
    "default preset, its pressure, the reflection and the turbine's power must be those of linear theory: at one period, or at five with --full.",
  source: INDEPENDENT,

  runs: ({ simulate, full }) =>
    TABLE.filter(({ period }) => full || period === USUAL_PERIOD).map((row) => {
      const run = simulate(labelOf(row), chamberCase(row));
      return { row, run, tank: lazy(() => measure(run)) };
    }),

  judge: (trials) => ({
    checks: trials.flatMap(({ row, run, tank }) => {
      const basis = { reason: "Well under the scatter of a flume.", kind: "other-code" } as const,
        size = response({ relative: 0.01, ...basis });
      const exact = { amplitude: row.pressure, phase: row.lag * Math.PI / 180 };
      return [
        sizeAndPhase(
          `${labelOf(row)}: pressure, error in size and phase`,
          () => [tank().pressure, exact],
          { limit: 1, ...basis },
        ),
        size(`${labelOf(row)}: reflection`, () => tank().reflection, row.reflection),
        size(
          `${labelOf(row)}: the turbine's share of the power`,
          () => run.record.power.share!,
          row.share,
        ),
      ];
    }),
    figures: [
      () =>
        plot(
          "The chamber's pressure",
          ["Period (s)", "Pressure over A (Pa/m)"],
          [0, 6].flatMap((air) => {
            const own = trials.filter(({ row }) => row.air === air),
              rows = TABLE.filter((row) => row.air === air);
            return overTheory(`${air} m of air`, [
              own.map(({ row }) => row.period),
              own.map(({ tank }) => tank().pressure.amplitude),
            ], [rows.map(({ period }) => period), rows.map(({ pressure }) => pressure)]);
          }),
        ),
    ],
  }),
});
