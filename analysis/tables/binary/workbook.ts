/** A sheet of an .xlsx workbook, as the text that the table reader takes: a line for each row. */
import { strFromU8, strToU8, unzipSync, zipSync } from "npm:fflate@0.8.4";
import readWorkbook, { type Row, type Sheet } from "npm:read-excel-file@9.3.17/universal";
import { InputError } from "../../input_error.ts";
import { quote, TABLE_LIMITS } from "../cells/lines.ts";
import { isNumeric } from "../cells/numbers.ts";
import { parseUnit } from "../cells/units.ts";
import { checkTableSize, unpackedTooLarge } from "./limits.ts";

/** The XML files of the archive, by path. */
type Parts = Record<string, Uint8Array>;

const STYLES: string = "xl/styles.xml";
/** A day's number has 15 figures, which leaves a time good to about 10 µs. */
const TICKS: Record<"second" | "day", number> = { second: 1e5, day: 86400e5 };

/** Only what the archive declares is ever unpacked, so its list of files gives the size. */
function partsOf(bytes: Uint8Array): Parts {
  let size = 0;
  const parts = unzipSync(bytes, {
    filter: ({ name, originalSize }) => {
      if (!/\.(?:xml|rels)$/.test(name)) return false;
      if ((size += originalSize) > TABLE_LIMITS.bytes) throw unpackedTooLarge();
      return true;
    },
  });
  if (parts["xl/workbook.xml"]) return parts;
  throw new InputError("this archive is no .xlsx workbook. Unpack it, or save it as .xlsx or CSV.");
}

