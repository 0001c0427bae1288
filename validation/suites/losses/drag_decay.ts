/** Small waves along a field of stems, or over a rough bed. */

import type { Case, RegularWaves } from "../../../cases/case.ts";
import { amplitudeInStems, amplitudeOverRoughBed } from "../../../references/waves/drag_decay.ts";
import { dampingInTime } from "../../../references/waves/laminar_damping.ts";
import {
  angularFrequency,
  groupVelocity,
  wavenumber,
} from "../../../references/waves/linear_wave.ts";
import type { Point } from "../../../solver/geometry/polyline.ts";
import { type CaseRun, defineSuite, type Suite } from "../../checks/suite.ts";
import { lastFits } from "../../templates/gauges_of.ts";
import { response } from "../../templates/response.ts";
import { decayCheck } from "../friction/decay_basis.ts";

type Wave = Record<"period" | "depth" | "amplitude", number>;

/** In wavelengths: each zone, and the stretch that damps the waves. */
const [ZONE, FIELD]: number[] = [1.5, 6];

function wavelengthOf({ period, depth }: Wave): number {
  return 2 * Math.PI / wavenumber({ period, depth });
}

/** The damped stretch starts a wavelength after the zone, and ends as far before the other. */
function flume(wave: Wave): { input: Case; from: number; to: number } {
  const wavelength = wavelengthOf(wave),
    from = (ZONE + 1) * wavelength,
    to = from + FIELD * wavelength;
  const input: Case = {
    tank: { length: from + to, depth: wave.depth },
    zones: { wavelengths: ZONE },
    waves: { type: "regular", period: wave.period, height: 2 * wave.amplitude },
    gauges: [from - wavelength / 2, to + wavelength / 4].flatMap((x) => [x, x + wavelength / 4]),
    duration: { periods: 26 },
  };
  return { input, from, to };
}

/** The share of the amplitude that is lost. Each pair of gauges evens out what is reflected. */
function lostIn(run: CaseRun, { period }: Wave): number {
  const [a, b, c, d] = lastFits(run, { period, periods: 4 }).map(({ amplitudes }) => amplitudes[0]);
  return 1 - (c + d) / (a + b);
}

const STEMS: [
  label: string,
  wave: Wave,
  field: Record<"height" | "diameter" | "stems" | "drag", number>,
][] = [
  ["under water", { period: 1.6, depth: 0.5, amplitude: 0.01 }, {
    height: 0.2,
    diameter: 0.006,
    stems: 500,
    drag: 1,
  }],
  ["through the surface", { period: 1.6, depth: 0.5, amplitude: 0.01 }, {
    height: 1,
    diameter: 0.006,
    stems: 200,
    drag: 1,
  }],
  ["at full scale", { period: 5, depth: 6, amplitude: 0.1 }, {
    height: 4,
    diameter: 0.03,
    stems: 10,
    drag: 1,
  }],
];

export const vegetationDecay: Suite = defineSuite({
  name: "vegetation",
  title: "The decay of waves in rigid stems",
  purpose:
    "Small regular waves cross six wavelengths of stems, which end under water or stand through " +
    "the surface. The height that they lose must be that of the closed form.",
  source: "Dalrymple, Kirby and Hwang's closed form, derived in references/",
  runs: ({ simulate, full }) =>
    STEMS.slice(0, full ? undefined : 2).map(([label, wave, field]) => {
      const { input, from, to } = flume(wave);
      const expected = 1 -
        amplitudeInStems(wave, { ...field, distance: to - from }) / wave.amplitude;
      return {
        wave,
        expected,
        run: simulate(label, { ...input, vegetation: [{ from, to, ...field }] }),
      };
    }),
  judge: (trials) => ({
    checks: trials.map(({ run, wave, expected }) =>
      response({ relative: 0.03, reason: "A drag coefficient is known to 10 % at best." })(
        `Share of the height that is lost, ${run.label}`,
        () => lostIn(run, wave),
        expected,
      )
    ),
  }),
});

const BEDS: [label: string, wave: Wave, roughness: number][] = [
  ["on a reef", { period: 6, depth: 5, amplitude: 0.12 }, 0.2],
  ["over gravel in a flume", { period: 1.6, depth: 0.4, amplitude: 0.01 }, 0.01],
];

/** A laminar flume, and the currents in it, m/s. */
const LAMINAR: Wave & Record<"width" | "viscosity", number> = {
  period: 1.4,
  depth: 0.3,
  amplitude: 0.002,
  width: 0.3,
  viscosity: 1e-6,
};
const CURRENTS: number[] = [0.2, -0.1];

/** The layers swing at the fixed observer's ω, and take the share √(σ / ω) of what they would at the water's own σ. */
function laminarLoss(current: number, distance: number): number {
  const k = wavenumber({ ...LAMINAR, current }), flume = { ...LAMINAR, wavenumber: k };
  const { bed, sides, bulk } = dampingInTime(flume);
  const rate = (bed + sides) * Math.sqrt(angularFrequency(flume) * LAMINAR.period / (2 * Math.PI)) +
    bulk;
  return 1 - Math.exp(-rate * distance / groupVelocity({ ...flume, current }));
}

export const roughBed: Suite = defineSuite({
  name: "rough-bed",
  title: "Friction on a rough bed, and on a current",
  purpose:
    "Small regular waves cross six wavelengths of rough bed, and must lose the energy that its " +
    "stress takes. Laminar friction must damp waves on a current as theory says.",
  source: "Linear theory, with Soulsby's (1997) design formula for the stress of a rough bed",
  runs: ({ simulate, full }) => [
    ...BEDS.slice(0, full ? undefined : 1).map(([label, wave, size]) => {
      const { input, from, to } = flume(wave),
        roughness: Point[] = [[from, 0], [from, size], [to, size], [to, 0]];
      const expected = 1 -
        amplitudeOverRoughBed(wave, { roughness: size, distance: to - from }) / wave.amplitude;
      return {
        wave,
        expected,
        run: simulate(label, { ...input, tank: { ...input.tank, roughness } }),
      };
    }),
    ...CURRENTS.slice(0, full ? undefined : 1).map((current) => {
      const { input } = flume(LAMINAR), { width, viscosity } = LAMINAR, { gauges } = input;
      return {
        wave: LAMINAR,
        expected: laminarLoss(current, gauges![2] - gauges![0]),
        run: simulate(`laminar, on a current of ${current} m/s`, {
          ...input,
          tank: { ...input.tank, width },
          physics: { viscosity },
          waves: { ...input.waves as RegularWaves, current },
        }),
      };
    }),
  ],
  judge: (trials) => ({
    checks: trials.map(({ run, wave, expected }) =>
      decayCheck(
        `Share of the height that is lost, ${run.label}`,
        () => lostIn(run, wave),
        expected,
      )
    ),
  }),
});
