/** The stress of a rough, turbulent bed: two design formulae of Soulsby, Dynamics of Marine Sands (1997). */

/** Nikuradse's roughness over the roughness length z₀. */
const PER_LENGTH: number = 30;
/** The formula has no bound as the water's travel falls to the size of the roughness. */
const MOST_FACTOR: number = 0.3;

/** f_w of τ = ½ ρ f_w u |u|, for water that swings `travel` m to each side. */
export function waveFrictionFactor(
  { travel, roughness }: Record<"travel" | "roughness", number>,
): number {
  return roughness && Math.min(MOST_FACTOR, 1.39 * (PER_LENGTH * travel / roughness) ** -0.52);
}

/** C_D of τ = ρ C_D U |U|, for a current with a logarithmic profile and the mean speed U. */
export function currentDrag({ depth, roughness }: Record<"depth" | "roughness", number>): number {
  return Math.min(
    MOST_FACTOR / 2,
    (0.4 / Math.max(0, Math.log(PER_LENGTH * depth / roughness) - 1)) ** 2,
  );
}
