import {
  applySettings,
  findSetting,
  type Issue,
  type OrderBookInput,
  parseProblem,
  SETTINGS,
  type Settings,
  settingsOf,
} from "@duewindow/core";
import { SETTING_NAMES, settingAt, startNotes } from "@duewindow/core/internal";
import type { ProblemOptions } from "@duewindow/tables";
import type { Command } from "commander";
import { type Locate, located, refuse } from "../failure.js";
import { addReadingFlags, type ReadingFlags, readOptionsOf, spellOption } from "../options/reading.js";
import { addSettingFlags, type SettingFlags } from "../options/settings.js";
import { flagOf } from "../options/values.js";
import { tell } from "../terminal/messages.js";
import { endWithNotes, showColumns } from "./columns.js";
import { type InputFile, openInput } from "./file.js";
import { loadSettings, type SettingsLayer } from "./settings.js";
import { readTable } from "./table.js";

export type ProblemFlags = SettingFlags & ReadingFlags;

/** The flags of some commands that bear on how a table is read. */
interface CommandFlags {
  method?: string;
  effort?: unknown;
  seed?: unknown;
  initial?: unknown;
  vary?: Record<string, string>;
}

/** A problem as the user gave it. Core has not checked it yet. */
export interface LoadedProblem {
  readonly problem: OrderBookInput;
  readonly settings: Settings;
  /** What was left out or guessed on the way. They belong with the result. */
  readonly notes: string[];
  readonly locate: Locate;
}

type ProblemFile = Omit<LoadedProblem, "settings">;

export const PROBLEM_ARGUMENT = ["<problem>", "JSON, CSV, TSV or xlsx; - is standard input"] as const;

export function addProblemFlags(command: Command): void {
  addSettingFlags(command);
  addReadingFlags(command);
}

/** Every file that a command reads. */
export function inputsOf({ settings, changeovers, promised }: ProblemFlags, ...paths: string[]): string[] {
  const inputs = [...paths, settings, changeovers, promised].filter((path) => path !== undefined);
  if (inputs.filter((path) => path === "-").length > 1) refuse("", "only one input can be -, standard input");
  return inputs;
}

/** The layers as one set of settings, each with the unit that its own layer gave it. */
function merge(
  layers: readonly SettingsLayer[],
): Required<Pick<ProblemOptions, "settings" | "settingUnits">> {
  const settings: Record<string, unknown> = {};
  const settingUnits: Record<string, unknown> = {};
  for (const name of SETTING_NAMES) {
    const layer = layers.findLast((each) => each.settings[name] !== undefined);
    if (layer) settings[name] = layer.settings[name];
    if (layer?.units?.[name]) settingUnits[name] = layer.units[name];
  }
  return { settings, settingUnits };
}

async function openFurtherFiles(
  flags: ProblemFlags,
): Promise<Pick<ProblemOptions, "changeovers" | "promised">> {
  const open = (path?: string): Promise<InputFile> | undefined =>
    path === undefined ? undefined : openInput(path, flags.encoding);
  const [changeovers, promised] = [await open(flags.changeovers), await open(flags.promised)];
  if (changeovers && "json" in changeovers)
    refuse(changeovers.name, "give changeovers as CSV or xlsx; in JSON they are part of the problem");
  return {
    changeovers: changeovers && { name: changeovers.name, source: changeovers.table },
    promised: promised && {
      name: promised.name,
      source: "json" in promised ? { json: promised.json } : promised.table,
    },
  };
}

/** The problem's file, for which a place in a further file already has that file's name. */
function besideFurtherFiles(
  file: InputFile,
  { changeovers, promised }: ProblemOptions,
): Pick<InputFile, "locate" | "onWarning"> {
  const isElsewhere = ({ path }: Issue): boolean =>
    [changeovers, promised].some((other) => other && `${path}:`.startsWith(`${other.name}:`));
  const locate: Locate = (issue) => (isElsewhere(issue) ? issue : file.locate(issue));
  return { locate, onWarning: (warning) => tell("warning", locate(warning)) };
}

