/**
 * A deep copy of plain data. It reuses the lists and objects of `into`, so that a copy at every step
 * makes no garbage, and whoever holds a list of `into` still holds the live one.
 */
export function copyData<T>(from: T, into?: unknown): T {
  if (typeof from !== "object" || from === null) return from;
  if (into instanceof Float64Array) {
    into.set(from as unknown as ArrayLike<number>);
    return into as T;
  }
  if (from instanceof Float64Array) return from.slice() as T;
  if (Array.isArray(from)) {
    const list: unknown[] = Array.isArray(into) ? into : [];
    if (list.length > from.length) list.length = from.length;
    for (let k = 0; k < from.length; k++) list[k] = copyData(from[k], list[k]);
    return list as T;
  }
  const object = (typeof into === "object" && into || {}) as Record<string, unknown>;
  for (const key in object) if (!(key in from)) delete object[key];
  for (const key in from) object[key] = copyData(from[key], object[key]);
  return object as T;
}

/** A copy that survives JSON: typed arrays become lists, and what is undefined is left out. */
export function toPlainData(data: unknown): unknown {
  if (typeof data !== "object" || data === null) return data;
  if (data instanceof Float64Array) return [...data];
  if (Array.isArray(data)) return data.map(toPlainData);
  const entries = Object.entries(data).filter(([, value]) => value !== undefined);
  return Object.fromEntries(entries.map(([key, value]) => [key, toPlainData(value)]));
}
