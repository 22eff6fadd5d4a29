/**
 * Merges jobs with the same modes into one job class, which the solver counts instead of telling its jobs apart. An
 * order list drawn from 20 products then has 20 rows, and none of the ties between its jobs. Equal rows are found
 * with a hash table that probes linearly and is at most half full.
 */
import type { ModeTable } from "./mode-table.js";

/** A table with one row for each job class. */
export interface JobClasses extends ModeTable {
  /** By job class, the number of its jobs. */
  readonly sizes: Int32Array;
  /** By free job, its class. */
  readonly classOf: Int32Array;
}

/** About a millisecond of work between looks at the clock. */
const ROWS_PER_CHECK = 8192;

const wordsOf = (values: Float64Array): Int32Array =>
  new Int32Array(values.buffer, values.byteOffset, 2 * values.length);

/** Multiplies and folds the bits of each row, with odd constants that spread them well. */
function hashRows({ count, first, firstAfter, time, cost }: ModeTable): Int32Array {
  const [timeWords, costWords] = [wordsOf(time), wordsOf(cost)];
  const hashes = new Int32Array(count);
  for (let row = 0; row < count; row++) {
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

function areIdentical({ first, firstAfter, time, cost }: ModeTable, one: number, other: number): boolean {
  const offset = first[other] - first[one];
  if (firstAfter[other] - firstAfter[one] !== offset || first[other + 1] - first[one + 1] !== offset)
    return false;
  for (let mode = first[one]; mode < first[one + 1]; mode++) {
    if (time[mode] !== time[mode + offset] || cost[mode] !== cost[mode + offset]) return false;
  }
  return true;
}

function copyRows(table: ModeTable, rows: Int32Array): ModeTable {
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
  return { count: rows.length, first, firstAfter, time, cost };
}

/** Merges equal rows. Classes are numbered in the order in which they first appear. */
export function mergeIdentical(table: ModeTable, checkpoint: () => void): JobClasses {
  const hashes = hashRows(table);
  const mask = 2 ** Math.ceil(Math.log2(2 * table.count + 1)) - 1;
  const hashTable = new Int32Array(mask + 1).fill(-1);
  const classOf = new Int32Array(table.count);
  const examples = new Int32Array(table.count);
  const sizes = new Int32Array(table.count);
  let classCount = 0;
  for (let row = 0; row < table.count; row++) {
    if (row % ROWS_PER_CHECK === 0) checkpoint();
    let entry = hashes[row] & mask;
    let twin = hashTable[entry];
    while (twin >= 0 && !(hashes[twin] === hashes[row] && areIdentical(table, twin, row))) {
      entry = (entry + 1) & mask;
      twin = hashTable[entry];
    }
    if (twin < 0) {
      hashTable[entry] = row;
      examples[classCount] = row;
    }
    classOf[row] = twin < 0 ? classCount++ : classOf[twin];
    sizes[classOf[row]]++;
  }
  const { count, first, firstAfter, time, cost } =
    classCount === table.count ? table : copyRows(table, examples.subarray(0, classCount));
  return { count, first, firstAfter, time, cost, sizes: sizes.subarray(0, classCount), classOf };
}
