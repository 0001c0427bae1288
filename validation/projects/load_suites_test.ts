import assert from "node:assert/strict";
import { compareProjects } from "../../bench/regression/compare_projects.ts";
import { atMost, defineSuite, validate } from "../../mod.ts";
import { Workspace } from "../../tools/workspace.ts";
import { chooseSuites } from "../validate.ts";
import { suiteJsonSchema } from "./suite_schema.ts";

const reason = "A test's.";
const flume = {
  tank: { length: 12, depth: 1 },
  waves: { type: "regular", period: 1, height: 0.02 },
  duration: { periods: 8 },
};
const box = {
  ...{ type: "rectangle", x: 6, length: 0.3, draft: 0.1, motion: { heave: "free" } },
  moorings: [{ fairlead: [6, -0.1], anchor: [6, -1], stiffness: 10 }],
};
const table = (header: string, ...columns: ((time: number) => number)[]) =>
  [
    header,
    ...Array.from({ length: 401 }, (_, k) => [k / 40, ...columns.map((of) => of(k / 40))].join()),
  ].join("\n");
const wave = (size: number, period = 1, lag = 0) => (time: number) =>
  size * Math.cos(2 * Math.PI * time / period - lag);
const given = (value: unknown) => ({ value, kind: "measurement" });

async function judge(user: Workspace, allowCommands = false) {
  const { suites } = await validate({ suites: [user.path("suites")], jobs: 0, allowCommands });
  return Object.fromEntries(suites.map((suite) => [suite.name, suite]));
}

function assertMeasured(
  { checks, problems }: {
    checks: { measured: number | null; message?: string }[];
    problems: string[];
  },
  expected: number[],
) {
  assert.deepEqual(problems, []);
  assert.deepEqual(
    checks.map(({ measured, message }) => message ?? +measured!.toPrecision(3)),
    expected,
  );
}

Deno.test("suite.schema.json is the code's", () => {
  const { allowComments: _, allowTrailingCommas: __, ...stored } = JSON.parse(
    Deno.readTextFileSync(new URL("../../suite.schema.json", import.meta.url)),
  );
  assert.deepEqual(stored, JSON.parse(JSON.stringify(suiteJsonSchema())));
});

Deno.test("the library takes a suite itself, and does not pass it off as ours", async () => {
  const checks = [atMost({ name: "One", measure: () => 1, limit: 2, reason, kind: "theory" })];
  const words = { name: "mine", title: "Mine", purpose: "", source: "" };
  const suite = defineSuite({ ...words, runs: () => null, judge: () => ({ checks }) });
  const { verdict, provenance, unselected } = await validate({ suites: [suite] });
  assert.deepEqual([verdict, unselected, "project" in provenance], ["pass", [], true]);
});

Deno.test("a bare word is a path only if it is a folder with suites in it", async () => {
  using user = new Workspace();
  const checks = [{ type: "cost", name: "Cost", limit: 10, reason }];
  user.write("waves/a.json", { title: "A", case: flume, checks });
  user.write("barge/case.json", flume);
  const locate = (path: string) => user.path(path);
  const [own, ours] = await Promise.all(
    ["waves", "barge"].map((word) => chooseSuites([word], { locate })),
  );
  assert.deepEqual([own.catalogue!.map(({ name }) => name), own.suites], [["a"], []]);
  assert.deepEqual([ours.project, ours.suites], [undefined, ["barge"]]);
});

Deno.test("results on disk: motions, tensions, a paddle's force and a shoreline", async () => {
  using user = new Workspace();
  const solver = { name: "Theirs", results: "../run" }, basis = { reason, tolerance: "5%" };
  const statistic = (channel: string, statistic: string, value: number) => (
    { ...basis, type: "statistic", name: channel, channel, statistic, reference: given(value) }
  );
  user.write("run/Motions.csv", table("time,heave", wave(0.01, 1, 3.1)));
  user.write("run/tensions.csv", table("time,tension_1", (t) => 5 + wave(2)(t)));
  user.write("run/paddle.csv", table("time,force", wave(40)));
  user.write("run/shoreline.csv", table("time,x,z", wave(0.3), wave(0.03)));
  user.write("run/summary.json", { cpuSeconds: 12 });
  user.write("lab.csv", table("t (s),Heave (mm)", wave(12.5, 1, 3.1)).replaceAll(",", ";"));
  const heave = {
    ...basis,
    channel: "Heave",
    reference: { file: "../lab.csv", kind: "Measurement" },
  };
  user.write("suites/box.json", {
    title: "Box",
    case: { ...flume, bodies: [box] },
    solver,
    checks: [
      { ...heave, Type: "SERIES", name: "Series" },
      { ...heave, type: "harmonic", name: "Amplitude" },
      {
        ...heave,
        type: "harmonic",
        name: "Phase",
        part: "phase",
        reference: given(-3.1),
        tolerance: 0.1,
      },
      statistic("tension_1", "maximum", 7),
      { type: "cost", name: "Cost", limit: 10, reason },
    ],
  });
  const tank = { length: 12, depth: 0.3, bed: [[6, 0.3], [12, -0.2]] };
  user.write("suites/beach.json", {
    title: "Beach",
    case: { ...flume, tank, waves: { ...flume.waves, paddle: {} } },
    solver,
    checks: [statistic("force", "hm0", 113), statistic("shoreline", "minimum", -0.03)],
  });
  user.write("suites/loads.json", {
    ...{ title: "Loads", case: { ...flume, bodies: [box] }, solver },
    checks: [statistic("fz", "mean", 1)],
  });
  user.write("late/gauges.csv", "time,g\n7,0\n7.5,0\n8,0\n");
  user.write("suites/late.json", {
    ...{
      title: "Late",
      case: { ...flume, gauges: [6] },
      solver: { ...solver, results: "../late" },
    },
    checks: [statistic("gauge_1", "maximum", 0)],
  });
  const suites = await judge(user);
  assert.match(suites.late.checks[0].message!, /starts at 7 s, after 0 s/);
  assertMeasured(suites.box, [20, 0.01, -3.18, 7, 12]);
  assert.equal(suites.box.checks.map(({ status }) => status).join(), "fail,fail,pass,pass,fail");
  assertMeasured(suites.beach, [113, -0.03]);
  assert.equal(suites.loads.status, "fail");
  assert.match(suites.loads.checks[0].message!, /has no loads/);
});

