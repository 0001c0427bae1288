import assert from "node:assert/strict";
import { assertNear } from "../../numerics/fixtures/assert_near.ts";
import { compareRecords } from "./compare_records.ts";
import { sample } from "../fixtures/made_signal.ts";
import { parseTable, type Table } from "../tables/read_table.ts";

function record(columns: Record<string, (t: number) => number>, step = 0.02) {
  const signals = Object.entries(columns).map(([name, f]) => ({
    name,
    ...sample(f, { to: 20, step }),
  }));
  return { time: signals[0].time, axis: { name: "time" }, columns: signals, warnings: [] };
}
const wave = (t: number) => Math.cos(2 * Math.PI * t) + 0.1 * Math.cos(4 * Math.PI * t);
const A = record({ "WP 1": wave, "x=6": (t) => Math.cos(2 * Math.PI * t) });
const compare = (b: typeof A, options = {}) => compareRecords([A, b], options).comparison;

Deno.test("one shift serves all columns, and leaves their own errors", () => {
  const b = record({
    "X=6": (t) => Math.cos(2 * Math.PI * (t - 0.3) - 0.1),
    "wp_1": (t) => 0.9 * wave(t - 0.3),
  }, 0.03);
  const { shift, columns: [first, second], passed } = compare(b, { tolerance: 0.101 });
  assertNear(shift, { to: -0.3, within: 1e-6 });
  assertNear(first.relativeError, { to: 0.1, within: 1e-5 });
  assertNear(first.harmonics[1].ratio, { to: 0.9, within: 1e-5 });
  assertNear(second.harmonics[0].lag, { to: 0.1, within: 1e-5 });
  assertNear(second.maxError, { to: 2 * Math.sin(0.05), within: 1e-3 });
  assert.deepEqual([passed, second.harmonics[1].ratio], [true, null]);
  assert.equal(compare(b, { tolerance: 0.099 }).passed, false);
  assertNear(compare(b, { align: "x=6" }).shift, { to: -0.3 - 0.1 / (2 * Math.PI), within: 1e-6 });
});

Deno.test("columns pair by order when no name matches, or as asked", () => {
  const b = record({ a: wave, b: wave, c: wave });
  const pairs = (columns?: string[]) =>
    compare(b, { columns }).columns.map((score) => `${score.a}|${score.b}`);
  assert.deepEqual(pairs(), ["WP 1|a", "x=6|b"]);
  assert.match(compare(b).warnings.join(), /paired in order.*in B: "c"/);
  assert.deepEqual(pairs(["x=6=c", "1=2"]), ["x=6|c", "WP 1|b"]);
  assert.throws(() => pairs(["wp1=d"]), /Record B: There is no column "d"/);
});

Deno.test("an offset and a scale count unless they are taken off", () => {
  const b = record({ "WP 1": (t) => 2 * wave(t) + 30 });
  assert.match(compare(b).warnings.join(), /--remove-mean/);
  assertNear(compare(b, { scale: 0.5 }).columns[0].bias, { to: 15, within: 1e-9 });
  assertNear(compare(b, { scale: 0.5, removeMean: true }).columns[0].relativeError, {
    to: 0,
    within: 1e-9,
  });
});

Deno.test("a constant reference passes only if it is matched, and no overlap is an error", () => {
  const [zero, one] = [0, 1].map((value) => record({ a: () => value }));
  const passed = (b: typeof A) =>
    compareRecords([zero, b], { shift: 0, tolerance: 10 }).comparison.passed;
  assert.deepEqual([passed(zero), passed(one)], [true, false]);
  assert.throws(() => compare(A, { shift: 50 }), /share too little time/);
});

const sine = (t: number) => Math.sin(Math.PI * t);
function lasting(to: number, f: (t: number) => number) {
  const { time, values } = sample(f, { to, step: 0.1 });
  return { time, axis: { name: "time" }, columns: [{ name: "eta", values }], warnings: [] };
}

