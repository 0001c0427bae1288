import type { SpectrumWaves } from "../../cases/case.ts";
import { formatPath, metres } from "../../cases/case_problem.ts";
import type { Design } from "../../cases/planning/design.ts";
import { tableOf } from "../../cases/waves/irregular_sea.ts";
import { wavenumber } from "../../references/waves/linear_wave.ts";

/** Zones shorter than this many wavelengths reflect more than 1 %. */
const SHORT_ZONE: number = 1;
/** The share of a table's variance that may lie in waves longer than a zone. */
const LONG_SWELL: number = 0.1;

function placeWarnings({ places, zones = [], demands: { bed } }: Design): string[] {
  return zones.flatMap(({ wall, edge, celerity, period, wave }) => {
    const [from, to] = wall < edge ? [wall, edge] : [edge, wall];
    const name = `the ${wall === 0 ? "generation" : "absorption"} zone (${metres(from)} to ${
      metres(to)
    })`;
    const warnings = places.filter(({ x }) => (x - edge) * (wall - edge) > 0).map(({ path, x }) =>
      `${formatPath(path)} at x = ${metres(x)} is in ${name}, where the waves are forced, not free.`
    );
    const wavelengths = (to - from) / (celerity * period), { bottom, top } = bed.range(from, to);
    if (wavelengths < SHORT_ZONE * (1 - 1e-6)) {
      warnings.push(
        `Expect reflections from ${name}: it is ${
          wavelengths.toFixed(2)
        } wavelengths long, under ${SHORT_ZONE}.`,
      );
    }
    if (wave && top - bottom > -0.01 * bottom) {
      warnings.push(
        `The depth varies by ${
          metres(top - bottom)
        } in ${name}, over 1 %. Its waves are those of the depth at x = 0.`,
      );
    }
    return warnings;
  });
}

/** Zones are sized for the peak, and a second peak may lie far below it. */
function longSwell(
  { settings: { zones, physics }, incident }: Design,
  waves: SpectrumWaves,
): string[] {
  const water = { depth: incident!.depth, gravity: physics.gravity, current: incident!.current };
  const length = 2 * Math.PI /
    wavenumber({ period: 1 / tableOf(waves).quantile(LONG_SWELL), ...water });
  const zone = Math.min(zones.generation || Infinity, zones.absorption || Infinity);
  return length <= zone || zone < incident!.wavelength ? [] : [
    `A tenth of the spectrum's variance lies in waves longer than ${
      metres(length)
    }, which a zone ` +
    `of ${metres(zone)} reflects. Make both zones at least that long.`,
  ];
}

/** Instruments in a zone, and zones that are too short or lie on a slope. */
export function zoneWarnings(design: Design): string[] {
  const { waves } = design.settings;
  return [...placeWarnings(design), ...waves?.type === "spectrum" ? longSwell(design, waves) : []];
}
