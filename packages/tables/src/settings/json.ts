import {
  findSetting,
  type Issue,
  nearestName,
  SETTINGS,
  type SettingName,
  type Settings,
} from "@duewindow/core";
import { isRecord } from "@duewindow/core/internal";
import { refuse, refuseAll } from "../faults.js";
import type { MessageOptions } from "../options.js";
import type { SettingsTable } from "./read.js";

const NAMES = Object.keys(SETTINGS);
const SECTIONS = new Set(Object.values(SETTINGS).flatMap(({ path }) => path.split(".").slice(0, -1)));
const LONGEST_KEY = 80;

function whyUnknown(key: string): string {
  if (key === "changeovers.pairs")
    return "pairs are no setting; put them in the problem, or in a table of changeovers";
  const nearest = nearestName(key.slice(key.indexOf(".") + 1), NAMES);
  return `unknown setting; ${nearest ? `did you mean "${nearest}"?` : `use one of ${NAMES.join(", ")}`}`;
}

/**
 * Settings from parsed JSON, which may be flat or nested as in a problem. Their values are for core to judge.
 *
 * @throws DuewindowError with each key that is no setting, or is given twice.
 * @example
 * const { settings } = settingsOfJson({ rates: { tardiness: 10 }, "window-start": 2 });
 */
export function settingsOfJson(json: unknown, { onWarning }: MessageOptions = {}): SettingsTable {
  if (!isRecord(json)) refuse("", 'expected an object, such as {"tardiness": 10}');
  const entries = Object.entries(json).flatMap(([key, value]): [string, unknown][] =>
    SECTIONS.has(key) && isRecord(value)
      ? Object.entries(value).map(([inner, figure]) => [`${key}.${inner}`, figure])
      : [[key, value]],
  );
  const settings: Partial<Record<SettingName, unknown>> = {};
  const keyOfPath = new Map<string, string>();
  const issues: Issue[] = [];
  let orderBook: boolean | undefined;
  for (const [key, value] of entries) {
    const name = findSetting(key);
    const report = (message: string): unknown => issues.push({ path: key.slice(0, LONGEST_KEY), message });
    if (key === "jobs" || key === "frozen")
      onWarning?.({ path: key, message: "ignored, as it is not a setting" });
    else if (SECTIONS.has(key)) report("must be an object");
    else if (/^order[_-]?book$/i.test(key)) {
      if (typeof value === "boolean") orderBook = value;
      else report("must be true or false");
    } else if (name && name in settings) report(`${name} is given twice`);
    else if (name) {
      settings[name] = value;
      keyOfPath.set(SETTINGS[name].path, key);
    } else if (key !== "$schema") report(whyUnknown(key));
  }
  if (issues.length > 0) refuseAll(...issues);
  return { settings: settings as Settings, units: {}, orderBook, locate: (path) => keyOfPath.get(path) };
}
