import { wrapAngle } from "../../../analysis/signals/harmonics.ts";
import type { Case } from "../../../cases/case.ts";
import { gaussLegendre } from "../../../numerics/gauss_legendre.ts";
import { largest } from "../../../numerics/largest.ts";
import { blockOnBed, type BlockOptions } from "../../../references/beds/block_on_bed.ts";
import { atMost, defineSuite, lazy, within } from "../../checks/suite.ts";
import type { Findings, Suite } from "../../checks/suite.ts";
import { diffractionCase, measureDiffraction } from "../diffraction/diffraction_tank.ts";
import { overTheory } from "../../templates/plots.ts";
import { conserved } from "../../templates/conserved.ts";
import { farFieldChecks } from "../diffraction/far_field.ts";

const SHORT: Omit<BlockOptions, "period"> = { length: 0.6, height: 0.3, depth: 0.509 };
/** The last needs --full. */
const BLOCKS: BlockOptions[] = [
  ...[1.1, 1.5, 2.5].map((period) => ({ ...SHORT, period })),
  { length: 2, height: 0.3, depth: 0.5, period: 1.5 },
  { ...SHORT, period: 0.8 },
];
/** Of the curve that is drawn, s. */
const PERIODS: number[] = Array.from({ length: 20 }, (_, k) => 0.7 + k / 10);
/** m. Small enough to be linear over the block. */
const HEIGHT: number = 0.0005;
/** The horizontal force on one of the blocks over the incident amplitude, N/m². */
const FORCE: { block: number; amplitude: number } = { block: 1, amplitude: 3876.08 };
const FACE_POINTS: ReturnType<typeof gaussLegendre> = gaussLegendre(6);

const SOLITARY: Case = {
  tank: { length: 40, depth: 1, bed: [[20, 1], [20, 0.6]] },
  initial: { type: "solitary", height: 0.15, x: 10 },
  duration: { seconds: 14 },
};
/** Closed tanks with a step, whose waves keep their energy. */
const CLOSED: Record<string, Case & { ownScheme?: true }> = {
  "100 periods of sloshing": {
    tank: { length: 5, depth: 0.5, bed: [[2, 0.5], [2, 0.2], [3, 0.2], [3, 0.5]] },
    initial: { type: "standing", wavelength: 10 / 3, height: 0.002 },
    duration: { periods: 100 },
  },
  "a solitary wave that climbs a step and a wall": SOLITARY,
  // The higher the lid, the more the markers' paths lean at the surface.
  "that wave under a lid one depth up": { ...SOLITARY, numerics: { mapLid: 1 }, ownScheme: true },
};

/** The flume, with probes up the block's front face and then up its rear face. */
function blockCase({ length, height, depth, period }: BlockOptions): Case {
  let faces: number[] = [];
  const { bodies: _, ...flume } = diffractionCase({
    period,
    height: HEIGHT,
    depth,
    extent: length + 4 * depth,
    periods: 32,
    bodies(centre: number): [] {
      faces = [centre - length / 2, centre + length / 2];
      return [];
    },
  });
  const [front, rear] = faces, cover = depth - height;
  return {
    ...flume,
    tank: { ...flume.tank, bed: [[front, depth], [front, cover], [rear, cover], [rear, depth]] },
    probes: faces.flatMap((x) =>
      FACE_POINTS.map(({ place }) => ({ x, z: height * place - depth }))
    ),
  };
}

function nameOf({ length, period }: BlockOptions): string {
  return `${length} m block, ${period} s`;
}

export const verticalStep: Suite = defineSuite({
  name: "vertical-step",
  title: "Vertical steps in the bed",
  purpose: "Small waves cross a rectangular block that takes up 0.3 m of half a metre of water. " +
    "The flow is singular at its edges. Reflection, transmission and the pressure on its faces " +
    "must be those of linear theory, and waves in a closed tank must keep their energy.",
  source: "Eigenfunction matching, computed in references/",

  runs: ({ simulate, reference, full }) => ({
    blocks: BLOCKS.slice(0, full ? undefined : -1).map((block) => ({
      tank: simulate(nameOf(block), blockCase(block)),
      theory: reference(`modes, ${nameOf(block)}`, {
        settings: block,
        seconds: 0.1,
        run: blockOnBed,
      }),
    })),
    curve: reference("modes, by period", {
      settings: PERIODS.map((period) => ({ ...SHORT, period })),
      seconds: 1,
      run: (all) => all.map(blockOnBed),
    }),
    closed: Object.entries(CLOSED).map(([name, input]) => simulate(name, input)),
  }),

  judge({ blocks, closed, curve }): Findings {
    const waves = blocks.map(({ tank }) => lazy(() => measureDiffraction(tank)));
    const force = (): number => {
      const { time, probes } = blocks[FORCE.block].tank.record, count = FACE_POINTS.length;
      const push = time.map((_, n) =>
        FACE_POINTS.reduce(
          (sum, { weight }, k) =>
            sum + weight * SHORT.height * (probes[k].pressure[n] - probes[count + k].pressure[n]),
          0,
        )
      );
      return waves[FORCE.block]().response(push).amplitude;
    };
    const short = [...blocks.keys()].filter((k) => BLOCKS[k].length === SHORT.length);
    const parts = [["reflection", "Reflection"], ["transmission", "Transmission"]] as const;
    return {
      checks: [
        ...BLOCKS.slice(0, blocks.length).flatMap((block, k) =>
          farFieldChecks([waves[k], () => blocks[k].theory.result], {
            name: (wave) => `${wave[0].toUpperCase()}${wave.slice(1)}, ${nameOf(block)}`,
            absolute: 0.002,
            reason: "About what the absorption zone sends back, which the gauges also read.",
          })
        ),
        atMost({
          name: "Phase of the transmitted wave, worst error",
          measure: () =>
            largest(
              blocks.map(({ theory }, k) =>
                wrapAngle(waves[k]().transmissionLag - theory.result.transmission.phase)
              ),
            ),
          unit: "rad",
          limit: 0.005,
          reason: "1 % of the least delay that a block causes, 0.48 rad.",
          kind: "theory",
        }),
        within({
          name: `Horizontal force from probes on the faces, ${nameOf(BLOCKS[FORCE.block])}`,
          measure: force,
          unit: "N/m²",
          expected: FORCE.amplitude,
          relative: 0.005,
          reason:
            "0.2 % for the waves, and the rest for six points on a face with a singular edge.",
          kind: "other-code",
          source: "An independent boundary-element program",
        }),
        ...Object.entries(CLOSED).map(([name, { ownScheme }], k) =>
          conserved(closed[k], "energy", {
            name: `Change of energy, ${name}`,
            limit: 1e-4,
            reason: "A twentieth of the tolerance on the waves' height, over the whole run.",
            ownScheme,
          })
        ),
      ],
      figures: [() => ({
        kind: "plot",
        title: "Waves over the 0.6 m block",
        caption: "Lines: linear theory. Points: the tank.",
        x: { label: "Period (s)" },
        y: { label: "Amplitude over the incident amplitude" },
        series: parts.flatMap(([key, group]) => {
          const tank = [short.map((k) => BLOCKS[k].period), short.map((k) => waves[k]()[key])];
          return overTheory(group, tank, [PERIODS, curve.result.map((at) => at[key].amplitude)]);
        }),
      })],
    };
  },
});
