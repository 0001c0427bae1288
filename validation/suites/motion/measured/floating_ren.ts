import type { DataTable } from "../../../../analysis/figure.ts";
import type { Case } from "../../../../cases/case.ts";
import { largest } from "../../../../numerics/largest.ts";
import { DENSITY } from "../../../../references/bodies/oscillation.ts";
import { type BoxFigures, reduceBoxMotions, REN, REN_CREDIT } from "../../../laboratory/ren_box.ts";
import { requestTableCheck, tableCheck } from "../../../laboratory/reduced_table_check.ts";
import { REN_TABLE } from "../../../laboratory/reduced_tables.ts";
import { defineSuite, within } from "../../../checks/suite.ts";
import type { CaseRun, KnownMiss, Suite } from "../../../checks/suite.ts";
import { ROLL_DRAG, rollDamper } from "./roll_damping.ts";
import { plot } from "../../../templates/plots.ts";

/** The radius of gyration, m, and C of `rollDamper`. */
type Model = Record<"gyration" | "rollDrag", number>;

/** A uniform box, which is what its mass and its centre of gravity suggest. */
const JUDGED: Model = { gyration: 0.104, rollDrag: ROLL_DRAG.sharpCorners };
const OTHERS: Record<string, Model> = {
  "undamped": { ...JUDGED, rollDrag: 0 },
  "other inertia": { ...JUDGED, gyration: 0.112 },
};
const FITTED_HEIGHT: number = 0.04;
/** m: the zone's end stands for the wavemaker, and the box has room to drift. */
const PLACES: Record<"zone" | "box" | "length", number> = { zone: 3.9, box: 4.9, length: 12.5 };
/** Periods, by wave height: the default starts. */
const RAMPS: Record<number, number> = { 0.04: 3, 0.1: 7 };
/** Periods: for the end of the ramp to reach the box, and then as many as the records hold. */
const PERIODS: Record<"travel" | "window", number> = { travel: 3, window: 5 };
const QUANTITIES: { key: keyof BoxFigures; name: string; unit: string }[] = [
  { key: "heave", name: "Heave", unit: "m" },
  { key: "roll", name: "Pitch", unit: "rad" },
  { key: "drift", name: "Drift", unit: "m/s" },
  { key: "sway", name: "Surge", unit: "m" },
];
const SLOW_DRIFT: KnownMiss = {
  recorded: 0.0135,
  class: "unknown",
  cause: "Not isolated. Without drag the box is still gathering speed, and the time since the " +
    "flume's waves began is unknown. Eddies at its corners also take energy from the waves, " +
    "which adds to the mean force.",
};

function renCase(height: number, { gyration, rollDrag }: Model): Case {
  const { depth, period, length, draft } = REN, { zone, box } = PLACES;
  return {
    tank: { length: PLACES.length, depth },
    waves: { type: "regular", period, height, ramp: RAMPS[height] },
    zones: { generation: zone, absorption: zone },
    bodies: [{
      type: "rectangle",
      x: box,
      length,
      draft,
      freeboard: draft,
      motion: "free",
      centreOfGravity: [box, 0],
      inertia: DENSITY * length * draft * gyration ** 2,
      quadraticDampers: rollDamper(length, rollDrag),
    }],
    duration: { periods: RAMPS[height] + PERIODS.travel + PERIODS.window },
  };
}

function figuresOf({ record: { time, motions } }: CaseRun): BoxFigures {
  const { sway, heave, roll } = motions[0]!.position;
  return reduceBoxMotions(
    { sway: { time, values: sway }, heave: { time, values: heave }, roll: { time, values: roll } },
    { from: time.at(-1)! - PERIODS.window * REN.period },
  );
}

function tableRow(run: CaseRun): DataTable["rows"][number] {
  const { breakdown, time } = run.attempt;
  if (!breakdown) return [run.label, ...QUANTITIES.map(({ key }) => figuresOf(run)[key])];
  const stop = `stopped after ${(time.at(-1)! / REN.period).toFixed(1)} periods`;
  return [`${run.label}: ${stop}`, ...QUANTITIES.map(() => null)];
}

