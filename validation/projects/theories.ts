/** The theories that a suite's file may name, as series in time for one channel of a case. */
import type { Case } from "../../cases/case.ts";
import { bodyColumn, type Channel } from "../../cases/records/channels.ts";
import { linearCurves } from "../../features/motion/linear_curves.ts";
import { moves } from "../../features/motion/statics/body_motion.ts";
import type { Oscillation } from "../../references/bodies/oscillation.ts";
import { panelDiffraction } from "../../references/bodies/panel_diffraction.ts";
import { standingWave } from "../../references/standing/standing_wave.ts";
import { wavenumber } from "../../references/waves/linear_wave.ts";
import { solitaryWave } from "../../references/waves/solitary_wave.ts";
import { steadyWave } from "../../references/waves/steady_wave.ts";
import { designTank } from "../../simulation/planning/design_tank.ts";
import type { THEORIES } from "./suite_schema.ts";

type Theory = typeof THEORIES[number];
type Series = (time: number) => number;

/** A case with its defaults filled in, its period (s), and what is asked of it. */
interface Question {
  settings: Case;
  period: number;
  channel: Channel;
  /** Whether the phase matters, or only the size. */
  needsPhase: boolean;
}

/** What each theory is, and what it needs. */
export const THEORY_WORDS: Record<Theory, { source: string; needs: string }> = {
  "linear-wave": { source: "Linear wave theory", needs: "a gauge, and regular or standing waves" },
  "steady-wave": { source: "Fenton's stream-function wave", needs: "a gauge, and regular waves" },
  "standing-wave": { source: "The exact standing wave", needs: "a gauge, and a standing wave" },
  "solitary-wave": { source: "The exact solitary wave", needs: "a gauge, and an initial one" },
  "linear-bodies": {
    source: "Linear diffraction and radiation by a panel method",
    needs: "regular waves with no current, and either fx or fz on fixed bodies, or the amplitude " +
      "of a motion or a gauge among bodies that float as drawn",
  },
};

function atGauge(theory: Theory, { settings, period, channel: { x } }: Question): Series | void {
  const { tank: { depth }, physics, waves, initial } = settings;
  const water = { depth, gravity: physics?.gravity };
  if (waves?.type === "regular" && !initial) {
    const { height, current, zeroMean, paddle } = waves;
    const wave = { ...water, period, height, current, zeroMean }, k = wavenumber(wave);
    if (paddle) return;
    if (theory === "linear-wave") {
      return (time) => height / 2 * Math.cos(k * x - 2 * Math.PI * time / period);
    }
    if (theory === "steady-wave") return steadyWave(wave).elevation.bind(null, x);
  }
  if (waves) return;
  if (initial?.type === "standing") {
    const k = 2 * Math.PI / initial.wavelength;
    const frequency = Math.sqrt(water.gravity! * k * Math.tanh(k * depth));
    if (theory === "linear-wave") {
      return (time) => initial.height / 2 * Math.cos(k * x) * Math.cos(frequency * time);
    }
    if (theory === "standing-wave") {
      return standingWave({ ...initial, ...water }).elevation.bind(null, x);
    }
  }
  if (initial?.type === "solitary" && theory === "solitary-wave") {
    const { elevation, celerity } = solitaryWave({ height: initial.height, ...water });
    const ahead = initial.direction === "left" ? initial.x - x : x - initial.x;
    return (time) => elevation(ahead - celerity * time);
  }
}

/** Per unit of the incident amplitude. */
function amongBodies({ settings, period, channel, needsPhase }: Question): Oscillation | undefined {
  const { tank: { depth }, physics, bodies = [] } = settings;
  if (bodies.some(moves)) {
    const [amplitude] =
      linearCurves(designTank(settings), [period])?.figures[`${channel.name}_transfer`] ?? [];
    return needsPhase || !(amplitude >= 0) ? undefined : { amplitude, phase: 0 };
  }
  const forces = bodies.flatMap((_, i) => (["fx", "fz"] as const).map((key) => ({ key, i })));
  const force = forces.find(({ key, i }) => bodyColumn(key, i) === channel.name);
  return force && panelDiffraction({ ...physics, period, depth, bodies }).loads[force.i][force.key];
}

/** The channel's value at any time. Waves have their full height from the start. */
export function theorySeries(theory: Theory, question: Question): Series {
  const { settings: { tank, waves, bodies = [] }, period, channel } = question;
  const isLevel = !tank.sway && (tank.bed ?? []).every(([, depth]) => depth === tank.depth);
  if (isLevel && theory === "linear-bodies" && waves?.type === "regular" && !waves.current) {
    const found = waves.paddle && question.needsPhase ? undefined : amongBodies(question);
    const angle = (time: number): number => 2 * Math.PI * time / period - found!.phase;
    if (found) return (time) => waves.height / 2 * found.amplitude * Math.cos(angle(time));
  }
  const series = isLevel && bodies.length === 0 && channel.table === "gauges" &&
    atGauge(theory, question);
  if (series) return series;
  throw new Error(
    `The theory "${theory}" does not give ${channel.name} for this case. It needs a level bed, ` +
      `${theory === "linear-bodies" ? "" : "no body or paddle, "}${THEORY_WORDS[theory].needs}.`,
  );
}
