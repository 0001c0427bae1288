import assert from "node:assert/strict";
import { filedSeries, fillFromFile } from "./wave_files.ts";

/** What is said of a sway whose file's column has this heading. */
function said(heading: string, keys: object = {}): string {
  const folder = Deno.makeTempDirSync(), words: string[] = [];
  try {
    Deno.writeTextFileSync(`${folder}/a.csv`, `time,${heading}\n0,0\n1,2\n2,1\n3,0\n`);
    const [series] = filedSeries({ tank: { sway: { file: "a.csv", ...keys } } });
    const problems = fillFromFile(series, { folder, onWarning: (text) => words.push(text) });
    return [...words, ...problems.map(({ text }) => text)].join();
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
}

Deno.test("an acceleration is not taken for a displacement, nor a unit converted twice in silence", () => {
  assert.match(said("a (cm/s2)"), /Add "quantity": "acceleration"/);
  assert.match(said("a (g)", { scale: 9.81 }), /Add "quantity": "acceleration"/);
  assert.match(said("a (g)", { quantity: "acceleration" }), /"scale" that turns g into m\/s²/);
  assert.equal(said("a (cm/s2)", { quantity: "acceleration" }), "");
  assert.match(said("x [mm]", { scale: 0.001 }), /already read in metres/);
  assert.equal(said("x", { scale: 0.001 }), "");
});
