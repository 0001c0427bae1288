import { bodyLabel, middleOf, piercesSurface } from "../bodies/drawn_body.ts";
import type { Case } from "../case.ts";
import type { Readings } from "./run_record.ts";

/** One quantity that a run records. */
export interface Channel {
  /** The stem of the CSV file that holds it. */
  table: string;
  /** Its column there, unique among all the tables. */
  name: string;
  /** In words; it may hold the user's name for a body. */
  label: string;
  unit: string;
  /** The instrument's place, m. */
  x: number;
  /** Zero in theory, like the moment on a circle or a mode that is held, so that only round-off would be shown. */
  vanishes?: boolean;
  /** An input, like a paddle's displacement, or a running total: it is not tested for settling or convergence. */
  isGiven?: boolean;
  /** A square, like a power, of which only the mean is wanted. */
  isSquare?: boolean;
  /** A drag, whose higher harmonics come from u |u| and not from short waves that the cells must carry. */
  isDrag?: boolean;
  /** Whether the others of its table are no measure of its round-off. */
  standsAlone?: boolean;
  pick<T>(readings: Readings<T>): T;
  /** The columns that stand for it in its file, if they are not just its name. Its own comes last. */
  columns?: Record<string, (readings: Readings<number>) => number>;
}

/** Each load's key, its unit, and its name in words. */
export const LOADS: ["fx" | "fz" | "my", string, string][] = [
  ["fx", "N/m", "horizontal force (fx) on"],
  ["fz", "N/m", "vertical force (fz) on"],
  ["my", "N·m/m", "moment (my) on"],
];

/** A channel as plain data. */
export type ChannelHeading = Omit<Channel, "pick" | "columns">;

/** A label within a sentence: "gauge 1", but "the heave of the box". */
export function inSentence(label: string): string {
  return /^\w+ \d/.test(label) ? label : `the ${label}`;
}

/** `fx` for the first body, and then `fx_2`. */
export function bodyColumn(stem: string, index: number): string {
  return index === 0 ? stem : `${stem}_${index + 1}`;
}

function bodyChannels(input: Case, i: number): Channel[] {
  const body = input.bodies![i], x = middleOf(body);
  const loads = LOADS.map(([key, unit, words]): Channel => ({
    table: "loads",
    name: bodyColumn(key, i),
    label: `${words} ${bodyLabel(input, i)}`,
    unit,
    x,
    vanishes: key === "my" && body.type === "circle",
    pick: (readings) => readings.loads[i][key],
  }));
  if (!piercesSurface(body)) return loads;
  return loads.concat((["front", "rear"] as const).map((face): Channel => ({
    table: "runup",
    name: bodyColumn(face, i),
    label: `${face} run-up on ${bodyLabel(input, i)}`,
    unit: "m",
    x,
    pick: (readings) => readings.loads[i].runUp![face],
  })));
}

/** What any tank records: its gauges, and then each body's loads and run-up. */
export function tankChannels(input: Case): Channel[] {
  const { gauges = [], bodies = [] } = input;
  return [
    ...gauges.map((x, i): Channel => ({
      table: "gauges",
      name: `gauge_${i + 1}`,
      label: `gauge ${i + 1} (x = ${Number(x.toPrecision(6))} m)`,
      unit: "m",
      x,
      pick: (readings) => readings.gauges[i],
    })),
    ...bodies.flatMap((_, i) => bodyChannels(input, i)),
  ];
}

/** The plain part of a channel. */
export function headingOf({ pick: _pick, columns: _columns, ...heading }: Channel): ChannelHeading {
  return heading;
}
