/** What a case says of a body's motion. */
import type { Body, Case } from "../../../cases/case.ts";
import type { Signal } from "../../../cases/keys/signal_keys.ts";
import { isSignal, isSine } from "../../../cases/signals/signal.ts";
import { type Mode, MODES } from "../../../solver/geometry/modes.ts";

export const MODE_UNITS: Record<Mode, string> = { sway: "m", heave: "m", roll: "rad" };

/** What a body does in one mode. A signal drives it. */
export function ruleOf({ motion = "fixed" }: Body, mode: Mode): "fixed" | "free" | Signal {
  return typeof motion === "string" ? motion : motion[mode] ?? "fixed";
}

export function freeModes(body: Body): Mode[] {
  return MODES.filter((mode) => ruleOf(body, mode) === "free");
}

/** Whether any of its modes is free or driven. */
export function moves(body: Body): boolean {
  return MODES.some((mode) => ruleOf(body, mode) !== "fixed");
}

export function hasDampers({ dampers, quadraticDampers }: Body): boolean {
  return dampers !== undefined || quadraticDampers !== undefined;
}

/** Every driven mode of a case, with the index of its body. */
export function drivesOf(
  { bodies = [] }: Pick<Case, "bodies">,
): { index: number; mode: Mode; signal: Signal }[] {
  return bodies.flatMap((body, index) =>
    MODES.flatMap((mode) => {
      const signal = ruleOf(body, mode);
      return isSignal(signal) ? [{ index, mode, signal }] : [];
    })
  );
}

/** Whether some mode is driven, and all that are follow sines of one period. */
export function isDrivenSteadily(input: Pick<Case, "bodies">): boolean {
  const periods = drivesOf(input).map(({ signal }) => isSine(signal) ? signal.period : NaN);
  return periods.length > 0 && periods.every((period) => period === periods[0]);
}
