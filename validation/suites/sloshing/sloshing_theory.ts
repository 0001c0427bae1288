import { defineSuite, type Suite } from "../../checks/suite.ts";
import { fittedTanks } from "./fitted_tanks.ts";
import { smallSloshing } from "./small_sloshing.ts";

export const sloshingTheory: Suite = defineSuite({
  name: "sloshing-theory",
  title: "Shaken tanks against theory",
  purpose: "A closed tank sways, at resonance and off it. Its waves, pressures and loads must be " +
    "those of linear theory. With baffles or a shaped bed, its force must match the water's momentum.",
  source: "The sum of a rectangular tank's modes, computed in references/",

  runs: (requests) => ({ small: smallSloshing(requests), fitted: fittedTanks(requests) }),

  judge: ({ small, fitted }) => ({
    checks: [...small.flatMap(({ checks }) => checks), ...fitted],
    figures: small.map(({ figure }) => figure),
  }),
});
