import type { Rows } from "./matrices.js";

const view = new DataView(new ArrayBuffer(8));

/** A finite double as a whole multiple of the smallest one, so that sums have no rounding. */
export function exactly(value: number): bigint {
  view.setFloat64(0, Math.abs(value));
  const bits = view.getBigUint64(0);
  const exponent = bits >> 52n;
  const fraction = BigInt.asUintN(52, bits);
  const size = exponent === 0n ? fraction : (fraction + (1n << 52n)) << (exponent - 1n);
  return value < 0 ? -size : size;
}

export function exactTotal(rows: Rows, columnOfRow: ArrayLike<number>): bigint {
  return rows.reduce(
    (sum, cells, row) => (columnOfRow[row] < 0 ? sum : sum + exactly(cells[columnOfRow[row]])),
    0n,
  );
}

/** The least total over every way to match min(rows, columns) pairs, in the units of `exactly`; null if there is none. */
export function bruteForce(rows: Rows): bigint | null {
  const cells = rows.map((row) => row.map((cell) => (cell === Infinity ? null : exactly(cell))));
  let least: bigint | null = null;
  const extend = (row: number, taken: number[], skipsLeft: number, total: bigint): void => {
    if (row === rows.length) {
      if (least === null || total < least) least = total;
      return;
    }
    if (skipsLeft > 0) extend(row + 1, taken, skipsLeft - 1, total);
    for (const [column, cell] of cells[row].entries()) {
      if (cell !== null && !taken.includes(column))
        extend(row + 1, [...taken, column], skipsLeft, total + cell);
    }
  };
  extend(0, [], Math.max(0, rows.length - (rows[0]?.length ?? 0)), 0n);
  return least;
}

/**
 * Whether no exchange of columns saves more than `slack` for each row that it moves. Bellman and Ford's search for
 * a negative cycle, in whole numbers, for a matrix too large for the brute force and no taller than wide.
 */
export function isOptimal(rows: Rows, columnOfRow: ArrayLike<number>, slack = 0): boolean {
  const columns = [...rows[0].keys()];
  const taken = Array.from(columnOfRow);
  const free = columns.filter((column) => !taken.includes(column));
  // Node `rows.length` stands for all free columns: a row may take one, and any column may become one.
  const nodeOf = columns.map((column) => (free.includes(column) ? rows.length : taken.indexOf(column)));
  const moves = rows.map((cells, row) => {
    const held = exactly(cells[taken[row]]) - exactly(slack);
    const allowed = columns.filter((column) => cells[column] < Infinity);
    return allowed.map((column) => ({ to: nodeOf[column], change: exactly(cells[column]) - held }));
  });
  moves.push(rows.map((_, row) => ({ to: row, change: 0n })));

  const distance = moves.map(() => 0n);
  let changed = new Set(moves.keys());
  for (let round = 0; round <= moves.length && changed.size > 0; round++) {
    const sources = changed;
    changed = new Set();
    for (const from of sources) {
      for (const { to, change } of moves[from]) {
        if (distance[from] + change >= distance[to]) continue;
        distance[to] = distance[from] + change;
        changed.add(to);
      }
    }
  }
  return changed.size === 0;
}
