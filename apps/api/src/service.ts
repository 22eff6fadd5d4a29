import { setTimeout as sleep } from "node:timers/promises";
import type { Logger } from "pino";
import { collectDefaultMetrics } from "prom-client";
import type { Config, Role } from "./config.js";
import { StartupError } from "./errors.js";
import { createApp } from "./http/app.js";
import { HttpServer } from "./http/server.js";
import { Metrics } from "./metrics.js";
import { Pool, type PoolOptions } from "./pool/pool.js";
import type { RunBackend } from "./runs/backend.js";
import { partHandler } from "./runs/execute.js";
import { MemoryBackend } from "./runs/memory-backend.js";
import { Runs } from "./runs/runs.js";
import { VERSION } from "./version.js";

/** On a busy processor, a thread of runs gets about a third of the time of a thread of requests. */
const RUN_NICENESS = 5;

/** No connection waits for a run, and killing one loses much more work. */
const RUN_OVERRUN_FACTOR = 10;

/** Time for the work that a drain cuts short to be answered with 503, or handed back to the queue. */
const FAREWELL_MS = 3000;

/** A new thread may take this long to start on a loaded machine, however short the time limit is. */
const LEAST_PATIENCE_SECONDS = 30;

async function openBackend({ redisUrl, runs }: Config, log: Logger): Promise<RunBackend> {
  if (!redisUrl) return new MemoryBackend(runs);
  // Loaded only here, since BullMQ and ioredis would slow every other start.
  const { connectRedis } = await import("./runs/redis-connection.js");
  const { RedisBackend } = await import("./runs/redis-backend.js");
  return new RedisBackend(await connectRedis(redisUrl, log), runs, log);
}

/** Shows at start-up, and not at the first request, that the threads can load and work. */
async function tryOut(pool: Pool, timeLimit: number): Promise<void> {
  await pool.run({ operation: "generate", options: { jobs: 1 }, timeLimit }).catch(() => {
    throw new StartupError("a worker thread could not start; the log has the cause");
  });
}

/** Starts a server or a worker. Resolves to the function that drains it, after which the process may exit. */
export async function startService(role: Role, config: Config, log: Logger): Promise<() => Promise<void>> {
  const metrics = new Metrics();
  const pools: Pool[] = [];
  const startPool = async (options: Pick<PoolOptions, "name" | "threads" | "niceness">): Promise<Pool> => {
    const patience = Math.max(config.timeLimit, LEAST_PATIENCE_SECONDS);
    const overrun = config.overrun * (options.name === "runs" ? RUN_OVERRUN_FACTOR : 1);
    const limits = { memoryMb: config.workerMemoryMb, overrun, patience };
    const pool = new Pool({ ...options, ...limits }, log, metrics);
    pools.push(pool);
    await tryOut(pool, patience);
    return pool;
  };

  // Runs have threads of their own, so that no number of them can make a request wait for one.
  const { workers: runThreads } = config.runs;
  const [backend, requestPool, runPool] = await Promise.all([
    openBackend(config, log),
    role === "server" && startPool({ name: "requests", threads: config.workers }),
    runThreads > 0 &&
      startPool({ name: "runs", threads: runThreads, niceness: role === "server" ? RUN_NICENESS : 0 }),
  ]);
  const store = { backend, log, metrics };
  const about = { version: VERSION, runs: backend.kind, runWorkers: runThreads };

  let server: HttpServer | undefined;
  if (requestPool) {
    collectDefaultMetrics({ register: metrics.registry });
    metrics.watch("run_store_up", "Whether runs can be submitted and read", () => Number(backend.available));
    const runs = new Runs(store, config.runs);
    server = new HttpServer(createApp({ config, log, metrics, compute: requestPool, runs }), config);
    const url = await server.listen();
    log.info({ url, ...about, workers: config.workers, keys: config.apiKeys.length }, `listening on ${url}`);
  } else {
    log.info(about, "waiting for runs");
  }
  if (runPool) backend.consume(partHandler(store, runPool), runThreads);

  return async () => {
    const drained = Promise.all([server?.drain(), backend.drain()]);
    const inTime = await Promise.race([drained.then(() => true), sleep(config.drain * 1000, false)]);
    if (!inTime) log.warn("the drain ran out of time; unfinished work is cut short");
    const closed = Promise.all(pools.map((pool) => pool.close()));
    await Promise.race([Promise.all([drained, closed]), sleep(FAREWELL_MS)]);
  };
}
