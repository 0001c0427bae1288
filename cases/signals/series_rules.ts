/** The rules for the lists of a wave record or a spectrum. */
import type { RecordedWaves, SpectrumWaves } from "../case.ts";
import type { Path, Problem } from "../case_problem.ts";

/** A record's or a spectrum's two lists, under their keys; the first must rise. */
export function* listRules(
  lists: Record<string, number[] | undefined>,
  { path = ["waves"], file, plural, further }: {
    path?: Path;
    file?: string;
    plural: string;
    further: string;
  },
): Generator<Problem> {
  const [[axisKey, axis], [valuesKey, values]] = Object.entries(lists);
  if (!axis || !values) {
    const keys = `"${axisKey}" and "${valuesKey}"`;
    const text = file !== undefined && !axis && !values
      ? "names a file that has not been read. Open the case with loadCase, or give the series " +
        `as ${keys}.`
      : `needs a series. Give "file", or both ${keys}.`;
    yield { path, text };
    return;
  }
  if (axis.length !== values.length) {
    const text = `has ${values.length} values for ${axis.length} ${plural}. Give one for each.`;
    yield { path: [...path, valuesKey], text };
  }
  const i = axis.findIndex((value, i) => value <= axis[i - 1]);
  if (i > 0) {
    const text = `is ${axis[i]}, but must be ${further} than the ${axisKey} before it (${
      axis[i - 1]
    }).`;
    yield { path: [...path, axisKey, i], text };
  }
}

export function* recordRules({ file, time, elevation }: RecordedWaves): Generator<Problem> {
  yield* listRules({ time, elevation }, { file, plural: "times", further: "later" });
  if (time && elevation?.every((value) => value === elevation[0])) {
    const text = `is ${elevation[0]} throughout, so it holds no waves. Choose another column.`;
    yield { path: ["waves", "elevation"], text };
  }
}

export function* spectrumRules({ file, frequency, density }: SpectrumWaves): Generator<Problem> {
  yield* listRules({ frequency, density }, { file, plural: "frequencies", further: "higher" });
  if (frequency && density?.every((value, i) => value === 0 || frequency[i] === 0)) {
    const text = "is 0 at every frequency above 0, so it holds no waves. Choose another column.";
    yield { path: ["waves", "density"], text };
  }
}
