import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { readLines } from "./read_lines.ts";
import type { Meters, Reply, Request } from "./tank_server.ts";

/** The folder of this copy of Clapotis. */
export const ROOT: string = fileURLToPath(new URL("../../", import.meta.url));

/** What the measured process loads from a copy. Up to 0.2.0 it lay in `cases/`. */
export function simulationFile(root: string): string {
  const [now, earlier] = ["simulation/running", "cases"].map((at) =>
    join(root, at, "simulation.ts")
  );
  return existsSync(earlier) ? earlier : now;
}

/** A copy that npm installed runs offline on npm's packages; any other on its own lock file. */
function dependencyFlags(root: string): string[] {
  const config = join(root, "deno.json"), parent = join(root, "..");
  const installed = !existsSync(join(root, ".git")) && existsSync(join(parent, "node_modules/zod"));
  if (installed) return ["--no-config", "--no-lock", "--node-modules-dir=manual"];
  return existsSync(config) ? ["--config", config] : ["--no-config"];
}

/** What to start. */
export interface TankProcessOptions {
  /** The copy whose solver is loaded; this one by default. */
  root?: string;
  /** Compiles and collects on the main thread, at the same steps however busy the machine is. */
  oneThread?: boolean;
  signal?: AbortSignal;
}

/** A fresh process that simulates on request. */
export class TankProcess implements AsyncDisposable {
  readonly #child: Deno.ChildProcess;
  readonly #input: WritableStreamDefaultWriter<Uint8Array>;
  readonly #lines: AsyncGenerator<string>;
  readonly #complaints: Promise<string>;

  constructor({ root = ROOT, oneThread, signal }: TankProcessOptions = {}) {
    signal?.throwIfAborted();
    const args = [
      ...["run", "--quiet", "--no-prompt", "--allow-read", "--allow-env", "--allow-sys"],
      ...[
        `--v8-flags=--expose-gc${oneThread ? ",--single-threaded" : ""}`,
        ...dependencyFlags(root),
      ],
      join(ROOT, "bench", "timing", "tank_server.ts"),
      pathToFileURL(simulationFile(root)).href,
    ];
    this.#child = new Deno.Command(Deno.execPath(), {
      args,
      signal,
      env: { NO_COLOR: "1", DENO_NO_UPDATE_CHECK: "1" },
      stdin: "piped",
      stdout: "piped",
      stderr: "piped",
    }).spawn();
    this.#input = this.#child.stdin.getWriter();
    this.#lines = readLines(this.#child.stdout);
    this.#complaints = new Response(this.#child.stderr).text();
  }

  /** Has the process do something, and reads its meters. */
  async ask(request: Request): Promise<Meters> {
    // A dead process shows below, with its reason.
    await this.#input.write(new TextEncoder().encode(`${JSON.stringify(request)}\n`))
      .catch(() => {});
    while (true) {
      const { done, value: line } = await this.#lines.next();
      if (done) break;
      if (!line.startsWith("reply ")) continue; // Something that the solver printed.
      const reply: Reply = JSON.parse(line.slice(6), (_, value) => value === "NaN" ? NaN : value);
      if ("error" in reply) throw new Error(reply.error);
      return reply;
    }
    const { code, signal } = await this.#child.status;
    const [reason] = (await this.#complaints).trim().split("\n");
    throw new Error(`The measured process ended with ${signal ?? `status ${code}`}. ${reason}`);
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.#input.close().catch(() => {});
    for await (const _ of this.#lines);
    await Promise.all([this.#child.status, this.#complaints]);
  }
}
