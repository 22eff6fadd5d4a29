import { quote } from "@duewindow/core/internal";
import { refuse } from "../faults.js";
import { isFilled, textOf } from "../grid/cell.js";
import { assignColumns, type Claim, warnOfIgnored } from "../read/columns.js";
import { isUnit, keyOf, keysOf } from "../read/heading.js";
import type { Table } from "../read/table.js";
import { JOB_HEADINGS } from "../read/vocabulary.js";
import { claimsOf, IGNORED, STATED_RANK } from "./claims.js";
import { FIRST_EXPORT_RANK, isWideTime, LETTER_OF_ROLE, ORDER_BOOK_ROLES } from "./headings.js";
import { refuseMissing, renameCure, resemblance } from "./missing-columns.js";

export const FIGURES = ["time", "timeAfter", "cost"] as const;

type Figure = (typeof FIGURES)[number];

/** The columns of one mode. A table with a row per job has several such sets, each with its number as `id`. */
export type ModeColumns = { readonly id?: string } & Partial<Record<Figure, number>>;

export interface Layout {
  readonly isWide: boolean;
  /** Whether an order book's columns are read. */
  readonly isOrderBook: boolean;
  readonly job: number;
  /** Whether the job column names what is made, of which there may be several orders. */
  readonly namesProducts: boolean;
  /** A column that names what is made, where another names the job. */
  readonly product?: number;
  readonly modes: readonly ModeColumns[];
  /** The column whose unit is the table's: the first time, or else the time per piece or its inverse. */
  readonly mainTime: number;
  /** The column of each role that is read. */
  readonly columns: ReadonlyMap<string, number>;
  /** Columns that may hold the unit of a duration beside them. Their cells will tell. */
  readonly unitColumns: readonly number[];
  /** The columns that are known but not read, each with its role. */
  readonly unused: ReadonlyMap<number, string>;
  /** The columns that the option `where` tests, each with its value. */
  readonly filters: ReadonlyMap<number, string>;
}

type Claims = (Claim | undefined)[];

const PRODUCT_RANK = JOB_HEADINGS.length - 1;
/** The rank of a heading such as "Material", which names a job only where nothing else does. */
const MATERIAL_RANK = FIRST_EXPORT_RANK + 3;
const OPEN_QUANTITY_RANK = FIRST_EXPORT_RANK;

const hasRole = (claims: Claims, role: string): boolean => claims.some((claim) => claim?.role === role);

export const isStated = (table: Table, column: number): boolean =>
  Object.values(table.options.columns ?? {}).some((heading) => table.columnsCalled(heading).includes(column));

/** Whether a column's role rests on a heading such as `r` or `Price`, and not on the caller's word. */
export const isGuessedFrom = (table: Table, column: number | undefined, key: string): boolean =>
  column !== undefined && keysOf(table.headings[column])[2] === key && !isStated(table, column);

function checkNamedHeadings(table: Table): void {
  const { columns = {}, ignore = [] } = table.options;
  for (const [option, headings] of Object.entries({ columns: Object.values(columns), ignore })) {
    const unknown = headings.find((heading) => table.columnsCalled(heading).length === 0);
    if (unknown === undefined) continue;
    const cause = `${table.spell(option)} names ${quote(unknown)}, but no column has that heading`;
    refuse(table.place(table.header.number), `${cause}; ${table.listHeadings()}`);
  }
}

/** With no quantity to multiply, a time per piece is the job's time. "Cycle time" is as strong as "Duration". */
function withoutQuantity(table: Table, claims: Claims): Claims {
  return claims.map((claim, column) => {
    if (claim?.role !== "unit_time" || claim.rank === STATED_RANK) return claim;
    const isCycleTime = keysOf(table.headings[column])[2] === "cycletime";
    return { role: "time", rank: isCycleTime ? 1 : 2 * claim.rank };
  });
}