export const floatingRen: Suite = defineSuite({
  name: "floating-ren",
  title: "Ren's box, adrift in regular waves",
  purpose: "A box 0.30 m long floats half under water, with no mooring, in waves of period 1.2 s " +
    "over a depth of 0.4 m. Its heave, pitch and drift must match in waves 0.04 m high and, " +
    "with --full, 0.10 m high. One coefficient of roll damping is fitted to the lower waves.",
  source: REN_CREDIT,

  runs: (requests) => ({
    table: requestTableCheck(requests, "ren"),
    trials: REN_TABLE.filter(({ height }) => requests.full || height === FITTED_HEIGHT).map(
      (measured) => {
        const { height } = measured, label = `H = ${height.toFixed(2)} m`;
        return {
          measured,
          run: requests.simulate(label, renCase(height, JUDGED)),
          others: Object.entries(requests.full ? OTHERS : {})
            .map(([name, model]) => requests.simulate(`${label}, ${name}`, renCase(height, model))),
        };
      },
    ),
  }),

  judge: ({ table, trials }) => ({
    checks: [
      ...trials.flatMap(({ measured, run }) =>
        QUANTITIES.filter(({ key }) => key !== "sway").map(({ key, name, unit }) => {
          const isLower = measured.height === FITTED_HEIGHT, isFitted = isLower && key === "roll";
          return within({
            name: `${name}, ${run.label}${isFitted ? " (fitted)" : ""}`,
            measure: () => figuresOf(run)[key],
            unit,
            expected: measured[key],
            relative: 0.15,
            reason: "The records are read from figures, the box's inertia is in doubt, and the " +
              "flume's gauge reads up to a tenth under the stated height.",
            kind: isFitted ? "self-consistency" : "measurement",
            knownMiss: isLower && key === "drift" ? SLOW_DRIFT : undefined,
          });
        })
      ),
      tableCheck(table, REN_CREDIT),
    ],
    values: trials.flatMap(({ measured, run, others: [undamped, heavier] }) => [
      {
        name: `Surge, ${run.label}`,
        measure: (): number => figuresOf(run).sway,
        unit: "m",
        expected: measured.sway,
      },
      ...[undamped, heavier].filter(Boolean).map((other) =>
        other === undamped && measured.height !== FITTED_HEIGHT
          ? {
            name: `Largest pitch, ${other.label}`,
            measure: (): number => largest(other.attempt.motions[0]!.position.roll),
            unit: "rad",
            note: "As far as the run went.",
          }
          : {
            name: `Pitch, ${other.label}`,
            measure: (): number => figuresOf(other).roll,
            unit: "rad",
            expected: measured.roll,
          }
      ),
    ]),
    figures: [
      () => ({
        kind: "table",
        title: "First harmonics and drift",
        columns: ["Run", ...QUANTITIES.map(({ name, unit }) => `${name} (${unit})`)],
        rows: trials.flatMap(({ measured, run, others }) => [
          [`${run.label}, measured`, ...QUANTITIES.map(({ key }) => measured[key])],
          ...[run, ...others].map(tableRow),
        ]),
      }),
      ...trials.map(({ measured, run, others }) => () =>
        plot(`Pitch, ${run.label}`, ["Time (s)", "Pitch (rad)"], [
          ...[run, ...others].map(({ label, attempt: { time, motions } }) => (
            { label, x: time, y: motions[0]!.position.roll }
          )),
          {
            label: "Measured first harmonic",
            style: "dashed" as const,
            x: [0, run.record.time.at(-1)!, NaN, 0, run.record.time.at(-1)!],
            y: [1, 1, NaN, -1, -1].map((side) => side * measured.roll),
          },
        ])
      ),
    ],
    notes: [
      `The roll damper is C ρ B⁴, with C = ${JUDGED.rollDrag} fitted to the pitch in the lower ` +
      "waves. That pitch is off resonance, so it fixes C only loosely. Nothing else is fitted, " +
      "and there is no drag in surge or heave.",
      `The sources give the radius of gyration as ${JUDGED.gyration} m, which is judged, or as ` +
      `${OTHERS["other inertia"].gyration} m. Surge and pitch are the tank's sway and roll.`,
    ],
  }),
});
