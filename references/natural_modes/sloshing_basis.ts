/**
 * The water of a stretch, solved once for all frequencies. With its ends held it has sloshing modes
 * of ω² = g λₙ. If its solid boundary moves out by the shape j, the potential of the displacement has
 * the integral Aᵢⱼ + Σ cₙᵢ cₙⱼ / (λₙ − ω²/g) against the shape i.
 */
import { EigenvalueDecomposition, Matrix } from "npm:ml-matrix@6.15.1";
import { eliminate } from "../../numerics/solve_linear.ts";
import { dot } from "../../numerics/sums.ts";
import { type Element, greenRow, type Node } from "./boundary_elements.ts";

export interface SloshingBasis {
  /** λₙ, rad/m. */
  eigenvalues: number[];
  /** cₙᵢ */
  couplings: Float64Array[];
  /** Aᵢⱼ: the added mass at infinite frequency, over the density. */
  impulsive: Float64Array[];
}

/** Each of the `shapes` gives a node's outward displacement. */
export function sloshingBasis(
  elements: Element[],
  shapes: ((node: Node) => number)[],
): SloshingBasis {
  const nodes = elements.flatMap((element) => element.nodes), count = nodes.length;
  const surface = [...nodes.keys()].filter((j) => nodes[j].part === "surface");
  const moved = shapes.map((shape) => Float64Array.from(nodes, shape));
  const scale = nodes.reduce((sum, { weight }) => sum + weight, 0);
  // The causes are φ at each node of the surface, where ∂φ/∂n is then the unknown, and each shape.
  const solved = eliminate(nodes.map((node) => {
    const { sources, dipoles } = greenRow(node, { elements, count, scale });
    const row = new Float64Array(count + surface.length + shapes.length);
    row.set(dipoles);
    surface.forEach((j, n) => {
      row[j] = -sources[j];
      row[count + n] = -dipoles[j];
    });
    moved.forEach((shape, m) => row[count + surface.length + m] = dot(shape, sources));
    return row;
  }));
  const roots = surface.map((j) => Math.sqrt(nodes[j].weight));
  const loads = moved.map((shape) => {
    const load = new Float64Array(solved[0].length);
    shape.forEach((value, j) => {
      if (value !== 0) solved[j].forEach((phi, n) => load[n] += value * nodes[j].weight * phi);
    });
    return load;
  });
  // Collocation is only nearly reciprocal. Made exactly so, the water can give no energy.
  const flux = (m: number, n: number): number => solved[surface[m]][n] * roots[m] / roots[n];
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(
    new Matrix(roots.map((_, m) => roots.map((_, n) => (flux(m, n) + flux(n, m)) / 2))),
    { assumeSymmetric: true },
  );
  const rises = loads.map((load, i) =>
    roots.map((root, n) => (load[n] / root - root * solved[surface[n]][roots.length + i]) / 2)
  );
  return {
    eigenvalues: realEigenvalues,
    couplings: roots.map((_, n) => {
      const mode = eigenvectorMatrix.getColumn(n);
      return Float64Array.from(rises, (rise) => dot(rise, mode));
    }),
    impulsive: loads.map((own, i) =>
      Float64Array.from(loads, (other, j) => (own[roots.length + j] + other[roots.length + i]) / 2)
    ),
  };
}
