/** Units in headings, and their conversion to SI. */
import { InputError } from "../../input_error.ts";

/** A value in some unit, times `factor`, is in the SI unit `unit`. */
export interface Conversion {
  unit: string;
  factor: number;
}

/** Each SI unit with its multiples: factor and spellings. */
const MULTIPLES: Record<string, [number, string][]> = {
  "s": [
    [1, "s sec secs second seconds"],
    [1e-3, "ms msec msecs millis millisecond milliseconds"],
    [1e-6, "us µs μs usec micros microsecond microseconds"],
    [1e-9, "ns nanoseconds"],
    [60, "min mins minute minutes"],
    [3600, "h hr hrs hour hours"],
    [86400, "day days"],
    [604800, "week weeks"],
  ],
  "m": [
    [1, "m meter meters metre metres"],
    [1e3, "km"],
    [0.1, "dm"],
    [0.01, "cm centimeter centimeters centimetre centimetres"],
    [1e-3, "mm millimeter millimeters millimetre millimetres"],
    [1e-6, "um µm μm"],
    [0.3048, "ft foot feet"],
    [0.0254, "in inch inches"],
  ],
  "N": [
    [1, "N newton newtons"],
    [1e-3, "mN"],
    [10, "daN"],
    [1e3, "kN"],
    [1e6, "MN"],
    [9.80665, "kgf"],
    [4.4482216152605, "lbf"],
  ],
  "N·m": [[1, "Nm"], [1e-3, "Nmm mNm"], [0.01, "Ncm"], [1e3, "kNm"], [1e6, "MNm"]],
  "Pa": [
    [1, "Pa"],
    [1e-3, "mPa"],
    [100, "hPa mbar"],
    [1e3, "kPa"],
    [1e4, "dbar decibar"],
    [1e5, "bar"],
    [1e6, "MPa"],
    [6894.757293168361, "psi"],
  ],
  "rad": [[1, "rad radian radians"], [Math.PI / 180, "deg degree degrees °"]],
  "kg": [[1, "kg"]],
  "Hz": [[1, "Hz"], [1e3, "kHz"]],
  "V": [[1, "V volt volts"], [1e-3, "mV"]],
};

const SPELLINGS: [string, Conversion][] = Object.entries(MULTIPLES).flatMap(([unit, multiples]) =>
  multiples.flatMap(([factor, names]) =>
    names.split(" ").map((name): [string, Conversion] => [name, { unit, factor }])
  )
);

/** A prefix that stands apart from its unit, as in "k N". */
const LOOSE_PREFIX: RegExp = /(?<!\p{L})([kKcµμ]|da)\s+(?=\p{L})/gu;

/** Letter case counts only where it decides, as in mN and MN. */
function simpleUnit(text: string): Conversion | undefined {
  const alike = SPELLINGS.filter(([name]) => name.toLowerCase() === text.toLowerCase());
  const exact = alike.find(([name]) => name === text);
  if (exact || alike.length < 2) return (exact ?? alike[0])?.[1];
  const choices = alike.map(([name]) => name).join(" or ");
  throw new InputError(`the unit "${text}" may be ${choices}. Write one of these.`);
}

/** The conversion for a unit such as mm, kN/m or cm^2/s; undefined for one that is not known. */
export function parseUnit(text: string): Conversion | undefined {
  const bare = text.trim().replaceAll("**", "^").replaceAll("⁻", "-").replace(/\.$/, "")
    .replace(LOOSE_PREFIX, "$1");
  if (/^m\s+(?:[msNV]|Pa)$/i.test(bare)) return undefined; // Milli, or metres times it.
  const result = { unit: "", factor: 1 };
  for (const [side, product] of bare.split("/").entries()) {
    for (const [i, term] of product.trim().split(/[\s·⋅*.]+|-(?=\p{L})/u).entries()) {
      const match = /^([\p{L}°]+)\^?(-?[123¹²³])?$/u.exec(term);
      const simple = match && simpleUnit(match[1]);
      if (!simple) return undefined;
      const power = Number((match[2] ?? "1").normalize("NFKC"));
      result.factor *= simple.factor ** (side === 0 ? power : -power);
      result.unit += (i > 0 ? "·" : side > 0 ? "/" : "") + simple.unit +
        (power === 1 ? "" : power === 2 ? "²" : power === 3 ? "³" : `^${power}`);
    }
  }
  return result;
}

