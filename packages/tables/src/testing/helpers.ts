import { DuewindowError } from "@duewindow/core";
import { type ReadOptions, readJobs, type TableSource } from "../index.js";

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

export async function bytesOf(chunks: AsyncIterable<Uint8Array>) {
  const parts: Uint8Array[] = [];
  for await (const chunk of chunks) parts.push(chunk);
  return Buffer.concat(parts);
}
