/** The solutions of some homogeneous equations. */
export interface NullSpace {
  /** The unknowns that may be chosen freely, and the solution in which each alone is 1. */
  independent: number[];
  basis: number[][];
  /** The equations that add nothing to those before them. */
  redundant: number[];
}

/** With unknowns in their `scales`, a coefficient under this is round-off. */
const NEGLIGIBLE: number = 1e-7;

/**
 * By Gauss and Jordan's elimination. An unknown whose scale is 0 is held at zero. Each equation is
 * solved for the unknown with the largest coefficient, times its scale and its `preference`.
 */
export function nullSpace(
  equations: number[][],
  { scales, preferences }: Record<"scales" | "preferences", number[]>,
): NullSpace {
  const rows = equations.map((row) => row.map((value, j) => value * scales[j]));
  const pivots = rows.map((row) => {
    const merits = row.map((value, j) =>
      Math.abs(value) > NEGLIGIBLE ? Math.abs(value) * preferences[j] : 0
    );
    const best = Math.max(0, ...merits), pivot = best > 0 ? merits.indexOf(best) : -1;
    if (pivot < 0) return pivot;
    const size = row[pivot];
    row.forEach((value, j) => row[j] = value / size);
    for (const other of rows) {
      const factor = other[pivot];
      if (other !== row) row.forEach((value, j) => other[j] -= factor * value);
    }
    return pivot;
  });
  const independent = [...scales.keys()].filter((j) => scales[j] > 0 && !pivots.includes(j));
  return {
    independent,
    basis: independent.map((own) =>
      scales.map((scale, j) =>
        j === own ? 1 : -(rows[pivots.indexOf(j)]?.[own] ?? 0) * scale / scales[own]
      )
    ),
    redundant: [...pivots.keys()].filter((i) => pivots[i] < 0),
  };
}
