import { fitsPatches } from "../cases/bodies/shape_bodies.ts";
import type { Body, Case } from "../cases/case.ts";
import { formatPath, type Path, type Problem, showValue } from "../cases/case_problem.ts";
import { bedOf } from "../cases/tank_bed.ts";
import { breakingRule } from "./breaking/mod.ts";
import { moves } from "./motion/statics/body_motion.ts";
import { hasPaddle } from "./paddle/paddle_keys.ts";

/** Something that a case may have: its name in words, and each place at which a checked case has it. */
export interface Trait {
  words: string;
  find(input: Case): Path[];
}

/** Why a case with the first trait cannot have the second, and what to do about the second. */
export type Need = [first: Trait, second: Trait, reason: string, remedy: string];

function trait(words: string, [path, holds]: [string, (input: Case) => unknown]): Trait {
  return { words, find: (input) => holds(input) ? [path.split(".")] : [] };
}

function bodyTrait(words: string, holds: (body: Body, input: Case) => boolean): Trait {
  return {
    words,
    find: (input) =>
      (input.bodies ?? []).flatMap((body, k) => holds(body, input) ? [["bodies", k]] : []),
  };
}

function zoneTrait(words: string, holds: (length: number, key: string) => boolean): Trait {
  return {
    words,
    find: ({ zones = {} }) =>
      Object.entries(zones).flatMap(([key, length]) => holds(length, key) ? [["zones", key]] : []),
  };
}

const WAVES: Trait = trait("incident waves", ["waves", ({ waves }) => waves]);
const ZONE_WAVES: Trait = trait("waves without a paddle", [
  "waves",
  (input) => input.waves && !hasPaddle(input),
]);
const PADDLE: Trait = trait("a paddle", ["waves", hasPaddle]);
const CURRENT: Trait = trait("a current", ["waves.current", ({ waves }) => waves?.current]);
const TRANSPORT: Trait = trait("waves that carry water along", [
  "waves.zeroMean",
  ({ waves }) => waves?.type === "regular" && waves.zeroMean === "current",
]);
const INITIAL: Trait = trait("an initial wave", ["initial", ({ initial }) => initial]);
const SWAY: Trait = trait("a shaken tank", ["tank.sway", ({ tank }) => tank.sway]);
const BEACH: Trait = trait("a beach", [
  "tank.bed",
  ({ tank }) => bedOf(tank).shore() !== undefined,
]);
const DRY_END: Trait = trait("a beach", [
  "tank.bed",
  ({ tank }) => bedOf(tank).level(tank.length) >= 0,
]);
const RUBBLE: Trait = trait("rubble", ["rubble", ({ rubble }) => rubble?.length]);
const STEP: Trait = trait("a step in the bed beside bodies", [
  "tank.bed",
  ({ tank, bodies }) => bodies?.length && bedOf(tank).steps().length,
]);
const STOP: Trait = {
  words: "a stop at breaking",
  find: (input) =>
    breakingRule(input) !== "stop"
      ? []
      : [input.physics?.breaking ? ["physics", "breaking"] : ["numerics", "preset"]],
};
const PATCHES: Trait = trait("patches", [
  "numerics.bodyMethod",
  ({ numerics }) => numerics?.bodyMethod === "patches",
]);
const CHAMBER: Trait = trait("an air chamber", ["chambers", ({ chambers }) => chambers?.length]);
const ZONE: Trait = zoneTrait("a zone", (length) => length > 0);
const GENERATION: Trait = zoneTrait(
  "a generation zone",
  (length, key) => key === "generation" && length > 0,
);
const ABSORPTION: Trait = zoneTrait(
  "an absorption zone",
  (length, key) => key === "absorption" && length > 0,
);
const NO_ABSORPTION: Trait = zoneTrait(
  "a wall at the right end",
  (length, key) => key !== "generation" && length === 0,
);
const NO_GENERATION: Trait = {
  words: "a wall at the left end",
  find: ({ zones }) =>
    (zones?.generation ?? zones?.wavelengths) === 0
      ? [["zones", zones!.generation === 0 ? "generation" : "wavelengths"]]
      : [],
};
const MOVING: Trait = bodyTrait("a body that moves", moves);
const SECTION: Trait = bodyTrait(
  "a polygon, or a curve through the surface",
  (body) => !fitsPatches(body),
);

const LEAVE_OUT: string = "Leave it out";
const IN_NEAR_FIELD: string = "it must lie in a near field of panels";

/** Every combination that is refused. The manual's table is written from this one. */
export const NEEDS: readonly Need[] = [
  [
    ZONE_WAVES,
    NO_GENERATION,
    "the waves are made in a zone there",
    "Leave it out for two wavelengths",
  ],
  [CURRENT, BEACH, "the water cannot pass it", "End the bed under water"],
  [CURRENT, NO_ABSORPTION, "the water cannot pass it", "Give both zones a length"],
  [CURRENT, INITIAL, "that is a wave in still water", LEAVE_OUT],
  [PADDLE, CURRENT, "no water flows through a paddle", LEAVE_OUT],
  [PADDLE, TRANSPORT, "no water flows through a paddle", LEAVE_OUT],
  [PADDLE, GENERATION, "the zone would damp its waves", LEAVE_OUT],
  [PADDLE, PATCHES, IN_NEAR_FIELD, LEAVE_OUT],
  [MOVING, PATCHES, IN_NEAR_FIELD, LEAVE_OUT],
  [CHAMBER, PATCHES, IN_NEAR_FIELD, LEAVE_OUT],
  [SECTION, PATCHES, IN_NEAR_FIELD, LEAVE_OUT],
  [STEP, PATCHES, IN_NEAR_FIELD, LEAVE_OUT],
  [DRY_END, ABSORPTION, "the beach takes that end", LEAVE_OUT],
  [BEACH, STOP, "a beach always carries its bores on", 'Set physics.breaking to "dissipate"'],
  [RUBBLE, STOP, "its layers always carry their bores on", 'Set physics.breaking to "dissipate"'],
  [CURRENT, RUBBLE, "its layers carry no current", LEAVE_OUT],
  [SWAY, RUBBLE, "its layers are not shaken", "Damp the water with screens"],
  [SWAY, WAVES, "a shaken tank is closed", "Keep one of them"],
  [SWAY, ZONE, "a shaken tank is closed", "Leave it out; physics.viscosity damps the water"],
  [
    SWAY,
    BEACH,
    "a shaken tank is closed",
    "Draw a sloping wall as a polygon that stands on the bed",
  ],
];

/** The needs that a case fails, if its values are each sound. A problem lies at the second trait. */
export function unmetNeeds(input: Case): Problem[] {
  return NEEDS.flatMap(([first, second, reason, remedy]) => {
    // Patches are seldom asked for, and bodies take time to shape.
    if (second === PATCHES && second.find(input).length === 0) return [];
    const [at] = first.find(input);
    return (at ? second.find(input) : []).map((path) => {
      const value = path.reduce<unknown>(
        (parent, key) => (parent as Record<string, unknown>)[key],
        input,
      );
      const opening = typeof value === "object"
        ? `gives ${second.words}`
        : value === second.words
        ? `is ${showValue(value)}`
        : `is ${showValue(value)}, and so gives ${second.words}`;
      const text = `${opening}, which cannot go with ${first.words} ` +
        `(${formatPath(at)}): ${reason}. ${remedy}.`;
      return { path, text };
    });
  });
}
