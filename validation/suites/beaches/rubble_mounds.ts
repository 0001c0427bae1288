import type { Case } from "../../../cases/case.ts";
import { rms } from "../../../numerics/sums.ts";
import { lowCrestTransmission } from "../../../references/shores/design_formulae.ts";
import type { Point } from "../../../solver/geometry/polyline.ts";
import { atMost, defineSuite, notRun, within } from "../../checks/suite.ts";
import type { Findings, Suite } from "../../checks/suite.ts";
import { NO_RECORDS } from "../../laboratory/reduced_table_check.ts";
import { toeOf } from "./dike_case.ts";
import { breakPorousDam } from "./porous_dam.ts";
import { readPorousDam } from "./shore_records.ts";

/** The crest's height and width, and the run of the faces over their rise. */
type Mound = Record<"freeboard" | "width" | "run", number>;
type Row = [shape: keyof typeof SHAPES, period: number, reflection: number, transmission: number];

const SHAPES: Record<"block" | "mound" | "reef", Mound> = {
  block: { freeboard: 0.15, width: 0.5, run: 0 },
  mound: { freeboard: 0.15, width: 0.2, run: 1.5 },
  reef: { freeboard: -0.1, width: 0.6, run: 2 },
};
/** From an independent linear program of finite volumes in 32 rows, which is good to 0.02. */
const TABLE: Row[] = [
  ["mound", 2, 0.421, 0.276],
  ["reef", 2, 0.101, 0.676],
  ["block", 1.2, 0.539, 0.259],
  ["block", 2, 0.609, 0.362],
  ["block", 3, 0.611, 0.385],
  ["mound", 1.2, 0.222, 0.154],
  ["mound", 3, 0.595, 0.312],
  ["reef", 1.2, 0.075, 0.651],
  ["reef", 3, 0.336, 0.714],
];
const QUICK_ROWS: number = 2;
/** A breakwater of rock in a sea, and its crest's heights over Hm0. */
const BREAKWATER = { depth: 7, height: 2, period: 7.5, width: 6, run: 2, diameter: 0.9 } as const;
const FREEBOARDS: number[] = [-0.5, 0, 0.5];
const DAMS: (Record<"depth" | "gate" | "thin", number> & { file: string })[] = [
  { file: "depth_024", depth: 0.24, gate: 0.281, thin: 0.022 },
  { file: "depth_035", depth: 0.35, gate: 0.29, thin: 0.025 },
];

function moundTank(
  { freeboard, width, run }: Mound,
  site: Record<"depth" | "period" | "porosity" | "diameter", number>,
): Pick<Case, "tank" | "rubble"> {
  const { depth, porosity, diameter } = site, toe = toeOf(site), face = run * (depth + freeboard);
  const heel = toe + 2 * face + width;
  const points: Point[] = [[toe, -depth], [toe + face, freeboard], [heel - face, freeboard], [
    heel,
    -depth,
  ]];
  return { tank: { length: heel + toe, depth }, rubble: [{ points, porosity, diameter }] };
}

export const rubbleMounds: Suite = defineSuite({
  name: "rubble-mounds",
  title: "Waves through and over rubble",
  purpose: "Small waves meet a block, a mound and a reef of stones, as in a linear program with " +
    "the same drag. A sea passes low crests, and a dam breaks through crushed rock.",
  source: "An independent linear program of finite volumes",

  runs: ({ simulate, compute, full, data }) => ({
    small: TABLE.slice(0, full ? undefined : QUICK_ROWS).map(([shape, period]) =>
      simulate(`${shape}, ${period} s`, {
        ...moundTank(SHAPES[shape], { depth: 0.4, period, porosity: 0.45, diameter: 0.03 }),
        waves: { type: "regular", height: 0.03, period },
        duration: { periods: period < 2 ? 20 : 14 },
      })
    ),
    crests: (full ? FREEBOARDS : []).map((share) => {
      const { height, period } = BREAKWATER;
      return simulate(`crest at ${share} Hm0`, {
        ...moundTank({ ...BREAKWATER, freeboard: share * height }, {
          ...BREAKWATER,
          porosity: 0.42,
        }),
        waves: { type: "jonswap", significantHeight: height, peakPeriod: period },
        duration: { periods: 100 },
      });
    }),
    dams: DAMS.map(({ file, ...dam }) => {
      const columns = data === undefined ? undefined : readPorousDam(data, file);
      if (!columns) return undefined;
      const [times, places, measured] = columns.map((list) =>
        list.filter((_, k) => columns[0][k] > 0)
      );
      return {
        measured,
        run: compute(file, {
          settings: { ...dam, times, places },
          seconds: 0.3,
          run: breakPorousDam,
        }),
      };
    }),
  }),

  judge: ({ small, crests, dams }): Findings => ({
    checks: [
      ...small.flatMap((run, k) =>
        (["reflection", "transmission"] as const).map((key, n) => {
          const [shape, period, ...expected] = TABLE[k],
            name = `${"RT"[n]} of the ${shape}, ${period} s`;
          return within({
            name,
            measure: () => run.record.waves[key]!,
            expected: expected[n],
            absolute: 0.03,
            reason: "The reference's own 0.02, and 0.01 for its linearised drag.",
            kind: "other-code",
          });
        })
      ),
      ...crests.map((run, k) => {
        const name = `Transmission of a sea, crest at ${FREEBOARDS[k]} Hm0`;
        return within({
          name,
          measure: () => run.record.waves.transmission!,
          expected: lowCrestTransmission({
            ...BREAKWATER,
            slope: 1 / BREAKWATER.run,
            freeboard: FREEBOARDS[k] * BREAKWATER.height,
          }),
          absolute: 0.1,
          reason: "The formula knows neither the stones' size nor their porosity.",
          kind: "formula",
          source: "d'Angremond and others (1996)",
        });
      }),
      ...dams.map((dam, k) => {
        const name = `R.m.s. error of the profiles, dam of ${DAMS[k].depth} m`;
        const basis = {
          name,
          kind: "measurement",
          source: "Lin (1998), from ogoe/waves2Foam and phicau/olaFlow",
        } as const;
        return !dam ? notRun({ ...basis, reason: NO_RECORDS }) : atMost({
          ...basis,
          measure: () => rms(dam.run.result.map((z, i) => z - dam.measured[i])),
          unit: "m",
          limit: 0.015,
          reason:
            "The profiles are digitised to 3 mm, and the gate's place and opening are uncertain.",
        });
      }),
    ],
    pairs: () =>
      dams.flatMap((dam) =>
        dam?.measured.map((measured, i) => ({
          quantity: "Surface",
          computed: dam.run.result[i],
          measured,
        })) ?? []
      ),
  }),
});
