/** What the keys of lines, fenders and hinges have in common. */
import { z } from "npm:zod@4.6.7";
import { formatNumber } from "../../../analysis/format_number.ts";
import { placed } from "../../../cases/bodies/drawn_body.ts";
import type { Case } from "../../../cases/case.ts";
import {
  formatPath,
  metres,
  type Path,
  type Problem,
  showNames,
  showValue,
} from "../../../cases/case_problem.ts";
import type { Scene } from "../../../cases/frame/reporting.ts";
import { CASE_LIMITS } from "../../../cases/keys/case_limits.ts";
import { between, type Pair } from "../../../cases/keys/key_types.ts";
import type { Draft } from "../../../cases/planning/design.ts";
import { bodyColumn } from "../../../cases/records/channels.ts";
import type { Channel } from "../../../cases/records/channels.ts";
import type { Link, Motions } from "../dynamics/link.ts";
import { ruleOf } from "../statics/body_motion.ts";
import { strayPoint } from "../statics/placement.ts";
import type { Elasticity } from "./one_way_spring.ts";

/** Of one body's lines or fenders, or of a case's joints; and the points of a curve. */
export const MOST_LINKS: number = 32;
const MOST_POINTS: number = 1000;

export function bodyKey(description: string): z.ZodString {
  return z.string().max(CASE_LIMITS.nameLength).describe(description);
}

/** `[way, force]` names its columns. */
export function curveKey([way, force]: string[]): z.ZodOptional<z.ZodArray<Pair>> {
  const point = z.tuple([
    between([0, 1e12], `The ${way}, m`),
    between([0, 1e15], `The ${force}, N/m`),
  ]);
  return z.array(point.describe(`A point [${way}, ${force}]`) as Pair).min(1).max(MOST_POINTS)
    .describe(`In place of a stiffness: points [${way}, ${force}], joined straight from [0, 0]`)
    .optional();
}

/** −1 if no body has it. A case that is only sketched may have anything for its bodies. */
export function bodyNamed({ bodies }: Case, name: string): number {
  return Array.isArray(bodies) ? bodies.findIndex((body) => body?.name === name) : -1;
}

/** The `name` at a path must be that of one body, and not of the `owner`. */
export function nameProblems(
  input: Case,
  { name, path, owner }: { name: string; path: Path; owner?: number },
): Problem[] {
  const names = (Array.isArray(input.bodies) ? input.bodies : []).flatMap((body) =>
    typeof body?.name === "string" ? [body.name] : []
  );
  const count = names.filter((one) => one === name).length;
  const text = count === 0
    ? `but no body has that name. ${
      names.length > 0
        ? `The names are ${showNames(names.map(showValue))}`
        : 'Give the body a "name"'
    }.`
    : count > 1
    ? `but ${count} bodies have that name. Give each its own.`
    : bodyNamed(input, name) === owner &&
      "which joins that body to itself. Name another, or leave it out for the ground.";
  return text ? [{ path, text: `is ${showValue(name)}, ${text}` }] : [];
}

/** One of a stiffness and a curve, which must go one way from the origin. */
export function elasticityProblems({ stiffness, curve }: Elasticity, path: Path): Problem[] {
  if (!stiffness === !curve) {
    return [{
      path,
      text: `has ${
        curve ? 'both "stiffness" and' : 'neither "stiffness" nor'
      } "curve". Give one of them.`,
    }];
  }
  const k = (curve ?? []).findIndex(([way, force], k) =>
    k === 0 ? way === 0 && force > 0 : way <= curve![k - 1][0]
  );
  if (k >= 0) {
    const text = `is [${
      curve![k]
    }], but a curve starts from [0, 0], and each point must lie further than the one before. Check their order.`;
    return [{ path: [...path, "curve", k], text }];
  }
  return curve?.every(([, force]) => force === 0)
    ? [{ path: [...path, "curve"], text: "has no force above 0. Give it a point that has." }]
    : [];
}

/** Ends on free bodies that lie far from them. `keys` are the ends' own. */
export function strayEnds(
  { ends, path }: Pick<Link, "ends" | "path">,
  { afloat = [] }: Draft,
  keys: string[],
): Problem[] {
  return ends.flatMap(({ body, at }, k) => {
    const statics = afloat[body!]?.statics;
    return statics ? strayPoint(at, { statics, path: [...path, keys[k]] }) : [];
  });
}

/** For drawing. A case that was refused has its bodies as drawn. */
export function motionsIn({ settings: { bodies = [] }, positions }: Scene): Motions {
  return bodies.map((body, k) => placed(body, positions?.[k]));
}

/** Where the bodies of a link's ends come to rest; undefined if they do not. */
export function restingMotions(
  { ends }: Pick<Link, "ends">,
  { afloat = [] }: Draft,
): Motions | undefined {
  const assembly = ends.map(({ body }) => afloat[body!]?.assembly).find(Boolean);
  return assembly ? assembly.rest && assembly.at(assembly.rest) : [];
}

/** A link off its centre turns a circle, which the water cannot. So its roll is a result after all. */
export function showRolls(
  { ends }: Pick<Link, "ends">,
  { input, earlier }: { input: Case; earlier: Channel[] },
): void {
  for (const { body: index = -1, at } of ends) {
    const body = input.bodies![index];
    if (
      body?.type !== "circle" || ruleOf(body, "roll") !== "free" ||
      `${at}` === `${[body.x, body.z]}`
    ) continue;
    earlier.find(({ name }) => name === bodyColumn("roll", index))!.vanishes = false;
  }
}

/** A warning if a run's `greatest` force, or its travel where the curve falls, went past the end of a curve. */
export function pastCurve(
  { curve, path }: Elasticity & { path: Path },
  greatest: number = 0,
  travel: number = 0,
): string[] {
  if (!curve) return [];
  const [end, force] = curve.at(-1)!;
  if (travel <= end && greatest <= Math.max(...curve.map(([, own]) => own))) return [];
  return [
    `${formatPath(path)} went past the end of its curve, at ${metres(end)} and ${
      formatNumber(force)
    } N/m. ` +
    "The last slope was carried on. Add points to it.",
  ];
}
