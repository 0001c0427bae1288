import assert from "node:assert/strict";
import { Workspace } from "../../tools/workspace.ts";
import { folderSolver } from "./folder_solver.ts";
import type { Problem } from "./solver.ts";

Deno.test("another program's loads, run-up and probes are read by name, on common times", async () => {
  using user = new Workspace();
  const table = (header: string, step: number) =>
    [
      header,
      ...Array.from({ length: 12 / step + 1 }, (_, k) => {
        // Column n holds n · time, which interpolation keeps exact.
        return header.split(";").map((_, n) => Math.max(1, n) * k * step).join(";");
      }),
    ].join("\r\n");
  user.write("loads.csv", table("Time;FZ;FX;MY;fx_2;fz_2;my_2", 1));
  user.write("runup.csv", table("time;rear_2;front_2", 0.5));
  user.write("probes.csv", table("time;a;b;c", 0.25));
  const problem = {
    id: ".",
    finalTime: 12,
    case: {
      tank: { length: 4, depth: 1 },
      bodies: [{ type: "circle", z: -0.5, diameter: 0.1 }, { type: "rectangle" }],
      probes: [{ x: 1, z: -1 }],
    },
  } as unknown as Problem;
  const { time, loads, probes } = (await folderSolver(user.folder, "Theirs").solve(problem))!;
  const slope = (values?: number[]) => Math.round(1e9 * values![7] / time![7]) / 1e9;
  assert.equal(time!.length, 13);
  const [circle, barge] = loads!, { pressure, u, w } = probes![0];
  assert.deepEqual([circle.fx, circle.fz, circle.my].map(slope), [2, 1, 3]);
  assert.deepEqual([barge.fx, barge.fz, barge.my].map(slope), [4, 5, 6]);
  assert.equal(circle.runUp, undefined);
  assert.deepEqual([barge.runUp?.front, barge.runUp?.rear].map(slope), [2, 1]);
  assert.deepEqual([pressure, u, w].map(slope), [1, 2, 3]);
});
