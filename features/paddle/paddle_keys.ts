/** What a case says of its paddle. */
import { z } from "npm:zod@4.6.7";
import type { AddedKeys, Case, Waves } from "../../cases/case.ts";
import type { Problem, Subject } from "../../cases/case_problem.ts";
import { HINGE } from "../../cases/keys/wave_keys.ts";

export const PADDLE_KEYS = {
  askedWaves: {
    paddle: z.strictObject({
      hinge: HINGE,
      order: z.literal([1, 2]).describe("Of the motion; by default 2 for regular waves, and else 1")
        .optional(),
    }).describe('A paddle makes the waves: {} for a piston, or {"hinge": 0.5} for a flap')
      .optional(),
  },
} satisfies AddedKeys;

declare module "../../cases/case.ts" {
  interface FeatureKeys {
    paddle: typeof PADDLE_KEYS;
  }
}

/** Whether the left wall moves to make the waves. */
export function hasPaddle({ waves }: Pick<Case, "waves">): boolean {
  return waves?.type === "paddle" || waves?.type === "solitary" || waves?.paddle !== undefined;
}

/** The depth of a flap's hinge; undefined for a piston. */
export function hingeOf(waves: Waves | undefined): number | undefined {
  return waves?.type === "paddle" ? waves.hinge : waves?.paddle?.hinge;
}

/** A solitary wave's stroke has no order. */
export function* paddleRules({ input: { waves }, sound }: Subject): Generator<Problem> {
  if (!sound("waves") || waves?.type !== "solitary" || waves.paddle?.order !== 2) return;
  const text = "is 2, but a solitary wave's stroke is that of the exact wave. Leave it out.";
  yield { path: ["waves", "paddle", "order"], text };
}

/** The waves, with the defaults of their paddle. */
export function withPaddleDefaults(waves: Waves): Waves {
  if (waves.type === "solitary") return { ...waves, paddle: waves.paddle ?? {} };
  if (waves.type !== "regular") return waves;
  return { ...waves, paddle: { ...waves.paddle, order: waves.paddle!.order ?? 2 } };
}
