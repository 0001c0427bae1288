/** What a run that an earlier release stored needs, to go on in this release. */
import type { Case, Numerics } from "../../cases/case.ts";
import { unmetNeeds } from "../../features/needs.ts";
import type { GridShift } from "../../solver/near_fields/mobility.ts";
import type { TankState } from "../../solver/tank/wave_tank.ts";
import type { RunState } from "./run_state.ts";

/** The keys of format 1, in the parts of a case that have since gained defaults. */
const FORMAT_1_KEYS: Record<"physics" | "numerics" | "waves", string> = {
  physics: "gravity density",
  numerics: "preset pointsPerWavelength stepsPerPeriod bodyCells refinement timeScheme " +
    "differenceOrder filter ghostClosure corner solver",
  waves: "type height period wavelength zeroMean ramp significantHeight peakPeriod gamma seed " +
    "x file column time elevation",
};

/** A state as formats 1 and 2 held it. */
interface EarlierState {
  tank: Omit<TankState, "memories" | "budget"> & {
    /** Format 1: the zones' memories, from left to right. */
    zones?: unknown[];
    /** Format 2: the memories, some under other names, and the shifts of the near fields. */
    terms?: Record<string, { energyLost?: number }>;
    berths?: GridShift[];
  };
  beach?: unknown;
  seconds: number;
}

/**
 * Settings without the defaults of keys that format 1 did not know, for comparing with what it
 * stored. Such a key that the case has `given` itself stays, since that case has changed.
 */
export function inFormat1(settings: Case, given?: Case): Case {
  const parts = Object.entries(FORMAT_1_KEYS).flatMap(([name, keys]) => {
    const [part, own = {}] = [settings, given].map((one) =>
      one?.[name as keyof typeof FORMAT_1_KEYS]
    );
    const kept = [...keys.split(" "), ...Object.keys(own)];
    return part
      ? [[name, Object.fromEntries(Object.entries(part).filter(([key]) => kept.includes(key)))]]
      : [];
  });
  return { ...settings, ...Object.fromEntries(parts) };
}

/** The only methods that format 1 had, unless the case has since changed so that it cannot take them. */
export function firstMethods(input: Case): Numerics {
  const numerics: Numerics = { bedMethod: "cut-cells", bodyMethod: "patches" };
  return unmetNeeds({ ...input, numerics }).length > 0 ? {} : numerics;
}

/** Where the near fields of a state of any format lay. */
export function savedShifts({ tank }: RunState): GridShift[] {
  return tank.gridShifts ?? (tank as EarlierState["tank"]).berths ?? [];
}

/** What the parts of format 2 kept, by their names then. */
export function earlierTerms({ tank }: RunState): object {
  return (tank as EarlierState["tank"]).terms ?? {};
}

/** A state of any format in the present one, for a tank of so many markers. */
export function upgradeState(
  saved: RunState,
  { markers, settings }: { markers: number; settings: Case },
): RunState {
  if ("histories" in saved) return saved;
  const { tank: { zones, terms = {}, ...tank }, beach, seconds } = saved as EarlierState;
  const { leftZone, rightZone, friction, breaking } = terms;
  const [generation, absorption] = !zones
    ? [leftZone, rightZone]
    : settings.zones?.generation
    ? zones
    : [undefined, ...zones];
  // Friction's loss was an unknown of its own, and the first after the surface's.
  const lost = friction && tank.surface[2 * markers];
  return {
    tank: {
      ...tank,
      surface: friction ? tank.surface.toSpliced(2 * markers, 1) : tank.surface,
      memories: { generation, absorption, breaking },
      splitter: tank.splitter ?? { parts: 1, calm: 0 },
      budget: { accounts: lost ? { friction: { work: -lost, inflow: 0 } } : {} },
    },
    histories: { beach },
    seconds,
  };
}
