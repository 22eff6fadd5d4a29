import { setTimeout as sleep } from "node:timers/promises";
import { type Logger, pino } from "pino";
import type { Config } from "./config.js";

/** Past this many unwritten bytes, lines are dropped, so that a slow reader cannot fill the memory. */
const LOG_BUFFER_BYTES = 8 * 1024 * 1024;

const FLUSH_PATIENCE_MS = 1000;

/** Writes to standard output itself, because pino's own destination waits for ever on a full pipe at exit. */
export function createLog(level: Config["logLevel"]): Logger {
  const { stdout } = process;
  // The service outlives the reader of its log.
  stdout.on("error", () => {});
  return pino(
    { level, timestamp: pino.stdTimeFunctions.isoTime, formatters: { level: (label) => ({ level: label }) } },
    { write: (line) => stdout.writableLength < LOG_BUFFER_BYTES && stdout.write(line) },
  );
}

/** Gives the last lines a moment to reach their reader. */
export async function flushLog(): Promise<void> {
  await Promise.race([new Promise((resolve) => process.stdout.write("", resolve)), sleep(FLUSH_PATIENCE_MS)]);
}
