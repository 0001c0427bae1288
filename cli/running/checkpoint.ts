import { join } from "node:path";
import { crc32 } from "node:zlib";
import { InputError } from "../../analysis/input_error.ts";
import type { Case } from "../../cases/case.ts";
import type { Film } from "../../cases/records/film.ts";
import { type RunSummary, SUMMARY_FORMAT } from "../../cases/records/summary.ts";
import { FEATURES } from "../../features/mod.ts";
import { readIfStored, withKeys } from "../../simulation/reading/read_stored.ts";
import type { ForcePeaks } from "../../simulation/running/body_views.ts";
import {
  caseFingerprint,
  changedParts,
  type Fingerprint,
} from "../../simulation/running/case_fingerprint.ts";
import { firstMethods, inFormat1 } from "../../simulation/running/earlier_formats.ts";
import type { RunState } from "../../simulation/running/run_state.ts";
import type { TableMarks } from "./run_tables.ts";
import PACKAGE from "../../package.json" with { type: "json" };

/** All that a run needs to go on as if it had never stopped. */
export interface Progression {
  state: RunState;
  tables: TableMarks;
  film: Film;
  peaks?: ForcePeaks;
}

interface Checkpoint {
  format: number;
  version: string;
  case: Fingerprint;
  /** The defaults that depend on the release. */
  choices: Partial<Case> & { ramp?: number };
  /** CRC-32 of the JSON of `run`. */
  checksum: number;
  run: Progression;
}

/** Present only while a run is unfinished. */
export const CHECKPOINT_FILE: string = "checkpoint.json";
const FORMAT: number = 3;
const START_AGAIN: string = "Leave out --resume to start again.";

/** The parts of a case whose defaults a release chooses. */
const CHOSEN: (keyof Case)[] = ["numerics", ...FEATURES.flatMap(({ chosen }) => chosen ?? [])];

function choicesOf(settings: Case): Checkpoint["choices"] {
  return {
    ...Object.fromEntries(CHOSEN.map((key) => [key, settings[key]])),
    ramp: settings.waves?.ramp,
  };
}

/** Whether that release wrote format 1, which knew fewer keys and no other methods than the paper's. */
function isFirstRelease(version: string = "0.1.0"): boolean {
  return /^0\.[01]\./.test(version);
}

/** The text of a checkpoint of the case `settings`. */
export function formatCheckpoint(run: Progression, settings: Case): string {
  const checkpoint: Checkpoint = {
    format: FORMAT,
    version: PACKAGE.version,
    case: caseFingerprint(settings),
    choices: choicesOf(settings),
    checksum: crc32(JSON.stringify(run)),
    run,
  };
  return JSON.stringify(checkpoint);
}

function requireSameCase(earlier: Fingerprint, settings: Case): void {
  const changed = changedParts(earlier, caseFingerprint(settings));
  if (changed.length === 0) return;
  throw new InputError(
    `Cannot resume: the case has changed since the run began, in ${changed.join(", ")}. ` +
      "Restore it, or leave out --resume to start again.",
  );
}

function readIntact(folder: string): Checkpoint | undefined {
  const path = join(folder, CHECKPOINT_FILE);
  const keys = ["version", "case", "choices", "checksum", "run"];
  const stored = readIfStored<Checkpoint>(path, {
    name: CHECKPOINT_FILE,
    format: FORMAT,
    schema: withKeys(keys),
    remedy: START_AGAIN,
  });
  if (stored && stored.checksum !== crc32(JSON.stringify(stored.run))) {
    throw new InputError(`${path} is damaged. ${START_AGAIN}`);
  }
  return stored;
}

function readSummary(folder: string): RunSummary | undefined {
  return readIfStored<RunSummary>(join(folder, "summary.json"), {
    name: "summary.json",
    format: SUMMARY_FORMAT,
    schema: withKeys(["status", "case"]),
    remedy: START_AGAIN,
  });
}

/** The case to resume in `folder`. A run begun by another release keeps what that release chose. */
export function resumedCase(folder: string, input: Case): { input: Case; warnings: string[] } {
  const unfinished = readIntact(folder), ended = unfinished ? undefined : readSummary(folder);
  const stored = unfinished ??
    (ended && { version: ended.version, choices: choicesOf(ended.case) });
  if (!stored || stored.version === PACKAGE.version) return { input, warnings: [] };
  const { ramp, ...choices } = stored.choices, resumed: Case = { ...input };
  if (isFirstRelease(stored.version)) {
    choices.numerics = { ...firstMethods(input), ...choices.numerics };
  }
  for (const key of CHOSEN) {
    Object.assign(resumed, { [key]: { ...choices[key] as object, ...input[key] as object } });
  }
  if (input.waves && ramp !== undefined) resumed.waves = { ramp, ...input.waves } as Case["waves"];
  return {
    input: resumed,
    warnings: [
      `The run began with Clapotis ${stored.version}, and goes on with ${PACKAGE.version} on the ` +
      "same settings. It may differ slightly from an unbroken run.",
    ],
  };
}

/** The unfinished run in `folder`, if there is one. It must be of the case `settings`, which its user has `given` so. */
export function readCheckpoint(
  folder: string,
  settings: Case,
  given?: Case,
): Progression | undefined {
  const stored = readIntact(folder);
  if (stored) {
    requireSameCase(stored.case, stored.format === 1 ? inFormat1(settings, given) : settings);
  }
  return stored?.run;
}

/** The summary of the ended run in `folder`, if there is one. It must be of the case `settings`, which its user has `given` so. */
export function readEndedRun(folder: string, settings: Case, given?: Case): RunSummary | undefined {
  const summary = readSummary(folder);
  if (!summary) return undefined;
  const comparable = isFirstRelease(summary.version) ? inFormat1(settings, given) : settings;
  requireSameCase(caseFingerprint(summary.case), comparable);
  return summary;
}
