#!/usr/bin/env node
/**
 * The installed `clapotis`, under Node.js or Deno. It starts Deno on cli/main.ts with the
 * permissions of the command's task in deno.json.
 */
import { spawn } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { constants } from "node:os";
import { dirname, join } from "node:path";
import process from "node:process";
import { fileURLToPath, pathToFileURL } from "node:url";
import { linkPackage } from "./link_package.js";

/** @type {string} */
const ROOT = dirname(dirname(fileURLToPath(import.meta.url)));

/** @param {string} name @returns {Record<string, Record<string, string>>} */
function readJson(name) {
  return JSON.parse(readFileSync(join(ROOT, name), "utf8"));
}

/** The flags that the task gives to `deno run`. @param {string} command @returns {string[]} */
function flagsOf(command) {
  const task = String(readJson("deno.json").tasks[command]);
  return /^deno run (.+) cli\/main\.ts /.exec(task)?.[1].split(" ") ?? [];
}

/** Where npm put a dependency. @param {string} name @returns {string | undefined} */
function installed(name) {
  const folders = createRequire(import.meta.url).resolve.paths(name) ?? [];
  return folders.map((folder) => join(folder, name)).find(existsSync);
}

/** @returns {string} */
function denoExecutable() {
  if (process.versions.deno) return process.execPath;
  try {
    // What the package's own command calls, so it works where npm skipped the install script.
    return createRequire(import.meta.url)("deno/install_api.cjs").runInstall();
  } catch {
    return "deno";
  }
}

/** An npm install runs offline on npm's copies; a clone runs as its tasks do. @returns {string[]} */
function entryArguments() {
  const inClone = ["--config", join(ROOT, "deno.json"), join(ROOT, "cli", "main.ts")];
  // Otherwise Deno asks the registry about packages that `deno task install` has already fetched.
  if (process.versions.deno) return ["--cached-only", ...inClone];
  const names = Object.keys(readJson("package.json").dependencies);
  if (!names.every(installed)) return inClone;
  const root = linkPackage(ROOT, Object.fromEntries(names.map((name) => [name, installed(name)])));
  // A user's suite imports "clapotis", which must not lead back under node_modules.
  const map = JSON.stringify({ imports: { clapotis: pathToFileURL(join(root, "mod.ts")) } });
  const flags = ["--no-config", "--no-lock", "--node-modules-dir=manual", "--import-map"];
  return [
    ...flags,
    `data:application/json,${encodeURIComponent(map)}`,
    join(root, "cli", "main.ts"),
  ];
}

/** @param {string[]} args @returns {void} */
function launch(args) {
  // npm leaves an INIT_CWD that goes stale as soon as a script changes folder.
  const env = { ...process.env, INIT_CWD: process.cwd(), DENO_NO_UPDATE_CHECK: "1" };
  const denoArguments = ["run", "--no-prompt", ...flagsOf(args[0]), ...entryArguments(), ...args];
  const child = spawn(denoExecutable(), denoArguments, { stdio: "inherit", env });
  // Windows has no signals to pass on; its console gives Ctrl-C to both processes.
  if (process.platform === "win32") process.on("SIGINT", () => {});
  else for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => child.kill(signal));
  child.on("exit", (code, signal) => process.exit(code ?? 128 + constants.signals[signal]));
  child.on("error", (error) => {
    console.error(
      `error: Cannot start Deno (${error.message}). Install Clapotis again without ` +
        "--omit=optional, or put Deno 2.9 on PATH.",
    );
    process.exit(2);
  });
}

launch(process.argv.slice(2));
