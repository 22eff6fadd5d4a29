import { isRecord } from "@duewindow/core/internal";
import type { Bytes } from "./task.js";

/** Items of a list that become one string. */
const BATCH = 4096;

function* listPieces(list: readonly unknown[]): Generator<string> {
  const nested = Array.isArray(list[0]);
  yield "[";
  for (let at = 0; at < list.length; at += nested ? 1 : BATCH) {
    if (at > 0) yield ",";
    if (nested) yield* piecesOf(list[at]);
    else yield JSON.stringify(list.slice(at, at + BATCH)).slice(1, -1);
  }
  yield "]";
}

function* piecesOf(value: unknown): Generator<string> {
  if (Array.isArray(value)) yield* listPieces(value);
  else if (isRecord(value)) {
    const members = Object.entries(value).filter(([, member]) => member !== undefined);
    yield "{";
    for (const [index, [key, member]] of members.entries()) {
      yield `${index > 0 ? "," : ""}${JSON.stringify(key)}:`;
      yield* piecesOf(member);
    }
    yield "}";
  } else yield JSON.stringify(value);
}

const LONGEST_TEXT = 64 * 1024;

/**
 * `JSON.stringify` into UTF-8, piece by piece. A large result with its certificate may be longer than any
 * string can be, and as one string it could burst the thread's heap.
 */
export function encodeJson(value: unknown): Bytes {
  const chunks: Buffer[] = [];
  let text = "";
  for (const piece of piecesOf(value)) {
    text += piece;
    if (text.length < LONGEST_TEXT) continue;
    chunks.push(Buffer.from(text));
    text = "";
  }
  chunks.push(Buffer.from(text));
  return joinChunks(chunks);
}

/** Not Buffer.concat, whose small results share a buffer that cannot move to another thread. */
export function joinChunks(chunks: readonly Uint8Array[]): Bytes {
  const bytes = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  let filled = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, filled);
    filled += chunk.length;
  }
  return bytes;
}
