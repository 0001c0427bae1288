/** Incident and reflected waves at the gauges of a screened record. */
import { knownSamples } from "../signals/pieces.ts";
import { type Signal, varies } from "../signals/signal.ts";
import { findColumn } from "../tables/find_column.ts";
import { type SeaSeparation, separateSea } from "../waves/separate_sea.ts";
import { separateSteepWaves } from "../waves/separate_steep_waves.ts";
import type { Separation } from "../waves/separate_waves.ts";

/** Columns of surface elevation and their places (m), over a flat bed at this depth (m). */
export interface ReflectionOptions {
  gauges: { name: string; x: number }[];
  depth: number;
  /** 9.81 m/s² by default. */
  gravity?: number;
  /** m/s, positive towards +x. */
  current?: number;
  /** The frequencies of a sea to separate, Hz; from half its peak to twice it by default. */
  band?: [number, number];
}

/** Incident waves travel towards +x. */
export type Reflection =
  & Pick<ReflectionOptions, "gauges">
  & ({ kind: "regular"; wavenumber: number } & Separation | { kind: "irregular" } & SeaSeparation);

/** Regular waves if there is a `period` (s), in `count` harmonics; else a sea. */
export function recordReflection(
  columns: (Signal & { name: string })[],
  options: ReflectionOptions & { period: number | null; count: number; longestStep: number },
): Reflection {
  const { depth, gravity, current, band, period, count, longestStep } = options;
  const all = options.gauges.map((gauge) => ({ ...findColumn({ columns }, gauge.name), ...gauge }));
  const alive = all.filter((gauge) => varies(knownSamples(gauge).values));
  const used = new Set(alive.map(({ x }) => x)).size >= 2 ? alive : all;
  const gauges = used.map(({ name, x }) => ({ name, x }));
  const reflection: Reflection = period === null
    ? {
      kind: "irregular",
      gauges,
      ...separateSea(used, { depth, gravity, current, band, longestStep }),
    }
    : {
      kind: "regular",
      gauges,
      ...separateSteepWaves(used.map((gauge) => ({ x: gauge.x, ...knownSamples(gauge) })), {
        depth,
        gravity,
        current,
        period,
        count: Math.min(2, count),
      }),
    };
  const dead = all.filter((gauge) => !alive.includes(gauge)).map(({ name }) =>
    `${JSON.stringify(name)} does not move, a misfit that two opposite waves leave unexplained. ` +
    (used === alive ? "It is left out of the reflection." : "The reflection means nothing.")
  );
  reflection.warnings.unshift(...dead);
  return reflection;
}
