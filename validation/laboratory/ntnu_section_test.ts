import assert from "node:assert/strict";
import { join } from "node:path";
import { assertNear } from "../../numerics/fixtures/assert_near.ts";
import { wavenumber } from "../../references/waves/linear_wave.ts";
import { temporaryFolder } from "../../reports/fixtures/temporary_folder.ts";
import { nominalWave } from "./barge_runs.ts";
import { writeData } from "./fixtures/write_data.ts";
import { checkReducedTable } from "./reduced_tables.ts";
import { reduceFloating } from "./ntnu_section.ts";

/** Waves of 0.012 m that start at 5 s. Heave is 1.5 times that, sway 0.5, and roll 10 rad/m. */
function madeRecord(seconds: number): string {
  const { period } = nominalWave("3041"), k = wavenumber({ period, depth: 1 });
  const omega = 2 * Math.PI / period, square = omega ** 2;
  const rows = Array.from({ length: 25 * seconds }, (_, i) => {
    const t = i / 25, size = 0.012 * Math.max(0, Math.min(1, (t - 5) / (5 * period)));
    const gauges = [4.95, 5.2, 5.5].map((x) =>
      size * (Math.cos(k * x - omega * t) + 0.4 * Math.cos(k * x + omega * t))
    );
    const [sway, heave, roll] = [[0.5, 1], [1.5, 2], [10, 0.3]]
      .map(([response, lag]) => response * size * Math.cos(omega * t - lag));
    const [starboard, port] = [-0.12995, 0.12995].map((arm) => -square * (heave + arm * roll));
    const level = -square * (sway + 0.0502 * roll) + 9.81 * roll;
    return [t, ...gauges, sway + 1e-4 * t * t, heave, roll, starboard, port, level].join();
  });
  return [
    "Time [s],WP_2 [m],WP_3 [m],WP_4 [m],Sway [m],Heave [m],Roll [rad]," +
    "ACC_Heave_SB [m/s2],ACC_HEAVE_PS [m/s2],ACC_SWAY [m/s2]",
    ...rows,
  ].join("\n");
}

Deno.test("both sensors give the motions of a made record, which is not the measured one", () => {
  using data = temporaryFolder();
  assert.equal(checkReducedTable(data.path, "floating"), undefined);
  writeData(join(data.path, "barge-ntnu-free/3041_2.csv"), madeRecord(30));
  const [row] = reduceFloating(data.path);
  assertNear(row.incidentAmplitude, { to: 0.012, within: 1e-8 });
  for (const { sway, heave, roll } of [row.camera, row.accelerometers]) {
    assertNear([sway, heave, roll], { to: [0.5, 1.5, 10], within: 1e-6 });
  }
  assert.equal(checkReducedTable(data.path, "floating")?.agrees, false);
});

Deno.test("a record that ends before its window is refused by name", () => {
  using data = temporaryFolder();
  writeData(join(data.path, "barge-ntnu-free/3041_2.csv"), madeRecord(18));
  assert.throws(() => reduceFloating(data.path), /3041_2\.csv: The record must hold 9\.0 periods/);
});
