/** How a preset chooses the cells for a case, and gathers its other choices. */
import { breakingHeight } from "../../references/waves/breaking_limit.ts";
import { finestSurfaceSpacing, type LayoutRequest } from "../../solver/grids/layout.ts";
import type { Numerics } from "../case.ts";
import type { ValuesOf } from "../keys/key_types.ts";
import type { NUMERICS_KEYS } from "../keys/tank_keys.ts";
import { localWavelength } from "../waves/wave_scale.ts";
import { type Background, chooseBackground, scaleBeside } from "./choose_background.ts";
import { chooseBodyCells } from "./choose_body_cells.ts";
import { chooseStep, type Step } from "./choose_step.ts";
import { type Demands, expectedTrough } from "./demands.ts";
import { PRESETS, SEA_STENCILS } from "./presets.ts";
import { isIrregular, seaFineness } from "./sea_resolution.ts";

type Optional = "bedMethod" | "mapLid" | "bodyMethod";

/** Some settings belong only to an uneven bed, to its map, to bodies or to a feature. */
export type ChosenNumerics = Numerics & Required<Omit<ValuesOf<typeof NUMERICS_KEYS>, Optional>>;

/** Every numerical setting, and the cell sizes and the time step that follow from them. */
export interface Choices extends Omit<Step, "numerics"> {
  numerics: ChosenNumerics;
  background: Background;
  layout: LayoutRequest;
  transparentTolerance: number;
}

/** Fewer cells than this cannot hold the surface stencils. */
const FEWEST_CELLS: number = 8;
/** Waves above this share of the breaking height get cells in proportion to their height. */
const MODERATE_HEIGHT: number = 0.72;
/**
 * A narrow crest takes the cells of a wave that is `span` of its widths long, for the accelerations
 * under it. The highest waves would take far more time, so it gets at `most` this many times its due.
 */
const NARROW_CREST: { span: number; most: number } = { span: 8, most: 4 / 3 };
/** A patch without a surface of its own lies below this many times the expected trough. */
const TROUGH_MARGIN: number = 2;
/** Round-off in the transparent boundary is not far below this. */
const LEAST_TRANSPARENT_TOLERANCE: number = 1e-10;
/** A body's cells are at most this share of the background's. */
const PATCH_SHARE: number = 0.5;
/** See `harmonicsKept`. The travel is in wavelengths. */
const [MOST_FOR_HARMONICS, FAR_TRAVEL]: number[] = [5.5, 0.05];

/**
 * A body that travels far makes free harmonics, which a closed tank keeps. The fourth has a sixteenth
 * of the wavelength, and keeps its energy from about fourteen cells on.
 */
function harmonicsKept({ bodies, scales }: Demands): number {
  const travels = bodies.flatMap(({ mobility }) => Object.values(mobility?.travel ?? {}));
  const shortest = Math.min(...scales.map(({ wavelength }) => wavelength));
  const share = Math.min(1, Math.max(0, ...travels) / (FAR_TRAVEL * shortest));
  return MOST_FOR_HARMONICS * share * scales[0].wavelength / shortest;
}

function choosePoints(demands: Demands, preset: keyof typeof PRESETS): number {
  const { scales, shallowest, reflects, gravity } = demands,
    rules = PRESETS[preset],
    { wavelength, crestWidth } = scales[0];
  const water = Math.max(shallowest - expectedTrough(demands), shallowest / 2);
  const least = scales.every(isIrregular) && preset !== "paper" ? 0 : rules.pointsPerWavelength;
  const wanted = [
    least,
    rules.depthCells * wavelength / water,
    rules.pointsPerWavelength * wavelength / (demands.scatteredLength?.(shallowest) ?? Infinity),
  ];
  for (const scale of preset === "paper" ? [] : scales) {
    const share = scale.height * (reflects ? 2 : 1) / breakingHeight(scale);
    const steepness = Math.min(2, Math.max(1, share / MODERATE_HEIGHT));
    const points = isIrregular(scale)
      ? rules.sea.points * scale.breadth * seaFineness(scale, demands)
      : rules.pointsPerWavelength * steepness;
    wanted.push(points * wavelength / localWavelength(scale, { depth: shallowest, gravity }));
  }
  if (crestWidth && preset !== "paper") {
    const points = rules.pointsPerWavelength * wavelength / (NARROW_CREST.span * crestWidth);
    wanted.push(Math.min(points, NARROW_CREST.most * Math.max(...wanted)));
  }
  if (!demands.losesWaves) {
    wanted.push(rules.pointsPerWavelength * harmonicsKept(demands));
  }
  return Math.ceil(Math.max(...wanted) - 1e-6);
}

