import { quote } from "@duewindow/core/internal";
import { keysOf } from "../read/heading.js";
import { keySetOf } from "../read/vocabulary.js";
import { isGuessedFrom } from "./layout.js";
import { NameIndex } from "./name-index.js";
import type { Reading } from "./reading.js";

/** What each entry is called, and the column that says so. */
export interface Names {
  readonly column: number;
  /** Empty for a row that continues the job above it. */
  readonly texts: readonly string[];
}

/** Whether a mode column says that rows are alternatives. "Variant" may as well mean left and right. */
export function hasModeColumn({ table, layout }: Reading): boolean {
  const column = layout.columns.get("mode");
  return column !== undefined && !isGuessedFrom(table, column, "variant");
}

const STEP_HEADINGS = keySetOf(
  "operation, operations, op, operation no, op no, operation number, step, sequence, seq, predecessor, Vorgang, 工序",
);

export const hasStepColumn = ({ table }: Reading): boolean =>
  table.headings.some((heading) => STEP_HEADINGS.has(keysOf(heading)[2]));

/** Whether the table has a figure for which one might choose a slower row. A selling price is none. */
export function hasChoiceFigures({ table, layout }: Reading): boolean {
  const [{ cost, timeAfter }] = layout.modes;
  return timeAfter !== undefined || (cost !== undefined && !isGuessedFrom(table, cost, "price"));
}

/** An entry whose name another order has too. Read as one job, all but one of those orders would vanish. */
function findSharedName(names: readonly string[], orders: readonly string[]): number {
  const orderOfName = new Map<string, string>();
  return names.findIndex((name, entry) => {
    if (name === "" || orders[entry] === "") return false;
    if (!orderOfName.has(name)) orderOfName.set(name, orders[entry]);
    return orderOfName.get(name) !== orders[entry];
  });
}

/** The names of the job column, unless a column of order numbers tells the jobs apart better. */
function namesOfOrders(reading: Reading): Names {
  const { table, layout, entries } = reading;
  const own = { column: layout.job, texts: entries.jobs };
  const column = layout.columns.get("order_number");
  const orders = reading.textsOf("order_number");
  if (column === undefined || !orders) return own;
  const mayShare = layout.namesProducts || (!hasModeColumn(reading) && table.options.repeats === undefined);
  const shared = mayShare ? findSharedName(entries.jobs, orders) : -1;
  const isPreferred = layout.isOrderBook && layout.namesProducts && orders.some(Boolean);
  if (shared < 0 && !isPreferred) {
    table.warn(undefined, column, `ignored, as job is read from ${table.describeColumn(layout.job)}`);
    return own;
  }
  if (!isPreferred) {
    const cause = `several orders are for ${quote(entries.jobs[shared])}`;
    table.note(undefined, undefined, `the jobs are named by ${table.describeColumn(column)}, since ${cause}`);
  }
  const unnumbered = orders.findIndex((order, entry) => order === "" && entries.jobs[entry] !== "");
  if (unnumbered >= 0)
    reading.note(
      unnumbered,
      column,
      `a row with a blank here is named by ${table.describeColumn(layout.job)}`,
    );
  return { column, texts: orders.map((order, entry) => order || entries.jobs[entry]) };
}

/** The jobs' names. Where an order has a row for each of several products, each such row is a job. */
export function chooseNames(reading: Reading): Names {
  const { table, layout, entries } = reading;
  const names = namesOfOrders(reading);
  const column = names.column !== layout.job && layout.namesProducts ? layout.job : layout.product;
  const products = column === layout.job ? entries.jobs : entries.texts.get(column ?? -1);
  const mayBeLines =
    !table.options.repeats &&
    !layout.isWide &&
    !layout.columns.has("mode") &&
    !hasStepColumn(reading) &&
    !hasChoiceFigures(reading);
  if (column === undefined || !products || !mayBeLines) return names;
  const texts = distinctNames(names.texts, products);
  const renamed = [...texts.keys()].filter((entry) => texts[entry] !== names.texts[entry]);
  if (renamed.length === 0 || renamed.some((entry) => !texts[entry].endsWith(` (${products[entry]})`)))
    return names;
  const [first] = renamed;
  const message = `${quote(names.texts[first])} has a row for each ${table.quoteHeading(column)}, and each is planned as a job of its own, such as ${quote(texts[first])}`;
  table.note(undefined, undefined, `${message}; to add them up, give ${table.spell("repeats", "steps")}`);
  return { ...names, texts };
}

/**
 * A name of its own for each row that shares one: "Bracket (left)" by its variant, or else "Bracket (2)". Rows
 * that are not planned count too, so that a job keeps its name once the one before it is finished.
 */
export function distinctNames(names: readonly string[], variants: readonly string[]): string[] {
  const groups: { id: string; entries: number[] }[] = [];
  const index = new NameIndex(groups);
  for (const [entry, name] of names.entries()) {
    if (name === "") continue;
    const { job } = index.claim(name, groups.length);
    groups[job] ??= { id: name, entries: [] };
    groups[job].entries.push(entry);
  }
  const taken = new Set(names);
  const distinct = [...names];
  for (const { id, entries } of groups.filter((group) => group.entries.length > 1)) {
    const labels = entries.map((entry) => variants[entry]);
    const areLabelled = !labels.includes("") && new Set(labels).size === labels.length;
    for (const [at, entry] of entries.entries()) {
      let name = `${id} (${areLabelled ? labels[at] : at + 1})`;
      while (taken.has(name)) name += "'";
      taken.add(name);
      distinct[entry] = name;
    }
  }
  return distinct;
}
