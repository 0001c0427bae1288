import type { DataTable, Plot, Series } from "../../../analysis/figure.ts";
import {
  type GaugeCrests,
  readSolitary,
  SOLITARY_CREDIT,
  SOLITARY_FLUME,
  SOLITARY_TABLE,
} from "../../laboratory/mod.ts";
import { defineSuite, lazy, NotRunError } from "../../checks/suite.ts";
import type { Findings, KnownMiss, Shown, Suite } from "../../checks/suite.ts";
import {
  briggsCase,
  type BriggsReading,
  crestCheck,
  firstCrest,
  measuredPulseCase,
  pulseLength,
  readBriggsRun,
  returnedEnergy,
} from "./briggs_flume.ts";
import { recordOverlay } from "../../templates/record.ts";
import { NO_RECORDS, requestTableCheck, tableCheck } from "../../laboratory/reduced_table_check.ts";
import { gridChange } from "../../templates/convergence.ts";

const NAMES: string[] = Object.keys(SOLITARY_FLUME.gauges);
const MEASURED: GaugeCrests[] = SOLITARY_TABLE.gauges;
const REFINEMENT: number = 1.5;
const LOSS: string = "Less energy comes back past G4 in the flume than in the tank. The bed's " +
  "friction mends G5 and G6, and a part of G4: see briggs-friction.";
/** By gauge. */
const REFLECTED_MISSES: Record<string, KnownMiss> = {
  G4: { recorded: 0.0092, class: "unknown", cause: LOSS },
  G5: { recorded: 0.0094, class: "physics", cause: LOSS },
  G6: { recorded: 0.0097, class: "physics", cause: LOSS },
};
const LOW_RUN_UP: KnownMiss = {
  recorded: 0.022,
  class: "reference",
  cause: "The stated height is the gauges', and lower than that of the wave which the paddle's " +
    "stroke makes. That wave has the measured run-up: see paddle-briggs.",
};

function crestPlot({ crests }: BriggsReading): Plot {
  const x = MEASURED.map((gauge) => gauge.x);
  const both = (group: string, height: (gauge: GaugeCrests) => number): Series[] => [
    { label: group, group, x, y: crests.map((gauge) => 1000 * height(gauge)) },
    {
      label: "",
      group,
      x,
      y: MEASURED.map((gauge) => 1000 * height(gauge)),
      uncertainty: x.map(() => 1000 * SOLITARY_FLUME.resolution),
      style: "points",
    },
  ];
  return {
    kind: "plot",
    title: "Crests on the way to the wall and back",
    caption: "Lines: the tank. Points: measured, ± one step of the gauges. At the last gauge " +
      "the two crests merge.",
    x: { label: "x (m)" },
    y: { label: "Crest (mm)" },
    series: [...both("Incident", firstCrest), ...both("Reflected", (at) => at.reflected.height)],
  };
}

function crestTable({ crests }: BriggsReading): DataTable {
  const compare = (j: number, which: "incident" | "reflected"): (string | null)[] => {
    const [ours, theirs] = [crests[j][which], MEASURED[j][which]];
    if (!ours || !theirs) return [null, null];
    const heights = [ours, theirs].map(({ height }) => (1000 * height).toFixed(1));
    return [heights.join(" / "), `${Math.round(1000 * (theirs.time - ours.time))} ms`];
  };
  return {
    kind: "table",
    title: "Crests, computed / measured",
    caption: "The delay is that of the measured crest behind the computed one.",
    columns: ["Gauge", "Incident (mm)", "Delay", "Reflected (mm)", "Delay"],
    rows: NAMES.map((name, j) => [name, ...compare(j, "incident"), ...compare(j, "reflected")]),
  };
}