/** "days since 2020-01-01" is "days": only differences of time matter. */
export function withoutOrigin(text: string): string {
  return text.replace(/\s+since\s[^\])]*/i, "");
}

/** Dividing by 1000 rounds once; multiplying by 0.001 rounds twice. */
export function toSi(values: number[], { factor }: Conversion): number[] {
  if (factor === 1) return values;
  const divisor = Math.round(1 / factor);
  const exact = Math.abs(divisor * factor - 1) < 1e-14;
  return values.map((value) => exact ? value / divisor : value * factor);
}

/** Words in a heading's brackets, which may be a unit: "(furlong)" but not "(2)" or "(x = 5)". */
export function unreadUnit(heading: string): string | undefined {
  return /[[({]\s*((?:10\W|1e)?[^\d\s=[\](){}][^=[\](){}]*)[\])}]/.exec(heading)?.[1];
}

/** A unit from a row of units, without its brackets; "" for none. */
export function bareUnit(field: string): string {
  return field.replace(/^[[({]\s*(.*?)\s*[\])}]$/, "$1").replace(/^(?:[-–]+|1)$/, "");
}

// Without brackets only these are taken for units: "x/h" and "eta_min" name none.
const SUFFIX: RegExp =
  /^(.+?)(?:\s*[/,]\s*|_|\s+in\s+|\s+)((?:mm|cm|ft|m|ms|msec|us|sec|seconds|s|kN|N|kNm|Nm|kPa|Pa|deg)(?:\/[ms])?)$/i;

/** A heading's name and unit: "eta [mm]", "eta (mm)", "eta / mm", "eta, mm" or "eta_mm". */
export function splitHeading(heading: string): { name: string; unit?: string } {
  const narrow = heading.replace(/[（）［］]/g, (bracket) => bracket.normalize("NFKC"));
  if (narrow !== heading && splitHeading(narrow).unit) return splitHeading(narrow);
  const square = /^(.*?)\s*\[([^[\]]*)\]$/s.exec(heading);
  if (square && !/^\d*$/.test(square[2])) return { name: square[1], unit: bareUnit(square[2]) };
  const clock = /^(?:t|time)[\s_(]+(min|minutes|h|hours|d)\)?$/i.exec(heading);
  if (clock) return { name: heading.split(/[\s_(]/)[0], unit: clock[1] };
  const round = /^(.+?)\s*[({](?:in )?([^(){}]*)[)}]$/s.exec(heading);
  if (round && !/^(?:min|in|h|d)$/i.test(round[2]) && (round[2] === "-" || parseUnit(round[2]))) {
    return { name: round[1], unit: bareUnit(round[2]) };
  }
  if (round && /^in$/i.test(round[2])) return { name: round[1], unit: "in" };
  const inner = /^(.+?)\s*[[(]([^[\]()]{2,}|m)[\])](.+)$/s.exec(heading);
  if (inner && !/^(?:min|in)$/i.test(inner[2]) && parseUnit(inner[2])) {
    return { name: inner[1] + inner[3], unit: inner[2] };
  }
  const suffix = SUFFIX.exec(heading);
  if (!suffix) return { name: heading };
  // A suffix that changes no number may as well be part of the name, as in "G4_M".
  const isName = parseUnit(suffix[2])?.factor === 1 && !/[/,]|\sin\s/.test(heading);
  return { name: isName ? heading : suffix[1], unit: suffix[2] };
}
