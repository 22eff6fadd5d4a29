import type { ColumnReading } from "@duewindow/tables";
import { CommanderError } from "commander";
import { outliveReader } from "../terminal/messages.js";
import { printable } from "../terminal/style.js";

/** Shows how each column of a table was read. */
export function showColumns(columns: readonly ColumnReading[]): void {
  const rows = [
    ["Column", "Heading", "Read as", ""],
    ...columns.map(({ column, heading, role, detail }) => [
      column,
      heading.replace(/\s+/g, " "),
      role ?? "not read",
      detail,
    ]),
  ];
  const widths = rows[0].map((_, at) => Math.max(...rows.map((row) => row[at].length)));
  const lines = rows.map((row) =>
    row
      .map((cell, at) => cell.padEnd(widths[at]))
      .join("  ")
      .trimEnd(),
  );
  outliveReader(process.stdout).write(`${lines.map((line) => printable(line)).join("\n")}\n`);
}

/** Adds the notes under the columns, and ends the command there, as --help does. */
export function endWithNotes(notes: readonly string[]): never {
  if (notes.length > 0)
    outliveReader(process.stdout).write(`\n${notes.map((note) => printable(note)).join("\n")}\n`);
  throw new CommanderError(0, "duewindow.columnsShown", "");
}
