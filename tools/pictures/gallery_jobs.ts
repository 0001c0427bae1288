/** The gallery's jobs: what each reads from its run, for its picture and its numbers. */
import { join } from "node:path";
import type { Plot, Series } from "../../analysis/figure.ts";
import { formatNumber } from "../../analysis/format_number.ts";
import { placed } from "../../cases/bodies/drawn_body.ts";
import type { RunSummary } from "../../cases/records/summary.ts";
import { readTable, Simulation } from "../../mod.ts";
import { exceededCrest } from "../../references/seas/second_order.ts";
import { figureSvg } from "../../reports/figures/figure.ts";
import { closedOutlines, type View } from "../../reports/run/tank_drawing.ts";
import type { Point } from "../../solver/geometry/polyline.ts";
import { tankSvg } from "./tank_svg.ts";

/** A finished run of `simulate`. */
export interface Run {
  folder: string;
  summary: RunSummary;
}

/** A picture, and the numbers of docs/gallery.md by their labels. */
export interface Exhibit {
  svg: string;
  numbers: Record<string, string>;
}

/** An example, any command that follows its run, and what is shown of them. */
export interface Job {
  example: string;
  then?: (folder: string) => string[];
  show(run: Run): Exhibit | Promise<Exhibit>;
}

const WIDTH: number = 860;
const MADE_CFD: string = "examples/made_cfd.csv";

function text(value: number, unit: string): string {
  return `${formatNumber(value, value < 1 ? 2 : 3)} ${unit}`;
}

function columnsOf(path: string): { time: number[]; values: number[][] } {
  const { time, columns } = readTable(path);
  return { time: [...time], values: columns.map(({ values }) => [...values]) };
}

/** The tank at the end of its run, `height` px high. */
function lastScene({ folder, summary }: Run, view: Pick<View, "x" | "z" | "height">): string {
  const settings = summary.case;
  const rows = (name: string): number[][] =>
    Deno.readTextFileSync(join(folder, name)).trim().split("\n").slice(1)
      .map((line) => line.split(",").map(Number));
  const surface = rows("surface.csv").map(([x, eta]): Point => [x, eta])
    .filter(([x], i, all) =>
      (all[i + 1]?.[0] ?? x) >= view.x[0] && (all[i - 1]?.[0] ?? x) <= view.x[1]
    );
  const [, sway, heave, roll] = summary.movingBodies ? rows("motions.csv").at(-1)! : [];
  const positions = summary.movingBodies && [{ sway, heave, roll }];
  const outlines = new Simulation(settings).bodyOutlines().map((outline, i) =>
    outline.map((point) => placed(settings.bodies![i], positions?.[i]).toTank(point))
  );
  const closed = closedOutlines({ settings, outlines, positions }, 0);
  const scene = { settings, surface, positions, outlines: closed };
  return tankSvg(scene, { ...view, width: WIDTH, label: settings.name! });
}

async function plotSvg(plot: Omit<Plot, "kind" | "title">): Promise<string> {
  const svg = await figureSvg({ kind: "plot", title: "", ...plot }, { width: WIDTH - 200 });
  return svg.replace(/(\d\.\d)\d+(?=[^<>]*>)/g, "$1");
}

function elevationPlot(series: Series[]): Promise<string> {
  const inMillimetres = series.map((one) => ({ ...one, y: one.y.map((value) => 1000 * value) }));
  return plotSvg({ x: { label: "Time (s)" }, y: { label: "mm" }, series: inMillimetres });
}

export const JOBS: Job[] = [{
  example: "design_storm",
  async show({ summary }): Promise<Exhibit> {
    const { hm0, waves, exceedance: { share, crest } } = summary.sea!.channels.gauge_1;
    const linear = share.map((one) => hm0 / 4 * exceededCrest(one));
    return {
      svg: await plotSvg({
        x: { label: "Crest above the mean level (m)" },
        y: { label: "Share of the waves that exceed it", log: true },
        series: [
          { label: "Tank", x: crest, y: share, style: "points" },
          { label: "Linear waves (Rayleigh)", x: linear, y: share, style: "dashed" },
        ],
      }),
      numbers: {
        "storm-crest": text(waves!.highestCrest, "m"),
        "storm-linear": text(linear[0], "m"),
        "storm-waves": `${waves!.count}`,
        "storm-height": text(waves!.maximumHeight, "m"),
      },
    };
  },
}, {
  example: "floating_breakwater",
  show(run): Exhibit {
    const { sea, movingBodies } = run.summary;
    return {
      svg: lastScene(run, { x: [22, 86], z: [-12.6, 2.3], height: 200 }),
      numbers: {
        "breakwater-transmission": text(100 * sea!.channels.gauge_2.hm0 / sea!.target!.hm0, "%"),
        "breakwater-tension": text(Math.max(...movingBodies![0].greatestTensions) / 1000, "kN/m"),
      },
    };
  },
}, {
  example: "heaving_converter",
  show(run): Exhibit {
    const [{ power }] = run.summary.movingBodies!;
    return {
      svg: lastScene(run, { x: [120, 200], z: [-11, 3], height: 150 }),
      numbers: {
        "converter-power": text(power!.mean! / 1000, "kW/m"),
        "converter-share": text(100 * power!.share!, "%"),
      },
    };
  },
}, {
  example: "beach",
  show(run): Exhibit {
    const { highest, setUp } = run.summary.beach!.runUp;
    return {
      svg: lastScene(run, { x: [150, 320], z: [-8.5, 4.2], height: 190 }),
      numbers: { "beach-run-up": text(highest, "m"), "beach-set-up": text(setUp!, "m") },
    };
  },
}, {
  example: "paddle_replay",
  async show({ folder, summary }): Promise<Exhibit> {
    const [paddle, gauges] = ["paddle.csv", "gauges.csv"].map((name) =>
      columnsOf(join(folder, name))
    );
    return {
      svg: await elevationPlot([
        { label: "Flap's displacement", x: paddle.time, y: paddle.values[0] },
        { label: "Surface at 5 m", x: gauges.time, y: gauges.values[1] },
      ]),
      numbers: {
        "paddle-stroke": text(1000 * summary.paddle!.stroke, "mm"),
        "paddle-height": text(1000 * summary.sea!.channels.gauge_2.waves!.maximumHeight, "mm"),
        "paddle-force": text(Math.max(...summary.paddle!.force.map(Math.abs)), "N/m"),
      },
    };
  },
}, {
  example: "regular_waves",
  then: (
    folder,
  ) => ["compare", folder, MADE_CFD, "--from", "15", "--shift", "0", "--out", `${folder}_score`],
  async show({ folder }): Promise<Exhibit> {
    const { columns } = JSON.parse(Deno.readTextFileSync(`${folder}_score/comparison.json`));
    const [tank, made] = [join(folder, "gauges.csv"), MADE_CFD].map(columnsOf);
    const first = tank.time.findIndex((time) => time >= made.time[0]);
    return {
      svg: await elevationPlot([
        { label: "Tank, at 8 m", x: tank.time.slice(first), y: tank.values[2].slice(first) },
        { label: "Made CFD record", x: made.time, y: made.values[2] },
      ]),
      numbers: {
        "cfd-first": text(100 * columns[0].relativeError, "%"),
        "cfd-last": text(100 * columns[2].relativeError, "%"),
        "cfd-ratio": text(100 * columns[2].harmonics[0].ratio, "%"),
      },
    };
  },
}];
