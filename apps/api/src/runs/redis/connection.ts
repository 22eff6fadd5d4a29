import { once } from "node:events";
import { Redis } from "ioredis";
import type { Logger } from "pino";
import type { RedisAddress } from "../../config/redis-url.js";
import { ApiError, StartupError } from "../../errors.js";
import { describeFault } from "../../fault.js";
import { PREFIX, PROBE_KEY } from "./keys.js";

/** How long a client waits for a Redis that has stopped answering. */
const TIMEOUT_MS = 2000;
const RECONNECT_MS = 250;
const PROBE_MS = 1000;

/**
 * Past `maxmemory`, Redis refuses a script whose first write could take memory, and lets any other run to its
 * end. A script that starts with this deletion of nothing therefore always runs. Everything that leads an
 * accepted run to its end does so, or a full Redis would never empty.
 */
export const EVEN_WHEN_FULL = `redis.call("DEL", "${PREFIX}:nothing")`;

/** Why runs are unavailable, by the code in Redis's reply. */
const CAUSES: Readonly<Record<string, string>> = {
  OOM: "Redis is out of memory; accepted runs go on, and new ones must wait",
  READONLY: "Redis is a read-only replica",
  LOADING: "Redis is loading its data",
  MISCONF: "Redis cannot save its data",
  NOPERM: "Redis does not permit this service's commands",
  NOAUTH: "Redis refuses this service's password",
  WRONGPASS: "Redis refuses this service's password",
  SELECT: "Redis has no such database",
};

/** Waiting will not mend these. */
const REFUSALS = ["NOPERM", "NOAUTH", "WRONGPASS", "SELECT"];

const NO_ANSWER = "NO_ANSWER";

/** A word for what went wrong. The rest of an error reply may repeat the command, so it is never shown. */
function codeOf(error: unknown): string {
  if (!(error instanceof Error) || error.name !== "ReplyError") return NO_ANSWER;
  const { message, command } = error as Error & { command?: { name: string } };
  // Redis 6 puts a script's error after words of its own, and no version has a code for a script's lack of rights.
  const [, code] = /(?:^|: -)(OOM|READONLY|LOADING|MISCONF|NOAUTH|WRONGPASS)\b/.exec(message) ?? [];
  if (code) return code;
  if (command?.name === "select") return "SELECT";
  return /user executing the script|ACL failure/.test(message) ? "NOPERM" : message.split(" ", 1)[0];
}

function causeOf(code: string): string {
  return CAUSES[code] ?? (code === NO_ANSWER ? "Redis is not answering" : "Redis refused a command");
}

/** BullMQ loads its scripts through `defineCommand`, and must move parts on in a full Redis too. */
class QueueClient extends Redis {
  override defineCommand(name: string, definition: Parameters<Redis["defineCommand"]>[1]): void {
    super.defineCommand(name, { ...definition, lua: `${EVEN_WHEN_FULL}\n${definition.lua}` });
  }
}

/** The process's one connection. It fails commands at once while Redis is down, and keeps trying to come back. */
export class RedisConnection {
  readonly client: Redis;
  /** The code of what is wrong; undefined while all is well. */
  private trouble: string | undefined;
  private isUsable = false;

  private constructor(
    address: RedisAddress,
    private readonly log: Logger,
  ) {
    this.client = new QueueClient({
      ...address,
      enableOfflineQueue: false,
      maxRetriesPerRequest: 0,
      commandTimeout: TIMEOUT_MS,
      connectTimeout: 2 * TIMEOUT_MS,
      // A connection that died without a word is replaced, instead of timing out one command after another.
      socketTimeout: 2 * TIMEOUT_MS,
      retryStrategy: () => RECONNECT_MS,
      // After a failover the name leads to the new primary, but an open connection stays with the old one.
      reconnectOnError: (error) => codeOf(error) === "READONLY",
      // The check needs INFO, which a user without the dangerous commands may not call. The probe does its job.
      enableReadyCheck: false,
    });
    this.client.on("error", (error) => {
      this.note(codeOf(error), describeFault(error).code);
      // ioredis would go on in database 0.
      if (codeOf(error) === "SELECT") this.client.stream.destroy();
    });
    this.client.on("ready", () => {
      this.isUsable = !this.client.stream.destroyed;
      this.probe().catch(() => {});
    });
    this.client.on("close", () => {
      this.isUsable = false;
    });
    setInterval(() => this.probe().catch(() => {}), PROBE_MS).unref();
  }

  /** @throws StartupError when Redis answers and refuses us. One that does not answer may yet come up. */
  static async open(address: RedisAddress, log: Logger): Promise<RedisConnection> {
    const connection = new RedisConnection(address, log);
    try {
      await once(connection.client, "ready", { signal: AbortSignal.timeout(TIMEOUT_MS) });
      await connection.probe();
      await connection.warnOfEviction();
    } catch {
      const { trouble = NO_ANSWER } = connection;
      if (!REFUSALS.includes(trouble)) return connection;
      connection.client.disconnect();
      const cure = "check its user, password and database, and that the user may run scripts";
      throw new StartupError(`Redis refused DUEWINDOW_REDIS_URL (${trouble}); ${cure}`);
    }
    return connection;
  }

  /** A Redis that is only full still serves the runs that it has. */
  get available(): boolean {
    return this.isUsable && (this.trouble === undefined || this.trouble === "OOM");
  }

  /** Tries the least of what a new run needs. @throws ApiError `UNAVAILABLE` */
  async probe(): Promise<void> {
    await this.script(`redis.call("SET", KEYS[1], 1, "PX", ARGV[1])`, [PROBE_KEY], [PROBE_MS]);
    this.note(undefined);
  }

  script<Reply>(
    lua: string,
    keys: readonly string[],
    args: (string | number | Buffer)[] = [],
  ): Promise<Reply> {
    return this.reach(() => this.client.eval(lua, keys.length, ...keys, ...args) as Promise<Reply>);
  }

  /** Every command goes through here. @throws ApiError `UNAVAILABLE`, with the true cause. */
  async reach<Reply>(command: () => Promise<Reply>): Promise<Reply> {
    if (this.isUsable) {
      try {
        return await command();
      } catch (error) {
        this.note(codeOf(error));
      }
    } else if (this.trouble === undefined || this.trouble === "OOM") {
      this.note(NO_ANSWER);
    }
    throw new ApiError("UNAVAILABLE", causeOf(this.trouble ?? NO_ANSWER));
  }

  /** Logs each change once. Commands that fail while we reconnect say nothing new about the cause. */
  private note(trouble: string | undefined, detail?: string): void {
    const isEcho =
      trouble === NO_ANSWER && detail === undefined && !this.available && this.trouble !== undefined;
    if (trouble === this.trouble || (isEcho && this.trouble !== "OOM")) return;
    this.trouble = trouble;
    if (trouble === undefined) this.log.info("Redis takes runs again");
    else this.log.warn({ code: detail ?? trouble }, causeOf(trouble));
  }

  private async warnOfEviction(): Promise<void> {
    const memory = await this.client.info("memory").catch(() => "");
    if (/^maxmemory:[1-9]/m.test(memory) && !/^maxmemory_policy:noeviction/m.test(memory)) {
      this.log.warn("Redis may evict accepted runs; give it maxmemory-policy noeviction");
    }
  }
}
