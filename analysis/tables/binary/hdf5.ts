/** The variables of an HDF5 file, which NetCDF-4 and MATLAB's 7.3 files are. */
import { Dataset, File, Group, ready } from "npm:h5wasm@0.10.3";
import type { Variable } from "./variable.ts";

/** Classes of HDF5's types. */
const [INTEGER, FLOAT, TEXT, COMPOUND]: number[] = [0, 1, 3, 6];
/** Links may lead in a circle. */
const DEEPEST: number = 8;

/** The file that was read last. Its datasets are read on demand, so it stays open until the next. */
let open: File | undefined;

/** NetCDF-4 ties each side to a "dimension scale", which is a dataset. A scale is its own. */
function dimensionsOf(dataset: Dataset, { CLASS }: Variable["attributes"]): string[] | undefined {
  const paths = (dataset.shape ?? []).map((_, side) =>
    CLASS === "DIMENSION_SCALE" && side === 0 ? dataset.path : dataset.get_attached_scales(side)[0]
  );
  if (!paths.some(Boolean)) return undefined;
  return paths.map((path = "") => path.replace(/^\/+/, "").replaceAll("/", "."));
}

function toVariable(dataset: Dataset, name: string): Variable[] {
  const { type, signed, size } = dataset.metadata;
  const present = Object.entries(dataset.attrs).filter(([, { metadata }]) => metadata.type <= TEXT);
  const attributes = Object.fromEntries(present.map(([key, { json_value: value }]) => [
    key,
    Array.isArray(value) && value.length === 1 ? value[0] : value,
  ]));
  const { NAME, MATLAB_class = "double", MATLAB_empty, MATLAB_object_decode } = attributes;
  const object = MATLAB_object_decode ? `a ${MATLAB_class}` : undefined;
  const unread = type === COMPOUND ? "complex or compound" : object;
  const isNumbers = type <= FLOAT && /^(?:double|single|u?int\d+)$/.test(`${MATLAB_class}`);
  const isBareDimension = /not a netCDF variable/.test(`${NAME}`);
  if (isBareDimension || MATLAB_empty || !(isNumbers || unread)) return [];
  return [{
    name: name.replace("_nc4_non_coord_", ""),
    shape: dataset.shape ?? [],
    dimensions: dimensionsOf(dataset, attributes),
    isMatlab: "MATLAB_class" in attributes,
    type: { kind: type !== INTEGER ? "float" : signed ? "signed" : "unsigned", bits: 8 * size },
    attributes,
    floatAttributes: present.filter(([, { metadata }]) => metadata.type === FLOAT)
      .map(([key]) => key),
    unread,
    read: () => dataset.value as ArrayLike<number>,
  }];
}

function variablesIn(group: Group, path: string[]): Variable[] {
  if (path.length > DEEPEST || "MATLAB_sparse" in group.attrs) return [];
  // MATLAB keeps the contents of cells and objects under "#refs#" and "#subsystem#".
  return group.keys().filter((key) => !key.startsWith("#")).flatMap((key) => {
    const entity = group.get(key);
    if (entity instanceof Group) return variablesIn(entity, [...path, key]);
    return entity instanceof Dataset ? toVariable(entity, [...path, key].join(".")) : [];
  });
}

export async function hdf5Variables(bytes: Uint8Array): Promise<Variable[]> {
  const library = await ready;
  library.activate_throwing_error_handler();
  open?.close();
  open = undefined;
  // The library sees only a file system of its own, in memory.
  library.FS.writeFile("record.h5", bytes);
  open = new File("record.h5", "r");
  return variablesIn(open, []);
}
