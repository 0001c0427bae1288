import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { existsSync } from "node:fs";
import type { Case } from "../../cases/case.ts";
import { simulate } from "../../simulation/running/simulate.ts";
import { Simulation } from "../../simulation/running/simulation.ts";
import { Workspace } from "../../tools/workspace.ts";
import { OutputFolder } from "../files/output.ts";
import { readCheckpoint } from "./checkpoint.ts";
import { RunDriver } from "./run_driver.ts";

const input: Case = {
  tank: { length: 2, depth: 0.5 },
  initial: { type: "standing", wavelength: 4, height: 0.05 },
  bodies: [{ type: "rectangle", x: 0.8, length: 0.4, draft: 0.2 }],
  fields: { x: [0, 2, 11], z: [-0.6, 0.1, 8], every: 0.2 },
  duration: { seconds: 1 },
  numerics: { preset: "fast" },
};

/** Runs into `name` as the command does, and stops with a checkpoint at the time `until`. */
async function drive(
  user: Workspace,
  { name = "run", given = input, resume = false, until = Infinity },
) {
  const simulation = new Simulation(given), folder = new OutputFolder(user.path(name), []);
  const earlier = resume ? readCheckpoint(folder.path, simulation.plan.settings) : undefined;
  const driver = new RunDriver(simulation, { folder, earlier });
  const signal = {
    get aborted() {
      return simulation.time >= until;
    },
  } as AbortSignal;
  if (await driver.advance({ signal, checkpointSeconds: until < Infinity ? 1e-9 : 10 })) {
    await driver.finish([]);
  }
}

const listed = (user: Workspace, place: string) =>
  [...user.read(`${place}/fields.pvd`).matchAll(/file="(.*)"/g)].map(([, file]) => file);
const contents = (user: Workspace, place: string) =>
  user.list(place).map((file) => [file, user.read(`${place}/${file}`)]);
const flowFigure = (user: Workspace, name: string) =>
  user.read(`${name}/report.html`).match(/Pressure and velocity round.*?<\/figure>/s)![0];

Deno.test("frames hold the library's numbers, resume unchanged, and replace an earlier run's", async () => {
  using user = new Workspace();
  await drive(user, { name: "whole" });
  const frame = simulate(input).fields!.at(-1)!;
  const text = user.read(`whole/fields/${listed(user, "whole/fields").at(-1)}`);
  const bytesOf = (name: string) =>
    Uint8Array.from(Buffer.from(text.match(`Name="${name}".*>(.+)<`)![1], "base64").subarray(4));
  assert.deepEqual(
    [...new Float32Array(bytesOf("velocity").buffer)],
    [...frame.u].flatMap((u, k) => [u, 0, frame.w[k]].map(Math.fround)),
  );
  assert.deepEqual([...bytesOf("wet")], frame.medium.map((one) => Number(one === "water")));
  assert.match(flowFigure(user, "whole"), /class="band high.*class="arrows"/s);

  await drive(user, { until: 0.6 });
  assert.deepEqual(listed(user, "run/fields"), user.list("whole/fields").slice(1, 5));
  await drive(user, { resume: true });
  assert.deepEqual(contents(user, "run/fields"), contents(user, "whole/fields"));
  assert.equal(flowFigure(user, "run"), flowFigure(user, "whole"));

  // A finished run's frames stand until the next run has ended. The user's own files stay.
  const given = { ...input, fields: { ...input.fields!, every: 0.5 } };
  user.write("run/fields/view.pvsm", "mine");
  await drive(user, { given, until: 0.6 });
  assert.equal(listed(user, "run/fields").length, 6);
  assert.equal(listed(user, "run/fields.partial").length, 2);
  await drive(user, { given, resume: true });
  assert.deepEqual(user.list("run/fields"), [
    "fields.pvd",
    ...listed(user, "run/fields"),
    "view.pvsm",
  ]);
  assert(listed(user, "run/fields").length === 3 && !existsSync(user.path("run/fields.partial")));

  await drive(user, { name: "whole", given: { ...input, fields: undefined } });
  assert(!existsSync(user.path("whole/fields")));
  await drive(user, { name: "whole", until: 0.3 });
  Deno.removeSync(user.path("whole/fields.partial/fields_00001.vti"));
  await assert.rejects(drive(user, { name: "whole", resume: true }), /fields_00001.vti is missing/);
});

Deno.test("a run that breaks down keeps its frames, and a study leaves them out", async () => {
  using user = new Workspace();
  const given: Case = {
    tank: { length: 4, depth: 2 },
    initial: { type: "standing", wavelength: 4, height: 0.3 },
    gauges: [0],
    fields: { x: [0, 4, 3], z: [-2, 0, 3], every: 0.2 },
    duration: { periods: 50 },
    numerics: { preset: "paper", stepsPerPeriod: 8 },
  };
  await drive(user, { given });
  assert.equal(JSON.parse(user.read("run/summary.json")).status, "breakdown");
  assert.deepEqual(user.list("run/fields"), ["fields.pvd", ...listed(user, "run/fields")]);

  user.write("case.json", { ...given, duration: { periods: 0.5 }, numerics: { preset: "fast" } });
  const { stderr } = await user.run("converge case.json --out study --jobs 1");
  assert.match(stderr, /"fields" are left out/);
});

Deno.test("a line of the fields is one table, which a resumed run leaves as a whole one does", async () => {
  using user = new Workspace();
  const given: Case = {
    ...input,
    fields: { x: [1.5, 1.5, 1], z: [-0.4, 0.1, 3], every: 0.25, format: "csv" },
  };
  await drive(user, { given, name: "whole" });
  await drive(user, { given, until: 0.6 });
  await drive(user, { given, resume: true });
  assert.deepEqual(contents(user, "run/fields"), contents(user, "whole/fields"));
  const [head, ...rows] = user.read("run/fields/fields.csv").trim().split("\n").map((row) =>
    row.split(",")
  );
  const column = (name: string) => rows.map((row) => Number(row[head.indexOf(name)]));
  assert.deepEqual(
    column("u"),
    simulate(given).fields!.flatMap(({ u }) => [...u].map((value) => value + 0)),
  );
  assert.deepEqual(column("wet").slice(0, 3), [1, 1, 0]);
});
