/** Whether two tables run along time, or are curves along something else. */
import { InputError } from "../input_error.ts";
import { moments } from "../signals/signal.ts";
import { isCurveAxis, isUnnamed, mentionsTime } from "../tables/cells/names.ts";
import type { Table } from "../tables/read_table.ts";

export type AxisKind = "time" | "curve";

/** A table that its heading leaves in doubt is a curve if it has no more than these. */
const CURVE: Record<"rows" | "crossings", number> = { rows: 500, crossings: 6 };

/** By the heading. "T" is as often a period as a time. */
function statedKind({ axis }: Table): AxisKind | undefined {
  if (isCurveAxis(axis)) return "curve";
  return axis.name !== "T" && (axis.unit === "s" || mentionsTime(axis.name)) ? "time" : undefined;
}

function looksLikeCurve({ time, axis, columns: [{ values }] }: Table): boolean {
  const { mean } = moments({ time, values });
  const crossings = values.filter((value, i) => (value - mean) * (values[i - 1] - mean) < 0).length;
  const mayStartAtZero = axis.name !== "T" && !isUnnamed(axis.name);
  return (time[0] > 0 || mayStartAtZero) && time.length <= CURVE.rows &&
    crossings <= CURVE.crossings;
}

/** Throws if the two run along different things. */
export function axisKind(tables: Table[]): { kind: AxisKind; warnings: string[] } {
  const [a, b] = tables.map(statedKind), axes = tables.map(({ axis }) => axis);
  const [first, second] = axes.map(({ name, unit }) => `"${name}"${unit ? ` (${unit})` : ""}`);
  const [isPeriod, isFrequency] = [/period|^T[pze]?$/, /freq|omega|ω/].map((pattern) =>
    axes.some(({ name }) => pattern.test(name) || pattern.test(name.toLowerCase()))
  );
  const units = new Set(axes.flatMap(({ unit }) => unit ?? []));
  if (a && b && a !== b || units.size > 1 || isPeriod && isFrequency) {
    throw new InputError(
      `A runs along ${first}, but B along ${second}. Give both the same first column, or say ` +
        "that they are alike with --axis time or --axis curve.",
    );
  }
  if (a ?? b) return { kind: (a ?? b)!, warnings: [] };
  if (!tables.every(looksLikeCurve)) return { kind: "time", warnings: [] };
  const warning = `The tables are taken for curves along ${first}, and are not shifted. If that ` +
    "is time, give --axis time.";
  return { kind: "curve", warnings: [warning] };
}
