/** What the kernels solve: least cost, no more rows than columns, and far enough from overflow. */
export interface Matrix {
  readonly rowCount: number;
  readonly columnCount: number;
  /**
   * These may be views of the caller's memory: never write to them. A wide matrix has one more, the spare row,
   * at index `rowCount`. It makes the problem square by holding all the columns that are left over.
   */
  readonly rows: readonly Float64Array[];
}

/** Prices and path lengths are sums of many entries, so entries stay this far below the largest double. */
export const HEADROOM = 2 ** 24;
export const LARGEST_ENTRY = Number.MAX_VALUE / HEADROOM;

/** How far a net cost may be from the truth. Nearer rivals are ties: telling them apart would only chase noise. */
export function roundingOf(cell: number, price: number): number {
  return 8 * Number.EPSILON * (Math.abs(cell) + Math.abs(price));
}

export function largestMagnitude(values: Float64Array): number {
  let largest = 0;
  for (let place = 0; place < values.length; place++) largest = Math.max(largest, Math.abs(values[place]));
  return largest;
}