/** These would change which problem is posed, so it would be wrong to pass over them. */
const ONLY_FOR_TABLES = ["priority", "where", "ignore", "repeats", "showColumns"] as const;

async function fromJson(
  json: unknown,
  file: InputFile,
  flags: ProblemFlags,
  options: ProblemOptions,
): Promise<ProblemFile> {
  const misplaced = ONLY_FOR_TABLES.find((name) => flags[name] !== undefined);
  if (misplaced) refuse(file.name, `${spellOption(misplaced)} is for a table, but this is JSON`);
  if (flags.sheet !== undefined || flags.column)
    file.onWarning({ path: "", message: "--sheet and --column do not apply to JSON" });
  const { settings = {}, settingUnits = {}, changeovers, promised } = options;
  const problem = json as OrderBookInput;
  if (!changeovers && !promised && Object.keys(settingUnits).length === 0)
    return { problem: applySettings(problem, settings), notes: [], locate: file.locate };
  // The further files are matched against the jobs. Where there are none to match, core words the fault.
  if (!Array.isArray(problem?.jobs) || problem.jobs.some((job) => typeof job?.id !== "string"))
    located({ problem: file.locate }, () => parseProblem(applySettings(problem, settings)));
  return readTable(besideFurtherFiles(file, options), (tables, messages) =>
    tables.amendProblem(problem, { ...options, ...messages }),
  );
}

/** A setting's fault lies in the last layer that gives it. Where none does, the message says how to give it. */
function locator(
  locate: Locate,
  isTable: boolean,
  settings: Settings,
  layers: readonly SettingsLayer[],
): Locate {
  return (issue) => {
    const name = settingAt(issue.path);
    if (!name) return locate(issue);
    const layer = layers.findLast((each) => each.settings[name] !== undefined);
    if (layer) return layer.locate({ ...issue, path: SETTINGS[name].path });
    if (settings[name] !== undefined)
      return locate(isTable ? { ...issue, path: SETTINGS[name].path } : issue);
    const flag = flagOf(name);
    if (!isTable) return locate({ ...issue, message: `${issue.message}; add it, or give ${flag}` });
    const cure = `give ${flag}, or set it in a --settings file or on a Settings sheet`;
    return locate({ path: "", message: `${name} ${issue.message}; ${cure}` });
  };
}

const locateFlag: Locate = ({ path, message }) => ({ path: flagOf(settingAt(path) ?? path), message });

/** Reads a problem, and lays the settings file and then the flags over it. */
export async function loadProblem(path: string, flags: ProblemFlags & CommandFlags): Promise<LoadedProblem> {
  const layers: SettingsLayer[] =
    flags.settings === undefined ? [] : [await loadSettings(flags.settings, flags)];
  layers.push({ settings: flags, locate: locateFlag });
  const usesSearch =
    flags.method === "search" || [flags.effort, flags.seed, flags.initial].some((flag) => flag !== undefined);
  const options: ProblemOptions = {
    ...readOptionsOf(flags),
    ...merge(layers),
    ...(await openFurtherFiles(flags)),
    orderBook: flags.orderBook || usesSearch || layers.some(({ orderBook }) => orderBook),
    varied: Object.keys(flags.vary ?? {}).flatMap((name) => findSetting(name) ?? []),
    onColumns: flags.showColumns ? showColumns : undefined,
  };
  const file = await openInput(path, flags.encoding);
  const isTable = "table" in file;
  const read = isTable
    ? await readTable(besideFurtherFiles(file, options), (tables, messages) =>
        tables.readProblem(file.table, { ...options, ...messages }),
      )
    : await fromJson(file.json, file, flags, options);
  const notes = [
    ...read.notes,
    ...layers.flatMap((layer) => layer.notes ?? []),
    ...startNotes(options.settings?.start, "--start now"),
  ];
  if (flags.showColumns) endWithNotes(notes);
  const settings = settingsOf(read.problem ?? {});
  return { problem: read.problem, settings, notes, locate: locator(read.locate, isTable, settings, layers) };
}
