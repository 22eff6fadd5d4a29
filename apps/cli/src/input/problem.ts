import { applySettings, type ProblemInput, SETTINGS, type Settings, settingsOf } from "@duewindow/core";
import type { Command } from "commander";
import { type Locate, refuse } from "../failure.js";
import { addReadingFlags, type ReadingFlags } from "../options/reading.js";
import { addSettingFlags, SETTING_NAMES, type SettingFlags } from "../options/settings.js";
import { flagOf } from "../options/values.js";
import { openInput } from "./file.js";
import { loadSettings, type SettingsLayer } from "./settings.js";
import { readTable } from "./table.js";

export type ProblemFlags = SettingFlags & ReadingFlags;

/** A problem as the user gave it. Core has not checked it yet. */
export interface LoadedProblem {
  readonly problem: ProblemInput;
  readonly settings: Settings;
  readonly locate: Locate;
}

interface ProblemFile {
  readonly problem: unknown;
  readonly isTable: boolean;
  readonly locate: Locate;
}

export const PROBLEM_ARGUMENT = ["<problem>", "JSON, CSV, TSV or xlsx; - is standard input"] as const;

export function addProblemFlags(command: Command): void {
  addSettingFlags(command);
  addReadingFlags(command);
}

/** Every file that a command reads. */
export function inputsOf(flags: ProblemFlags, ...paths: string[]): string[] {
  const inputs = flags.settings === undefined ? paths : [...paths, flags.settings];
  if (inputs.filter((path) => path === "-").length > 1) refuse("", "only one input can be -, standard input");
  return inputs;
}

async function readProblemFile(path: string, flags: ProblemFlags): Promise<ProblemFile> {
  const { sheet, encoding, decimal, totals, column: columns } = flags;
  const file = await openInput(path, encoding);
  if ("json" in file) {
    if (sheet !== undefined || columns)
      file.onWarning({ path: "", message: "--sheet and --column do not apply to JSON" });
    return { problem: file.json, isTable: false, locate: file.locate };
  }
  const { problem, settings, locate } = await readTable(file, (tables, options) =>
    tables.readJobs(file.table, { ...options, sheet, decimal, totals, columns }),
  );
  // With an empty section, core names each rate that is missing.
  return { problem: applySettings({ ...problem, rates: {} }, settings), isTable: true, locate };
}

/** A setting's fault lies in the last layer that gives it. Where none does, the message says how to give it. */
function locator(
  { isTable, locate }: ProblemFile,
  settings: Settings,
  layers: readonly SettingsLayer[],
): Locate {
  return (issue) => {
    const name = SETTING_NAMES.find((known) => SETTINGS[known].path === issue.path);
    if (!name) return locate(issue);
    const layer = layers.findLast((each) => each.settings[name] !== undefined);
    if (layer || settings[name] !== undefined) return (layer?.locate ?? locate)(issue);
    const flag = flagOf(name);
    if (!isTable) return locate({ ...issue, message: `${issue.message}; add it, or give ${flag}` });
    const cure = `give ${flag}, or set it in a --settings file or on a Settings sheet`;
    return locate({ path: "", message: `${name} ${issue.message}; ${cure}` });
  };
}

const locateFlag: Locate = ({ path, message }) => ({
  path: flagOf(SETTING_NAMES.find((name) => SETTINGS[name].path === path) ?? path),
  message,
});

/** Reads a problem, and lays the settings file and then the flags over it. */
export async function loadProblem(path: string, flags: ProblemFlags): Promise<LoadedProblem> {
  const layers: SettingsLayer[] =
    flags.settings === undefined ? [] : [await loadSettings(flags.settings, flags)];
  layers.push({ settings: flags, locate: locateFlag });
  const file = await readProblemFile(path, flags);
  const problem = layers.reduce(
    (below, { settings }) => applySettings(below, settings),
    file.problem as ProblemInput,
  );
  const settings = settingsOf(problem ?? {});
  return { problem, settings, locate: locator(file, settings, layers) };
}
