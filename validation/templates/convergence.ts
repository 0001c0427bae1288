/** The template of an order of convergence, and the lesser check of one finer grid. */
import { observedOrder } from "../../analysis/convergence/observed_order.ts";
import { atLeast, atMost, type CheckBasis, within } from "../checks/check.ts";
import type { Check, Findings } from "../checks/suite.ts";
import { dots, log, plot } from "./plots.ts";

/** The order is at least `limit`, or within `absolute` of `expected`. */
export type OrderTarget =
  & Omit<CheckBasis, "measure" | "kind">
  & Partial<Pick<CheckBasis, "kind">>
  & ({ limit: number } | { expected: number; absolute: number });

/** The errors of one quantity at several sizes of cell or step. One with no `order` is only drawn. */
export interface Study {
  label: string;
  sizes: number[];
  errors: () => number[];
  order?: OrderTarget;
  /** False draws no line through it. */
  fitSlope?: boolean;
}

/** Each study's least-squares slope in logarithms against its target, and a plot of them all. */
export function convergence(
  [title, size, error, caption]: [title: string, size: string, error: string, caption?: string],
  studies: Study[],
): Required<Pick<Findings, "checks" | "figures">> {
  const checks = studies.flatMap(({ sizes, errors, order }) => {
    if (!order) return [];
    const measure = (): number => observedOrder(sizes, errors()).order;
    const check = { kind: "theory" as const, measure, ...order };
    return "limit" in check ? atLeast(check) : within(check);
  });
  const series = ({ label, sizes, errors, fitSlope = true }: Study): ReturnType<typeof dots> =>
    dots(label, sizes, errors(), { fitSlope });
  return {
    checks,
    figures: [() => ({ ...plot(title, [log(size), log(error)], studies.map(series)), caption })],
  };
}

/** `values` gives a figure and the same from a finer run. They differ by at most `limit` %. */
export function gridChange(
  name: string,
  values: () => number[],
  basis: Omit<CheckBasis, "name" | "measure" | "kind"> & { limit: number },
): Check {
  const measure = (): number => {
    const [value, reference] = values();
    return 100 * Math.abs(value / reference - 1);
  };
  return atMost({ name, measure, unit: "%", kind: "self-consistency", ...basis });
}
