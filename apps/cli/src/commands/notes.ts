import type { Format } from "../output/formats.js";
import type { Output } from "../output/output.js";
import { tell } from "../terminal/messages.js";

/** Whether the result appears on standard output in words, so that standard error need not repeat any of it. */
export const isReadAtOnce = ({ format, isStdout }: Pick<Output<Format>, "format" | "isStdout">): boolean =>
  format === "table" && isStdout;

/** A result with the readers' notes before its own. Where the user may not see it at once, they are also told. */
export function withNotes<Result extends { notes?: string[] }>(
  result: Result,
  ofReaders: readonly string[],
  output: Pick<Output<Format>, "format" | "isStdout">,
): Result {
  const { notes: own = [], ...rest } = result;
  const notes = [...new Set([...ofReaders, ...own])];
  if (notes.length === 0) return result;
  if (!isReadAtOnce(output)) for (const message of notes) tell("note", { path: "", message });
  return { notes, ...rest } as Result;
}
