import { once } from "node:events";
import { Redis } from "ioredis";
import type { Logger } from "pino";
import { StartupError } from "../errors.js";
import { describeFault } from "../fault.js";

/** How long a client waits for a Redis that has stopped answering. */
export const REDIS_TIMEOUT_MS = 2000;
export const RECONNECT_MS = 500;

/** The word that starts an error reply, such as WRONGPASS or OOM. The rest may repeat the command. */
export function replyCode(error: unknown): string | undefined {
  return error instanceof Error && error.name === "ReplyError" ? error.message.split(" ", 1)[0] : undefined;
}

function logOutages(redis: Redis, log: Logger): void {
  let down = false;
  redis.on("error", (error) => {
    if (!down)
      log.warn({ code: replyCode(error) ?? describeFault(error).code }, "Redis is down; runs get 503");
    down = true;
  });
  redis.on("ready", () => {
    log.info("Redis is connected");
    down = false;
  });
}

/**
 * A connection that fails commands at once while Redis is down, and keeps trying to come back.
 *
 * @throws StartupError when Redis answers and refuses us, which waiting will not mend.
 */
export async function connectRedis(url: string, log: Logger): Promise<Redis> {
  const redis = new Redis(url, {
    enableOfflineQueue: false,
    maxRetriesPerRequest: 0,
    commandTimeout: REDIS_TIMEOUT_MS,
    // A connection that died without a word is replaced, instead of timing out one command after another.
    socketTimeout: 2 * REDIS_TIMEOUT_MS,
    retryStrategy: () => RECONNECT_MS,
  });
  logOutages(redis, log);
  try {
    await once(redis, "ready", { signal: AbortSignal.timeout(REDIS_TIMEOUT_MS) });
  } catch (error) {
    const code = replyCode(error);
    if (!code) return redis;
    redis.disconnect();
    throw new StartupError(
      `Redis refused DUEWINDOW_REDIS_URL (${code}); check its user, password and database`,
    );
  }
  return redis;
}
