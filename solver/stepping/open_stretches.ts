import type { PartSite } from "./part.ts";

/** The markers that show each stretch of open water, from one solid to the next, by rising x. */
export function openStretches(
  { markers: { segments }, composite: { shown } }: Pick<PartSite, "markers" | "composite">,
): Int32Array[] {
  const lastOnes = new Set(
    segments.filter(({ beyond }) => !beyond.right).map(({ offset, count }) => offset + count - 1),
  );
  const stretches: number[][] = [[]];
  for (const marker of shown) {
    stretches.at(-1)!.push(marker);
    if (lastOnes.has(marker)) stretches.push([]);
  }
  return stretches.filter(({ length }) => length > 1).map((markers) => Int32Array.from(markers));
}
