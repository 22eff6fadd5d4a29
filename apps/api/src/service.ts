import { setTimeout as sleep } from "node:timers/promises";
import type { Logger } from "pino";
import { collectDefaultMetrics } from "prom-client";
import type { Config, Role } from "./config.js";
import { StartupError } from "./errors.js";
import { createApp, createWorkerApp } from "./http/app.js";
import { HttpServer } from "./http/server.js";
import { Metrics } from "./metrics.js";
import { Pool, type PoolOptions } from "./pool/pool.js";
import type { RunBackend } from "./runs/backend.js";
import { Dispatcher } from "./runs/dispatcher.js";
import { partHandler } from "./runs/execute.js";
import { MemoryBackend } from "./runs/memory-backend.js";
import { Runs } from "./runs/runs.js";
import { watchStore } from "./runs/store-metrics.js";
import { FairCompute } from "./sharing/fair-compute.js";
import { MOST_SPARE_THREADS, type ThreadCount } from "./sharing/turns.js";
import { VERSION } from "./version.js";

/** On a busy processor, a thread of runs gets about a third of the time of a thread of requests. */
const RUN_NICENESS = 5;

/** No connection waits for a run, and killing one loses much more work. */
const RUN_OVERRUN_FACTOR = 10;

/** Time for the work that a drain cuts short to be answered with 503, or handed back to the queue. */
const FAREWELL_MS = 3000;

/** A new thread may take this long to start on a loaded machine, however short the time limit is. */
const LEAST_PATIENCE_SECONDS = 30;

async function openBackend({ redis, runs, clients }: Config, log: Logger): Promise<RunBackend> {
  const ids = clients.map(({ id }) => id);
  if (!redis) return new MemoryBackend(runs, ids);
  // Loaded only here, since BullMQ and ioredis would slow every other start.
  const { RedisConnection } = await import("./runs/redis/connection.js");
  const { RedisBackend } = await import("./runs/redis/backend.js");
  return new RedisBackend(await RedisConnection.open(redis, log), runs, ids);
}

/** A spare thread for each client beyond the first. Runs in Redis may come from clients that only others know. */
function countThreads({ workers, runs, clients, redis }: Config): Record<PoolOptions["name"], ThreadCount> {
  const spareThreads = Math.min(clients.length - 1, MOST_SPARE_THREADS);
  return {
    requests: { threads: workers, spareThreads },
    runs: { threads: runs.workers, spareThreads: redis ? MOST_SPARE_THREADS : spareThreads },
  };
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
  const threads = countThreads(config);
  const patience = Math.max(config.timeLimit, LEAST_PATIENCE_SECONDS);
  const startPool = async (name: PoolOptions["name"], niceness = 0): Promise<Pool> => {
    const overrun = config.overrun * (name === "runs" ? RUN_OVERRUN_FACTOR : 1);
    const limits = { memoryMb: config.workerMemoryMb, overrun, patience };
    const pool = new Pool({ name, niceness, ...threads[name], ...limits }, log, metrics);
    pools.push(pool);
    await tryOut(pool, patience);
    return pool;
  };

  // Runs have threads of their own, so that no number of them can make a request wait for one.
  const [backend, requestPool, runPool] = await Promise.all([
    openBackend(config, log),
    role === "server" && startPool("requests"),
    config.runs.workers > 0 && startPool("runs", role === "server" ? RUN_NICENESS : 0),
  ]);
  const store = { backend, log, metrics };
  const runs = new Runs(store, config.runs);
  collectDefaultMetrics({ register: metrics.registry });
  watchStore(store, config.runs);

  const compute = new FairCompute(requestPool || pools[0], { ...threads.requests, patience });
  const services = { config, log, metrics, compute, runs };
  const server = new HttpServer(requestPool ? createApp(services) : createWorkerApp(services), config);
  const url = await server.listen(requestPool ? "PORT" : "DUEWINDOW_WORKER_PORT");
  const dispatcher = runPool
    ? new Dispatcher(backend.queue, partHandler(store, runPool), threads.runs, log)
    : undefined;

  const about = { url, version: VERSION, runs: backend.kind, runWorkers: config.runs.workers };
  const keys = config.clients.flatMap((client) => client.keys).length;
  if (requestPool) log.info({ ...about, workers: config.workers, keys }, `listening on ${url}`);
  else log.info(about, "waiting for runs");

  return async () => {
    runs.beginDrain();
    const partsDone = dispatcher?.drain();
    // A worker's health check must answer for as long as it works, or it would be killed for being dead.
    const drained = Promise.all([requestPool && server.drain(), partsDone]);
    const inTime = await Promise.race([drained.then(() => true), sleep(config.drain * 1000, false)]);
    if (!inTime) log.warn("the drain ran out of time; unfinished work is cut short");
    const closed = Promise.all(pools.map((pool) => pool.close()));
    await Promise.race([Promise.all([drained, closed]), sleep(FAREWELL_MS)]);
  };
}
