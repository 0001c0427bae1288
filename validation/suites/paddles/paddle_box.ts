import type { Plot } from "../../../analysis/figure.ts";
import { findCrest } from "../../../analysis/signals/find_crest.ts";
import { interpolator } from "../../../analysis/signals/interpolate.ts";
import { cutWindow, sampleWeights, type Signal } from "../../../analysis/signals/signal.ts";
import type { Body, Case } from "../../../cases/case.ts";
import { DENSITY } from "../../../references/bodies/oscillation.ts";
import { MODES } from "../../../solver/motion/mechanics.ts";
import { BOX_CREDIT, BOX_FLUME, given, readBox } from "../../laboratory/paddle_records.ts";
import {
  atMost,
  type CaseRun,
  type Check,
  defineSuite,
  type Findings,
  type KnownMiss,
  type MeasuredPair,
  type Suite,
  within,
} from "../../checks/suite.ts";

/** A measured series, and the tank's. */
interface Pair {
  name: string;
  unit: string;
  measured(): Signal;
  computed(): Signal;
}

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

/** As far as both go, over the rms of the measurement, %. */
function difference({ measured, computed }: Pair): number {
  const { time: x, values: y } = computed(), at = interpolator({ x, y });
  const { time, values } = cutWindow(measured(), {
      to: Math.min(x.at(-1)!, measured().time.at(-1)!),
    }),
    weights = sampleWeights(time);
  const size = (some: number[]): number =>
    Math.sqrt(some.reduce((sum, value, i) => sum + weights[i] * value ** 2, 0));
  return 100 * size(values.map((value, i) => value - at(time[i]))) / size(values);
}

/** From the lowest value to the highest, as far as both go. */
function ranges({ name, measured, computed }: Pair): MeasuredPair {
  const to = Math.min(computed().time.at(-1)!, measured().time.at(-1)!);
  const rangeOf = (signal: Signal): number => {
    const { values } = cutWindow(signal, { to });
    return Math.max(...values) - Math.min(...values);
  };
  return { quantity: name, computed: rangeOf(computed()), measured: rangeOf(measured()) };
}

function differenceCheck(pair: Pair): Check {
  return atMost({
    name: `${pair.name}, rms difference`,
    measure: () => difference(pair),
    unit: "%",
    ...LIMITS[pair.name === "Roll" ? "roll" : "usual"],
    kind: "measurement",
    knownMiss: MISSES[pair.name],
  });
}

function overlay({ name, unit, measured, computed }: Pair): Plot {
  const { time, values } = cutWindow(computed(), { from: measured().time[0] - 1 });
  return {
    kind: "plot",
    title: name,
    x: { label: "Time (s)" },
    y: { label: `${name.split(",")[0]} (${unit})` },
    series: [{ label: "Tank", x: time, y: values }, {
      label: "Measured",
      x: measured().time,
      y: measured().values,
      style: "dashed",
    }],
  };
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
    const gaugePairs = (suffix: string, record: () => CaseRun["attempt"]): Pair[] =>
      BOX_FLUME.gauges.map((_, k) => ({
        name: `Gauge ${k + 1}${suffix}`,
        unit: "m",
        measured: () => given(records).gauges[k],
        computed: () => ({ time: record().time, values: record().gauges[k] }),
      }));
    const whole = gaugePairs(", without the box", () => given(empty).record);
    const pairs = box === false ? whole : [
      ...whole,
      ...gaugePairs("", () => given(box).attempt),
      ...MODES.map((mode): Pair => ({
        name: mode[0].toUpperCase() + mode.slice(1),
        unit: mode === "roll" ? "rad" : "m",
        measured: () => given(records)[mode],
        computed: () => ({
          time: given(box).attempt.time,
          values: given(box).attempt.motions![0]!.position[mode],
        }),
      })),
    ];
    return {
      checks: [
        ...whole.map(({ name, measured, computed }) =>
          within({
            name: `${name}, highest crest`,
            measure: () => findCrest(computed()).height,
            unit: "m",
            expected: () => Math.max(...measured().values),
            relative: 0.1,
            reason:
              "It is not known whether the record is the flap's command or its feedback, nor what leaks past it.",
            kind: "measurement",
          })
        ),
        ...pairs.map(differenceCheck),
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
            return difference({ ...whole[1], computed: () => ({ time, values: gauges[2] }) });
          },
          unit: "%",
        },
        ...box === false ? [] : [{
          name: "The deck is wet at",
          measure: () => given(box).attempt.time.at(-1)!,
          unit: "s",
        }],
      ],
      pairs: () => pairs.map(ranges),
      figures: [() => pairs.map(overlay)],
    };
  },
});
