import type { Case, Lattice } from "../../cases/case.ts";
import type { FeatureRun, RunOptions } from "../../cases/frame/feature_run.ts";
import type { Plan } from "../../cases/planning/plan.ts";
import type { Pose, Pressures } from "../../cases/records/film.ts";
import type { FieldFrame } from "../../cases/records/lattice.ts";
import type { Balance, Cost, Findings, Readings, Surface } from "../../cases/records/run_record.ts";
import { copyData, toPlainData } from "../../numerics/copy_data.ts";
import { total } from "../../numerics/sums.ts";
import type { Point } from "../../solver/geometry/polyline.ts";
import { gridLines } from "../../solver/grids/grid_lines.ts";
import { gridShiftsOf } from "../../solver/grids/grid_shifts.ts";
import { mappedLines } from "../../solver/grids/mapped_lines.ts";
import type { GridShift } from "../../solver/near_fields/mobility.ts";
import type { Account } from "../../solver/stepping/budget.ts";
import { Stopwatch } from "../../solver/stepping/stopwatch.ts";
import { designTank } from "../planning/design_tank.ts";
import { planDesign } from "../planning/plan_case.ts";
import { checkCase } from "../reading/check_case.ts";
import { type BuildRequest, buildTank, type BuiltTank } from "./build_tank.ts";
import { earlierTerms, savedShifts, upgradeState } from "./earlier_formats.ts";
import { FieldReader } from "./field_reader.ts";
import type { RunState } from "./run_state.ts";
import { SteadyWatch } from "./steady_watch.ts";

/** Energy under that of a wave of this share of the depth, along the whole tank, is round-off. */
const STILL: number = 1e-9;

/** What was given, by the parts that gave any, and what of a change that leaves. */
function balanceOf(change: number, given: [string, number][]): Balance {
  const residual = change - total(given.map(([, amount]) => amount));
  return {
    change,
    given: Object.fromEntries(given.filter(([, amount]) => amount !== 0)),
    residual,
  };
}

/** A case on its way: take steps, and read the instruments between them. */
export class TankRun {
  readonly plan: Plan;
  readonly #request: BuildRequest;
  /** It is built again when a body has drifted out of the room that was left for it. */
  #built: BuiltTank;
  readonly #firstVolume: number;
  readonly #setupSeconds: number;
  #seconds: number = 0;
  #lattices?: FieldReader;
  readonly #watch?: SteadyWatch;

  constructor(input: Case, options: RunOptions = {}) {
    const began = performance.now(), design = designTank(checkCase(input));
    const plan = this.plan = planDesign(design),
      stopwatch = new Stopwatch(options.profile ?? false);
    this.#built = buildTank(this.#request = { design, plan, options, stopwatch });
    if (input.duration.until) this.#watch = new SteadyWatch(plan);
    this.#observe();
    this.#firstVolume = this.#built.tank.volume();
    stopwatch.clear();
    this.#setupSeconds = (performance.now() - began) / 1000;
  }

  /** Steps taken. */
  get step(): number {
    return this.#built.tank.step;
  }

  /** s */
  get time(): number {
    return this.#built.tank.time;
  }

  get finished(): boolean {
    return this.step >= this.plan.steps;
  }

  /** Takes one step. After a BreakdownError, all is as it was before the step. */
  advance(): void {
    const began = performance.now(), before = this.#built;
    const built = this.#laidWith(gridShiftsOf(before.tank.laplace.layout).needed);
    if (built !== before) {
      built.tank.takeOver(before.tank);
      for (const [name, { history }] of built.features) {
        copyData(before.features.get(name)!.history, history);
      }
    }
    built.tank.advance();
    this.#built = built;
    this.#observe();
    this.#seconds += (performance.now() - began) / 1000;
  }

  /** The present tank if its near fields lie so; or else a new one, which has no state yet. */
  #laidWith(gridShifts: GridShift[]): BuiltTank {
    const { laid } = gridShiftsOf(this.#built.tank.laplace.layout);
    const isLaid = gridShifts.every(({ shift, sink }, k) =>
      shift === laid[k]?.shift && sink === laid[k].sink
    );
    return isLaid ? this.#built : buildTank({ ...this.#request, gridShifts });
  }

  #observe(): void {
    for (const run of this.#built.features.values()) run.observe?.(this.#built);
    this.#watch?.add(this.step, this.#readings());
  }

