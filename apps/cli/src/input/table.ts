import type * as Tables from "@duewindow/tables";
import { type Locate, relocate } from "../failure.js";
import type { InputFile } from "./file.js";

/** Runs one of the table readers, which load only now, and puts the file's name before each place. */
export async function readTable<Read extends { locate(path: string): string | undefined }>(
  { locate, onWarning }: InputFile,
  read: (tables: typeof Tables, options: Tables.ReadOptions) => Promise<Read>,
): Promise<Omit<Read, "locate"> & { locate: Locate }> {
  try {
    const table = await read(await import("@duewindow/tables"), { onWarning });
    return { ...table, locate: ({ path, message }) => locate({ path: table.locate(path) ?? path, message }) };
  } catch (error) {
    throw relocate(error, locate);
  }
}
