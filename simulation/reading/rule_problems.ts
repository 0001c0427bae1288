/** The rules that tie one value of a case to another. */
import { brief } from "../../analysis/signals/signal.ts";
import type { Body, Case } from "../../cases/case.ts";
import {
  type Path,
  type Place,
  type Problem,
  soundEntries,
  type Subject,
} from "../../cases/case_problem.ts";
import { recordRules, spectrumRules } from "../../cases/signals/series_rules.ts";
import { signalRules } from "../../cases/signals/signal_rules.ts";
import { depthAt } from "../../cases/tank_bed.ts";
import { FEATURES } from "../../features/mod.ts";
import { findSignals } from "./find_signals.ts";

type Problems = Generator<Problem>;

function* bedRules({ input, sound }: Subject): Problems {
  const bed = sound("tank", "bed") ? input.tank.bed ?? [] : [];
  for (const [i, [x]] of bed.entries()) {
    const path = ["tank", "bed", i];
    const [lastX] = bed[i - 1] ?? [-Infinity];
    if (x < lastX) {
      const text = `has x = ${x}, but must not lie left of the point before it (x = ${lastX}). ` +
        "List the points from left to right.";
      yield { path, text };
    } else if (x === lastX && x === bed[i - 2]?.[0]) {
      const text = `is the third point at x = ${x}. A vertical step takes two, its top and its ` +
        "foot; give a wall or a slot some width.";
      yield { path, text };
    }
  }
}

function* placeRules(subject: Subject): Problems {
  const { input: { tank, initial, waves }, sound } = subject;
  if (!sound("tank", "length")) return;
  const instruments = placesIn(subject);
  const places = instruments.map((
    { path, x, z },
  ): [Path, number] => [z === undefined ? path : [...path, "x"], x]);
  if (sound("initial", "x") && initial?.type === "solitary") {
    places.push([["initial", "x"], initial.x]);
  }
  if (sound("waves", "x") && (waves?.type === "record" || waves?.type === "focused")) {
    places.push([["waves", "x"], waves.x]);
  }
  for (const [path, x] of places) {
    if (x >= 0 && x <= tank.length) continue;
    const text = `is ${x}, outside the tank. Give an x from 0 to tank.length (${tank.length} m).`;
    yield { path, text };
  }
  if (!sound("tank")) return;
  for (const { path, x, z = Infinity } of instruments) {
    const floor = -depthAt(tank, x);
    if (z >= floor * (1 + 1e-12)) continue;
    const text = `is ${z}, below the bed. Give a z of ${brief(floor)} m or more.`;
    yield { path: [...path, "z"], text };
  }
}

function* waveRules({ input, sound }: Subject): Problems {
  const { waves } = input;
  if (!waves || !sound("waves", "type")) return;
  if (waves.type === "record" && sound("waves")) yield* recordRules(waves);
  if (waves.type === "spectrum" && sound("waves")) yield* spectrumRules(waves);
  if (waves.type !== "regular") return;
  if (waves.period === undefined && waves.wavelength === undefined) {
    yield { path: ["waves"], text: 'needs "period" (s) or "wavelength" (m). Give one of them.' };
  } else if (waves.period !== undefined && waves.wavelength !== undefined) {
    const text = 'has both "period" and "wavelength", but one follows from the other. Keep one.';
    yield { path: ["waves"], text };
  }
}

function* everySignalRules({ input, sound }: Subject): Problems {
  for (const { signal, path } of findSignals(input)) {
    if (sound(...path)) yield* signalRules(signal, path);
  }
}

function* shapeOfBody(body: Body, path: Path): Problems {
  if (body.type === "rectangle") {
    const { cornerRadius = 0, length, draft } = body;
    if (cornerRadius <= length / 2 && cornerRadius < draft) return;
    const text = `is ${cornerRadius}, but must be at most half the length (${length / 2} m) ` +
      `and less than the draft (${draft} m).`;
    yield { path: [...path, "cornerRadius"], text };
    return;
  }
  if (body.type === "circle" || body.points) return;
  const text = body.file === undefined
    ? 'needs its "points", or a "file" of them.'
    : 'names a file that has not been read. Open the case with loadCase, or give the "points".';
  yield { path, text };
}

function* bodyRules(subject: Subject): Problems {
  for (const [body, i] of soundEntries(subject, "bodies")) {
    yield* shapeOfBody(body, ["bodies", i]);
  }
}

function* durationRules(subject: Subject): Problems {
  const { input: { duration, waves, initial }, sound } = subject;
  if (!sound("duration")) return;
  if (("periods" in duration) === ("seconds" in duration)) {
    yield { path: ["duration"], text: 'must have exactly one of "periods" and "seconds".' };
  } else if ("seconds" in duration) {
    for (const [time, i] of soundEntries(subject, "snapshots")) {
      if (time <= duration.seconds * (1 + 1e-9)) continue;
      const text = `is ${time}, after the end of the run. Give at most ${duration.seconds} s.`;
      yield { path: ["snapshots", i], text };
    }
  } else if (!waves && sound("initial", "type") && initial?.type === "solitary") {
    if (findSignals(subject.input).length > 0) return;
    const text =
      `is ${duration.periods}, but a solitary wave has no period. Give "seconds" instead.`;
    yield { path: ["duration", "periods"], text };
  }
}

function* filterRules({ input: { numerics }, sound }: Subject): Problems {
  const filter = sound("numerics", "filter") ? numerics?.filter : undefined;
  if (typeof filter !== "object") return;
  const { points, order } = filter;
  if (points % 2 === 0) {
    const text = `is ${points}, but must be odd. Try ${points + 1}.`;
    yield { path: ["numerics", "filter", "points"], text };
  }
  if (order >= points - 1) {
    const text = `is ${order}, at which ${points} points smooth nothing. ` +
      `Give an order below ${points - 1}, or "none" for no filter.`;
    yield { path: ["numerics", "filter", "order"], text };
  }
}

/** A case, and which of its values are clear of some problems. */
function subjectOf(input: Case, problems: Problem[]): Subject {
  const faulty = new Set(problems.map(({ path }) => path.join("/")));
  const aboveFaulty = new Set(
    problems.flatMap(({ path }) => path.map((_, i) => path.slice(0, i).join("/"))),
  );
  const sound = (...path: Path): boolean =>
    !aboveFaulty.has(path.join("/")) &&
    path.every((_, i) => !faulty.has(path.slice(0, i + 1).join("/")));
  return { input, sound };
}

/** The gauges of a case, and the instruments of its features. */
export function placesIn(subject: Subject): Place[] {
  return [
    ...soundEntries(subject, "gauges").map(([x, k]) => ({ path: ["gauges", k], x })),
    ...FEATURES.flatMap(({ places }) => places?.(subject) ?? []),
  ];
}

/** Applies each rule to the parts of a respelled case that `earlier` found nothing wrong with. */
export function ruleProblems(input: Case, earlier: Problem[]): Problem[] {
  if (earlier.some(({ path }) => path.length === 0)) return [];
  const ofBed = [...bedRules(subjectOf(input, earlier))],
    subject = subjectOf(input, [...earlier, ...ofBed]);
  const own = [placeRules, waveRules, everySignalRules, bodyRules, durationRules, filterRules];
  return ofBed.concat(
    [...own, ...FEATURES.map(({ rules }) => rules)].flatMap((rules) => [...rules?.(subject) ?? []]),
  );
}
