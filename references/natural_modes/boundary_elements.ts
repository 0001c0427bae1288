/** Straight elements on the water's boundary, with polynomials through their Gauss points. */
import { gaussLegendre } from "../../numerics/gauss_legendre.ts";
import type { Point } from "../bodies/wetted_sides.ts";
import { along, type Edge, lengthOf } from "./water_boundary.ts";

/** A Gauss point. The normal points out of the water. */
export interface Node {
  at: Point;
  normal: Point;
  /** The length that it stands for. */
  weight: number;
  part: Edge["part"];
}

/** With from one to three nodes. */
export interface Element extends Edge {
  nodes: Node[];
}

/** At a corner, elements are this share of its shorter side. They grow by their distance from it. */
const AT_CORNER: number = 0.08;
/** A lesser turn (rad) is a bend of a curve, and its sides are short enough as they are. */
const SHARP: number = 0.45;
/** Beyond this many half lengths, an element's own Gauss rule is good to 1e-5. */
const FAR: number[] = [0, 200, 12, 6];

/** By the number of nodes: their places on −1…1, their weights, and Lagrange's polynomials by power. */
const RULES: { place: number; weight: number; powers: number[] }[][] = [0, 1, 2, 3].map((count) => {
  const rule = gaussLegendre(count).map(({ place, weight }) => ({ place: 2 * place - 1, weight }));
  return rule.map((own) => ({
    ...own,
    powers: rule.filter((other) => other !== own).reduce(
      (product, { place }) =>
        [...product, 0].map((value, n) =>
          ((product[n - 1] ?? 0) - place * value) / (own.place - place)
        ),
      [1],
    ),
  }));
});

/** The length of element that each end of a solid edge asks for. Flow is singular only round a tip. */
function vertexSizes(edges: Edge[]): { at: Point; size: number }[] {
  const heading = ({ from, to }: Edge): number => Math.atan2(to[1] - from[1], to[0] - from[0]);
  return edges.flatMap((edge) => {
    const gapTo = (other: Edge): number => lengthOf({ from: edge.to, to: other.from });
    const next = edges.reduce((best, other) => gapTo(other) < gapTo(best) ? other : best);
    const turn = heading(next) - heading(edge), shorter = Math.min(lengthOf(edge), lengthOf(next));
    const isBody = [edge, next].some(({ part }) => typeof part === "number");
    if (Math.cos(turn) < Math.cos(SHARP) && Math.sin(turn) < 0) {
      return [{ at: edge.to, size: AT_CORNER * shorter }];
    }
    if (!isBody) return [];
    const isBend = Math.cos(turn) >= Math.cos(SHARP);
    return [{ at: edge.to, size: (isBend ? 2.5 : 0.5) * shorter }];
  });
}

/** `onSurface` gives the longest element at still water, by x, and `onEnds` that on each open end. */
export function elementsOf(
  edges: Edge[],
  { onSurface, onEnds }: { onSurface: (x: number) => number; onEnds: number[] },
): Element[] {
  const vertices = vertexSizes(edges);
  const wanted = (to: Point): number =>
    vertices.reduce(
      (least, { at, size }) => Math.min(least, size + lengthOf({ from: at, to })),
      onSurface(to[0]) - to[1],
    );
  return edges.flatMap((edge) => {
    // Marks at an eighth of the wanted length; the last lies past the end.
    const length = lengthOf(edge), marks = [0], { from, to, part } = edge;
    const longest = onEnds[["left", "right"].indexOf(`${part}`)] ?? Infinity;
    while (marks.at(-1)! < 1) {
      marks.push(
        marks.at(-1)! + Math.min(longest, wanted(along(edge, marks.at(-1)!))) / 8 / length,
      );
    }
    const last = marks.length - 2,
      steps = last + (1 - marks[last]) / (marks[last + 1] - marks[last]);
    const count = Math.ceil(steps / 9), rule = RULES[steps > 4 ? 3 : steps > 1 ? 2 : 1];
    const end = (k: number): Point => {
      const step = steps * k / count, before = Math.min(last, Math.floor(step));
      return along(edge, marks[before] + (step - before) * (marks[before + 1] - marks[before]));
    };
    const normal: Point = [(to[1] - from[1]) / length, (from[0] - to[0]) / length];
    return Array.from({ length: count }, (_, k) => {
      const own = { from: end(k), to: end(k + 1), part };
      const nodes = rule.map(({ place, weight }) => (
        { at: along(own, (1 + place) / 2), normal, weight: weight * lengthOf(own), part }
      ));
      return { ...own, nodes };
    });
  });
}

/**
 * Green's identity at a node is Σ (dipoles × φ − sources × ∂φ/∂n) = 0, with the kernel ln(r / scale).
 * Near an element, ∫ tⁿ / (t − ζ) dt follows by recurrence, ζ being the node on the element's axes.
 */
export function greenRow(
  node: Node,
  { elements, count, scale }: { elements: Element[]; count: number; scale: number },
): Record<"sources" | "dipoles", Float64Array> {
  const sources = new Float64Array(count), dipoles = new Float64Array(count), [x, z] = node.at;
  let j = 0;
  for (const element of elements) {
    const { from, to, nodes } = element, half = lengthOf(element) / 2;
    const nx = nodes[0].normal[0], nz = nodes[0].normal[1];
    const dx = (x - (from[0] + to[0]) / 2) / half, dz = (z - (from[1] + to[1]) / 2) / half;
    const a = dz * nx - dx * nz, b = -dx * nx - dz * nz, rule = RULES[nodes.length];
    if (a * a + b * b > FAR[nodes.length] ** 2) {
      for (const { place, weight } of rule) {
        const square = (place - a) ** 2 + b * b;
        sources[j] = weight * half * Math.log(square * (half / scale) ** 2);
        dipoles[j++] = 2 * weight * b / square;
      }
      continue;
    }
    const isOwn = nodes.includes(node);
    const ahead = Math.log((1 - a) ** 2 + b * b) / 2, behind = Math.log((1 + a) ** 2 + b * b) / 2;
    let real = ahead - behind, imaginary = isOwn ? 0 : Math.atan2(2 * b, a * a + b * b - 1);
    for (let n = 0; n < rule.length; n++) {
      const dipole = imaginary, moment = n % 2 === 0 ? 2 / (n + 1) : 0;
      imaginary = a * dipole + b * real;
      real = a * real - b * dipole + moment;
      const source = (ahead + (n % 2 === 0 ? behind : -behind) - real) / (n + 1) +
        moment * Math.log(half / scale);
      for (let k = 0; k < rule.length; k++) {
        sources[j + k] += rule[k].powers[n] * half * source;
        dipoles[j + k] += rule[k].powers[n] * dipole;
      }
    }
    if (isOwn) dipoles[j + nodes.indexOf(node)] = -Math.PI;
    j += rule.length;
  }
  return { sources, dipoles };
}
