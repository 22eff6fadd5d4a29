import { DuewindowError, type Issue, type SettingName, type Settings } from "@duewindow/core";
import type { ColumnReading } from "../jobs/describe.js";
import type { ReadOptions, TableSource } from "../options.js";
import type { SettingUnits } from "../settings/convert.js";

/** A further file, and the name by which messages call it. */
export interface NamedSource<Source = TableSource> {
  readonly name: string;
  readonly source: Source;
}

/** The options of `readProblem` and `amendProblem`. */
export interface ProblemOptions extends ReadOptions {
  /** Settings to lay over those of the workbook or the problem. */
  settings?: Settings;
  /** The units that `readSettings` found for them. A setting with none is in the problem's unit. */
  settingUnits?: SettingUnits;
  /** Settings that the caller will give later, as a sweep does those that it varies. */
  varied?: readonly SettingName[];
  /** Changeovers, as a matrix or as rows of from, to, time and cost. They replace a sheet of that name. */
  changeovers?: NamedSource;
  /** An exported schedule or a parsed solution, whose windows become the `due` of the jobs that have none. */
  promised?: NamedSource<TableSource | { readonly json: unknown }>;
  /** Hears how each column was read, even where the table is then refused for its cells or its settings. */
  onColumns?: (columns: ColumnReading[]) => void;
}

/** Reads a further file with only the options that hold for any file, and puts its name before each place. */
export async function inFile<Result>(
  name: string,
  options: ReadOptions,
  read: (options: ReadOptions) => Promise<Result>,
): Promise<Result> {
  const named = <Told extends Issue>(issue: Told): Told => ({
    ...issue,
    path: issue.path ? `${name}: ${issue.path}` : name,
  });
  const { encoding, decimal, dateOrder, spellOption, onWarning, onNote } = options;
  try {
    return await read({
      encoding,
      decimal,
      dateOrder,
      spellOption,
      onWarning: (warning) => onWarning?.(named(warning)),
      onNote: (note) => onNote?.(named(note)),
    });
  } catch (error) {
    throw error instanceof DuewindowError ? new DuewindowError(error.code, error.issues.map(named)) : error;
  }
}
