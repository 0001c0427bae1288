import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { formatCsv } from "../../analysis/tables/csv.ts";
import type { Case } from "../../cases/case.ts";
import { simulate } from "../../simulation/running/simulate.ts";
import { BROWSER_TEST, withBrowser } from "../../reports/fixtures/open_page.ts";
import { Workspace } from "../../tools/workspace.ts";
import { lockFolder } from "../files/lock_folder.ts";

const markup = `=1+1 </script><img src=x onerror="document.title='run'">`;
const tank: Case = {
  name: markup,
  tank: { length: 8, depth: 1 },
  initial: { type: "standing", wavelength: 4, height: 0.05 },
  bodies: [
    { type: "circle", name: markup, x: 2.2, z: -0.45, diameter: 0.3 },
    { type: "rectangle", x: 5, length: 0.8, draft: 0.3 },
  ],
  gauges: [7, 0],
  probes: [{ x: 1, z: -0.2 }],
  duration: { seconds: 0.5 },
  snapshots: [0.2],
  numerics: { preset: "fast", bodyCells: 6 },
};
const flume: Case = {
  tank: { length: 8, depth: 0.6 },
  waves: { type: "regular", period: 1, height: 0.04 },
  gauges: [1, 4],
  duration: { periods: 40 },
  snapshots: [1, 39],
  numerics: { preset: "fast" },
};
const unstable: Case = {
  tank: { length: 4, depth: 2 },
  initial: { type: "standing", wavelength: 4, height: 0.3 },
  gauges: [0],
  duration: { periods: 50 },
  numerics: { preset: "paper", stepsPerPeriod: 8 },
};

const csv = (columns: Record<string, number[]>) =>
  formatCsv(Object.entries(columns).map(([name, values]) => ({ name, values })));

Deno.test("simulate writes what the library computes, and a page", BROWSER_TEST, async () => {
  using user = new Workspace();
  user.write("case.json", tank);
  await user.run("simulate case.json --out run");
  const { time, gauges, loads, probes, surface, snapshots, settings } = simulate(tank);
  const [{ fx, fz, my }, barge] = loads;
  const columns = ({ x, eta, phi }: typeof surface) => ({ x, eta, phi });
  const [{ pressure, u, w }] = probes;
  const expected = {
    "gauges.csv": { time, gauge_1: gauges[0], gauge_2: gauges[1] },
    "loads.csv": { time, fx, fz, my, fx_2: barge.fx, fz_2: barge.fz, my_2: barge.my },
    "runup.csv": { time, front_2: barge.runUp!.front, rear_2: barge.runUp!.rear },
    "probes.csv": { time, pressure_1: pressure, u_1: u, w_1: w },
    "snapshots.csv": { time: surface.x.map(() => snapshots[0].time), ...columns(snapshots[0]) },
    "surface.csv": columns(surface),
  };
  assert.deepEqual(
    user.list("run"),
    [...Object.keys(expected), "report.html", "summary.json"].sort(),
  );
  for (const [name, table] of Object.entries(expected)) {
    assert.equal(user.read(`run/${name}`), csv(table), name);
  }
  assert.deepEqual(JSON.parse(user.read("run/summary.json")).case, settings);

  user.write("passing.json", {
    tank: { length: 40, depth: 1 },
    initial: { type: "solitary", height: 0.2, x: 12 },
    zones: { absorption: 20 },
    duration: { seconds: 12 },
  });
  await user.run("simulate passing.json --out passing");

  await withBrowser(async (open) => {
    const passing = await open(user.path("passing/report.html"));
    assert.match((await passing.textContent("output"))!, /^t = [0-3]\./, "opens on its wave");
    const page = await open(user.path("run/report.html"));
    assert.equal(await page.textContent("h1"), markup);
    assert.equal(await page.locator("img").count(), 0);
    assert(await page.locator(".tank path.body-fitted").count() > 0);
    const water = () => page.locator(".water").first().getAttribute("d");
    const last = await water();
    await page.getByLabel("Time", { exact: true }).fill("0");
    assert.match((await page.textContent("output"))!, /^t = 0\.0+ s$/);
    assert.notEqual(await water(), last);
    await page.getByRole("button", { name: "Play" }).click();
    await page.locator("output", { hasText: /[1-9]/ }).waitFor();
    await page.setViewportSize({ width: 360, height: 740 });
    for (const drawing of await page.locator("svg.tank").all()) {
      const { x, width } = (await drawing.boundingBox())!;
      assert(x + width <= 360, "a phone shows each drawing whole");
    }
  });
});

