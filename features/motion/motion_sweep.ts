/** What a sweep gives of moving bodies beside the transfers of their channels. */
import { bodyLabel } from "../../cases/bodies/drawn_body.ts";
import type { Case } from "../../cases/case.ts";
import {
  type RunFigure,
  type SweepView,
  type Transfer,
  transferFigure,
} from "../../cases/frame/studying.ts";
import { bodyColumn, type Channel } from "../../cases/records/channels.ts";
import type { SweepRun } from "../../cases/records/measurement.ts";
import { largest } from "../../numerics/largest.ts";
import { MODES } from "../../solver/geometry/modes.ts";
import { LOAD_OF } from "./dynamics/moving_bodies.ts";
import { onlyDrive } from "./forced_motion.ts";
import type { MotionSummary } from "./motion_summary.ts";
import { hasDampers, moves } from "./statics/body_motion.ts";

/** A coefficient under this share of the largest is zero by symmetry. */
const UNCOUPLED: number = 1e-5;

/** With the heading of its section. */
type BodyFigure = RunFigure & { column: string; heading: string };

function summaryOf({ movingBodies }: SweepRun, index: number): MotionSummary | undefined {
  return movingBodies?.find(({ body }) => body === index);
}

function damperFigures(input: Case): BodyFigure[] {
  return (input.waves ? input.bodies ?? [] : []).map((_, index): BodyFigure => ({
    column: `${bodyColumn("power", index)}_share`,
    heading: "Power of each body",
    title: `Taken by the dampers of ${bodyLabel(input, index)}`,
    axis: "Share of the incident power",
    channel: bodyColumn("power", index),
    harmonic: 0,
    of: (run) => summaryOf(run, index)?.power?.share ?? NaN,
  })).filter((_, index) => moves(input.bodies![index]) && hasDampers(input.bodies![index]));
}

/** The driven mode's own come first. */
function radiationFigures(input: Case): BodyFigure[] {
  const drive = onlyDrive(input);
  if (!drive) return [];
  return [drive.mode, ...MODES.filter((mode) => mode !== drive.mode)].flatMap((mode) => {
    const mass = ["kg/m", "kg", "kg·m"][[mode, drive.mode].filter((one) => one === "roll").length];
    const modes = mode === drive.mode ? `in ${mode}` : `in ${mode}, from ${drive.mode}`;
    return ([
      ["addedMass", "added_mass", "Added mass", mass],
      ["damping", "damping", "Damping", `${mass} per s`],
    ] as const).map(([key, stem, name, unit]) => ({
      column: `${stem}_${mode}`,
      heading: "Added mass and damping",
      title: `${name} ${modes}`,
      axis: `${name} (${unit})`,
      channel: bodyColumn(LOAD_OF[mode], drive.body),
      harmonic: 1,
      of: (run) => summaryOf(run, drive.body)?.radiation?.[key][mode] ?? NaN,
      doubt: (run) => summaryOf(run, drive.body)?.radiation?.doubt,
    }));
  });
}

function bodyFigures(input: Case): BodyFigure[] {
  return [...radiationFigures(input), ...damperFigures(input)];
}

/** Those figures, and 1 where the added mass and the damping are unsteady. */
export function bodyColumns(input: Case): Pick<BodyFigure, "column" | "of">[] {
  const marks = radiationFigures(input).slice(0, 1)
    .map(({ doubt }) => ({
      column: "added_mass_doubt",
      of: (run: SweepRun) => Number(!!doubt!(run)),
    }));
  return [...bodyFigures(input), ...marks];
}

/** The motions and whatever holds the bodies, their own figures, and the mean force and offset. */
export function motionSections(
  { input, runs, channels, transfers, unit }: SweepView,
): [string, RunFigure[]][] {
  const figures = (transfer: Transfer, keeps: (channel: Channel) => boolean): RunFigure[] =>
    channels.filter(keeps).map((channel) => transferFigure(channel, { transfer, unit }));
  const own = bodyFigures(input),
    sizes = own.map(({ of }) => largest(runs.map(of).filter(Number.isFinite)));
  const takers = Math.max(...runs.map(({ power }) => power?.takers.length ?? Infinity));
  const shown = own.filter((_, k) =>
    sizes[k] > UNCOUPLED * largest(sizes) && (takers > 1 || own[k].harmonic !== 0)
  );
  const mean = input.waves && transfers.find(({ heading }) => heading === "Mean");
  return [
    ["Motions", figures(transfers[0], ({ table }) => table === "motions")],
    ...Map.groupBy(shown, ({ heading }) => heading),
    ["Drift force and offset", mean ? figures(mean, ({ name }) => /^(fx|sway)/.test(name)) : []],
  ];
}
