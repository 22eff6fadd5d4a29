import { Buffer } from "node:buffer";
import { crc32 } from "node:zlib";
import { DuewindowError } from "@duewindow/core";
import { grouped, quote } from "@duewindow/core/internal";
import yauzl from "yauzl";
import { refuse } from "../faults.js";
import { FILE_LIMITS } from "../limits.js";

/** The files inside a workbook. */
export interface Archive {
  has(path: string): boolean;
  read(path: string): AsyncIterable<Uint8Array>;
}

export function refuseDamaged(detail: string): never {
  return refuse("", `the workbook is damaged or incomplete (${detail}); save it again from the spreadsheet`);
}

function refuseBrokenZip(error: unknown): never {
  if (error instanceof DuewindowError) throw error;
  return refuseDamaged("it cannot be unpacked");
}

async function listEntries(zip: yauzl.ZipFile): Promise<Map<string, yauzl.Entry>> {
  if (zip.entryCount > FILE_LIMITS.workbookParts) {
    refuse(
      "",
      `the workbook has more parts than the limit of ${grouped(FILE_LIMITS.workbookParts)}`,
      "TOO_LARGE",
    );
  }
  const entries = new Map<string, yauzl.Entry>();
  let unpacked = 0;
  for await (const entry of zip.eachEntry()) {
    entries.set(entry.fileName.toLowerCase(), entry);
    // The stated sizes can be trusted: yauzl stops at the first byte past them.
    unpacked += entry.uncompressedSize;
  }
  if (unpacked > FILE_LIMITS.unpackedBytes) {
    const limit = `the limit of ${FILE_LIMITS.unpackedBytes / 1e6} MB`;
    refuse("", `the workbook unpacks to more than ${limit}; save the table as CSV`, "TOO_LARGE");
  }
  return entries;
}

async function* unpack(zip: yauzl.ZipFile, entry: yauzl.Entry): AsyncGenerator<Uint8Array> {
  let checksum = 0;
  try {
    for await (const chunk of await zip.openReadStreamPromise(entry)) {
      checksum = crc32(chunk, checksum);
      yield chunk;
    }
  } catch (error) {
    refuseBrokenZip(error);
  }
  if (checksum !== entry.crc32) refuseDamaged(`the checksum of ${quote(entry.fileName)} is wrong`);
}

export async function openArchive(bytes: Uint8Array): Promise<Archive> {
  try {
    const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    const zip = await yauzl.fromBufferPromise(buffer, { lazyEntries: true });
    const entries = await listEntries(zip);
    return {
      has: (path) => entries.has(path.toLowerCase()),
      read: (path) =>
        unpack(zip, entries.get(path.toLowerCase()) ?? refuseDamaged(`${quote(path)} is missing`)),
    };
  } catch (error) {
    return refuseBrokenZip(error);
  }
}
