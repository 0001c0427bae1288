import { findCrest } from "../../../analysis/signals/find_crest.ts";
import type { Signal } from "../../../analysis/signals/signal.ts";
import { largest } from "../../../numerics/largest.ts";
import { average } from "../../../numerics/sums.ts";
import { linearSloshing } from "../../../references/standing/linear_sloshing.ts";
import { spectralSloshing } from "../../../references/standing/spectral_sloshing.ts";
import { FALTINSEN, FALTINSEN_EXTREMES, readFaltinsen } from "../../laboratory/sloshing.ts";
import { atMost, defineSuite, lazy } from "../../checks/suite.ts";
import type { CaseRun, Findings, Suite } from "../../checks/suite.ts";
import { recordOverlay } from "../../templates/record.ts";
import { gaugesOf } from "../../templates/gauges_of.ts";
import { worstError } from "./small_sloshing.ts";

type Extremes = typeof FALTINSEN_EXTREMES;

const { length, depth, amplitude, period, gauge } = FALTINSEN;
const SECONDS: number = 10;
/** The spectral solution follows the first beat. With more modes it blows up under the highest crest. */
const SPECTRAL: Record<"step" | "steps" | "modes" | "order", number> = {
  step: 0.02,
  steps: 260,
  modes: 16,
  order: 6,
};
const CAUSE: string = "The record does not fit the sway that is stated for it. With that sway, " +
  "linear theory is as much too high, and a spectral solution has the tank's own crests. The " +
  "rig's real motion is not given, and a start of half a period moves a crest by a quarter.";

function acceleration(time: number): number {
  return -amplitude * (2 * Math.PI / period) ** 2 * Math.cos(2 * Math.PI * time / period);
}

/** A signal's own crest or trough within a quarter of a period of each measured one, as a size. */
function sizesNear(extremes: Extremes, { time, values }: Signal): number[] {
  return extremes.map(([at, level]) =>
    findCrest({ time, values: values.map((value) => Math.sign(level) * value) }, {
      from: at - period / 4,
      to: at + period / 4,
    }).height
  );
}

function errorsOf(extremes: Extremes, signal: Signal): number[] {
  return sizesNear(extremes, signal).map((size, k) => size / Math.abs(extremes[k][1]) - 1);
}

export const sloshingFaltinsen: Suite = defineSuite({
  name: "sloshing-faltinsen",
  title: "Steep sloshing in a measured tank",
  purpose: "A tank is shaken from rest, faster than its first mode, and its water beats. The " +
    "crests and troughs beside a wall are compared with a record, and with a spectral solution.",
  source: "Faltinsen, Rognebakke, Lukovsky and Timokha (2000), figure 7, as digitised in " +
    "pypr/pysph, commit a57e6534",

  runs: ({ simulate, reference, data }) => {
    const started = (label: string, ramp: number): CaseRun =>
      simulate(label, {
        tank: { length, depth, sway: { amplitude, period, phase: Math.PI / 2, ramp } },
        gauges: [gauge],
        duration: { seconds: SECONDS },
      });
    return {
      measured: data === undefined ? undefined : readFaltinsen(data),
      stated: started("as stated", 0),
      eased: started("eased over half a period", 0.5),
      spectral: reference("spectral solution", {
        settings: { length, depth, x: gauge, ...SPECTRAL },
        seconds: 0.2,
        run: (settings) => spectralSloshing({ ...settings, acceleration }),
      }),
    };
  },

  judge({ measured, stated, eased, spectral }): Findings {
    const tank = (): Signal => gaugesOf(stated)[0];
    const linear = lazy((): Signal => {
      const { time } = stated.record;
      const states = linearSloshing({ length, depth, acceleration, times: time, step: 0.01 });
      return { time, values: states.map(({ elevation }) => elevation(gauge)) };
    });
    const kinds = [["Crests", 1, 0.45], ["Troughs", -1, 0.78]] as const;
    const firstBeat = FALTINSEN_EXTREMES.filter(([time]) => time < SPECTRAL.step * SPECTRAL.steps);
    const meanError = (signal: Signal): number => average(errorsOf(FALTINSEN_EXTREMES, signal));
    return {
      checks: [
        ...kinds.map(([name, sign, recorded]) =>
          atMost({
            name: `${name}, largest error`,
            measure: () =>
              largest(errorsOf(FALTINSEN_EXTREMES.filter(([, z]) => sign * z > 0), tank())),
            limit: 0.1,
            reason: "Points read off a figure, from a rig whose start is not given.",
            kind: "measurement",
            knownMiss: { recorded, class: "reference", cause: CAUSE },
          })
        ),
        atMost({
          name: "Crests and troughs of the first beat, error against the spectral solution",
          measure: () => {
            const values = spectral.result, time = values.map((_, k) => k * SPECTRAL.step);
            return worstError(sizesNear(firstBeat, tank()), sizesNear(firstBeat, { time, values }));
          },
          limit: 0.02,
          reason: "A fifth of what the record is allowed, as a share of the highest crest.",
          kind: "theory",
          source: "A high-order spectral method, computed in references/",
        }),
      ],
      values: [
        { name: "Mean error of crests and troughs", measure: () => meanError(tank()) },
        { name: "The same by linear theory", measure: () => meanError(linear()) },
        { name: "The same with an eased start", measure: () => meanError(gaugesOf(eased)[0]) },
      ],
      pairs: () =>
        sizesNear(FALTINSEN_EXTREMES, tank()).map((computed, k) => ({
          quantity: "Crests and troughs",
          computed,
          measured: Math.abs(FALTINSEN_EXTREMES[k][1]),
        })),
      figures: [() => {
        const [time, values] = [0, 1].map((k) => FALTINSEN_EXTREMES.map((extreme) => extreme[k]));
        const plot = recordOverlay("Elevation beside the left wall", {
          measured: measured ?? { time, values },
          computed: { "Tank": tank(), "Linear theory": linear() },
          window: {},
        });
        plot.series.at(-1)!.style = "points";
        return plot;
      }],
    };
  },
});
