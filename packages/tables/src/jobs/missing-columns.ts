import { nearestName } from "@duewindow/core";
import { quote } from "@duewindow/core/internal";
import { refuseAll, type TableIssue } from "../faults.js";
import { isFilled, textOf } from "../grid/cell.js";
import type { Claim } from "../read/columns.js";
import { keyOf, keysOf } from "../read/heading.js";
import { looksNumeric } from "../read/number-text.js";
import type { Table } from "../read/table.js";
import { LETTER_OF_ROLE } from "./headings.js";
import { SPEAKS_OF_SETUP, sampleOf } from "./likely-columns.js";

const MISSPELT_ROLES = ["time_after", "cost", "time", "mode", "job", "phase", "frozen"];
const SPEAKS_OF_TIME = /time|length|durat|zeit|dauer/i;

/** The column that a heading may have been meant for, among those that the table lacks. */
export function resemblance(heading: string, columns: ReadonlyMap<string, number>): string | undefined {
  const key = keysOf(heading)[2];
  const [, stem, number = ""] = /^(.*?)(\d*)$/.exec(key) ?? [];
  const hinted = /after/.test(keyOf(heading)) ? "time_after" : /cost|price/.test(key) ? "cost" : undefined;
  const role = nearestName(stem, MISSPELT_ROLES) ?? hinted;
  const meant = role && number && LETTER_OF_ROLE[role] ? LETTER_OF_ROLE[role] + Number(number) : role;
  return meant && !columns.has(meant) ? meant : undefined;
}

export const renameCure = (table: Table, role: string, heading: string): string =>
  `did you mean ${role}? Rename it, or give ${table.spell("columns", `${role}=${heading}`)}`;

/** The likeliest column for the jobs' times or names, by its heading and by what stands under it. */
function suggestion(table: Table, role: string, free: readonly number[]): number | undefined {
  if (role === "job") {
    const counts = free.map((column) => new Set(sampleOf(table, column).map((cell) => textOf(cell))).size);
    return free[counts.indexOf(Math.max(...counts))];
  }
  const numeric = free.filter(
    (column) => sampleOf(table, column).some(looksNumeric) && !SPEAKS_OF_SETUP.test(table.headings[column]),
  );
  return (
    numeric.find((column) => table.timeUnits[column]) ??
    numeric.find((column) => SPEAKS_OF_TIME.test(table.headings[column])) ??
    numeric.at(-1)
  );
}

/** Refuses a table that lacks the job column, the time column or both, and suggests one for each. */
export function refuseMissing(
  table: Table,
  roles: readonly string[],
  claims: readonly (Claim | undefined)[],
  columns: ReadonlyMap<string, number>,
): never {
  const { headings, header } = table;
  if (
    headings.filter(isFilled).length > 1 &&
    header.cells.some((cell) => isFilled(cell) && looksNumeric(cell)) &&
    columns.size === 0
  ) {
    const message = "there is no job column, as the table seems to have no header; add one such as job,time";
    refuseAll({ path: table.place(header.number), message });
  }
  let free = [...headings.keys()].filter((column) => headings[column] && !claims[column]);
  // The time is chosen first, since a column of times could pass for names.
  const issues = roles.toReversed().map((role): TableIssue => {
    const misspelt = free.find((column) => resemblance(headings[column], columns) === role);
    const column = misspelt ?? suggestion(table, role, free);
    free = free.filter((other) => other !== column);
    const cause = `there is no ${role} column`;
    if (column === undefined) {
      const shapes = "a job table starts with job,mode,time,time_after,cost or job,p1,p2,…,q1,q2,…,c1,c2,…";
      const advice = `or give ${table.spell("columns", `${role}=HEADING`)}`;
      return {
        path: table.place(header.number),
        message: `${cause}: ${shapes} (${advice}); ${table.listHeadings()}`,
      };
    }
    const cure = { option: "columns", value: `${role}=${headings[column]}` };
    if (misspelt !== undefined) {
      const message = `${cause}; ${renameCure(table, role, headings[column])}`;
      return { path: table.place(header.number, column), message, cure };
    }
    const advice = `if it is ${quote(headings[column])}, give ${table.spell(cure.option, cure.value)}`;
    const list = role === roles[0] ? `; ${table.listHeadings()}` : "";
    return { path: table.place(header.number), message: `${cause}; ${advice}${list}`, cure };
  });
  return refuseAll(...issues.toReversed());
}
