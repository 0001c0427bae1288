import { InputError } from "../../analysis/input_error.ts";
import type { Shard } from "../results/results.ts";

export type { Shard };

const MOST_SHARDS: number = 10_000;

/** Reads the value of --shard, such as "2/4". */
export function parseShard(text: string): Shard {
  const [index, count] = text.match(/^\s*(\d+)\s*\/\s*(\d+)\s*$/)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= count && count <= MOST_SHARDS) return { index, count };
  throw new InputError(
    `--shard must be I/N with 1 ≤ I ≤ N ≤ ${MOST_SHARDS}, such as 2/4, but is "${text}".`,
  );
}

/**
 * A shard's items, longest first. Each item goes to the shard with least work so far, so every
 * machine that has the same items and costs makes the same split.
 */
export function takeShard<T>(
  items: readonly T[],
  { shard, costOf }: { shard: Shard; costOf: (item: T) => number },
): T[] {
  const loads: number[] = new Array(shard.count).fill(0);
  // Rounded, as a formula's last digits may differ between machines.
  const costs = items.map((item) => ({ item, cost: Math.ceil(costOf(item) * 1000 + 0.5) }));
  return costs.sort((a, b) => b.cost - a.cost).filter(({ cost }) => {
    const lightest = loads.indexOf(Math.min(...loads));
    loads[lightest] += cost;
    return lightest === shard.index - 1;
  }).map(({ item }) => item);
}

/** Refuses shards that are not exactly 1 to N of one split, and names what is wrong. */
export function requireAllShards(shards: readonly Shard[]): void {
  const counts = [...new Set(shards.map(({ count }) => count))];
  if (counts.length > 1) {
    throw new InputError(
      `These shards are of different splits (into ${counts.join(" and ")}). Merge one split.`,
    );
  }
  const [count] = counts;
  const given = (times: (n: number) => boolean): string =>
    Array.from({ length: count }, (_, i) => i + 1)
      .filter((index) => times(shards.filter((shard) => shard.index === index).length))
      .map((index) => `${index}/${count}`).join(", ");
  const [missing, repeated] = [given((n) => n === 0), given((n) => n > 1)];
  if (missing) throw new InputError(`Missing shards: ${missing}. Run each and add its folder.`);
  if (repeated) throw new InputError(`Shards given twice: ${repeated}. Give each once.`);
}
