/** Dates and times of day, as seconds from a column's first. */

const MONTHS: string[] = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");
const DATE: RegExp =
  /^(?:(\d{4})([-/.])(\d\d?)\2(\d\d?)|(\d\d?)([-/.])(\d\d?|[a-z]{3})\6(\d{4}|\d\d))(?:$|[T_]|,?\s+)/i;
/** "30 Mar 2023", "March 30, 2023" and ISO's "20230330T1020", each with its form for `DATE`. */
const OTHER_DATES: [RegExp, string][] = [
  [/^(\d\d?)\.?[ -]([a-z]{3})[a-z]*\.?[ -](\d{4})/i, "$1-$2-$3"],
  [/^([a-z]{3})[a-z]*\.?[ -](\d\d?),?[ -](\d{4})/i, "$2-$1-$3"],
  [/^(\d{4})(\d\d)(\d\d)[T_ ](\d\d):?(\d\d):?(\d\d)/, "$1-$2-$3 $4:$5:$6"],
  [/^(\d{4})(\d\d)(\d\d)[T_ ](\d\d):?(\d\d)/, "$1-$2-$3 $4:$5"],
];
const TIME: RegExp =
  /^(\d+):(\d\d)(?::(\d\d))?([.,]\d+)?\s*([ap]m)?\s*(?:Z|UTC|GMT)?(?:([+-])(\d\d):?(\d\d)?)?$/i;
const DAY: number = 86400;

interface Stamp {
  /** Days from 1970 if the day stands before the month, and if after it; NaN where it cannot. */
  days?: [number, number];
  /** Into the day. */
  seconds?: number;
  /** Two numbers alone, such as 10:05, may be hours and minutes or minutes and seconds. */
  isShort: boolean;
}

function dayNumber([year, month, day]: number[]): number {
  const isValid = month >= 1 && month <= 12 && day >= 1 && day <= 31;
  return isValid ? Date.UTC(year < 100 ? year + 2000 : year, month - 1, day) / 1000 / DAY : NaN;
}

function daysOf(date: RegExpExecArray): [number, number] {
  const [, year, , month, day, first, , second, lastYear] = date;
  const named = MONTHS.indexOf(second?.toLowerCase()) + 1;
  const dayFirst = dayNumber(year ? [+year, +month, +day] : [+lastYear, named || +second, +first]);
  const isSure = year || named > 0;
  return [dayFirst, isSure ? dayFirst : dayNumber([+lastYear, +first, +second])];
}

function parseStamp(text: string): Stamp | undefined {
  const other = OTHER_DATES.find(([pattern]) => pattern.test(text));
  const field = other ? text.replace(...other) : text;
  const date = DATE.exec(field);
  const days = date ? daysOf(date) : undefined;
  if (days?.every(Number.isNaN)) return undefined;
  const rest = date ? field.slice(date[0].length) : field;
  if (days && rest === "") return { days, isShort: false };
  const time = TIME.exec(rest);
  if (!time) return undefined;
  const [, first, second, third, fraction = "", half, sign, zoneHours, zoneMinutes = 0] = time;
  const hours = half ? +first % 12 + (/p/i.test(half) ? 12 : 0) : +first;
  const whole = third === undefined && fraction !== ""
    ? +first * 60 + +second
    : hours * 3600 + +second * 60 + +(third ?? 0);
  const zone = sign ? Number(`${sign}1`) * (+zoneHours * 3600 + +zoneMinutes * 60) : 0;
  return {
    days,
    seconds: whole - zone + Number(`0${fraction.replace(",", ".")}`),
    isShort: !days && !half && third === undefined && fraction === "",
  };
}

/** Which parts a field has; undefined if it is neither a date nor a time. */
export function clockKind(field: string): "date" | "time" | "both" | undefined {
  const stamp = parseStamp(field);
  return stamp && (stamp.seconds === undefined ? "date" : stamp.days ? "both" : "time");
}

/** Without dates, a step back of more than half a day has passed midnight. */
function elapsed(stamps: (Stamp | undefined)[], order: 0 | 1): number[] {
  const first = stamps.find(Boolean)!;
  let [midnights, previous] = [0, first.seconds ?? 0];
  return stamps.map((stamp) => {
    if (!stamp) return NaN;
    const { days, seconds = 0 } = stamp;
    if (!days && previous - seconds > DAY / 2) midnights++;
    previous = seconds;
    const day = days && first.days ? days[order] - first.days[order] : midnights;
    return Math.round((day * DAY + (seconds - (first.seconds ?? 0))) * 1e6) / 1e6;
  });
}

/** The longest step either way; infinite if a date is impossible. */
function longestStep(values: number[], stamps: (Stamp | undefined)[]): number {
  const known = values.filter((_, i) => stamps[i]);
  if (known.some(Number.isNaN)) return Infinity;
  return known.reduce((most, value, i) => Math.max(most, Math.abs(value - known[i - 1]) || 0), 0);
}

/**
 * Seconds from the first field, to the microsecond; NaN for a field that is no clock time. Day and
 * month are taken in the order that is possible and leaves the shorter steps.
 */
export function readClocks(fields: string[]): { values: number[]; doubt?: string } {
  const stamps = fields.map(parseStamp);
  const readings = [elapsed(stamps, 0), elapsed(stamps, 1)];
  const [dayFirst, monthFirst] = readings.map((values) => longestStep(values, stamps));
  const isOpen = dayFirst !== monthFirst && Math.max(dayFirst, monthFirst) < Infinity &&
    Math.min(dayFirst, monthFirst) >= DAY;
  // With dots, the day stands first unless the steps clearly say otherwise.
  if (isOpen && fields.some((field) => /^\d\d?\./.test(field))) return { values: readings[0] };
  const values = readings[monthFirst < dayFirst ? 1 : 0];
  if (stamps.find(Boolean)!.isShort) {
    return { values, doubt: "is taken for hours and minutes. If it is not, write hh:mm:ss" };
  }
  if (!isOpen) return { values };
  const first = monthFirst < dayFirst ? "month" : "day";
  return { values, doubt: `is read with the ${first} first. If it is not, write YYYY-MM-DD` };
}
