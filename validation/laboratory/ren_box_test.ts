import assert from "node:assert/strict";
import { join } from "node:path";
import { assertNear } from "../../numerics/fixtures/assert_near.ts";
import { temporaryFolder } from "../../reports/fixtures/temporary_folder.ts";
import { writeData } from "./fixtures/write_data.ts";
import { checkReducedTable } from "./reduced_tables.ts";
import { reduceRen } from "./ren_box.ts";

Deno.test("made points of a drifting box give its motions at the period that it meets", () => {
  using data = temporaryFolder();
  const files = { Surge: [0.1, 0.3], Heave: [0.2, 0], Pitch: [0.15, 0] };
  for (const prefix of ["H004", "H010"]) {
    for (const [name, [size, drift]] of Object.entries(files)) {
      assert.equal(reduceRen(data.path), undefined);
      const rows = Array.from({ length: 91 }, (_, i) => {
        const t = 5 - i / 18;
        return `${t} ${drift * t + size * Math.sin(2 * Math.PI * t / 1.08)}`;
      });
      writeData(join(data.path, `box-ren/${prefix}${name}`), rows.join("\n"));
    }
  }
  const { sway, heave, roll, drift } = reduceRen(data.path)![1];
  assertNear([sway, heave, roll, drift], { to: [0.04, 0.08, 0.15 * 1.298, 0.1], within: 1e-4 });
  assert.equal(checkReducedTable(data.path, "ren")?.agrees, false);
});
