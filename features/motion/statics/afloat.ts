/** The bodies of a case that move, before the run. */
import type { Body } from "../../../cases/case.ts";
import type { Shaped } from "../../../cases/planning/design.ts";
import { ownBlock } from "../../../references/motion/radiation.ts";
import { Section } from "../../../solver/geometry/section.ts";
import type { Restraint } from "../dynamics/mechanics.ts";
import { moves } from "./body_motion.ts";
import { type AddedMass, floatingOf, type Lone } from "./floating.ts";
import { loneRadiation } from "./linear_theory.ts";
import { mechanicsOf, withMassDefaults } from "./mechanics_of.ts";
import { canSlide } from "./sliding.ts";
import { Statics } from "./statics.ts";

/** A body that moves. The rest is there if a mode is free. */
export interface Afloat extends Partial<Lone> {
  /** With its defaults filled in. */
  body: Body;
  statics: Statics;
}

declare module "../../../cases/planning/design.ts" {
  interface Forcing {
    /** By body: what other features hold it with, from the first stage on. */
    restraints?: Restraint[][];
    /** By body; undefined for a fixed one. */
    afloat?: (Afloat | undefined)[];
  }
}

/** By body; undefined for one that is fixed, or that its shape or its place will have refused. */
export function setAfloat(
  { settings: { bodies, physics }, shaped, bed, restraints }: Shaped,
): (Afloat | undefined)[] {
  return bodies.map((given, index) => {
    const { shape } = shaped[index];
    if (!moves(given) || !(shape instanceof Section)) return undefined;
    if (shape.touchesTank && !canSlide(given, { shape, bed })) return undefined;
    const body = withMassDefaults(given, { shape, ...physics });
    const statics = new Statics(shape, {
      mechanics: mechanicsOf(body, restraints?.[index]),
      ...physics,
    });
    if (statics.free.length === 0) return { body, statics };
    const addedMass: AddedMass = (period) =>
      ownBlock(loneRadiation(period, { body, statics, bed, physics }).addedMass);
    return { body, statics, ...floatingOf(statics, { body: index, addedMass, ...physics }) };
  });
}
