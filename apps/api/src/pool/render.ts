import type * as Report from "@duewindow/report";
import type * as Tables from "@duewindow/tables";
import type { Format } from "../formats.js";
import { encodeJson, joinChunks } from "./encode.js";
import type { Bytes } from "./task.js";

/** A result in each form that its route offers. Only the one that is asked for is made, and only its package is loaded. */
export interface Forms {
  json: object & { notes?: string[] };
  sheets?(tables: typeof Tables): Tables.OutputTable[];
  html?(report: typeof Report): string;
  svg?(report: typeof Report): string;
}

export async function render(forms: Forms, format: Format = "json"): Promise<Bytes> {
  if (format === "json") return encodeJson(forms.json);
  const offered = forms as Required<Forms>;
  if (format === "html" || format === "svg") {
    return new TextEncoder().encode(offered[format](await import("@duewindow/report")));
  }
  const tables = await import("@duewindow/tables");
  const sheets = offered.sheets(tables);
  const pieces =
    format === "xlsx"
      ? tables.writeWorkbook(sheets)
      : tables.writeCsv(sheets[0], { delimiter: format === "tsv" ? "\t" : ",", markUnicode: true });
  const chunks: Uint8Array[] = [];
  for await (const piece of pieces) chunks.push(typeof piece === "string" ? Buffer.from(piece) : piece);
  return joinChunks(chunks);
}