Deno.test("no shift slides a bad part of either record out of the score", () => {
  const faults: Record<string, (t: number) => number> = {
    "triples late": (t) => sine(t) * (t > 16.5 ? 3 : 1),
    "dies late": (t) => t > 18 ? 0 : sine(t),
    "is low early": (t) => sine(t) * (t < 6 ? 0.5 : 1),
    "has a spike": (t) => Math.abs(t - 7) < 0.01 ? 20 : sine(t),
    "grows": (t) => sine(t) * (1 + t / 50),
    "is out of tune": (t) => sine(1.01 * t),
  };
  for (const [fault, f] of Object.entries(faults)) {
    const [sound, bad] = [lasting(24, sine), lasting(24, f)];
    for (const pair of [[sound, bad], [bad, sound]] as [typeof A, typeof A][]) {
      const { shift, scored, passed } = compareRecords(pair, { tolerance: 0.05 }).comparison;
      assert.ok(Math.abs(shift) < 0.2 && scored.a > 0.98 && !passed, `${fault}: ${shift}`);
    }
  }
});

Deno.test("of a longer record, only the start-up may be passed over", () => {
  const passes = (f: (t: number) => number, options = {}) =>
    compareRecords([lasting(24, sine), lasting(60, f)], { tolerance: 0.05, ...options }).comparison
      .passed;
  assert.equal(passes((t) => Math.min(1, t / 9) * sine(t)), true);
  assert.equal(passes((t) => sine(t) * (t > 6 && t < 9 ? 2 : 1)), false);
  const lowInWindow = (t: number) => Math.min(1, t / 4) * sine(t) * (t > 14 && t < 18 ? 0.5 : 1);
  assert.equal(passes(lowInWindow, { from: 10, to: 20 }), false);
});

Deno.test("the share that was scored is given, and a small one is warned of", () => {
  const { scored, warnings } = compareRecords([lasting(24, sine), lasting(4, sine)]).comparison;
  assertNear([scored.a, scored.b], { to: [1 / 6, 1], within: 1e-9 });
  assert.match(warnings[0], /Only 17 % of the reference/);
});

Deno.test("values that A lacks are not scored, but B must have them", () => {
  const [whole, holed] = [lasting(24, sine), lasting(24, (t) => t > 18.05 ? NaN : sine(t))];
  const { scored, findings: [{ record, kind }] } = compareRecords([holed, whole]).comparison;
  assertNear(scored.a, { to: 0.75, within: 1e-9 });
  assert.deepEqual([record, kind], ["A", "missing"]);
  assert.throws(() => compareRecords([whole, holed]), /sample 182, column "eta"/);
  assert.equal(compareRecords([whole, holed], { to: 18, tolerance: 1e-9 }).comparison.passed, true);
});

Deno.test("a bad start of the longer record is scored, whichever of the two that is", () => {
  for (const factor of [0.5, 3, -1]) {
    const [short, long] = [lasting(24, sine), lasting(60, (t) => sine(t) * (t < 5 ? factor : 1))];
    for (const pair of [[short, long], [long, short]] as [typeof A, typeof A][]) {
      assert.equal(compareRecords(pair, { tolerance: 0.05 }).comparison.passed, false, `${factor}`);
    }
  }
});

Deno.test("a delay of over a period is found where the waves arrive later, and fit better so", () => {
  const train = (t: number) => sine(t) * (1 + 0.1 * Math.sin(0.45 * t));
  const arriving = (t: number) =>
    Math.max(0, Math.min(1, t - 1.7)) * (train(t - 2.7) + 0.12 * Math.sin(2.5 * Math.PI * t));
  const [early, late] = [lasting(60, train), lasting(60, arriving)];
  assertNear(compareRecords([early, late]).comparison.shift, { to: -2.7, within: 0.02 });
  assertNear(compareRecords([late, early]).comparison.shift, { to: 2.7, within: 0.02 });
});

Deno.test("of two records that start from rest, the longer one's bad start is scored", () => {
  const started = (t: number) => Math.min(1, t / 6) * sine(t);
  const long = lasting(90, (t) => started(t) * (t < 12 ? 3 : 1));
  assertNear(compareRecords([lasting(60, started), long]).comparison.shift, { to: 0, within: 0.1 });
});

