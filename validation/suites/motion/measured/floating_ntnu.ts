import type { Plot } from "../../../../analysis/figure.ts";
import { average } from "../../../../numerics/sums.ts";
import { type Mode, MODES } from "../../../../references/motion/radiation.ts";
import { BARGE_CREDIT } from "../../../laboratory/barge_runs.ts";
import { requestTableCheck, tableCheck } from "../../../laboratory/reduced_table_check.ts";
import { defineSuite, lazy, notRun, within } from "../../../checks/suite.ts";
import type { Check, KnownMiss, Shown, Suite } from "../../../checks/suite.ts";
import { afloatCase, type Condition, CONDITIONS, responsesOf } from "./ntnu_afloat.ts";
import { ROLL_DRAG } from "./roll_damping.ts";

/** A condition, and the tank's responses in it. */
interface Trial {
  condition: Condition;
  response: (mode: Mode) => number;
}

/** ω²B/2g with a mode locked, for the runs' cost: at resonance, past it, and in short waves. */
const LOCKED_FREQUENCIES: number[] = [0.55, 0.7, 1.25];
const FITTED: string = "3031";
const NAMES: Record<Mode, string> = { sway: "Sway", heave: "Heave", roll: "Roll" };
/** s, from the source's decay tests. */
const NATURAL_PERIODS: Record<Mode, number> = { sway: 7.5, heave: 1.17, roll: 1.26 };
const CANCELLED: string = "Just past the resonance of roll, the sway that roll causes cancels " +
  "over half of what the waves cause, so small errors in roll tell. The flume shows it too: " +
  "locking heave, which theory keeps apart from sway, lowers its sway by a quarter.";
/** By mode and condition. */
const MISSES: Record<string, KnownMiss> = {
  "sway 3041": { recorded: 0.83, class: "unknown", cause: CANCELLED },
  "sway 3142": {
    recorded: 1.17,
    class: "unknown",
    cause: "Not found. These are the steepest waves, and their period is within 3 % of that of " +
      "the flume's second cross-wave.",
  },
};

/** 1 inside the band. */
function overBand({ condition, response }: Trial, mode: Mode): number {
  const [low, high] = condition.band(mode), value = response(mode);
  return value / Math.max(low, Math.min(high, value));
}

function bandCheck(trial: Trial, mode: Mode): Check {
  const { name, rig, period } = trial.condition, isFitted = name === FITTED && mode === "roll";
  return within({
    name: `${isFitted ? "Fitted roll" : NAMES[mode]} over the measured band, ${rig}, ` +
      `condition ${name} (T = ${period.toFixed(2)} s)`,
    measure: () => overBand(trial, mode),
    expected: 1,
    absolute: 0.15,
    reason: "The camera and the accelerometers differ by about as much. Both are divided by an " +
      "incident amplitude that is good to 7 %, and the rig's friction is only roughly known.",
    kind: isFitted ? "self-consistency" : "measurement",
    knownMiss: MISSES[`${mode} ${name}`],
  });
}

function responsePlot(trials: Trial[], mode: Mode): Plot {
  const moving = trials.filter(({ condition }) => condition.free.includes(mode));
  return {
    kind: "plot",
    title: `${NAMES[mode]} over the incident amplitude`,
    caption: "Each bar spans the camera's and the accelerometers' values.",
    x: { label: "ω²B/2g" },
    y: { label: `${NAMES[mode]} (${mode === "roll" ? "rad" : "m"}/m)` },
    series: [...Map.groupBy(moving, ({ condition }) => condition.rig)].flatMap(([group, alike]) => {
      const x = alike.map(({ condition }) => condition.frequencyParameter);
      const bands = alike.map(({ condition }) => condition.band(mode));
      return [
        { label: `Tank, ${group}`, group, x, y: alike.map(({ response }) => response(mode)) },
        {
          label: `Measured, ${group}`,
          group,
          style: "points" as const,
          x,
          y: bands.map(average),
          uncertainty: bands.map(([low, high]) => (high - low) / 2),
        },
      ];
    }),
  };
}

export const floatingNtnu: Suite = defineSuite({
  name: "floating-ntnu",
  title: "The NTNU section afloat: measured motions",
  purpose: "The section of barge-ntnu floats on soft springs in regular waves, free in sway, " +
    "heave and roll or with one of them locked. A camera and accelerometers measured its " +
    "motions. The first harmonic of each must lie within 15 % of the band between the two.",
  source: BARGE_CREDIT,

  runs(requests) {
    const chosen = CONDITIONS.filter(({ free, frequencyParameter }) =>
      requests.full && (free.length === 3 || LOCKED_FREQUENCIES.includes(frequencyParameter))
    );
    return {
      table: requestTableCheck(requests, "floating"),
      damped: chosen.map((condition) => ({
        condition,
        run: requests.simulate(
          `condition ${condition.name}`,
          afloatCase(condition, ROLL_DRAG.roundBilges),
        ),
      })),
      undamped: chosen.filter(({ name }) => name === FITTED).map((condition) => ({
        condition,
        run: requests.simulate(`condition ${FITTED}, undamped`, afloatCase(condition, 0)),
      })),
    };
  },

  judge({ table, damped, undamped }, { full }) {
    const reduced = tableCheck(table, BARGE_CREDIT);
    if (!full) {
      const reason = "The runs take minutes. Give --full.";
      return { checks: [notRun({ name: "Motions", kind: "measurement", reason }), reduced] };
    }
    const [trials, [bare]] = [damped, undamped].map((list) =>
      list.map(({ condition, run }): Trial => {
        const responses = lazy(() => responsesOf(run));
        return { condition, response: (mode) => responses()(mode) };
      })
    );
    const resonantRoll = (name: string, { response }: Trial): Shown => ({
      name: `Roll at resonance over the incident amplitude, ${name}`,
      measure: () => response("roll"),
      unit: "rad/m",
      expected: average(bare.condition.band("roll")),
      note: "Beside the middle of the measured band.",
    });
    return {
      checks: [
        ...trials.flatMap((trial) => trial.condition.free.map((mode) => bandCheck(trial, mode))),
        reduced,
      ],
      values: [
        resonantRoll("fitted", trials.find(({ condition }) => condition.name === FITTED)!),
        resonantRoll("undamped", bare),
        ...MODES.map((mode) => ({
          name: `Natural period of ${mode}`,
          measure: () => undamped[0].run.record.floating[0].naturalPeriods[mode]!,
          unit: "s",
          expected: NATURAL_PERIODS[mode],
          note: "As given before the run, beside the measured one.",
          ownScheme: true,
        })),
      ],
      pairs: () =>
        trials.flatMap(({ condition: { name, free, band }, response }) =>
          free.filter((mode) => name !== FITTED || mode !== "roll").map((mode) => (
            { quantity: NAMES[mode], computed: response(mode), measured: average(band(mode)) }
          ))
        ),
      figures: MODES.map((mode) => () => responsePlot(trials, mode)),
      notes: [
        `One coefficient is fitted, to the roll of condition ${FITTED}: the roll damper is ` +
        `C ρ B⁴ with C = ${ROLL_DRAG.roundBilges}. The springs and the dampers of sway and heave ` +
        "are the rig's own, as measured. Its static friction and the 0.3 kg that only sways are " +
        "left out.",
        "At resonance roll is still growing when the flume's reflections return. So the tank's " +
        "waves start as slowly as the flap's, and both are read equally long after they arrive.",
        "The level accelerometer also reads g × roll, which near resonance is ten times the " +
        "sway's own part. The band of sway is wide there, and tests little.",
      ],
    };
  },
});