/** Fills in whatever the user left to the preset. */
export function chooseNumerics(given: Numerics, demands: Demands): Choices {
  const { preset = "default", refinement = 1 } = given, rules = PRESETS[preset];
  const { wavelength } = demands.scales[0], asPublished = preset === "paper";
  const background = chooseBackground(given, {
    demands,
    pointsIn: (shallowest) => choosePoints({ ...demands, shallowest }, preset),
  });
  const { bed, scales, numerics: { pointsPerWavelength } } = background;
  const besideBodies = { bodies: demands.bodies, trough: expectedTrough(demands) };
  const bodyCells = given.bodyCells ?? chooseBodyCells(besideBodies, rules);
  const coarse = Math.min(
    wavelength / (pointsPerWavelength * scales.largest),
    bed.length / FEWEST_CELLS,
  );
  const cells = Math.max(FEWEST_CELLS, Math.round(bed.length * refinement / coarse + 1e-9));
  const bodies = demands.bodies.map(({ shape, size, coarsestSpacing, mobility }) => {
    const cell = coarse * scaleBeside(background, shape);
    const spacing = Math.min(size / bodyCells, PATCH_SHARE * cell, coarsestSpacing) / refinement;
    return { shape, spacing: Math.min(spacing, coarsestSpacing), mobility };
  });
  const lowestTrough = -TROUGH_MARGIN * expectedTrough(demands);
  const panels = { fineness: refinement * bodyCells / PRESETS.default.bodyCells, refinement };
  const movingWall = demands.movingWall && {
    hinge: demands.movingWall.hinge,
    range: demands.movingWall.range,
    spacing: Math.min(demands.movingWall.hinge / bodyCells, PATCH_SHARE * coarse) / refinement,
  };
  const { map } = background, { bedEdges } = demands;
  const layout = { bed, map, cells, bodies, movingWall, bedEdges, lowestTrough, panels };
  const smallest = scales.smallest * bed.length / cells;
  const finest = Math.min(finestSurfaceSpacing(layout), smallest);
  const { numerics: stepping, ...step } = chooseStep(given, {
    demands,
    trough: besideBodies.trough,
    cells: { coarse, smallest, finest },
    paperPoints: asPublished && bodies.length === 0 && !movingWall && !background.map
      ? pointsPerWavelength
      : undefined,
  });
  const isOpenSea = demands.scales.every(isIrregular) && bodies.length === 0 && !asPublished;
  const stencils = isOpenSea ? SEA_STENCILS : rules;
  const fineness = Math.max(1, pointsPerWavelength * refinement / rules.pointsPerWavelength);
  return {
    numerics: {
      preset,
      ...background.numerics,
      ...stepping,
      bodyCells,
      ...bodies.length > 0 && { bodyMethod: demands.bodies[0].inCells ? "patches" : "near-fields" },
      refinement,
      differenceOrder: given.differenceOrder ?? stencils.differenceOrder,
      filter: given.filter ?? stencils.filter,
      filterPotential: given.filterPotential ?? rules.filterPotential,
      ghostClosure: given.ghostClosure ?? rules.ghostClosure,
      corner: given.corner ?? rules.corner,
      solver: given.solver ?? "direct",
    },
    background,
    layout,
    ...step,
    transparentTolerance: Math.max(
      LEAST_TRANSPARENT_TOLERANCE,
      rules.transparentTolerance / fineness ** 4,
    ),
  };
}