/** Keeps one order number. It is the job's name where nothing else is, and otherwise the name's rival. */
function withOneOrderNumber(claims: Claims): Claims {
  const bestOf = (role: string): number => {
    const ranks = claims.map((claim) => (claim?.role === role ? claim.rank : Number.POSITIVE_INFINITY));
    return hasRole(claims, role) ? ranks.indexOf(Math.min(...ranks)) : -1;
  };
  const [job, order] = [bestOf("job"), bestOf("order_number")];
  const isRival =
    job >= 0 && claims[job]?.rank !== STATED_RANK && (claims[order]?.rank ?? MATERIAL_RANK) < MATERIAL_RANK;
  return claims.map((claim, column) => {
    if (claim?.role === "job" && isRival && claim.rank === PRODUCT_RANK)
      return column === job ? claim : undefined;
    if (claim?.role !== "order_number") return claim;
    if (column !== order) return undefined;
    if (job < 0) return { role: "job", rank: claim.rank === MATERIAL_RANK ? PRODUCT_RANK : claim.rank };
    return isRival ? claim : undefined;
  });
}

function wideModes(table: Table, columns: ReadonlyMap<string, number>): ModeColumns[] {
  for (const [role, column] of columns) {
    const place = table.place(table.header.number, column);
    if (/^[qc]\d/.test(role) && !columns.has(`p${role.slice(1)}`)) {
      refuse(place, `there is no column p${role.slice(1)} with the time of this mode`);
    }
    if (role === "mode" || role in LETTER_OF_ROLE) {
      refuse(
        place,
        "this belongs to a table with a row per mode, but p1, p2, … to one with a row per job; rename or remove the one or the other",
      );
    }
  }
  return [...columns]
    .filter(([role]) => isWideTime(role))
    .map(([role, time]) => ({ id: role.slice(1), time }))
    .sort((a, b) => Number(a.id) - Number(b.id))
    .map(({ id, time }) => ({ id, time, timeAfter: columns.get(`q${id}`), cost: columns.get(`c${id}`) }));
}

/** A second row of headings, as where "Time" spans "before" and "after", would be read as a job. */
function checkSecondHeader(table: Table, job: number | undefined): void {
  const [row] = table.sample;
  if (job === undefined || row?.number !== table.header.number + 1 || isFilled(row.cells[job])) return;
  const texts = row.cells.filter(isFilled).map((cell) => textOf(cell));
  if (texts.length < 2 || !texts.every((text) => /^\p{L}\D*$/u.test(text)) || texts.every(isUnit)) return;
  const spans = row.cells.some((cell, column) => isFilled(cell) && !table.headings[column]);
  if (!spans) return;
  const cure = "join them into one row with a heading for each column, such as time and time_after";
  refuse(
    table.place(row.number),
    `the header takes two rows, ${table.header.number} and ${row.number}; ${cure}`,
  );
}

function filtersOf(table: Table, columns: ReadonlyMap<string, number>): Map<number, string> {
  const filters = new Map<number, string>();
  for (const [heading, value] of Object.entries(table.options.where ?? {})) {
    const column = table.columnsCalled(heading)[0] ?? columns.get(keyOf(heading));
    if (column === undefined) {
      const cause = `${table.spell("where")} names ${quote(heading)}, but no column has that heading`;
      refuse(table.place(table.header.number), `${cause}; ${table.listHeadings()}`);
    }
    filters.set(column, value);
  }
  return filters;
}

interface Purpose {
  readonly isOrderBook: boolean;
  /** Whether lateness has a price, so that money can be set against it. */
  readonly hasRates: boolean;
}

/** Whether a column that the table has is left unread in this call. */
function unusedTest(table: Table, claims: Claims, { isOrderBook, hasRates }: Purpose) {
  const isWide = claims.some((claim) => claim && isWideTime(claim.role));
  const [hasTime, hasUnitTime] = [hasRole(claims, "time"), hasRole(claims, "unit_time")];
  const divides = !isWide && hasRole(claims, "output_rate") && !hasTime && !hasUnitTime;
  const multiplies = divides || (!isWide && hasUnitTime && (isOrderBook || !hasTime));
  // What is done has already been taken off an open quantity, and may have been off one with an unknown heading.
  const isWholeQuantity = (claim: Claim | undefined): boolean =>
    claim?.role === "quantity" && claim.rank > OPEN_QUANTITY_RANK;
  const hasWholeQuantity = claims.filter((claim) => claim?.role === "quantity").every(isWholeQuantity);
  const inDays = (column: number): boolean => ["day", "week"].includes(table.timeUnits[column] ?? "");
  const isWorkInDays = claims.some((claim, column) => claim?.role === "time" && inDays(column));
  return ({ role, rank }: Claim, column: number): boolean => {
    // A time per piece taken for the whole job would lose work, so it is multiplied in every call.
    if (role === "quantity" || role === "unit_time") return !multiplies;
    if (role === "output_rate") return !divides;
    if (role === "quantity_done")
      return !isOrderBook || !multiplies || !(hasWholeQuantity || rank === STATED_RANK);
    if (role === "setup_time") return !isOrderBook && !multiplies;
    if (role === "priority") return table.options.priority === undefined;
    // Beside times in hours, "Remaining days" is the time until the due date.
    if (role === "remaining" && rank !== STATED_RANK && inDays(column) && !isWorkInDays) return true;
    if (role === "cost")
      return !hasRates && !hasRole(claims, "mode") && isGuessedFrom(table, column, "price");
    return !isOrderBook && ORDER_BOOK_ROLES.includes(role);
  };
}

