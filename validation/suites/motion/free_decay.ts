import { interpolator } from "../../../analysis/signals/interpolate.ts";
import { largest } from "../../../numerics/largest.ts";
import { freeDecay } from "../../../references/motion/free_decay.ts";
import { SECTIONS } from "../../../references/motion/sections.ts";
import { atMost, defineSuite, lazy, type Suite } from "../../checks/suite.ts";
import { calmFlume, sectionAt } from "./moving_section.ts";
import { plot } from "../../templates/plots.ts";

/** m; a thousandth of the radius. */
const OFFSET: number = 1e-4;
/** s; four and a half natural periods. */
const TIMES: number[] = Array.from({ length: 151 }, (_, j) => j / 50);
/** m. A release makes waves of every length, so the zones are laid for twice the natural period's. */
const WAVELENGTH: number = 1.5;

export const freeDecaySuite: Suite = defineSuite({
  name: "free-decay",
  title: "Free decay of a floating circle",
  purpose: "A half-immersed circle is lifted a little and let go in calm water. With the default " +
    "preset, its heave must die away as linear theory says. That tests added mass and damping at " +
    "all frequencies at once, and the first acceleration.",
  source: "Maskell and Ursell's problem in finite depth, computed in references/",

  runs({ simulate, reference }) {
    const section = SECTIONS["half circle"], { body, depth } = section;
    return {
      run: simulate("released", {
        ...calmFlume(
          (x) => sectionAt(section, { x, motion: { heave: "free" }, offset: { heave: OFFSET } }),
          { wavelength: WAVELENGTH, depth },
        ),
        duration: { seconds: TIMES.at(-1)! },
      }),
      theory: reference("linear theory", {
        settings: { body, depth, times: TIMES },
        seconds: 2,
        run: freeDecay,
      }),
    };
  },

  judge({ run, theory }) {
    const heave = lazy(() => {
      const { time, motions } = run.record;
      return TIMES.map(interpolator({ x: time, y: motions[0]!.position.heave })).map((z) =>
        z / OFFSET
      );
    });
    return {
      checks: [atMost({
        name: "Largest error of the heave, over the offset",
        measure: () => largest(heave().map((z, j) => z - theory.result[j])),
        limit: 0.005,
        reason: "The width of a line on a plot, and over ten times the error of the theory.",
        kind: "theory",
      })],
      figures: [() =>
        plot("Heave after the release", ["Time (s)", "Heave over the offset"], [
          { label: "Tank", x: TIMES, y: heave(), style: "points" },
          { label: "Linear theory", x: TIMES, y: theory.result },
        ])],
    };
  },
});
