import type { PlanFigures, Propagation, Settings } from "./design.ts";

/** What a case will do, known before it runs. */
export interface Plan extends PlanFigures {
  /** The case with every default filled in. */
  settings: Settings;
  /** s. The peak period of a random sea, and wavelength over speed for a solitary wave. */
  period: number;
  /** m, where the waves are made. */
  wavelength: number;
  propagation: Propagation;
  steps: number;
  /** An estimate of the nodes that are kept. */
  unknowns: number;
  /** A rough cost that is the same on every machine, for sharing out runs. */
  expectedSeconds: number;
  warnings: string[];
}
