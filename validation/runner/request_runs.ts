import type { Case } from "../../cases/case.ts";
import type { Computation, FullRecord, RunRequests, Suite, SuiteOptions } from "../checks/suite.ts";

/** A run as a suite asked for it. */
export type RunRequest =
  & { label: string; ownScheme: boolean }
  & (
    | { kind: "case"; input: Case; profile: boolean }
    | { kind: "computation" | "reference"; computation: Computation<unknown, unknown> }
  );

function tooEarly({ label }: RunRequest): never {
  throw new Error(`The run "${label}" was read inside runs(). Read it in judge().`);
}

/** Calls a suite's `runs`. Its handles get their results from `read`, each time they are used. */
export function requestRuns<Runs>(
  suite: Suite<Runs>,
  { options, read = tooEarly }: { options: SuiteOptions; read?: (request: RunRequest) => unknown },
): { runs: Runs; requests: RunRequest[] } {
  const requests: RunRequest[] = [];
  const add = (request: RunRequest): () => unknown => {
    if (requests.some(({ label }) => label === request.label)) {
      throw new Error(`Two runs are labelled "${request.label}". Give each its own label.`);
    }
    requests.push(request);
    return () => read(request);
  };
  const simulate: RunRequests["simulate"] = (label, request) => {
    const { ownScheme = false, profile = false, ...input } = request;
    const attempt = add({ kind: "case", label, ownScheme, profile, input }) as () => FullRecord;
    return {
      label,
      input,
      get attempt(): FullRecord {
        return attempt();
      },
      get record(): FullRecord {
        const record = attempt();
        if (record.status === "completed") return record;
        throw new Error(`The run "${label}" broke down. ${record.breakdown?.message ?? ""}`.trim());
      },
    };
  };
  const computing =
    (kind: "computation" | "reference"): RunRequests["compute"] =>
    <S, R>(label: string, typed: Computation<S, R>) => {
      const computation = typed as Computation<unknown, unknown>;
      const result = add({ kind, label, ownScheme: kind === "computation", computation });
      return {
        label,
        settings: typed.settings,
        get result(): R {
          return result() as R;
        },
      };
    };
  const [compute, reference] = [computing("computation"), computing("reference")];
  return { runs: suite.runs({ ...options, simulate, compute, reference }), requests };
}
