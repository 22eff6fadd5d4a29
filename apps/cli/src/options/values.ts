import { InvalidArgumentError } from "commander";

const DECIMAL = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i;

/** Reads a flag's number. Its range is for core to judge. */
export function toNumber(text: string): number {
  if (DECIMAL.test(text.trim())) return Number(text);
  throw new InvalidArgumentError("Give a plain number with a decimal point, such as 1250 or 0.05.");
}

/** Gathers a repeatable `NAME=VALUE` flag. */
export function toPairs(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const [, name, value] = /^\s*([^=]*[^=\s])\s*=(.+)$/s.exec(text) ?? [];
  if (name === undefined)
    throw new InvalidArgumentError("Write a name, an equals sign and a value, with no space.");
  if (Object.hasOwn(earlier, name)) throw new InvalidArgumentError(`${name} is given twice.`);
  return { ...earlier, [name]: value };
}

/** The flag for an option or setting: `windowStart` is `--window-start`. */
export const flagOf = (name: string): string =>
  `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
