import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

export function findOnPath(...names: string[]) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** Whether to skip the tests that need a program. When the variable is 1 they run, and fail without it. */
export function isSkipped(path: string | undefined, program: string, variable: string) {
  const skipped = !path && process.env[variable] !== "1";
  if (skipped) console.warn(`Skipping the tests that need ${program}, which is not installed.`);
  return skipped;
}
