import type { Progress } from "@duewindow/core";
import type { Interim, Notice } from "./task.js";

const PROGRESS_INTERVAL_MS = 100;

/** The least time between two interim results, and before the first. A short run never builds one. */
const INTERIM_INTERVAL_MS = 100;

/** After building an interim result, a thread works this many times as long before it builds the next. */
const WORK_PER_INTERIM = 10;

/** What work on a thread tells the pool and hears from it. The thread is never idle, so every call is a chance to send. */
export class Reporter {
  private nextProgressAt = 0;
  private nextInterimAt = performance.now() + INTERIM_INTERVAL_MS;
  private unsent: (() => Interim) | undefined;

  constructor(
    private readonly send: (news: Omit<Notice, "id">) => void = () => {},
    private readonly stopFlag?: Int32Array,
  ) {}

  readonly onProgress = (progress: Progress): void => {
    this.sendInterimIfDue();
    if (performance.now() < this.nextProgressAt) return;
    this.nextProgressAt = performance.now() + PROGRESS_INTERVAL_MS;
    this.send({ progress });
  };

  readonly shouldStop = (): boolean => {
    this.sendInterimIfDue();
    return this.stopFlag !== undefined && Atomics.load(this.stopFlag, 0) !== 0;
  };

  /** Says that there is a better result so far. It is built only when one is due, and if none has replaced it. */
  offer(build: () => Interim): void {
    this.unsent = build;
    this.sendInterimIfDue();
  }

  private sendInterimIfDue(): void {
    const build = this.unsent;
    if (!build) return;
    const started = performance.now();
    if (started < this.nextInterimAt) return;
    this.unsent = undefined;
    this.send({ interim: build() });
    const now = performance.now();
    this.nextInterimAt = now + Math.max(INTERIM_INTERVAL_MS, WORK_PER_INTERIM * (now - started));
  }
}
