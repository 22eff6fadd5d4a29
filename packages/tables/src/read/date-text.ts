// Dates as people type them, matched against fixed patterns. Nothing is guessed here: a date such as 03/04/2027
// gets one reading for each order that can explain it, and its whole column decides between them.

export type DateOrder = "dmy" | "mdy" | "ymd";

export interface DateText {
  /** The day as `2027-03-04`, where the text leaves no doubt of the order. */
  readonly day?: string;
  /** Otherwise the day under each order in which it exists. It is empty for a date such as 30 February. */
  readonly readings?: Readonly<Partial<Record<DateOrder, string>>>;
  /** The time of day as in ISO 8601, with any offset, such as `T08:00`; or empty. */
  readonly time: string;
}

/** In English, German, French and Spanish, without accents. Three or more letters of a name will do. */
const MONTHS = [
  "january januar janner janvier enero",
  "february februar fevrier febrero",
  "march marz maerz mrz mars marzo",
  "april avril abril",
  "may mai mayo",
  "june juni juin junio",
  "july juli juillet julio",
  "august aout agosto",
  "september septembre septiembre",
  "october oktober octobre octubre",
  "november novembre noviembre",
  "december dezember decembre diciembre",
].map((names) => names.split(" "));

const WEEKDAY =
  /^(?:(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?|(?:mon|diens|donners|frei|sams|sonn)tag|mittwoch|mo|di|mi|do|fr|sa|so)\.?,? /;
const CLOCK =
  /(?:,? (?:at )?|(?<=\d)t)(\d\d?)(?::(\d\d)(?::(\d\d)(?:[.,]\d+)?)?)? ?(?:([ap])\.?m\.?|uhr)? ?(z|utc|gmt|[+-]\d\d(?::?\d\d)?)?$/;
const YEAR_FIRST = /^(\d{4})(?:[-/.]|年) ?(\d\d?)(?:[-/.]|月) ?(\d\d?)[日.]?$/;
const COMPACT = /^(\d{4})(\d\d)(\d\d)$/;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d\d|\d{4})$/;
const DAY_NAME_YEAR =
  /^(\d\d?)(?:st|nd|rd|th|er)?(?: of | de |[-/. ]*)([a-z]{3,})(?: de |[-/., ']*)(\d\d|\d{4})$/;
const NAME_DAY_YEAR = /^([a-z]{3,})[-/. ]*(\d\d?)(?:st|nd|rd|th)?[-/., ]+(\d\d|\d{4})$/;
const YEAR_NAME_DAY = /^(\d{4})[-/. ]([a-z]{3,})[-/. ]+(\d\d?)$/;
const LONGEST_DATE = 60;
/** As in POSIX, two digits from 69 on are a year of the last century. */
const CENTURY_PIVOT = 69;

/** SAP and ISO 8601 write the next midnight so. */
const END_OF_DAY = "T24:00";

const twoDigits = (value: number | string): string => String(value).padStart(2, "0");

function monthCalled(word: string): number {
  const fits = MONTHS.map((names) => names.some((name) => name.startsWith(word)));
  return fits.indexOf(true) === fits.lastIndexOf(true) ? fits.indexOf(true) + 1 : 0;
}

function dayOf(yearText: string, month: number | string, day: string): string | undefined {
  const stated = Number(yearText);
  const year = yearText.length > 2 ? stated : stated + (stated < CENTURY_PIVOT ? 2000 : 1900);
  const text = `${String(year).padStart(4, "0")}-${twoDigits(month)}-${twoDigits(day)}`;
  const date = new Date(`${text}T00:00Z`);
  return date.getUTCDate() === Number(day) ? text : undefined;
}

const certain = (day: string | undefined): Omit<DateText, "time"> => (day ? { day } : { readings: {} });

function readDay(text: string): Omit<DateText, "time"> | undefined {
  let match = YEAR_FIRST.exec(text) ?? COMPACT.exec(text);
  if (match) return certain(dayOf(match[1], match[2], match[3]));
  match = YEAR_LAST.exec(text);
  if (match) {
    const [, first, , second, last] = match;
    const ymd = first.length === 2 && last.length === 2 ? dayOf(first, second, last) : undefined;
    return { readings: { dmy: dayOf(last, second, first), mdy: dayOf(last, first, second), ymd } };
  }
  const named = (year: string, name: string, day: string): Omit<DateText, "time"> | undefined =>
    monthCalled(name) ? certain(dayOf(year, monthCalled(name), day)) : undefined;
  match = DAY_NAME_YEAR.exec(text);
  if (match) return named(match[3], match[2], match[1]);
  match = NAME_DAY_YEAR.exec(text);
  if (match) return named(match[3], match[1], match[2]);
  match = YEAR_NAME_DAY.exec(text);
  return match ? named(match[1], match[2], match[3]) : undefined;
}

function offsetOf(zone: string | undefined): string {
  if (zone === undefined) return "";
  return /^[+-]/.test(zone) ? `${zone.slice(0, 3)}:${zone.length > 3 ? zone.slice(-2) : "00"}` : "Z";
}

function readTime([, hourText, minute = "00", second = "00", half, zone]: RegExpExecArray):
  | string
  | undefined {
  const stated = Number(hourText);
  if (!half && stated === 24 && minute === "00" && second === "00" && !zone) return END_OF_DAY;
  if (stated > (half ? 12 : 23) || Number(minute) > 59 || Number(second) > 59) return undefined;
  const hour = half ? (stated % 12) + (half === "p" ? 12 : 0) : stated;
  return `T${twoDigits(hour)}:${minute}${second === "00" ? "" : `:${second}`}${offsetOf(zone)}`;
}

/** A date with an optional time; undefined for text that has no date's form. */
export function parseDateText(typed: string): DateText | undefined {
  if (typed.length > LONGEST_DATE) return undefined;
  const text = typed
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/[‐‑–—]/g, "-")
    .replace(/\s+/g, " ")
    .toLowerCase()
    .replace(WEEKDAY, "");
  const bare = readDay(text);
  if (bare) return { ...bare, time: "" };
  const clock = CLOCK.exec(text);
  // A lone number after a date is a time only with "am" or "pm".
  if (!clock || (clock[2] === undefined && clock[4] === undefined)) return undefined;
  const day = readDay(text.slice(0, clock.index));
  const time = readTime(clock);
  return day && (time === undefined ? { readings: {}, time: "" } : { ...day, time });
}

const SECONDS_PER_DAY = 86_400;
/** Days from a workbook's day 0 to 1 January 1970, in its two date systems (ECMA-376, 18.17.4). */
const UNIX_EPOCH = { 1900: 25_569, 1904: 24_107 } as const;
/** The day after 31 December 9999, where a spreadsheet's dates end. */
const SERIAL_LIMIT = 2_958_466;

export type DateSystem = keyof typeof UNIX_EPOCH;

/** A workbook's count of days as ISO 8601 text, to the second. A whole number is a bare date. */
export function textOfSerial(serial: number, system: DateSystem = 1900): string | undefined {
  if (!(serial >= 0 && serial < SERIAL_LIMIT)) return undefined;
  const seconds = Math.round((serial - UNIX_EPOCH[system]) * SECONDS_PER_DAY);
  const [day, time] = new Date(seconds * 1000).toISOString().split("T");
  return time.startsWith("00:00:00") ? day : `${day}T${time.slice(0, time.startsWith("00", 6) ? 5 : 8)}`;
}

/** The count of days for the wall-clock time of ISO 8601 text. A workbook has no place for the offset. */
export function serialOfText(text: string): number {
  const wallClock = /^[\d-]{10}(?:T[\d:.]+)?/.exec(text)?.[0] ?? "";
  const milliseconds = Date.parse(wallClock.includes("T") ? `${wallClock}Z` : wallClock);
  return milliseconds / 1000 / SECONDS_PER_DAY + UNIX_EPOCH[1900];
}

/** A day and a time of it as ISO 8601 text, in which 24:00 is the start of the next day. */
export const joinDate = (day: string, time: string): string =>
  time === END_OF_DAY ? `${textOfSerial(serialOfText(day) + 1)}T00:00` : day + time;
