import assert from "node:assert/strict";
import { join } from "node:path";
import { assertNear } from "../../numerics/fixtures/assert_near.ts";
import { wavenumber } from "../../references/waves/linear_wave.ts";
import { BROWSER_TEST, withBrowser } from "../../reports/fixtures/open_page.ts";
import { temporaryFolder } from "../../reports/fixtures/temporary_folder.ts";
import { run } from "./analyze.ts";
import { capture, writeRecord } from "../fixtures/run_on_records.ts";

const K = wavenumber({ period: 1.2, depth: 0.5 });
const at = (x: number) => (t: number) =>
  0.02 * Math.cos(K * x - 2 * Math.PI * t / 1.2) + 0.005 * Math.cos(K * x + 2 * Math.PI * t / 1.2);

Deno.test("analyze gives the period, the harmonics and the reflection, as JSON and as tables", async () => {
  using folder = temporaryFolder();
  const path = writeRecord([folder.path, "a.csv"], { a: at(0), b: at(0.4), "f [kN]": () => 2 });
  const args = [path, "--gauges", "A=0,b=0.4", "--depth", "0.5"];
  const { period, columns, reflection } = JSON.parse((await capture(run, [...args, "--json"])).out);
  assertNear(period, { to: 1.2, within: 1e-9 });
  assertNear(columns[0].amplitudes[0], { to: 0.025, within: 1e-9 });
  assertNear(reflection.coefficient, { to: 0.25, within: 1e-8 });
  assert.deepEqual([columns[2].name, columns[2].mean, columns[2].amplitudes], ["f", 2000, [
    0,
    0,
    0,
  ]]);
  const { status, out, err } = await capture(run, args);
  assert.deepEqual([status, err], [0, ""]);
  assert.match(out, /Period +1.2 s[^]*Reflection +0.25\n[^]*f \(N\) +2000/);
});

Deno.test("analyze takes a run's folder, with or without gauges", async () => {
  using folder = temporaryFolder();
  const analyze = async () => JSON.parse((await capture(run, [folder.path, "--json"])).out);
  const units = async () =>
    (await analyze()).columns.map((c: Record<string, string>) => `${c.name} ${c.unit}`);
  await assert.rejects(analyze, /no gauges.csv or loads.csv/);
  writeRecord([folder.path, "loads.csv"], { fx: at(1), my: at(2) });
  Deno.writeTextFileSync(join(folder.path, "gauges.csv"), "time\n0\n1\n");
  assert.deepEqual(await units(), ["fx N/m", "my N·m/m"]);
  writeRecord([folder.path, "gauges.csv"], { gauge1: at(0) });
  assert.deepEqual(await units(), ["gauge1 m", "fx N/m", "my N·m/m"]);
  Deno.writeTextFileSync(join(folder.path, "summary.json"), '{ "status": "breakdown" }');
  assert.match((await analyze()).warnings[0], /broke down/);
});

Deno.test("analyze names what is wrong with its options", async () => {
  using folder = temporaryFolder();
  const path = writeRecord([folder.path, "a.csv"], { a: at(0), "f [N]": at(1) });
  const faults: [string, RegExp][] = [
    ["--period -1", /--period must be above zero/],
    ["--period 100", /whole period/],
    ["--from 5 --to 50", /between 0 and 12 s/],
    ["--from 5 --to 4", /--from must be below --to/],
    ["--columns c", /no column "c". The columns are "a", "f"/],
    ["--gauges 1,2", /both --gauges and --depth/],
    ["--gauges 1 --depth 1", /a position for each/],
    ["--gauges 1,2 --depth 1", /"f" is in N/],
    ["--harmonics 2.5", /whole number/],
    ["--rate 0", /--rate must be above zero/],
    ["--crossing-band 2", /from 0 to 1/],
    ["--reflection-band 1,2", /needs --gauges/],
    ["--gauges 1,2 --depth 1 --reflection-band 2,1", /a low and a high frequency/],
    ["--decimal both", /comma or point/],
  ];
  for (const [options, message] of faults) {
    await assert.rejects(run([path, ...options.split(" ")]), { name: "InputError", message });
  }
});

