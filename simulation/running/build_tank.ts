import type { FeatureRun, LiveTank, RunRequest } from "../../cases/frame/feature_run.ts";
import type { Design } from "../../cases/planning/design.ts";
import type { Surface } from "../../cases/records/run_record.ts";
import { expectedSweep } from "../../cases/resolution/demands.ts";
import { featuresOf } from "../../features/mod.ts";
import { layGrids, type LayoutRequest } from "../../solver/grids/layout.ts";
import { findInStrip } from "../../solver/mapping/marker_path.ts";
import type { GridShift } from "../../solver/near_fields/mobility.ts";
import { Stopwatch } from "../../solver/stepping/stopwatch.ts";
import { Instruments } from "../../solver/tank/instruments.ts";
import { WaveTank } from "../../solver/tank/wave_tank.ts";

/** What a tank is built with. */
export interface BuildRequest extends RunRequest {
  stopwatch: Stopwatch;
  /** By moving body, for a tank that goes on from another. */
  gridShifts?: GridShift[];
  /** Whether any point may be read, and not only those of the instruments. */
  readsAllDepths?: boolean;
}

/** A case's tank, with its instruments, and each of its features by name. */
export interface BuiltTank extends LiveTank {
  features: Map<string, FeatureRun>;
}

/** The height of the lowest instrument in the potential flow; on a map, its height in the strip. */
function lowestProbe({ places, reach, layout: { map } }: Design): number {
  return places.reduce(
    (lowest, { x, z }) =>
      z === undefined || x > reach.flow
        ? lowest
        : Math.min(lowest, map ? findInStrip(map, [x, z]).place[1] : z),
    Infinity,
  );
}

function shifted(layout: LayoutRequest, gridShifts: GridShift[] = []): LayoutRequest {
  const left = [...gridShifts];
  const bodies = layout.bodies.map(({ mobility, ...body }) => ({
    ...body,
    mobility: mobility && { ...mobility, gridShift: left.shift() ?? mobility.gridShift },
  }));
  return { ...layout, bodies };
}

function surfaceOf({ eta, phi, equations, time }: WaveTank): Surface {
  const shown = (values: Float64Array): number[] => equations.composite.shown.map((m) => values[m]);
  return {
    time,
    x: shown(equations.markers.x),
    eta: shown(eta),
    phi: shown(equations.wholePotential(phi)),
  };
}

/** Lays a design's grids, and starts each of its features. */
export function buildTank(request: BuildRequest): BuiltTank {
  const { design, stopwatch, gridShifts } = request, { settings, choices, demands } = design;
  const { numerics, physics: { gravity, density } } = settings,
    features = new Map<string, FeatureRun>();
  const tank = new WaveTank(layGrids(shifted(design.layout, gridShifts)), {
    ...numerics,
    filter: numerics.filter === "none" ? undefined : numerics.filter,
    transparentTolerance: choices.transparentTolerance,
    surfaceResolution: choices.surfaceResolution,
    correctsPotential: numerics.filterPotential === "moved",
    lowestProbe: lowestProbe(design),
    readsAllDepths: request.readsAllDepths || demands.readsAllDepths,
    sweep: expectedSweep(demands),
    gravity,
    density,
    timeStep: design.timeStep,
    map: design.layout.map,
    parts: featuresOf(settings).map(({ name, start }) => (site) => {
      const run = start?.(site, request) ?? {};
      features.set(name, run);
      return run.parts ?? [];
    }),
    initial: design.initial?.surface,
    resumes: gridShifts !== undefined,
    stopwatch,
  });
  const instruments = new Instruments(tank), runs = [...features.values()];
  const takenOver = <Reader>(
    readerOf: (run: FeatureRun) => Reader | undefined,
  ): Reader | undefined => runs.map(readerOf).find((reader) => reader);
  const gauge = (x: number): () => number =>
    takenOver((run) => run.gauge?.(x)) ?? instruments.gauge(x);
  return {
    tank,
    instruments,
    features,
    gauge,
    gauges: settings.gauges.map(gauge),
    probe: (point) => takenOver((run) => run.probe?.(point)) ?? instruments.probe(point),
    surface: () => surfaceOf(tank),
    twin: () =>
      buildTank({ ...request, options: {}, stopwatch: new Stopwatch(false), gridShifts: undefined })
        .tank,
    workOf: (part) => density * (tank.budget.accounts[part]?.work ?? 0),
  };
}
