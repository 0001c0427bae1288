/** What a feature shows, as plain data. reports/ draws it. */
import type { Figure } from "../../analysis/figure.ts";
import type { Point } from "../../solver/geometry/polyline.ts";
import type { Case } from "../case.ts";
import type { Design } from "../planning/design.ts";
import type { Plan } from "../planning/plan.ts";
import type { RecordedChannel } from "../records/channel_history.ts";
import type { Film, Pose } from "../records/film.ts";
import type { Findings } from "../records/run_record.ts";
import type { RunSummary } from "../records/summary.ts";

/** What is drawn. `settings` may be of a case that was refused, and lack its defaults. */
export interface Scene extends Pose {
  settings: Case;
  /** By body. */
  outlines: Point[][];
  surface: Point[];
}

/** The part of the tank in view (m), and its size on the page (px). */
export interface Viewport {
  x: [number, number];
  z: [number, number];
  width: number;
  height: number;
}

/** Something drawn on the tank. `style` is its CSS class, and `title` is shown on pointing at it. */
export type Mark =
  | LineMark
  /** A stretch of the tank, over the whole height of the view. */
  | { kind: "band"; style: string; from: number; to: number; label: string; title: string }
  /** Above the left wall. `way` is 1 to the right, and −1 to the left. */
  | { kind: "arrow"; way: number; label: string };

/** A line through the points, the area within it, or the points alone. In a film, these move. */
export interface LineMark {
  kind: "line" | "area" | "dots";
  style: string;
  points: Point[];
  title?: string;
  /** Whether it is drawn over the bodies. */
  isOver?: boolean;
  /** In a preview: what the legend calls it, and the body whose own view shows it. */
  legend?: string;
  body?: number;
}

/** A name and a value. One without a value is left out. */
export type Fact = [name: string, value: string | false | 0 | undefined];

/** A heading of a run's report: some figures, and then the channels of some tables. */
export interface ReportSection {
  heading: string;
  figures?: Figure[];
  tables?: string[];
  /** Whether it comes after the gauges and the loads. */
  isLast?: boolean;
}

/** An ended run. */
export interface ShownRun {
  summary: RunSummary;
  findings: Findings;
  channels: RecordedChannel[];
  film: Film;
}

export interface Reporting {
  /** For a page's subtitle: what drives a tank that has no waves, and a clause on the tank. */
  words?(input: Case): { subject?: string; clause?: string };
  /** Before a run. `findings` are those at time zero. */
  planFacts?(plan: Plan, findings: Findings): Fact[];
  /** Sentences for the terminal, before and after a run. */
  planLines?(plan: Plan): string[];
  /** Tables and plots for a preview. The terminal has the tables too. */
  previewFigures?(design: Design, plan: Plan): Figure[];
  summaryLines?(summary: RunSummary): string[];
  facts?(summary: RunSummary): Fact[];
  /** What the job was run for, at the top of its page. */
  answers?(run: ShownRun): Figure[];
  sections?(run: ShownRun): ReportSection[];
  marks?(scene: Scene, view: Viewport): Mark[];
  /** Those that only a preview has. A refused case has no plan. */
  previewMarks?(scene: Scene & { plan?: Plan }, view: Viewport): LineMark[];
  /** The CSS of its marks. */
  style?: string;
}
