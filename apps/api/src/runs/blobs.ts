// Inputs and results go to and from a backend in chunks, so that no single step holds up the main thread.
import { setImmediate as nextTurn } from "node:timers/promises";
import { ApiError } from "../errors.js";
import type { Bytes } from "../pool/task.js";
import type { RunBackend } from "./backend.js";
import type { StoredBlob } from "./format.js";

const CHUNK_BYTES = 1024 * 1024;

export function chunkNames({ name, chunks }: StoredBlob): string[] {
  return Array.from({ length: chunks }, (_, index) => `${name}:${index}`);
}

/** Writes nothing once the run has ended. */
export async function writeBlob(
  backend: RunBackend,
  run: string,
  name: string,
  bytes: Bytes,
): Promise<StoredBlob> {
  const blob = { name, bytes: bytes.length, chunks: Math.ceil(bytes.length / CHUNK_BYTES) };
  for (const [index, field] of chunkNames(blob).entries()) {
    const chunk = bytes.subarray(index * CHUNK_BYTES, (index + 1) * CHUNK_BYTES);
    if (!(await backend.write(run, { [field]: chunk }))) break;
  }
  return blob;
}

/** @throws ApiError `NOT_FOUND` if the blobs are dropped meanwhile. */
export async function* streamBlobs(
  backend: RunBackend,
  run: string,
  blobs: readonly StoredBlob[],
): AsyncGenerator<Uint8Array> {
  for (const field of blobs.flatMap(chunkNames)) {
    const [chunk] = await backend.read(run, [field]);
    if (!chunk) throw new ApiError("NOT_FOUND", "the run expired while it was being read");
    yield chunk;
  }
}

/** A copy that a thread may take over. The stored one must outlive a thread that is killed. */
export async function readBlob(backend: RunBackend, run: string, blob: StoredBlob): Promise<Bytes> {
  const bytes = new Uint8Array(blob.bytes);
  let filled = 0;
  for await (const chunk of streamBlobs(backend, run, [blob])) {
    bytes.set(chunk, filled);
    filled += chunk.length;
    await nextTurn();
  }
  return bytes;
}
