/** What faults.json holds: whether the checks noticed mistakes that were planted in the source. */
import type { StoredKind } from "../../simulation/reading/read_stored.ts";
import type { Provenance } from "./provenance.ts";
import { FAULTS_SCHEMA } from "./stored_schemas.ts";

/** One fault, and what its check made of it. */
export interface FaultResult {
  name: string;
  suite: string;
  check: string;
  caught: boolean;
  finding: string;
}

export interface FaultResults {
  format: number;
  provenance: Provenance;
  /** How many faults there are, planted in this run or not. */
  listed: number;
  faults: FaultResult[];
}

export const FAULTS_FILE: StoredKind = { name: "faults.json", format: 1, schema: FAULTS_SCHEMA };
