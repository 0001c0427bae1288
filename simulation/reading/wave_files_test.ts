import assert from "node:assert/strict";
import { join } from "node:path";
import { assertNear } from "../../numerics/fixtures/assert_near.ts";
import type { RecordedWaves, SpectrumWaves } from "../../cases/case.ts";
import { loadCase, loadCaseAsync } from "./load_case.ts";

const fixture = (name: string) =>
  join(import.meta.dirname!, "../../analysis/tables/binary/fixtures", name);

async function load<T>(waves: object, { table = "", read = loadCaseAsync } = {}) {
  const folder = Deno.makeTempDirSync();
  try {
    const input = { tank: { length: 30, depth: 1 }, waves, duration: { seconds: 5 } };
    Deno.writeTextFileSync(join(folder, "case.json"), JSON.stringify(input));
    Deno.writeTextFileSync(join(folder, "table.csv"), table);
    return (await read(join(folder, "case.json"), { onWarning() {} })).waves as T;
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
}

Deno.test("a record may be a workbook, or a MATLAB or NetCDF file", async () => {
  for (const name of ["book.xlsx", "v5.mat", "v73.mat", "classic.nc", "nc4.nc"]) {
    const waves = { type: "record", x: 10, file: fixture(name) };
    const { time, elevation } = await load<RecordedWaves>(waves);
    assert.equal(time!.length, 61);
    assertNear(elevation!, { to: time!.map((t) => 0.05 * Math.cos(Math.PI * t)), within: 1e-5 });
    const read = (path: string) => Promise.resolve(loadCase(path));
    await assert.rejects(load(waves, { read }), /waves\.file.*loadCaseAsync/);
  }
});

Deno.test("a sheet or variable that the file lacks is a problem of the case", async () => {
  const waves = { type: "record", x: 10, sheet: "none", variable: "none" };
  await assert.rejects(load({ ...waves, file: fixture("book.xlsx") }), /waves\.file.*no sheet/);
  await assert.rejects(load({ ...waves, file: fixture("v5.mat") }), /waves\.file.*no variable/);
});

Deno.test("a spectrum's density may come before its frequency, in text or in variables", async () => {
  const expected = [[0.4, 0.5, 0.6, 0.7], [1e-4, 4e-4, 2e-4, 1e-4]];
  const rows = expected[0].map((f, i) => `${expected[1][i]},${f}\n`).join("");
  const headings = ["S,f", "S,freq", "S(f),f", "S [m2/Hz],f [Hz]", "S,Frequency\nm2/Hz,Hz"];
  for (const heading of [...headings, undefined]) {
    const waves = { type: "spectrum", file: heading ? "table.csv" : fixture("spectrum.mat") };
    const { frequency, density } = await load<SpectrumWaves>(waves, {
      table: `${heading}\n${rows}`,
    });
    assert.deepEqual([frequency, density], expected, heading);
  }
});
