/** A record's analysis in words and tables, for the terminal and the page alike. */
import type { ColumnAnalysis, RecordAnalysis } from "../../analysis/records/analyze_record.ts";
import type { Reflection } from "../../analysis/records/record_reflection.ts";
import type { DataTable } from "../../analysis/figure.ts";
import { LEAST_CONDITIONING } from "../../analysis/waves/separate_waves.ts";
import { formatNumber } from "../../analysis/format_number.ts";

/** An angle in degrees, to a tenth. */
export function degrees(radians: number | null): number | null {
  return radians === null ? null : Math.round(radians * 1800 / Math.PI) / 10 + 0;
}

/** "2.5 to 10 s". */
export function formatWindow({ from, to }: { from: number; to: number }): string {
  const shown = (time: number): string => String(Number(time.toFixed(to - from < 1 ? 6 : 3)));
  return `${shown(from)} to ${shown(to)} s`;
}

/** "eta (m)", or the name alone. */
export function withUnit(name: string, unit: string | null): string {
  return unit === null ? name : `${name} (${unit})`;
}

/** The period and the window, by name. */
export function analysisFacts({ period, window, reflection }: RecordAnalysis): [string, string][] {
  const kind = {
    steady: "steady part",
    given: "as given",
    active: "part with waves",
    whole: "whole record",
  }[window.kind];
  const periods = period === null
    ? ""
    : `, ${formatNumber((window.to - window.from) / period, 3)} periods`;
  const facts: [string, string][] = [
    ["Period", period === null ? "none found" : `${formatNumber(period, 6)} s`],
    ["Window", `${formatWindow(window)} (${kind}${periods})`],
  ];
  if (reflection) {
    const singular = reflection.kind === "regular" && reflection.conditioning < LEAST_CONDITIONING;
    facts.push([
      "Reflection",
      singular ? "unknown: the spacing is singular" : formatNumber(reflection.coefficient, 3),
    ]);
  }
  return facts;
}

function harmonicsTable(columns: ColumnAnalysis[]): DataTable {
  const orders = columns[0].amplitudes.map((_, n) => n + 1);
  return {
    kind: "table",
    title: "Harmonics",
    caption:
      "Each column is fitted as mean + Σ aₙ cos(2πnt/T − φₙ), t being the record's own time.",
    columns: ["Column", "Mean", ...orders.flatMap((n) => [`a${n}`, `φ${n} (°)`])],
    rows: columns.map(({ name, unit, mean, amplitudes, phases }) => [
      withUnit(name, unit),
      mean,
      ...amplitudes.flatMap((amplitude, n) => [amplitude, degrees(phases[n])]),
    ]),
  };
}

function statisticsTable(columns: ColumnAnalysis[]): DataTable {
  return {
    kind: "table",
    title: "Spectrum and waves",
    caption:
      "Hm0 and Tp come from the spectrum; the others from the waves between up-crossings of the mean.",
    columns: ["Column", "Hm0", "Tp (s)", "Waves", "H1/3", "Hmax", "Tz (s)", "Minimum", "Maximum"],
    rows: columns.map(({ name, unit, spectrum, waves, minimum, maximum }) => [
      withUnit(name, unit),
      spectrum.hm0,
      spectrum.peakPeriod,
      waves?.count ?? 0,
      waves?.significantHeight ?? null,
      waves?.maximumHeight ?? null,
      waves?.meanPeriod ?? null,
      minimum,
      maximum,
    ]),
  };
}

function reflectionTable(reflection: Reflection): DataTable {
  const places = reflection.gauges.map(({ name, x }) => `${name} at ${formatNumber(x, 6)} m`).join(
    ", ",
  );
  const frame = {
    kind: "table",
    title: "Reflection",
    caption: `From ${places}. Incident waves travel towards +x.`,
  } as const;
  if (reflection.kind === "irregular") {
    const { incidentHm0, reflectedHm0, coefficient, coverage, band, misfit } = reflection;
    return {
      ...frame,
      columns: [
        "Incident Hm0 (m)",
        "Reflected Hm0 (m)",
        "Coefficient",
        "Band (Hz)",
        "Energy separated (%)",
        "Misfit (%)",
      ],
      rows: [[
        incidentHm0,
        reflectedHm0,
        coefficient,
        band.map((edge) => formatNumber(edge, 3)).join(" to "),
        Math.round(100 * coverage),
        reflection.gauges.length > 2 ? Math.round(100 * misfit) : null,
      ]],
    };
  }
  const parts = [
    { name: "First harmonic", pair: reflection, conditioning: reflection.conditioning },
    ...reflection.higher.flatMap(({ harmonic, bound, free, conditioning }) => [
      { name: `Harmonic ${harmonic}, bound`, pair: bound, conditioning },
      { name: `Harmonic ${harmonic}, free`, pair: free, conditioning },
    ]),
  ];
  return {
    ...frame,
    columns: ["Amplitude", "Incident (m)", "Reflected (m)", "Spacing (0 singular, 1 ideal)"],
    rows: parts.map(({ name, pair, conditioning }) => [
      name,
      ...[pair.incident, pair.reflected].map((part) =>
        conditioning < LEAST_CONDITIONING ? null : part.amplitude
      ),
      Math.round(100 * conditioning) / 100,
    ]),
  };
}

/** Harmonics, statistics and reflection, as far as there are any. */
export function analysisTables({ period, columns, reflection }: RecordAnalysis): DataTable[] {
  const means: DataTable = {
    kind: "table",
    title: "Means",
    columns: ["Column", "Mean", "Deviation"],
    rows: columns.map(({ name, unit, mean, deviation }) => [withUnit(name, unit), mean, deviation]),
  };
  return [
    period === null ? means : harmonicsTable(columns),
    statisticsTable(columns),
    ...(reflection ? [reflectionTable(reflection)] : []),
  ];
}