Deno.test("a response is scored against its peak, and an order found from three grids", async () => {
  using user = new Workspace();
  const common = { title: "T", case: { ...flume, gauges: [6] } },
    check = { name: "C", channel: "gauge_1", reason };
  for (const [period, size] of [[1, 0.005], [1.2, 0.019]]) {
    user.write(`periods/t-${period}-s-h-0.02-m/gauges.csv`, table("time,g", wave(size, period)));
  }
  user.write("curve.csv", "period,rao\n0.9,0.3\n1.1,0.5\n1.2,2\n1.3,9\n");
  user.write("suites/curve.json", {
    ...common,
    sweep: { periods: [1.2, 1] },
    solver: { name: "S", results: "../periods" },
    checks: [{
      ...check,
      type: "response",
      reference: { file: "../curve.csv", kind: "measurement" },
      tolerance: "10%",
    }],
  });
  for (const grid of [1, 2, 4]) {
    user.write(
      `grids/refinement-${grid}/gauges.csv`,
      table("time,g", wave(0.01 + 0.001 / grid ** 2)),
    );
  }
  const order = { ...check, type: "order", expected: 4, tolerance: 0.3 };
  user.write("suites/order.json", {
    ...common,
    sweep: { refinements: [4, 1, 2] },
    solver: { name: "S", results: "../grids" },
    checks: [order, { ...order, name: "D", reference: { theory: "linear-wave" } }],
  });
  const suites = await judge(user);
  assertMeasured(suites.curve, [5]);
  assertMeasured(suites.order, [2, 2]);
  assert.deepEqual([suites.curve.status, suites.order.status], ["pass", "fail"]);
});

Deno.test("a command runs only if allowed, and its failures fail its own suite alone", async () => {
  using user = new Workspace();
  const program = import.meta.resolve("../../examples/linear_solver.ts"), deno = Deno.execPath();
  const solvers = {
    good: { command: [deno, "run", "-A", "--no-config", program] },
    crash: { command: [deno, "eval", "console.error(Deno.args[0]); Deno.exit(3)", "$HOME; *"] },
    silent: { command: [deno, "eval", "0"] },
    slow: { command: [deno, "eval", "setInterval(() => {}, 1000)"], timeLimit: 0.2 },
    absent: { command: ["./absent"] },
  };
  for (const [name, solver] of Object.entries(solvers)) {
    user.write(`suites/${name}.json`, {
      title: name,
      case: {
        tank: { length: 2, depth: 1 },
        initial: { type: "standing", wavelength: 2, height: 0.001 },
        gauges: [0],
        duration: { periods: 2 },
      },
      solver: { name, ...solver },
      checks: [{
        type: "series",
        name: "Wall",
        channel: "gauge_1",
        reference: { theory: "linear-wave" },
        tolerance: "1%",
        reason,
      }],
    });
  }
  user.write("suites/broken.json", { title: "Broken", checks: [{ type: "cost", limt: 1 }] });
  assert.match((await judge(user)).good.problems[0], /If you trust it, add --allow-commands/);
  const suites = await judge(user, true);
  assert.equal(suites.good.status, "pass");
  const causes = {
    crash: /exited with 3\. Its last output: \$HOME; \*/,
    silent: /holds no result/,
    slow: /timeLimit of 0\.2 s/,
    absent: /could not be started/,
    broken: /case is missing[^]*checks\[0\]\.limt is not a key here\. Did you mean "limit"/,
  };
  for (const [name, cause] of Object.entries(causes)) {
    assert.equal(suites[name].status, "fail");
    assert.match(suites[name].problems[0], cause);
    const [, kept] = /kept in (.*)\.$/.exec(suites[name].problems[0]) ?? [];
    if (kept) Deno.removeSync(kept, { recursive: true });
  }
});

Deno.test("the regression test finds a solver that says it takes longer", async () => {
  using user = new Workspace();
  for (const [copy, cpuSeconds] of [["old", 1], ["new", 1.3]]) {
    const files = {
      "gauges.csv": "time,g\n0,0\n4,0\n8,0\n",
      "summary.json": JSON.stringify({ cpuSeconds }),
    };
    const script = `for (const [name, text] of ${JSON.stringify(Object.entries(files))})
      Deno.writeTextFileSync(Deno.args[0] + "/" + name, text)`;
    user.write(`${copy}/clapotis.json`, {
      name: "P",
      solver: { name: "S", command: [Deno.execPath(), "eval", script] },
    });
    user.write(`${copy}/suites/a.json`, {
      ...{ title: "A", case: { ...flume, gauges: [6] } },
      checks: [{ type: "cost", name: "Cost", limit: 10, reason }],
    });
  }
  const options = { ...await chooseSuites([user.path("new")]), allowCommands: true };
  const [{ verdict, ratio }] = await compareProjects(options, user.path("old"));
  assert.deepEqual([verdict, ratio.toFixed(2)], ["slower", "1.30"]);
});
