/**
 * The fixtures hold 6 s at 10 Hz of 0.05 cos(πt) m and 0.03 cos(πt − 1) m. Other programs wrote
 * them: netCDF4-python, SciPy, openpyxl, XlsxWriter and, as MATLAB 7.3 does, h5py. spectrum.mat,
 * also from SciPy, is for the tests of a case's waves.
 */
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { join } from "node:path";
import { deflateSync } from "node:zlib";
import { assertNear } from "../../../numerics/fixtures/assert_near.ts";
import { temporaryFolder } from "../../../reports/fixtures/temporary_folder.ts";
import { type FileOptions, readTableAsync } from "./mod.ts";

const fixture = (name: string) => join(import.meta.dirname!, "fixtures", name);
const read = (name: string, options: FileOptions = {}) =>
  readTableAsync(fixture(name), { keepMissing: true, ...options });
const TIME = Array.from({ length: 61 }, (_, i) => i / 10);
const FIRST = TIME.map((t) => 0.05 * Math.cos(Math.PI * t));
const SECOND = TIME.map((t) => 0.03 * Math.cos(Math.PI * t - 1));

Deno.test("NetCDF gives its scale, units, fill values and signed bytes, in both forms", async () => {
  for (const name of ["classic.nc", "nc4.nc"]) {
    const { time, columns, warnings } = await read(name);
    assert.deepEqual(columns.map(({ name }) => name), ["eta_1", "eta_2", "eta_3", "flag"]);
    assertNear(time, { to: TIME, within: 1e-12 });
    // The file holds whole hundredths of a millimetre.
    assertNear(columns[1].values, { to: SECOND, within: 1e-5 });
    assert.deepEqual([columns[2].values[20], columns[3].values[0]], [NaN, -50]);
    assert.match(warnings[0], /left out.*"x" \(3\)/);
  }
  const { columns: [sole] } = await read("sole.nc", { rate: 10 });
  assertNear(sole.values, { to: FIRST.map((value) => 1000 * value), within: 0.5 });
});

Deno.test("a MATLAB matrix gives a column for each gauge, in both forms", async () => {
  for (const name of ["v5.mat", "v73.mat"]) {
    const { time, columns } = await read(name);
    assert.deepEqual(time, TIME);
    assertNear(columns.flatMap(({ values }) => values), {
      to: [...FIRST, ...SECOND],
      within: 1e-15,
    });
  }
});

Deno.test("each structure goes with its own time", async () => {
  assert.match((await read("v7.mat")).warnings[0], /left out.*"run2.WP1"/);
  const { time, columns } = await read("v7.mat", { variables: ["RUN2"] });
  assert.deepEqual([time.at(-1), columns.map(({ name }) => name)], [12, ["run2.WP1"]]);
  await assert.rejects(read("v7.mat", { variables: ["a"] }), /no variable "a".*"run1.WP1" \(61\)/);
});

Deno.test("a workbook's sheet of data is found or chosen, with its rows' numbers", async () => {
  const { time, columns, lines, warnings } = await read("book.xlsx");
  assert.deepEqual([time, lines![0], columns[1].values[25]], [TIME, 5, NaN]);
  assertNear(columns[0].values, { to: FIRST, within: 1e-15 });
  assert.match(warnings[0], /sheet "Run 1": .*"Clock", "Day".*--sheet/);
  for (const sheet of ["clock", "4"]) {
    assertNear((await read("book.xlsx", { sheet })).time, { to: TIME, within: 2e-5 });
  }
  await assert.rejects(read("book.xlsx", { sheet: "x" }), /no sheet "x". The sheets are "Notes"/);
});

Deno.test("a file that is cut short is refused by name", async () => {
  using folder = temporaryFolder();
  for (const name of ["classic.nc", "nc4.nc", "v7.mat", "book.xlsx"]) {
    const [path, bytes] = [join(folder.path, name), Deno.readFileSync(fixture(name))];
    Deno.writeFileSync(path, bytes.subarray(0, 0.75 * bytes.length));
    await assert.rejects(readTableAsync(path), {
      name: "InputError",
      message: /cannot be unpacked/,
    });
  }
});

