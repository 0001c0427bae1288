/** What a sweep draws of each channel, for each type of waves. */
import { capitalised } from "../../analysis/format_number.ts";
import type { Case, Waves } from "../../cases/case.ts";
import type { Transfer } from "../../cases/frame/studying.ts";
import { isRegular } from "../../cases/waves/wave_kinds.ts";
import { sweptFeature, sweptOf } from "../../simulation/studies/scale_waves.ts";

/** The first transfer is the main one. The legend explains their symbols. */
interface Transfers {
  legend: string;
  transfers: Transfer[];
}

function ofHarmonic(harmonic: number, names: Pick<Transfer, "heading" | "symbol">): Transfer {
  const order = harmonic === 1 ? 1 : 2;
  const of: Transfer["of"] = ({ harmonics, height }, channel) => {
    if (!harmonics) return NaN;
    const { mean, amplitudes } = harmonics.channels[channel];
    return [mean, ...amplitudes][harmonic] / (height / 2) ** order;
  };
  return { ...names, order, harmonic, of };
}

function ofStatistic(
  key: "hm0" | "mean" | "maximum" | "minimum",
  names: Pick<Transfer, "heading" | "symbol">,
): Transfer {
  const order = key === "mean" ? 2 : 1;
  const of: Transfer["of"] = ({ statistics, height }, channel) =>
    (statistics?.[channel][key] ?? NaN) / height ** order;
  return { ...names, order, of };
}

const RANDOM: Transfers = {
  legend: "σ is the standard deviation since the full sea arrived; at a gauge, 4σ is Hm0.",
  transfers: [
    ofStatistic("hm0", { heading: "Significant response", symbol: "4σ / Hs" }),
    ofStatistic("maximum", { heading: "Maximum", symbol: "maximum / Hs" }),
    ofStatistic("mean", { heading: "Mean", symbol: "mean / Hs²" }),
  ],
};

function ofExtremes(size: string, legend: string): Transfers {
  const transfers = (["maximum", "minimum"] as const).map((key) =>
    ofStatistic(key, { heading: capitalised(key), symbol: `${key} / ${size}` })
  );
  return { legend, transfers };
}

const TRANSFERS: Record<Waves["type"], Transfers> = {
  regular: {
    legend: "A is half the incident height, and aₙ the amplitude of harmonic n over a run's last " +
      "periods. Points marked unsteady need a longer run, and those marked unresolved a finer grid.",
    transfers: [
      ofHarmonic(1, { heading: "First harmonic", symbol: "a₁ / A" }),
      ofHarmonic(0, { heading: "Mean", symbol: "mean / A²" }),
      ofHarmonic(2, { heading: "Second harmonic", symbol: "a₂ / A²" }),
    ],
  },
  jonswap: RANDOM,
  spectrum: RANDOM,
  focused: ofExtremes("crest", "The crest is the group's at its focus, by linear theory."),
  record: ofExtremes(
    "range",
    "The range is the record's, from its lowest trough to its highest crest.",
  ),
  paddle: ofExtremes(
    "stroke",
    "The stroke is the signal's whole range; a paddle's is at still water.",
  ),
  solitary: ofExtremes("H", "H is the height that the paddle's stroke was computed for."),
};

/** The extremes of the whole run, after the first harmonic if the water settles. */
function ofWholeRuns({ repeats }: { repeats: boolean }): Transfers {
  const { legend, transfers } = ofExtremes(
    "A",
    "A is half the stroke. Extremes are of a whole run.",
  );
  const extremes = transfers.map((one): Transfer => ({ ...one, of: (...at) => 2 * one.of(...at) }));
  if (!repeats) return { legend, transfers: extremes };
  return {
    legend: `${legend} a₁ is of its last periods; points marked unsteady need a longer run.`,
    transfers: [TRANSFERS.regular.transfers[0], ...extremes],
  };
}

/** A signal that is a sine has the transfers of regular waves, by its own amplitude. */
export function transfersOf(input: Case): Transfers {
  const feature = sweptFeature(input);
  if (feature) return ofWholeRuns(feature);
  const { waves } = sweptOf(input)!;
  if (waves.type !== "paddle" || !isRegular(waves)) return TRANSFERS[waves.type];
  const { legend, transfers } = TRANSFERS.regular;
  return { legend: legend.replace("incident height", "stroke"), transfers };
}
