/** `deno task cases [--equipped | --shores] [FIRST [COUNT]]`: runs jobs by seed, and counts how they end. */
import { simulate } from "../simulation/running/simulate.ts";
import { blewUp, engineeringCase } from "../validation/suites/breaking/engineering_case.ts";
import { equippedCase } from "../validation/suites/breaking/equipped_case.ts";
import { shoreCase } from "../validation/suites/breaking/shore_case.ts";

const caseOf = Deno.args.includes("--shores")
  ? shoreCase
  : Deno.args.includes("--equipped")
  ? equippedCase
  : engineeringCase;
const [first = 1, count = 500] = Deno.args.filter((word) => !word.startsWith("--")).map(Number);
const endings = new Map<string, number>();
for (let seed = first; seed < first + count; seed++) {
  const input = caseOf(seed), { breakdown, breaking, cost } = simulate(input);
  const ending = breakdown?.cause ?? (breaking!.events > 0 ? "finished with breaking" : "finished");
  if (blewUp({ breakdown })) Deno.exitCode = 1;
  endings.set(ending, (endings.get(ending) ?? 0) + 1);
  console.log(`${seed}\t${ending}\t${cost!.seconds.toFixed(1)} s\t${input.name}`);
}
for (const [ending, times] of endings) console.log(`${times} ${ending}`);
