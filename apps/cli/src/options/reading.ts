import type { ReadOptions } from "@duewindow/tables";
import { type Command, Option } from "commander";
import { toPairs } from "./values.js";

export interface ReadingFlags extends Pick<ReadOptions, "sheet" | "encoding" | "decimal" | "totals"> {
  column?: ReadOptions["columns"];
}

export interface PlanFlags extends Pick<ReadOptions, "planOrder"> {
  planSheet?: string;
}

export function addReadingFlags(command: Command): void {
  command
    .optionsGroup("Reading:")
    .option("--sheet <name>", "the workbook's sheet with the jobs")
    .option("--encoding <name>", "the encoding of text files, such as windows-1252")
    .addOption(
      new Option("--decimal <mark>", "how to read a number such as 1,250").choices(["point", "comma"]),
    )
    .addOption(
      new Option("--totals <action>", "what to do with rows that look like totals").choices(["skip", "keep"]),
    )
    .option("--column <name=heading>", "say which column is which, as in time=Hours; repeatable", toPairs);
}

export function addPlanFlags(command: Command): void {
  const order = new Option("--plan-order <by>", "what orders a plan whose rows and positions disagree");
  command
    .optionsGroup("Reading:")
    .option("--plan-sheet <name>", "the workbook's sheet with the plan")
    .addOption(order.choices(["rows", "position"]));
}
