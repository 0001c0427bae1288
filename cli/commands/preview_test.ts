import assert from "node:assert/strict";
import { seededRandom } from "../../numerics/seeded_random.ts";
import { renderRefusedPage } from "../../reports/preview/preview_page.ts";
import { sketchCase } from "../../simulation/planning/sketch_case.ts";
import { Workspace } from "../../tools/workspace.ts";

const CASE = {
  name: "<b>Float</b>",
  tank: { length: 14, depth: 0.6 },
  waves: { type: "regular", height: 0.01, period: 1.3 },
  bodies: [{
    type: "rectangle",
    x: 6,
    length: 0.5,
    draft: 0.1,
    motion: { heave: "free" },
    mass: 55,
    moorings: [{ fairlead: [6, -0.1], anchor: [5, -0.6], stiffness: 1 }],
  }, { type: "polygon", points: [[7.5, -0.6], [8, -0.3], [8.4, -0.3], [8.9, -0.6]] }],
  gauges: [5.2],
  probes: [{ x: 7, z: -0.2 }],
  fields: { x: [5, 7, 5], z: [-0.5, 0, 3], every: 1 },
  duration: { periods: 9000 },
};

Deno.test("preview draws every part of a long case, and does not run it", async () => {
  using space = new Workspace();
  space.write("case.json", CASE);
  const { stdout, stderr } = await space.run("preview case.json");
  assert.match(stdout, /Expected time +about [\d.]+ h\n[^]*floats at heave -0\.01 m/);
  assert.match(stderr, /warning: bodies\[0\].* out of balance/);
  assert.deepEqual(space.list("out/preview"), ["preview.html"]);
  const page = space.read("out/preview/preview.html");
  for (const part of "zone body mooring resting gauge probe lattice background panels".split(" ")) {
    assert(new RegExp(`class="${part}[" ]`).test(page), part);
  }
  assert.doesNotMatch(page, /<b>Float|NaN/);
});

Deno.test("preview draws a refused case from its files, and replaces an earlier page", async () => {
  using space = new Workspace();
  space.write("crossed.csv", "x,z\n7.5,-0.6\n8.4,-0.3\n8,-0.3\n8.9,-0.6\n");
  const bodies = [{ type: "polygon", file: "crossed.csv" }];
  const refusals = [[{}, /crosses itself/], [{ gauge: [1] }, /gauge is not a known/]] as const;
  for (const [more, words] of refusals) {
    space.write("case.json", { ...CASE, bodies, ...more });
    assert.match((await space.run("preview case.json --out seen", 2)).stderr, words);
    const page = space.read("seen/preview.html");
    assert.match(page, words);
    assert.match(page, /<title>generation zone/);
    assert.equal(page.match(/class="corner"/g)?.length, 4);
    assert.equal(page.includes('class="faulty"'), !("gauge" in more));
  }
  space.write("case.json", "{");
  await space.run("preview case.json --out seen", 2);
  assert.match(space.read("seen/preview.html"), /Refused.*line 1/);
});

Deno.test("whatever is wrong with a case, its sketch can be drawn", async () => {
  const random = seededRandom(1), junk = [null, "a", -1, 0, 1e300, 1e11, [], [[]], {}, true];
  const spoilt = (value: unknown): unknown => {
    if (random() < 0.08) return junk[Math.floor(random() * junk.length)];
    if (Array.isArray(value)) return value.map(spoilt);
    if (typeof value !== "object") return value;
    return Object.fromEntries(Object.entries(value!).map(([key, own]) => [key, spoilt(own)]));
  };
  const tank = { ...CASE.tank, bed: [[8, 0.6], [9, 0.3], [9, 0.5]] };
  const bodies = [
    ...CASE.bodies,
    { ...CASE.bodies[1], type: "outline" },
    { type: "circle", x: 9, z: -0.2, diameter: 0.1 },
  ];
  for (let k = 0; k < 200; k++) {
    const draft = spoilt({ ...CASE, tank, bodies, waves: undefined, zones: { absorption: 2 } });
    const page = await renderRefusedPage("No.", sketchCase(draft, []));
    assert.doesNotMatch(page, /NaN|Infinity/, JSON.stringify(draft));
  }
});
