import { SETTINGS, type Settings, WINDOW_KINDS } from "@duewindow/core";
import { SETTING_NAMES } from "@duewindow/core/internal";
import type { Command } from "commander";
import { flagOf, toNumber } from "./values.js";

export interface SettingFlags extends Settings {
  settings?: string;
}

export function addSettingFlags(command: Command): void {
  command
    .optionsGroup("Settings (a flag overrides --settings, which overrides the problem):")
    .option("--settings <file>", "read settings from JSON, CSV or xlsx");
  for (const name of SETTING_NAMES) {
    const { type, description } = SETTINGS[name];
    const flag = flagOf(name);
    if (type === "window") command.option(`${flag} <kind>`, `${description}: ${WINDOW_KINDS.join(", ")}`);
    else if (type === "boolean")
      command.option(flag, description).option(`--no-${flag.slice(2)}`, `undo ${flag}`);
    else if (type === "text") command.option(`${flag} <text>`, description);
    else command.option(`${flag} <${type}>`, description, toNumber);
  }
}
