import { isOrderBook, type OrderBookInput, settingsOf } from "@duewindow/core";
import { spellOption } from "../options/reading.js";
import { TABLE_FORMATS } from "../output/formats.js";
import type { Output } from "../output/output.js";
import { tell } from "../terminal/messages.js";

export const PROBLEM_FORMATS = ["json", ...TABLE_FORMATS] as const;

export async function writeProblem(
  output: Output<(typeof PROBLEM_FORMATS)[number]>,
  problem: OrderBookInput,
): Promise<void> {
  await output.write({ json: problem, sheets: (tables) => tables.problemTables(problem) });
  if (output.format === "json" || output.format === "xlsx") return;
  const flags = Object.entries(settingsOf(problem)).map(([name, value]) => spellOption(name, String(value)));
  if (isOrderBook(problem)) flags.push(spellOption("orderBook"));
  if (problem.changeovers?.pairs?.length) {
    const message =
      "this table leaves out the changeovers between pairs of families; xlsx and JSON hold them";
    tell("warning", { path: "", message });
  }
  tell("note", { path: "", message: `this table holds only the jobs; solve it with ${flags.join(" ")}` });
}
