import { median } from "../../analysis/signals/signal.ts";
import type { Case, Preset } from "../../cases/case.ts";
import { PEER_TIMES, type PeerTimes } from "../../references/published.ts";
import { standingCase, surfaceError } from "../../validation/baseline/standing_case.ts";
import { type Benchmark, type Findings, inTurn } from "../benchmark.ts";
import { peerNote } from "./peer_note.ts";

interface Row {
  preset: Preset;
  wavelengths: number;
  mostError: number;
  mostSeconds: number;
  peers?: PeerTimes;
}

const ROWS: Row[] = [
  {
    preset: "paper",
    wavelengths: 8,
    mostError: 1.5e-3,
    mostSeconds: 8,
  },
  {
    preset: "fast",
    wavelengths: 8,
    mostError: 1e-4,
    mostSeconds: 3.5,
    peers: PEER_TIMES.longTank,
  },
  {
    preset: "accurate",
    wavelengths: 1,
    mostError: 1.5e-6,
    mostSeconds: 4,
    peers: PEER_TIMES.shortTank,
  },
];

/** 100 periods of the standing wave. */
export function hundredPeriods(preset: Preset, wavelengths: number): Case {
  return standingCase({ wavelengths, periods: 100, numerics: { preset } });
}

/** Time and error of a preset on the standing wave, beside other codes at that error. */
export const PRESET_BENCHMARKS: Benchmark[] = ROWS.map((row) => {
  const { preset, wavelengths, mostError, mostSeconds, peers } = row;
  const label = `Standing wave, ${preset}, ${wavelengths} λ, 100 periods`;
  return {
    name: preset,
    title: `${label}: time and error`,
    seconds: 2 * mostSeconds,
    async run({ time }): Promise<Findings> {
      const input = hundredPeriods(preset, wavelengths);
      const runs = await inTurn([0, 1, 2], (repeat) => time(input, { repeat }));
      const seconds = runs.map((run) => run.seconds);
      const [least, most] = [Math.min(...seconds), Math.max(...seconds)].map((s) => s.toFixed(2));
      return {
        measurements: [{
          name: `${label}: time`,
          value: median(seconds),
          unit: "s",
          target: { atMost: mostSeconds },
          trend: "Time",
          note: `Median of 3 runs, ${least} to ${most} s.${peers ? ` ${peerNote(peers)}` : ""}`,
        }, {
          name: `${label}: L2 error`,
          value: surfaceError(runs[0].surface),
          unit: "",
          target: { atMost: mostError },
          portable: true,
          trend: "Error",
        }],
      };
    },
  };
});
