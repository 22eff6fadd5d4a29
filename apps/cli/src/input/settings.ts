import {
  DuewindowError,
  findSetting,
  type Issue,
  nearestName,
  SETTINGS,
  type SettingName,
  type Settings,
} from "@duewindow/core";
import { type Locate, refuse } from "../failure.js";
import type { ReadingFlags } from "../options/reading.js";
import { SETTING_NAMES } from "../options/settings.js";
import { type InputFile, openInput } from "./file.js";
import { readTable } from "./table.js";

/** One source of settings, and the way to name a place in it. */
export interface SettingsLayer {
  readonly settings: Settings;
  readonly locate: Locate;
}

const SECTIONS = ["rates", "maintenance"];

const isObject = (value: unknown): value is object =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** Settings may be flat, or nested as in a problem. Their values are for core to judge. */
function fromJson(json: unknown, { name: fileName, locate, onWarning }: InputFile): SettingsLayer {
  if (!isObject(json)) refuse(fileName, 'expected an object, such as {"tardiness": 10}');
  const entries = Object.entries(json).flatMap(([key, value]): [string, unknown][] =>
    SECTIONS.includes(key) && isObject(value)
      ? Object.entries(value).map(([inner, figure]) => [`${key}.${inner}`, figure])
      : [[key, value]],
  );
  const settings: Partial<Record<SettingName, unknown>> = {};
  const keyOfPath = new Map<string, string>();
  const issues: Issue[] = [];
  for (const [key, value] of entries) {
    const name = findSetting(key);
    const report = (message: string): unknown => issues.push(locate({ path: key.slice(0, 80), message }));
    if (key === "jobs" || key === "frozen")
      onWarning({ path: key, message: "ignored, as it is not a setting" });
    else if (SECTIONS.includes(key)) report("must be an object");
    else if (name && name in settings) report(`${name} is given twice`);
    else if (name) {
      settings[name] = value;
      keyOfPath.set(SETTINGS[name].path, key);
    } else if (key !== "$schema") {
      const nearest = nearestName(key.slice(key.indexOf(".") + 1), SETTING_NAMES);
      report(
        `unknown setting; ${nearest ? `did you mean "${nearest}"?` : `use one of ${SETTING_NAMES.join(", ")}`}`,
      );
    }
  }
  if (issues.length > 0) throw new DuewindowError("INVALID_INPUT", issues);
  return {
    settings: settings as Settings,
    locate: (issue) => locate({ ...issue, path: keyOfPath.get(issue.path) ?? "" }),
  };
}

export async function loadSettings(
  path: string,
  { encoding, decimal }: ReadingFlags,
): Promise<SettingsLayer> {
  const file = await openInput(path, encoding);
  if ("json" in file) return fromJson(file.json, file);
  return readTable(file, (tables, options) => tables.readSettings(file.table, { ...options, decimal }));
}