Deno.test("the limits hold for what is unpacked", async () => {
  using folder = temporaryFolder();
  const path = join(folder.path, "large");
  await assert.rejects(read("huge.h5"), /30000000 rows of 4 columns are above the limit/);

  const book = Deno.readFileSync(fixture("book.xlsx"));
  const entry = Buffer.from(book).lastIndexOf("xl/worksheets/sheet1.xml") - 46;
  // The archive's list now says that this sheet is stored as it is, and has 401 MB.
  book[entry + 10] = 0;
  new DataView(book.buffer).setUint32(entry + 24, 401e6, true);
  Deno.writeFileSync(path, book);
  await assert.rejects(readTableAsync(path), /unpacks to more than the limit of 400 MB/);

  const packed = deflateSync(new Uint8Array(401e6), { level: 1 });
  const tag = new Uint8Array(Uint32Array.of(15, packed.length).buffer);
  Deno.writeFileSync(path, Buffer.concat([Deno.readFileSync(fixture("v7.mat")), tag, packed]));
  await assert.rejects(readTableAsync(path), /unpacks to more than the limit of 400 MB/);
});

for (const name of ["conventions.nc", "conventions4.nc"]) {
  Deno.test(`${name}: each way to pack a value, or to mark it as missing, is heeded`, async () => {
    const { columns, warnings } = await read(name, { wanted: ["ranged"] });
    const names = ["limited", "marked", "ranged", "unsigned", "unwritten"];
    assert.deepEqual(columns.map(({ name }) => name).sort(), names);
    for (const { values } of columns) {
      assert(Number.isNaN(values[3]));
      assertNear(values.toSpliced(3, 1), { to: FIRST.toSpliced(3, 1), within: 1e-5 });
    }
    assert.match(warnings.join(), /not read: "cube" \(61 × 2 × 12\).*flags in "qc".*not applied/);
    await assert.rejects(read(name, { variables: ["cube"] }), /cannot be read.*one place/);
  });

  Deno.test(`${name}: the dimensions, and not the lengths, give a variable its time`, async () => {
    assert.equal((await read(name, { variables: ["force"] })).time.at(-1), 12);
    const { columns } = await read(name, { variables: ["field"] });
    assertNear(columns[1].values, { to: FIRST.slice(0, 12).map((v) => 2 * v), within: 1e-8 });
  });
}

Deno.test("stations that are stored end to end do not pass for one", async () => {
  await assert.rejects(read("stations.nc"), /each have their own times/);
});

Deno.test("of MATLAB's clocks of one length, none is guessed", async () => {
  const end = async (...variables: string[]) => (await read("clocks.mat", { variables })).time[60];
  assert.deepEqual([await end("WP1"), await end("WP2"), await end("t2", "force")], [6, 12, 12]);
  await assert.rejects(end("force"), /time of "force" may be "t1" or "t2".*--time/);
  await assert.rejects(end("z"), /"z" \(complex\) cannot be read/);
  const { columns, warnings } = await read("clocks.mat", { variables: ["square"] });
  assertNear(columns[0].values, { to: FIRST.slice(0, 12), within: 1e-15 });
  assert.match(warnings[0], /square, so time is taken to run down its columns/);
});

Deno.test("a workbook's charts, hidden sheets, formulas and formats mislead no one", async () => {
  const { time, source, warnings } = await read("tabs.xlsx");
  assert.match(source!, /"Data"/);
  assertNear(time, { to: time.map((_, i) => i / 2000), within: 1e-9 });
  assert.match(warnings.join(), /shows the unit "mm"/);
  assert.equal((await read("tabs.xlsx", { sheet: "Days" })).time[3], 4.5 * 86400);
  await assert.rejects(read("tabs.xlsx", { sheet: "1" }), /"Chart" is a chart/);
  await assert.rejects(read("tabs.xlsx", { sheet: "Formulas" }), /never been computed/);
});
