/** Runs a user's solver on one case. */
import { spawn } from "node:child_process";
import { closeSync, openSync } from "node:fs";
import { join, resolve } from "node:path";
import process from "node:process";

/** s */
const TIME_LIMIT: number = 600;
const LOG: string = "solver.log";
const SHOWN_BYTES: number = 600;

function endOf(path: string): string {
  using file = Deno.openSync(path);
  const bytes = new Uint8Array(SHOWN_BYTES);
  file.seekSync(Math.max(0, file.statSync().size - SHOWN_BYTES), Deno.SeekMode.Start);
  return new TextDecoder().decode(bytes.subarray(0, file.readSync(bytes) ?? 0)).trim();
}

/**
 * Runs `command` in `folder`, with no shell, on the case in `caseFolder`. It throws unless the
 * program exits with 0 in time. Whatever the program started is stopped with it.
 */
export async function runCommand(
  { command, timeLimit = TIME_LIMIT, folder = "." }: {
    command: string[];
    timeLimit?: number;
    folder?: string;
  },
  { caseFolder, signal }: { caseFolder: string; signal?: AbortSignal },
): Promise<void> {
  const words = command.some((word) => word.includes("{folder}"))
    ? command
    : [...command, "{folder}"];
  const [name, ...args] = words.map((word) => word.split("{folder}").join(caseFolder));
  const program = /[\\/]/.test(name) ? resolve(folder, name) : name;
  const log = openSync(join(caseFolder, LOG), "w"), detached = process.platform !== "win32";
  const fault = await new Promise<string | undefined>((settle) => {
    const child = spawn(program, args, { cwd: folder, stdio: ["ignore", log, log], detached });
    let cause: string | undefined;
    const stop = (why?: string): void => {
      cause ??= why;
      try {
        process.kill(detached ? -child.pid! : child.pid!, "SIGKILL");
      } catch {
        // It had ended already.
      }
    };
    const interrupt = (): void => stop("was interrupted");
    const timer = setTimeout(
      () => stop(`was stopped at its timeLimit of ${timeLimit} s`),
      1000 * timeLimit,
    );
    const end = (why?: string): void => {
      clearTimeout(timer);
      signal?.removeEventListener("abort", interrupt);
      if (child.pid) stop();
      settle(cause ?? why);
    };
    signal?.addEventListener("abort", interrupt);
    child.on("error", (error) => end(`could not be started (${error.message})`));
    child.on(
      "exit",
      (code, by) => end(by ? `was ended by ${by}` : code ? `exited with ${code}` : undefined),
    );
  }).catch((error: Error) => `could not be started (${error.message})`).finally(() =>
    closeSync(log)
  );
  if (fault === undefined) return;
  const output = endOf(join(caseFolder, LOG));
  throw new Error(`"${name}" ${fault}.${output && ` Its last output: ${output}`}`);
}
