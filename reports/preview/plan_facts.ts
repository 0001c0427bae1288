/** What a case will do, in a few lines for the page and the terminal alike. */
import type { Figure } from "../../analysis/figure.ts";
import { formatNumber } from "../../analysis/format_number.ts";
import type { Case } from "../../cases/case.ts";
import type { Fact } from "../../cases/frame/reporting.ts";
import { arrivalTime } from "../../cases/planning/arrival_time.ts";
import type { Plan } from "../../cases/planning/plan.ts";
import { featuresOf } from "../../features/mod.ts";
import { designTank } from "../../simulation/planning/design_tank.ts";
import { expectedTime } from "../../simulation/planning/plan_case.ts";
import type { TankRun } from "../../simulation/running/tank_run.ts";

/** To two figures, which is more than the estimate deserves. */
function roughTime(seconds: number): string {
  const [value, unit] = seconds < 100
    ? [Math.round(seconds), "s"]
    : seconds < 6000
    ? [seconds / 60, "min"]
    : [seconds / 3600, "h"];
  return `about ${Number(value.toPrecision(2))} ${unit}`;
}

/** Names and values, of a simulation that has taken no step. */
export function planFacts(simulation: TankRun): [name: string, value: string][] {
  const { plan } = simulation, { period, wavelength, timeStep, steps, settings } = plan;
  const { waves, gauges, numerics } = settings;
  const [m, s] = ["m", "s"].map((unit) => (value: number) => `${formatNumber(value, 3)} ${unit}`);
  const { x } = simulation.surface(), findings = simulation.findings();
  const closest = x.reduce((least, at, k) => Math.min(least, x[k + 1] - at || least), Infinity);
  const facts: Fact[] = [
    ["Expected time", roughTime(expectedTime(plan))],
    ["Duration", s(steps * timeStep)],
    ["Steps", String(steps)],
    ["Time step", s(timeStep)],
    ["Preset", numerics.preset],
    ["Unknowns", `about ${plan.unknowns}`],
    ["Surface points", String(x.length)],
    ["Finest spacing", m(closest)],
    ["Bed method", numerics.bedMethod?.replace("-", " ")],
    ["Body method", numerics.bodyMethod?.replace("-", " ")],
    ["Period", (waves || plan.propagation.sources.length) && s(period)],
    ["Wavelength", waves && m(wavelength)],
    [
      "Arrival at last gauge",
      waves && gauges.length && s(arrivalTime(plan, Math.max(...gauges))),
    ],
    ...featuresOf(settings).flatMap(({ planFacts }) => planFacts?.(plan, findings) ?? []),
  ];
  return facts.flatMap(([name, value]) => value ? [[name, value]] : []);
}

/** What the features show of the tank at rest. */
export function planFigures(input: Case, plan: Plan): Figure[] {
  const design = designTank(input);
  return featuresOf(input).flatMap(({ previewFigures }) => previewFigures?.(design, plan) ?? []);
}
