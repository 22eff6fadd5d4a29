import { nearestName } from "@duewindow/core";
import { textOf } from "../grid/cell.js";
import { assignColumns, type Claim, warnOfIgnored } from "../read/columns.js";
import { Fit, type TableKind } from "../read/find-table.js";
import { keysOf } from "../read/heading.js";
import type { Table } from "../read/table.js";
import { JOB_HEADINGS, MODE_HEADINGS, meaningOf, vocabulary } from "../read/vocabulary.js";

export interface PlanLayout {
  readonly job: number;
  readonly mode?: number;
  readonly position?: number;
  readonly windowStart?: number;
  readonly windowEnd?: number;
}

const WORDS = vocabulary({
  job: JOB_HEADINGS,
  mode: MODE_HEADINGS,
  position: ["position", "pos sequence seq runorder step rank"],
  window_start: ["windowstart"],
  window_end: ["windowend"],
  // An exported schedule's figures follow from the plan, and are out of date once its rows have moved.
  result: ["start end duestart dueend earliness tardiness"],
  figure: ["time timeafter p1"],
});

function claimsOf(headings: readonly string[]): (Claim | undefined)[] {
  const claims = headings.map((heading) => meaningOf(heading, WORDS));
  // "Order" names the job where nothing else does, and is its position otherwise.
  const hasRival = claims.filter((claim) => claim?.role === "job").length > 1;
  return claims.map((claim, column) =>
    hasRival && keysOf(headings[column])[0] === "order" ? { role: "position", rank: 2 } : claim,
  );
}

export const PLAN_KIND: TableKind = {
  noun: "plan",
  sheetNames: ["plan", "schedule"],
  sheetFlag: "--plan-sheet",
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

export function readPlanLayout(table: Table): PlanLayout {
  const claims = claimsOf(table.headings).map((claim) => (claim?.role === "figure" ? undefined : claim));
  const read = claims.map((claim) => (claim?.role === "result" ? undefined : claim));
  const columns = assignColumns(table, read, () => "rename one");
  const job = columns.get("job") ?? table.refuseHeader("there is no job column: a plan starts with job,mode");
  const roles = ["mode", "position", "window_start", "window_end"];
  warnOfIgnored(table, claims, (heading) => {
    const role = nearestName(keysOf(heading)[2], roles);
    return role && !columns.has(role) ? `did you mean ${role}?` : undefined;
  });
  const [mode, position, windowStart, windowEnd] = roles.map((role) => columns.get(role));
  return { job, mode, position, windowStart, windowEnd };
}
