/** Bundles the source for a browser, in this process: it starts no program and fetches nothing. */
import { createRequire } from "node:module";
import { dirname, extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import * as esbuild from "npm:esbuild-wasm@0.28.2/esm/browser.js";

const HERE: string = import.meta.dirname!;
const READERS: string = join(HERE, "..", "simulation", "reading");

/** What the readers of a case get in place of Node.js, and everyone in place of the disk. */
const NODE_STAND_INS: string = join(HERE, "worker", "node_stand_ins.ts");
const STAND_INS: Record<string, string> = {
  [join(HERE, "..", "analysis", "tables", "read_text_file.ts")]: join(HERE, "worker", "files.ts"),
};

/** The browser builds of the libraries whose usual ones need Node.js, from where those lie. */
const BROWSER_BUILDS: Record<string, string> = {
  "npm:csv-parse@7.0.3/sync": "../dist/esm/sync.js",
  "npm:jsonc-parser@3.3.1": "../esm/main.js",
};

const LOADERS: Record<string, esbuild.Loader> = { ".ts": "ts", ".json": "json", ".css": "text" };

/** Zod's messages in other languages, which would be a third of the page. */
const UNUSED: RegExp = /zod.*locales.index\.js$/;

async function locate({ path, importer }: esbuild.OnResolveArgs): Promise<string> {
  if (importer === "") return path;
  if (path.startsWith("node:")) return NODE_STAND_INS;
  if (path.startsWith("npm:")) {
    await import(path); // Deno tells where a library lies only once it has loaded it.
    return fileURLToPath(new URL(BROWSER_BUILDS[path] ?? "", import.meta.resolve(path)));
  }
  const isOurs = importer.endsWith(".ts");
  return isOurs ? join(dirname(importer), path) : createRequire(importer).resolve(path);
}

/** The WebAssembly build of esbuild has no file system of its own. */
function readFromDisk(build: esbuild.PluginBuild): void {
  build.onResolve({ filter: /./ }, async (request) => {
    // Only the readers of binary files are loaded on demand, and the page calls none.
    if (request.kind === "dynamic-import") return { external: true };
    if (request.path.startsWith("node:") && dirname(request.importer) !== READERS) {
      return { external: true, sideEffects: false }; // It goes with the unused code that wants it.
    }
    const path = await locate(request);
    return { path: STAND_INS[path] ?? path, namespace: "disk", sideEffects: false };
  });
  build.onLoad({ filter: /./ }, ({ path }) => ({
    contents: UNUSED.test(path) ? "" : Deno.readFileSync(path),
    loader: LOADERS[extname(path)] ?? "js",
  }));
}

/** One script for each entry point, given from this folder. */
export async function bundle(entries: string[]): Promise<string[]> {
  const binary = new URL(
    "../esbuild.wasm",
    import.meta.resolve("npm:esbuild-wasm@0.28.2/esm/browser.js"),
  );
  const wasmModule = await WebAssembly.compile(await Deno.readFile(binary));
  await esbuild.initialize({ wasmModule, worker: false });
  try {
    const { outputFiles } = await esbuild.build({
      entryPoints: entries.map((entry, i) => ({ in: join(HERE, entry), out: String(i) })),
      outdir: "/",
      write: false,
      bundle: true,
      minify: true,
      target: "es2022",
      logLevel: "silent",
      plugins: [{ name: "disk", setup: readFromDisk }],
    });
    const scripts = outputFiles.map(({ text }) => text);
    const [lacking] = /"node:\w+"|\bDeno\.\w+/.exec(scripts.join()) ?? [];
    if (lacking) throw new Error(`The playground's code uses ${lacking}, which no browser has.`);
    return scripts;
  } finally {
    await esbuild.stop();
  }
}
