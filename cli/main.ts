/** The command line. Exit status: 0 fine, 1 a check failed, 2 bad input, 3 the run broke down. */
import { InputError } from "../analysis/input_error.ts";
import PACKAGE from "../package.json" with { type: "json" };
import { OutOfRangeError } from "../references/out_of_range_error.ts";
import { BreakdownError, LayoutError } from "../solver/errors.ts";

/** What each command's file exports. */
interface Command {
  help: string;
  run(args: string[]): number | Promise<number>;
}

// Loaded on demand, so that a command starts fast and needs only its own permissions.
const COMMANDS: Record<string, [summary: string, load: () => Promise<Command>]> = {
  "validate": ["run the verification suites", () => import("./commands/validate.ts")],
  "init": ["start your own verification project", () => import("./commands/init.ts")],
  "preview": ["check and draw a case, without running it", () => import("./commands/preview.ts")],
  "simulate": ["run one case", () => import("./commands/simulate.ts")],
  "sweep": ["run a case over periods and heights", () => import("./commands/sweep.ts")],
  "converge": ["run a case on several grids", () => import("./commands/converge.ts")],
  "wave": ["solve a steady wave", () => import("./commands/wave.ts")],
  "analyze": [
    "harmonics, spectrum and statistics of a record",
    () => import("./commands/analyze.ts"),
  ],
  "compare": ["overlay and score two records", () => import("./commands/compare.ts")],
  "playground": ["write the tank as a web page", () => import("./commands/playground.ts")],
  "bench": ["run the benchmarks", () => import("./commands/bench.ts")],
  "report": ["merge shards or releases into one report", () => import("./commands/report.ts")],
  "publish-report": ["build a release's report site", () => import("./commands/publish_report.ts")],
};

const USAGE: string = [
  "Clapotis, a two-dimensional, fully nonlinear wave tank.",
  "",
  "Usage: clapotis COMMAND [OPTIONS]   (in a checkout: deno task COMMAND [OPTIONS])",
  "",
  ...Object.entries(COMMANDS).map(([name, [summary]]) => `  ${name.padEnd(16)}${summary}`),
  "",
  "Each command has --help. --version gives the release.",
].join("\n");

function asksForHelp(argument: string): boolean {
  return argument === "--help" || argument === "-h";
}

async function dispatch([name, ...args]: string[]): Promise<number> {
  if (name === undefined) throw new InputError(`No command given.\n\n${USAGE}`);
  if (asksForHelp(name) || name === "help") {
    console.log(USAGE);
    return 0;
  }
  if (name === "--version") {
    console.log(`clapotis ${PACKAGE.version}`);
    return 0;
  }
  if (!Object.hasOwn(COMMANDS, name)) {
    throw new InputError(`Unknown command "${name}".\n\n${USAGE}`);
  }
  const command = await COMMANDS[name][1]();
  if (!args.some(asksForHelp)) return await command.run(args);
  console.log(command.help);
  return 0;
}

async function main(args: string[]): Promise<number> {
  try {
    return await dispatch(args);
  } catch (error) {
    const expected = [InputError, OutOfRangeError, LayoutError, BreakdownError];
    if (!expected.some((kind) => error instanceof kind)) throw error;
    console.error(`error: ${(error as Error).message}`);
    return error instanceof BreakdownError ? 3 : 2;
  }
}

// Exit at once: a worker that was told to stop in mid-computation would keep the process alive.
if (import.meta.main) Deno.exit(await main(Deno.args));
