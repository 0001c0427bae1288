/** The shape of a case: the tank's own keys, and those of every feature. */
import { z } from "npm:zod@4.6.7";
import type { AddedKeys, Waves } from "../../cases/case.ts";
import { BODY_KEYS, BODY_TYPES } from "../../cases/keys/body_keys.ts";
import { CASE_LIMITS } from "../../cases/keys/case_limits.ts";
import { type Alternatives, type Keys, NAME } from "../../cases/keys/key_types.ts";
import { NUMERICS_KEYS, PHYSICS_KEYS, RUN_KEYS, TANK_KEYS } from "../../cases/keys/tank_keys.ts";
import { INITIAL_TYPES, WAVE_TYPES } from "../../cases/keys/wave_keys.ts";
import { FEATURES } from "../../features/mod.ts";

/** The keys that all the features add in one place. */
export function addedKeys(where: keyof AddedKeys): Keys {
  return Object.assign({}, ...FEATURES.map(({ keys }) => keys?.[where]));
}

function oneOf(types: Alternatives, more: (type: string) => Keys = () => ({})): z.ZodType {
  const [first, ...others] = Object.entries(types).map(([type, { description, keys }]) =>
    z.strictObject({ type: z.literal(type), ...keys, ...more(type) }).describe(description)
  );
  return z.discriminatedUnion("type", [first, ...others]);
}

/** The keys at the top of a case. */
export const CASE_KEYS: Keys = {
  $schema: z.string().describe("Where an editor finds this schema").optional(),
  name: NAME,
  tank: z.strictObject({ ...TANK_KEYS, ...addedKeys("tank") })
    .describe('The tank, such as {"length": 16, "depth": 0.85}'),
  physics: z.strictObject({ ...PHYSICS_KEYS, ...addedKeys("physics") })
    .describe("Physical constants and models").optional(),
  initial: oneOf(INITIAL_TYPES).describe("The water at time zero; still by default").optional(),
  waves: oneOf(WAVE_TYPES, (type) => ({
    ...addedKeys("waves"),
    ...!("motion" in WAVE_TYPES[type as Waves["type"]].keys) && addedKeys("askedWaves"),
  })).describe("Waves made in the generation zone or by a paddle; without them the tank is closed")
    .optional(),
  bodies: z.array(
    oneOf(BODY_TYPES, () => ({ ...addedKeys("body"), ...BODY_KEYS }))
      .describe("A body, fixed unless it has a motion"),
  ).max(CASE_LIMITS.bodies).describe("Fixed or moving bodies").optional(),
  ...RUN_KEYS,
  ...addedKeys("case"),
  numerics: z.strictObject({ ...NUMERICS_KEYS, ...addedKeys("numerics") })
    .describe("A preset and any overrides of its choices").optional(),
};

/** Everything about a case that can be judged one value at a time. */
export const CASE_SCHEMA: z.ZodType = z.strictObject(CASE_KEYS)
  .meta({ title: "Clapotis case", description: "SI units; x from the left wall; z up" });

/** The part of JSON Schema that describes a case. */
export interface SchemaNode {
  type?: string;
  description?: string;
  properties?: Record<string, SchemaNode>;
  items?: SchemaNode | SchemaNode[];
  /** Alternatives told apart by their `type` key. */
  oneOf?: SchemaNode[];
  anyOf?: SchemaNode[];
  const?: string;
  enum?: (string | number)[];
  minimum?: number;
  maximum?: number;
  minItems?: number;
  maxItems?: number;
  maxLength?: number;
}

/** The same as JSON Schema: the content of case.schema.json. */
export const CASE_JSON_SCHEMA: SchemaNode = z.toJSONSchema(CASE_SCHEMA, {
  target: "draft-7",
}) as SchemaNode;
