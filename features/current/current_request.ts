import type { Design } from "../../cases/planning/design.ts";
import { MarkerPath } from "../../solver/mapping/marker_path.ts";
import { restingFlow } from "./channel.ts";
import type { CurrentRequest } from "./current.ts";
import { needsSteadySearch } from "./design_current.ts";

/** In periods of the waves. The flow is steady by the time that they have come out of their zone. */
const SETTLING: number = 4;
/** The first flow is smoothed over this share of a zone at most, which keeps it uniform at the walls. */
const BLUR: number = 1 / 12;

/** What the part needs of a design that has a current. */
export function currentRequest(
  { current, propagation: { open }, choices, period, input }: Design,
): CurrentRequest {
  const { inlet, channel, throat } = current!, { bed, map } = choices.background;
  const blur = Math.min(throat.depth, BLUR * open.from, BLUR * (channel.bed.length - open.to));
  const restAt = restingFlow(channel, { inlet, blur });
  // The discharge is the same in a map's strip as in the tank.
  const [left, right] = [0, 1].map((side) => {
    const { eta } = restAt(side * channel.bed.length), wall = side * bed.length;
    const level = map ? new MarkerPath(map, wall).at(eta).sigma : eta;
    return inlet.current * inlet.depth / (level - bed.level(wall));
  });
  return {
    walls: { left, right },
    restAt,
    settling: SETTLING * period,
    depth: needsSteadySearch(input, channel) ? inlet.depth : undefined,
  };
}
