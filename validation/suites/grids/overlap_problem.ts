/** One Laplace solve round a submerged circle on the tank's own grids, against an exact flow. */
import { designTank } from "../../../simulation/planning/design_tank.ts";
import { layGrids } from "../../../solver/grids/layout.ts";
import { LaplaceProblem } from "../../../solver/laplace/laplace_problem.ts";
import { sampleField } from "../../../solver/linear/sparse_rows.ts";
import { bodyLoads } from "../../../solver/loads/body_loads.ts";
import { WettedRing } from "../../../solver/loads/wetted_ring.ts";
import { CompositeSurface } from "../../../solver/surface/composite_surface.ts";
import {
  type CircleInTank,
  flowRoundCircle,
  type FlowValues,
} from "../../../references/bodies/flow_round_circle.ts";

/** The grids are the default preset's, refined. The body is moved by `shift` default cells. */
export interface OverlapSettings {
  diameter: number;
  /** Of the centre. */
  z: number;
  refinement: number;
  shift: [x: number, z: number];
}

/** Largest errors, each over the largest exact value of its kind. */
export interface OverlapErrors {
  /** Along rays from the body, through its ring and the patch, into the background. */
  potential: number;
  velocity: number;
  /** ∂φ/∂z along the surface, from the finest grid at each place. */
  surface: number;
  /** The force of the pressure −φ_t, and that of −½ |∇φ|², as vectors. */
  linearForce: number;
  quadraticForce: number;
}

const DEPTH: number = 1.3;
const WAVELENGTH: number = 1.56;
/** Of the surface, m: the solver must not rely on a level one. */
const AMPLITUDE: number = 0.01;
const RAYS: number = 48;
/** From the body along each ray, m. */
const DISTANCES: number[] = [0, 0.01, 0.02, 0.04, 0.07, 0.1, 0.15, 0.2, 0.3, 0.45];

/** The largest difference of two lists of vectors, over the longest of the second. */
function worst(found: number[][], exact: number[][]): number {
  const misses = found.map((parts, j) => Math.hypot(...parts.map((part, n) => part - exact[j][n])));
  return Math.max(...misses) / Math.max(...exact.map((parts) => Math.hypot(...parts)));
}

/** Gives the exact flow's values to a wavy surface, solves, and compares everywhere else. */
export function solveOverlap({ diameter, z, refinement, shift }: OverlapSettings): OverlapErrors {
  const depth = DEPTH, length = 2 * WAVELENGTH, cell = WAVELENGTH / 40;
  const circle = { x: 1.3 + shift[0] * cell, z: z - shift[1] * cell, diameter };
  const tank: CircleInTank = { length, depth, wavelength: WAVELENGTH, circle };
  const { layout: request, settings, choices } = designTank({
    tank: { length, depth },
    initial: { type: "standing", wavelength: WAVELENGTH, height: 2 * AMPLITUDE },
    bodies: [{ type: "circle", ...circle }],
    duration: { periods: 1 },
    numerics: { refinement },
  });
  const layout = layGrids(request), exact = flowRoundCircle(tank);
  const laplace = new LaplaceProblem(layout, {
    ...settings.numerics,
    transparentTolerance: choices.transparentTolerance,
    lowestProbe: circle.z - diameter / 2 - DISTANCES.at(-1)!,
  });
  const { x } = laplace.markers;
  const eta = x.map((at) => -AMPLITUDE * Math.cos(2 * Math.PI * at / WAVELENGTH));
  const onSurface = Array.from(x, (at, m) => exact(at, eta[m]));
  if (laplace.moveSurface(eta) || !laplace.factor()) throw new Error("The grids lost the surface.");
  const solution = laplace.solve(Float64Array.from(onSurface, ([phi]) => phi))!;
  const w = new Float64Array(x.length), field = laplace.reader(solution);
  laplace.verticalDerivative(solution, w);
  const { shown } = new CompositeSurface(laplace.markers, 1);

  const normals = Array.from({ length: RAYS }, (_, j) => 2 * Math.PI * (j + 0.5) / RAYS)
    .map((angle) => [Math.cos(angle), Math.sin(angle)]);
  const points = DISTANCES.map((distance) => diameter / 2 + distance).flatMap((r) =>
    normals.map(([nx, nz]) => [circle.x + r * nx, circle.z + r * nz])
  ).filter(([, atZ]) => atZ < -AMPLITUDE);
  const wanted = points.map(([atX, atZ]) => exact(atX, atZ));
  const found = points.map(([atX, atZ]) => {
    const { value, alongX, alongZ } = laplace.stencilsAt([atX, atZ]);
    return [value, alongX, alongZ].map((stencil) => sampleField(stencil, field));
  });

  const body = new WettedRing(layout.bodies[0].ring!), none = (): number => 0;
  const forceError = (asRate: boolean): number => {
    const [potential, rate] = asRate ? [none, field] : [field, none];
    const flow = { mesh: laplace.mesh, potential, rate, eta };
    const { fx, fz } = bodyLoads(body, {
      flow: { ...flow, interiors: [] },
      density: 1,
      gravity: 0,
    });
    const suction = ([phi, u, w]: FlowValues): number => asRate ? phi : (u * u + w * w) / 2;
    const force = [0, 1].map((axis) =>
      normals.reduce((sum, normal, j) => sum + suction(wanted[j]) * normal[axis], 0) *
      Math.PI * diameter / RAYS
    );
    return worst([[fx, fz]], [force]);
  };
  return {
    potential: worst(found.map(([phi]) => [phi]), wanted.map(([phi]) => [phi])),
    velocity: worst(found.map((all) => all.slice(1)), wanted.map((all) => all.slice(1))),
    surface: worst(shown.map((m) => [w[m]]), shown.map((m) => [onSurface[m][2]])),
    linearForce: forceError(true),
    quadraticForce: forceError(false),
  };
}
