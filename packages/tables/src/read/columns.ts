import { type Cure, refuseAll } from "../faults.js";
import { isFilled } from "../grid/cell.js";
import type { Table } from "./table.js";

/** What a heading claims to be: the usual name of a column, and how strong the claim is (lower wins). */
export interface Claim {
  readonly role: string;
  readonly rank: number;
}

interface Contest {
  /** How to settle a tie, in words and as an option. */
  settle(role: string, winner: number): { advice: string; cure?: Cure };
  /** Hears of a column whose role went to another. */
  onLoss(column: number, role: string, message: string): void;
}

/** Gives each role to the column with the strongest claim, and refuses a tie. */
export function assignColumns(
  table: Table,
  claims: readonly (Claim | undefined)[],
  contest: Partial<Contest> = {},
): Map<string, number> {
  const ranked = claims
    .flatMap((claim, column) => (claim ? [{ ...claim, column }] : []))
    .sort((a, b) => a.rank - b.rank);
  const columnOfRole = new Map<string, number>();
  for (const { role, rank, column } of ranked) {
    const winner = columnOfRole.get(role);
    if (winner === undefined) columnOfRole.set(role, column);
    else if (claims[winner]?.rank === rank) {
      const { advice, ...cure } = contest.settle?.(role, winner) ?? { advice: "rename one" };
      const message = `this and ${table.describeColumn(winner)} could both be ${role}; ${advice}`;
      refuseAll({ path: table.place(table.header.number, column), message, ...cure });
    } else {
      const message = `ignored, as ${role} is read from ${table.describeColumn(winner)}`;
      if (contest.onLoss) contest.onLoss(column, role, message);
      else table.warn(undefined, column, message);
    }
  }
  return columnOfRole;
}

const MOST_WARNINGS = 5;

/** Warns of the columns that nothing claims. One that `suspicionOf` explains is never left out. */
export function warnOfIgnored(
  table: Table,
  claims: readonly unknown[],
  suspicionOf: (heading: string) => string | undefined,
): void {
  const plain: number[] = [];
  for (const [column, heading] of table.headings.entries()) {
    if (claims[column] || !isFilled(heading)) continue;
    const suspicion = suspicionOf(heading);
    if (suspicion) table.warn(undefined, column, `ignored; ${suspicion}`);
    else plain.push(column);
  }
  if (plain.length === 0) return;
  const shown = plain.slice(0, MOST_WARNINGS).map((column) => table.describeColumn(column));
  const more = plain.length > shown.length ? ` and ${plain.length - shown.length} more` : "";
  table.warn(undefined, undefined, `ignored: ${shown.join(", ")}${more}`);
}