/** The attributes of each element of this name, without their prefixes. */
function elementsIn(part: Uint8Array | undefined, name: string): Record<string, string>[] {
  const tags = strFromU8(part ?? new Uint8Array()).match(RegExp(`<(?:\\w+:)?${name}\\s[^>]*`, "g"));
  return [...tags ?? []].map((tag) =>
    Object.fromEntries([...tag.matchAll(/(\w+)=(["'])(.*?)\2/g)].map((all) => [all[1], all[3]]))
  );
}

/** A time of day or a duration is under four years of `days`, and has no date. */
function clockText(date: Date, days: number): string {
  const hasDate = days > 1461, ticks = Math.round((hasDate ? days % 1 : days) * TICKS.day);
  const minutes = Math.floor(ticks / TICKS.second / 60);
  const seconds = (ticks / TICKS.second - 60 * minutes).toFixed(5).padStart(8, "0");
  const noon = new Date(date.getTime() + (0.5 - days % 1) * 864e5);
  const day = hasDate ? noon.toISOString().slice(0, 11) : "";
  return `${day}${Math.floor(minutes / 60)}:${`${minutes % 60}`.padStart(2, "0")}:${seconds}`;
}

function cellText(cell: Row[number]): string {
  return String(cell ?? "").replace(/[\t\r\n]+/g, " ");
}

/** The library cuts dates down to whole milliseconds. Without their formats it gives their numbers. */
async function rowTexts({ sheet, data }: Sheet, parts: Parts): Promise<string[][]> {
  if (!data.some((row) => row.some((cell) => cell instanceof Date && parts[STYLES]))) {
    return data.map((row) => row.map(cellText));
  }
  const plain = strFromU8(parts[STYLES]).replace(
    /(xf\s[^>]*numFmtId=.)\d+/g,
    (_, head) => `${head}0`,
  );
  const packed = zipSync({ ...parts, [STYLES]: strToU8(plain) }, { level: 0 });
  const bare = (await readWorkbook(packed.slice().buffer)).find((one) => one.sheet === sheet)!.data;
  return data.map((row, i) =>
    row.map((cell, j) => {
      if (!(cell instanceof Date)) return cellText(cell);
      return typeof bare[i][j] === "number" ? clockText(cell, bare[i][j]) : cell.toISOString();
    })
  );
}

/** How many rows hold a number. A sheet that is one chart has no rows at all. */
function numberRows({ data = [] }: Sheet): number {
  return data.filter((row) => row.some((cell) => isNumeric(cellText(cell)))).length;
}

function namesOf(sheets: Sheet[]): string {
  return sheets.map(({ sheet }) => quote(sheet)).join(", ");
}

function namedSheet(sheets: Sheet[], name: string): Sheet {
  const found =
    sheets.find(({ sheet }) => sheet.trim().toLowerCase() === name.trim().toLowerCase()) ??
      (/^\d+$/.test(name) ? sheets[+name - 1] : undefined);
  if (found) return found;
  throw new InputError(`there is no sheet ${quote(name)}. The sheets are ${namesOf(sheets)}.`);
}

/** A program that writes formulas, and cannot compute them, leaves their results empty or zero. */
function refuseUncomputed(parts: Parts, { id }: Record<string, string>): void {
  const target = elementsIn(parts["xl/_rels/workbook.xml.rels"], "Relationship")
    .find(({ Id }) => Id === id)!.Target;
  const xml = strFromU8(parts[target.startsWith("/") ? target.slice(1) : `xl/${target}`]);
  const results = [...xml.matchAll(/(?:<\/(?:\w+:)?f>|<f\s[^>]*\/>)\s*(?:<(?:\w+:)?v>([^<]*))?/g)];
  const [{ fullCalcOnLoad = "" } = {}] = elementsIn(parts["xl/workbook.xml"], "calcPr");
  const blank = /1|true/.test(fullCalcOnLoad) ? ["", "0"] : [""];
  if (results.length < 4 || !results.every(([, value = ""]) => blank.includes(value))) return;
  throw new InputError(
    "its formulas have never been computed. Open it in a spreadsheet program, and save it again.",
  );
}

/** A format such as 0.0 "mm" shows a unit that no cell holds. */
function shownUnits(parts: Parts): string[] {
  const shown = elementsIn(parts[STYLES], "numFmt").flatMap(({ formatCode }) =>
    /[0#][\\ ]*&quot; ?([a-zA-Z°]+)&quot;/.exec(formatCode)?.[1] ?? []
  );
  return [...new Set(shown)].filter((unit) => (parseUnit(unit)?.factor ?? 1) !== 1).map((unit) =>
    `a format of cells shows the unit ${quote(unit)}, which is not read. Put it in the header.`
  );
}

/** The sheet asked for; else the first that is shown, and long beside the longest, unlike notes. */
export async function sheetAsText(
  bytes: Uint8Array<ArrayBuffer>,
  { sheet }: { sheet?: string },
): Promise<{ name: string; text: string; warnings: string[] }> {
  const parts = partsOf(bytes), tabs = elementsIn(parts["xl/workbook.xml"], "sheet");
  const sheets = await readWorkbook(bytes.slice().buffer), counts = sheets.map(numberRows);
  const hasShown = counts.some((count, k) => count >= 4 && !/hidden/i.test(tabs[k].state));
  const sizes = counts.map((count, k) => hasShown && /hidden/i.test(tabs[k].state) ? -1 : count);
  const long = sheets.filter((_, k) => sizes[k] >= Math.max(...sizes) / 4);
  const chosen = sheet === undefined ? long[0] : namedSheet(sheets, sheet);
  if (!chosen.data) {
    throw new InputError(`${quote(chosen.sheet)} is a chart. The sheets are ${namesOf(sheets)}.`);
  }
  refuseUncomputed(parts, tabs[sheets.indexOf(chosen)]);
  checkTableSize({ rows: chosen.data.length, columns: chosen.data[0]?.length ?? 0 });
  const others = sheets.filter((other, k) => other !== chosen && counts[k] >= 4);
  return {
    name: chosen.sheet,
    text: (await rowTexts(chosen, parts)).map((row) => `${row.join("\t")}\n`).join(""),
    warnings: [
      ...sheet === undefined && others.length > 0
        ? [`there are numbers in ${namesOf(others)} too. Choose a sheet with --sheet.`]
        : [],
      ...shownUnits(parts),
    ],
  };
}
