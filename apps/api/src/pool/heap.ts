// V8 ends only the thread when its heap fills up little by little, but the whole process when one large
// allocation jumps far past the limit. So work that cannot fit is refused before it starts.
import { ApiError } from "../errors.js";
import type { Task } from "./task.js";

const MEGABYTE = 1024 * 1024;

/** What a thread holds before its first task. */
const IDLE_BYTES = 24 * MEGABYTE;

/** Heap that a byte of JSON leads to, through parsing, solving and serialising: about twice what was seen. */
const HEAP_OF_MARK: Readonly<Record<string, number>> = { "{": 256, "[": 256, ":": 48, ",": 24 };
const HEAP_OF_ANY_BYTE = 6;
const HEAP_OF_GENERATED_JOB = 2048;

const HEAP_OF_BYTE = Uint16Array.from(
  { length: 256 },
  (_, byte) => HEAP_OF_ANY_BYTE + (HEAP_OF_MARK[String.fromCharCode(byte)] ?? 0),
);
const MOST_HEAP_OF_BYTE = Math.max(...HEAP_OF_BYTE);

function fits(task: Task, room: number): boolean {
  if (task.operation === "generate") return task.options.jobs * HEAP_OF_GENERATED_JOB <= room;
  const { bytes } = task.body;
  if (bytes.length * MOST_HEAP_OF_BYTE <= room) return true;
  let needed = 0;
  for (let at = 0; at < bytes.length && needed <= room; at++) needed += HEAP_OF_BYTE[bytes[at]];
  return needed <= room;
}

export function outOfMemoryError(heapMb: number): ApiError {
  return new ApiError("OUT_OF_MEMORY", `this needs more than the ${heapMb} MB that a worker may use`);
}

/** @throws ApiError `OUT_OF_MEMORY` */
export function checkHeap(task: Task, heapMb: number): void {
  if (!fits(task, heapMb * MEGABYTE - IDLE_BYTES)) throw outOfMemoryError(heapMb);
}
