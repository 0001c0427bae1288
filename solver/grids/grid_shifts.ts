/** When the near field of a moving body must be shifted, and how far. */
import type { Layout } from "./layout.ts";
import type { Member, NearField } from "../near_fields/near_field.ts";
import { roomToSlide } from "../near_fields/sliding_feet.ts";
import { envelopeOf, type GridShift, SLACK } from "../near_fields/mobility.ts";

/** The share of the open water or level bed beside it that a body may take or add before it is laid again. */
const SQUEEZE: number = 0.3;

function shiftNow(
  { shape, mobility }: Member,
  field: NearField,
): GridShift {
  const { centre, travel: { across }, gridShift: { shift, sink } } = mobility!,
    slack = SLACK * field.cell;
  const widths = field.spans.filter(({ left, right }) =>
    shape.crossings.includes(left) || shape.crossings.includes(right)
  ).map(({ x }) => x.at(-1)! - x[0]);
  if (shape.touchesTank) widths.push(roomToSlide(field.stretches));
  const drift = shape.motion!.position.sway - shift;
  const leeway = Math.min(across + slack, SQUEEZE * Math.min(...widths));
  const lowest = Math.min(...shape.drawing().map(([, z]) => z));
  const excess = envelopeOf(shape, mobility!).bottom - lowest;
  // The near field lags, so that a body which swings back needs no further shift.
  const step = drift - Math.sign(drift) * Math.min(across, leeway / 2);
  const moves = Math.abs(drift) > leeway &&
    shape.setMoving(centre, step).touchesTank === shape.touchesTank;
  return {
    shift: moves ? shift + step : shift,
    sink: excess > slack ? sink + excess + slack : sink,
  };
}

/** By moving body: where its near field is laid, and where it should be by now. */
export function gridShiftsOf(
  { grids: [{ nearFields }] }: Layout,
): Record<"laid" | "needed", GridShift[]> {
  const moving = nearFields.flatMap((field) => field.members.map((member) => ({ member, field })))
    .filter(({ member }) => member.mobility).sort((a, b) => a.member.index - b.member.index);
  return {
    laid: moving.map(({ member }) => member.mobility!.gridShift),
    needed: moving.map(({ member, field }) => shiftNow(member, field)),
  };
}
