import { fitHarmonics } from "../../../analysis/signals/harmonics.ts";
import { cutWindow, moments } from "../../../analysis/signals/signal.ts";
import type { Surface } from "../../../cases/records/run_record.ts";
import { largest } from "../../../numerics/largest.ts";
import { rms } from "../../../numerics/sums.ts";
import {
  carrierGreenspan,
  linearRunUp,
  type PlaneBeach,
  runUpLaw,
} from "../../../references/beds/plane_beach.ts";
import { GRAVITY } from "../../../references/waves/linear_wave.ts";
import { atMost, combine, defineSuite, lazy, within } from "../../checks/suite.ts";
import type { CaseRun, Check, Findings, Suite } from "../../checks/suite.ts";
import { beachTank, solitaryOnBeach } from "./plane_beach_case.ts";
import { plot } from "../../templates/plots.ts";
import { response } from "../../templates/response.ts";
import { conserved } from "../../templates/conserved.ts";

/** `kh` is at the toe, and `surging` is R ω² / (g s²). */
type Train = Record<"run" | "kh" | "surging" | "periods", number>;

/**
 * The theory needs waves that neither disperse nor steepen before the beach: (kh)² / 4 and the bound
 * harmonic 3A / 4k²h³ are both about 1 % or less. Only on a mild slope can such a wave nearly break.
 */
const TRAINS: Train[] = [
  { run: 2, kh: 0.15, surging: 5e-5, periods: 6 },
  { run: 100, kh: 0.15, surging: 0.6, periods: 11 },
];
/** The law is the limit of linear theory for a long beach. Only the last one is near that limit. */
const SOLITARY: Record<"run" | "height", number>[] = [
  { run: 20, height: 0.005 },
  { run: 50, height: 0.002 },
  { run: 100, height: 0.003 },
];
/** The law's range: where it is this close to the theory that it comes from. */
const LAW_HOLDS: number = 0.015;
const DEPTH: number = 1;
const REASON: string = "The theory itself leaves out dispersion, which is worth up to 1 % here.";

function waveOf({ run, kh, surging }: Train): PlaneBeach & Record<"amplitude" | "period", number> {
  const period = 2 * Math.PI * Math.sqrt(DEPTH / GRAVITY) / kh, tiny = 1e-9;
  const beach = { depth: DEPTH, run, period };
  return {
    ...beach,
    amplitude: tiny * surging / carrierGreenspan({ ...beach, amplitude: tiny }).surging,
  };
}

function trainFindings(train: Train, run: CaseRun): Findings {
  const wave = waveOf(train), { period } = wave, exact = carrierGreenspan(wave);
  const last = lazy(() => {
    const { time, shoreline } = run.record;
    return cutWindow({ time, values: shoreline.z }, { from: (train.periods - 1) * period });
  });
  // The theory says nothing of the way to the toe, so the phase is the tank's.
  const theory = lazy(() => {
    const delay = fitHarmonics(last(), { period }).phases[0] * period / (2 * Math.PI);
    return last().time.map((time) => exact.shoreline(time - delay));
  });
  const basis = { reason: REASON, kind: "theory", source: "Carrier and Greenspan (1958)" } as const;
  const extreme = (name: string, key: "maximum" | "minimum"): Check =>
    within({
      ...basis,
      name: `${name} of a periodic wave, 1:${train.run}`,
      measure: () => Math.abs(moments(last())[key]),
      unit: "m",
      expected: exact.runUp,
      relative: 0.02,
    });
  return {
    checks: [
      extreme("Run-up", "maximum"),
      extreme("Run-down", "minimum"),
      atMost({
        ...basis,
        name: `R.m.s. error of the shoreline over its run-up, 1:${train.run}`,
        measure: () => rms(last().values.map((z, i) => z - theory()[i])) / exact.runUp,
        limit: 0.02,
      }),
    ],
    figures: [() =>
      plot(`The shoreline on a slope of 1:${train.run}`, ["Time (s)", "Height (m)"], [
        { label: "Tank", x: last().time, y: last().values },
        { label: "Carrier and Greenspan", x: last().time, y: theory(), style: "dashed" },
      ])],
  };
}

