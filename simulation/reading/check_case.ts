import type { Case } from "../../cases/case.ts";
import { examineCase } from "./examine_case.ts";

/**
 * Returns a copy of `input` with keys and names in their proper spelling, or throws an
 * `InputError` that lists every problem with its path. It fills no defaults and reads no files.
 */
export function checkCase(input: unknown): Case {
  return examineCase(input, { subject: "The case" });
}
