import { fitHarmonics } from "../../../analysis/signals/harmonics.ts";
import type { Signal } from "../../../analysis/signals/signal.ts";
import type { Case } from "../../../cases/case.ts";
import { total } from "../../../numerics/sums.ts";
import { DENSITY } from "../../../references/bodies/oscillation.ts";
import { wavenumber } from "../../../references/waves/linear_wave.ts";
import { steadyWave } from "../../../references/waves/steady_wave.ts";
import { defineSuite, type Suite } from "../../checks/suite.ts";
import { response } from "../../templates/response.ts";

/** The first is run by default. Each is at about 60 % of the breaking height. */
const WAVES: Record<"height" | "period" | "depth" | "current" | "ramp", number>[] = [
  { height: 7, period: 10, depth: 20, current: 1, ramp: 4 },
  { height: 0.16, period: 1.2, depth: 0.6, current: 0, ramp: 12 },
];
/** After the waves' ramp: for them to arrive, and to settle. */
const PERIODS: number = 11;

type Pile = NonNullable<Case["piles"]>[number];

/** The greatest force and moment in a period of the stream-function wave, by the midpoint rule. */
function peakLoads(
  { wave, pile }: { wave: typeof WAVES[number]; pile: Pile },
): Record<"force" | "moment", number> {
  const exact = steadyWave({ ...wave, zeroMean: "transport" }),
    { diameter, drag, inertia } = pile,
    slices = 200;
  const loads = Array.from({ length: 240 }, (_, n) => {
    const time = wave.period * n / 240, step = (wave.depth + exact.elevation(0, time)) / slices;
    const forces = Array.from({ length: slices }, (_, k) => {
      const { u, ax } = exact.flow([0, (k + 0.5) * step - wave.depth], time);
      return DENSITY * step *
        (inertia * Math.PI * diameter ** 2 / 4 * ax + drag * diameter * u * Math.abs(u) / 2);
    });
    return [total(forces), total(forces.map((force, k) => force * (k + 0.5) * step))];
  });
  const [force, moment] = [0, 1].map((k) => Math.max(...loads.map((load) => load[k])));
  return { force, moment };
}

/** The top of a series' last period, between its samples. */
function peakOf(signal: Signal, period: number): number {
  const { mean, amplitudes, phases } = fitHarmonics(signal, {
    period,
    from: signal.time.at(-1)! - 2 * period,
    count: 9,
  });
  return Math.max(
    ...Array.from(
      { length: 720 },
      (_, k) =>
        mean +
        total(
          amplitudes.map((size, n) => size * Math.cos((n + 1) * k * Math.PI / 360 - phases[n])),
        ),
    ),
  );
}

export const pileLoads: Suite = defineSuite({
  name: "piles",
  title: "Morison's load on a pile in a steep wave",
  purpose:
    "A thin pile, ruled by drag, and a thick one, ruled by inertia, stand in a steep regular wave, " +
    "with and without a current. Their greatest force and moment must be those in the exact wave.",
  source: "Morison's design formula in Fenton's stream-function wave, computed in references/",
  runs: ({ simulate, reference, full }) =>
    WAVES.slice(0, full ? undefined : 1).map((wave) => {
      const { depth, ...waves } = wave, wavelength = 2 * Math.PI / wavenumber(wave);
      const piles = [0.1, 0.8].map((share) => ({
        x: 2.4 * wavelength,
        diameter: share * wave.height,
        drag: 1,
        inertia: 2,
      }));
      const label = `H = ${wave.height} m`;
      return {
        period: wave.period,
        run: simulate(label, {
          tank: { length: 5 * wavelength, depth },
          zones: { generation: 2 * wavelength, absorption: 2 * wavelength },
          waves: { type: "regular", ...waves },
          piles,
          duration: { periods: wave.ramp + PERIODS },
        }),
        exact: piles.map((pile, k) =>
          reference(`${label}, pile ${k + 1}`, {
            settings: { wave, pile },
            seconds: 0.2,
            run: peakLoads,
          })
        ),
      };
    }),
  judge: (trials) => ({
    checks: trials.flatMap(({ run, exact, period }) =>
      exact.flatMap((own, k) =>
        ([["force", "N"], ["moment", "N·m"]] as const).map(([key, unit]) =>
          response({ relative: 0.01, unit, reason: "What the tank promises of any load." })(
            `Greatest ${key} on the ${k ? "thick" : "thin"} pile, ${run.label}`,
            () => peakOf({ time: run.record.time, values: run.record.piles[k][key] }, period),
            () => own.result[key],
          )
        )
      )
    ),
  }),
});
