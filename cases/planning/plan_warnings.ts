import { expectedCrest, expectedTrough } from "../resolution/demands.ts";
import { rampOf } from "../waves/wave_kinds.ts";
import { bedWarnings } from "./bed_warnings.ts";
import { bodyWarnings, sweptGaugeWarnings } from "./body_warnings.ts";
import type { Design } from "./design.ts";
import { seaWarnings } from "./sea_warnings.ts";

/** The paper found runs with fewer points per wavelength unstable. */
const FEW_POINTS: number = 15;

function waveWarnings(
  { settings, incident, duration }: Design,
): string[] {
  const { tank, initial, waves } = settings, warnings: string[] = [];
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
  if (!incident) return warnings;
  if (duration < rampOf(waves!) * incident.period) {
    warnings.push(
      `The run ends before its smooth start of ${
        rampOf(waves!)
      } periods does, so the waves never reach their height. ` +
        `Run for longer or set waves.${waves!.type === "paddle" ? "motion." : ""}ramp.`,
    );
  }
  return warnings;
}

/** What is allowed but may not give what the user expects, each with its value and threshold. */
export function planWarnings(design: Design): string[] {
  const { choices: { numerics, timeStep, stableStep }, demands } = design;
  const exposure = {
    geometries: demands.bodies,
    trough: expectedTrough(demands),
    crest: expectedCrest(demands),
  };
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
