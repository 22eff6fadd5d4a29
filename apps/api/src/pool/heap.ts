// V8 ends only the thread when its heap fills up little by little, but the whole process when one large
// allocation jumps far past the limit. So work that cannot fit is refused before it starts.
import { resourceLimits } from "node:worker_threads";
import { FILE_LIMITS, isWorkbook } from "@duewindow/tables/text";
import { ApiError } from "../errors.js";
import type { Bytes } from "./task.js";

const MEGABYTE = 1024 * 1024;

/** What a thread holds before its first task. */
const IDLE_BYTES = 24 * MEGABYTE;

// The heap that each piece of input leads to, through reading, solving and writing: about twice what was seen.
const HEAP_OF_ANY_BYTE = 6;
const HEAP_OF_JSON_BYTE = heapOfBytes({ "{": 256, "[": 256, ":": 48, ",": 24 });
const HEAP_OF_CSV_BYTE = heapOfBytes({ "\n": 1024 });
const HEAP_OF_UNPACKED_BYTE = 8;
const HEAP_OF_FORM_BYTE = 2;
const HEAP_OF_GENERATED_JOB = 2048;

function heapOfBytes(marks: Readonly<Record<string, number>>): Uint16Array {
  return Uint16Array.from(
    { length: 256 },
    (_, byte) => HEAP_OF_ANY_BYTE + (marks[String.fromCharCode(byte)] ?? 0),
  );
}

/** The sizes that a workbook states for its files, beyond which they are never unpacked. */
async function unpackedBytes(workbook: Bytes): Promise<number> {
  const { default: yauzl } = await import("yauzl");
  let bytes = 0;
  try {
    const buffer = Buffer.from(workbook.buffer, workbook.byteOffset, workbook.length);
    const zip = await yauzl.fromBufferPromise(buffer, { lazyEntries: true });
    if (zip.entryCount > FILE_LIMITS.workbookParts) return 0;
    for await (const entry of zip.eachEntry()) bytes += entry.uncompressedSize;
  } catch {
    // The reader words the fault of a damaged workbook, as it does that of one with too many files.
  }
  return bytes;
}

export function outOfMemoryError(heapMb: number): ApiError {
  return new ApiError("OUT_OF_MEMORY", `this needs more than the ${heapMb} MB that a worker may use`);
}

/** The heap that is left for one task on this thread. Each method throws `OUT_OF_MEMORY` if its input would not fit. */
export class HeapBudget {
  private readonly heapMb = resourceLimits.maxOldGenerationSizeMb ?? Number.POSITIVE_INFINITY;
  private room = this.heapMb * MEGABYTE - IDLE_BYTES;

  takeJson(bytes: Bytes): void {
    this.takeText(bytes, HEAP_OF_JSON_BYTE);
  }

  async takeTable(bytes: Bytes): Promise<void> {
    if (isWorkbook(bytes)) this.take((await unpackedBytes(bytes)) * HEAP_OF_UNPACKED_BYTE);
    else this.takeText(bytes, HEAP_OF_CSV_BYTE);
  }

  /** A field that is no file becomes a string while the form is split. */
  takeForm(bytes: Bytes): void {
    this.take(bytes.length * HEAP_OF_FORM_BYTE);
  }

  takeGeneratedJobs(jobs: number): void {
    this.take(jobs * HEAP_OF_GENERATED_JOB);
  }

  private takeText(bytes: Bytes, heapOfByte: Uint16Array): void {
    let needed = 0;
    for (let at = 0; at < bytes.length && needed <= this.room; at++) needed += heapOfByte[bytes[at]];
    this.take(needed);
  }

  private take(bytes: number): void {
    this.room -= bytes;
    if (this.room < 0) throw outOfMemoryError(this.heapMb);
  }
}
