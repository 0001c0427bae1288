/** The bodies of a case that move, before the run. */
import type { Body } from "../../../cases/case.ts";
import type { Problem } from "../../../cases/case_problem.ts";
import type { Shaped } from "../../../cases/planning/design.ts";
import { ownBlock } from "../../../references/motion/radiation.ts";
import { Section } from "../../../solver/geometry/section.ts";
import type { Link } from "../dynamics/link.ts";
import { Assembly } from "./assembly.ts";
import { moves } from "./body_motion.ts";
import { type AddedMass, floatingOf, type Lone } from "./floating.ts";
import { loneRadiation } from "./linear_theory.ts";
import { mechanicsOf, withMassDefaults } from "./mechanics_of.ts";
import { settle } from "./settle.ts";
import { canSlide } from "./sliding.ts";
import { Statics } from "./statics.ts";

/** A body that moves. The rest is there if a mode is free. */
export interface Afloat extends Partial<Lone> {
  /** With its defaults filled in. */
  body: Body;
  statics: Statics;
  /** Of all the bodies that it is linked to, and itself. */
  assembly: Assembly;
}

declare module "../../../cases/planning/design.ts" {
  interface Forcing {
    /** What other features hold the bodies with, from the first stage on. */
    links?: Link[];
    /** Those that cannot be brought to rest as the case asks. */
    linkProblems?: Problem[];
    /** By body; undefined for a fixed one. */
    afloat?: (Afloat | undefined)[];
  }
}

/** Those that have a free mode, each once. */
export function assembliesOf(afloat: (Afloat | undefined)[] = []): Assembly[] {
  return [...new Set(afloat.flatMap((one) => one?.floating ? [one.assembly] : []))];
}

/** Each is the indices of some bodies that move, and that links join. */
function groupsOf(statics: (Statics | undefined)[], links: Link[]): number[][] {
  let groups = statics.flatMap((one, body) => one ? [[body]] : []);
  for (const { ends } of links) {
    const joined = groups.filter((group) => ends.some(({ body }) => group.includes(body!)));
    if (joined.length > 1) {
      groups = [...groups.filter((group) => !joined.includes(group)), joined.flat()];
    }
  }
  return groups;
}

/** By body; undefined for one that is fixed, or that its shape or its place will have refused. */
export function setAfloat(design: Shaped): (Afloat | undefined)[] {
  const { settings: { bodies: given, physics }, shaped, bed, links = [] } = design;
  const bodies = [...given], afloat: (Afloat | undefined)[] = given.map(() => undefined);
  const statics = given.map((body, index) => {
    const { shape } = shaped[index];
    if (!moves(body) || !(shape instanceof Section)) return undefined;
    if (shape.touchesTank && !canSlide(body, { shape, bed })) return undefined;
    bodies[index] = withMassDefaults(body, { shape, ...physics });
    return new Statics(shape, { mechanics: mechanicsOf(bodies[index]), ...physics });
  });
  const addedMass: AddedMass = (index, period) =>
    ownBlock(
      loneRadiation(period, { body: bodies[index], statics: statics[index]!, bed, physics })
        .addedMass,
    );
  for (const group of groupsOf(statics, links)) {
    const assembly = new Assembly(
      statics.map((one, k) => group.includes(k) ? one : undefined),
      links,
    );
    const problem = assembly.settles ? settle(assembly, bodies) : undefined;
    const lone = problem ? [] : floatingOf(assembly, { addedMass, ...physics });
    if (problem) (design.linkProblems ??= []).push(problem);
    for (const k of group) {
      afloat[k] = { body: bodies[k], statics: statics[k]!, assembly, ...lone[k] };
    }
  }
  return afloat;
}
