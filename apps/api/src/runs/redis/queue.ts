// Parts wait in BullMQ, in one queue for each owner. Its Workers are driven by hand, because their own loop cannot
// take turns between queues, retries a refused command without a pause, and takes an outage for a worker's death.
import { randomUUID } from "node:crypto";
import { createRedisBackend, type Job, type JobsOptions, Queue, Worker } from "bullmq";
import { ANYONE } from "../../config/clients.js";
import type { Backlog, Lease, PartQueue, PartRef, QueuedRun } from "../backend.js";
import { EVEN_WHEN_FULL, type RedisConnection } from "./connection.js";
import { COMMON_QUEUE, OWNERS_KEY, PREFIX, queueNameOf, WORKERS_KEY } from "./keys.js";

/** BullMQ never gives a part up: only the handler may, since it must also end the run. */
const UNLIMITED = 1e9;

const JOB_OPTIONS: JobsOptions = { attempts: UNLIMITED, removeOnComplete: true };

/** Nothing reads BullMQ's events, and it would keep a megabyte of them for each queue. */
const KEPT_EVENTS = 10;

/** In one lease, a worker renews its locks this many times, and looks for those of dead workers this many times. */
const PER_LEASE = { renewals: 4, searches: 3 };

const NOW = `
local seconds, microseconds = unpack(redis.call("TIME"))
local now = seconds * 1000 + math.floor(microseconds / 1000)`;

/** KEYS: the owners, the workers. Answers with the live workers, and each queue's owner, waiting and active parts. */
const SURVEY = `${NOW}
local queues = {}
local function count(owner, name)
  local base = "${PREFIX}:" .. name .. ":"
  local waiting = redis.call("LLEN", base .. "wait") + redis.call("ZCARD", base .. "delayed")
  local active = redis.call("LLEN", base .. "active")
  if waiting + active > 0 then table.insert(queues, { owner, waiting, active }) end
  return waiting + active
end
count("", "${COMMON_QUEUE}")
for _, owner in ipairs(redis.call("SMEMBERS", KEYS[1])) do
  if count(owner, "${COMMON_QUEUE}-" .. owner) == 0 then redis.call("SREM", KEYS[1], owner) end
end
return { redis.call("ZCOUNT", KEYS[2], now, "+inf"), queues }`;

/**
 * KEYS: the workers. ARGV: this worker, its lease in milliseconds, then each held job's key prefix and id.
 * Unlike BullMQ's own renewal, it also takes back a lock that ran out during an outage, if the job is still active.
 */
const RENEW = `${EVEN_WHEN_FULL}${NOW}
local worker, lease = ARGV[1], ARGV[2]
redis.call("ZREMRANGEBYSCORE", KEYS[1], "-inf", now)
redis.call("ZADD", KEYS[1], now + lease, worker)
for at = 3, #ARGV, 2 do
  local base, id = ARGV[at], ARGV[at + 1]
  local holder = redis.call("GET", base .. id .. ":lock")
  if holder == worker or (not holder and redis.call("LPOS", base .. "active", id)) then
    redis.call("SET", base .. id .. ":lock", worker, "PX", lease)
    redis.call("SREM", base .. "stalled", id)
  end
end`;

const ANNOUNCE = `${EVEN_WHEN_FULL}
redis.call("SADD", KEYS[1], ARGV[1])`;

type Survey = [workers: number, queues: [owner: string, waiting: number, active: number][]];

const jobIdOf = ({ run, part }: PartRef): string => `${run}-${part}`;

const refsOf = ({ id, parts }: QueuedRun): PartRef[] =>
  Array.from({ length: parts }, (_, part) => ({ run: id, part }));

export class RedisQueue implements PartQueue {
  readonly durable = true;
  onAdded?: () => void;
  /** This process's name among the workers, and the token of its locks. */
  private readonly token = randomUUID();
  private readonly leaseMs: number;
  private readonly producers = new Map<string, Queue<PartRef>>();
  private readonly consumers = new Map<string, Worker<PartRef>>();
  /** The key prefix of each job in hand, by its id. */
  private readonly held = new Map<string, string>();
  private renewals: NodeJS.Timeout | undefined;
  private lastAnswerAt = Number.NEGATIVE_INFINITY;
  private nextSearchAt = 0;

  constructor(
    private readonly redis: RedisConnection,
    leaseSeconds: number,
  ) {
    this.leaseMs = Math.ceil(leaseSeconds * 1000);
  }

  /** Adding a part again, while it is in the queue, changes nothing. */
  async add(run: QueuedRun): Promise<void> {
    const jobs = refsOf(run).map((data) => ({
      name: "part",
      data,
      opts: { ...JOB_OPTIONS, jobId: jobIdOf(data) },
    }));
    await this.redis.reach(() => this.producerFor(run.owner).addBulk(jobs));
    // After the parts, since a survey drops an owner that has none.
    if (run.owner !== ANYONE) await this.redis.script(ANNOUNCE, [OWNERS_KEY], [run.owner]);
  }

