import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";

const ROOT = resolve(import.meta.dirname!, "..");
const BASE = ["numerics", "solver", "references", "analysis"];
const TANK = ["simulation", "features", "cases", ...BASE];

/** The other folders that each may import from; `types` only with `import type`. */
const RULES: Record<string, { code: string[]; types?: string[] }> = {
  numerics: { code: [] },
  solver: { code: ["numerics"] },
  references: { code: ["numerics"] },
  analysis: { code: ["numerics", "references"] },
  cases: { code: BASE },
  features: { code: ["cases", ...BASE] },
  simulation: { code: ["features", "cases", ...BASE] },
  validation: { code: TANK },
  bench: { code: ["validation", ...TANK] },
  reports: { code: TANK, types: ["validation", "bench"] },
  playground: { code: ["reports", ...TANK] },
};

function sources(folder: string) {
  return (readdirSync(join(ROOT, folder), { recursive: true }) as string[])
    .filter((name) => /\.ts$/.test(name) && !/_test\.ts$|fixtures/.test(name))
    .map((name) => join(ROOT, folder, name))
    .map((path) => ({ path, text: readFileSync(path, "utf8") }));
}

function importsOf({ path, text }: { path: string; text: string }) {
  return [...text.matchAll(/^(?:import|export)( type)?[^;"]*"(\.[^"]*\.ts)"/gm)]
    .map(([, typeOnly, target]) => ({ typeOnly, target: resolve(dirname(path), target) }));
}

const everything = [...Object.keys(RULES), "cli", "tools"].flatMap(sources);

Deno.test("imports run one way", () => {
  const faults = Object.entries(RULES).flatMap(([folder, { code, types = [] }]) =>
    sources(folder).flatMap((source) =>
      importsOf(source).flatMap(({ typeOnly, target }) => {
        const [to] = relative(ROOT, target).split(sep);
        const allowed = [folder, ...code, ...typeOnly ? types : []].includes(to);
        return allowed ? [] : [`${relative(ROOT, source.path)} imports ${relative(ROOT, target)}`];
      })
    )
  );
  assert.deepEqual(faults, []);
});

function assertNoCycle(edges: [from: string, to: string][]) {
  const targets = Map.groupBy(edges, ([from]) => from), cleared = new Set<string>();
  const visit = (node: string, trail: string[]) => {
    if (cleared.has(node)) return;
    assert(!trail.includes(node), [...trail.slice(trail.indexOf(node)), node].join(" → "));
    for (const [, target] of targets.get(node) ?? []) visit(target, [...trail, node]);
    cleared.add(node);
  };
  for (const node of targets.keys()) visit(node, []);
}

/** Every import, as two paths from the root. */
const IMPORTS = everything.flatMap((source) =>
  importsOf(source).map(({ target }) =>
    [source.path, target].map((path) => relative(ROOT, path)) as [string, string]
  )
);

Deno.test("no file imports itself, however far round, even for types", () =>
  assertNoCycle(IMPORTS));

Deno.test("no folders import each other, at any depth, however far round, even for types", () => {
  // A folder's own files stand beside its sub-folders. A mod.ts that only exports is no part of it.
  const isFacade = (file: string) =>
    file.endsWith("mod.ts") && !/^import /m.test(readFileSync(join(ROOT, file), "utf8"));
  assertNoCycle(
    IMPORTS.filter(([from]) => !isFacade(from)).flatMap((files) => {
      const [from, to] = files.map((file) => [...dirname(file).split(sep), "*"]);
      const parting = from.findIndex((name, k) => name !== to[k]);
      return parting < 0
        ? []
        : [[from, to].map((path) => path.slice(0, parting + 1).join("/")) as [string, string]];
    }),
  );
});

Deno.test("the planner, the outputs and the reports reach the features only through their list", () => {
  // These keep what earlier releases offered by name, in the library and in their files.
  const released = /^simulation.running.(simulation|earlier_formats)\.ts$/;
  const frame = IMPORTS.filter(([from]) =>
    /^(simulation|reports|cli)\b/.test(from) && !released.test(from)
  );
  assert.deepEqual(frame.filter(([, to]) => /^features.\w+[\\/]/.test(to)), []);
});

Deno.test("the frame type-checks with no feature in sight, and so uses none of their keys or results", async () => {
  const args = [
    "check",
    "--quiet",
    ...["solver", "cases"].flatMap(sources).map(({ path }) => path),
  ];
  const { success, stderr } = await new Deno.Command(Deno.execPath(), { args, cwd: ROOT }).output();
  assert(success, new TextDecoder().decode(stderr));
});

Deno.test("a folder holds about 15 source files at most", () => {
  const folders = Map.groupBy(everything, ({ path }) => relative(ROOT, dirname(path)));
  const crowded = [...folders].filter(([, files]) => files.length > 17);
  assert.deepEqual(crowded.map(([folder, files]) => `${folder}: ${files.length}`), []);
});

Deno.test("the solver does no file or console I/O, and the reports run nothing", () => {
  const matching = (folder: string, pattern: RegExp) =>
    sources(folder).filter(({ text }) => pattern.test(text)).map(({ path }) => path);
  assert.deepEqual(
    ["solver", "cases"].flatMap((folder) => matching(folder, /\bDeno\.|\bconsole\.|"node:/)),
    [],
  );
  assert.deepEqual(
    matching("reports", /^import \{[^;]*running\/(simulate|simulation|tank_run)\.ts"/m),
    [],
  );
});
