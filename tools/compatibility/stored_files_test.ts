import assert from "node:assert/strict";
import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { readHistory } from "../../bench/history/history.ts";
import { trendFigures } from "../../bench/history/trends.ts";
import { readTable } from "../../mod.ts";
import { assertNear } from "../../numerics/fixtures/assert_near.ts";
import { largest } from "../../numerics/largest.ts";
import { judgeSuite } from "../../validation/runner/judge_suite.ts";
import { planSuite } from "../../validation/runner/plan_suite.ts";
import { readOutcome, readShardNote } from "../../validation/shards/shard_files.ts";
import { smallStandingWave } from "../../validation/suites/standing/small_standing_wave.ts";
import { Workspace } from "../workspace.ts";

const [RELEASED, SECOND] = [1, 2].map((k) =>
  join(import.meta.dirname!, "fixtures", `release_0_${k}`)
);
const stored = (name: string) => JSON.parse(Deno.readTextFileSync(join(RELEASED, name)));

function userOfTheRelease(release = RELEASED) {
  const user = new Workspace();
  cpSync(release, user.folder, { recursive: true });
  return user;
}

/** The paths of all that an object holds, through the first entry of each list. */
function pathsOf(value: unknown, path = ""): string[] {
  if (typeof value !== "object" || value === null) return [path];
  const entries = Object.entries(Array.isArray(value) ? value.slice(0, 1) : value);
  return [path, ...entries.flatMap(([key, part]) => pathsOf(part, `${path}/${key}`))];
}

Deno.test("a run that 0.1.0 stopped goes on, and ends with all the fields that it wrote", async () => {
  using user = userOfTheRelease();
  const rows = user.read("stopped/loads.csv");
  await user.run("simulate case.json --out stopped --resume");
  assert(user.read("stopped/loads.csv").startsWith(rows));
  const [resumed, unbroken] = ["stopped", "ended"].map((run) =>
    readTable(user.path(`${run}/gauges.csv`)).columns[0].values
  );
  // The scheme has changed since, within the 1 % that the tank promises of a wave's height.
  assertNear(resumed, { to: unbroken, within: 0.01 * 2 * largest(unbroken) });
  const paths = pathsOf(JSON.parse(user.read("stopped/summary.json")));
  const lost = pathsOf(stored("ended/summary.json")).filter((path) => !paths.includes(path));
  assert.deepEqual(lost, []);
});

Deno.test("a run that 0.1.0 ended is recognised, left as it is, and analysed", async () => {
  using user = userOfTheRelease();
  await user.run("simulate case.json --out ended --resume");
  assert.deepEqual(JSON.parse(user.read("ended/summary.json")), stored("ended/summary.json"));
  assert.equal(JSON.parse((await user.run("analyze ended --period 1 --json")).stdout).period, 1);
});

for (const name of ["flume", "stream", "shaken"]) {
  Deno.test(`the ${name} that 0.2.0 stopped goes on, and ends as it did then`, async () => {
    using user = userOfTheRelease(SECOND);
    const [resumed, ended] = [`${name}_stopped`, `${name}_ended`];
    await user.run(`simulate ${name}.json --out ${resumed} --resume`);
    const tables = readdirSync(user.path(ended)).filter((file) => file.endsWith(".csv"));
    for (const table of tables.filter((file) => file !== "breaking.csv")) {
      const [now, then] = [resumed, ended].map((run) => readTable(user.path(`${run}/${table}`)));
      for (const { name: heading, values } of then.columns) {
        const own = now.columns.find((column) => column.name === heading)!.values;
        // The scheme is the same, so any state that was lost would show far above round-off.
        // Only the flume's beach has another model. The tank keeps its 1 %. Each shoreline is good
        // to the 1 mm of water that counts as dry, on its slope of 1:5.
        const atShore = table === "shoreline.csv" && { x: 0.01, z: 0.002 }[heading];
        const within = atShore || (name === "flume" ? 0.01 : 1e-6) * largest(values);
        assertNear(own, { to: values, within });
      }
    }
    const summary = user.read(`${ended}/summary.json`);
    const paths = pathsOf(JSON.parse(user.read(`${resumed}/summary.json`)));
    const lost = pathsOf(JSON.parse(summary)).filter((path) => !paths.includes(path));
    assert.deepEqual(lost.filter((path) => !path.startsWith("/warnings")), []);

    await user.run(`simulate ${name}.json --out ${ended} --resume`);
    assert.equal(user.read(`${ended}/summary.json`), summary);
  });
}

