/** The case: what a user writes. SI units; x from the left wall; z up from still water. */
import type { BODY_KEYS, BODY_TYPES } from "./keys/body_keys.ts";
import type { Alternative, Keys, ValuesOf } from "./keys/key_types.ts";
import type {
  LATTICE_KEYS,
  NUMERICS_KEYS,
  PHYSICS_KEYS,
  RUN_KEYS,
  TANK_KEYS,
} from "./keys/tank_keys.ts";
import type { INITIAL_TYPES, WAVE_TYPES } from "./keys/wave_keys.ts";

/**
 * The keys that a feature adds, by where they stand. `case` is the top, `waves` are of any type, and
 * `askedWaves` are those whose size is asked for, rather than the motion that makes them.
 */
export type AddedKeys = Partial<
  Record<"case" | "tank" | "physics" | "waves" | "askedWaves" | "body" | "numerics", Keys>
>;

/** Each feature adds a member here, with the type of its `AddedKeys`. */
export interface FeatureKeys {
  none: Record<keyof AddedKeys, Record<never, never>>;
}

/** The values of all the features' keys in one place. */
type Added<Where extends keyof AddedKeys> = {
  [Name in keyof FeatureKeys]: FeatureKeys[Name] extends Record<Where, infer Own>
    ? (keys: Own) => void
    : never;
}[keyof FeatureKeys] extends (keys: infer All) => void
  ? keyof All extends never ? All : ValuesOf<All>
  : never;

export interface Case extends ValuesOf<typeof RUN_KEYS>, Added<"case"> {
  name?: string;
  tank: ValuesOf<typeof TANK_KEYS> & Added<"tank">;
  physics?: Physics;
  initial?: InitialState;
  waves?: Waves;
  bodies?: Body[];
  numerics?: Numerics;
}

export type Physics = ValuesOf<typeof PHYSICS_KEYS> & Added<"physics">;
export type InitialState = Alternative<typeof INITIAL_TYPES, keyof typeof INITIAL_TYPES>;

type WavesOf<Type extends keyof typeof WAVE_TYPES> =
  & Alternative<typeof WAVE_TYPES, Type>
  & Added<"waves">;
type Asked<Type extends keyof typeof WAVE_TYPES> = WavesOf<Type> & Added<"askedWaves">;
type Without<Key extends PropertyKey> = { [Name in Key]?: undefined };

export type RegularWaves = Asked<"regular">;
export type SpectrumWaves = Asked<"spectrum">;
export type FocusedWaves = Asked<"focused">;
export type RecordedWaves = Asked<"record">;
export type RandomWaves = Asked<"jonswap"> | SpectrumWaves;
/** Those that can be drawn on the surface, with no wall that moves. */
export type ZoneWaves = RegularWaves | RandomWaves | FocusedWaves | RecordedWaves;
/** Waves made at the left end. */
export type Waves =
  | ZoneWaves
  | WavesOf<"paddle"> & Without<"ramp" | keyof Added<"askedWaves">>
  | Asked<"solitary"> & Without<"ramp">;

/** A body as drawn. */
export type BodyShape = Alternative<typeof BODY_TYPES, keyof typeof BODY_TYPES>;
export type Body = BodyShape & ValuesOf<typeof BODY_KEYS> & Added<"body">;

/** A preset and any overrides of its choices. */
export type Numerics = ValuesOf<typeof NUMERICS_KEYS> & Added<"numerics">;
export type Preset = NonNullable<Numerics["preset"]>;

/** Evenly spaced points. Each axis is `[from, to, count]`, with both of its ends. */
export type Lattice = ValuesOf<typeof LATTICE_KEYS>;
