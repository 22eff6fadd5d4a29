// What a planner must know of the columns: those that went unused, and those whose meaning is a guess.

import { keysOf } from "../read/heading.js";
import { ORDER_BOOK_ROLES } from "./headings.js";
import { isGuessedFrom, isStated } from "./layout.js";
import { noteLikelyColumns } from "./likely-columns.js";
import type { Reading } from "./reading.js";

const MEANING_OF_LETTER: Readonly<Record<string, string>> = {
  j: "the job's name",
  r: "the mode",
  p: "the time",
  q: "the time after the stop",
  c: "the cost",
};

function listed(items: readonly string[]): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} and ${items.at(-1)}`;
}

function noteUnused({ table, layout }: Reading): void {
  const unused = [...layout.unused]
    .filter(([, role]) => role !== "cost")
    .sort(([, a], [, b]) => ORDER_BOOK_ROLES.indexOf(a) - ORDER_BOOK_ROLES.indexOf(b));
  if (unused.length === 0) return;
  const adviceFor = ([column, role]: [number, string]): string[] => {
    const [heading, time] = [table.quoteHeading(column), table.headings[layout.mainTime]];
    if (role === "priority")
      return [
        `to use ${heading}, give a factor on the tardiness rate for each value, as in ${table.spell("priority", "1=10,2=3,3=1")}`,
      ];
    if (role === "quantity" && !layout.isWide && ![...layout.unused.values()].includes("unit_time"))
      return [
        `if ${table.quoteHeading(layout.mainTime)} is for one piece, give ${table.spell("columns", `unit_time=${time}`)}`,
      ];
    if (role === "quantity_done" && layout.isOrderBook && !layout.columns.has("quantity"))
      return ["the whole time of each job is planned"];
    if (role === "quantity_done" && layout.isOrderBook)
      return [
        `to take ${heading} off the quantity, give ${table.spell("columns", `quantity_done=${table.headings[column]}`)}`,
      ];
    if (role === "remaining" && layout.isOrderBook)
      return [
        `if ${heading} is work that remains, give ${table.spell("columns", `remaining=${table.headings[column]}`)}`,
      ];
    return layout.isOrderBook ? [] : [`to plan an order book, give ${table.spell("orderBook", "true")}`];
  };
  const headings = listed(unused.map(([column]) => table.quoteHeading(column)));
  const subject = unused.length === 1 ? `the column ${headings} is` : `the columns ${headings} are`;
  table.note(undefined, undefined, [`${subject} not used`, ...new Set(unused.flatMap(adviceFor))].join("; "));
}

function notePrice({ table, layout }: Reading, hasChoices: boolean): void {
  const read = layout.columns.get("cost");
  const [unread] = [...layout.unused].find(([, role]) => role === "cost") ?? [];
  if (unread !== undefined) {
    const cure = table.spell("columns", `cost=${table.headings[unread]}`);
    table.note(
      undefined,
      undefined,
      `${table.quoteHeading(unread)} is taken for a selling price, and not used; if it is a cost, give ${cure}`,
    );
  } else if (read !== undefined && !hasChoices && isGuessedFrom(table, read, "price")) {
    const cure = table.spell("ignore", table.headings[read]);
    table.note(
      undefined,
      undefined,
      `${table.quoteHeading(read)} is read as a cost, and added to the total; if it is a selling price, give ${cure}`,
    );
  }
}

function noteLetters({ table, layout }: Reading, hasChoices: boolean): void {
  const letterOf = (column: number): string => keysOf(table.headings[column])[2];
  const guessed = [...layout.columns.values()]
    .filter((column) => Object.hasOwn(MEANING_OF_LETTER, letterOf(column)) && !isStated(table, column))
    .sort((a, b) => a - b);
  const read = guessed.filter((column) => hasChoices || letterOf(column) !== "r");
  if (read.length > 0) {
    const readings = read.map(
      (column) => `${table.quoteHeading(column)} as ${MEANING_OF_LETTER[letterOf(column)]}`,
    );
    table.note(
      undefined,
      undefined,
      `one-letter headings are read as in the paper, ${listed(readings)}; if that is wrong, give ${table.spell("columns")} or ${table.spell("ignore")}`,
    );
  }
  for (const column of guessed.filter((each) => !read.includes(each))) {
    const cure = table.spell("columns", `release=${table.headings[column]}`);
    table.note(
      undefined,
      undefined,
      `the column ${table.quoteHeading(column)} is not used, since no job has several modes; if it is a release time, give ${cure}`,
    );
  }
}

function noteTimes({ table, layout }: Reading): void {
  const [time, unitTime, timeAfter, setup] = ["time", "unit_time", "time_after", "setup_time"].map((role) =>
    layout.columns.get(role),
  );
  const name = (column: number): string => table.quoteHeading(column);
  const say = (message: string): void => table.note(undefined, undefined, message);
  if (time !== undefined && unitTime !== undefined)
    say(`a job takes its ${name(time)}; ${name(unitTime)} counts only where that is blank`);
  if (unitTime !== undefined && timeAfter !== undefined)
    say(`where ${name(unitTime)} counts, ${name(timeAfter)} is taken to be for one piece too`);
  if (time !== undefined && setup !== undefined && /total/i.test(table.headings[time]))
    say(
      `${name(setup)} is added to ${name(time)}; if that includes it, give ${table.spell("ignore", table.headings[setup])}`,
    );
  if (
    time !== undefined &&
    !isStated(table, time) &&
    /cycle|takt|piece|unit[\s_]*time|\bper\b|\//i.test(table.headings[time])
  )
    say(
      `no quantity column is known, so ${name(time)} is taken for the whole job; if there is one, give ${table.spell("columns", "quantity=HEADING")}`,
    );
}

export function noteColumns(reading: Reading, hasChoices: boolean): void {
  noteUnused(reading);
  noteLikelyColumns(reading);
  notePrice(reading, hasChoices);
  noteLetters(reading, hasChoices);
  noteTimes(reading);
}
