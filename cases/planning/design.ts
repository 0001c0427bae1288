/**
 * A design grows in stages. At each, every feature reads what is known so far, and changes or adds
 * what it must. A feature keeps its own design here too, by adding a member to `Forcing`.
 */
import { smoothStep } from "../../numerics/smooth_step.ts";
import type { Bed } from "../../solver/geometry/bed.ts";
import type { LayoutRequest } from "../../solver/grids/layout.ts";
import type { BodyGeometry, ShapedBody } from "../bodies/body_geometry.ts";
import type { Body, Case, Numerics, Physics } from "../case.ts";
import type { Place } from "../case_problem.ts";
import type { Choices, ChosenNumerics } from "../resolution/choose_numerics.ts";
import type { Demands } from "../resolution/demands.ts";
import type { Water } from "../waves/bound_waves.ts";
import type { InitialSea, MadeWaves, WaveScale } from "../waves/wave_scale.ts";

/** Each feature adds here the keys that it always fills in. */
export interface Settings extends Case {
  physics: Required<Physics>;
  numerics: ChosenNumerics;
  bodies: Body[];
  gauges: number[];
  snapshots: number[];
}

/** Something that sets the water going, where there are no incident waves. */
export interface Source {
  /** Undefined if it acts everywhere at once. */
  x?: number;
  /** Its period, and the length of its smooth start, s. */
  period: number;
  ramp: number;
}

/** How the waves get about the tank, as plain data. */
export interface Propagation {
  /** The stretch in which nothing forces them, m. */
  open: { from: number; to: number };
  /** The water at the left wall. */
  inlet: Water;
  /** Shallower water counts as this deep, as small waves have no speed at a shoreline, m. */
  leastDepth: number;
  sources: Source[];
  /** The x of each solid that sheds free harmonics. */
  scatterers: number[];
  /** By channel: how long the surge of the start lasts there after the waves' arrival, s. */
  surges?: Record<string, number>;
  /** Whether the run comes to repeat itself, so that harmonics mean something. */
  isPeriodic: boolean;
}

/** Each feature adds here what it knows before a run. */
export interface PlanFigures {
  /** s */
  timeStep: number;
}

/** The first stage: what drives the water, before the incident waves are known. */
export interface Forcing {
  /** The case as it was checked, and the same with the defaults that are known so far. */
  readonly input: Case;
  readonly settings: Settings;
  readonly bed: Bed;
  readonly places: Place[];
  readonly propagation: Propagation;
  /** The waves that the cells must carry. The first gives the run's period and wavelength. */
  scales: WaveScale[];
  /** Whether the bodies must lie in near fields. */
  needsNearFields: boolean;
  /** Whether each end has something in place of a plain wall. */
  readonly endsTaken: Record<"left" | "right", boolean>;
  /** Whether much of the waves comes back from the right end. */
  endReflects: boolean;
  /** Up to where the potential flow is the tank's own, and so is its bed; by default the whole way. */
  readonly reach: Record<"flow" | "bed", number>;
  /** What the features ask of the grids and the step, add to the numerics, and tell the user. */
  readonly asked: Partial<Demands>;
  readonly chosen: Numerics;
  readonly figures: Partial<PlanFigures>;
}

/** The second: the waves are known, and the bodies have their shapes. */
export interface Shaped extends Forcing {
  readonly initial?: InitialSea;
  readonly incident?: MadeWaves;
  /** Whether nothing but the bodies moves the water. */
  readonly isCalm: boolean;
  /** The depth of the waves' troughs, before any reflection, m. */
  readonly trough: number;
  readonly shaped: ShapedBody[];
}

/** The third: the run has its period and its length, s, and every body its geometry. */
export interface Draft extends Shaped {
  readonly period: number;
  readonly duration: number;
  readonly geometries: BodyGeometry[];
}

/** A tank, ready to be gridded and run. */
export interface Design extends Draft {
  readonly demands: Demands;
  readonly choices: Choices;
  readonly layout: LayoutRequest;
  readonly steps: number;
  readonly timeStep: number;
}

/** The share of a zone over which friction fades. */
const FADE: number = 0.1;

/** From 1 in open water to 0 just inside a zone, so that friction leaves the waves that it makes alone. */
export function outsideZones({ propagation: { open }, bed }: Forcing): (x: number) => number {
  const zones = [[0, open.from], [bed.length, open.to]].filter(([wall, edge]) => wall !== edge);
  return (x) =>
    zones.reduce(
      (left, [wall, edge]) => left * (1 - smoothStep((x - edge) / (FADE * (wall - edge)))),
      1,
    );
}
