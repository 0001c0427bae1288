/** A mistake that someone might make, and the check that must notice it. */
export interface PlantedFault {
  name: string;
  /** From the root of the repository. */
  file: string;
  /** Text that stands exactly once in the file, and what takes its place. */
  edit: { from: string; to: string };
  suite: string;
  /** The name of one of its checks: against theory or measurement, if it has such a check. */
  check: string;
  /** Whether the suite has that check only with --full. */
  full?: boolean;
  /** Whether the check needs the laboratory records of --data. */
  data?: boolean;
}

/** The source with the fault in it. */
export function plant(source: string, { name, file, edit: { from, to } }: PlantedFault): string {
  const parts = source.split(from);
  if (parts.length === 2) return parts.join(to);
  throw new Error(
    `The fault "${name}" edits "${from}", which ${file} has ${parts.length - 1} times, not once.`,
  );
}
