import { z } from "npm:zod@4.6.7";
import { CASE_LIMITS } from "./case_limits.ts";
import { between, type Keys, notNegative, positive, real, X, Z } from "./key_types.ts";

export const TANK_KEYS = {
  length: positive("Distance between the end walls, m"),
  depth: positive("Still-water depth, m"),
  bed: z.array(z.tuple([X, real("Still-water depth at x, m")]).describe("A point [x, depth]"))
    .min(1).max(CASE_LIMITS.bedPoints)
    .describe(
      "Points [x, depth], straight between them and level beyond the ends; two at one x make a " +
        "step, and depths below 0 a beach",
    ).optional(),
} satisfies Keys;

export const PHYSICS_KEYS = {
  gravity: positive("Gravity, m/s²; 9.81 by default").optional(),
  density: positive("Density of the water, kg/m³; 1000 by default").optional(),
} satisfies Keys;

/** How long a run is, and what it keeps. */
export const RUN_KEYS = {
  gauges: z.array(X).max(CASE_LIMITS.gauges).describe("x of each surface gauge, m").optional(),
  duration: z.strictObject({
    periods: positive("Length of the run, wave periods").optional(),
    seconds: positive("Length of the run, s").optional(),
    until: z.literal("steady").describe("Ends the run sooner, once its harmonics are steady")
      .optional(),
  }).meta({
    description: 'Length of the run, such as {"periods": 20} or {"seconds": 30}',
    minProperties: 1,
    not: { required: ["periods", "seconds"] },
  }) as z.ZodType<({ periods: number } | { seconds: number }) & { until?: "steady" }>,
  snapshots: z.array(notNegative("Time, s")).max(CASE_LIMITS.snapshots)
    .describe("Times at which the whole surface is kept, s").optional(),
} satisfies Keys;

function axis(along: z.ZodNumber): z.ZodType<[number, number, number]> {
  return z.tuple([along, along, z.int().min(1).max(1e9).describe("Number of points")])
    .describe("[from, to, count]: evenly spaced points, with both ends");
}

export const LATTICE_KEYS = { x: axis(X), z: axis(Z) } satisfies Keys;

export const NUMERICS_KEYS = {
  preset: z.enum(["paper", "fast", "default", "accurate"])
    .describe("Named set of numerical choices").optional(),
  pointsPerWavelength: between([4, 10_000], "Background cells per wavelength").optional(),
  stepsPerPeriod: between([1, 100_000], "Time steps per period").optional(),
  mostStepParts: z.int().min(1).max(1_000)
    .describe("The most parts into which a step may be split; 1 keeps it whole").optional(),
  bedMethod: z.enum(["mapped", "cut-cells"])
    .describe("Whether an uneven bed is mapped onto a flat one, or cuts the cells").optional(),
  mapLid: between([0, 1e6], "Height of the lid of the bed's map above still water, m").optional(),
  bodyCells: between([2, 1_000], "Cells across the smallest dimension of a body").optional(),
  bodyMethod: z.enum(["patches", "near-fields"])
    .describe("Whether the bodies lie in patches of cells, or in near fields of panels").optional(),
  refinement: between([0.1, 100], "Divides every cell size and the time step; 1 by default")
    .optional(),
  timeScheme: z.enum(["rk4", "rk6"]).describe("Runge–Kutta scheme").optional(),
  differenceOrder: z.literal([2, 4, 6, 8, 10])
    .describe("Order of the differences along the surface").optional(),
  filter: z.union([
    z.strictObject({
      points: z.int().min(3).max(41).describe("Width of the filter, an odd number of points"),
      order: z.int().min(0).max(39).describe("Degree of the fitted polynomial, below points − 1"),
    }),
    z.literal("none"),
  ]).describe('Savitzky–Golay filter, such as {"points": 13, "order": 8}').optional(),
  filterPotential: z.enum(["moved", "plain"])
    .describe("Whether the potential is moved to the filtered surface before it is filtered")
    .optional(),
  ghostClosure: z.enum(["neighbour-cell", "own-cell"])
    .describe("Cell that closes the upper of two ghost nodes").optional(),
  corner: z.enum(["zero-flux", "singular"]).describe("Condition at a sharp corner").optional(),
  solver: z.enum(["direct", "direct-plain", "gmres"]).describe("Linear solver").optional(),
} satisfies Keys;
