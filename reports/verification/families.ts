import type { Family } from "../../validation/checks/suite.ts";

/** Suites by family. Those that no family names come last, and an empty family is left out. */
export function byFamily<S extends { name: string }>(
  { suites, families = [] }: { suites: S[]; families?: Family[] },
): (Omit<Family, "suites"> & { suites: S[] })[] {
  const named = families.map((family) => ({
    ...family,
    suites: family.suites.flatMap((name) => suites.filter((suite) => suite.name === name)),
  }));
  const others = suites.filter((suite) => !named.some((family) => family.suites.includes(suite)));
  return [...named, { title: "Other suites", about: "", suites: others }]
    .filter((family) => family.suites.length > 0);
}
