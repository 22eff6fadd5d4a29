import type { Command } from "commander";

/** Ends a command's help with examples, each given without the program's name. */
export function addExamples(command: Command, examples: readonly string[]): void {
  command.addHelpText("after", `\nExamples:\n${examples.map((line) => `  duewindow ${line}`).join("\n")}`);
}
