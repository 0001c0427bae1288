import assert from "node:assert/strict";
import { parseTable } from "../../analysis/tables/read_table.ts";
import { waveStatistics } from "../../analysis/waves/wave_statistics.ts";
import { loadCase } from "../../simulation/reading/load_case.ts";
import { assertNear } from "../../numerics/fixtures/assert_near.ts";
import { Workspace } from "../../tools/workspace.ts";

const flume = {
  tank: { length: 7, depth: 0.6 },
  waves: { type: "spectrum", file: "sea.csv" },
  gauges: [3.3],
  duration: { periods: 14 },
  numerics: { preset: "fast", pointsPerWavelength: 24 },
};
/** Backward, in cm²/Hz, with decimal commas: Hm0 = 0.02 m and Tp = 1 s. */
const TABLE = "f [Hz];S [cm^2/Hz]\n1,3;0\n1;1\n0,8;0\n";

function workspace(table = TABLE) {
  const user = new Workspace();
  user.write("case.json", flume);
  user.write("sea.csv", table);
  return user;
}

Deno.test("a sea from a file gives statistics that its gauges' file bears out", async () => {
  using user = workspace();
  await user.run("simulate case.json --out out");
  const { sea, gauges } = JSON.parse(user.read("out/summary.json")), seen = sea.channels.gauge_1;
  assertNear([sea.target.hm0, sea.target.peakPeriod], { to: [0.02, 1], within: 1e-12 });
  const { time, columns: [{ values }] } = parseTable(user.read("out/gauges.csv"));
  const { count, maximumHeight } = waveStatistics({ time, values }, { from: seen.from })!;
  assert.deepEqual([seen.hm0, seen.waves.count], [gauges[0].hm0, count]);
  // Crests are found between the samples; ten samples a wave miss at most 5 %.
  assertNear(seen.waves.maximumHeight / maximumHeight, { to: 1.025, within: 0.025 });
  assert.match(user.read("out/report.html"), /Spectrum against the target[^]*Exceedance: gauge 1/);
});

Deno.test("a spectrum in other terms than Hz and m²/Hz is refused", () => {
  const refusals: [string, RegExp][] = [
    ["omega,S\n5,0\n6,1\n7,0\n", /"omega", not a frequency in Hz/],
    ["f [Hz],a [m]\n0.8,0\n1,1\n1.2,0\n", /"a" is in m, not m²\/Hz/],
    ["f,S\n0.8,0\n1,-1\n1.2,0\n", /waves.density\[1\] is -1/],
    ["f,S\n0.8,0\n1,0\n", /holds no waves/],
    ["f,S\n0.8,0\n1,1\n1,2\n", /must be higher than the frequency before it/],
  ];
  for (const [table, pattern] of refusals) {
    using user = workspace(table);
    assert.throws(() => loadCase(`${user.folder}/case.json`), pattern);
  }
});

Deno.test("a sweep of a low sea is linear in its height, and differs by its seed", async () => {
  using user = workspace();
  await user.run("sweep case.json --heights 0.001,0.002 --seeds 1:2:1 --jobs 1 --out out");
  const [names, ...rows] = user.read("out/transfer.csv").trim().split(/\r?\n/).map((row) =>
    row.split(",")
  );
  const column = (name: string) => rows.map((row) => Number(row[names.indexOf(name)]));
  const transfer = column("gauge_1_transfer");
  assert.deepEqual(column("seed"), [1, 1, 2, 2]);
  assertNear(column("gauge_1_hm0")[1], { to: 0.002 * transfer[0], within: 2e-6 });
  assert.ok(Math.abs(transfer[2] - transfer[0]) > 0.01, `${transfer}`);
});
