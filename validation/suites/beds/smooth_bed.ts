import type { Numerics } from "../../../cases/case.ts";
import { PRESETS } from "../../../cases/resolution/presets.ts";
import { largest } from "../../../numerics/largest.ts";
import { Bed } from "../../../solver/geometry/bed.ts";
import { layGrids } from "../../../solver/grids/layout.ts";
import { LaplaceProblem } from "../../../solver/laplace/laplace_problem.ts";
import { BedMap } from "../../../solver/mapping/bed_map.ts";
import { Stopwatch } from "../../../solver/stepping/stopwatch.ts";
import { SurfaceEquations } from "../../../solver/stepping/surface_equations.ts";
import { atMost, combine, defineSuite, type Findings, type Suite } from "../../checks/suite.ts";
import { convergence } from "../../templates/convergence.ts";

/** m. The tank holds one wave and two ripples of the bed. */
const LENGTH: number = 2;
const WAVE_AMPLITUDE: number = 0.03;
const RIPPLE_AMPLITUDE: number = 0.04;
/** rad/m */
const K: number = 2 * Math.PI / LENGTH;
const RIPPLE_K: number = 2 * K;
/** The error depends on where the bed cuts the cells, so each grid takes the worst of these. */
const MEAN_DEPTHS: number[] = [0.6, 0.607, 0.618, 0.631];
type Method = Required<Numerics>["bedMethod"];
const METHODS: { method: Method; depths: number[]; suffix: string }[] = [
  { method: "cut-cells", depths: MEAN_DEPTHS, suffix: "" },
  { method: "mapped", depths: MEAN_DEPTHS.slice(0, 1), suffix: ", mapped" },
];
/** m. Well above the crests, so that the markers' paths lean. */
const LID: number = 0.2;
const CELLS: number[] = [20, 28, 40, 56, 80, 113, 160];
/** The polyline then lies within 1e-7 m of the curve. */
const BED_SEGMENTS: number = 4000;

/**
 * φ = Re cos KW, with W = a + ib = ζ + i e exp(i m ζ), ζ = x + i (z + depth), and e and m the
 * ripples' amplitude and wavenumber. The walls and the curve b = 0 are streamlines.
 */
function exactFlow([x, z]: [number, number], depth: number): { phi: number; w: number; b: number } {
  const ripple = RIPPLE_AMPLITUDE * Math.exp(-RIPPLE_K * (z + depth));
  const [sine, cosine] = [ripple * Math.sin(RIPPLE_K * x), ripple * Math.cos(RIPPLE_K * x)];
  const [a, b] = [x - sine, z + depth + cosine];
  const w = K * Math.cos(K * a) * Math.sinh(K * b) * (1 - RIPPLE_K * cosine) -
    K * Math.sin(K * a) * Math.cosh(K * b) * RIPPLE_K * sine;
  return { phi: Math.cos(K * a) * Math.cosh(K * b), w, b };
}

/** `[x, depth]` along b = 0, by fixed-point iteration. */
function bedPoints(depth: number, segments: number): [number, number][] {
  return Array.from({ length: segments + 1 }, (_, i) => {
    const x = LENGTH * i / segments;
    let z = -depth;
    for (let pass = 0; pass < 30; pass++) z -= exactFlow([x, z], depth).b;
    return [x, -z];
  });
}

function elevation(x: number): number {
  return WAVE_AMPLITUDE * Math.cos(K * x);
}

/** The largest error of the vertical velocity at the surface, over its largest value. */
function velocityError(
  cells: number,
  { depth, method }: { depth: number; method: Method },
): number {
  const bed = new Bed(LENGTH, bedPoints(depth, BED_SEGMENTS));
  const map = method === "mapped" ? BedMap.fit(bed, { lid: LID, depth }) : undefined;
  const { ghostClosure, corner } = PRESETS.default;
  const problem = new LaplaceProblem(
    layGrids({ bed: map?.strip ?? bed, cells, bodies: [], lowestTrough: -2 * WAVE_AMPLITUDE }),
    { ghostClosure, corner, solver: "direct", transparentTolerance: 1e-9 },
  );
  const equations = new SurfaceEquations(problem, {
    gravity: 0,
    differenceOrder: PRESETS.default.differenceOrder,
    correctsPotential: false,
    stopwatch: new Stopwatch(false),
    map,
  });
  equations.mapped?.placeOn(elevation);
  const { eta, phi, w, markers: { x } } = equations;
  eta.set(x.map(elevation));
  const exact = Array.from(x, (at, k) => exactFlow([at, eta[k]], depth));
  phi.set(exact.map((flow) => flow.phi));
  equations.evaluate(new Float64Array(2 * x.length));
  return largest(exact.map((flow, k) => w[k] - flow.w)) / largest(exact.map((flow) => flow.w));
}

export const smoothBed: Suite = defineSuite({
  name: "smooth-bed",
  title: "Order of accuracy over a smooth bed",
  purpose: "A formula gives an exact flow under a wavy surface and over a rippled bed with " +
    "slopes up to 1:4. Given the potential on the surface, the solver must return the vertical " +
    "velocity there at high order: on the map that it finds from the bed's points, and on cells " +
    "that the bed cuts anywhere.",
  source: "An exact solution of Laplace's equation",

  runs: ({ compute }) =>
    METHODS.map(({ method, depths }) =>
      CELLS.map((cells) =>
        compute(`${method}, ${cells} cells`, {
          settings: { cells, method, depths },
          seconds: 0.3 + 0.5 * (cells / 160) ** 3,
          run: ({ cells, method, depths }) =>
            largest(depths.map((depth) => velocityError(cells, { depth, method }))),
        })
      )
    ),

  judge(grids): Findings {
    const spacings = CELLS.map((cells) => LENGTH / cells);
    const errors = (k: number): number[] => grids[k].map(({ result }) => result);
    const studies = METHODS.map(({ method, suffix }, k) => ({
      label: method,
      sizes: spacings,
      errors: () => errors(k),
      order: {
        name: `Observed order of the surface velocity${suffix}`,
        limit: 3,
        reason: "A derivative of a fourth-order potential is of third order at least. A bed " +
          "made of steps would give first order.",
        ownScheme: true,
      },
    }));
    const caption =
      "Largest error at any marker; with cut cells, the worst of four levels of the bed.";
    const title = "Convergence over the rippled bed", error = "Error of w over its amplitude";
    return combine(convergence([title, "Cell size (m)", error, caption], studies), {
      checks: METHODS.map(({ suffix }, k) =>
        atMost({
          name: `Error of the surface velocity at 40 cells per wavelength${suffix}`,
          measure: () => errors(k)[CELLS.indexOf(40)],
          limit: 1e-4,
          reason: "The default grid. It keeps the phase within 2° over 100 periods.",
          kind: "theory",
          ownScheme: true,
        })
      ),
      figures: [
        () => {
          const bed = bedPoints(MEAN_DEPTHS[0], 100), x = bed.map(([at]) => at);
          return {
            kind: "plot",
            title: "The surface and the bed",
            toScale: true,
            x: { label: "x (m)" },
            y: { label: "z (m)" },
            series: [
              { label: "Surface", x, y: x.map(elevation) },
              { label: "Bed", x, y: bed.map(([, depth]) => -depth) },
            ],
          };
        },
      ],
    });
  },
});
