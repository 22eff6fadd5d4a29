import { setFlagsFromString } from "node:v8";
import type { Logger } from "pino";
import { Piscina } from "piscina";
import { ApiError, disconnectedError, internalError, stoppingError } from "../errors.js";
import { describeFault } from "../fault.js";
import type { Metrics } from "../metrics.js";
import { outOfMemoryError } from "./heap.js";
import type { Assignment, Compute, Notice, Outcome, Output, Task, TaskHooks } from "./task.js";

/** A new thread takes about this long to start, so an unwanted task gets as long to end by itself. */
const ABANDON_AFTER_MS = 200;

/** Node takes any longer delay for one millisecond. This is nearly 25 days. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** A spare thread that has had no work for this long gives its memory back. */
const SPARE_IDLE_MS = 30_000;

/**
 * A heap size on the command line or in NODE_OPTIONS is a flag of the whole process, and V8 lets it override each
 * thread's own limit. The main thread's heap is made already, so it keeps that size.
 */
function clearHeapFlags(): void {
  const flags = [...process.execArgv, process.env.NODE_OPTIONS].join(" ").replaceAll("_", "-");
  for (const flag of ["--max-old-space-size", "--max-heap-size"]) {
    if (flags.includes(flag)) setFlagsFromString(`${flag}=0`);
  }
}

export interface PoolOptions {
  name: "requests" | "runs";
  threads: number;
  /** More threads, which are started when more tasks than `threads` are given at once. */
  spareThreads?: number;
  memoryMb: number;
  /** Seconds for which a task may wait for a thread. */
  patience: number;
  /** Seconds past its time limit after which a task's thread is killed. */
  overrun: number;
  /** How far the threads yield the processor to others; only Linux can set it for a thread. */
  niceness?: number;
}

/** Ends one task when it waits or runs for too long, or is no longer wanted. */
class Supervisor {
  readonly ending = new AbortController();
  started = false;
  private readonly timers = new Set<NodeJS.Timeout>();
  private readonly waiting: NodeJS.Timeout;

  constructor(
    private readonly task: Task,
    private readonly hooks: TaskHooks,
    private readonly options: PoolOptions,
  ) {
    this.waiting = this.endAfter(
      options.patience * 1000,
      () => new ApiError("BUSY", "no worker came free in time"),
    );
    hooks.signal?.addEventListener("abort", this.abandon);
  }

  hear({ progress, interim }: Notice): void {
    if (progress) this.hooks.onProgress?.(progress);
    else if (interim) this.hooks.onInterim?.(interim);
    else this.begin();
  }

  private begin(): void {
    this.hooks.onStart?.();
    this.started = true;
    clearTimeout(this.waiting);
    const seconds = this.task.timeLimit + this.options.overrun;
    const cure =
      this.options.name === "runs" ? "allow more time" : "allow more time, or submit it to /v1/runs";
    const cause = `stopped after ${Math.ceil(seconds)} seconds with no result; ${cure}`;
    this.endAfter(seconds * 1000, () => new ApiError("TIMED_OUT", cause));
  }

  dispose(): void {
    for (const timer of this.timers) clearTimeout(timer);
    this.hooks.signal?.removeEventListener("abort", this.abandon);
  }

  private readonly abandon = (): void => {
    this.endAfter(this.started ? ABANDON_AFTER_MS : 0, disconnectedError);
  };

  private endAfter(milliseconds: number, reason: () => ApiError): NodeJS.Timeout {
    const timer = setTimeout(() => this.ending.abort(reason()), Math.min(milliseconds, LONGEST_TIMER_MS));
    this.timers.add(timer);
    return timer;
  }
}

/** Threads that parse, solve and serialise. One that dies fails only its own task, and is replaced. */
export class Pool implements Compute {
  private readonly threads: Piscina<Assignment, Outcome>;
  private readonly supervisors = new Map<number, Supervisor>();
  private nextId = 0;
  private closed = false;

  constructor(
    private readonly options: PoolOptions,
    private readonly log: Logger,
    private readonly metrics: Metrics,
  ) {
    clearHeapFlags();
    this.threads = new Piscina({
      filename: new URL("worker.js", import.meta.url).href,
      minThreads: options.threads,
      maxThreads: options.threads + (options.spareThreads ?? 0),
      idleTimeout: SPARE_IDLE_MS,
      stricterFIFO: true,
      recordTiming: false,
      niceIncrement: process.platform === "linux" ? (options.niceness ?? 0) : 0,
      resourceLimits: { maxOldGenerationSizeMb: options.memoryMb },
    });
    this.threads.on("message", (notice: Notice) => this.supervisors.get(notice.id)?.hear(notice));
    this.threads.on("error", (error) => log.error({ fault: describeFault(error) }, "an idle worker failed"));
    metrics.watch(`${options.name}_workers_busy`, `Threads at work on ${options.name}`, () => this.busy);
  }

  async run(task: Task, hooks: TaskHooks = {}): Promise<Output> {
    if (this.closed) throw stoppingError();
    if (hooks.signal?.aborted) throw disconnectedError();
    const outcome = await this.supervise(task, hooks);
    if ("output" in outcome) return outcome.output;
    if ("code" in outcome) throw new ApiError(outcome.code, outcome.issues);
    this.log.error({ requestId: hooks.requestId, fault: outcome.fault }, "a task failed");
    throw internalError();
  }

  /** Fails every task, waiting or running, with `UNAVAILABLE`. */
  async close(): Promise<void> {
    this.closed = true;
    await this.threads.destroy();
  }

  private get busy(): number {
    return [...this.supervisors.values()].filter(({ started }) => started).length;
  }

  private async supervise(task: Task, hooks: TaskHooks): Promise<Outcome> {
    const id = this.nextId++;
    const supervisor = new Supervisor(task, hooks, this.options);
    const { signal } = supervisor.ending;
    this.supervisors.set(id, supervisor);
    try {
      const transferList = "body" in task ? [task.body.bytes.buffer] : [];
      return await this.threads.run({ id, task, stopFlag: hooks.stopFlag }, { signal, transferList });
    } catch (error) {
      if (this.closed) throw stoppingError();
      const failure: ApiError = signal.aborted ? signal.reason : this.explainCrash(error, hooks);
      if (supervisor.started) this.metrics.workersLost.inc({ pool: this.options.name, reason: failure.code });
      throw failure;
    } finally {
      supervisor.dispose();
      this.supervisors.delete(id);
    }
  }

  private explainCrash(error: unknown, { requestId }: TaskHooks): ApiError {
    const fault = describeFault(error);
    this.log.error({ requestId, fault }, "a worker died");
    return fault.code === "ERR_WORKER_OUT_OF_MEMORY"
      ? outOfMemoryError(this.options.memoryMb)
      : internalError();
  }
}
