import {
  type ProblemInput,
  SETTINGS,
  type SettingName,
  type Settings,
  settingsOf,
  WINDOW_KINDS,
} from "@duewindow/core";
import { snakeCase } from "../settings/names.js";
import type { OutputTable, Value } from "./table.js";

/** Every setting has a row, blank where it is not set, so that the sheet can be filled in. */
export function settingsTable(settings: Settings, leftOut: readonly SettingName[] = []): OutputTable {
  const names = (Object.keys(SETTINGS) as SettingName[]).filter((name) => !leftOut.includes(name));
  const meaningOf = (name: SettingName): string =>
    SETTINGS[name].description + (name === "window" ? `: ${WINDOW_KINDS.join(", ")}` : "");
  return {
    name: "Settings",
    columns: ["setting", "value", "meaning"],
    rows: () => names.map((name) => [snakeCase(name), settings[name] ?? null, meaningOf(name)]),
  };
}

/**
 * A problem as the tables Jobs, with a row for each mode, and Settings. `readJobs` reads them back.
 *
 * @example
 * await writeFile("jobs.xlsx", writeWorkbook(problemTables(templateProblem())));
 */
export function problemTables(problem: ProblemInput): OutputTable[] {
  const frozen = new Map(problem.frozen?.map(({ job, mode }, at) => [job, { mode, position: at + 1 }]));
  const hasPhases = problem.jobs.some(({ phase }) => phase);
  const jobs: OutputTable = {
    name: "Jobs",
    columns: [
      "job",
      "mode",
      "time",
      "time_after",
      "cost",
      ...(hasPhases ? ["phase"] : []),
      ...(frozen.size > 0 ? ["frozen"] : []),
    ],
    *rows() {
      for (const job of problem.jobs) {
        const released = frozen.get(job.id);
        for (const [at, { id = String(at + 1), time, timeAfter = time, cost = 0 }] of job.modes.entries()) {
          const row: Value[] = [job.id, id, time, timeAfter, cost];
          if (hasPhases) row.push(job.phase ?? null);
          if (frozen.size > 0) row.push(released?.mode === id ? released.position : null);
          yield row;
        }
      }
    },
  };
  return [jobs, settingsTable(settingsOf(problem))];
}
