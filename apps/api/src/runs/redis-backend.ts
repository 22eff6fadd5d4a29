import { setTimeout as sleep } from "node:timers/promises";
import { type Job, type JobsOptions, Queue, Worker } from "bullmq";
import type { Redis } from "ioredis";
import type { Logger } from "pino";
import type { Config } from "../config.js";
import { ApiError } from "../errors.js";
import { describeFault } from "../fault.js";
import type { Fields, PartHandler, PartRef, RunBackend } from "./backend.js";
import { RECONNECT_MS, REDIS_TIMEOUT_MS, replyCode } from "./redis-connection.js";
import { KEEP_UNTIL_SEALED, OPEN, SEAL, WRITE } from "./redis-scripts.js";

// These names are part of the stored format.
const PREFIX = "duewindow";
const QUEUE = "parts";
const LEDGER = `${PREFIX}:sizes`;
const keyOf = (run: string): string => `${PREFIX}:run:${run}`;
const jobIdOf = ({ run, part }: PartRef): string => `${run}-${part}`;

/** How long a run that was opened but never queued lingers, as when its replica died in between. */
const UNQUEUED_MS = 5 * 60 * 1000;

/** BullMQ never gives a part up: only the handler may, since it must also end the run. */
const UNLIMITED = 1e9;

const JOB_OPTIONS: JobsOptions = {
  attempts: UNLIMITED,
  backoff: { type: "fixed", delay: 1000 },
  stackTraceLimit: 1,
  removeOnComplete: true,
};

const asBuffer = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
const refsOf = (run: string, parts: number): PartRef[] =>
  Array.from({ length: parts }, (_, part) => ({ run, part }));

/** Keeps each run in a Redis hash and its parts in a BullMQ queue, shared by all replicas and workers. */
export class RedisBackend implements RunBackend {
  readonly kind = "redis";
  private readonly queue: Queue<PartRef>;
  private worker: Worker<PartRef> | undefined;
  private readonly inHand = new Set<Promise<void>>();

  constructor(
    private readonly redis: Redis,
    private readonly limits: Config["runs"],
    private readonly log: Logger,
  ) {
    // Without the version check, nothing in the queue's start-up can fail while Redis is away.
    this.queue = new Queue(QUEUE, { connection: redis, prefix: PREFIX, skipVersionCheck: true });
    this.queue.on("error", this.logQueueError);
  }

  get available(): boolean {
    return this.redis.status === "ready";
  }

  async open(run: string, bytes: number): Promise<boolean> {
    return this.script(OPEN, run, [bytes, this.limits.count, this.limits.bytes, UNQUEUED_MS]);
  }

  async write(run: string, fields: Fields): Promise<boolean> {
    const namesAndValues = Object.entries(fields).flatMap(([name, value]) => [name, asBuffer(value)]);
    return this.script(WRITE, run, namesAndValues);
  }

  async read(run: string, names: readonly string[]): Promise<(Uint8Array | undefined)[]> {
    const values = await this.reach(() => this.redis.hmgetBuffer(keyOf(run), ...names));
    return values.map((value) => value ?? undefined);
  }

  async seal(run: string, ending: Uint8Array, keep: readonly string[], parts: number): Promise<boolean> {
    const sealed = await this.script(SEAL, run, [
      asBuffer(ending),
      Math.ceil(this.limits.expiry * 1000),
      ...keep,
    ]);
    // A part that stays in the queue does no harm: its worker finds the run sealed.
    if (sealed) await Promise.allSettled(refsOf(run, parts).map((ref) => this.queue.remove(jobIdOf(ref))));
    return sealed;
  }

  async remove(run: string): Promise<void> {
    await this.reach(() => this.redis.unlink(keyOf(run)));
  }

  async enqueue(run: string, parts: number): Promise<void> {
    const jobs = refsOf(run, parts).map((data) => ({
      name: "part",
      data,
      opts: { ...JOB_OPTIONS, jobId: jobIdOf(data) },
    }));
    await this.reach(() => this.queue.addBulk(jobs));
    await this.script(KEEP_UNTIL_SEALED, run, []);
  }

  consume(handler: PartHandler, concurrency: number): void {
    const leaseMs = Math.ceil(this.limits.lease * 1000);
    const take = (job: Job<PartRef>): Promise<void> => {
      const work = handler(job.data, job.stalledCounter).finally(() => this.inHand.delete(work));
      this.inHand.add(work);
      return work;
    };
    // A worker's commands block, and wait out an outage, so it cannot share the impatient connection.
    const connection = this.redis.duplicate({
      enableOfflineQueue: true,
      maxRetriesPerRequest: null,
      commandTimeout: undefined,
      socketTimeout: undefined,
    });
    this.worker = new Worker(QUEUE, take, {
      connection,
      prefix: PREFIX,
      concurrency,
      lockDuration: leaseMs,
      stalledInterval: Math.ceil(leaseMs / 3),
      maxStalledCount: UNLIMITED,
      runRetryDelay: RECONNECT_MS,
    });
    this.worker.on("error", this.logQueueError);
  }

  async drain(): Promise<void> {
    const closed = this.worker?.close();
    while (this.inHand.size > 0) await Promise.allSettled(this.inHand);
    // With Redis down, closing would wait for ever to report on the last parts.
    await Promise.race([closed, sleep(REDIS_TIMEOUT_MS)]);
  }

  /** Outages are logged once by the connection; BullMQ repeats them at every retry. */
  private readonly logQueueError = (error: Error): void => {
    this.log[this.available ? "warn" : "debug"](
      { fault: describeFault(error) },
      "the run queue reported an error",
    );
  };

  private async script(lua: string, run: string, args: (string | number | Buffer)[]): Promise<boolean> {
    return (await this.reach(() => this.redis.eval(lua, 2, keyOf(run), LEDGER, ...args))) === 1;
  }

  private async reach<Result>(command: () => Promise<Result>): Promise<Result> {
    try {
      return await command();
    } catch (error) {
      if (this.available) this.log.warn({ code: replyCode(error) ?? "TIMEOUT" }, "a Redis command failed");
      throw new ApiError("UNAVAILABLE", "runs are unavailable, because Redis is not answering");
    }
  }
}
