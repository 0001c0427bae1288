import type { Family } from "../checks/suite.ts";
import { SUITES_BY_FAMILY } from "./mod.ts";

/** The families as results hold them, with their suites by name. */
export const FAMILIES: Family[] = SUITES_BY_FAMILY.map((family) => (
  { ...family, suites: family.suites.map(({ name }) => name) }
));