/** Which column holds what. Warns of those that are left over. */
export function readLayout(table: Table, purpose: Purpose): Layout {
  checkNamedHeadings(table);
  const claimed = claimsOf(table.headings, table.options);
  let known = withOneOrderNumber(claimed);
  const isWide = known.some((claim) => claim && isWideTime(claim.role));
  if (!isWide && !hasRole(known, "quantity")) known = withoutQuantity(table, known);
  // Beside a plain time column, Q1 is more likely a quarter than a mode. Beside p1, "Total time" is no mode.
  known = known.map((claim) => {
    const isStray = isWide
      ? claim?.role === "time" && claim.rank >= FIRST_EXPORT_RANK
      : /^[qc]\d/.test(claim?.role ?? "");
    return isStray ? undefined : claim;
  });
  const isUnused = unusedTest(table, known, purpose);
  const unused = new Map<number, string>();
  const unitColumns: number[] = [];
  const claims = known.map((claim, column) => {
    if (claim?.role === "unit") unitColumns.push(column);
    else if (claim && isUnused(claim, column)) unused.set(column, claim.role);
    else if (claim !== IGNORED) return claim;
    return undefined;
  });
  const columns = assignColumns(table, claims, {
    settle(role, winner) {
      const cure = { option: "columns", value: `${role}=${table.headings[winner]}` };
      return { advice: `rename one, or give ${table.spell("columns", `${role}=HEADING`)}`, cure };
    },
    onLoss(column, role, message) {
      if (
        !(role === "time" || ORDER_BOOK_ROLES.includes(role)) ||
        claims.some((claim) => claim?.role === role && claim.rank === STATED_RANK)
      )
        table.warn(undefined, column, message);
      else
        table.note(
          undefined,
          column,
          `${message}; to read it instead, give ${table.spell("columns", `${role}=${table.headings[column]}`)}`,
        );
    },
  });
  const job = columns.get("job");
  checkSecondHeader(table, job);
  const modes = isWide
    ? wideModes(table, columns)
    : [{ time: columns.get("time"), timeAfter: columns.get("time_after"), cost: columns.get("cost") }];
  const mainTime = modes[0].time ?? columns.get("unit_time") ?? columns.get("output_rate");
  if (job === undefined || mainTime === undefined) {
    const missing = [...(job === undefined ? ["job"] : []), ...(mainTime === undefined ? ["time"] : [])];
    refuseMissing(table, missing, known, columns);
  }
  const filters = filtersOf(table, columns);
  const accountedFor = known.map((claim, column) => claim ?? filters.has(column));
  warnOfIgnored(table, accountedFor, (heading) => {
    const role = resemblance(heading, columns);
    return role && renameCure(table, role, heading);
  });
  const namesProducts = claims[job]?.rank === PRODUCT_RANK;
  const isProduct = (claim: Claim | undefined, column: number): boolean =>
    column !== job &&
    ((claim?.role === "job" && claim.rank === PRODUCT_RANK) ||
      (claim?.role === "order_number" && claim.rank === MATERIAL_RANK));
  const product = claimed.some(isProduct) ? claimed.findIndex(isProduct) : undefined;
  const { isOrderBook } = purpose;
  return {
    isWide,
    isOrderBook,
    job,
    namesProducts,
    product,
    modes,
    mainTime,
    columns,
    unitColumns,
    unused,
    filters,
  };
}
