import type { Settings } from "@duewindow/core";
import type { SettingUnits } from "@duewindow/tables";
import { settingsOfJson } from "@duewindow/tables/text";
import { type Locate, relocate } from "../failure.js";
import type { ReadingFlags } from "../options/reading.js";
import { type InputFile, openInput } from "./file.js";
import { readSideTable } from "./table.js";

/** One source of settings, and the way to name a place in it. */
export interface SettingsLayer {
  readonly settings: Settings;
  readonly units?: SettingUnits;
  readonly orderBook?: boolean;
  readonly notes?: readonly string[];
  readonly locate: Locate;
}

function fromJson(json: unknown, { locate, onWarning }: InputFile): SettingsLayer {
  try {
    const table = settingsOfJson(json, { onWarning });
    return { ...table, locate: (issue) => locate({ ...issue, path: table.locate(issue.path) ?? "" }) };
  } catch (error) {
    throw relocate(error, locate);
  }
}

export async function loadSettings(
  path: string,
  { encoding, decimal, dateOrder }: ReadingFlags,
): Promise<SettingsLayer> {
  const file = await openInput(path, encoding);
  if ("json" in file) return fromJson(file.json, file);
  return readSideTable(file, (tables, options) =>
    tables.readSettings(file.table, { ...options, decimal, dateOrder }),
  );
}
