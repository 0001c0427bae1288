import { bodyLabel, middleOf } from "../../cases/bodies/drawn_body.ts";
import type { Body, Case } from "../../cases/case.ts";
import { bodyColumn, type Channel } from "../../cases/records/channels.ts";
import type { Readings } from "../../cases/records/run_record.ts";
import { isSignal } from "../../cases/signals/signal.ts";
import { MODES } from "../../solver/geometry/modes.ts";
import { hasDampers, MODE_UNITS, moves, ruleOf } from "./statics/body_motion.ts";

/** The water's pressure has no moment about its centre of gravity. */
function isCentredCircle(body: Body): boolean {
  if (body.type !== "circle") return false;
  const centre = [body.x, body.z];
  return !moves(body) || String(body.centreOfGravity ?? centre) === String(centre);
}

/** A fixed body among moving ones has its columns too, so that they match those of the loads. */
export function motionChannels(input: Case, earlier: Channel[]): Channel[] {
  return !input.bodies?.some(moves) ? [] : input.bodies.flatMap((body, i) => {
    const x = middleOf(body), owner = bodyLabel(input, i), isCentred = isCentredCircle(body);
    earlier.find(({ name }) => name === bodyColumn("my", i))!.vanishes = isCentred;
    const isNeverTurned = isCentred && ruleOf(body, "roll") === "free" && !body.offset?.roll;
    const modes = MODES.map((mode): Channel => ({
      table: "motions",
      name: bodyColumn(mode, i),
      label: `${mode} of ${owner}`,
      unit: MODE_UNITS[mode],
      x,
      vanishes: ruleOf(body, mode) === "fixed" || mode === "roll" && isNeverTurned,
      isGiven: isSignal(ruleOf(body, mode)),
      pick: <T>({ motions, time }: Readings<T>) =>
        motions![i]?.position[mode] ?? (Array.isArray(time) ? time.map(() => 0) : 0) as T,
    }));
    const power: Channel = {
      table: "power",
      name: bodyColumn("power", i),
      label: `power taken from ${owner}`,
      unit: "W/m",
      x,
      isSquare: true,
      pick: (readings) => readings.motions![i]!.power,
    };
    return moves(body) && hasDampers(body) ? [...modes, power] : modes;
  });
}
