import { createReadStream, readFileSync, statSync } from "node:fs";
import { type Issue, parseJson } from "@duewindow/core";
import { decodeText, FILE_LIMITS, isWorkbook } from "@duewindow/tables/text";
import { type Locate, refuse, refuseFile, relocate } from "../failure.js";
import { spellOption } from "../options/reading.js";
import { tell } from "../terminal/messages.js";

/** A file's content: parsed JSON, or else a table as the text of a CSV or the bytes of a workbook. */
type Content = { json: unknown } | { table: string | Uint8Array };

export type InputFile = Content & {
  readonly name: string;
  /** Puts the file's name before a place in it. */
  readonly locate: Locate;
  readonly onWarning: (warning: Issue) => void;
};

function checkSize(bytes: number): void {
  if (bytes <= FILE_LIMITS.bytes) return;
  refuse("", `the file is larger than the limit of ${FILE_LIMITS.bytes / 1e6} MB`, "TOO_LARGE");
}

async function readStream(stream: AsyncIterable<Buffer>): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    checkSize(size);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks, size);
}

async function readBytes(path: string): Promise<Buffer> {
  try {
    if (path === "-") return await readStream(process.stdin);
    const stats = statSync(path);
    if (!stats.isFile()) return await readStream(createReadStream(path));
    checkSize(stats.size);
    return readFileSync(path);
  } catch (error) {
    return refuseFile("", "read", error);
  }
}

function isJson(path: string, text: string): boolean {
  if (/\.json$/i.test(path)) return true;
  // A table's title may start with a bracket too.
  return /\.[ct]sv$/i.test(path) ? /^\s*\{\s*"/.test(text) : /^\s*(?:\{|\[\s*[[\]{"])/.test(text);
}

/** Apart from `openInput`, so that the bytes can be freed before the text is parsed. */
async function readSource(path: string, options: Parameters<typeof decodeText>[1]): Promise<string | Buffer> {
  const bytes = await readBytes(path);
  return isWorkbook(bytes) ? bytes : decodeText(bytes, options);
}

/** Reads a file, or standard input for `-`, and tells its format from its content. */
export async function openInput(path: string, encoding?: string): Promise<InputFile> {
  const name = path === "-" ? "standard input" : path;
  const locate: Locate = (issue) => ({ ...issue, path: issue.path ? `${name}: ${issue.path}` : name });
  const onWarning = (warning: Issue): void => tell("warning", locate(warning));
  try {
    const source = await readSource(path, { encoding, onWarning, spellOption });
    if (typeof source !== "string") return { table: source, name, locate, onWarning };
    if (source.trim() === "") refuse("", "there is nothing in it");
    return {
      ...(isJson(path, source) ? { json: parseJson(source) } : { table: source }),
      name,
      locate,
      onWarning,
    };
  } catch (error) {
    throw relocate(error, locate);
  }
}
