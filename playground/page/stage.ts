// deno-fmt-ignore-file: the formatter would break up the markup.
import { countOf, formatNumber } from "../../analysis/format_number.ts";
import { html } from "../../reports/page/html.ts";
import { describeCase, planLines, warningBanner } from "../../reports/run/case_parts.ts";
import { download, fill, part } from "./dom.ts";
import type { LiveRun } from "./live_run.ts";
import { TankViews } from "./tank_views.ts";
import { drawTraces } from "./traces.ts";

/** A page that is hidden has no width, px. */
const NARROWEST: number = 200;

/** Everything that the page shows of one run. */
export class Stage {
  readonly run: LiveRun;
  readonly #views: TankViews;
  readonly #subject: HTMLSelectElement = part("subject");
  /** What the pictures were last drawn for. */
  #drawn?: string;

  constructor(run: LiveRun) {
    this.run = run;
    this.#views = new TankViews(run.start);
    const { settings, steps, timeStep, unknowns } = run.start.plan;
    fill(this.#subject, this.#views.subjects.map((name) => html`<option>${name}</option>`));
    this.#subject.parentElement!.hidden = settings.bodies.length === 0;
    fill(part("name"), settings.name || "The tank");
    const statics = planLines(run.start.plan).join(" ");
    fill(part("about"), `${describeCase(settings)} ${statics} ${countOf(steps, "step")} of ${formatNumber(timeStep)} s on about ${unknowns} unknowns.`);
    part("downloads").onclick = ({ target }): void => {
      if (target instanceof HTMLButtonElement) this.#download(target.textContent!);
    };
    this.#listFiles();
  }

  /** Brings the page up to the run's clock. */
  draw(): void {
    const { run } = this, { steps, timeStep } = run.start.plan, duration = steps * timeStep;
    const subject = this.#subject.selectedIndex, width = Math.max(NARROWEST, part("views").clientWidth);
    const key = [run.clock, run.state, subject, width].join();
    if (key === this.#drawn) return;
    this.#drawn = key;
    fill(part("views"), this.#views.draw(run.frame(), { subject, width }));
    fill(part("traces"), drawTraces(run, width));
    fill(part("clock"), `t = ${run.clock.toFixed(Math.max(0, 3 - Math.floor(Math.log10(duration))))} of ${formatNumber(duration)} s`);
    part<HTMLProgressElement>("progress").value = run.clock / duration;
    fill(part("breakdown"), run.breakdown && html`<div class="banner fail"><strong>The run broke down</strong><p>${run.breakdown}</p></div>`);
    fill(part("warnings"), warningBanner(run.warnings));
    if (run.state !== "running") this.#listFiles();
  }

  /** The case, the tables that it names, and the results so far. */
  async #files(): Promise<Record<string, Blob>> {
    const { files, client, start } = this.run;
    const given = start.read.map((name) => [name, new Blob([files.get(name)!.slice()])]);
    return { ...Object.fromEntries(given), ...await client.ask("tables") };
  }

  async #listFiles(): Promise<void> {
    const names = Object.keys(await this.#files());
    fill(part("downloads"), names.map((name) => html`<button type="button">${name}</button>`));
  }

  async #download(name: string): Promise<void> {
    download(name, (await this.#files())[name]);
  }
}
