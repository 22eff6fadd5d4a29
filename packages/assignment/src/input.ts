import { AssignmentError } from "./error.js";
import type { Meter } from "./meter.js";
import { warnOfNearMisses } from "./near-misses.js";
import type { AssignmentOptions, CostMatrix, FlatMatrix } from "./types.js";

/** The caller's matrix as rows of doubles, which may be views of the caller's memory: never write to them. */
export interface CheckedCosts extends Readonly<Range> {
  readonly rows: readonly Float64Array[];
  readonly columnCount: number;
}

/** The least and greatest magnitude among the entries that are neither zero nor forbidden. */
interface Range {
  smallest: number;
  largest: number;
}

export function checkOptions(options: AssignmentOptions): void {
  if (typeof options !== "object" || options === null) throw invalid("options", "an object", options);
  const { maximize, checkpoint } = options;
  if (maximize !== undefined && typeof maximize !== "boolean") {
    throw invalid("options.maximize", "true or false", maximize);
  }
  if (checkpoint !== undefined && typeof checkpoint !== "function") {
    throw invalid("options.checkpoint", "a function", checkpoint);
  }
  warnOfNearMisses(options);
}

export function checkCosts(costs: CostMatrix, maximize: boolean, meter: Meter): CheckedCosts {
  const source = Array.isArray(costs) ? nestedSource(costs) : flatSource(costs as FlatMatrix);
  const { rowCount, columnCount } = source;
  const forbidden = maximize ? -Infinity : Infinity;
  const rows: Float64Array[] = [];
  const range = { smallest: Infinity, largest: 0 };
  for (let row = 0; row < rowCount; row++) {
    const cells = source.row(row);
    const doubles = asDoubles(cells);
    if (doubles === undefined || !widenRange(range, doubles, forbidden)) {
      const column = Array.from(cells).findIndex((cell) => !Number.isFinite(cell) && cell !== forbidden);
      const rule = `a finite number, or ${forbidden} to forbid the pair`;
      throw invalid(source.path(row, column), rule, cells[column]);
    }
    rows.push(doubles);
    meter.spend(columnCount);
  }
  return { rows, columnCount, ...range };
}

interface Source {
  readonly rowCount: number;
  readonly columnCount: number;
  row(row: number): ArrayLike<number>;
  path(row: number, column: number): string;
}

function nestedSource(costs: readonly ArrayLike<number>[]): Source {
  const columnCount = costs[0]?.length ?? 0;
  for (const [row, cells] of costs.entries()) {
    if (!isList(cells)) throw invalid(`costs[${row}]`, "an array or a typed array", cells);
    if (cells.length !== columnCount) {
      throw invalid(`costs[${row}].length`, `${columnCount}, like the first row's`, cells.length);
    }
  }
  return {
    rowCount: costs.length,
    columnCount,
    row: (row) => costs[row],
    path: (row, column) => `costs[${row}][${column}]`,
  };
}

function flatSource(costs: FlatMatrix): Source {
  if (typeof costs !== "object" || costs === null || isList(costs)) {
    throw invalid("costs", "an array of rows or { rows, columns, values }", costs);
  }
  const { rows, columns, values } = costs as FlatMatrix;
  checkSide("costs.rows", rows);
  checkSide("costs.columns", columns);
  if (!isList(values)) throw invalid("costs.values", "an array or a typed array", values);
  if (values.length !== rows * columns) {
    throw invalid("costs.values.length", `rows × columns = ${rows * columns}`, values.length);
  }
  return {
    rowCount: rows,
    columnCount: columns,
    row: (row) =>
      Array.isArray(values)
        ? values.slice(row * columns, (row + 1) * columns)
        : values.subarray(row * columns, (row + 1) * columns),
    path: (row, column) => `costs.values[${row * columns + column}] (row ${row}, column ${column})`,
  };
}

/** A matrix with no columns holds no values, so only this limit keeps its row count from exhausting memory. */
const LONGEST_SIDE = 2 ** 24;

function checkSide(path: string, length: number): void {
  if (!Number.isInteger(length) || length < 0 || length > LONGEST_SIDE) {
    throw invalid(path, `a whole number from 0 to ${LONGEST_SIDE}`, length);
  }
}

/** Any typed array passes; `Float64Array` stands for them all. */
export function isList(value: unknown): value is number[] | Float64Array {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

/** Undefined if a cell is no number: a plain conversion would read null as 0 and "7" as 7. */
function asDoubles(cells: ArrayLike<number>): Float64Array | undefined {
  if (cells instanceof Float64Array) return cells;
  const cellsToCheck = Array.isArray(cells) ? cells.length : Math.min(cells.length, 1);
  for (let column = 0; column < cellsToCheck; column++) {
    if (typeof cells[column] !== "number") return undefined;
  }
  return new Float64Array(cells);
}

/** False if a cell is NaN or the wrong infinity. */
function widenRange(range: Range, cells: Float64Array, forbidden: number): boolean {
  let { smallest, largest } = range;
  for (let column = 0; column < cells.length; column++) {
    const size = Math.abs(cells[column]);
    if ((size <= largest && (size >= smallest || size === 0)) || cells[column] === forbidden) continue;
    if (!(size < Infinity)) return false;
    smallest = Math.min(smallest, size);
    largest = Math.max(largest, size);
  }
  range.smallest = smallest;
  range.largest = largest;
  return true;
}

function invalid(path: string, rule: string, found: unknown): AssignmentError {
  const isPlain = typeof found === "number" || found === undefined || found === null;
  const shown = isPlain ? String(found) : `of type ${typeof found}`;
  return new AssignmentError("INVALID_INPUT", `${path} must be ${rule}, but is ${shown}`);
}
