import assert from "node:assert/strict";
import type { Case } from "../../cases/case.ts";
import { largest } from "../../numerics/largest.ts";
import { simulate } from "../../simulation/running/simulate.ts";
import { lossOf } from "./screen_loss.ts";

const CASE: Case = {
  tank: { length: 12, depth: 0.5 },
  waves: { type: "regular", height: 0.02, period: 1.1 },
  duration: { periods: 2 },
};

Deno.test("porosity gives the table's loss, and a steady rise between its rows", () => {
  assert.deepEqual([0.2, 0.5, 1].map((porosity) => Number(lossOf({ porosity }).toFixed(9))), [
    52,
    3.8,
    0,
  ]);
  for (let porosity = 0.02; porosity < 0.99; porosity += 0.01) {
    assert.ok(lossOf({ porosity }) > lossOf({ porosity: porosity + 0.01 }), `${porosity}`);
  }
});

Deno.test("a screen, stems or a pile that cannot be are refused by name", () => {
  const box = { type: "rectangle", x: 6, length: 1, draft: 0.2, name: "hull" } as const;
  const stems = { from: 5, to: 7, height: 0.2, diameter: 0.005, stems: 100, drag: 1 };
  const refusals: [Partial<Case>, RegExp][] = [
    [{ screens: [{ x: 6, porosity: 20 }] }, /screens\[0\]\.porosity .*20/],
    [{ screens: [{ x: 6 }] }, /screens\[0\] has neither porosity nor loss/],
    [{ screens: [{ x: 6, porosity: 0.2, loss: 3 }] }, /screens\[0\] has both/],
    [{ screens: [{ x: 13, loss: 3 }] }, /screens\[0\]\.x is 13/],
    [{ screens: [{ x: 1, loss: 3 }] }, /screens\[0\] reaches x = 1 m, in a zone/],
    [
      { screens: [{ x: 6, draft: 0.1, loss: 3 }], bodies: [box] },
      /screens\[0\] passes through .*hull/,
    ],
    [{ vegetation: [{ ...stems, to: 4 }] }, /vegetation\[0\] runs from x = 5 to 4/],
    [{ vegetation: [{ ...stems, diameter: 5 }] }, /vegetation\[0\] has stems that cover/],
    [{ piles: [{ x: 6, diameter: 0.1, drag: 1, inertia: 2 }], bodies: [box] }, /piles\[0\]/],
  ];
  for (const [keys, message] of refusals) {
    assert.throws(() => simulate({ ...CASE, ...keys }), message);
  }
});

Deno.test("behind a screen, the pressure is that of the waves that have passed", () => {
  const run = simulate({
    tank: { length: 6, depth: 0.2 },
    initial: { type: "solitary", height: 0.01, x: 1.5 },
    screens: [{ x: 3, loss: 200 }],
    gauges: [4],
    probes: [{ x: 4, z: -0.1 }],
    duration: { seconds: 2.5 },
  });
  const heads = run.probes![0].pressure.map((pressure) => pressure / 9810 - 0.1),
    crest = largest(run.gauges[0]);
  assert.ok(crest < 0.008, "the screen does nothing");
  assert.ok(largest(heads.map((head, k) => head - run.gauges[0][k])) < 0.05 * crest);
});
