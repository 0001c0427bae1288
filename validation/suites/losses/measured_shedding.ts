/** The measurements that the constants of the vortices' closure were fitted to. */

import type { Case } from "../../../cases/case.ts";
import { average } from "../../../numerics/sums.ts";
import { DENSITY } from "../../../references/bodies/oscillation.ts";
import { GRAVITY } from "../../../references/waves/linear_wave.ts";
import { within } from "../../checks/check.ts";
import { defineSuite, lazy, type Suite } from "../../checks/suite.ts";
import { dashed, dots, joinedDots, log, plot } from "../../templates/plots.ts";
import { dampingOf, dragCoefficient, readRows, swayedPlate, withoutData } from "./shedding_runs.ts";

/** m */
const BOX: Record<"length" | "draft", number> = { length: 0.28, draft: 0.112 };
/** A default run takes each box's point nearest to this ω √(B / 2g) and amplitude, rad. */
const USUAL: number[] = [0.751, 0.2];

/** A measured total damping. `damping` is Ikeda's starred coefficient. */
type RollPoint = Record<"radius" | "frequency" | "amplitude" | "damping", number>;

const UNIT_TIME: number = Math.sqrt(BOX.length / (2 * GRAVITY));

function rollCase({ radius, frequency, amplitude }: RollPoint): Case {
  const period = 2 * Math.PI * UNIT_TIME / frequency,
    wavelength = GRAVITY * period ** 2 / (2 * Math.PI);
  const x = 1.5 * wavelength + 0.5, motion = { roll: { amplitude, period } };
  return {
    tank: { length: 2 * x, depth: Math.max(1, wavelength / 3) },
    zones: { wavelengths: 1 },
    physics: { vortices: true },
    bodies: [{
      type: "rectangle",
      ...BOX,
      x,
      cornerRadius: radius,
      centreOfGravity: [x, 0],
      motion,
    }],
    duration: { periods: 6 },
  };
}

function rollPoints(data: string | undefined, full: boolean): RollPoint[] | undefined {
  // The file's points of the eddies alone are all of the sharp box at one amplitude.
  const points = readRows(data, "roll-ikeda/points.csv")?.map((row) => (
    {
      radius: row.corner_radius_m,
      frequency: row.omega_hat,
      amplitude: row.roll_amplitude_rad,
      damping: row.b_hat_star,
    }
  )).filter(({ radius, amplitude }) => radius > 0 || amplitude !== 0.175);
  const distance = ({ frequency, amplitude }: RollPoint): number =>
    Math.hypot(frequency - USUAL[0], amplitude - USUAL[1]);
  return full || !points ? points : [...Map.groupBy(points, ({ radius }) => radius).values()]
    .map((own) => own.toSorted((a, b) => distance(a) - distance(b))[0]);
}

export const rollIkeda: Suite = defineSuite({
  name: "roll-ikeda",
  title: "Ikeda's boxes in forced roll",
  purpose:
    "Boxes 0.28 m wide, with corners that are sharp or rounded to 10, 20 or 30 mm, roll about the " +
    "middle of their waterline. The damping by waves and vortices together must match, on average over each box's points.",
  source: "Ikeda (1978), University of Osaka Prefecture, report 00403",
  runs: ({ simulate, data, full }) =>
    rollPoints(data, full)?.map((point) => ({
      point,
      run: simulate(
        `radius ${point.radius} m, ω √(B/2g) = ${point.frequency}, ${point.amplitude} rad`,
        rollCase(point),
      ),
    })),
  judge(trials) {
    if (!trials) {
      return withoutData("roll-ikeda", {
        names: [
          "Bias of the damping, sharp corners",
          "Bias of the damping, corners that are rounded",
        ],
      });
    }
    const boxes = [...Map.groupBy(trials, ({ point }) => point.radius)].map(([radius, own]) => {
      const quantity = radius ? `Corners of ${Math.round(1000 * radius)} mm` : "Sharp corners";
      const mass = DENSITY * (BOX.length * BOX.draft - (2 - Math.PI / 2) * radius ** 2);
      const pairs = lazy(() =>
        own.map(({ point, run }) => ({
          quantity,
          measured: point.damping,
          computed: 3 * Math.PI / 8 * dampingOf(run, "roll").damping * UNIT_TIME /
            (mass * BOX.length ** 2),
        }))
      );
      return { radius, quantity, pairs };
    });
    return {
      checks: boxes.map(({ radius, quantity, pairs }) =>
        within({
          name: `Bias of the damping, ${quantity.toLowerCase()}`,
          measure: () =>
            100 * (average(pairs().map(({ computed, measured }) => computed / measured)) - 1),
          unit: "%",
          expected: 0,
          absolute: radius ? 30 : 15,
          reason: "The points scatter by 10 to 20 %." +
            (radius ? " Friction, which the tank leaves out, tells more on a rounded box." : ""),
          kind: "measurement",
        })
      ),
      pairs: () => boxes.flatMap(({ pairs }) => pairs()),
      figures: [
        () =>
          plot("Roll damping, 3π/8 × B √(B/2g) / (m B²)", [log("Measured"), log("Tank")], [
            ...boxes.map(({ quantity, pairs }) =>
              dots(
                quantity,
                pairs().map(({ measured }) => measured),
                pairs().map(({ computed }) => computed),
              )
            ),
            dashed("Equal", [0.003, 0.05], [0.003, 0.05]),
          ]),
      ],
      notes: [
        "This is no independent test. The closure's rate was fitted to the sharp box, and the two constants " +
        "of its rounding to the other three. The depth is not known, and is taken as deep.",
      ],
    };
  },
});

/** The closure is meant for vortices that stay near their edge. */
const MOST_KC: number = 12;

export const plateDrag: Suite = defineSuite({
  name: "plate-keulegan-carpenter",
  title: "The drag of a plate in an oscillating flow",
  purpose:
    "A plate, a fiftieth as thick as it is wide, sways across itself in deep water. Its drag " +
    "coefficient must match up to KC = 12.",
  source: "Keulegan and Carpenter (1958), J. Res. National Bureau of Standards 60, table 4",
  runs: ({ simulate, data, full }) =>
    readRows(data, "plate-keulegan-carpenter/drag.csv")?.filter(({ kc }, n) =>
      kc <= MOST_KC && (full || n % 3 === 0)
    )
      .map(({ kc, drag_coefficient: measured }) => ({
        kc,
        measured,
        run: simulate(`KC = ${kc}`, swayedPlate({ kc, thickness: 0.02 })),
      })),
  judge: (trials) =>
    !trials ? withoutData("plate-keulegan-carpenter", { names: ["Drag coefficient"] }) : {
      checks: trials.map(({ run, measured }) =>
        within({
          name: `Drag coefficient, ${run.label}`,
          measure: () => dragCoefficient(run),
          expected: measured,
          relative: 0.3,
          reason: "The usual fit to such plates lies up to 27 % from these points.",
          kind: "measurement",
        })
      ),
      figures: [() => {
        const x = trials.map(({ kc }) => kc);
        return plot("Drag coefficient", ["KC", "Drag coefficient"], [
          joinedDots("Tank", x, trials.map(({ run }) => dragCoefficient(run))),
          dots("Measured", x, trials.map(({ measured }) => measured)),
        ]);
      }],
      notes: [
        "The size of the closure's vortex was fitted to this table. The fall as KC^(−1/3) is not fitted.",
      ],
    },
});
