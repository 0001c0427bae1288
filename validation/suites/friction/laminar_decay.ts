import { fitLine } from "../../../analysis/signals/fit_line.ts";
import { fitHarmonics } from "../../../analysis/signals/harmonics.ts";
import type { Case } from "../../../cases/case.ts";
import { DENSITY } from "../../../references/bodies/oscillation.ts";
import {
  dampingInSpace,
  dampingInTime,
  type ViscousFlume,
} from "../../../references/waves/laminar_damping.ts";
import {
  angularFrequency,
  GRAVITY,
  groupVelocity,
  wavenumber,
} from "../../../references/waves/linear_wave.ts";
import { type CaseRun, defineSuite, type Findings, type Suite } from "../../checks/suite.ts";
import { gaugesOf, lastFits } from "../../templates/gauges_of.ts";
import { decayCheck, VISCOSITY } from "./decay_basis.ts";
import { requestVariedDecay, variedDecayChecks } from "./varied_decay.ts";
import { overTheory } from "../../templates/plots.ts";

/** m. Small enough to be linear in the shallowest flume. */
const HEIGHT: number = 0.0004;
/** In m; a mode's number counts its half wavelengths. */
const BASINS: { length: number; width?: number; depth: number; mode: number }[] = [
  { length: 1, width: 0.2, depth: 0.5, mode: 1 },
  { length: 1, width: 0.2, depth: 0.5, mode: 2 },
  { length: 1, width: 0.2, depth: 0.1, mode: 1 },
  { length: 2, width: 0.5, depth: 0.2, mode: 1 },
  { length: 1, depth: 0.5, mode: 1 },
];
const STANDING_PERIODS: number = 12;
/** In s and m. The first two take longer, and need --full. */
const FLUMES: { period: number; width: number; depth: number }[] = [
  { period: 0.8, width: 0.3, depth: 0.509 },
  { period: 1.1, width: 0.3, depth: 0.509 },
  { period: 1.5, width: 0.6, depth: 0.509 },
  { period: 2, width: 0.3, depth: 0.1 },
];
/** In wavelengths: the default zones, and the gauges between them, eight to each. */
const ZONE: number = 2;
const GAUGED: number = 4;
const WINDOW_PERIODS: number = 6;

interface Decay {
  label: string;
  flume: ViscousFlume;
  run: CaseRun;
}

function periodOf(flume: ViscousFlume): number {
  return 2 * Math.PI / angularFrequency(flume);
}

function standingCase({ length, width, depth, wavenumber }: ViscousFlume): Case {
  return {
    tank: { length: length!, depth, ...width && { width } },
    physics: { viscosity: VISCOSITY },
    initial: { type: "standing", wavelength: 2 * Math.PI / wavenumber, height: HEIGHT },
    gauges: [0],
    duration: { periods: STANDING_PERIODS },
  };
}

/** The decay and the fall of ω, 1/s, from two periods early in the run to the last two. */
function standingRates({ run, flume }: Decay): { decay: number; slowing: number } {
  const period = periodOf(flume), starts = [2, STANDING_PERIODS - 2].map((n) => n * period);
  const [early, late] = starts.map((from) =>
    fitHarmonics(gaugesOf(run)[0], { period, from, to: from + 2 * period })
  );
  const between = starts[1] - starts[0];
  return {
    decay: Math.log(early.amplitudes[0] / late.amplitudes[0]) / between,
    slowing: (late.phases[0] - early.phases[0]) / between,
  };
}

function progressiveCase(flume: ViscousFlume): Case {
  const { width, depth } = flume, wavelength = 2 * Math.PI / flume.wavenumber;
  const length = (2 * ZONE + GAUGED + 0.1) * wavelength, period = periodOf(flume);
  return {
    tank: { length, width, depth },
    physics: { viscosity: VISCOSITY },
    waves: { type: "regular", period, height: HEIGHT },
    gauges: Array.from({ length: 8 * GAUGED + 1 }, (_, i) => (ZONE + 0.05 + i / 8) * wavelength),
    duration: { periods: Math.ceil(2 * length / groupVelocity(flume) / period) + WINDOW_PERIODS },
  };
}

