import { type ParseErrorCode, printParseErrorCode, visit } from "npm:jsonc-parser@3.3.1";
import { InputError } from "../../analysis/input_error.ts";
import { CASE_LIMITS } from "../../cases/keys/case_limits.ts";
import { formatPath, showValue } from "../../cases/case_problem.ts";

/** In the text, counted from 0. */
type Place = Record<"line" | "column", number>;

const NUMBER_RULE: string = "write numbers like 0.5 or 1e-3";
const REMEDIES: Record<string, string> = {
  InvalidSymbol: `put keys and text in straight double quotes, and ${NUMBER_RULE}`,
  InvalidNumberFormat: NUMBER_RULE,
  UnexpectedEndOfNumber: NUMBER_RULE,
  PropertyNameExpected: "a key in double quotes belongs here (decimals take a point, not a comma)",
  ValueExpected: "a value belongs here",
  ColonExpected: "a colon belongs after the key",
  CommaExpected: "a comma or a closing bracket is missing before this",
  CloseBraceExpected: "a closing } is missing",
  CloseBracketExpected: "a closing ] is missing",
  EndOfFileExpected: "the case has ended before this; check the brackets above",
  UnexpectedEndOfComment: "close the comment with */",
  UnexpectedEndOfString: "close the text with a double quote",
  InvalidEscapeCharacter: "write / or \\\\ for each backslash in a path",
  InvalidUnicode: "write / or \\\\ for each backslash in a path",
  InvalidCharacter: "write \\t for a tab inside text",
};

/** Spaces that come with text pasted from a document become plain ones, outside quotes. */
function plainSpaces(text: string): string {
  return text.replace(
    /"(?:[^"\\\n]|\\.)*"|\/\/.*|([\u00a0\u2000-\u200b\u202f\u3000\ufeff])/g,
    (match, space) => space ? " " : match,
  );
}

/** Reads JSON that may hold comments and trailing commas. `name` is what errors call the text. */
export function parseJson(text: string, name: string): unknown {
  const source = plainSpaces(text);
  const top: unknown[] = [];
  const open: (unknown[] | Record<string, unknown>)[] = [top];
  let key = "";
  const refuse = ({ line, column }: Place, what: string): never => {
    throw new InputError(`${name}, line ${line + 1}, column ${column + 1}: ${what}.`);
  };
  const add = (value: unknown): void => {
    const parent = open.at(-1)!;
    if (Array.isArray(parent)) parent.push(value);
    else parent[key] = value;
  };
  const begin = (container: (typeof open)[number], place: Place): void => {
    add(container);
    if (open.push(container) <= CASE_LIMITS.nesting + 1) return;
    refuse(place, `brackets are nested more than ${CASE_LIMITS.nesting} deep`);
  };
  visit(source, {
    // No prototype, so that "__proto__" is a key like any other.
    onObjectBegin: (_offset, _length, line, column) => begin(Object.create(null), { line, column }),
    onArrayBegin: (_offset, _length, line, column) => begin([], { line, column }),
    onObjectEnd: () => void open.pop(),
    onArrayEnd: () => void open.pop(),
    onLiteralValue: add,
    onObjectProperty: (property, _offset, _length, line, column, path) => {
      key = property;
      if (!(key in open.at(-1)!)) return;
      refuse({ line, column }, `${formatPath([...path(), key])} is given twice. Keep one`);
    },
    onError: (code: ParseErrorCode, offset, length, line, column) => {
      const token = source.slice(offset, offset + length);
      const found = token === "" ? "the file ends" : `cannot read ${showValue(token)}`;
      refuse(
        { line, column },
        `${found}: ${REMEDIES[printParseErrorCode(code)] ?? "not valid JSON"}`,
      );
    },
  }, { allowTrailingComma: true });
  return top[0];
}
