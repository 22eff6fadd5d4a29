import { type Logger, pino } from "pino";
import type { Config } from "./config.js";

/** Past this many unwritten bytes, lines are dropped, so that a slow reader cannot stall the server. */
const LOG_BUFFER_BYTES = 8 * 1024 * 1024;

export function createLog(level: Config["logLevel"]): Logger {
  return pino(
    { level, timestamp: pino.stdTimeFunctions.isoTime, formatters: { level: (label) => ({ level: label }) } },
    pino.destination({ sync: false, maxLength: LOG_BUFFER_BYTES }),
  );
}
