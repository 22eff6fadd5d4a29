/** The units of time that a table may name. Core's calendar counts in four of them. */
export type TimeUnit = "millisecond" | "second" | "minute" | "hour" | "day" | "week";

const WORDS_OF_UNIT: Readonly<Record<TimeUnit, string>> = {
  millisecond: "ms millisecond milliseconds",
  second: "s sec secs second seconds sek sekunden 秒",
  minute: "min mins minute minutes minuten minutos 分 分钟",
  hour: "h hr hrs hour hours hur std stunde stunden heure heures hora horas 小时",
  day: "d day days tag tage jour jours dia dias 天",
  week: "wk week weeks woche wochen 周",
};

const UNIT_OF_WORD: ReadonlyMap<string, TimeUnit> = new Map(
  (Object.keys(WORDS_OF_UNIT) as TimeUnit[]).flatMap((unit) =>
    WORDS_OF_UNIT[unit].split(" ").map((word) => [word, unit] as const),
  ),
);

/** The unit that a word names, such as "hour" for `Hrs.` */
export const unitCalled = (word: string): TimeUnit | undefined =>
  UNIT_OF_WORD.get(word.toLowerCase().replace(/\.$|\(s\)$/, ""));

/** A number as typed, and the unit that follows it. */
export interface Measure {
  readonly amount: string;
  readonly unit: TimeUnit;
}

const DURATION = /^(.*[\d.])\s?(\p{L}+\.?)$/u;
const RATE = /^(.*?)\s?(?:\/|per |pro )\s?(\p{L}+\.?)$/u;
/** Longer text is no measure, and is not worth a search. */
const LONGEST_MEASURE = 60;

function measureOf(pattern: RegExp, text: string): Measure | undefined {
  const match = text.length > LONGEST_MEASURE ? null : pattern.exec(text);
  const unit = match ? unitCalled(match[2]) : undefined;
  return match && unit ? { amount: match[1], unit } : undefined;
}

/** Splits text such as `90 min`. */
export const splitDuration = (text: string): Measure | undefined => measureOf(DURATION, text);

/** Splits text such as `480 €/day`. */
export const splitRate = (text: string): Measure | undefined => measureOf(RATE, text);

const HOURS_MINUTES_SECONDS = [
  /^(\d+):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?(?: ?h(?:rs?|ours?)?)?$/i,
  /^(\d+) ?h(?:rs?|ours?)? ?(\d\d?) ?(?:m(?:ins?|inutes?)?(?: ?(\d\d?) ?s(?:ecs?|econds?)?)?)?$/i,
  /^()(\d+) ?m(?:ins?|inutes?)? ?(\d\d?) ?s(?:ecs?|econds?)?$/i,
  /^PT(?=\d)(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d+)?)S)?$/,
];

/** The hours in a duration of several parts: `1:30`, `1:30:00`, `1h 30m` or `PT1H30M`. */
export function hoursOfParts(text: string): number | undefined {
  for (const pattern of HOURS_MINUTES_SECONDS) {
    const match = pattern.exec(text);
    if (!match) continue;
    const [hours, minutes, seconds] = match.slice(1).map((part = "") => Number(part.replace(",", ".")));
    return (hours * 3600 + minutes * 60 + seconds) / 3600;
  }
  return undefined;
}
