import type { Figure } from "../../analysis/figure.ts";
import { formatNumber } from "../../analysis/format_number.ts";
import type { Overtopping, PassingWave } from "./discharge_history.ts";

function litres(value: number): string {
  return formatNumber(1000 * value, 3);
}

/** One sentence for the terminal. */
export function overtoppingLine({ x, mean, interval, share, eurotop }: Overtopping): string {
  return `At x = ${formatNumber(x)} m, ${litres(mean)} l/s pass each metre` +
    (interval ? ` (95 %: ${interval.map(litres).join(" to ")})` : "") +
    (share ? `, in ${formatNumber(100 * share, 2)} % of the waves.` : ".") +
    (eurotop === undefined ? "" : ` EurOtop's formula gives ${litres(eurotop)}.`);
}

/** A table of all the places, and each one's waves by their volume. */
export function overtoppingFigures(places: Overtopping[]): Figure[] {
  const most =
    (key: keyof PassingWave, scale: number) => ({ waves }: Overtopping): string | false =>
      waves.length > 0 &&
      formatNumber(scale * waves.reduce((top, wave) => Math.max(top, wave[key]), 0), 3);
  const rows: [string, (place: Overtopping) => string | false | null][] = [
    ["Mean discharge (l/s per m)", ({ mean }) => litres(mean)],
    ["Its 95 % interval", ({ interval }) => interval && interval.map(litres).join(" to ")],
    ["EurOtop's formula (l/s per m)", ({ eurotop }) => eurotop !== undefined && litres(eurotop)],
    [
      "Waves that passed",
      ({ share, waves }) => share !== null && `${waves.length} (${formatNumber(100 * share, 2)} %)`,
    ],
    ["Greatest volume of one (l per m)", most("volume", 1000)],
    ["Greatest depth (m)", most("depth", 1)],
    ["Greatest speed (m/s)", most("speed", 1)],
  ];
  const hasFormula = places.some(({ eurotop }) => eurotop !== undefined);
  const passed = places.filter(({ waves }) => waves.length > 1);
  const plot: Figure = {
    kind: "plot",
    title: "The volume of each wave that passed",
    x: { label: "Share of all the waves that bring more (%)" },
    y: { label: "Volume (l per m)" },
    series: passed.map(({ x, share, waves }) => ({
      label: `x = ${formatNumber(x)} m`,
      x: waves.map((_, k) => 100 * share! * (k + 0.5) / waves.length),
      y: waves.map(({ volume }) => 1000 * volume).sort((a, b) => b - a),
      style: "points",
    })),
  };
  return [{
    kind: "table",
    title: "Overtopping",
    caption: `From ${formatNumber(places[0].from, 3)} s on.` +
      (hasFormula
        ? " EurOtop (2018) is a design formula, about which flume tests scatter by a factor of two."
        : ""),
    columns: ["Figure", ...places.map(({ x }) => `x = ${formatNumber(x)} m`)],
    rows: rows.filter(([, of]) => places.some(of)).map((
      [name, of],
    ) => [name, ...places.map((place) => of(place) || "")]),
  }, ...passed.length > 0 ? [plot] : []];
}
