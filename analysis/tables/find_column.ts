import { InputError } from "../input_error.ts";
import { splitHeading } from "./cells/units.ts";

/** A name without letter case, spaces, underscores or a unit: "WP_1 [mm]" is "wp1". */
export function plainName(name: string): string {
  return splitHeading(name.trim()).name.normalize("NFC").toLowerCase().replace(/[\s_]+/g, "");
}

/** Names for a message: "a", "b". */
export function quotedNames(columns: { name: string }[]): string {
  return columns.map(({ name }) => JSON.stringify(name)).join(", ");
}

/** The column of this name; failing that, of this name in another case or spacing. */
export function lookUpColumn<C extends { name: string }>(
  columns: C[],
  name: string,
): C | undefined {
  const alike = columns.filter((column) => plainName(column.name) === plainName(name));
  return columns.find((column) => column.name === name) ??
    (alike.length === 1 ? alike[0] : undefined);
}

/** A warning for each of these names that is also the number of another column. */
export function numberDoubts(
  { columns }: { columns: { name: string }[] },
  names: string[],
): string[] {
  return names.flatMap((name) => {
    const [named, numbered] = [lookUpColumn(columns, name), columns[+name - 1]];
    if (!/^\d+$/.test(name) || !named || !numbered || named === numbered) return [];
    return [
      `"${name}" may mean either the column of that name, which is used, or column number ` +
      `${name} after time, ${JSON.stringify(numbered.name)}. For that one, write @${name}.`,
    ];
  });
}

/** The column of this name, in any case, or of this number (1 or @1 is the first after time). */
export function matchColumn<C extends { name: string }>(columns: C[], name: string): C | undefined {
  return lookUpColumn(columns, name) ??
    (/^@?\d+$/.test(name) ? columns[+name.replace("@", "") - 1] : undefined);
}

/** The same; throws if there is none. */
export function findColumn<C extends { name: string }>(
  { columns }: { columns: C[] },
  name: string,
): C {
  const column = matchColumn(columns, name);
  if (column) return column;

  throw new InputError(
    `There is no column ${JSON.stringify(name)}. The columns are ${quotedNames(columns)}.`,
  );
}
