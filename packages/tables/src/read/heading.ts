import { isCurrency } from "./number-text.js";
import { type TimeUnit, unitCalled } from "./units.js";

const BRACKETS = /[([{【][^)\]}】]*[)\]}】]/g;
const LONGEST_HEADING = 200;

const plain = (text: string): string =>
  text.slice(0, LONGEST_HEADING).normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();

const wordsOf = (text: string): string[] => text.match(/[\p{L}\p{N}]+/gu) ?? [];

const isUnitWord = (word: string): boolean =>
  unitCalled(word) !== undefined || isCurrency(word.toUpperCase()) || word === "in";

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

/** The "s" of "Hour(s)" and of "Job's time" is no second, and "Std time" and "Min duration" name no unit. */
const NO_UNIT = /(?<=hour|minute|day|week)\(s\)|['’]s\b|^(?:std|min)\.?[ _](?!per|pro|je|\/)/g;

/** The unit of time that a heading names, such as "hour". */
export function timeUnitOf(heading: string): TimeUnit | undefined {
  const words = wordsOf(plain(heading).replace(NO_UNIT, ""));
  const pattern = words.includes("hh") ? "hour" : words.includes("ss") ? "minute" : undefined;
  return words.map(unitCalled).findLast(Boolean) ?? pattern;
}

/** Whether a cell holds a unit and nothing else, as in a row of units under a header. */
export function isUnit(text: string): boolean {
  return /[\p{L}\p{Sc}]/u.test(text) && wordsOf(plain(text)).every(isUnitWord);
}
