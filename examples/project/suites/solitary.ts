import { conserved, defineSuite, type Suite, within } from "clapotis";

const WAVE: { height: number; depth: number } = { height: 0.05, depth: 1 };

export const solitary: Suite = defineSuite({
  name: "solitary",
  title: "A solitary wave against a wall",
  purpose: "A low solitary wave must climb a wall as theory says, and the tank keep its water.",
  source: "The series R/h = 2ε + ε²/2 + 3ε³/4, with ε = H/h",

  runs: ({ simulate }) =>
    simulate("wall", {
      tank: { length: 74, depth: WAVE.depth },
      initial: { type: "solitary", height: WAVE.height, x: 37 },
      gauges: [74],
      duration: { seconds: 14 },
      numerics: { stepsPerPeriod: 150 },
    }),

  judge(run) {
    const share = WAVE.height / WAVE.depth;
    return {
      checks: [
        within({
          name: "Run-up",
          measure: () => Math.max(...run.record.gauges[0]),
          unit: "m",
          expected: WAVE.depth * (2 * share + share ** 2 / 2 + 3 * share ** 3 / 4),
          relative: 0.005,
          reason: "The highest sample may lie a little under the crest.",
          kind: "theory",
        }),
        conserved(run, "volume", {
          name: "Volume drift",
          limit: 1e-5,
          reason: "A change of level of 0.01 mm.",
        }),
      ],
    };
  },
});
