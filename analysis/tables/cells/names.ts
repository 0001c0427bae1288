/** What a column's name says about its role. */

const TIME: RegExp =
  /^(?:t|(?:elapsed|rel|relative|sim|flow|run|date)?[\s_-]?time(?:stamp)?|elapsed|seconds|temps|zeit|tid|tijd|tiempo|tempo)(?:[\s_]+(?:s|sec|seconds))?$/i;
const CLOCK_WORD: RegExp =
  /(?:^| )(?:(?:date)?time(?:stamp)?|date|datenum|epoch|elapsed|clock|utc|millis|micros|(?:milli|micro)?seconds|minutes|hours|days)(?: |$)/i;
const CURVE_WORD: RegExp =
  /(?:^| )(?:per[ií]od[eo]?|période|freq\p{L}*|omega|ω|wavelength|wavenumber|lambda|λ|heading|angle|distance|position|steepness)(?: |$)|^(?:T ?[pze]|[fkxyz]|k[abcdhlr])$/iu;
const INDEX: RegExp =
  /^(?:|#|i|n|no\.?|nr\.?|id|idx|index|row|record|scan|samples?|(?:time[\s_]?)?step|iter|iteration|unnamed: 0|column \d+)$/i;

/** The words of a name: "GPS_EpochTime" has "GPS", "Epoch" and "Time". */
export function wordsOf(name: string): string[] {
  return name.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2").match(/\p{L}+/gu) ?? [];
}

/** Whether a heading, with or without its unit, names time. */
export function namesTime(heading: string): boolean {
  return TIME.test(heading.replace(/\s*(?:[[({/,].*|_(?:ms|us|min|h))$/is, "").trim());
}

/** Whether a name may be that of a clock, as "GPS_Epoch_Time", "millis" and "rise time" may. */
export function mentionsTime(name: string): boolean {
  return namesTime(name) || CLOCK_WORD.test(wordsOf(name).join(" "));
}

/** Whether a heading names what a table runs along: time, or x in a profile. */
export function namesAxis(heading: string): boolean {
  return namesTime(heading) || /^(?:x|kc)(?:$|\s*[[(/])/i.test(heading);
}

/** Whether a table's first column is surely no time, as a period, a frequency or a place. */
export function isCurveAxis({ name, unit = "s" }: { name: string; unit?: string }): boolean {
  return !mentionsTime(name) && (unit !== "s" || CURVE_WORD.test(wordsOf(name).join(" ")));
}

/** Whether a name is one that a row counter would have. */
export function namesIndex(name: string): boolean {
  return INDEX.test(name);
}

/** Whether the reader made this name up. */
export function isUnnamed(name: string): boolean {
  return /^column \d+$/.test(name);
}
