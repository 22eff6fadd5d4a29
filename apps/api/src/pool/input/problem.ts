// The problem of a request: JSON or a job table, with the settings and the further files laid over it.
import { isUtf8 } from "node:buffer";
import {
  applySettings,
  findSetting,
  type Issue,
  type OrderBookInput,
  parseProblem,
  SETTINGS,
  type Settings,
} from "@duewindow/core";
import { settingAt, startNotes } from "@duewindow/core/internal";
import type { ProblemOptions, ReadOptions, SettingsTable } from "@duewindow/tables";
import { parseReadOptions, READ_OPTIONS, type ReadOptionName, settingsOfJson } from "@duewindow/tables/text";
import { ApiError } from "../../errors.js";
import { PROBLEM_FILES } from "../../shapes.js";
import type { Terms } from "../task.js";
import { type Locate, locating, type Part, type Parts, placing, within } from "./parts.js";

export interface ReadProblem {
  readonly problem: OrderBookInput;
  readonly locate: Locate;
}

/** These serve a form's other tables too, so they may come with a problem in JSON. */
const FOR_ANY_TABLE: readonly ReadOptionName[] = ["encoding", "decimal", "dateOrder", "orderBook"];

function spellOption(name: string, value?: string): string {
  if (PROBLEM_FILES.includes(name)) return `the form's file "${name}"`;
  if (value !== undefined) return `${name}=${value}`;
  return READ_OPTIONS[name as ReadOptionName]?.type === "boolean" ? `${name}=true` : `the parameter ${name}`;
}

/** Collects what the readers guessed or left out. A service has no terminal, so its warnings are notes too. */
export class Notes {
  readonly sentences: string[] = [];

  add({ path, message }: Issue): void {
    this.sentences.push(path ? `${path}: ${message}.` : `${message[0].toUpperCase()}${message.slice(1)}.`);
  }

  /** The options that hold for any table of the request. */
  optionsFor(part: Part, { reading }: Terms): ReadOptions {
    const { encoding, decimal, dateOrder } = parseReadOptions((name) =>
      FOR_ANY_TABLE.includes(name) ? reading[name] : undefined,
    );
    const onWarning = (warning: Issue): void => this.add(placing(part)(warning));
    return { encoding, decimal, dateOrder, spellOption, onWarning };
  }
}

async function readSettingsFile(part: Part, terms: Terms, notes: Notes): Promise<SettingsTable> {
  const options = notes.optionsFor(part, terms);
  return within(part, async () =>
    "json" in part
      ? settingsOfJson(part.json, options)
      : (await import("@duewindow/tables")).readSettings(part.table, options),
  );
}

function furtherFiles({
  changeovers,
  promised,
}: Parts["byKey"]): Pick<ProblemOptions, "changeovers" | "promised"> {
  if (changeovers && "json" in changeovers) {
    const message = "must be CSV or xlsx; in JSON, changeovers are part of the problem";
    throw new ApiError("INVALID_INPUT", [{ path: changeovers.name, message }]);
  }
  return {
    changeovers: changeovers && { name: changeovers.name, source: changeovers.table },
    promised: promised && {
      name: promised.name,
      source: "json" in promised ? { json: promised.json } : promised.table,
    },
  };
}

/** Passing over one of these would answer a problem that the client did not pose. */
function refuseTableOptions({ reading }: Terms): void {
  const issues = Object.keys(reading)
    .filter((name) => !FOR_ANY_TABLE.includes(name as ReadOptionName))
    .map((path) => ({ path, message: "is for a job table, but the problem is JSON" }));
  if (issues.length > 0) throw new ApiError("INVALID_INPUT", issues);
}

type Read = { problem: OrderBookInput; notes?: string[]; locate?(path: string): string | undefined };

async function amendJson(problem: OrderBookInput, options: ProblemOptions): Promise<Read> {
  const { settings = {}, settingUnits = {}, changeovers, promised } = options;
  if (!changeovers && !promised && Object.keys(settingUnits).length === 0) {
    return { problem: Object.keys(settings).length > 0 ? applySettings(problem, settings) : problem };
  }
  // The further files are matched against the jobs. Where there are none to match, core words the fault.
  if (!Array.isArray(problem?.jobs) || problem.jobs.some((job) => typeof job?.id !== "string")) {
    parseProblem(applySettings(problem, settings));
  }
  return (await import("@duewindow/tables")).amendProblem(problem, options);
}

/** Some clients label every body Latin-1, and tables tells UTF-8 and UTF-16 by themselves. */
function declaredEncoding(part: Part): string | undefined {
  return "table" in part && part.charset !== "utf-8" && !isUtf8(part.table) ? part.charset : undefined;
}

/**
 * The query's settings override those of the settings file, which override the problem's own.
 *
 * @param call What else the request says that bears on how a table is read.
 * @throws ApiError
 */
export async function readProblemPart(
  parts: Parts["byKey"] & { problem: Part },
  terms: Terms,
  call: { usesSearch: boolean; varied: readonly string[] },
  notes: Notes,
): Promise<ReadProblem> {
  const { problem: part, settings: settingsPart } = parts;
  const reading = await within({ name: "", json: null }, () =>
    parseReadOptions((name) => terms.reading[name]),
  );
  const file = settingsPart && (await readSettingsFile(settingsPart, terms, notes));
  const settings: Settings = { ...file?.settings, ...terms.settings };
  const options: ProblemOptions = {
    ...notes.optionsFor(part, terms),
    ...reading,
    ...furtherFiles(parts),
    encoding: reading.encoding ?? declaredEncoding(part),
    settings,
    settingUnits: Object.fromEntries(
      Object.entries(file?.units ?? {}).filter(([name]) => !(name in terms.settings)),
    ),
    orderBook: reading.orderBook || file?.orderBook || call.usesSearch,
    varied: call.varied.flatMap((name) => findSetting(name) ?? []),
    // The readers put these into the notes that they return.
    onNote: () => {},
  };

  if ("json" in part) refuseTableOptions(terms);
  /** A setting's fault lies where the setting was given. */
  const withSettings =
    (locate: Locate): Locate =>
    (issue) => {
      const name = settingAt(issue.path);
      if (!name) return locate(issue);
      const whole = { ...issue, path: SETTINGS[name].path };
      if (name in terms.settings) return { path: name, message: issue.message };
      if (settingsPart && file && name in file.settings) return locating(settingsPart, file.locate)(whole);
      if ("json" in part) return locate(issue);
      const inTable = locate(whole);
      return inTable.path === placing(part)(whole).path ? { path: name, message: issue.message } : inTable;
    };
  const read = await within(
    part,
    async (): Promise<Read> =>
      "json" in part
        ? amendJson(part.json as OrderBookInput, options)
        : (await import("@duewindow/tables")).readProblem(part.table, options),
    withSettings(placing(part)),
  );
  notes.sentences.unshift(...(read.notes ?? []), ...startNotes(settings.start, "start=now"));
  return { problem: read.problem, locate: withSettings(locating(part, read.locate)) };
}
