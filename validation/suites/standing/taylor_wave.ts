import type { Plot, Series } from "../../../analysis/figure.ts";
import type { Case } from "../../../cases/case.ts";
import { rms } from "../../../numerics/sums.ts";
import { PAPER_EXTREME_WAVE as PAPER } from "../../../references/published.ts";
import { steadyWave } from "../../../references/waves/steady_wave.ts";
import {
  DIGITISED_FILES,
  readTaylorProfile,
  type TaylorProfile,
} from "../../laboratory/digitised.ts";
import {
  atLeast,
  atMost,
  defineSuite,
  inRange,
  lazy,
  NotRunError,
  within,
} from "../../checks/suite.ts";
import type { CaseRun, Findings, KnownMiss, Shown, Suite } from "../../checks/suite.ts";
import { paperClaim } from "../../templates/paper_claim.ts";
import { type Extremes, type Profile, reflectedExtremes } from "./reflected_extremes.ts";
import { crestAngle, STEEPEST, STEEPEST_SOURCE, steepestWave } from "./steepest_wave.ts";
import { dots, line } from "../../templates/plots.ts";

const INCIDENT: { height: number; wavelength: number } = { height: 0.075, wavelength: 1 };
const TANK: Case["tank"] = { length: 4, depth: 1 };
const PLACE: { wall: number; incidentWavelength: number } = {
  wall: TANK.length,
  incidentWavelength: INCIDENT.wavelength,
};
/**
 * The run is read at the end of each of these periods, until it breaks down. The start takes 14,
 * and the full wave 7 more to reach the wall and come back to the antinode.
 */
const READINGS: number[] = Array.from({ length: 15 }, (_, i) => 21 + 2 * i);
const LONGER_PERIOD: KnownMiss = {
  recorded: 0.915,
  class: "reference",
  cause:
    "While the reflected front travels back, it shifts the phase of the oncoming waves, which " +
    "reach the wall with a longer period. Compare the length for the wave's own period.",
};
const OVERSHOOT: KnownMiss = {
  recorded: 0.225,
  class: "reference",
  cause:
    "The wave is never steady: it steepens past the highest periodic wave, until the run ends. " +
    "The paper gives neither its tank's length nor the instant of its figure.",
};
/** For one reading: the paper preset's steps over a period and a third. */
const SNAPSHOTS: number = 40;
const PLACES: number[] = Array.from({ length: 201 }, (_, i) => i / 200 - 0.5);
const NO_POINTS: string = "The comparison with Taylor's measurements was not run, as no open " +
  `source gives them. Put points from his figure in ${DIGITISED_FILES.taylor} under --data; ` +
  "docs/data.md gives the form.";

function incidentPeriod(): number {
  return steadyWave({ ...INCIDENT, depth: TANK.depth, zeroMean: "transport" }).period;
}

function flume(): Case {
  const before = Array.from({ length: SNAPSHOTS }, (_, i) => (SNAPSHOTS - i) / 30);
  const period = incidentPeriod();
  return {
    tank: TANK,
    waves: { type: "regular", ...INCIDENT },
    zones: { absorption: 0 },
    snapshots: READINGS.flatMap((periods) => before.map((turns) => (periods - turns) * period)),
    duration: { periods: READINGS.at(-1)! },
    numerics: { preset: "paper", filter: { points: 13, order: 8 } },
  };
}

function steepness({ highest, lowest }: Extremes): number {
  return highest(0) - lowest(0);
}

/** The wave at each reading that the run reached. */
function readingsOf({ attempt: { snapshots } }: CaseRun): Extremes[] {
  return READINGS.slice(0, Math.floor(snapshots.length / SNAPSHOTS)).map((_, k) =>
    reflectedExtremes(snapshots.slice(k * SNAPSHOTS, (k + 1) * SNAPSHOTS), PLACE)
  );
}

