import type { ReadOptions } from "@duewindow/tables";
import { READ_OPTIONS, type ReadOptionName } from "@duewindow/tables/text";
import { type Command, Option } from "commander";
import { flagOf, toPairs } from "./values.js";

export interface ReadingFlags extends Pick<ReadOptions, Exclude<ReadOptionName, "columns">> {
  column?: ReadOptions["columns"];
  changeovers?: string;
  promised?: string;
  showColumns?: boolean;
}

export interface PlanFlags extends Pick<ReadOptions, "planOrder"> {
  planSheet?: string;
}

const READ_OPTION_NAMES = Object.keys(READ_OPTIONS) as ReadOptionName[];

/** The flag takes one column at a time, so it has the singular. */
const keyOfOption = <Name extends string>(name: Name): Exclude<Name, "columns"> | "column" =>
  name === "columns" ? "column" : (name as Exclude<Name, "columns">);

/** An argument as a shell needs it. Double quotes work in Windows' shells too, where nothing in them expands. */
export function shellWord(text: string): string {
  if (/^[\p{L}\p{N}_=.,:/+@-]+$/u.test(text)) return text;
  return /["$`\\!]/.test(text) ? `'${text.replaceAll("'", "'\\''")}'` : `"${text}"`;
}

/** One of the readers' options, or a setting, as it is typed on the command line. */
export function spellOption(name: string, value?: string): string {
  const flag = flagOf(keyOfOption(name));
  const isSwitch = READ_OPTIONS[name as ReadOptionName]?.type === "boolean";
  return value === undefined || isSwitch ? flag : `${flag} ${shellWord(value)}`;
}

export function readOptionsOf(flags: ReadingFlags): ReadOptions {
  return Object.fromEntries(READ_OPTION_NAMES.map((name) => [name, flags[keyOfOption(name)]]));
}

export function addReadingFlags(command: Command): void {
  command.optionsGroup("Reading:");
  for (const name of READ_OPTION_NAMES) {
    const { type, placeholder, choices, description } = READ_OPTIONS[name];
    const option = new Option(spellOption(name) + (placeholder ? ` <${placeholder}>` : ""), description);
    if (choices) option.choices(choices);
    if (type === "pairs") option.argParser(toPairs);
    if (type === "list") option.argParser((text, earlier: string[] = []) => [...earlier, text]);
    command.addOption(option);
  }
  command
    .option("--changeovers <file>", "read changeovers: a matrix, or rows of from, to, time, cost")
    .option("--promised <file>", "keep an exported schedule's windows as promises, for jobs with no due date")
    .option("--show-columns", "show how each column of the table is read, and solve nothing");
}

export function addPlanFlags(command: Command): void {
  const order = new Option("--plan-order <by>", "what orders a plan whose rows and positions disagree");
  command
    .optionsGroup("Reading:")
    .option("--plan-sheet <name>", "the workbook's sheet with the plan")
    .addOption(order.choices(["rows", "position"]));
}