/** Starts a run, and sends it a signal once its checkpoint has moved past the first one seen. */
async function stopMidway(user: Workspace, signal: Deno.Signal) {
  const { child, ended } = user.start(
    "simulate case.json --out run --resume --checkpoint-every 0.01",
  );
  let isOver = false;
  ended.then(() => isOver = true);
  const seen = new Set<string>();
  while (seen.size < 2) {
    assert(!isOver, "the run ended before it could be stopped");
    if (existsSync(user.path("run/checkpoint.json"))) seen.add(user.read("run/checkpoint.json"));
    await setTimeout(10);
  }
  child.kill(signal);
  return await ended;
}

Deno.test("a run resumed after Ctrl-C and after kill -9 is the unbroken run, bit for bit", {
  ignore: Deno.build.os === "windows",
}, async () => {
  using user = new Workspace();
  user.write("case.json", flume);
  const { stderr } = await user.run("simulate case.json --out whole");
  assert.match(stderr, /^warning: gauges\[0\].* generation zone/);

  assert.equal((await stopMidway(user, "SIGINT")).code, 130);
  assert.equal((await stopMidway(user, "SIGKILL")).code, 137);
  user.write("other.json", { ...flume, gauges: [1, 4.5] });
  assert.match((await user.run("simulate other.json --out run --resume", 2)).stderr, /in gauges/);
  const rows = user.read("run/gauges.csv");
  user.write("run/gauges.csv", rows.replace("time", "TIME"));
  assert.match((await user.run("simulate case.json --out run --resume", 2)).stderr, /has changed/);
  user.write("run/gauges.csv", `${rows}12.5,0.0`); // A row torn by the kill.
  assert.match((await user.run("simulate case.json --out run --resume")).stderr, /Resuming at/);

  assert.deepEqual(user.list("run"), user.list("whole"));
  for (const name of ["gauges.csv", "snapshots.csv", "surface.csv"]) {
    assert.equal(user.read(`run/${name}`), user.read(`whole/${name}`), name);
  }
  const [resumed, whole] = ["run", "whole"].map((folder) => (
    { ...JSON.parse(user.read(`${folder}/summary.json`)), cost: undefined }
  ));
  assert.deepEqual(resumed, whole);
  assert(Math.abs(whole.harmonics.channels.gauge_2.amplitudes[0] / 0.02 - 1) < 0.02);
  assert(Math.abs(whole.gauges[1].hm0 / (0.04 * Math.SQRT2) - 1) < 0.02);
  assert.match((await user.run("simulate case.json --out run --resume")).stderr, /already ended/);
});

Deno.test("a breakdown exits 3 and keeps its output, in place of an earlier result", async () => {
  using user = new Workspace();
  user.write("case.json", { ...unstable, snapshots: [0] });
  const { stderr } = await user.run("simulate case.json --out run", 3);
  assert.match(stderr, /stopped at t = .* x = /);
  const summary = JSON.parse(user.read("run/summary.json"));
  assert.equal(summary.status, "breakdown");
  assert.equal(user.read("run/gauges.csv").trim().split("\n").length, summary.cost.steps + 2);
  assert.match(user.read("run/report.html"), /The run broke down/);

  const earlier = user.read("run/gauges.csv");
  user.write("case.json", { ...flume, snapshots: [], duration: { periods: 1e4 } });
  const { child, ended } = user.start("simulate case.json --out run");
  while (!existsSync(user.path("run/checkpoint.json"))) {
    assert.equal(await Promise.race([ended, setTimeout(10)]), undefined, "the run ended at once");
  }
  child.kill("SIGKILL");
  await ended;
  assert.equal(user.read("run/gauges.csv"), earlier);

  user.write("case.json", { tank: flume.tank, duration: { seconds: 0.1 } });
  await user.run("simulate case.json --out run");
  assert.deepEqual(user.list("run"), ["gauges.csv", "report.html", "summary.json", "surface.csv"]);
  assert.match(user.read("run/gauges.csv"), /^time\n0\n/);
});

Deno.test("bad input exits 2 and touches nothing", async () => {
  using user = new Workspace();
  user.write("case.json", unstable);
  user.write("bad.json", { ...unstable, gauges: [5] });
  user.write("theirs/gauges.csv", "mine");
  assert.match((await user.run("simulate bad.json --out run", 2)).stderr, /gauges\[0\] is 5/);
  assert.match((await user.run("simulate case.json", 2)).stderr, /--out is missing/);
  assert.match((await user.run("simulate case.json --out theirs", 2)).stderr, /did not write/);
  assert.deepEqual(user.list("."), ["bad.json", "case.json", "theirs"]);
  assert.equal(user.read("theirs/gauges.csv"), "mine");
  using _lock = lockFolder(user.folder);
  assert.match((await user.run("simulate case.json --out .", 2)).stderr, /Another run/);
});
