/** A case with waves or signals, run over periods, heights, seeds and the values of any one number. */
import { InputError } from "../../analysis/input_error.ts";
import type { Case } from "../../cases/case.ts";
import type { Goal } from "../../cases/frame/studying.ts";
import type { SweepRun } from "../../cases/records/measurement.ts";
import { isRandom } from "../../cases/waves/irregular_sea.ts";
import { scaleSignals, scaleWaves, sizeOf, sweptOf } from "./scale_waves.ts";
import { type Varied, withValue } from "./vary_case.ts";

/** The format of sweep.json. */
export const SWEEP_FORMAT: number = 1;
/** The most runs in one sweep. */
const MOST_RUNS: number = 10_000;

/** What is swept. An empty list keeps the case's own value. */
export interface SweepRequest {
  case: Case;
  /** s */
  periods: number[];
  /** m */
  heights: number[];
  /** Of a random sea. */
  seeds?: number[];
  varied?: Varied;
  /** What makes a run the best, if the user has said. */
  goal?: Goal;
}

/** One run, as it is asked for. */
type SweepVariant = Pick<SweepRun, "index" | "label" | "height" | "seed" | "value"> & {
  input: Case;
};

/** A sweep or a share of one, with its runs by index. */
export interface SweepResults extends SweepRequest {
  runs: SweepRun[];
}

/** Every run of a sweep. The period changes fastest, then the height, the seed and the varied number. */
export function sweepVariants(request: SweepRequest): SweepVariant[] {
  const { varied, periods, heights, seeds = [] } = request;
  const count = [periods, heights, seeds, varied?.values ?? []].reduce(
    (product, { length }) => product * (length || 1),
    1,
  );
  if (count > MOST_RUNS) {
    throw new InputError(`The sweep has ${count} runs, but the limit is ${MOST_RUNS}. Split it.`);
  }
  if (!varied) return waveVariants(request);
  return varied.values.flatMap((value) =>
    waveVariants({ ...request, case: withValue(request.case, { path: varied.path, value }) })
      .map((variant) => ({
        ...variant,
        value,
        label: `${varied.path} = ${value}, ${variant.label}`,
      }))
  ).map((variant, index) => ({ ...variant, index }));
}

function waveVariants({ case: input, periods, heights, seeds = [] }: SweepRequest): SweepVariant[] {
  const swept = sweptOf(input);
  if (!swept) {
    throw new InputError(
      "A sweep varies the waves or a driven motion, but the case has no waves and no signal. " +
        'Give it "waves": {"type": "regular", "period": 1, "height": 0.01}.',
    );
  }
  const { waves } = swept;
  if (seeds.length > 0 && !isRandom(waves)) {
    throw new InputError(
      `Only random seas have seeds, but ${
        input.waves ? `the waves are "${waves.type}"` : "there are no waves"
      }. Leave out --seeds.`,
    );
  }
  if (periods.length > 0 && waves.type === "solitary") {
    throw new InputError("A solitary wave has no period. Leave out --periods, and give --heights.");
  }
  const own = sizeOf(waves);
  const each = (list: number[]): (number | undefined)[] => list.length > 0 ? list : [undefined];
  const shown = (value: number): number =>
    waves.type === "regular" ? value : Number(value.toPrecision(6));
  return each(seeds).flatMap((seed) =>
    each(heights).flatMap((height) => each(periods).map((period) => ({ period, height, seed })))
  ).map((asked, index) => {
    const { period = own.period, height = own.height, seed } = asked;
    const scaled = scaleWaves(waves, asked);
    const timing = period
      ? `${swept.period} = ${shown(period)} s, `
      : waves.type === "regular"
      ? `λ = ${waves.wavelength} m, `
      : "";
    return {
      index,
      label: `${timing}${swept.height} = ${shown(height)} ${swept.unit}${
        seed === undefined ? "" : `, seed ${seed}`
      }`,
      height,
      seed: isRandom(waves) ? seed ?? waves.seed ?? 1 : undefined,
      input: input.waves
        ? { ...input, waves: isRandom(scaled) ? { ...scaled, seed: seed ?? scaled.seed } : scaled }
        : scaleSignals(input, asked),
    };
  });
}
