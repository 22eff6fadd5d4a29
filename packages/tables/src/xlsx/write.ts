import { Buffer } from "node:buffer";
import { Readable } from "node:stream";
import type { OutputTable } from "../write/table.js";
import { frameParts, PROLOGUE, sheetPath } from "./parts.js";
import { sheetXml, survey } from "./sheet-xml.js";

/** A fixed date, so that the same tables give the same bytes. */
const ENTRY = { mtime: new Date(2000, 0, 1), forceDosTimestamp: true, compressionLevel: 3 };

/**
 * Tables as an xlsx workbook, in pieces: a sheet for each, with a frozen header. Numbers are real numbers with
 * every digit, and text is never a formula.
 *
 * @throws DuewindowError `TOO_LARGE`, before the first piece, for a table that a spreadsheet could not hold.
 * @example
 * await writeFile("plan.xlsx", writeWorkbook(solutionTables(solution, settings)));
 */
export async function* writeWorkbook(tables: readonly OutputTable[]): AsyncGenerator<Uint8Array> {
  const surveys = tables.map(survey);
  const { default: yazl } = await import("yazl");
  const zip = new yazl.ZipFile();
  const output = zip.outputStream as Readable;
  for (const [path, xml] of Object.entries(frameParts(tables.map(({ name }) => name)))) {
    zip.addBuffer(Buffer.from(PROLOGUE + xml), path, ENTRY);
  }
  for (const [at, table] of tables.entries()) {
    const xml = Readable.from(sheetXml(table, surveys[at]), { objectMode: false });
    zip.addReadStream(
      xml.on("error", (error) => output.destroy(error)),
      sheetPath(at),
      ENTRY,
    );
  }
  zip.end();
  yield* output;
}
