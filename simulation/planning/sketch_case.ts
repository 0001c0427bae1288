/** What can be drawn of a case that was refused: each part that has numbers in the right places. */
import type { Body, Case } from "../../cases/case.ts";
import type { Problem } from "../../cases/case_problem.ts";
import { BODY_KEYS } from "../../cases/keys/body_keys.ts";
import { type Keys, NAME } from "../../cases/keys/key_types.ts";
import { Barge } from "../../solver/geometry/barge.ts";
import { Outline } from "../../solver/geometry/outline.ts";
import { distinctPoints, type Point } from "../../solver/geometry/polyline.ts";
import { addedKeys, CASE_KEYS } from "../reading/case_schema.ts";
import { checkCase } from "../reading/check_case.ts";
import { isObject } from "../reading/respell_case.ts";
import { planCase } from "./plan_case.ts";

/** A case that is fit only for drawing. Bodies keep their places in its lists. */
export interface Sketch {
  settings: Case;
  /** By body; empty if it cannot be drawn. */
  outlines: Point[][];
  /** The bodies that a problem names. */
  faulty: number[];
  /** A bed whose points go back on themselves, which is left out of `settings`. */
  strayBed?: Point[];
}

function isNumber(value: unknown): value is number {
  return typeof value === "number" && Math.abs(value) <= 1e12;
}

function isSize(value: unknown): value is number {
  return isNumber(value) && value >= 1e-12;
}

function isPoint(value: unknown): value is Point {
  return Array.isArray(value) && value.length === 2 && value.every(isNumber);
}

function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

function keysOf(value: unknown): Record<string, unknown> {
  return isObject(value) ? value : {};
}

/** Those of some values that are sound by themselves. Of a list, that is its sound entries. */
function soundValues(given: unknown, keys: Keys): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(keysOf(given)).flatMap(([key, value]) => {
      const isSound = (one: unknown): boolean => keys[key]?.safeParse(one).success;
      if (isSound(value)) return [[key, value]];
      const entries = listOf(value).filter((entry) => isSound([entry]));
      return entries.length > 0 ? [[key, entries]] : [];
    }),
  );
}

function sketchBody(given: Record<string, unknown>): Body {
  const { type, x, z, diameter, length, draft, cornerRadius, freeboard } = given;
  const common = soundValues(given, { name: NAME, ...BODY_KEYS, ...addedKeys("body") });
  if (isNumber(x) && isNumber(z) && isSize(diameter)) {
    return { ...common, type: "circle", x, z, diameter };
  }
  if (isNumber(x) && isSize(length) && isSize(draft)) {
    const extras = {
      ...isSize(cornerRadius) && { cornerRadius },
      ...isSize(freeboard) && { freeboard },
    };
    return { ...common, type: "rectangle", x, length, draft, ...extras };
  }
  const points = listOf(given.points).filter(isPoint);
  const isCurve = type === "outline" && points.length > 3 && distinctPoints(points).length > 3;
  return { ...common, type: isCurve ? "outline" : "polygon", points };
}

function outlineOf(body: Body): Point[] {
  if (body.type === "polygon") return body.points;
  if (body.type === "rectangle") return new Barge(body).drawing();
  return (body.type === "circle" ? Outline.circle(body) : Outline.through(body.points)).drawing();
}

/** The defaults of the case without its bodies and its lists, which are what is most often wrong. */
function defaultsOf(sound: Record<string, unknown>): Partial<Case> {
  const bare = Object.entries({ duration: { seconds: 1 }, ...sound }).filter(([, value]) =>
    !Array.isArray(value)
  );
  try {
    const { settings } = planCase(checkCase(Object.fromEntries(bare)));
    return Object.fromEntries(
      Object.entries(settings).filter(([, value]) => !Array.isArray(value)),
    );
  } catch {
    return {};
  }
}

/** Undefined unless the tank has a length and a depth. */
export function sketchCase(draft: unknown, problems: Problem[]): Sketch | undefined {
  const given = keysOf(draft), tank = keysOf(given.tank), { length, depth } = tank;
  if (!isSize(length) || !isSize(depth)) return undefined;
  const bed = listOf(tank.bed).filter(isPoint), sound = soundValues(given, CASE_KEYS);
  const isOrdered = bed.every(([x], k) => k === 0 || x >= bed[k - 1][0]);
  const bodies = listOf(given.bodies).map((body) => sketchBody(keysOf(body)));
  return {
    settings: {
      duration: { seconds: 1 },
      ...sound,
      ...defaultsOf(sound),
      tank: { length, depth, ...isOrdered && bed.length > 0 && { bed } },
      bodies,
    },
    outlines: bodies.map(outlineOf),
    faulty: problems.flatMap(({ path: [key, k] }) => key === "bodies" && isNumber(k) ? [k] : []),
    strayBed: isOrdered ? undefined : bed.map(([x, depth]) => [x, -depth]),
  };
}
