import { extname } from "node:path";
import { type Command, Option } from "commander";
import { refuse } from "../failure.js";

export const TABLE_FORMATS = ["csv", "tsv", "xlsx"] as const;

const FORMAT_OF_EXTENSION = {
  ".txt": "table",
  ".json": "json",
  ".csv": "csv",
  ".tsv": "tsv",
  ".xlsx": "xlsx",
  ".html": "html",
  ".htm": "html",
  ".svg": "svg",
} as const;

export type Format = (typeof FORMAT_OF_EXTENSION)[keyof typeof FORMAT_OF_EXTENSION];

export interface OutputFlags {
  output?: string;
  format?: Format;
  all?: boolean;
  title?: string;
}

/** The first of a command's formats is its default. */
export function addOutputFlags(command: Command, formats: readonly Format[]): void {
  const format = new Option("-f, --format <format>", `${formats[0]} by default`).choices(formats);
  command
    .optionsGroup("Output:")
    .option("-o, --output <file>", "write to a file, whose extension implies the format")
    .addOption(format);
  if (!formats.includes("html")) return;
  command
    .option("--all", "show every row of a long table")
    .option("--title <text>", "the heading of an HTML report");
}

export function chooseFormat<Offered extends Format>(
  { output = "", format }: OutputFlags,
  formats: readonly Offered[],
): Offered {
  const extension = extname(output).toLowerCase();
  const implied = (FORMAT_OF_EXTENSION as Record<string, Format | undefined>)[extension];
  const wanted = format ?? (extension === "" ? formats[0] : implied);
  const chosen = formats.find((offered) => offered === wanted);
  if (chosen) return chosen;
  const endings = formats.map((name) => (name === "table" ? ".txt" : `.${name}`)).join(", ");
  return refuse(
    output,
    `this command cannot write ${extension} files; end the name in one of ${endings}, or give --format`,
  );
}
