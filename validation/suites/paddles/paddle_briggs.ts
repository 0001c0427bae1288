import { cutWindow, sampleWeights, type Signal } from "../../../analysis/signals/signal.ts";
import type { Gauge } from "../../../analysis/waves/separate_waves.ts";
import { solitaryWave } from "../../../references/waves/solitary_wave.ts";
import {
  type GaugeCrests,
  readSolitary,
  SOLITARY_CREDIT,
  SOLITARY_FLUME,
  SOLITARY_TABLE,
} from "../../laboratory/mod.ts";
import { given, readBriggsPaddle } from "../../laboratory/paddle_records.ts";
import { defineSuite, type Findings, lazy, type Shown, type Suite } from "../../checks/suite.ts";
import {
  briggsCase,
  crestCheck,
  firstCrest,
  pulseLength,
  readBriggsRun,
} from "../beds/briggs_flume.ts";
import { recordOverlay } from "../../templates/record.ts";

const NAMES: string[] = Object.keys(SOLITARY_FLUME.gauges);
const CAUSE: string =
  "The gauges' pulse holds less water than the paddle pushed, yet it is as short as the " +
  "tank's, and the run-up agrees. Gauges that read low would explain all three; the data cannot prove it.";
/** By gauge, m. */
const RECORDED: number[] = [0.0105, 0.0106, 0.0111, 0.0116, 0.0118, 0.0129, 0.0193];
/** The incident pulse lies within this time of its crest, s. */
const REACH: number = 2.5;

/** The water that the incident pulse carries past G4, over what the paddle's stroke displaced. */
function volumeShare(
  g4: Gauge,
  { crests, paddle }: { crests: GaugeCrests; paddle: Signal },
): number {
  const { time: middle, height } = crests.incident!, { depth } = SOLITARY_FLUME;
  const { time, values } = cutWindow(g4, { from: middle - REACH, to: middle + REACH }),
    weights = sampleWeights(time);
  const area = values.reduce((sum, value, i) => sum + weights[i] * value, 0);
  return area * solitaryWave({ height, depth }).celerity /
    (depth * (paddle.values.at(-1)! - paddle.values[0]));
}

export const paddleBriggs: Suite = defineSuite({
  name: "paddle-briggs",
  title: "The measured solitary wave, from its own paddle",
  purpose:
    "Briggs's case A, made by a piston that follows the recorded feedback of the real one. " +
    "No height is given or fitted. The crests at seven gauges and the run-up are compared.",
  source: SOLITARY_CREDIT,

  runs({ simulate, data }) {
    const paddle = data === undefined ? undefined : readBriggsPaddle(data),
      { tank, gauges } = briggsCase();
    const records = paddle && readSolitary(data!);
    const run = paddle && records && simulate("recorded stroke", {
      tank,
      gauges,
      waves: { type: "paddle", motion: paddle },
      zones: { absorption: 0 },
      duration: { seconds: 33 },
    });
    return { paddle, records, run };
  },

  judge({ paddle, records, run }): Findings {
    const reading = lazy(() => readBriggsRun(given(run))), measured = SOLITARY_TABLE.gauges;
    const atG4 = (name: string, reduce: (g4: Gauge, crests: GaugeCrests) => number): Shown => ({
      name,
      measure: () => reduce(reading().gauges[0], reading().crests[0]),
      expected: () => reduce(given(records)[0], measured[0]),
      note: "Against the measurement.",
    });
    return {
      checks: [
        crestCheck("Run-up on the wall", () => reading().runUp, SOLITARY_TABLE.runUp, {
          reason: "As in briggs-solitary.",
        }),
        ...measured.map((gauge, j) => {
          const knownMiss = { recorded: RECORDED[j], class: "reference", cause: CAUSE } as const;
          const crest = (): number => firstCrest(reading().crests[j]);
          return crestCheck(`First crest at ${NAMES[j]}`, crest, firstCrest(gauge), { knownMiss });
        }),
      ],
      values: [
        atG4(
          "Water in the pulse at G4, over what the paddle pushed",
          (g4, crests) => volumeShare(g4, { crests, paddle: given(paddle) }),
        ),
        { ...atG4("Length of the pulse at G4, ∫η² dt / H²", pulseLength), unit: "s" },
        {
          name: "Delay of the measured crest at G4",
          measure: () => reading().gauges[0].time[0] - given(paddle).time[0],
          unit: "s",
          note: "With x = 0 at zero feedback. The overlays are shifted by it.",
        },
      ],
      figures: [
        () =>
          given(records).map((gauge, j) =>
            recordOverlay(`${NAMES[j]}, x = ${gauge.x} m`, {
              measured: gauge,
              computed: { Tank: reading().gauges[j] },
              window: {
                from: measured[0].incident!.time - 2,
                to: measured[0].reflected.time + 1.8,
              },
            })
          ),
      ],
    };
  },
});
