import { z } from "npm:zod@4.6.7";
import { CASE_LIMITS } from "./case_limits.ts";
import {
  type Alternatives,
  between,
  fileKeys,
  type Keys,
  notNegative,
  positive,
  real,
  series,
} from "./key_types.ts";
import { signalSchema } from "./signal_keys.ts";

const HEIGHT: z.ZodNumber = positive("Height from crest to trough, m");
const CREST: z.ZodNumber = positive("Height of the crest above still water, m");
const DENSITY: z.ZodNumber = z.number().min(0).max(1e12);

const START = {
  ramp: notNegative("Length of the smooth start, periods").optional(),
} satisfies Keys;

const JONSWAP_SHAPE = {
  peakPeriod: positive("Peak period Tp, s"),
  gamma: between([1, 20], "Peak enhancement; 3.3 by default").optional(),
} satisfies Keys;

const RANDOM = {
  seed: z.int().min(0).max(2 ** 32 - 1).describe("The same seed gives the same sea; 1 by default")
    .optional(),
  components: z.int().min(10).max(CASE_LIMITS.components)
    .describe("Linear waves in the sea; about 120 for JONSWAP by default. Long runs need more")
    .optional(),
  ...START,
} satisfies Keys;

export const HINGE: z.ZodOptional<z.ZodNumber> = positive(
  "Depth of a flap's hinge under still water, m; a piston by default",
).optional();

export const INITIAL_TYPES = {
  standing: {
    description: "A standing wave at rest, with a crest at x = 0",
    keys: { wavelength: positive("Wavelength, m"), height: HEIGHT },
  },
  solitary: {
    description: "The exact solitary wave",
    keys: {
      height: CREST,
      x: real("Place of the crest, m from the left wall"),
      direction: z.enum(["right", "left"]).describe("Way it travels; right by default").optional(),
    },
  },
} satisfies Alternatives;

export const WAVE_TYPES = {
  regular: {
    description: "A steady stream-function wave",
    keys: {
      height: HEIGHT,
      period: positive("Period, s; give this or the wavelength").optional(),
      wavelength: positive("Wavelength, m; give this or the period").optional(),
      zeroMean: z.enum(["current", "transport"])
        .describe("Which mean vanishes; mass transport by default, as in a closed flume")
        .optional(),
      ...START,
    },
  },
  jonswap: {
    description: "A random sea with the JONSWAP spectrum",
    keys: {
      significantHeight: positive("Significant height Hs (Hm0), m"),
      ...JONSWAP_SHAPE,
      ...RANDOM,
    },
  },
  spectrum: {
    description: "A random sea with a tabulated spectrum",
    keys: {
      ...fileKeys({ axis: "frequency", contents: "density", column: "density column" }),
      frequency: series(DENSITY, { fewest: 2, description: "Frequencies, Hz, rising" }),
      density: series(DENSITY, { fewest: 2, description: "Spectral densities, m²/Hz" }),
      ...RANDOM,
    },
  },
  focused: {
    description: "A focused group with the JONSWAP shape",
    keys: {
      crest: positive("Crest at the focus by linear theory, m above still water"),
      ...JONSWAP_SHAPE,
      x: real("Place of the focus, m from the left wall"),
      time: positive("Time of the focus, s"),
      ...START,
    },
  },
  record: {
    description: "An elevation series to reproduce",
    keys: {
      x: real("Where the record is reproduced, m from the left wall"),
      ...fileKeys({ axis: "time", contents: "elevation", column: "elevation column" }),
      time: series(z.number(), {
        fewest: 4,
        description: "Times, s; the first is the run's time zero",
      }),
      elevation: series(z.number(), { fewest: 4, description: "Elevations above still water, m" }),
      ...START,
    },
  },
  paddle: {
    description: "The waves of a paddle whose motion is given",
    keys: {
      motion: signalSchema("The paddle's displacement at still water, m, positive into the tank"),
      hinge: HINGE,
    },
  },
  solitary: {
    description: "A solitary wave, from one stroke of a paddle",
    keys: { height: CREST },
  },
} satisfies Alternatives;
