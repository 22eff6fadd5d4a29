import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { type Rows, tabulate } from "./matrices.js";

/** The optima published with J. E. Beasley's OR-Library. */
const PUBLISHED_OPTIMA = { assign100: 305, assign500: 991, assign600: 1176, assign700: 1362 };

export interface OrlibProblem {
  name: string;
  rows: Rows;
  optimum: number;
}

/** Reads the files in `folder` whose optimum is known. Each holds n, then n × n costs by row. */
export function readOrlib(folder: string): OrlibProblem[] {
  const problems = Object.entries(PUBLISHED_OPTIMA).flatMap(([name, optimum]) => {
    const path = join(folder, `${name}.txt`);
    if (!existsSync(path)) return [];
    const [size, ...costs] = readFileSync(path, "utf8").trim().split(/\s+/).map(Number);
    if (costs.length !== size * size) throw new Error(`${path} must hold n, then n × n costs`);
    return [{ name, optimum, rows: tabulate(size, size, (row, column) => costs[row * size + column]) }];
  });
  if (problems.length === 0) throw new Error(`${folder} holds no OR-Library file such as assign100.txt`);
  return problems;
}
