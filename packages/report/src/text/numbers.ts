import { grouped, OPTIMALITY_TOLERANCE } from "@duewindow/core/internal";

const SIGNIFICANT_DIGITS = 6;
/** Past this many digits, the decimals of a long sum are rounding error. */
const TRUSTED_DIGITS = 12;
const SMALLEST_PLAIN = 1e-6;
const LARGEST_PLAIN = 1e15;

const needsExponent = (size: number): boolean => size < SMALLEST_PLAIN || size >= LARGEST_PLAIN;

function withExponent(value: number, digits: number): string {
  return value.toExponential(digits - 1).replace(/\.?0*e\+?/, "e");
}

function decimalsFor(size: number): number {
  const wholeDigits = Math.floor(Math.log10(size)) + 1;
  return Math.max(0, Math.min(Math.max(2, SIGNIFICANT_DIGITS - wholeDigits), TRUSTED_DIGITS - wholeDigits));
}

/** Digits with the thousands grouped and no trailing zeros. */
function tidied(digits: string): string {
  const [whole, fraction = ""] = digits.split(".");
  const decimals = fraction.replace(/0+$/, "");
  return grouped(whole) + (decimals ? `.${decimals}` : "");
}

/**
 * A number for people to read: thousands grouped, and rounded to six significant digits or to two decimals,
 * whichever keeps more. Values below 1e-6 or from 1e15 take an exponent.
 *
 * @example
 * formatNumber(1234567.891); // "1,234,567.89"
 * formatNumber(0.1 + 0.2); // "0.3"
 * formatNumber(2.5e-9); // "2.5e-9"
 */
export function formatNumber(value: number): string {
  if (value === 0 || !Number.isFinite(value)) return String(value);
  const size = Math.abs(value);
  if (needsExponent(size)) return withExponent(value, SIGNIFICANT_DIGITS);
  return tidied(value.toFixed(decimalsFor(size)));
}

/** A way to write an amount of money. */
export type Money = (amount: number) => string;

/**
 * One rounding for figures of one sort, such as the times of a plan, so that a figure reads the same in a
 * sentence as in a table. It keeps the decimals that `formatNumber` gives the largest of them. A figure too
 * small for those decimals keeps its own.
 */
export class Rounding {
  private readonly mostDecimals: number;

  constructor(largest: number) {
    this.mostDecimals = decimalsFor(largest);
  }

  /** For figures up to the largest of those given. */
  static of(values: readonly number[]): Rounding {
    const sizes = values.map(Math.abs).filter((size) => !needsExponent(size));
    return new Rounding(sizes.reduce((a, b) => Math.max(a, b), 0));
  }

  private keepsOwn(size: number): boolean {
    if (size === 0) return false;
    if (needsExponent(size)) return true;
    return size < 10 ** (1 - this.mostDecimals) && Number(size.toFixed(this.mostDecimals)) !== size;
  }

  /** A figure with no trailing zeros. */
  readonly text = (value: number): string => {
    const size = Math.abs(value);
    if (size === 0 || this.keepsOwn(size)) return formatNumber(value);
    return tidied(value.toFixed(Math.min(this.mostDecimals, decimalsFor(size))));
  };

  /** A format that pads the given values to the same decimals, so that they line up. */
  column(values: readonly number[]): (value: number) => string {
    const decimalsOf = (text: string): number => text.split(".")[1]?.length ?? 0;
    let decimals = 0;
    for (let at = 0; at < values.length && decimals < this.mostDecimals; at++) {
      if (Number.isInteger(values[at]) || needsExponent(Math.abs(values[at]))) continue;
      decimals = Math.min(this.mostDecimals, Math.max(decimals, decimalsOf(this.text(values[at]))));
    }
    return (value) => {
      const text = this.text(value);
      const missing = decimals - decimalsOf(text);
      if (missing <= 0 || text.includes("e")) return text;
      return `${text}${missing === decimals ? "." : ""}${"0".repeat(missing)}`;
    };
  }
}

/**
 * A format that gives the values of a column the same decimals, so that they line up. A value too small for
 * those decimals keeps its own.
 */
export function columnFormat(values: readonly number[]): (value: number) => string {
  return Rounding.of(values).column(values);
}

/** A number with all its digits, for figures that someone typed and for telling close ones apart. */
export function formatInFull(value: number): string {
  if (value === 0) return "0";
  if (needsExponent(Math.abs(value))) return withExponent(value, TRUSTED_DIGITS);
  return tidied(String(Number(value.toPrecision(15))));
}

/** A percentage that never rounds something to nothing, or nearly all to all. */
export function formatShare(part: number, whole: number): string {
  if (part === 0 || whole === 0) return "0%";
  const percent = (part / whole) * 100;
  if (percent < 0.1) return "under 0.1%";
  if (percent > 1e6) return "over 1,000,000%";
  if (percent > 99.9 && part < whole) return "over 99.9%";
  return `${percent < 100 ? percent.toFixed(1) : formatNumber(Math.round(percent))}%`;
}

/** `a - b`, or 0 where the two differ only by rounding error. */
export function difference(a: number, b: number): number {
  return Math.abs(a - b) <= 10 ** -TRUSTED_DIGITS * Math.max(Math.abs(a), Math.abs(b)) ? 0 : a - b;
}

/** Large costs are shown to two decimals, so this is the least amount that can change how one reads. */
export const LEAST_VISIBLE = 0.005;

/**
 * How much less `to` costs than `from`. It is 0 for a tie: a difference that is rounding error, or that is
 * both within the tolerance of a proof and too small to show.
 */
export function saving(from: number, to: number): number {
  const tie = Math.min(OPTIMALITY_TOLERANCE * Math.max(from, to), LEAST_VISIBLE);
  return Math.abs(from - to) <= tie ? 0 : difference(from, to);
}

/** A change with its sign, such as "+12" or "−0.5". */
export function formatChange(change: number, format: (size: number) => string = formatNumber): string {
  return change === 0 ? format(0) : `${change > 0 ? "+" : "−"}${format(Math.abs(change))}`;
}

/** A count with its noun, such as "1 job" or "2,000 jobs". */
export function countOf(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? "" : "s"}`;
}
