/**
 * What moving solids give to a near field's identities.
 *
 * For φ, that is their flux. But φ_t is infinite at a corner that moves, so the second problem is
 * posed for φ̇ = φ_t + v·∇φ, where v is a solid's own velocity, and fades along the surface as the
 * markers' share of a waterline's travel does. With f = φ + iψ, Cauchy's theorem for f_t and f′ gives
 *   Σ dipoles_j (φ̇_j − φ̇_t) − Σ sources_j q̇_j = Im ∮ (v − v_t) / (z − z_t) df,
 * and on a solid q̇ is the flux of the rigid velocity (a − Ω × V, Ω̇). Nothing is differenced in time.
 */
import { gaussLegendre } from "../../numerics/gauss_legendre.ts";
import type { ByMode } from "../geometry/modes.ts";
import type { RigidMotion } from "../geometry/rigid_motion.ts";
import { PANEL_NODES } from "../near_fields/panel.ts";
import type { BoundaryFlow } from "../near_fields/rule.ts";
import type { GradedRun } from "../surface/graded_run.ts";
import type { BoundaryIntegrals, PlacedPanel } from "./boundary_integrals.ts";

const WEIGHTS: number[] = gaussLegendre(PANEL_NODES).map(({ weight }) => weight);

/** The rates of each solid's modes, whose flux is wanted; undefined for none. */
export type RigidRates = (motion: RigidMotion) => ByMode | undefined;

/** Those that give φ its flux. */
export const VELOCITIES: RigidRates = ({ velocity }) => velocity;

/** Those that give φ̇ its flux. */
export const ACCELERATIONS: RigidRates = ({ velocity, acceleration }) => ({
  sway: acceleration.sway - velocity.roll * velocity.heave,
  heave: acceleration.heave + velocity.roll * velocity.sway,
  roll: acceleration.roll,
});

/** Adds to `fluxes`, by boundary node, what flows out of the water as the solids move. */
export function addRigidFlux(
  { panels, nodes }: BoundaryIntegrals,
  { rates, fluxes }: { rates: RigidRates; fluxes: Float64Array },
): void {
  for (const { panel: { curve: { motion }, firstNode, isWet } } of panels) {
    const own = motion && isWet && rates(motion);
    if (!own) continue;
    for (let b = firstNode; b < firstNode + PANEL_NODES; b++) {
      fluxes[b] += motion.flux(nodes[b], own);
    }
  }
  const foot = rates === ACCELERATIONS &&
    panels.findLast(({ stretch }) => stretch.owner === "paddle" && stretch.sliding);
  if (foot) addFootFlux(foot, fluxes);
}

/**
 * Where the foot of a flap slides on the bed, v has a part W across it. ψ̇ jumps there, which is a
 * flux of −W u at a point; u is the foot's speed. It is spread over the last panel's nodes.
 */
function addFootFlux({ panel, stretch }: PlacedPanel, fluxes: Float64Array): void {
  const { x, z, dx, dz } = panel.locateShare(1), motion = stretch.curve.motion!;
  const across = motion.alongZ(x), speed = motion.alongX(z) - across * dx / dz;
  panel.basis(1).forEach((share, k) => {
    fluxes[panel.firstNode + k] -= across * speed * share / (WEIGHTS[k] * (panel.to - panel.from));
  });
}

/** Fills in v, by boundary node. */
export function followSolids(
  { panels, nodes, surfaceNode }: BoundaryIntegrals,
  { runs, flow }: { runs: GradedRun[]; flow: BoundaryFlow },
): void {
  const vx = flow.vx.fill(0), vz = flow.vz.fill(0);
  for (const { panel: { curve: { motion }, firstNode, isWet } } of panels) {
    for (let b = firstNode; motion && isWet && b < firstNode + PANEL_NODES; b++) {
      vx[b] = motion.alongX(nodes[b].z);
      vz[b] = motion.alongZ(nodes[b].x);
    }
  }
  let first = surfaceNode;
  for (const { ends, count } of runs) {
    for (const { waterline: { curve: { motion } }, place, shares } of ends) {
      for (let k = 0; motion && k < count; k++) {
        vx[first + k] += shares[k] * motion.alongX(place.z);
        vz[first + k] += shares[k] * motion.alongZ(place.x);
      }
    }
    first += count;
  }
}