/** The wave when it first grows as steep as the exact one, between two readings. */
function asSteepAsExact(readings: Extremes[]): Extremes {
  const k = readings.findIndex((wave) => steepness(wave) >= STEEPEST.height);
  if (k < 1) throw new Error(`The wave does not grow through H/λ = ${STEEPEST.height}.`);
  const before = readings[k - 1], after = readings[k];
  const share = (STEEPEST.height - steepness(before)) / (steepness(after) - steepness(before));
  const mixed = (of: (wave: Extremes) => number): number =>
    of(before) + share * (of(after) - of(before));
  return {
    wavelength: mixed(({ wavelength }) => wavelength),
    period: mixed(({ period }) => period),
    highest: (x) => mixed(({ highest }) => highest(x)),
    lowest: (x) => mixed(({ lowest }) => lowest(x)),
  };
}

/** The reading whose crest is nearest in height to the measured one. */
function nearestTo(readings: Extremes[], { eta }: TaylorProfile): Extremes {
  const gap = ({ highest }: Extremes): number => Math.abs(highest(0) - Math.max(...eta));
  return readings.reduce((a, b) => gap(b) < gap(a) ? b : a);
}

function exactExtremes(): Pick<Extremes, "highest" | "lowest"> {
  const { elevation, period } = steepestWave();
  return { highest: (x) => elevation(x, 0), lowest: (x) => elevation(x, period / 2) };
}

/** The same place in the wavelength about the antinode. */
function folded(x: number): number {
  return x - Math.round(x);
}

function profileFigure(extremes: Extremes, extra: Series[]): Plot {
  const pair = (
    label: string,
    { highest, lowest }: Pick<Extremes, "highest" | "lowest">,
  ): Series =>
    line(label, [...PLACES, NaN, ...PLACES], [...PLACES.map(highest), NaN, ...PLACES.map(lowest)]);
  return {
    kind: "plot",
    title: "The two extremes at the first antinode",
    caption: "Each wave is scaled by its own wavelength. The wall is at 0.5.",
    x: { label: "Distance from the antinode (wavelengths)" },
    y: { label: "Elevation (wavelengths)" },
    series: [
      pair("Reflected wave", extremes),
      { ...pair(`Exact wave of H/λ = ${STEEPEST.height}`, exactExtremes()), style: "dashed" },
      ...extra,
    ],
  };
}

function shapeValues(extremes: () => Extremes): Shown[] {
  const angle = (profile: Profile): number =>
    crestAngle(profile, { crest: 0, troughs: [-0.5, 0.5] });
  const shapes: [string, string, (wave: Pick<Extremes, "highest" | "lowest">) => number][] = [
    ["Crest", "wavelengths", ({ highest }) => highest(0)],
    ["Trough", "wavelengths", ({ lowest }) => lowest(0)],
    ["Crest angle, between the steepest tangents", "°", ({ highest }) => angle(highest)],
  ];
  return shapes.map(([name, unit, of]) => ({
    name,
    unit,
    measure: () => of(extremes()),
    expected: () => of(exactExtremes()),
    note: `Beside theory: the exact wave of H/λ = ${STEEPEST.height}.`,
  }));
}

function growthFigure({ attempt: { breakdown } }: CaseRun, readings: Extremes[]): Plot {
  const x = READINGS.slice(0, readings.length), y = readings.map(steepness);
  const ending = breakdown
    ? `It breaks down after ${(breakdown.time / incidentPeriod()).toFixed(0)} periods.`
    : "It lasts to the end.";
  return {
    kind: "plot",
    title: "The steepness along the run",
    caption: ending,
    x: { label: "Time (periods)" },
    y: { label: "H/λ of the standing wave" },
    series: [{ label: "Tank", x, y, style: "line-points" }],
  };
}