/** The run-up and the last reflected crest of the run that makes G4's pulse. */
function fromPulse(reading: () => BriggsReading): Shown[] {
  const shown = { unit: "m", note: "Against the measurement." };
  return [{
    name: "Run-up on the wall, from the measured pulse",
    measure: () => reading().runUp,
    expected: SOLITARY_TABLE.runUp,
    ...shown,
  }, {
    name: "Reflected crest at G4, from the measured pulse",
    measure: () => reading().crests[0].reflected.height,
    expected: MEASURED[0].reflected.height,
    ...shown,
  }];
}

export const briggsSolitary: Suite = defineSuite({
  name: "briggs-solitary",
  title: "A solitary wave over three slopes, measured",
  purpose: "A solitary wave of H/h = 0.039 runs from 0.218 m of water over slopes of 1:53, 1:150 " +
    "and 1:13 onto a wall, and back (case A). Its crests are compared with a flume's at seven " +
    "gauges. The height is the experimenters'; only one shift in time is fitted, at the first gauge.",
  source: SOLITARY_CREDIT,

  runs(requests) {
    const { simulate, full, data } = requests;
    const records = data === undefined ? undefined : readSolitary(data);
    const numerics = { refinement: REFINEMENT };
    return {
      records,
      exact: simulate("solitary wave", briggsCase()),
      pulse: records && simulate("measured pulse", measuredPulseCase(records[0])),
      finer: full && simulate("finer grid", { ...briggsCase(), numerics, ownScheme: true }),
      table: requestTableCheck(requests, "solitary"),
    };
  },

  judge({ records, exact, pulse, finer, table }): Findings {
    const reading = lazy(() => readBriggsRun(exact));
    const driven = pulse && lazy(() => readBriggsRun(pulse));
    const atG4 = (name: string, reduce: typeof pulseLength): Shown => ({
      name,
      measure: () => reduce(reading().gauges[0], reading().crests[0]),
      expected: records && (() => reduce(records[0], MEASURED[0])),
      note: "Against the measurement, with --data.",
    });
    const refined = !finer ? [] : [gridChange(
      `Change of the run-up on a grid ${REFINEMENT} times finer`,
      () => [readBriggsRun(finer).runUp, reading().runUp],
      {
        limit: 1,
        reason: "One step of the gauges, so that the gaps are not the grid's.",
        source: "The same case, refined",
        ownScheme: true,
      },
    )];
    return {
      checks: [
        ...MEASURED.map((gauge, j) => {
          const name = `${gauge.incident ? "Incident" : "Merged"} crest at ${NAMES[j]}`;
          return crestCheck(name, () => firstCrest(reading().crests[j]), firstCrest(gauge));
        }),
        ...MEASURED.filter(({ incident }) => incident).map(({ reflected: { height } }, j) => {
          const name = `Reflected crest at ${NAMES[j]}`, knownMiss = REFLECTED_MISSES[NAMES[j]];
          return crestCheck(name, () => reading().crests[j].reflected.height, height, {
            knownMiss,
          });
        }),
        crestCheck("Run-up on the wall", () => reading().runUp, SOLITARY_TABLE.runUp, {
          reason: "It follows the incident crest, so it is as uncertain.",
          knownMiss: LOW_RUN_UP,
        }),
        ...refined,
        tableCheck(table, SOLITARY_CREDIT),
      ],
      values: [
        ...driven ? fromPulse(driven) : [],
        atG4("Energy back past G4, over the energy in", returnedEnergy),
        { ...atG4("Length of the incident pulse at G4, ∫η² dt / H²", pulseLength), unit: "s" },
      ],
      figures: [() => crestPlot(reading()), () => crestTable(reading()), () => {
        if (!records || !driven) throw new NotRunError(NO_RECORDS);
        const { incident, reflected } = MEASURED[0];
        return records.map((measured, j) =>
          recordOverlay(`${NAMES[j]}, x = ${measured.x} m`, {
            measured,
            computed: {
              "Tank, solitary wave": reading().gauges[j],
              "Tank, G4's pulse": driven().gauges[j],
            },
            window: { from: incident!.time - 2, to: reflected.time + 1.8 },
          })
        );
      }],
    };
  },
});
