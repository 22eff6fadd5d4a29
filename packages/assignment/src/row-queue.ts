/**
 * A priority queue of rows, kept as the least key of each block of about √n rows. Unlike a heap it lowers a key
 * in constant time, which a search over full rows does far more often than it takes one out.
 */
export class RowQueue {
  private readonly keys: Float64Array;
  private readonly blockKeys: Float64Array;
  private readonly blockRows: Int32Array;
  private readonly blockShift: number;

  constructor(rowCount: number) {
    this.blockShift = (32 - Math.clz32(rowCount)) >> 1;
    const blockCount = (rowCount >> this.blockShift) + 1;
    this.keys = new Float64Array(blockCount << this.blockShift).fill(Infinity);
    this.blockKeys = new Float64Array(blockCount).fill(Infinity);
    this.blockRows = new Int32Array(blockCount);
  }

  /** Adds a row, or lowers its key. */
  lower(row: number, key: number): void {
    const block = row >> this.blockShift;
    this.keys[row] = key;
    if (key < this.blockKeys[block]) {
      this.blockKeys[block] = key;
      this.blockRows[block] = row;
    }
  }

  /** Removes and returns the row of least key, or -1 if no key is below `limit`. */
  takeBelow(limit: number): number {
    const { keys, blockKeys, blockRows, blockShift } = this;
    const block = placeOfLeast(blockKeys, 0, blockKeys.length);
    if (!(blockKeys[block] < limit)) return -1;
    const row = blockRows[block];
    keys[row] = Infinity;
    blockRows[block] = placeOfLeast(keys, block << blockShift, (block + 1) << blockShift);
    blockKeys[block] = keys[blockRows[block]];
    return row;
  }

  clear(): void {
    const { keys, blockKeys, blockShift } = this;
    for (let block = 0; block < blockKeys.length; block++) {
      if (blockKeys[block] < Infinity) keys.fill(Infinity, block << blockShift, (block + 1) << blockShift);
      blockKeys[block] = Infinity;
    }
  }
}

function placeOfLeast(values: Float64Array, from: number, to: number): number {
  let best = from;
  let least = values[from];
  for (let place = from + 1; place < to; place++) {
    if (values[place] < least) {
      least = values[place];
      best = place;
    }
  }
  return best;
}
