import { fitHarmonics, type Harmonics } from "../../../../analysis/signals/harmonics.ts";
import type { Case } from "../../../../cases/case.ts";
import { DENSITY } from "../../../../references/bodies/oscillation.ts";
import type { Point } from "../../../../references/bodies/wetted_sides.ts";
import { GRAVITY } from "../../../../references/waves/linear_wave.ts";
import { atMost, defineSuite, lazy, within } from "../../../checks/suite.ts";
import type { CaseRun, Suite } from "../../../checks/suite.ts";
import { balancedLoads, type ControlVolume, instrumentsOf } from "../control_volume.ts";
import { DEPTH, polygonAt } from "./sections.ts";
import { plot } from "../../../templates/plots.ts";
import { sizeAndPhase } from "../../../templates/response.ts";

const WAVE: { period: number; height: number } = { period: 1.1, height: 0.07 };
/** Half the waterline, m, and how far the sides lean out per metre of height: 30° from upright. */
const HALF_BEAM: number = 0.15;
const FLARE: number = Math.tan(Math.PI / 6);
const DRAFT: number = 0.15;
/** The gauges stop short of the furthest that the waterline goes. */
const VOLUME: ControlVolume = {
  centre: { x: 4.4, z: 0 },
  reach: 0.5,
  halfBeam: 0.21,
  depth: DEPTH,
  top: 0.09,
  density: DENSITY,
};
const FINER: number = 1.5;
const FORCES: ["fx" | "fz", string][] = [["fx", "horizontal"], ["fz", "vertical"]];

function flaredCase(): Case {
  const side = (z: number): number => HALF_BEAM + FLARE * z, { centre, halfBeam } = VOLUME;
  const points = [[-1, DRAFT], [-1, -DRAFT], [1, -DRAFT], [1, DRAFT]]
    .map(([sign, z]): Point => [sign * side(z), z]);
  const { gauges, probes } = instrumentsOf(VOLUME);
  return {
    tank: { length: 8.4, depth: DEPTH },
    waves: { type: "regular", ...WAVE },
    zones: { generation: 3.4, absorption: 3 },
    bodies: [polygonAt(points)(centre.x)],
    gauges: [...gauges!, centre.x - halfBeam, centre.x + halfBeam],
    probes,
    duration: { periods: 14 },
  };
}

/** Over four periods, short of the end, where rates of change are one-sided. */
function harmonicsOf({ record: { time } }: CaseRun, values: number[]): Harmonics {
  const { period } = WAVE, to = time.at(-1)! - period / 4;
  return fitHarmonics({ time, values }, { period, from: to - 4 * period, to, count: 5 });
}

/** The water above still level between the last gauges and the hull: its area, and its moments in x and z. */
function besideHull(
  { record: { gauges, loads } }: CaseRun,
  step: number,
): Record<"area" | "fx" | "fz", number> {
  const sum = { area: 0, fx: 0, fz: 0 }, { front, rear } = loads[0].runUp!;
  [front[step], rear[step]].forEach((runUp, n) => {
    const corners: Point[] = [
      [HALF_BEAM, 0],
      [VOLUME.halfBeam, 0],
      [VOLUME.halfBeam, gauges.at(n - 2)![step]],
      [HALF_BEAM + FLARE * runUp, runUp],
    ];
    corners.forEach(([x0, z0], k) => {
      const [x1, z1] = corners[(k + 1) % 4], area = (x0 * z1 - x1 * z0) / 2;
      sum.area += area;
      sum.fx += (2 * n - 1) * area * (x0 + x1) / 3;
      sum.fz += area * (z0 + z1) / 3;
    });
  });
  return sum;
}

/** The mean and harmonics 1 to 3 of a force by the balance, less `own`. */
function balanceLess(run: CaseRun, { key, own }: { key: "fx" | "fz"; own?: number[] }): number[] {
  const outer = balancedLoads(run.record, VOLUME)[key],
    inner = outer.map((_, n) => besideHull(run, n));
  return [0, 1, 2, 3].map((order) => {
    // The water beside the hull weighs, and its momentum is the rate of its first moment.
    const squared = (2 * Math.PI * order / WAVE.period) ** 2;
    const force = outer.map((value, n) =>
      value + DENSITY * (squared * inner[n][key] - (key === "fz" ? GRAVITY * inner[n].area : 0))
    );
    const fit = harmonicsOf(run, force.map((value, n) => value - (own?.[n] ?? 0)));
    return order === 0 ? fit.mean : fit.amplitudes[order - 1];
  });
}

export const flaredSection: Suite = defineSuite({
  name: "flared-section",
  title: "Steep waves on a flared section",
  purpose:
    "Waves of H/λ = 0.04 meet a hull whose sides lean out by 30°, and run up and down half " +
    "of its draft. The loads from its pressure must balance the momentum of the water round it, " +
    "and their second harmonic must not change on a finer grid.",
  source: "Conservation of momentum",

  runs: ({ simulate, full }) => ({
    run: simulate("default", flaredCase()),
    finer: (full ? [FINER] : []).map((refinement) =>
      simulate(`refinement ${refinement}`, {
        ...flaredCase(),
        gauges: [],
        probes: [],
        numerics: { refinement },
        ownScheme: true,
      })
    ),
  }),

  judge({ run, finer }) {
    const balance = lazy(() => FORCES.map(([key]) => balanceLess(run, { key }))), kind = "theory";
    const onBody = (key: "fx" | "fz", from: CaseRun = run): Harmonics =>
      harmonicsOf(from, from.record.loads[0][key]);
    return {
      checks: FORCES.flatMap(([key, direction], n) => [
        within({
          name: `Mean ${direction} force`,
          measure: () => onBody(key).mean,
          unit: "N/m",
          expected: () => balance()[n][0],
          absolute: () => 0.03 * Math.hypot(balance()[0][0], balance()[1][0]),
          reason: "3 % of the whole mean force, as for the barge.",
          kind,
        }),
        atMost({
          name: `Gap in harmonics 1 to 3 of the ${direction} force`,
          measure: () =>
            100 * Math.hypot(...balanceLess(run, { key, own: run.record.loads[0][key] }).slice(1)) /
            Math.hypot(...balance()[n].slice(1)),
          unit: "%",
          limit: 1,
          reason: "As for the barge.",
          kind,
        }),
        ...finer.map((fine) =>
          sizeAndPhase(
            `Second harmonic of the ${direction} force: change on a finer grid`,
            () =>
              [run, fine].map((one) => onBody(key, one))
                .map(({ amplitudes, phases }) => ({ amplitude: amplitudes[1], phase: phases[1] })),
            {
              limit: 3,
              reason:
                "In size and phase together; the tolerance of the mean, which is of the same order.",
              kind: "self-consistency",
              source: `The same case with refinement ${FINER}`,
              ownScheme: true,
            },
          )
        ),
      ]),
      figures: [
        () =>
          plot(
            "Run-up on the two sides",
            ["Time (s)", "Elevation (m)"],
            (["front", "rear"] as const).map((label) => (
              { label, x: run.record.time, y: run.record.loads[0].runUp![label] }
            )),
          ),
      ],
    };
  },
});