const curveOf = (heading: string, rows: number[][]) =>
  parseTable(`${heading}\n${rows.map((row) => row.join(",")).join("\n")}`, { axis: "either" });
const PERIODS = Array.from({ length: 57 }, (_, i) => 6 + i / 4);
const response = (period: number, natural: number) => {
  const square = (natural / period) ** 2, damped = 0.2 * natural / period;
  return [1 / Math.hypot(1 - square, damped), Math.atan2(damped, 1 - square)];
};

Deno.test("a curve is never shifted, and is scored against its peak", () => {
  const [a, b] = [12, 13].map((natural) => PERIODS.map((T) => [T, response(T, natural)[0]]));
  const peak = Math.max(...a.map(([, y]) => y));
  const rms = Math.hypot(...a.map(([, y], i) => y - b[i][1])) / Math.sqrt(a.length);
  for (const heading of ["period [s],rao", "T [s],rao", "Tp,rao", "kh,rao", "B/L,rao", ""]) {
    const tables = [curveOf(heading, a), curveOf(heading, b)] as const;
    const { shift, passed, columns } = compareRecords([...tables], { tolerance: 0.1 }).comparison;
    assert.deepEqual([shift, passed], [0, false], heading);
    assertNear(columns[0].relativeError!, { to: rms / peak, within: 1e-12 });
  }
  const [byPeriod, inTime, byFrequency] = ["period", "time", "f [Hz]"].map((x) =>
    curveOf(`${x},y`, a)
  );
  assert.throws(() => compareRecords([byPeriod, inTime]), /A runs along "period", but B/);
  assert.throws(() => compareRecords([curveOf("T [s],y", a), byFrequency]), /A runs along/);
  assert.throws(() => compareRecords([byPeriod, byPeriod], { shift: 1 }), /no --shift/);
  const negative = curveOf("period,y", a.map(([T, y]) => [T, -y]));
  assert(compareRecords([byPeriod, negative]).comparison.columns[0].reversed);
});

Deno.test("phases are compared on the circle, at points in any order", () => {
  const phase = (T: number) => response(T, 12)[1] + 2;
  const measured = [14, 9, 12.1, 9, 11.6].map((T) => [T, (phase(T) + 0.03) * 180 / Math.PI]);
  const computed = PERIODS.map((T) => [T, Math.atan2(Math.sin(phase(T)), Math.cos(phase(T)))]);
  const tables = [curveOf("period,phase [deg]", measured), curveOf("period,phase", computed)];
  const [score] = compareRecords([tables[0], tables[1]]).comparison.columns;
  assertNear([score.relativeError!, score.bias], { to: [0.03, -0.03], within: 1e-3 });
});

Deno.test("half a period does not make up for a reversed sign", () => {
  const record = (sign: number, delay = 0) =>
    curveOf(
      "time,roll,eta",
      Array.from({ length: 400 }, (_, i) => {
        const angle = Math.PI * (i / 20 - delay);
        return [i / 20, sign * Math.sin(angle), Math.cos(angle)];
      }),
    );
  const verdicts = (b: Table, options = {}) =>
    compareRecords([record(1), b], { tolerance: 0.05, ...options }).comparison.columns
      .map(({ passed, reversed }) => [passed, reversed]);
  const alone = (table: Table) => ({ ...table, columns: table.columns.slice(0, 1) });
  assert.deepEqual(verdicts(alone(record(-1))), [[false, true]]);
  assert.deepEqual(verdicts(alone(record(-1)), { shift: 1 }), [[true, false]]);
  assert.deepEqual(verdicts(alone(record(1, 0.7))), [[true, false]]);
  assert.deepEqual(verdicts(record(-1, 0.2)), [[false, true], [true, false]]);
  assert.deepEqual(verdicts(record(-1, 0.2), { columns: ["roll"] }), [[false, true]]);
});
