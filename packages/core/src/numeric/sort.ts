/**
 * A stable sort of indices by radix, in linear time. Doubles that are not negative sort as their bits do. The high 32 bits
 * decide nearly every pair, so those are sorted first, and only the runs that share them are sorted by the rest.
 */
import { indices } from "./random.js";

/** Three passes cover a 32-bit word, and a pass's 2,048 counters fit in the fastest cache. */
const DIGIT_BITS = 11;
const DIGIT_MASK = (1 << DIGIT_BITS) - 1;
/** Up to this length, an insertion sort costs less than clearing those counters. */
const SHORT_RUN = 64;
/** Which half of a double holds its exponent, which depends on the platform's byte order. */
const HIGH_WORD = new Uint32Array(new Float64Array([1]).buffer)[0] === 0 ? 1 : 0;

function insertionSort(order: Int32Array, from: number, to: number, keys: Float64Array): void {
  for (let next = from + 1; next < to; next++) {
    const item = order[next];
    const key = keys[item];
    let at = next;
    for (; at > from && keys[order[at - 1]] > key; at--) order[at] = order[at - 1];
    order[at] = item;
  }
}

/** Sorts `order` by one 32-bit half of each key, and returns those halves in the new order. */
function radixSort(order: Int32Array, words: Int32Array, half: number, checkpoint: () => void): Int32Array {
  const size = order.length;
  let items = order;
  let digits: Int32Array = new Int32Array(size);
  let spareItems: Int32Array = new Int32Array(size);
  let spareDigits: Int32Array = new Int32Array(size);
  for (let at = 0; at < size; at++) digits[at] = words[2 * order[at] + half];
  for (let lowBit = 0; lowBit < 32; lowBit += DIGIT_BITS) {
    checkpoint();
    if (!scatter(items, digits, spareItems, spareDigits, lowBit)) continue;
    [items, spareItems, digits, spareDigits] = [spareItems, items, spareDigits, digits];
  }
  if (items !== order) order.set(items);
  return digits;
}

/** One pass of the radix sort. Returns false, having moved nothing, where all share the digit. */
function scatter(
  items: Int32Array,
  words: Int32Array,
  toItems: Int32Array,
  toWords: Int32Array,
  lowBit: number,
): boolean {
  const next = new Int32Array(DIGIT_MASK + 2);
  for (let at = 0; at < words.length; at++) next[((words[at] >>> lowBit) & DIGIT_MASK) + 1]++;
  if (next.includes(words.length)) return false;
  for (let digit = 1; digit < next.length; digit++) next[digit] += next[digit - 1];
  for (let at = 0; at < words.length; at++) {
    const word = words[at];
    const target = next[(word >>> lowBit) & DIGIT_MASK]++;
    toItems[target] = items[at];
    toWords[target] = word;
  }
  return true;
}

/** The indices of `keys` in rising order of key, equal keys in their given order. No key may be negative or -0. */
export function sortedIndices(keys: Float64Array, checkpoint: () => void = () => {}): Int32Array {
  const order = indices(keys.length);
  if (keys.length <= SHORT_RUN) {
    insertionSort(order, 0, keys.length, keys);
    return order;
  }
  const words = new Int32Array(keys.buffer, keys.byteOffset, 2 * keys.length);
  const high = radixSort(order, words, HIGH_WORD, checkpoint);
  for (let from = 0, to = 1; from < keys.length; from = to++) {
    while (to < keys.length && high[to] === high[from]) to++;
    if (to - from > SHORT_RUN) radixSort(order.subarray(from, to), words, 1 - HIGH_WORD, checkpoint);
    else insertionSort(order, from, to, keys);
  }
  return order;
}
