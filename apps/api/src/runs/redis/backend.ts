import type { Config } from "../../config.js";
import { reserveOf } from "../../sharing/quota.js";
import {
  type Fields,
  listKeyOf,
  type NewEntry,
  type Opening,
  type QueuedRun,
  type RunBackend,
  type Usage,
} from "../backend.js";
import type { RedisConnection } from "./connection.js";
import { LEDGER_KEYS, runKeyOf } from "./keys.js";
import { RedisQueue } from "./queue.js";
import * as scripts from "./scripts.js";

/** How long a run that was opened but never accepted lingers, as when its replica died in between. */
const UNACCEPTED_MS = 5 * 60 * 1000;

/** How long the metrics may still count a run that has expired. */
const RECOUNT_MS = 5000;

const asBuffer = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

/** Keeps each run in a Redis hash and its parts in BullMQ, shared by all replicas and workers. */
export class RedisBackend implements RunBackend {
  readonly kind = "redis";
  readonly queue: RedisQueue;

  constructor(
    private readonly redis: RedisConnection,
    private readonly limits: Config["runs"],
    private readonly clients: readonly string[],
  ) {
    this.queue = new RedisQueue(redis, limits.lease);
  }

  get available(): boolean {
    return this.redis.available;
  }

  probe(): Promise<void> {
    return this.redis.probe();
  }

  async open(entry: NewEntry): Promise<Opening> {
    const { id, owner, bytes, alias } = entry;
    const quota = (limit: number): object => ({ limit, reserve: reserveOf(limit, this.clients.length) });
    const request = {
      label: { owner, listKey: listKeyOf(entry), alias },
      bytes,
      lifeMs: UNACCEPTED_MS,
      others: this.clients.filter((client) => client !== owner),
      quotas: { runs: quota(this.limits.count), bytes: quota(this.limits.bytes) },
    };
    const reply = await this.script<number | string>(scripts.OPEN, id, [JSON.stringify(request)]);
    if (typeof reply === "string") return { aliasOf: reply };
    return reply === 1 ? "opened" : "full";
  }

  async write(run: string, fields: Fields, drop: readonly string[] = []): Promise<boolean> {
    const namesAndValues = Object.entries(fields).flatMap(([name, value]) => [name, asBuffer(value)]);
    return (await this.script(scripts.WRITE, run, [drop.length, ...drop, ...namesAndValues])) === 1;
  }

  async read(run: string, names: readonly string[]): Promise<(Uint8Array | undefined)[]> {
    // An id is the client's text, and with a colon it could name a key that is no run.
    if (run.includes(":")) return names.map(() => undefined);
    const values = await this.redis.reach(() => this.redis.client.hmgetBuffer(runKeyOf(run), ...names));
    return values.map((value) => value ?? undefined);
  }

  async accept(run: QueuedRun, resultBytes: number): Promise<boolean> {
    const { gone, pending } = scripts.ACCEPTANCE;
    const before = await this.script(scripts.RESERVE, run.id, [resultBytes]);
    if (before !== pending) return before !== gone;
    // Redis looks at its memory only before a write, so it takes one more to learn whether the result's room fitted.
    await this.redis.probe();
    await this.queue.add(run);
    const after = await this.script(scripts.KEEP_UNTIL_SEALED, run.id);
    this.queue.onAdded?.();
    return after !== gone;
  }

  async abandon(run: string): Promise<void> {
    await this.script(scripts.ABANDON, run);
  }

  async seal(run: string, ending: Uint8Array, keep: readonly string[]): Promise<boolean> {
    const lifeMs = Math.ceil(this.limits.expiry * 1000);
    return (await this.script(scripts.SEAL, run, [asBuffer(ending), lifeMs, ...keep])) === 1;
  }

  async remove(run: string): Promise<void> {
    await this.script(scripts.REMOVE, run);
  }

  list(owner: string, count: number, before?: string): Promise<string[]> {
    return this.script(scripts.LIST, "", [owner, before === undefined ? "+" : `(${before}`, count]);
  }

  async usage(): Promise<Usage> {
    const [[runs, bytes], backlog] = await Promise.all([
      this.script<[number, number]>(scripts.MEASURE, "", [RECOUNT_MS]),
      this.queue.backlog(),
    ]);
    return { runs, bytes, ...backlog };
  }

  private script<Reply = number>(
    lua: string,
    run: string,
    args?: (string | number | Buffer)[],
  ): Promise<Reply> {
    return this.redis.script(lua, [runKeyOf(run), `${runKeyOf(run)}:room`, ...LEDGER_KEYS], args);
  }
}
