import { findCrest } from "../../../analysis/signals/find_crest.ts";
import type { Signal } from "../../../analysis/signals/signal.ts";
import type { Body, Case } from "../../../cases/case.ts";
import { DENSITY } from "../../../references/bodies/oscillation.ts";
import { MODES } from "../../../solver/geometry/modes.ts";
import { BOX_CREDIT, BOX_FLUME, given, readBox } from "../../laboratory/paddle_records.ts";
import { atMost, combine, defineSuite, within } from "../../checks/suite.ts";
import type { CaseRun, Findings, KnownMiss, Suite } from "../../checks/suite.ts";
import { againstRecord, recordDifference, type RecordPair } from "../../templates/record.ts";

/** Of the rms difference, %. */
const LIMITS: Record<"usual" | "roll", { limit: number; reason: string }> = {
  usual: {
    limit: 20,
    reason: "The records were read off figures. 10 % in height and 25 ms in time make this much.",
  },
  roll: {
    limit: 30,
    reason: "Half as much again as the rest, since the box's inertia was not measured.",
  },
};
/** m. Found from the record, to show what kind of miss gauge 2's is; nothing is judged there. */
const NEARER: number = 0.1;
const EARLY: string =
  "The whole record behind the box is early, even its first low waves, and fits a place 0.1 m nearer to the flap. " +
  "The gauge's place is known only from another model's input.";
const START: string =
  "The measured motions start from zero at 6.3 s, when the tank's box is already moving, " +
  "and the deck is wet 0.6 s later. The flume's waves are also lower, and its box sheds vortices.";
const MISSES: Record<string, KnownMiss> = {
  "Gauge 2, without the box": { recorded: 52, class: "reference", cause: EARLY },
  "Gauge 2": { recorded: 29, class: "reference", cause: EARLY },
  "Heave": { recorded: 45, class: "unknown", cause: START },
  "Sway": { recorded: 98, class: "unknown", cause: START },
  "Roll": { recorded: 80, class: "unknown", cause: START },
};

function floatingBox(): Body {
  const { x, length, height, relativeDensity } = BOX_FLUME.box, draft = relativeDensity * height;
  return {
    type: "rectangle",
    x,
    length,
    draft,
    freeboard: height - draft,
    motion: "free",
    centreOfGravity: [x, height / 2 - draft],
    inertia: DENSITY * length * draft * (length ** 2 + height ** 2) / 12,
  };
}

function findingsOf(pair: RecordPair): Findings {
  const { quantity } = pair, name = `${quantity}, rms difference`, knownMiss = MISSES[quantity];
  const limit = LIMITS[quantity === "Roll" ? "roll" : "usual"];
  return againstRecord(pair, { name, ...limit, scale: "rms", kind: "measurement", knownMiss });
}

export const paddleBox: Suite = defineSuite({
  name: "paddle-box",
  title: "A floating box in a focused group, from the flap's record",
  purpose:
    "A flap follows its recorded angle, and nothing is fitted, not even the clock. A full run has the box, " +
    "and ends when its deck is wet. That is before the group's crest, so the whole of both gauges is compared without it.",
  source: BOX_CREDIT,

  runs({ simulate, data, full }) {
    const records = data === undefined ? undefined : readBox(data), { depth, gauges } = BOX_FLUME;
    const flume: Case | undefined = records && {
      tank: { length: 6.5, depth },
      waves: { type: "paddle", hinge: depth, motion: records.paddle },
      gauges,
      duration: { seconds: 10 },
    };
    return {
      records,
      empty: flume &&
        simulate("without the box", { ...flume, gauges: [...gauges, gauges[1] - NEARER] }),
      box: full && flume && simulate("with the box", { ...flume, bodies: [floatingBox()] }),
    };
  },

  judge({ records, empty, box }): Findings {
    const gaugePairs = (suffix: string, record: () => CaseRun["attempt"]): RecordPair[] =>
      BOX_FLUME.gauges.map((_, k) => ({
        quantity: `Gauge ${k + 1}${suffix}`,
        unit: "m",
        reference: () => given(records).gauges[k],
        computed: () => ({ time: record().time, values: record().gauges[k] }),
      }));
    const whole = gaugePairs(", without the box", () => given(empty).record);
    const pairs = box === false ? whole : [
      ...whole,
      ...gaugePairs("", () => given(box).attempt),
      ...MODES.map((mode): RecordPair => ({
        quantity: mode[0].toUpperCase() + mode.slice(1),
        unit: mode === "roll" ? "rad" : "m",
        reference: () => given(records)[mode],
        computed: () => ({
          time: given(box).attempt.time,
          values: given(box).attempt.motions![0]!.position[mode],
        }),
      })),
    ];
    return combine(...pairs.map(findingsOf), {
      checks: [
        ...whole.map(({ quantity, reference, computed }) =>
          within({
            name: `${quantity}, highest crest`,
            measure: () => findCrest(computed()).height,
            unit: "m",
            expected: () => Math.max(...reference().values),
            relative: 0.1,
            reason:
              "It is not known whether the record is the flap's command or its feedback, nor what leaks past it.",
            kind: "measurement",
          })
        ),
        ...box === false ? [] : [atMost({
          name: "Stops for another cause than a wet deck",
          measure: () => Number((given(box).attempt.breakdown?.cause ?? "deck-wet") !== "deck-wet"),
          limit: 0,
          reason: "The motions are compared for as long as the deck is dry.",
          kind: "requirement",
        })],
      ],
      values: [
        {
          name: "Gauge 2's record against a place 0.1 m nearer, rms",
          measure: () => {
            const { time, gauges } = given(empty).record;
            const computed = (): Signal => ({ time, values: gauges[2] });
            return recordDifference({ ...whole[1], computed }, "rms");
          },
          unit: "%",
        },
        ...box === false ? [] : [{
          name: "The deck is wet at",
          measure: () => given(box).attempt.time.at(-1)!,
          unit: "s",
        }],
      ],
    });
  },
});
