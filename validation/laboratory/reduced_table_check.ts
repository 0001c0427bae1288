/** With --data, a committed laboratory table is derived again from the records and must agree. */
import { atMost, type Check, type ComputedRun, notRun, type RunRequests } from "../checks/suite.ts";
import { NotRunError } from "../checks/run_errors.ts";
import {
  type Agreement,
  checkReducedTable,
  EXPERIMENTS,
  type TableName,
} from "./reduced_tables.ts";

/** Absent without --data; null if that folder lacks the experiment. */
export type TableRun = ComputedRun<TableName, Agreement | null> | undefined;

const NAME: string = "The records give the committed table";
/** Why whatever needs the records was not run. */
export const NO_RECORDS: string =
  "The records are not shipped. Give --data a folder that holds them (see docs/data.md).";

/** Asks for the table to be derived again. */
export function requestTableCheck({ reference, data }: RunRequests, which: TableName): TableRun {
  if (data === undefined) return undefined;
  return reference("reduction of the records", {
    settings: which,
    seconds: 0.5,
    run: (experiment) => checkReducedTable(data, experiment) ?? null,
  });
}

/** The largest difference between the two tables, over what is allowed. */
export function tableCheck(run: TableRun, source: string): Check {
  const basis = { name: NAME, kind: "earlier-run", source } as const;
  if (run === undefined) return notRun({ ...basis, reason: NO_RECORDS });
  return atMost({
    ...basis,
    measure(): number {
      if (run.result === null) throw new NotRunError(NO_RECORDS);
      const { worst, where } = run.result;
      if (!Number.isFinite(worst)) throw new Error(`${where}.`);
      return worst;
    },
    unit: "allowances",
    limit: 1,
    reason: EXPERIMENTS[run.settings].reason,
  });
}
