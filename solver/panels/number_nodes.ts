/** Where a field holds the values of a near field's boundary nodes. */

import { BoundaryIntegrals } from "./boundary_integrals.ts";

/** By boundary node: its φ, its flux, and whichever of them its identity is solved for. */
export type NodeNumbers = Record<"potentials" | "fluxes" | "unknowns", Int32Array>;

/**
 * Subdomain by subdomain, the given φ̃ come first and then the unknowns, so that the identities are
 * dense blocks along the diagonal. The open edges' φ come last, and the solids' fluxes after `endNode`.
 * A divider's φ is solved for on its left side, and its flux on its right.
 */
export function numberNodes(
  { subdomains, surfaceNode, innerNode }: BoundaryIntegrals,
  { solid, open, firstNode, endNode }: Record<"solid" | "open" | "firstNode" | "endNode", number>,
): NodeNumbers {
  const side = (subdomains.length - innerNode) / 2, rightSide = innerNode + side;
  const [potentials, fluxes, unknowns] = [0, 1, 2].map(() => new Int32Array(subdomains.length));
  let next = firstNode;
  for (
    const [, own] of [...Map.groupBy(subdomains.keys(), (b) => subdomains[b])].sort(([a], [b]) =>
      a - b
    )
  ) {
    for (const b of own) if (b >= rightSide) unknowns[b] = fluxes[b] = fluxes[b - side] = next++;
    for (const b of own) if (b >= surfaceNode && b < innerNode) potentials[b] = next++;
    for (const b of own.filter((b) => b < rightSide)) {
      unknowns[b] = next++;
      if (b < solid) [potentials[b], fluxes[b]] = [unknowns[b], endNode + b];
      else if (b < innerNode) fluxes[b] = unknowns[b];
      else potentials[b] = potentials[b + side] = unknowns[b];
    }
  }
  for (let b = solid; b < solid + open; b++) potentials[b] = next++;
  return { potentials, fluxes, unknowns };
}
