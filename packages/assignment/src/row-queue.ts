/**
 * A priority queue of rows, kept as the least key of each block of about √n rows. Unlike a heap it lowers a key
 * in constant time, which a search over full rows does far more often than it takes one out.
 */
export class RowQueue {
  private readonly keys: Float64Array;
  private readonly blockKeys: Float64Array;
  private readonly blockRows: Int32Array;
  private readonly blockBits: number;

  constructor(rowCount: number) {
    this.blockBits = (32 - Math.clz32(rowCount)) >> 1;
    const blockCount = (rowCount >> this.blockBits) + 1;
    this.keys = new Float64Array(blockCount << this.blockBits).fill(Infinity);
    this.blockKeys = new Float64Array(blockCount).fill(Infinity);
    this.blockRows = new Int32Array(blockCount);
  }

  /** Adds a row, or lowers its key. */
  lower(row: number, key: number): void {
    const block = row >> this.blockBits;
    this.keys[row] = key;
    if (key < this.blockKeys[block]) {
      this.blockKeys[block] = key;
      this.blockRows[block] = row;
    }
  }

  /** Removes and returns the row of least key, or -1 if no key is below `limit`. */
  takeBelow(limit: number): number {
    const { keys, blockKeys, blockRows, blockBits } = this;
    const block = indexOfLeast(blockKeys, 0, blockKeys.length);
    if (!(blockKeys[block] < limit)) return -1;
    const row = blockRows[block];
    keys[row] = Infinity;
    blockRows[block] = indexOfLeast(keys, block << blockBits, (block + 1) << blockBits);
    blockKeys[block] = keys[blockRows[block]];
    return row;
  }

  clear(): void {
    const { keys, blockKeys, blockBits } = this;
    for (let block = 0; block < blockKeys.length; block++) {
      if (blockKeys[block] < Infinity) keys.fill(Infinity, block << blockBits, (block + 1) << blockBits);
      blockKeys[block] = Infinity;
    }
  }
}

function indexOfLeast(values: Float64Array, from: number, to: number): number {
  let best = from;
  let least = values[from];
  for (let at = from + 1; at < to; at++) {
    if (values[at] < least) {
      least = values[at];
      best = at;
    }
  }
  return best;
}
