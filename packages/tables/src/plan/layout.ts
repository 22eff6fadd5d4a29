import { nearestName } from "@duewindow/core";
import { refuse } from "../faults.js";
import { textOf } from "../grid/cell.js";
import { assignColumns, type Claim, warnOfIgnored } from "../read/columns.js";
import { Fit, type WantedTable } from "../read/find-table.js";
import { keysOf } from "../read/heading.js";
import type { Table } from "../read/table.js";
import { JOB_HEADINGS, MODE_HEADINGS, meaningOf, ORDER_HEADINGS, vocabulary } from "../read/vocabulary.js";

export interface PlanLayout {
  readonly job: number;
  readonly mode?: number;
  readonly position?: number;
  readonly windowStart?: number;
  readonly windowEnd?: number;
}

const WORDS = vocabulary({
  job: [...JOB_HEADINGS, ...ORDER_HEADINGS],
  mode: MODE_HEADINGS,
  position: ["position", "pos, sequence, seq, run order, step, rank"],
  window_start: ["window start"],
  window_end: ["window end"],
  // An exported schedule's figures follow from the plan, and are out of date once its rows have moved.
  result: [
    "start, end, due start, due end, earliness, tardiness, changeover, starts at, ends at, due starts at, due ends at",
  ],
  figure: ["time, time after, p1"],
});

function claimsOf(headings: readonly string[]): (Claim | undefined)[] {
  const claims = headings.map((heading) => meaningOf(heading, WORDS));
  // "Order" names the job where nothing else does, and is its position otherwise.
  const hasRival = claims.filter((claim) => claim?.role === "job").length > 1;
  return claims.map((claim, column) =>
    hasRival && keysOf(headings[column])[0] === "order" ? { role: "position", rank: 2 } : claim,
  );
}

export const WANTED_PLAN: WantedTable = {
  noun: "plan",
  sheetNames: ["plan", "schedule"],
  hasSheetOption: true,
  fitOf({ cells }) {
    const claims = claimsOf(Array.from(cells, (cell) => textOf(cell))).filter((claim) => claim !== undefined);
    const roles = new Set(claims.map(({ role }) => role));
    if (!roles.has("job")) return roles.size > 0 ? Fit.partial : Fit.none;
    // A table with times may be the jobs themselves, and a lone "Jobs" may be a title.
    if (roles.has("figure")) return Fit.usable;
    if (roles.size > 1) return Fit.certain;
    return claims[0].rank === 0 ? Fit.likely : Fit.usable;
  },
};

const planClaims = (table: Table): (Claim | undefined)[] =>
  claimsOf(table.headings).map((claim) => (claim?.role === "figure" ? undefined : claim));

export const readPlanColumns = (table: Table): Map<string, number> =>
  assignColumns(
    table,
    planClaims(table).map((claim) => (claim?.role === "result" ? undefined : claim)),
  );

export function readPlanLayout(table: Table): PlanLayout {
  const claims = planClaims(table);
  const columns = readPlanColumns(table);
  const cause = `there is no job column: a plan starts with job,mode; ${table.listHeadings()}`;
  const job = columns.get("job") ?? refuse(table.place(table.header.number), cause);
  const roles = ["mode", "position", "window_start", "window_end"];
  warnOfIgnored(table, claims, (heading) => {
    const role = nearestName(keysOf(heading)[2], roles);
    return role && !columns.has(role) ? `did you mean ${role}?` : undefined;
  });
  const [mode, position, windowStart, windowEnd] = roles.map((role) => columns.get(role));
  return { job, mode, position, windowStart, windowEnd };
}
