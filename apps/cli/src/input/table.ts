import { DuewindowError } from "@duewindow/core";
import type * as Tables from "@duewindow/tables";
import { type Locate, relocate } from "../failure.js";
import { shellWord, spellOption } from "../options/reading.js";
import type { InputFile } from "./file.js";

/** An error whose faults can all be cured by flags ends with the command that has those flags. */
function withWorkingCommand(error: unknown): unknown {
  if (!(error instanceof DuewindowError)) return error;
  const issues: readonly Tables.TableIssue[] = error.issues;
  const flags = issues.flatMap(({ cure }) => (cure ? spellOption(cure.option, cure.value) : []));
  if (flags.length < issues.length) return error;
  const given = process.argv.slice(2).map(shellWord);
  // Whatever follows "--" is a file's name.
  const end = given.includes("--") ? given.indexOf("--") : given.length;
  const command = ["duewindow", ...given.toSpliced(end, 0, ...flags)].join(" ");
  const message = `check the values, and try: ${command}`;
  return new DuewindowError(error.code, [...issues, { path: "", message }]);
}

export type Located<Read> = Omit<Read, "locate"> & { locate: Locate };

/** Runs one of the table readers, which load only now, and puts the file's name before each place. */
export async function readTable<Read extends { locate(path: string): string | undefined }>(
  { locate, onWarning }: Pick<InputFile, "locate" | "onWarning">,
  read: (tables: typeof Tables, options: Tables.MessageOptions) => Promise<Read>,
): Promise<Located<Read>> {
  try {
    const table = await read(await import("@duewindow/tables"), { onWarning, spellOption });
    return { ...table, locate: ({ path, message }) => locate({ path: table.locate(path) ?? path, message }) };
  } catch (error) {
    throw withWorkingCommand(relocate(error, locate));
  }
}

/** Reads a file other than the problem, whose notes start with its name. */
export async function readSideTable<Read extends { locate(path: string): string | undefined }>(
  file: InputFile,
  read: (tables: typeof Tables, options: Tables.MessageOptions) => Promise<Read>,
): Promise<Located<Read> & { notes: string[] }> {
  const notes: string[] = [];
  const onNote: Tables.MessageOptions["onNote"] = (note) => {
    const { path, message } = file.locate(note);
    notes.push(`${path}: ${message}.`);
  };
  return { ...(await readTable(file, (tables, options) => read(tables, { ...options, onNote }))), notes };
}