function solitaryFindings(given: typeof SOLITARY[number], run: CaseRun): Findings {
  const wave = { ...given, depth: DEPTH }, [linear, law] = [linearRunUp(wave), runUpLaw(wave)];
  const nameOf = (theory: string): string =>
    `Run-up of a solitary wave against ${theory}, 1:${wave.run}`;
  const measure = (): number => run.record.beach.runUp.highest;
  const runUp = response({ unit: "m", relative: 0.02, reason: REASON });
  const checks = [runUp(nameOf("linear theory"), measure, linear)];
  if (1 - law / linear < LAW_HOLDS) {
    return { checks: [...checks, runUp(nameOf("the law"), measure, law)] };
  }
  const under = (100 - 100 * law / linear).toFixed(1), name = nameOf("the law out of its range");
  const note = `Out of the law's range: it is ${under} % under linear theory here.`;
  return { checks, values: [{ name, measure, unit: "m", expected: law, note }] };
}

function areaUnder({ x, eta }: Surface): number {
  return x.slice(1).reduce((sum, at, i) => sum + (at - x[i]) * (eta[i] + eta[i + 1]) / 2, 0);
}

function keepingChecks({ still, closed }: Record<"still" | "closed", CaseRun>): Check[] {
  const basis = {
    limit: 1e-4,
    reason: "Mass is conserved, and a beach must keep it to this.",
    kind: "theory",
    source: "Conservation of mass",
  } as const;
  const [[toe], [end, top]] = closed.input.tank.bed!;
  const water = DEPTH * (toe + (end - toe) * DEPTH / (DEPTH - top) / 2);
  return [
    atMost({
      name: "Motion of still water's shoreline",
      measure: () => largest(still.record.shoreline.z),
      unit: "m",
      limit: 1e-12,
      reason: "Round-off.",
      kind: "theory",
      source: "Hydrostatic balance",
    }),
    conserved(closed, "volume", { ...basis, name: "Volume drift" }),
    atMost({
      ...basis,
      name: "Volume drift, from the surfaces that the run gives",
      measure: () =>
        Math.abs(areaUnder(closed.record.surface) - areaUnder(closed.record.snapshots[0])) / water,
    }),
  ];
}

export const beachTheory: Suite = defineSuite({
  name: "beach-theory",
  title: "Unbroken waves on a plane beach",
  purpose: "Long periodic and solitary waves run up and down a slope without breaking, where " +
    "theory gives the shoreline. Still water must stay still, and a closed tank keep its water " +
    "while a wave breaks, runs up and comes back.",
  source: "Synolakis (1987), J. Fluid Mech. 185",

  runs({ simulate, full }) {
    const breaker = solitaryOnBeach({ height: 0.4, depth: DEPTH, run: 10 }).input;
    return {
      still: simulate("still", { tank: breaker.tank, duration: { seconds: 10 } }),
      closed: simulate("closed", { ...breaker, duration: { seconds: 24 }, snapshots: [0] }),
      solitary: SOLITARY.slice(0, full ? undefined : 1).map((wave) =>
        simulate(`solitary, 1:${wave.run}`, solitaryOnBeach({ ...wave, depth: DEPTH }).input)
      ),
      trains: (full ? TRAINS : []).map((train) => {
        const { amplitude, period, run } = waveOf(train),
          generation = 2 * Math.PI * DEPTH / train.kh;
        return simulate(`periodic, 1:${run}`, {
          tank: beachTank({ depth: DEPTH, run, toe: generation + 4 * DEPTH, top: 20 * amplitude }),
          waves: { type: "regular", height: 2 * amplitude, period, ramp: 2 },
          zones: { generation },
          duration: { periods: train.periods },
        });
      }),
    };
  },

  judge: ({ solitary, trains, ...keeping }): Findings =>
    combine(
      { checks: keepingChecks(keeping) },
      ...solitary.map((run, k) => solitaryFindings(SOLITARY[k], run)),
      ...trains.map((run, k) => trainFindings(TRAINS[k], run)),
    ),
});
