/** What the kernels solve: least cost, no more rows than columns, and far enough from overflow. */
export interface Matrix {
  readonly rowCount: number;
  readonly columnCount: number;
  /** Whether its rows are the caller's columns. */
  readonly transposed: boolean;
  /**
   * These may be views of the caller's memory: never write to them. A wide matrix has one more, the spare row,
   * at index `rowCount`. It makes the problem square by holding all the columns that are left over.
   */
  readonly rows: readonly Float64Array[];
}

/** Duals and path lengths are sums of many entries, so entries stay this far below the largest double. */
export const HEADROOM = 2 ** 24;
export const LARGEST_ENTRY = Number.MAX_VALUE / HEADROOM;

/** A net cost has been through a few additions, each of which may round by this much of its terms. */
const ROUNDING = 8 * Number.EPSILON;

/** How far a net cost may be from the truth. Nearer rivals are ties: telling them apart would only chase noise. */
export function roundingOf(cell: number, dual: number): number {
  return ROUNDING * (Math.abs(cell) + Math.abs(dual));
}

export function largestMagnitude(values: Float64Array): number {
  let largest = 0;
  for (let at = 0; at < values.length; at++) largest = Math.max(largest, Math.abs(values[at]));
  return largest;
}
