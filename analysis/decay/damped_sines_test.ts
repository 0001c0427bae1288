import { assertNear } from "../../numerics/fixtures/assert_near.ts";
import { sample } from "../fixtures/made_signal.ts";
import { dampedSines } from "./damped_sines.ts";

Deno.test("two damped sines are told apart, over an offset", () => {
  const sine = (t: number, period: number, damping: number) =>
    Math.exp(-2 * Math.PI * t / period * damping / Math.sqrt(1 - damping ** 2)) *
    Math.cos(2 * Math.PI * t / period + 1);
  const found = dampedSines(
    sample((t) => 0.1 + sine(t, 1.2, 0.2) + 0.3 * sine(t, 1, 0.01), { to: 6, step: 0.025 }),
  );
  assertNear(found.flatMap(({ period, damping }) => [period, damping]), {
    to: [1.2, 0.2, 1, 0.01],
    within: 1e-6,
  });
});
