/** The moment on a body about a point of the user's choice, such as a caisson's heel. */
import { bodyLabel, middleOf, placed } from "../../cases/bodies/drawn_body.ts";
import type { AddedKeys } from "../../cases/case.ts";
import type { Feature } from "../../cases/frame/feature.ts";
import { place } from "../../cases/keys/key_types.ts";
import { bodyColumn, type Channel } from "../../cases/records/channels.ts";

const KEYS = {
  body: { momentAbout: place("A further point to take the moment about").optional() },
} satisfies AddedKeys;

declare module "../../cases/case.ts" {
  interface FeatureKeys {
    moments: typeof KEYS;
  }
}
declare module "../../cases/records/run_record.ts" {
  interface Loads<T> {
    /** The same as `my`, about `momentAbout`, which moves with the body. */
    moment?: T;
  }
}

export const moments: Feature = {
  name: "moments",
  keys: KEYS,
  isIn: ({ bodies = [] }) => bodies.some(({ momentAbout }) => momentAbout),
  start: (_, { design: { settings, geometries } }) => ({
    read({ loads, motions }): void {
      settings.bodies.forEach((body, k) => {
        if (!body.momentAbout) return;
        const motion = motions?.[k] && placed(body, motions[k].position), { fx, fz, my } = loads[k];
        const [x0, z0] = motion?.centre ?? geometries[k].shape.centre;
        const [x, z] = motion?.toTank(body.momentAbout) ?? body.momentAbout;
        loads[k].moment = my + (z0 - z) * fx - (x0 - x) * fz;
      });
    },
  }),
  tables: ["moments"],
  channels: (input) =>
    input.bodies!.flatMap((body, k): Channel[] =>
      !body.momentAbout ? [] : [{
        table: "moments",
        name: bodyColumn("my_about", k),
        label: `moment about (${body.momentAbout.join(", ")}) on ${bodyLabel(input, k)}`,
        unit: "N·m/m",
        x: middleOf(body),
        pick: ({ loads }) => loads[k].moment!,
      }]
    ),
  sections: () => [{ heading: "Moments about chosen points", tables: ["moments"], isLast: true }],
};