/** The amplitude at each gauge, over the amplitude asked for. */
function amplitudesAlong({ run, flume }: Decay): number[] {
  return lastFits(run, { period: periodOf(flume), periods: WINDOW_PERIODS }).map(({ amplitudes }) =>
    2 * amplitudes[0] / HEIGHT
  );
}

export const laminarDecay: Suite = defineSuite({
  name: "laminar-decay",
  title: "Decay by laminar friction",
  purpose: "Small waves slosh in closed tanks and run along flumes, in water of " +
    "1e-6 m²/s. The bed, the side walls or the end walls take most, by turns. " +
    "With --full they also climb a slope, and pass as a group of many periods. Nothing is fitted.",
  source: "Keulegan's and Hunt's laminar damping, computed in references/",

  runs({ simulate, full }) {
    const standing = BASINS.map(({ mode, ...basin }): Decay => {
      const { length, width, depth } = basin;
      const flume = { ...basin, wavenumber: Math.PI * mode / length, viscosity: VISCOSITY };
      const label = `mode ${mode} of ${length} m, ${depth} m deep, ` +
        (width ? `${width} m wide` : "no side walls");
      return { label, flume, run: simulate(label, standingCase(flume)) };
    });
    const progressive = FLUMES.slice(full ? 0 : -2).map(({ period, width, depth }): Decay => {
      const k = wavenumber({ period, depth }), label = `T = ${period} s, ${depth} m deep`;
      const flume = { width, depth, wavenumber: k, viscosity: VISCOSITY };
      return { label, flume, run: simulate(label, progressiveCase(flume)) };
    });
    return { standing, progressive, varied: full && requestVariedDecay(simulate) };
  },

  judge({ standing, progressive, varied }): Findings {
    const shallow = standing[2], { bulk, total } = dampingInTime(shallow.flume);
    const slowing = (): number => standingRates(shallow).slowing;
    const lost = (): number => shallow.run.record.friction.energyLost;
    const loss = DENSITY * GRAVITY * HEIGHT ** 2 / 16 * shallow.flume.length! *
      -Math.expm1(-2 * total * STANDING_PERIODS * periodOf(shallow.flume));
    return {
      checks: [
        ...standing.map((one) => {
          const name = `Standing wave's decay, ${one.label}`, rate = dampingInTime(one.flume).total;
          return decayCheck(name, () => standingRates(one).decay, rate, { unit: "1/s" });
        }),
        decayCheck("Fall of the shallow tank's frequency", slowing, total - bulk, {
          unit: "rad/s",
        }),
        decayCheck("Energy lost in the shallow tank", lost, loss, { unit: "J/m", ownScheme: true }),
        ...progressive.map((one) => {
          const name = `Progressive wave's decay, ${one.label}`, x = one.run.input.gauges!;
          const decay = (): number => -fitLine(x, amplitudesAlong(one).map(Math.log)).slope;
          return decayCheck(name, decay, dampingInSpace(one.flume), { unit: "1/m" });
        }),
        ...varied ? variedDecayChecks(varied) : [],
      ],
      figures: [() => ({
        kind: "plot",
        title: "Progressive waves along their flumes",
        caption: "Points: the tank. Lines: theory, from the edge of the generation zone.",
        x: { label: "Distance from the zone (m)" },
        y: { label: "Amplitude over that asked for" },
        series: progressive.flatMap((one) => {
          const { label, flume, run } = one, edge = ZONE * 2 * Math.PI / flume.wavenumber;
          const x = run.input.gauges!.map((at) => at - edge);
          const exact = x.map((at) => Math.exp(-dampingInSpace(flume) * at));
          return overTheory(label, [x, amplitudesAlong(one)], [x, exact]);
        }),
      })],
    };
  },
});
