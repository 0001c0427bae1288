import assert from "node:assert/strict";
import { parseTable } from "../../analysis/tables/read_table.ts";
import { Workspace } from "../../tools/workspace.ts";
import { OutputFolder } from "../files/output.ts";
import { mergeSweepFolders } from "../studies/merge_sweep.ts";
import { parseList } from "../terminal/case_arguments.ts";

const flume = {
  name: "<b>flume</b>",
  tank: { length: 5.5, depth: 0.5 },
  waves: { type: "regular", wavelength: 9, height: 0.01, ramp: 2 },
  gauges: [2.7],
  duration: { periods: 8 },
  numerics: { preset: "fast" },
};

Deno.test("lists take values and ranges, without round-off or repeats", () => {
  assert.deepEqual(parseList("--periods", "2,0.8:1.2:0.1,1"), [0.8, 0.9, 1, 1.1, 1.2, 2]);
  assert.deepEqual(parseList("--seeds", "0:2:1,7"), [0, 1, 2, 7]);
  for (const text of ["-1", "1.5", "0:2:0"]) {
    assert.throws(() => parseList("--seeds", text), /--seeds/);
  }
  for (const text of ["", "1,", "-1", "1:2", "2:1:0.1", "1:2:1e-9", "a"]) {
    assert.throws(() => parseList("--periods", text), /--periods/, text);
  }
});

Deno.test("merged shards, and a resumed sweep, equal the whole sweep", async () => {
  using user = new Workspace();
  user.write("case.json", flume);
  const sweep = "sweep case.json --periods 0.8:0.9:0.05 --heights 0.02 --jobs 1";
  await user.run(`${sweep} --out whole`);
  const table = parseTable(user.read("whole/transfer.csv"));
  assert.deepEqual(table.time, [0.8, 0.85, 0.9]);
  // In an empty flume the gauge sees the incident wave; the zones reflect under 1 %.
  const { values } = table.columns.find(({ name }) => name === "gauge_1_transfer")!;
  assert(values.every((value) => Math.abs(value - 1) < 0.02), `${values}`);
  assert.doesNotMatch(user.read("whole/sweep.html"), /<b>flume/);

  await user.run(`${sweep} --shard 1/2 --out a`);
  await user.run(`${sweep} --shard 2/2 --out b`);
  assert.deepEqual(user.list("a"), ["sweep.json"]);
  await user.run("report b a --out merged");
  assert.equal(user.read("merged/transfer.csv"), user.read("whole/transfer.csv"));

  const whole = JSON.parse(user.read("whole/sweep.json"));
  const stopped = JSON.stringify({ ...whole, runs: whole.runs.slice(1) });
  new OutputFolder(user.path("a"), []).write({ "sweep.json": stopped });
  assert.match((await user.run(`${sweep} --out a --resume`)).stderr, /1 run to do/);
  assert.equal(user.read("a/transfer.csv"), user.read("whole/transfer.csv"));
});

Deno.test("shards of format 1 are merged only if they are all of one sweep", async () => {
  using user = new Workspace();
  const fit = { mean: 0, amplitudes: [0.004, 0, 0], phases: [1, 0, 0] };
  const shard = (index: number) => ({
    format: 1,
    provenance: { version: "0.1.0", commit: "a".repeat(40), modified: false },
    shard: { index, count: 2 },
    case: flume,
    periods: [1, 2],
    heights: [],
    runs: [{
      index: index - 1,
      label: `T = ${index} s`,
      period: index,
      height: 0.01,
      wavelength: 1,
      harmonics: { from: 1, to: 2, channels: { gauge_1: fit } },
      warnings: [],
      seconds: 1,
    }],
  });
  const merge = (change: object, folders = ["a", "b"]) => {
    user.write("a/sweep.json", shard(1));
    user.write("b/sweep.json", { ...shard(2), ...change });
    return mergeSweepFolders(folders.map((name) => user.path(name)), user.path("out"));
  };
  await assert.rejects(merge({}, ["a"]), /Missing shards: 2\/2/);
  await assert.rejects(merge({ provenance: { commit: "b".repeat(40) } }), /different code/);
  await assert.rejects(merge({ case: { ...flume, gauges: [3] } }), /different cases \(in gauges/);
  await assert.rejects(merge({ periods: [1, 3] }), /different periods/);
  await assert.rejects(merge({ runs: [] }), /T = 2 s.* exactly once/);
  await assert.rejects(merge({ format: 2 }), /Upgrade/);
  const broken = { ...shard(2).runs[0], harmonics: null, failure: "It broke." };
  assert.equal(await merge({ runs: [broken] }), 3);
  assert.match(user.read("out/transfer.csv"), /\n1,0.01,1,0.8,0,0.004,0,0,1\n2,0.01,1,,,,,,\n$/);
});

Deno.test("a sweep with impossible runs names them all and runs none", async () => {
  using user = new Workspace();
  user.write("case.json", flume);
  const { stderr } = await user.run("sweep case.json --periods 0.8,2,3 --out run", 2);
  assert.match(stderr, /2 of the 3 runs[^]*At T = 2 s[^]*At T = 3 s/);
  assert.deepEqual(user.list("."), ["case.json"]);
});

Deno.test("a sweep of a turbine gives its efficiency, and names the best", async () => {
  using user = new Workspace();
  const points = [[5.5, -0.15], [5.6, -0.15], [5.6, 0.2], [6, 0.2], [6, 0.3], [5.5, 0.3]];
  user.write("case.json", {
    ...flume,
    tank: { length: 6, depth: 0.5 },
    waves: { type: "regular", period: 1.3, height: 0.01, ramp: 1 },
    zones: { generation: 3, absorption: 0 },
    bodies: [{ type: "polygon", points }],
    chambers: [{ x: 5.8, turbine: 1 }],
  });
  const { stdout } = await user.run(
    "sweep case.json --vary chambers[0].turbine=0,4000,40000 --jobs 1 --out out",
  );
  const [head, ...rows] = user.read("out/transfer.csv").trim().split("\n").map((row) =>
    row.split(",")
  );
  const [turbine, efficiency, reflection] = ["chambers[0].turbine", "efficiency", "reflection"]
    .map((name) => rows.map((row) => Number(row[head.indexOf(name)])));
  assert.deepEqual([turbine, efficiency[0]], [[0, 4000, 40000], 0]);
  assert(Math.abs(efficiency[1] + reflection[1] ** 2 - 1) < 0.03, `${efficiency}; ${reflection}`);
  assert.match(stdout, /greatest efficiency is 0.\d+, at chambers\[0\].turbine = 4000,/);
  assert.match(user.read("out/sweep.html"), /The best.*Capture efficiency/s);
});
