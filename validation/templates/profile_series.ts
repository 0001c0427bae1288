import type { Series } from "../../analysis/figure.ts";
import type { Surface } from "../../cases/records/run_record.ts";
import { overTheory } from "./plots.ts";

const DRAWN_POINTS: number = 240;

/** A surface as points, over the exact one at the same instant as a line of the same colour. */
export function profileSeries(
  { time, x, eta }: Surface,
  { label, elevation }: { label: string; elevation: (x: number, time: number) => number },
): Series[] {
  const [first, last] = [x[0], x.at(-1)!];
  const fine = Array.from(
    { length: DRAWN_POINTS + 1 },
    (_, i) => first + (last - first) * i / DRAWN_POINTS,
  );
  return overTheory(label, [x, eta], [fine, fine.map((at) => elevation(at, time))]);
}
