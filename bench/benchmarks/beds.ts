import type { Case } from "../../cases/case.ts";
import { PEER_TIMES, type PeerTimes } from "../../references/published.ts";
import { irregularBarCase, regularBarCase } from "../../validation/baseline/workloads.ts";
import type { Benchmark, Findings } from "../benchmark.ts";
import { peerNote } from "./peer_note.ts";

/** Mase and Kirby's flume, and a Pierson–Moskowitz sea of the size that they measured. */
const SEA_ON_BEACH: Case = {
  tank: { length: 14.2, depth: 0.47, bed: [[3.2, 0.47], [14.2, -0.08]] },
  waves: { type: "jonswap", significantHeight: 0.066, peakPeriod: 1, gamma: 1 },
  duration: { periods: 100 },
};
/** A case timed once. `suite` is the one that validates it. */
function timedOnce(
  name: string,
  { title, input, seconds, suite, peers }: Pick<Benchmark, "title" | "seconds"> & {
    input: Case;
    suite: string;
    peers?: PeerTimes;
  },
): Benchmark {
  return {
    name,
    title,
    seconds,
    async run({ time }): Promise<Findings> {
      const { seconds: value } = await time(input);
      const note = `CPU time of the steps. The ${suite} suite holds their accuracy.` +
        (peers ? ` ${peerNote(peers)}` : "");
      return { measurements: [{ name: title, value, unit: "s", trend: "Time", note }] };
    },
  };
}

/** Waves over a submerged bar, on the bed's map, and a surf zone with its swash. */
export const BED_BENCHMARKS: Benchmark[] = [
  timedOnce("bar", {
    title: "Regular waves over a bar, default, 25 periods",
    input: regularBarCase(25),
    seconds: 3,
    suite: "bar-harmonics",
    peers: PEER_TIMES.bar,
  }),
  timedOnce("bar-sea", {
    title: "A breaking sea over a bar, default, 200 s",
    input: irregularBarCase(200),
    seconds: 20,
    suite: "bar-harmonics",
  }),
  timedOnce("beach-sea", {
    title: "A sea on a beach, default, 100 peak periods",
    input: SEA_ON_BEACH,
    seconds: 30,
    suite: "beach-mase-kirby",
  }),
  timedOnce("dike-runup", {
    title: "Run-up on a dike, default, 1,000 peak periods",
    input: {
      tank: { length: 230, depth: 6, bed: [[170, 6], [230, -9]] },
      waves: { type: "jonswap", significantHeight: 1.8, peakPeriod: 6.5 },
      duration: { periods: 1000 },
    },
    seconds: 30,
    suite: "dike-overtopping",
  }),
  timedOnce("dike-overtopping", {
    title: "Overtopping of a dike, default, 1,000 peak periods",
    input: {
      tank: { length: 260, depth: 5, bed: [[160, 5], [182.5, -2.5], [186.5, -2.5], [192.5, -0.5]] },
      waves: { type: "jonswap", significantHeight: 1.5, peakPeriod: 6 },
      discharges: [182.5],
      duration: { periods: 1000 },
    },
    seconds: 35,
    suite: "dike-overtopping",
  }),
];
