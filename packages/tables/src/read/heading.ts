import { isCurrency } from "./number-text.js";

const TIME_UNITS: Readonly<Record<string, string>> = {
  milliseconds: "ms millisecond milliseconds",
  seconds: "s sec secs second seconds sek sekunden 秒",
  minutes: "min mins minute minutes minuten minutos 分 分钟",
  hours: "h hr hrs hour hours std stunden heures horas 小时",
  days: "d day days tage jours dias 天",
  weeks: "wk week weeks wochen 周",
};

const UNIT_OF_WORD = new Map(
  Object.entries(TIME_UNITS).flatMap(([unit, words]) =>
    words.split(" ").map((word) => [word, unit] as const),
  ),
);

const BRACKETS = /[([{【][^)\]}】]*[)\]}】]/g;
const LONGEST_HEADING = 200;

const plain = (text: string): string =>
  text.slice(0, LONGEST_HEADING).normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();

const wordsOf = (text: string): string[] => text.match(/[\p{L}\p{N}]+/gu) ?? [];

const isUnitWord = (word: string): boolean =>
  UNIT_OF_WORD.has(word) || isCurrency(word.toUpperCase()) || word === "in";

/** A name without its case, accents, spaces and punctuation. */
export const keyOf = (text: string): string => wordsOf(plain(text)).join("");

function withoutUnit(text: string): string {
  const words = wordsOf(text);
  while (words.length > 1 && isUnitWord(words[words.length - 1])) words.pop();
  return words.join("");
}

/** The keys that a heading may be known by, the fullest first: "Time (after)" says more than a unit would. */
export function keysOf(heading: string): string[] {
  const text = plain(heading);
  // A number in brackets is a scale, as in "cost (1000 EUR)", and not the number of a mode.
  const unscaled = text.replace(BRACKETS, (part) =>
    /\d/.test(part) && !/^.\d\d?.$/.test(part) ? " " : part,
  );
  return [keyOf(unscaled), withoutUnit(unscaled), withoutUnit(text.replace(BRACKETS, " "))];
}

/** The unit of time that a heading names, such as "hours". */
export function timeUnitOf(heading: string): string | undefined {
  return wordsOf(plain(heading))
    .map((word) => UNIT_OF_WORD.get(word))
    .findLast(Boolean);
}

/** Whether a cell holds a unit and nothing else, as in a row of units under a header. */
export function isUnit(text: string): boolean {
  return /[\p{L}\p{Sc}]/u.test(text) && wordsOf(plain(text)).every(isUnitWord);
}
