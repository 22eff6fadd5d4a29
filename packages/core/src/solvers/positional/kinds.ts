import type { OptionRows } from "./job-options.js";

/** Jobs with the same options are one kind, and the solver counts them instead of telling them apart. */
export interface Kinds extends OptionRows {
  /** The number of jobs of each kind. */
  readonly counts: Int32Array;
  /** The kind of each row that was merged. */
  readonly kindOf: Int32Array;
}

const ROWS_PER_CHECK = 8192;

const wordsOf = (values: Float64Array): Int32Array =>
  new Int32Array(values.buffer, values.byteOffset, 2 * values.length);

function hashRows({ rows, first, firstAfter, time, cost }: OptionRows): Int32Array {
  const [timeWords, costWords] = [wordsOf(time), wordsOf(cost)];
  const hashes = new Int32Array(rows);
  for (let row = 0; row < rows; row++) {
    let hash = firstAfter[row] - first[row];
    for (let word = 2 * first[row]; word < 2 * first[row + 1]; word++) {
      hash = Math.imul(hash ^ timeWords[word], 0x9e3779b1);
      hash = Math.imul(hash ^ (hash >>> 15) ^ costWords[word], 0x85ebca6b);
      hash ^= hash >>> 13;
    }
    hashes[row] = hash;
  }
  return hashes;
}

function areAlike({ first, firstAfter, time, cost }: OptionRows, one: number, other: number): boolean {
  const offset = first[other] - first[one];
  if (firstAfter[other] - firstAfter[one] !== offset || first[other + 1] - first[one + 1] !== offset)
    return false;
  for (let option = first[one]; option < first[one + 1]; option++) {
    if (time[option] !== time[option + offset] || cost[option] !== cost[option + offset]) return false;
  }
  return true;
}

function copyRows(table: OptionRows, rows: Int32Array): OptionRows {
  const first = new Int32Array(rows.length + 1);
  const firstAfter = new Int32Array(rows.length);
  rows.forEach((row, at) => {
    firstAfter[at] = first[at] + table.firstAfter[row] - table.first[row];
    first[at + 1] = first[at] + table.first[row + 1] - table.first[row];
  });
  const time = new Float64Array(first[rows.length]);
  const cost = new Float64Array(time.length);
  rows.forEach((row, at) => {
    for (let from = table.first[row], to = first[at]; to < first[at + 1]; from++, to++) {
      time[to] = table.time[from];
      cost[to] = table.cost[from];
    }
  });
  return { rows: rows.length, first, firstAfter, time, cost };
}

/** Merges equal rows. Kinds are numbered in the order in which they first appear. */
export function mergeAlike(table: OptionRows, checkpoint: () => void): Kinds {
  const hashes = hashRows(table);
  const mask = 2 ** Math.ceil(Math.log2(2 * table.rows + 1)) - 1;
  const rowInSlot = new Int32Array(mask + 1).fill(-1);
  const kindOf = new Int32Array(table.rows);
  const examples = new Int32Array(table.rows);
  const counts = new Int32Array(table.rows);
  let kinds = 0;
  for (let row = 0; row < table.rows; row++) {
    if (row % ROWS_PER_CHECK === 0) checkpoint();
    let slot = hashes[row] & mask;
    let twin = rowInSlot[slot];
    while (twin >= 0 && !(hashes[twin] === hashes[row] && areAlike(table, twin, row))) {
      slot = (slot + 1) & mask;
      twin = rowInSlot[slot];
    }
    if (twin < 0) {
      rowInSlot[slot] = row;
      examples[kinds] = row;
    }
    kindOf[row] = twin < 0 ? kinds++ : kindOf[twin];
    counts[kindOf[row]]++;
  }
  const { rows, first, firstAfter, time, cost } =
    kinds === table.rows ? table : copyRows(table, examples.subarray(0, kinds));
  return { rows, first, firstAfter, time, cost, counts: counts.subarray(0, kinds), kindOf };
}
