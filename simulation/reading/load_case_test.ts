import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { join } from "node:path";
import { InputError } from "../../analysis/input_error.ts";
import { CASE_LIMITS } from "../../cases/keys/case_limits.ts";
import { loadCase } from "./load_case.ts";

const clean = { name: "Bølge // 1", tank: { length: 16, depth: 1 }, duration: { seconds: 2 } };

const warnings: string[] = [];

function load(content: string | Uint8Array, others: Record<string, string> = {}) {
  const folder = Deno.makeTempDirSync();
  try {
    for (const [name, text] of Object.entries({ ...others, "case.json": content })) {
      Deno.writeFileSync(join(folder, name), Buffer.from(text));
    }
    return loadCase(join(folder, "case.json"), { onWarning: (text) => warnings.push(text) });
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
}

function refuses(action: () => unknown, pattern: RegExp) {
  assert.throws(action, (error) => error instanceof InputError && pattern.test(error.message));
}

Deno.test("comments, trailing commas and other encodings give the clean case", () => {
  const typed = `// A 6" pipe\r\n{ "name": "Bølge // 1", /* m */\r\n` +
    `\u00a0"tank": { "length": 1.6e1, "depth": 1, },\r\n "duration": { "seconds": 2 }, }`;
  const marked = Buffer.from(`\ufeff${typed}`, "utf16le");
  const forms = [typed, `\ufeff${typed}`, marked, Buffer.from(marked).swap16()];
  for (const form of [...forms, Buffer.from(typed, "latin1")]) assert.deepEqual(load(form), clean);
  assert.deepEqual(warnings.map((text) => text.includes("Windows-1252")), [true]);
});

Deno.test("a syntax error has its line and column", () => {
  refuses(() => load('{\n  "name": "a"\n  "tank": {}\n}'), /line 3, column 3: .*a comma/);
  refuses(() => load('{"tank": {"depth": 0,85}}'), /column 22: .*decimals take a point/);
  refuses(() => load("{'name': 1}"), /straight double quotes/);
  refuses(() => load('{"name": "C:\\data"}'), /backslash/);
  refuses(() => load('{"tank": {'), /the file ends/);
  refuses(() => load(""), /case.json/);
  refuses(() => load("[".repeat(100_000)), /nested more than/);
});

Deno.test("a repeated key is refused, and __proto__ is an ordinary unknown one", () => {
  refuses(() => load('{"tank": {"depth": 1,\n"depth": 2}}'), /line 2.* tank.depth is given twice/);
  refuses(() => load('{"__proto__": {"name": "a"}}'), /__proto__ is not a known key/);
});

Deno.test("a file past the limit is refused unread", () => {
  const path = Deno.makeTempFileSync();
  Deno.truncateSync(path, CASE_LIMITS.fileBytes + 1);
  refuses(() => loadCase(path), /above the limit/);
  Deno.removeSync(path);
});

Deno.test("a record is read beside the case, in SI units", () => {
  const files = { "r.csv": "t [s];A [mm];B [mm];F [N]\n0;1;5;1\n1;2;-5;1\n2;3;5;2\n3;4;-5;1\n" };
  const withWaves = (extra: object) =>
    JSON.stringify({ ...clean, waves: { type: "record", x: 4, file: "r.csv", ...extra } });
  const loaded = load(withWaves({ column: "b" }), files);
  assert(loaded.waves?.type === "record");
  assert.deepEqual(loaded.waves.time, [0, 1, 2, 3]);
  assert.deepEqual(loaded.waves.elevation, [0.005, -0.005, 0.005, -0.005]);
  assert.deepEqual(load(JSON.stringify(loaded), files), loaded);
  assert.deepEqual(load(JSON.stringify(loaded)), loaded);
  refuses(() => load(withWaves({ ...loaded.waves, column: "A" }), files), /waves.file differs/);
  refuses(() => load(withWaves({ column: "C" }), files), /waves.column .* The columns are/);
  refuses(() => load(withWaves({ column: "F" }), files), /not a length/);
  refuses(() => load(withWaves({})), /a problem:\n.*waves.file .* does not exist/);
});
