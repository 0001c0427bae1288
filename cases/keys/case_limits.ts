/** The largest case that is read: bytes of the file, and entries of each list. */
export const CASE_LIMITS: Readonly<Record<Limited, number>> = {
  fileBytes: 64 * 2 ** 20,
  nesting: 16,
  nameLength: 200,
  bedPoints: 10_000,
  bodies: 32,
  outlinePoints: 2_000,
  gauges: 2_000,
  snapshots: 10_000,
  recordSamples: 1_000_000,
  components: 10_000,
};

type Limited =
  | "fileBytes"
  | "nesting"
  | "nameLength"
  | "bedPoints"
  | "bodies"
  | "outlinePoints"
  | "gauges"
  | "snapshots"
  | "components"
  | "recordSamples";