Deno.test("analyze screens a file without time, draws what it found, and can leave it", async () => {
  using folder = temporaryFolder();
  const path = join(folder.path, "a.txt");
  const write = (bad: string) => {
    const rows = Array.from({ length: 241 }, (_, i) => i === 50 ? bad : at(0)(i / 20).toFixed(6));
    Deno.writeTextFileSync(path, `${rows.join("\n")}\n`);
  };
  const args = [path, "--rate", "20", "--json"];
  write("-99");
  const { out, err } = await capture(run, [...args, "--out", folder.path]);
  assertNear(JSON.parse(out).columns[0].amplitudes[0], { to: 0.025, within: 1e-6 });
  assert.match(err, /line 51, .*-99 marks a missing value at 2.5 s. That is bridged/);
  assert.match(
    Deno.readTextFileSync(join(folder.path, "analysis.html")),
    /Missing values, bridged/,
  );
  await assert.rejects(run([...args, "--no-screening"]), /line 51/);
  write("0.5 m");
  await assert.rejects(run(args), /line 51/);
});

Deno.test("a dead gauge is named, and left out of the reflection", async () => {
  using folder = temporaryFolder();
  const path = writeRecord([folder.path, "a.csv"], { a: at(0), b: () => 0, c: at(0.4) });
  const { out, err } = await capture(run, [
    path,
    "--gauges",
    "0,0.2,0.4",
    "--depth",
    "0.5",
    "--json",
  ]);
  assertNear(JSON.parse(out).reflection.coefficient, { to: 0.25, within: 1e-8 });
  assert.match(err, /"b" does not move/);
});

Deno.test("the page of plots opens, and a name with markup stays text", BROWSER_TEST, async () => {
  using folder = temporaryFolder();
  const name = "<img src=x onerror=alert(1)></script>";
  await capture(run, [
    writeRecord([folder.path, "a.csv"], { [name]: at(0) }),
    "--out",
    folder.path,
  ]);
  await withBrowser(async (open) => {
    const page = await open(join(folder.path, "analysis.html"));
    assert.equal(await page.textContent("section h2"), name);
    assert.deepEqual([await page.locator(".plot").count(), await page.locator("img").count()], [
      3,
      0,
    ]);
  });
});

Deno.test("a run's folder knows its gauges and its depth", async () => {
  using folder = temporaryFolder();
  const gauges = [1, 3, 3.4, 5.8, 7, 7.3], lee = (x: number) => (t: number) => at(x)(t) / 2;
  const columns = gauges.map((x, k) => [`gauge_${k + 1}`, x === 3 || x === 3.4 ? at(x) : lee(x)]);
  writeRecord([folder.path, "gauges.csv"], Object.fromEntries(columns));
  const settings = {
    tank: { length: 12, depth: 0.5 },
    waves: { type: "regular" },
    zones: { generation: 2, absorption: 2 },
    bodies: [{ x: 6.2, length: 0.4 }],
    gauges,
  };
  Deno.writeTextFileSync(join(folder.path, "summary.json"), JSON.stringify({ case: settings }));
  const reflection = async (...options: string[]) =>
    JSON.parse((await capture(run, [folder.path, "--json", ...options])).out).reflection;
  const own = await reflection();
  assert.deepEqual(own.gauges, [{ name: "gauge_2", x: 3 }, { name: "gauge_3", x: 3.4 }]);
  assertNear(own.coefficient, { to: 0.25, within: 1e-8 });
  assert.equal((await reflection("--gauges", "gauge_5,gauge6")).gauges[1].x, 7.3);
  assert.equal(await reflection("--columns", "gauge_2"), null);
});
