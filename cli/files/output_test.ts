import assert from "node:assert/strict";
import { join } from "node:path";
import { temporaryFolder } from "../../reports/fixtures/temporary_folder.ts";
import { OutputFolder, writeAtomically } from "./output.ts";

const namesIn = (path: string) => [...Deno.readDirSync(path)].map(({ name }) => name).sort();

Deno.test("our own earlier output is replaced, beside a user's other files", () => {
  using folder = temporaryFolder();
  Deno.writeTextFileSync(join(folder.path, "notes.txt"), "mine");
  new OutputFolder(folder.path, ["a.csv"]).write({ "a.csv": "1", "runs/b.json": "1" });
  const again = new OutputFolder(folder.path, ["a.csv"]);
  again.write({ "a.csv": "2" });
  again.removeStale((name) => name !== "a.csv");
  assert.equal(Deno.readTextFileSync(join(folder.path, "a.csv")), "2");
  assert.deepEqual(namesIn(folder.path), [".clapotis-files", "a.csv", "notes.txt", "runs"]);
  assert.deepEqual(namesIn(join(folder.path, "runs")), []);
});

Deno.test("someone else's file is refused by name, declared or not, and is left alone", () => {
  using folder = temporaryFolder();
  Deno.writeTextFileSync(join(folder.path, "index.html"), "mine");
  const refusal = { name: "InputError", message: /already holds index\.html.*--out/ };
  assert.throws(() => new OutputFolder(folder.path, ["index.html"]), refusal);
  const out = new OutputFolder(folder.path, []);
  assert.throws(() => out.write({ "a.csv": "", "index.html": "" }), refusal);
  assert.throws(() => out.claim("index.html"), refusal);
  assert.deepEqual(namesIn(folder.path), ["index.html"]);
  assert.equal(Deno.readTextFileSync(join(folder.path, "index.html")), "mine");
});

Deno.test("a file in place of the folder is a clear error", () => {
  using folder = temporaryFolder();
  const file = join(folder.path, "file");
  writeAtomically(file, "");
  for (const path of [file, join(file, "below")]) {
    assert.throws(() => new OutputFolder(path, []), /Cannot write .*a file stands where a folder/);
  }
});

Deno.test("a full disk or a refusal at the second file spoils neither", () => {
  using folder = temporaryFolder();
  const out = new OutputFolder(folder.path, []);
  out.write({ a: "old", b: "old" });
  const causes = [
    ["No space left on device (os error 28)", /Cannot write .*b: the disk is full/],
    ["Permission denied (os error 13)", /Cannot write .*b: it is not writable/],
  ] as const;
  const { writeSync } = Deno.FsFile.prototype;
  for (const [cause, message] of causes) {
    let writes = 0;
    Deno.FsFile.prototype.writeSync = function (bytes) {
      if (new TextDecoder().decode(bytes) === "new" && ++writes === 2) throw new Error(cause);
      return writeSync.call(this, bytes);
    };
    try {
      assert.throws(() => out.write({ a: "new", b: "new" }), { name: "InputError", message });
    } finally {
      Deno.FsFile.prototype.writeSync = writeSync;
    }
    assert.deepEqual(namesIn(folder.path), [".clapotis-files", "a", "b"]);
    assert.equal(Deno.readTextFileSync(join(folder.path, "a")), "old");
  }
});

Deno.test("a file that has taken the place of ours is neither replaced nor removed", () => {
  using folder = temporaryFolder();
  const first = new OutputFolder(folder.path, []), path = (name: string) => join(folder.path, name);
  first.write({ "summary.json": '{"format": 1}', "a.csv": "1" });
  Deno.writeTextFileSync(first.claim("b.csv"), "1");
  first.seal();
  for (const name of ["a.csv", "b.csv"]) {
    Deno.writeTextFileSync(path(name), "2");
    assert.throws(() => new OutputFolder(folder.path, [name]), /already holds .\.csv.*has changed/);
  }
  assert.deepEqual(new OutputFolder(folder.path, []).removeStale(() => true), ["summary.json"]);
  assert.deepEqual(namesIn(folder.path), [".clapotis-files", "a.csv", "b.csv"]);
});

Deno.test("a list of names alone is believed only beside the results that it came with", () => {
  using folder = temporaryFolder();
  const put = (name: string, text: string) => Deno.writeTextFileSync(join(folder.path, name), text);
  const header = "# Files written by Clapotis, which it may replace. Format 1.";
  put(".clapotis-files", `${header}\ngauges.csv\nloads.csv\nsummary.json\n`);
  put("gauges.csv", "time");
  put("loads.csv", "time");
  put("summary.json", '{\n  "format": 1}');
  new OutputFolder(folder.path, ["gauges.csv", "summary.json"]);
  Deno.removeSync(join(folder.path, "summary.json"));
  assert.throws(() => new OutputFolder(folder.path, ["gauges.csv"]), /already holds gauges\.csv/);
  const out = new OutputFolder(folder.path, []);
  out.write({ "summary.json": '{"format": 1}' });
  assert.deepEqual(out.removeStale((name) => name.endsWith(".csv")), []);
});