Deno.test("a run whose release laid a grid that this one cannot is told to start again", async () => {
  using user = userOfTheRelease(SECOND);
  const checkpoint = JSON.parse(user.read("shaken_stopped/checkpoint.json"));
  checkpoint.choices.numerics.pointsPerWavelength = 1e7;
  user.write("shaken_stopped/checkpoint.json", checkpoint);
  const { stderr } = await user.run("simulate shaken.json --out shaken_stopped --resume", 2);
  assert.match(stderr, /another release began this run.*Leave out --resume/);
});

for (const [version, release] of [["0.1.0", RELEASED], ["0.2.0", SECOND]]) {
  Deno.test(`the shards of a sweep by ${version} are merged whole`, async () => {
    using user = userOfTheRelease(release);
    await user.run("report sweep_1 sweep_2 --out sweep");
    const runsOf = (folder: string) => JSON.parse(user.read(`${folder}/sweep.json`)).runs;
    const merged = runsOf("sweep");
    for (const run of ["sweep_1", "sweep_2"].flatMap(runsOf)) {
      assert.partialDeepStrictEqual(merged.find((one: typeof run) => one.index === run.index), run);
    }
    assert.equal(user.read("sweep/transfer.csv").trim().split("\n").length, 3);
  });
}

Deno.test("the results of 0.2.0 are published whole", async () => {
  using user = userOfTheRelease(SECOND);
  await user.run("publish-report results --previous results --out site");
  const [published, own] = ["site", "results"].map((at) =>
    JSON.parse(user.read(`${at}/results.json`))
  );
  assert.deepEqual(published.suites, own.suites);
});

Deno.test("the results and the benchmarks of 0.1.0 are published whole", async () => {
  using user = userOfTheRelease();
  await user.run("publish-report results --bench bench --previous results --out site");
  const { families, ...results } = JSON.parse(user.read("site/results.json"));
  assert.deepEqual(results, stored("results/results.json"));
  assert.ok(
    families.some(({ suites }: { suites: string[] }) => suites.includes(results.suites[0].name)),
  );
  assert.deepEqual(JSON.parse(user.read("site/bench.json")), stored("bench/bench.json"));
  assert.match(user.read("site/index.html"), /Start-up, Marseille barge/);
  assert.match(user.read("site/suites.html"), /Largest error at the wall/);
});

Deno.test("the history of 0.1.0 is read whole, and drawn", () => {
  const history = readHistory(join(RELEASED, "bench", "history.json"));
  assert.deepEqual(history.entries, stored("bench/history.json").entries);
  const entries = [...history.entries, { ...history.entries[0], version: "0.2.0" }];
  assert(trendFigures({ ...history, entries }, "sample").length > 0);
});

Deno.test("a shard of 0.1.0 is read and judged, but only its own release merges it", async () => {
  using user = userOfTheRelease();
  assert.deepEqual(readShardNote(user.path("shard")), stored("shard/shard.json"));
  const [{ runs: [{ key }], checks }] = stored("results/results.json").suites;
  const planned = planSuite(smallStandingWave, { options: { full: false } });
  const outcomes = new Map([[planned.runs[0].key, readOutcome(user.path("shard"), key)!]]);
  assertNear(judgeSuite(planned, { outcomes }).checks[0].measured, {
    to: checks[0].measured,
    within: 1e-12,
  });
  const { stderr } = await user.run("report shard --out merged", 2);
  assert.match(stderr, /version 0\.1\.0.*Merge them with the code that made them/);
});
