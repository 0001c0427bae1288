/** The joints that a case may have, and what may be wrong with them. */
import { z } from "npm:zod@4.6.7";
import type { AddedKeys, Case } from "../../cases/case.ts";
import {
  type Problem,
  showNames,
  showValue,
  soundEntries,
  type Subject,
} from "../../cases/case_problem.ts";
import { between, place } from "../../cases/keys/key_types.ts";
import type { Link } from "../motion/dynamics/link.ts";
import { bodyKey, bodyNamed, MOST_LINKS, nameProblems } from "../motion/links/link_keys.ts";
import { moves } from "../motion/statics/body_motion.ts";

export const JOINT_KEYS = {
  case: {
    joints: z.array(
      z.strictObject({
        type: z.enum(["hinge"]).describe("The kind of joint"),
        at: place("Its place, with the bodies as drawn"),
        bodies: z.array(bodyKey("A body's name")).min(1).max(2)
          .describe("The names of two bodies, or of one that is hinged to the ground"),
        spring: between([-1e15, 1e15], "Against its angle, N m/rad per metre of width").optional(),
        damper: between([0, 1e15], "Against its turning, N m s/rad per metre of width").optional(),
      }).describe("A hinge, which binds motions that are otherwise free"),
    ).max(MOST_LINKS).describe("Joints between bodies, or to the ground").optional(),
  },
} satisfies AddedKeys;

declare module "../../cases/case.ts" {
  interface FeatureKeys {
    joints: typeof JOINT_KEYS;
  }
}

/** A joint of a case. It is idle if its bodies are held. */
export type ListedJoint = NonNullable<Case["joints"]>[number] & Pick<Link, "path" | "ends"> & {
  isIdle: boolean;
};

export function jointsOf(input: Case): ListedJoint[] {
  return (input.joints ?? []).map((joint, k) => {
    const ends = [0, 1].map((end) => ({
      at: joint.at,
      body: end < joint.bodies.length ? bodyNamed(input, joint.bodies[end]) : undefined,
    }));
    const isIdle = !ends.some(({ body }) => input.bodies?.[body!] && moves(input.bodies[body!]));
    return { ...joint, ends, isIdle, path: ["joints", k] };
  });
}

/** Joints that lock or contradict each other are found when the bodies are brought to rest. */
export function* jointRules(subject: Subject): Generator<Problem> {
  const { input, sound } = subject;
  for (const [{ bodies: names }, k] of soundEntries(subject, "joints")) {
    const path = ["joints", k, "bodies"], indices = names.map((name) => bodyNamed(input, name));
    const problems = names.flatMap((name, n) =>
      nameProblems(input, { name, path: [...path, n], owner: indices[n - 1] })
    );
    yield* problems;
    if (
      problems.length > 0 ||
      indices.some((body) => !sound("bodies", body) || input.bodies![body].motion)
    ) continue;
    yield {
      path,
      text: `names no body that moves. Give ${
        showNames(names.map(showValue))
      } a "motion", such as "free".`,
    };
  }
}
