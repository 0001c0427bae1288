/** A case with one of its numbers changed. */

import { InputError } from "../../analysis/input_error.ts";
import type { Case } from "../../cases/case.ts";
import { CaseError, formatPath, type Path, showValue } from "../../cases/case_problem.ts";
import { checkCase } from "../reading/check_case.ts";
import { isObject } from "../reading/respell_case.ts";

/** A number of a case, as messages name it, such as `joints[0].damper`; and the values that it takes. */
export interface Varied {
  path: string;
  values: number[];
}

/** The last keys may be new to the case, but a list's entries must be there. `*` stands for them all. */
export function withValue(input: Case, { path, value }: { path: string; value: number }): Case {
  const refuse = (text: string): never => {
    throw new InputError(`--vary names ${showValue(path)}, but ${text}.`);
  };
  if (!/^[a-z]\w*(\.[a-z]\w*|\.(\d+|\*)|\[(\d+|\*)\])*$/i.test(path)) {
    refuse("a key is written as joints[0].damper");
  }
  const change = (own: unknown, [key, ...rest]: string[], trail: Path): unknown => {
    const here = formatPath(trail), isEntry = /^(\d+|\*)$/.test(key);
    if (key === undefined) {
      return own === undefined || typeof own === "number"
        ? value
        : refuse(`that is ${showValue(own)}. Name a number`);
    }
    if (Array.isArray(own)) {
      if (!isEntry || own.length <= (Number(key) || 0)) {
        refuse(`${here} is ${showValue(own)}. Give an index, from [0], or [*] for all`);
      }
      return own.map((entry, k) =>
        key === "*" || k === Number(key) ? change(entry, rest, [...trail, k]) : entry
      );
    }
    if (isEntry) refuse(`the case has no list ${here}. Add it to the case`);
    if (own !== undefined && !isObject(own)) {
      refuse(`${here} is ${showValue(own)}, which has no keys. Name a number`);
    }
    const holder = (own ?? {}) as Record<string, unknown>;
    return {
      ...holder,
      [key]: change(Object.hasOwn(holder, key) ? holder[key] : undefined, rest, [...trail, key]),
    };
  };
  try {
    return checkCase(change(input, path.match(/\w+|\*/g)!, []));
  } catch (error) {
    if (!(error instanceof CaseError)) throw error;
    throw new InputError(`With ${path} = ${value}: ${error.message}`);
  }
}