/** Section 4.6 of the paper. */
export const taylorWave: Suite<CaseRun> = defineSuite({
  name: "taylor-wave",
  title: "Taylor's extreme standing wave",
  purpose: "Waves of H/λ = 0.075 and λ = h = 1 m meet a wall, with the paper preset and " +
    "SG(13,8). The standing wave is more than twice as high as they are, and shorter, which " +
    "brings it close to the steepest that exists. Its height and length are read at the first " +
    "antinode off the wall.",
  source: PAPER.steepness.source,

  runs: ({ simulate }) => simulate("reflection at a wall", flume()),

  judge(tank, { data }): Findings {
    const readings = lazy(() => readingsOf(tank)),
      extremes = lazy(() => asSteepAsExact(readings()));
    const points = lazy((): TaylorProfile | undefined =>
      data ? readTaylorProfile(data) : undefined
    );
    return {
      checks: [
        atLeast({
          name: "Least steepness of the standing wave",
          measure: () => Math.min(...readings().map(steepness)),
          limit: 2 * INCIDENT.height / INCIDENT.wavelength,
          reason: "Twice the incident steepness, which is what linear reflection would give.",
          kind: "other-code",
          claim: {
            section: "4.6",
            statement: "The standing wave is over twice as steep as the incident one",
          },
        }),
        inRange({
          name: "Greatest steepness of the standing wave",
          measure: () => Math.max(...readings().map(steepness)),
          knownMiss: OVERSHOOT,
          low: 0.18,
          high: 0.21,
          reason: "The paper gives about 0.20. Linear reflection would give 0.15.",
          kind: "other-code",
          claim: paperClaim(PAPER.steepness),
        }),
        ...[
          { whose: "the incident", period: incidentPeriod, knownMiss: LONGER_PERIOD },
          { whose: "its own", period: () => extremes().period },
        ].map(({ whose, period, knownMiss }) =>
          within({
            name: `Length for ${whose} period, when H/λ passes ${STEEPEST.height}`,
            measure: () => extremes().wavelength,
            unit: "m",
            // In deep water the length goes as the square of the period.
            expected: () => STEEPEST.wavelength * (period() / steepestWave().period) ** 2,
            relative: 0.02,
            reason:
              "That of the exact wave with this period. A linear wave would be a tenth longer.",
            kind: "theory",
            source: STEEPEST_SOURCE,
            knownMiss,
          })
        ),
        atMost({
          name: `Distance from the exact wave's two extremes, when H/λ passes ${STEEPEST.height}`,
          measure: () =>
            rms(
              (["highest", "lowest"] as const).flatMap((instant) =>
                PLACES.map((x) => extremes()[instant](x) - exactExtremes()[instant](x))
              ),
            ),
          unit: "wavelengths",
          limit: 0.01,
          reason: "The root mean square that is allowed against Taylor's own profile.",
          kind: "theory",
          source: STEEPEST_SOURCE,
        }),
        atMost({
          name: "Distance from Taylor's measured profile, root mean square",
          measure(): number {
            const measured = points();
            if (!measured) throw new NotRunError(NO_POINTS);
            const { highest } = nearestTo(readings(), measured);
            return rms(measured.x.map((x, i) => highest(folded(x)) - measured.eta[i]));
          },
          unit: "wavelengths",
          limit: 0.01,
          reason: "5 % of H. The tank has no surface tension, its wave is not set to his height, " +
            "and the points are read off a figure.",
          kind: "measurement",
          source: "Taylor (1953), as digitised by the user",
          claim: { section: "4.6", statement: "The profile agrees with Taylor's experiment" },
        }),
      ],
      values: shapeValues(extremes),
      figures: [() => {
        const measured = points();
        if (!measured) return profileFigure(extremes(), []);
        const { x, eta, warnings } = measured;
        const overlay: Series = dots("Taylor (1953)", x.map(folded), eta);
        const plot = profileFigure(nearestTo(readings(), measured), [overlay]);
        return { ...plot, caption: [plot.caption, ...warnings].join(" ") };
      }, () => growthFigure(tank, readings())],
      notes: [
        "The wave need not be steady, so no instant is chosen. Its steepness is read every " +
        "second period once the full wave is back at the antinode. Its shape is judged when it first grows as steep as the " +
        "exact wave, and against Taylor's points when its crest is nearest to his in height.",
      ],
    };
  },
});
