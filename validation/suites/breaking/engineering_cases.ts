import { atMost, defineSuite, type Findings, type Suite } from "../../checks/suite.ts";
import { blewUp, engineeringCase } from "./engineering_case.ts";
import { equippedCase } from "./equipped_case.ts";

/** `deno task cases` runs hundreds. */
const COUNTS: { quick: number; full: number; equipped: number } = {
  quick: 2,
  full: 24,
  equipped: 8,
};

export const engineeringCases: Suite = defineSuite({
  name: "engineering-cases",
  title: "Ordinary jobs, drawn at random",
  purpose:
    "Seas, regular and solitary waves up to breaking, with walls, bars, shelves, barges and " +
    "cylinders, at laboratory and at full scale. The full set adds paddles, currents and moored " +
    "bodies. No setting is touched. Each must run to its end.",
  source: "The limits of the model",

  runs: ({ simulate, full }) => [
    ...Array.from(
      { length: full ? COUNTS.full : COUNTS.quick },
      (_, k) => simulate(`seed ${k + 1}`, { ...engineeringCase(k + 1), ownScheme: true }),
    ),
    ...Array.from(
      { length: full ? COUNTS.equipped : 0 },
      (_, k) => simulate(`equipped, seed ${k + 1}`, { ...equippedCase(k + 1), ownScheme: true }),
    ),
  ],

  judge: (runs): Findings => ({
    checks: [
      atMost({
        name: "Runs that blew up",
        measure: () => runs.filter(({ attempt }) => blewUp(attempt)).length,
        limit: 0,
        reason: "The user asked for nothing that the tank does not offer.",
        kind: "requirement",
      }),
      atMost({
        name: "Runs that stopped before their end",
        measure: () => runs.filter(({ attempt }) => attempt.status !== "completed").length,
        limit: 0,
        reason: "None of these jobs goes past a limit of the model, so a stop is a false alarm.",
        kind: "requirement",
      }),
    ],
    figures: [() => ({
      kind: "table",
      title: "How each run ended",
      columns: ["Run", "Case", "Depth (m)", "Waves broken", "Ending"],
      rows: runs.map(({ label, input: { name, tank }, attempt: { breaking, breakdown } }) => [
        label,
        name!,
        tank.depth,
        breaking!.events,
        breakdown?.cause ?? "finished",
      ]),
    })],
  }),
});
