import { quote } from "@duewindow/core/internal";
import { refuse } from "../faults.js";
import { textOf } from "../grid/cell.js";
import { type ReadOptions, spell } from "../options.js";
import type { Claim } from "../read/columns.js";
import { Fit, type WantedTable } from "../read/find-table.js";
import { keyOf } from "../read/heading.js";
import { isChangeoversSheet, isSettingsSheet } from "../read/source.js";
import { claimOf, FIRST_EXPORT_RANK, isWideTime, ORDER_BOOK_ROLES, ROLES } from "./headings.js";

/** The rank of a column that the caller has named. */
export const STATED_RANK = -1;

/** A column that the caller has asked to leave unread. */
export const IGNORED: Claim = { role: "ignored", rank: STATED_RANK };

/** The roles that the option `columns` gives, by the key of each heading. */
function statedRoles(options: ReadOptions): Map<string, string> {
  const roleOfKey = new Map<string, string>();
  for (const [name, heading] of Object.entries(options.columns ?? {})) {
    const claimed = claimOf(name)?.role;
    const role = claimed === "order_number" ? "job" : claimed;
    if (!role) {
      const known = `${ROLES.join(", ")}, p1, q1, c1 and so on`;
      refuse("", `${spell(options, "columns")} cannot set ${quote(name)}; it sets ${known}`);
    }
    roleOfKey.set(keyOf(heading) || heading, role);
  }
  return roleOfKey;
}

export const statesOrderBookColumn = (options: ReadOptions): boolean =>
  [...statedRoles(options).values()].some((role) => ORDER_BOOK_ROLES.includes(role));

/** What each heading claims, or what the caller says of it. */
export function claimsOf(headings: readonly string[], options: ReadOptions): (Claim | undefined)[] {
  const stated = statedRoles(options);
  // "Cost (%)" and "Cost" have one key, so a heading that is given exactly stands only for itself.
  const matches = (given: string, heading: string): boolean =>
    headings.includes(given) ? given === heading : keyOf(given) !== "" && keyOf(given) === keyOf(heading);
  const given = Object.values(options.columns ?? {});
  return headings.map((heading) => {
    if (options.ignore?.some((ignored) => matches(ignored, heading))) return IGNORED;
    const role = given.some((each) => matches(each, heading))
      ? stated.get(keyOf(heading) || heading)
      : undefined;
    return role ? { role, rank: STATED_RANK } : claimOf(heading);
  });
}

const namesJob = ({ role }: Claim): boolean => role === "job" || role === "order_number";
const givesTime = ({ role }: Claim): boolean =>
  ["time", "unit_time", "output_rate"].includes(role) || isWideTime(role);

export function wantedJobTable(options: ReadOptions): WantedTable {
  return {
    noun: "job table",
    sheetNames: ["jobs", "orders", "order book", "open orders", "work orders", "production orders"],
    hasSheetOption: true,
    isKnownSheet: (sheet) => isSettingsSheet(sheet) || isChangeoversSheet(sheet),
    fitOf({ cells }) {
      const headings = Array.from(cells, (cell) => textOf(cell));
      const claims = claimsOf(headings, options).filter((claim) => claim !== undefined);
      const plain = claims.filter(({ role, rank }) => rank < FIRST_EXPORT_RANK || role === "unit_time");
      if (plain.some(namesJob) && plain.some(givesTime)) return Fit.certain;
      if (claims.some(namesJob) && claims.some(givesTime)) return Fit.likely;
      // A customer called C011 is not the cost of an eleventh mode.
      return claims.some(({ role }) => !/^[qc]\d/.test(role)) ? Fit.partial : Fit.none;
    },
  };
}