  /** What each feature that has it gives, merged into `own`. */
  #gather<T extends object>(
    own: T,
    of: (run: FeatureRun, name: string) => Partial<T> | undefined,
  ): T {
    for (const [name, run] of this.#built.features) Object.assign(own, of(run, name));
    return own;
  }

  /** Every instrument, now. */
  read(): Readings<number> {
    const began = performance.now(), readings = this.#readings();
    this.#seconds += (performance.now() - began) / 1000;
    return readings;
  }

  #readings(): Readings<number> {
    const built = this.#built, { stopwatch } = this.#request;
    stopwatch.start();
    const gauges = built.gauges.map((gauge) => gauge()), loads = built.instruments.loads();
    const readings = { time: this.time, gauges, loads } as Readings<number>;
    for (const run of built.features.values()) run.read?.(readings, built);
    stopwatch.lap("loads");
    return readings;
  }

  /** The flow now on a lattice. Reading it leaves the run unchanged. */
  flowOn(lattice: Lattice): FieldFrame {
    return (this.#lattices ??= new FieldReader(this.#request)).read(
      lattice,
      this.#built.tank.save(),
    );
  }

  /** The free surface now, from the finest grid at each place. */
  surface(): Surface {
    return [...this.#built.features.values()]
      .reduce((surface, run) => run.surface?.(surface) ?? surface, this.#built.surface());
  }

  /** The budgets so far, and what they leave unexplained. */
  drift(): Required<Pick<Findings, "volumeDrift" | "energyDrift" | "budget">> {
    const { tank } = this.#built, { bed, geometries, settings: { physics } } = this.#request.design;
    const { opening, accounts, greatest } = tank.budget, { density, gravity } = physics;
    const water = bed.area() - total(geometries.map(({ shape }) => shape.area)),
      volume = tank.volume();
    const given = (key: keyof Account, factor: number): [string, number][] =>
      Object.entries(accounts).map(([name, account]) => [name, factor * account[key]]);
    const energy = balanceOf(density * (tank.energy() - opening.energy), given("work", density));
    const isStill = greatest <= gravity * (STILL * water) ** 2 / bed.length;
    return {
      volumeDrift: (volume - this.#firstVolume) / water,
      energyDrift: isStill ? null : energy.residual / (density * greatest),
      budget: {
        from: opening.time,
        energy,
        volume: balanceOf(volume - opening.volume, given("inflow", 1)),
      },
    };
  }

  /** What the features have found so far, or `only` one of them. */
  findings(only?: string): Findings {
    return this.#gather<Findings>(
      {},
      (run, name) => (only ?? name) === name ? run.findings?.(this.#built) : undefined,
    );
  }

  cost(): Cost {
    const { unknowns, ...work } = this.#built.tank.laplace.work,
      routines = this.#request.stopwatch.seconds();
    return {
      steps: this.step,
      ...work,
      unknowns: unknowns / work.evaluations,
      seconds: this.#seconds,
      setupSeconds: this.#setupSeconds,
      ...routines && { routines },
    };
  }

  /** The lines of the background, the patches and the body-fitted grids. */
  gridLines(): { name: string; lines: Point[][] }[] {
    const { laplace: { layout }, options: { map } } = this.#built.tank;
    const [background, ...finer] = gridLines(layout);
    return [
      map ? { ...background, lines: mappedLines(map, layout.grids[0]) } : background,
      ...finer,
    ];
  }

  /** Each body's contour, where it now is; a barge's runs from waterline to waterline. */
  bodyOutlines(): Point[][] {
    return this.#built.tank.laplace.layout.bodies.map(({ shape }) => shape.drawing());
  }

  /** The least x that the water may reach, m. */
  get leftmost(): number {
    return Math.min(0, this.#request.design.layout.movingWall?.range[0] ?? 0);
  }

  pose(): Pose {
    const positions = this.#built.tank.laplace.layout.bodies
      .map(({ shape: { motion } }) => motion ? { ...motion.position } : null);
    return this.#gather<Pose>(
      positions.some(Boolean) ? { positions } : {},
      (run) => run.pose?.(this.time),
    );
  }

  pressures(): Pressures {
    return this.#gather(
      { bodies: this.#built.instruments.pressures() },
      (run) => run.pressures?.(this.#built),
    );
  }

  save(): RunState {
    const { tank, features } = this.#built;
    const histories = toPlainData(
      Object.fromEntries([...features].map(([name, { history }]) => [name, history])),
    );
    return {
      tank: tank.save(),
      histories: histories as RunState["histories"],
      ...this.#watch && { watch: structuredClone(this.#watch.state) },
      seconds: this.#seconds,
    };
  }

  /** Goes on from a state that a run of the same case saved, bit for bit. */
  restore(saved: RunState): void {
    const built = this.#laidWith(savedShifts(saved));
    const { tank, histories, seconds } = upgradeState(saved, {
      markers: built.tank.eta.length,
      settings: this.plan.settings,
    });
    built.tank.restore(tank);
    for (const run of built.features.values()) run.upgrade?.(earlierTerms(saved), built);
    for (const [name, { history }] of built.features) copyData(histories[name], history);
    this.#watch?.restore(saved.watch!);
    this.#built = built;
    this.#seconds = seconds;
  }
}
