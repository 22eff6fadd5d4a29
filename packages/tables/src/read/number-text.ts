import type { Cell } from "../grid/cell.js";

export type DecimalMark = "point" | "comma";

/** A text's value under each decimal mark that can explain it. `1,250` has two, `1,25` one. */
export interface NumberText {
  readonly point?: number;
  readonly comma?: number;
  readonly currency?: string;
}

const CURRENCY =
  "(?:US|CA|AU|NZ|HK|CN|JP|NT|[ACRS])?\\p{Sc}|USD|EUR|GBP|CHF|CNY|RMB|JPY|CAD|AUD|NZD|INR|SEK|NOK|DKK|PLN|CZK|HUF|BRL|MXN|ZAR|KRW|kr\\.?|Fr\\.|zł|Kč|元|円";
const ONLY_CURRENCY = new RegExp(`^(?:${CURRENCY})$`, "u");
const AMOUNT = new RegExp(`^([+-]?) ?(?:(${CURRENCY}) ?([+-]?))?(.*?) ?(${CURRENCY})?$`, "u");

const SIMPLE = /^\d+(?:\.(?:\d\d?|\d{4,}))?$/;
const UNGROUPED = /^(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i;
/** Groups of three, or the Indian groups of two. */
const GROUPED = /^(?:[1-9]\d{0,2}([, '])\d{3}(?:\1\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.\d+)?$/;
const LONGEST_NUMBER = 400;

export const isCurrency = (text: string): boolean => ONLY_CURRENCY.test(text);

/** One spelling for full-width digits and for the many spaces, apostrophes and dashes. */
function standardise(text: string): string {
  return text
    .replace(/[\uff01-\uff5e\uffe0-\uffe6]/g, (character) => character.normalize("NFKC"))
    .replace(/\s+/g, " ")
    .replace(/[’ʼ]/g, "'")
    .replace(/[−–—]/g, "-");
}

function withPoint(digits: string): number | undefined {
  if (UNGROUPED.test(digits)) return Number(digits);
  return GROUPED.test(digits) ? Number(digits.replace(/[, ']/g, "")) : undefined;
}

const swapMarks = (digits: string): string => digits.replace(/[.,]/g, (mark) => (mark === "." ? "," : "."));

export function parseNumberText(text: string): NumberText | undefined {
  if (SIMPLE.test(text)) {
    const point = Number(text);
    return { point, comma: text.includes(".") ? undefined : point, currency: undefined };
  }
  const match = text.length > LONGEST_NUMBER || !/\p{Nd}/u.test(text) ? null : AMOUNT.exec(standardise(text));
  if (!match) return undefined;
  const [, outerSign, before, innerSign, digits, after] = match;
  if ((before && after) || (outerSign && innerSign)) return undefined;
  const [point, comma] = [digits, swapMarks(digits)]
    .map(withPoint)
    .map((size) => (size && (outerSign || innerSign) === "-" ? -size : size));
  return point === undefined && comma === undefined ? undefined : { point, comma, currency: before ?? after };
}

export const looksNumeric = (cell: Cell | undefined): boolean =>
  typeof cell === "string" ? parseNumberText(cell) !== undefined : cell !== undefined;

/** A dash, which is how people and accounting formats write "nothing". */
export function isDash(text: string): boolean {
  return text.length < 20 && /^-+$/.test(standardise(text).replace(/\p{Sc}| /gu, ""));
}
