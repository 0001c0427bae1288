import type { DataTable } from "../../analysis/figure.ts";
import type {
  ConvergenceStudy,
  ConvergingQuantity,
} from "../../simulation/studies/convergence_study.ts";
import { formatNumber } from "../../analysis/format_number.ts";

function remarkOn({ behaviour, warnings }: ConvergingQuantity): string {
  if (behaviour === "oscillatory") return "not monotone";
  if (behaviour === "divergent") return "changes do not shrink";
  if (behaviour === "converged") return "the same on every grid";
  if (warnings.length === 0) return "";
  return warnings[0].includes("formal") ? "far from the formal order" : "order not settled";
}

function rounded(value: number | null, digits: number): number | null {
  return value === null ? null : Number(value.toPrecision(digits));
}

/** Each quantity with its order and uncertainty, for the terminal and the page alike. */
export function convergenceTable(quantities: ConvergingQuantity[]): DataTable {
  return {
    kind: "table",
    title: "Convergence",
    columns: ["Channel", "Quantity", "Finest", "Extrapolated", "±", "GCI (%)", "Order", "Remark"],
    rows: quantities.map((one) => [
      one.channel,
      `${one.quantity} (${one.unit})`,
      one.value,
      one.extrapolated,
      rounded(one.uncertainty, 2),
      rounded(one.index && 100 * one.index, 2),
      rounded(one.order, 3),
      remarkOn(one),
    ]),
  };
}

/** Whether a quantity is its channel's main one. */
export function isLeading({ quantity }: ConvergingQuantity): boolean {
  return quantity === "harmonic 1" || quantity === "maximum";
}

/** Each is weighed against the largest of its unit, as a gauge at a node has no scale of its own. */
function worstLeading(quantities: ConvergingQuantity[]): string {
  const leading = quantities.filter(isLeading);
  const shares = leading.map(({ unit, uncertainty }) => {
    const kin = leading.filter((other) => other.unit === unit);
    return uncertainty / Math.max(...kin.map(({ value }) => Math.abs(value))) || 0;
  });
  const worst = Math.max(...shares);
  const { quantity, channel } = leading[shares.indexOf(worst)];
  return `The ${quantity === "maximum" ? "maxima" : "first harmonics"} are uncertain by at most ` +
    `${formatNumber(100 * worst, 2)} % of the largest of their kind (${channel}).`;
}

/** How far the table may be trusted, in a few sentences. */
export function convergenceVerdict({ quantities, formalOrder }: ConvergenceStudy): string {
  const regular = quantities.filter(({ warnings }) => warnings.length === 0).length;
  const irregular =
    quantities.filter(({ order, warnings }) => !order && warnings.length > 0).length;
  const unusual = quantities.length - regular - irregular;
  return [
    worstLeading(quantities),
    `${regular} of ${quantities.length} quantities converge at about the formal order ` +
    `${formalOrder}, or do not change.`,
    irregular > 0 && `For ${irregular}, convergence is not monotone or the changes do not shrink.`,
    unusual > 0 && `For ${unusual}, the order is far from the formal one or has not settled.`,
    regular < quantities.length && "Their ± has a safety factor of 3 instead of 1.25.",
  ].filter(Boolean).join(" ");
}
