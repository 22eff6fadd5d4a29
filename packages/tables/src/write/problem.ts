import {
  isOrderBook,
  type OrderBookInput,
  SETTINGS,
  type SettingName,
  type Settings,
  settingsOf,
  WINDOW_KINDS,
} from "@duewindow/core";
import { FIELD_COLUMNS, type FieldColumn } from "../jobs/field-columns.js";
import type { JobInput } from "../jobs/work.js";
import { READ_OPTIONS } from "../options.js";
import { SETTING_NAMES, snakeCase } from "../settings/names.js";
import type { OutputTable, Value } from "./table.js";

function settingRows(settings: Settings, leftOut: readonly SettingName[]): Value[][] {
  const meaningOf = (name: SettingName): string =>
    SETTINGS[name].description + (name === "window" ? `: ${WINDOW_KINDS.join(", ")}` : "");
  const names = SETTING_NAMES.filter((name) => !leftOut.includes(name));
  return names.map((name) => [snakeCase(name), settings[name] ?? null, meaningOf(name)]);
}

/** Every setting has a row, blank where it is not set, so that the sheet can be filled in. */
export function settingsTable(settings: Settings, leftOut: readonly SettingName[] = []): OutputTable {
  return {
    name: "Settings",
    columns: ["setting", "value", "meaning"],
    rows: () => settingRows(settings, leftOut),
  };
}

function fieldValue(job: JobInput, { field, part }: FieldColumn): Value {
  const value = (job as Record<string, unknown>)[field];
  const isObject = typeof value === "object" && value !== null;
  if (part === undefined) return isObject ? null : ((value as Value) ?? null);
  return isObject ? ((value as Record<string, Value>)[part] ?? null) : null;
}

function changeoversTable({ changeovers }: OrderBookInput): OutputTable[] {
  const pairs = changeovers?.pairs ?? [];
  const rows = (): Value[][] => pairs.map(({ from, to, time = null, cost = null }) => [from, to, time, cost]);
  return pairs.length > 0 ? [{ name: "Changeovers", columns: ["from", "to", "time", "cost"], rows }] : [];
}

/**
 * A problem as the tables Jobs, with a row for each mode, Settings, and Changeovers if it has pairs. A job's field
 * has a column where any job has it. `readProblem` and `readJobs` read them back.
 *
 * @example
 * await writeFile("jobs.xlsx", writeWorkbook(problemTables(templateProblem())));
 */
export function problemTables(problem: OrderBookInput): OutputTable[] {
  const frozen = new Map(problem.frozen?.map(({ job, mode }, at) => [job, { mode, position: at + 1 }]));
  const fields = FIELD_COLUMNS.filter((column) =>
    problem.jobs.some((job) => fieldValue(job, column) !== null),
  );
  const jobs: OutputTable = {
    name: "Jobs",
    columns: [
      "job",
      "mode",
      "time",
      "time_after",
      "cost",
      ...fields.map(({ heading }) => heading),
      ...(frozen.size > 0 ? ["frozen"] : []),
    ],
    dateColumns: fields.filter(({ type }) => type === "time").map(({ heading }) => heading),
    *rows() {
      for (const job of problem.jobs) {
        const released = frozen.get(job.id);
        for (const [at, { id = String(at + 1), time, timeAfter = time, cost = 0 }] of job.modes.entries()) {
          const row: Value[] = [job.id, id, time, timeAfter, cost];
          for (const column of fields) row.push(fieldValue(job, column));
          if (frozen.size > 0) row.push(released?.mode === id ? released.position : null);
          yield row;
        }
      }
    },
  };
  // Changeovers with no figures and no pairs would otherwise leave no trace.
  const stated = { ...(problem.changeovers && { changeoverTime: 0 }), ...settingsOf(problem) };
  const rows = settingRows(stated, []);
  if (isOrderBook(problem)) rows.push(["order_book", true, READ_OPTIONS.orderBook.description]);
  return [jobs, { ...settingsTable(stated), rows: () => rows }, ...changeoversTable(problem)];
}
