import type { FrameWriter } from "../../cases/frame/feature_run.ts";

const COLUMNS: ("pressure" | "u" | "w" | "ut" | "wt" | "ax" | "az")[] = [
  "pressure",
  "u",
  "w",
  "ut",
  "wt",
  "ax",
  "az",
];

/** One table, with a row for each point of each frame. */
export const CSV: FrameWriter = {
  file: "fields.csv",
  head: `time,x,z,wet,${COLUMNS.join()}\n`,
  foot: "",
  format(frame): string {
    const { time, x, z, medium } = frame;
    return medium.map((one, k) => {
      const place = [x[k % x.length], z[Math.floor(k / x.length)]];
      return `${[
        time,
        ...place,
        Number(one === "water"),
        ...COLUMNS.map((name) => frame[name][k]),
      ]}\n`;
    }).join("");
  },
};
