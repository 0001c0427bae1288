import type { Case } from "../cases/case.ts";
import type { Feature } from "../cases/frame/feature.ts";
import type { FrameSeries } from "../cases/frame/feature_run.ts";
import { type Channel, tankChannels } from "../cases/records/channels.ts";
import { beach } from "./beach/mod.ts";
import { breaking } from "./breaking/mod.ts";
import { chambers } from "./chambers/mod.ts";
import { current } from "./current/mod.ts";
import { fenders } from "./fenders/mod.ts";
import { fields } from "./fields/mod.ts";
import { friction } from "./friction/mod.ts";
import { joints } from "./joints/mod.ts";
import { moments } from "./moments/mod.ts";
import { moorings } from "./moorings/mod.ts";
import { motion } from "./motion/mod.ts";
import { overtopping } from "./overtopping/mod.ts";
import { paddle } from "./paddle/mod.ts";
import { piles } from "./piles/mod.ts";
import { probes } from "./probes/mod.ts";
import { roughness } from "./roughness/mod.ts";
import { rubble } from "./rubble/mod.ts";
import { screens } from "./screens/mod.ts";
import { sloshing } from "./sloshing/mod.ts";
import { vegetation } from "./vegetation/mod.ts";
import { vortices } from "./vortices/mod.ts";
import { waves } from "./waves/mod.ts";
import { zones } from "./zones/mod.ts";

/** Every feature. They plan, act, record and report in this order, and each sees those before it. */
export const FEATURES: readonly Feature[] = [
  current,
  zones,
  waves,
  breaking,
  friction,
  roughness,
  screens,
  vegetation,
  motion,
  moorings,
  fenders,
  joints,
  chambers,
  moments,
  probes,
  piles,
  fields,
  rubble,
  beach,
  overtopping,
  paddle,
  sloshing,
  vortices,
];

export const FRAME_SERIES: readonly FrameSeries[] = FEATURES.flatMap(({ frames }) => frames ?? []);

/** Those that a checked case has. */
export function featuresOf(input: Case): Feature[] {
  return FEATURES.filter(({ isIn }) => isIn?.(input) ?? true);
}

/** Everything that a case records: the tank's own channels, and then each feature's. */
export function channelsOf(input: Case): Channel[] {
  const channels = tankChannels(input);
  for (const feature of featuresOf(input)) {
    channels.push(...feature.channels?.(input, channels) ?? []);
  }
  return channels;
}
