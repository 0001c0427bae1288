import assert from "node:assert/strict";
import { join } from "node:path";
import { assertNear } from "../../numerics/fixtures/assert_near.ts";
import { temporaryFolder } from "../../reports/fixtures/temporary_folder.ts";
import { run } from "./compare.ts";
import { run as report } from "./report.ts";
import { capture, writeRecord } from "../fixtures/run_on_records.ts";

const wave = (t: number) => (1 + Math.tanh(t - 3)) * Math.sin(2 * Math.PI * t);

/** A record in mm, and a run that is 1.3 s late and 4 % too low. */
function recordAndRun(folder: string): string[] {
  writeRecord([folder, "gauges.csv"], { gauge1: (t) => 0.96e-2 * wave(t - 1.3) });
  return [writeRecord([folder, "flume.csv"], { "<b>WP1 [mm]": (t) => 10 * wave(t) }), folder];
}

Deno.test("compare scores a run against a record, and exits 1 on a miss", async () => {
  using folder = temporaryFolder();
  const paths = recordAndRun(folder.path);
  const { status, out } = await capture(run, [...paths, "--json"]);
  const { shift, columns: [score], passed } = JSON.parse(out);
  assert.deepEqual([status, passed], [0, null]);
  assertNear(shift, { to: -1.3, within: 1e-6 });
  assertNear(score.relativeError, { to: 0.04, within: 1e-4 });
  assertNear(score.harmonics[0].ratio, { to: 0.96, within: 1e-3 });
  const exit = async (...options: string[]) => (await capture(run, [...paths, ...options])).status;
  assert.equal(await exit("--tolerance", "5%"), 0);
  assert.equal(await exit("--tolerance", "0.03"), 1);
  assert.equal(await exit("--tolerance", "0.05", "--shift", "0"), 1);
  await assert.rejects(exit("--shift", "0", "--align", "1"), /one or the other/);
  await assert.rejects(run([paths[0]]), /two files/);
});

Deno.test("the overlay page gives the verdict and three plots, and keeps names as text", async () => {
  using folder = temporaryFolder();
  await capture(run, [...recordAndRun(folder.path), "--tolerance", "1%", "--out", folder.path]);
  const page = Deno.readTextFileSync(join(folder.path, "comparison.html"));
  assert.match(
    page,
    /banner fail"><strong>Failed: the relative error is above 1 % in 1 of 1 column/,
  );
  assert.equal(page.match(/<div class="plot"/g)?.length, 3);
  assert.ok(!page.includes("<b>WP1"));
});

Deno.test("a run's motions and paddle are found by name, with their units", async () => {
  using folder = temporaryFolder();
  const [, runFolder] = recordAndRun(folder.path), roll = (t: number) => 0.1 * wave(t);
  writeRecord([runFolder, "motions.csv"], { sway: () => 0, roll_2: roll });
  writeRecord([runFolder, "paddle.csv"], { displacement: wave, force: (t) => 7 * wave(t) });
  const measured = writeRecord([runFolder, "measured.csv"], {
    "Roll 2 [deg]": (t) => roll(t) * 180 / Math.PI,
  });
  const scores = async (...args: string[]) =>
    JSON.parse((await capture(run, [...args, "--json"])).out).columns;
  for (const paths of [[measured, runFolder], [runFolder, measured]]) {
    const [{ unit, relativeError }, ...others] = await scores(...paths);
    assert.deepEqual([unit, others], ["rad", []]);
    assertNear(relativeError, { to: 0, within: 1e-4 });
  }
  const [force] = await scores(runFolder, runFolder, "--columns", "force");
  assert.deepEqual([force.b, force.unit], ["force", "N/m"]);
  assert.equal((await scores(runFolder, runFolder)).length, 1);
  await assert.rejects(scores(runFolder, runFolder, "--columns", "rol"), /columns are .*"roll_2"/);
});

Deno.test("comparisons give JUnit, and go into one report that fails if any does", async () => {
  using folder = temporaryFolder();
  const paths = recordAndRun(folder.path),
    place = (...parts: string[]) => join(folder.path, ...parts);
  await capture(run, [...paths, "--tolerance", "5%", "--out", place("loose")]);
  await capture(run, [...paths, "--tolerance", "1%", "--out", place("tight")]);
  const junit = (name: string) => Deno.readTextFileSync(place(name, "junit.xml"));
  assert.match(junit("tight"), /tests="1" failures="1"[^]*&#60;b&#62;WP1/);
  const status = async (...names: string[]) =>
    (await capture(report, [...names.map((name) => place(name)), "--out", place("all")])).status;
  assert.deepEqual([await status("loose"), await status("tight", "loose")], [0, 1]);
  assert.match(junit("all"), /tests="2" failures="1"/);
});
