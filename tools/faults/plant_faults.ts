/**
 * `deno task faults [WORD…] [--data DIR] [--out DIR]`: plants each fault whose name or suite holds a word in a
 * copy of the source, writes faults.json, and exits 1 unless each is caught.
 */
import { cpSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArguments, userPath } from "../../cli/terminal/arguments.ts";
import manifest from "../../package.json" with { type: "json" };
import { formatJson } from "../../reports/verification/result_files.ts";
import { findingText } from "../../reports/verification/wording.ts";
import {
  type FaultResult,
  type FaultResults,
  FAULTS_FILE,
} from "../../validation/results/fault_results.ts";
import { readProvenance } from "../../validation/results/provenance.ts";
import type { CheckResult } from "../../validation/results/results.ts";
import { plant, type PlantedFault } from "./fault.ts";
import { FAULTS } from "./mod.ts";
import { judgeOneCheck } from "./judge_one_check.ts";
import { parseFolder } from "../../cli/running/validation_output.ts";

const ROOT: string = resolve(import.meta.dirname!, "..", "..");

/** A crash, a breakdown or a check that fails anyway proves nothing of the check. */
export function verdictOn(
  { sound, faulty }: { sound: CheckResult; faulty: CheckResult },
): Pick<FaultResult, "caught" | "finding"> {
  if (sound.status !== "pass") {
    return { caught: false, finding: `It does not pass without the fault. ${findingText(sound)}` };
  }
  const caught = faulty.status === "fail" && faulty.measured !== null;
  return { caught, finding: findingText(faulty) };
}

async function tryFault(
  fault: PlantedFault & { folder?: string },
  copy: string,
): Promise<FaultResult> {
  const { name, suite, check, file } = fault;
  const source = Deno.readTextFileSync(join(copy, file));
  Deno.writeTextFileSync(join(copy, file), plant(source, fault));
  const judging = new Deno.Command(Deno.execPath(), {
    args: [
      "run",
      "--allow-read",
      "--allow-env",
      "tools/faults/judge_one_check.ts",
      JSON.stringify(fault),
    ],
    cwd: copy,
    stderr: "inherit",
  });
  const { success, stdout } = await judging.output();
  Deno.writeTextFileSync(join(copy, file), source);
  if (!success) return { name, suite, check, caught: false, finding: "The faulty code crashed." };
  const faulty = JSON.parse(new TextDecoder().decode(stdout));
  return { name, suite, check, ...verdictOn({ sound: await judgeOneCheck(fault), faulty }) };
}

async function plantFaults(args: string[]): Promise<number> {
  const { flags, positionals: words } = parseArguments(args, { out: "string", data: "string" });
  const data = parseFolder("--data", flags.data);
  const chosen = FAULTS.filter(({ name, suite }) =>
    words.length === 0 ||
    words.some((word) => `${name} ${suite}`.toLowerCase().includes(word.toLowerCase()))
  );
  if (chosen.length === 0) {
    throw new Error(`No fault's name or suite holds "${words.join('" or "')}".`);
  }
  const copy = Deno.makeTempDirSync({ prefix: "clapotis-faults-" }), faults: FaultResult[] = [];
  try {
    for (const part of [...manifest.files, "package.json", "tools"]) {
      if (!part.startsWith("!")) cpSync(join(ROOT, part), join(copy, part), { recursive: true });
    }
    for (const fault of chosen) {
      if (fault.data && data === undefined) {
        console.log(`○ not run  ${fault.name}\n  ${fault.suite} needs --data.`);
        continue;
      }
      const result = await tryFault({ ...fault, folder: fault.data ? data : undefined }, copy),
        { caught, suite, check, finding } = result;
      console.log(
        `${caught ? "✓ caught" : "✗ MISSED"}  ${fault.name}\n  ${suite}: ${check}. ${finding}`,
      );
      faults.push(result);
    }
  } finally {
    Deno.removeSync(copy, { recursive: true });
  }
  const results: FaultResults = {
    format: FAULTS_FILE.format,
    provenance: readProvenance(),
    listed: FAULTS.length,
    faults,
  };
  const folder = userPath(flags.out ?? "out/faults");
  Deno.mkdirSync(folder, { recursive: true });
  Deno.writeTextFileSync(join(folder, FAULTS_FILE.name), formatJson(results));
  const missed = faults.filter(({ caught }) => !caught).length;
  console.log(`${faults.length - missed} passed, ${missed} failed`);
  return missed > 0 ? 1 : 0;
}

if (import.meta.main) {
  Deno.exitCode = await plantFaults(Deno.args).catch((error: Error) => {
    console.error(`error: ${error.message}`);
    return 2;
  });
}
