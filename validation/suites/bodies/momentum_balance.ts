import type { Plot } from "../../../analysis/figure.ts";
import { fitHarmonics } from "../../../analysis/signals/harmonics.ts";
import { cutWindow, type Signal } from "../../../analysis/signals/signal.ts";
import type { Case } from "../../../cases/case.ts";
import type { Loads } from "../../../cases/records/run_record.ts";
import { atMost, defineSuite, lazy, within } from "../../checks/suite.ts";
import type { CaseRun, Check, Findings, KnownMiss, Suite } from "../../checks/suite.ts";
import { MARSEILLE, marseilleCase } from "./barge/marseille.ts";
import { balancedLoads, type ControlVolume, instrumentsOf } from "./control_volume.ts";
import { CHAPLIN, chaplinCase } from "./cylinder/chaplin.ts";
import { line } from "../../templates/plots.ts";

/** Sea water, kg/m³, so that a load or a pressure of the default density upsets the balance. */
const DENSITY: number = 1025;
/** From the waterline, or a submerged body's centre, to each vertical, m. */
const CLEARANCE: number = 0.25;
const SHORT_WAVES: KnownMiss = {
  recorded: 1.6,
  class: "numerical",
  cause: "The gap is in the third harmonic, and denser gauges and probes leave it as it is. The " +
    "cylinder sheds free waves of a few cells, whose surface and velocity the grid does not hold " +
    "in step. Their momentum is many times the force's own third harmonic.",
};
const WINDOW_PERIODS: number = 4;
const FORCES: ["fx" | "fz", string][] = [["fx", "horizontal"], ["fz", "vertical"]];

/** A body in steep waves. */
interface SetUp {
  name: string;
  input: Case;
  period: number;
  /** The centre's z, and half the waterline, m. */
  z: number;
  halfBeam: number;
}

const SET_UPS: SetUp[] = [
  {
    name: "Barge",
    input: marseilleCase(0.06),
    period: MARSEILLE.period,
    z: 0,
    halfBeam: MARSEILLE.length / 2,
  },
  { name: "Cylinder", input: chaplinCase(0.4), period: CHAPLIN.period, z: CHAPLIN.z, halfBeam: 0 },
];

function volumeOf({ input: { tank, bodies }, z, halfBeam }: SetUp): ControlVolume {
  const { x } = bodies![0] as { x: number };
  return {
    centre: { x, z },
    reach: halfBeam + CLEARANCE,
    halfBeam,
    depth: tank.depth,
    top: 0.07,
    density: DENSITY,
  };
}

/** The loads over a run's last periods, from the body's pressure and from the balance. */
interface Trial extends SetUp {
  onBody: (key: "fx" | "fz" | "my") => Signal;
  balanced: (key: "fx" | "fz" | "my") => Signal;
}

function trialOf(setUp: SetUp, run: CaseRun): Trial {
  const balanced = lazy(() => balancedLoads(run.record, volumeOf(setUp)));
  const lastOf = (loads: () => Loads<number[]>): Trial["onBody"] => (key) => {
    // Short of the end, where rates of change are one-sided.
    const { time } = run.record, to = time.at(-1)! - setUp.period / 4;
    return cutWindow({ time, values: loads()[key] }, {
      from: to - WINDOW_PERIODS * setUp.period,
      to,
    });
  };
  return { ...setUp, onBody: lastOf(() => run.record.loads[0]), balanced: lastOf(balanced) };
}

function checksOf({ name, period, halfBeam, onBody, balanced }: Trial): Check[] {
  const mean = (signal: Signal): number => fitHarmonics(signal, { period }).mean;
  const meanForce = (): number => Math.hypot(mean(balanced("fx")), mean(balanced("fz")));
  const swing = (signal: Signal): number =>
    Math.hypot(...fitHarmonics(signal, { period }).amplitudes.slice(0, 3));
  const kind = "theory";
  const forces = FORCES.flatMap(([key, direction]) => [
    within({
      name: `${name}: mean ${direction} force`,
      measure: () => mean(onBody(key)),
      unit: "N/m",
      expected: () => mean(balanced(key)),
      absolute: () => 0.03 * meanForce(),
      reason: "3 % of the whole mean force, as for the drift force in small waves.",
      kind,
    }),
    atMost({
      name: `${name}: gap in harmonics 1 to 3 of the ${direction} force`,
      measure: () => {
        const { time, values } = onBody(key), other = balanced(key);
        const gap = { time, values: values.map((force, n) => force - other.values[n]) };
        return 100 * swing(gap) / swing(other);
      },
      unit: "%",
      limit: 1,
      reason: "As for the first harmonic in small waves. Higher harmonics are waves shorter than " +
        "the gauges' spacing can hold.",
      kind,
      knownMiss: halfBeam === 0 && key === "fx" ? SHORT_WAVES : undefined,
    }),
  ]);
  if (halfBeam === 0) return forces;
  const moment = within({
    name: `${name}: mean moment`,
    measure: () => mean(onBody("my")),
    unit: "N·m/m",
    expected: () => mean(balanced("my")),
    absolute: () => 0.03 * meanForce() * halfBeam,
    reason: "The moment of the mean force's tolerance, at the barge's end.",
    kind,
  });
  return [...forces, moment];
}

/** A signal's mean and first three harmonics, at its own times. */
function firstHarmonics(signal: Signal, period: number): number[] {
  const { mean, amplitudes, phases } = fitHarmonics(signal, { period, count: 3 });
  return signal.time.map((t) =>
    amplitudes.reduce(
      (sum, a, n) => sum + a * Math.cos(2 * Math.PI * (n + 1) * t / period - phases[n]),
      mean,
    )
  );
}

function balancePlot({ name, period, onBody, balanced }: Trial): Plot {
  return {
    kind: "plot",
    title: `${name}: the force by two routes`,
    caption: "The balance is shown up to its third harmonic.",
    x: { label: "Time (s)" },
    y: { label: "Force (N/m)" },
    series: FORCES.flatMap(([key, group]) => [
      line(`${key}, from the body's pressure`, onBody(key).time, onBody(key).values, { group }),
      {
        label: `${key}, from the balance`,
        group,
        style: "points" as const,
        x: balanced(key).time,
        y: firstHarmonics(balanced(key), period),
      },
    ]),
  };
}

export const momentumBalance: Suite = defineSuite({
  name: "momentum-balance",
  title: "The balance of momentum round a body",
  purpose:
    "Steep waves in sea water meet the Marseille barge (H = 0.06 m) and Chaplin's cylinder " +
    "(KC = 0.4). Gauges and probes enclose each body. The momentum that " +
    "enters, less what the water gains, must be the load from the pressure on the body. This " +
    "holds at any steepness, and no reading of it comes from the body's surface.",
  source: "Conservation of momentum and of angular momentum",

  runs: ({ simulate }) =>
    SET_UPS.map((setUp) =>
      simulate(setUp.name, {
        ...setUp.input,
        physics: { density: DENSITY },
        ...instrumentsOf(volumeOf(setUp)),
      })
    ),

  judge(runs): Findings {
    const trials = runs.map((run, i) => trialOf(SET_UPS[i], run));
    return {
      checks: trials.flatMap(checksOf),
      figures: trials.map((trial) => () => balancePlot(trial)),
    };
  },
});
