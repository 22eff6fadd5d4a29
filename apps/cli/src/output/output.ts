import { isatty } from "node:tty";
import type * as Report from "@duewindow/report";
import type * as Tables from "@duewindow/tables";
import { refuse } from "../failure.js";
import { tell } from "../terminal/messages.js";
import { type Display, PLAIN_SCREEN, screenOf } from "../terminal/style.js";
import { openDestination } from "./destination.js";
import { chooseFormat, type Format, type OutputFlags, type TABLE_FORMATS } from "./formats.js";
import { jsonChunks } from "./json.js";
import type { Chunks } from "./write.js";

type TableFormat = (typeof TABLE_FORMATS)[number];

/** A result in each of its forms. Only the one that is asked for is made, and only its library is loaded. */
interface Forms {
  json: unknown;
  table(display: Display): Promise<readonly string[]> | readonly string[];
  sheets(tables: typeof Tables): Tables.OutputTable[];
  html(report: typeof Report): string;
  svg(report: typeof Report): string;
}

type FormsOf<Offered extends Format> = Pick<
  Forms,
  Offered extends TableFormat ? "sheets" : Exclude<Offered, TableFormat>
>;

export interface Output<Offered extends Format> {
  readonly format: Offered;
  readonly isStdout: boolean;
  write(forms: FormsOf<Offered>): Promise<void>;
}

const LINES_PER_CHUNK = 2000;

function* lineChunks(lines: readonly string[]): Generator<string> {
  for (let at = 0; at < lines.length; at += LINES_PER_CHUNK)
    yield `${lines.slice(at, at + LINES_PER_CHUNK).join("\n")}\n`;
}

async function render(forms: Forms, format: Format, isStdout: boolean, all: boolean): Promise<Chunks> {
  if (format === "json") return jsonChunks(forms.json);
  if (format === "table") {
    const screen = isStdout ? screenOf(process.stdout) : PLAIN_SCREEN;
    return lineChunks(await forms.table({ ...screen, shorten: isStdout && !all }));
  }
  if (format === "html" || format === "svg") return [forms[format](await import("@duewindow/report"))];
  const tables = await import("@duewindow/tables");
  const sheets = forms.sheets(tables);
  if (format === "xlsx") return tables.writeWorkbook(sheets);
  return tables.writeCsv(sheets[0], { delimiter: format === "tsv" ? "\t" : ",", markUnicode: !isStdout });
}

/** Settles the format and the destination before any work is done, so that no long solve is lost to a typo. */
export function openOutput<Offered extends Format>(
  flags: OutputFlags,
  formats: readonly Offered[],
  inputs: readonly string[],
): Output<Offered> {
  const destination = openDestination(flags.output, inputs);
  const format = chooseFormat(flags, formats);
  const { isStdout } = destination;
  if (format === "xlsx" && isStdout && isatty(1))
    refuse("", "a workbook cannot be shown in a terminal; give -o FILE.xlsx");
  return {
    format,
    isStdout,
    async write(forms) {
      const chunks = await render(forms as Forms, format, isStdout, flags.all === true);
      await destination.write(chunks, format === "table");
      if (!isStdout && isatty(2)) tell("note", { path: "", message: `wrote ${flags.output}` });
    },
  };
}
