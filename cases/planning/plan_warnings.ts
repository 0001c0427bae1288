import { breakingHeight } from "../../references/waves/breaking_limit.ts";
import { wavenumber } from "../../references/waves/linear_wave.ts";
import { expectedCrest, expectedTrough } from "../resolution/demands.ts";
import { bedWarnings } from "./bed_warnings.ts";
import { bodyWarnings, type Exposure, sweptGaugeWarnings } from "./body_warnings.ts";
import type { Design } from "./design.ts";
import { seaWarnings } from "./sea_warnings.ts";

/** The paper found runs with fewer points per wavelength unstable. */
const FEW_POINTS: number = 15;

function waveWarnings(
  { settings }: Design,
): string[] {
  const { tank, initial } = settings, warnings: string[] = [];
  if (initial?.type === "standing") {
    const halves = 2 * tank.length / initial.wavelength;
    if (Math.abs(halves - Math.round(halves)) > 1e-6) {
      warnings.push(
        `The tank is ${
          halves.toFixed(3)
        } half wavelengths long, not a whole number, so the standing wave will not repeat.`,
      );
    }
  }
  return warnings;
}

/** The highest waves have troughs of at most this share of their height. */
const TROUGH: number = 0.4;

/** The trough and the crest at each body. Waves lose height where they break on their way to it. */
function wavesAtBodies({ demands, incident, bed }: Design): Pick<Exposure, "troughs" | "crests"> {
  const heights = demands.bodies.map(({ shape }) => {
    const depth = -bed.range(0, shape.contour.box().left).top;
    if (!incident || !(depth > 0)) return Infinity;
    const wavelength = 2 * Math.PI /
      wavenumber({ period: incident.period, depth, gravity: demands.gravity });
    return breakingHeight({ wavelength, depth }) * (demands.reflects ? 2 : 1);
  });
  return {
    troughs: heights.map((height) => Math.min(expectedTrough(demands), TROUGH * height)),
    crests: heights.map((height) => Math.min(expectedCrest(demands), height)),
  };
}

/** What is allowed but may not give what the user expects, each with its value and threshold. */
export function planWarnings(design: Design): string[] {
  const { choices: { numerics, timeStep, stableStep }, demands } = design;
  const exposure = { geometries: demands.bodies, ...wavesAtBodies(design) };
  const warnings = [
    ...waveWarnings(design),
    ...seaWarnings(design),
    ...bedWarnings(design),
    ...bodyWarnings(design.settings.bodies, exposure),
    ...sweptGaugeWarnings(design.settings.gauges, exposure),
  ];
  const points = numerics.pointsPerWavelength * numerics.refinement;
  if (points < FEW_POINTS) {
    warnings.push(
      `${
        Number(points.toPrecision(3))
      } points per wavelength are fewer than ${FEW_POINTS}; expect large errors.`,
    );
  }
  if (timeStep > 1.5 * stableStep) {
    warnings.push(
      `The time step of ${timeStep.toPrecision(3)} s is well over the ${
        stableStep.toPrecision(3)
      } s expected to be stable. Raise numerics.stepsPerPeriod.`,
    );
  }
  return warnings;
}
