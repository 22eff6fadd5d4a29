import { readFileSync } from "node:fs";
import { DuewindowError } from "@duewindow/core";
import {
  type CsvOptions,
  type OutputTable,
  type ProblemOptions,
  type ReadOptions,
  readJobs,
  readProblem,
  type TableSource,
  writeCsv,
  writeWorkbook,
} from "../index.js";

export const HEADER = "job,mode,time,time_after,cost";
export const CLEAN = `${HEADER}\nA,normal,10,7.5,0\nA,rush,6,4,1250.5\nB,normal,3,3,0\n`;

export const mode = (id: string, time: number, timeAfter = time, cost = 0) => ({ id, time, timeAfter, cost });

export const JOBS = [
  { id: "A", modes: [mode("normal", 10, 7.5), mode("rush", 6, 4, 1250.5)] },
  { id: "B", modes: [mode("normal", 3)] },
];

/** Options that gather warnings as lines of text. */
export function listening(options: ReadOptions = {}) {
  const warnings: string[] = [];
  const onWarning = ({ path, message }) => warnings.push(path ? `${path}: ${message}` : message);
  return { warnings, options: { ...options, onWarning } };
}

export async function read(source: TableSource, given?: ReadOptions) {
  const { warnings, options } = listening(given);
  const table = await readJobs(source, options);
  const jobs = table.problem.jobs.map((job) => ({
    ...job,
    modes: job.modes.map((each) => ({ timeAfter: each.time, ...each })),
  }));
  return { ...table, ...table.problem, jobs, warnings };
}

/** The error with which a reader refuses its input. */
export async function refusal(reading: Promise<unknown>): Promise<DuewindowError> {
  const outcome = await reading.catch((error) => error);
  if (outcome instanceof DuewindowError) return outcome;
  throw new Error(
    `expected a refusal, but got ${outcome instanceof Error ? outcome.stack : JSON.stringify(outcome)}`,
  );
}

export const messageOf = async (source: TableSource, options?: ReadOptions) =>
  (await refusal(readJobs(source, options))).message;

async function bytesOf(chunks: AsyncIterable<Uint8Array>) {
  const parts: Uint8Array[] = [];
  for await (const chunk of chunks) parts.push(chunk);
  return Buffer.concat(parts);
}

export const RATES = { earliness: 4, tardiness: 20, windowStart: 6, windowSize: 7 };

export const fixture = (name: string) => readFileSync(new URL(`../../fixtures/${name}`, import.meta.url));

/** A whole problem, with each job's first time and its due date by its name. */
export async function planned(source: TableSource, options?: ProblemOptions) {
  const table = await readProblem(source, options);
  const byName = <Value>(pick: (job) => Value) =>
    Object.fromEntries(table.problem.jobs.map((job) => [job.id, pick(job)]));
  return {
    ...table,
    times: byName(({ modes }) => modes[0].time),
    dues: byName(({ due }) => due),
    said: table.notes.join("\n"),
  };
}

export const faultOf = async (source: TableSource, options?: ProblemOptions) =>
  (await refusal(readProblem(source, options))).message;

export const csvOf = (table: OutputTable, options?: CsvOptions) => [...writeCsv(table, options)].join("");
export const xlsxOf = (tables: readonly OutputTable[]) => bytesOf(writeWorkbook(tables));
