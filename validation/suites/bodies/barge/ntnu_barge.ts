/** The NTNU barge's conditions as cases, and their runs reduced as the measurements were. */
import type { Case } from "../../../../cases/case.ts";
import { average } from "../../../../numerics/sums.ts";
import { groupVelocity, wavenumber } from "../../../../references/waves/linear_wave.ts";
import {
  BARGE_FLUME,
  BARGE_TABLE,
  type BargeFigures,
  type BargeReduction,
  type BargeRow,
  type ForceHarmonics,
  reduceBargeSignals,
} from "../../../laboratory/mod.ts";
import type { CaseRun } from "../../../checks/suite.ts";

/** The repeats of one period and height. */
export interface Condition {
  /** What their names share. */
  name: string;
  rows: BargeRow[];
  /** Their means, s and m. */
  period: number;
  amplitude: number;
}

const ZONE_WAVELENGTHS: number = 2;
const WINDOW_PERIODS: number = 4;
/** The smooth start, and the settling after the reflected front has passed the gauges. */
const WAITING_PERIODS: number = 7;

function conditionOf({ name }: BargeRow): string {
  return name.split("_")[0];
}

/** Longest period first. */
export const CONDITIONS: Condition[] = [...Map.groupBy(BARGE_TABLE, conditionOf)].map((
  [name, rows],
) => ({
  name,
  rows,
  period: average(rows.map((row) => row.period)),
  amplitude: average(rows.map((row) => row.incidentAmplitude)),
}));

/** The measured incident wave, with the gauges as far from the body as in the flume. */
export function ntnuCase({ period, amplitude }: Condition): Case {
  const { depth, body, frontGauges, rearGauge } = BARGE_FLUME, k = wavenumber({ period, depth });
  const wavelength = 2 * Math.PI / k, zone = ZONE_WAVELENGTHS * wavelength;
  const offsets = [...Object.values(frontGauges), rearGauge.x].map((x) => x - body.x);
  const margin = 0.1 * wavelength, x = zone + margin - offsets[0];
  const travel = (zone / 2 - 2 * offsets[0]) / groupVelocity({ wavenumber: k, depth });
  return {
    tank: { length: x + offsets.at(-1)! + margin + zone, depth },
    waves: { type: "regular", period, height: 2 * amplitude },
    zones: { generation: zone, absorption: zone },
    bodies: [{ type: "rectangle", ...body, x }],
    gauges: offsets.map((offset) => x + offset),
    duration: { periods: Math.ceil(travel / period) + WAITING_PERIODS + WINDOW_PERIODS },
  };
}

/** The last four periods of an `ntnuCase`. */
export function reduceRun({ input, record: { time, gauges, loads } }: CaseRun): BargeReduction {
  const { period } = input.waves as { period: number }, to = time.at(-1)!;
  const all = input.gauges!.map((x, k) => ({ x, time, values: gauges[k] }));
  return reduceBargeSignals({
    front: all.slice(0, -1),
    rear: all.at(-1)!,
    fx: { time, values: loads[0].fx },
    fz: { time, values: loads[0].fz },
  }, {
    period,
    from: to - WINDOW_PERIODS * period,
    to,
    bodyX: (input.bodies![0] as { x: number }).x,
  });
}

/** The figures for a slightly different incident amplitude, each by its own power of it. */
export function scaledTo(figures: BargeFigures, incidentAmplitude: number): BargeFigures {
  const ratio = incidentAmplitude / figures.incidentAmplitude;
  const scale = (force: ForceHarmonics): ForceHarmonics => ({
    ...force,
    mean: force.mean * ratio ** 2,
    first: force.first * ratio,
    second: force.second * ratio ** 2,
  });
  return { ...figures, incidentAmplitude, fx: scale(figures.fx), fz: scale(figures.fz) };
}
