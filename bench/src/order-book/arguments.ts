import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { ORDER_BOOK_FAMILIES, type OrderBookFamily } from "@duewindow/core";

/** What the order-book sections are told on the command line. */
export interface Arguments {
  /** Holds the public sets. */
  readonly folder?: string;
  readonly effort: number;
  /** The sizes to run in place of a section's own. */
  readonly sizes?: number[];
  /** The generated families to run in place of a section's own. */
  readonly families?: OrderBookFamily[];
  /** Print a line for every instance, and not only for the misses. */
  readonly listsAll: boolean;
  /** The instances that `--every` and `--offset` leave. A section may have its own default for `--every`. */
  sample<Item>(items: readonly Item[], usualEvery?: number): Item[];
}

const USAGE = "[FOLDER] [--jobs 40,50] [--family promised] [--every K] [--offset N] [--effort E] [--list]";
const PUBLIC_SETS = ["orlib-wt", "orlib-sch", "wtsds"];

const OPTIONS = {
  jobs: { type: "string" },
  family: { type: "string" },
  every: { type: "string" },
  offset: { type: "string", default: "0" },
  effort: { type: "string", default: "1" },
  list: { type: "boolean", default: false },
} as const;

/** Ends the benchmark over a mistake on its command line. */
export function refuse(message: string): never {
  console.error(`${message}\nusage: npm run bench -- SECTION ${USAGE}`);
  process.exit(2);
}

function wholeNumber(flag: string, text: string, least: number): number {
  if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
  return refuse(`--${flag} takes whole numbers from ${least}, not "${text}".`);
}

function familyNamed(name: string): OrderBookFamily {
  if (Object.hasOwn(ORDER_BOOK_FAMILIES, name)) return name as OrderBookFamily;
  return refuse(`--family takes ${Object.keys(ORDER_BOOK_FAMILIES).join(", ")}, not "${name}".`);
}

function split(
  args: string[],
): ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    return refuse((error as Error).message);
  }
}

export function readArguments(args: string[]): Arguments {
  const { values, positionals } = split(args);
  if (positionals.length > 1) refuse("Give one folder.");
  const folder = positionals.length > 0 ? resolve(positionals[0]) : undefined;
  const missing = folder && PUBLIC_SETS.find((name) => !existsSync(join(folder, name)));
  if (missing) refuse(`${folder} holds no folder ${missing}.`);
  const effort = Number(values.effort);
  if (!(effort >= 0)) refuse(`--effort takes a number from 0, not "${values.effort}".`);
  const every = values.every === undefined ? undefined : wholeNumber("every", values.every, 1);
  const offset = wholeNumber("offset", values.offset, 0);
  return {
    folder,
    effort,
    sizes: values.jobs?.split(",").map((size) => wholeNumber("jobs", size, 1)),
    families: values.family?.split(",").map(familyNamed),
    listsAll: values.list,
    sample: (items, usualEvery = 1) =>
      items.slice(offset).filter((_, at) => at % (every ?? usualEvery) === 0),
  };
}
