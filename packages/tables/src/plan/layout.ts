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
  const hasRival =
    claims.filter((claim) => claim?.role === "job" && claim.rank < JOB_HEADINGS.length).length > 1;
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

/** Of several columns that could name the jobs, such as an order and its item, those that name none are no rivals. */
function planClaims(table: Table, isJob: (name: string) => boolean): (Claim | undefined)[] {
  const claims = claimsOf(table.headings);
  const namesJobs = claims.map(
    (claim, column) =>
      claim?.role === "job" && table.sample.some(({ cells }) => isJob(textOf(cells[column]))),
  );
  const isIdle = (claim: Claim | undefined, column: number): boolean =>
    claim?.role === "figure" || (claim?.role === "job" && namesJobs.includes(true) && !namesJobs[column]);
  return claims.map((claim, column) => (isIdle(claim, column) ? undefined : claim));
}

export function readPlanColumns(table: Table, isJob: (name: string) => boolean): Map<string, number> {
  const claims = planClaims(table, isJob);
  return assignColumns(
    table,
    claims.map((claim) => (claim?.role === "result" ? undefined : claim)),
  );
}

export function readPlanLayout(table: Table, isJob: (name: string) => boolean): PlanLayout {
  const claims = planClaims(table, isJob);
  const columns = readPlanColumns(table, isJob);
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
