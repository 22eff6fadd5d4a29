// The result of a run that is not done: a solve's best plan so far, or the rows that a sweep has finished.
import type { Bytes, RowSlice } from "../pool/task.js";

const ROWS_OPENING = '"rows":[';
const ROWS_CLOSING = "]}";

/** A row starts with its settings, a flat object in which a brace can stand only inside a string. */
const SETTINGS_OF_ROW = /"settings":(\{(?:"(?:[^"\\]|\\.)*"|[^"}])*\})/;

const asBuffer = (bytes: Bytes): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

/** A finished part's output is its share of the whole sweep's JSON. This is only its rows, with commas between. */
export function rowsOfFragment(fragment: Bytes, { from, to, total }: RowSlice): Bytes {
  const start = from === 0 ? asBuffer(fragment).indexOf(ROWS_OPENING) + ROWS_OPENING.length : ",".length;
  return fragment.subarray(start, fragment.length - (to === total ? ROWS_CLOSING.length : 0));
}

/** A sweep's JSON from some of its rows, joined as bytes, since parsing them all would hold up the main thread. */
export function joinRows(pieces: readonly Bytes[], notes?: readonly string[]): Bytes {
  const [, settings] = SETTINGS_OF_ROW.exec(asBuffer(pieces[0]).toString()) ?? [];
  const head = JSON.stringify({ varied: Object.keys(JSON.parse(settings)), notes });
  const opening = `${head.slice(0, -1)},${ROWS_OPENING}`;
  const texts = pieces.flatMap((piece, index) => [Buffer.from(index === 0 ? opening : ","), piece]);
  return Buffer.concat([...texts, Buffer.from(ROWS_CLOSING)]);
}