  async withdraw(run: QueuedRun): Promise<void> {
    const remove = (ref: PartRef): Promise<number> =>
      this.redis.reach(() => this.producerFor(run.owner).remove(jobIdOf(ref)));
    await Promise.allSettled(refsOf(run).map(remove));
  }

  async backlog(): Promise<Backlog> {
    const [workers, queues] = await this.survey();
    return {
      workers,
      waitingParts: queues.reduce((sum, [, waiting]) => sum + waiting, 0),
      activeParts: queues.reduce((sum, [, , active]) => sum + active, 0),
    };
  }

  async poll(): Promise<string[]> {
    if (!this.renewals) {
      this.renewals = setInterval(this.renew, this.leaseMs / PER_LEASE.renewals).unref();
      this.redis.client.on("ready", this.renew);
      this.renew();
    }
    const [, queues] = await this.survey();
    if (this.isTimeToSearch()) {
      for (const [owner, , active] of queues) {
        if (active > 0) await this.redis.reach(() => this.consumerFor(owner).backend.moveStalledJobsToWait());
      }
    }
    return queues.flatMap(([owner, waiting]) => (waiting > 0 ? [owner] : []));
  }

  async take(owner: string): Promise<Lease | undefined> {
    const job: Job<PartRef> | undefined = await this.redis.reach(() =>
      this.consumerFor(owner).getNextJob(this.token, { block: false }),
    );
    // A job that is still in hand comes back if this worker alone was cut off. Taking it has renewed its lock.
    if (!job || this.held.has(jobIdOf(job.data))) return undefined;
    const id = jobIdOf(job.data);
    this.held.set(id, this.consumerFor(owner).toKey(""));
    const letGo = async (move: () => Promise<unknown>): Promise<void> => {
      try {
        // The lock may have run out in the outage that the result waited for.
        await this.renew();
        await move();
      } catch {
        // The job is another worker's by now, or comes back when its lock runs out.
      } finally {
        this.held.delete(id);
      }
    };
    return {
      ref: job.data,
      deaths: job.stalledCounter,
      finish: () => letGo(() => job.moveToCompleted(undefined, this.token, false)),
      handBack: (delayMs) =>
        letGo(() =>
          delayMs > 0 ? job.moveToDelayed(Date.now() + delayMs, this.token) : job.moveToWait(this.token),
        ),
    };
  }

  /**
   * A lock that has run out means a dead worker only if Redis could be reached all the while. So after any gap in
   * its answers, the living get one lease to renew their locks before anyone looks.
   */
  private isTimeToSearch(): boolean {
    const now = performance.now();
    if (now - this.lastAnswerAt > this.leaseMs / 2) this.nextSearchAt = now + this.leaseMs;
    this.lastAnswerAt = now;
    if (now < this.nextSearchAt) return false;
    this.nextSearchAt = now + this.leaseMs / PER_LEASE.searches;
    return true;
  }

  private readonly renew = async (): Promise<void> => {
    const jobs = [...this.held].flatMap(([id, base]) => [base, id]);
    await this.redis.script(RENEW, [WORKERS_KEY], [this.token, this.leaseMs, ...jobs]).catch(() => {
      // A Redis that answers but takes no writes lets locks run out just as one that is down does.
      this.lastAnswerAt = Number.NEGATIVE_INFINITY;
    });
  };

  private survey(): Promise<Survey> {
    return this.redis.script(SURVEY, [OWNERS_KEY, WORKERS_KEY]);
  }

  /** Without the version check, BullMQ needs no INFO, and nothing in its start-up can fail. */
  private get options(): { connection: RedisConnection["client"]; prefix: string; skipVersionCheck: true } {
    return { connection: this.redis.client, prefix: PREFIX, skipVersionCheck: true };
  }

  private producerFor(owner: string): Queue<PartRef> {
    const queue =
      this.producers.get(owner) ??
      new Queue<PartRef>(queueNameOf(owner), {
        ...this.options,
        streams: { events: { maxLen: KEPT_EVENTS } },
      })
        // These are the connection's errors, which it logs itself.
        .on("error", () => {});
    this.producers.set(owner, queue);
    return queue;
  }

  private consumerFor(owner: string): Worker<PartRef> {
    const options = {
      ...this.options,
      lockDuration: this.leaseMs,
      stalledInterval: Math.floor(this.leaseMs / PER_LEASE.searches),
      maxStalledCount: UNLIMITED,
    };
    const worker =
      this.consumers.get(owner) ??
      // Nothing blocks, so the backend is made without the second connection that a Worker asks for.
      new Worker<PartRef>(queueNameOf(owner), null, options, (name, given) =>
        createRedisBackend(name, given),
      ).on("error", () => {});
    this.consumers.set(owner, worker);
    return worker;
  }
}
