import { setTimeout as sleep } from "node:timers/promises";
import type { Progress } from "@duewindow/core";
import type { Interim, TaskHooks } from "../pool/task.js";
import type { Report, StoredInterim } from "./format.js";
import type { Snapshot, StoredRun } from "./stored-run.js";

/** The parts of a sweep learn of each other's time a beat late, so a short time limit gets quicker beats. */
const BEAT = { longestMs: 250, shortestMs: 25, perTimeLimit: 20 };

/** The working time of a run's other parts. Waiting in the queue is none, and a dead worker's is overwritten. */
export function secondsSpent({ parts }: Snapshot, except: number): number {
  const others = parts.filter((_, part) => part !== except);
  return others.reduce((sum, { finished, report }) => sum + ((finished ?? report)?.seconds ?? 0), 0);
}

/** A part that starts again after its worker's death must first catch up with what that worker stored. */
function improvesOn({ cost = 0, rows = 0 }: Interim, stored: StoredInterim | undefined): boolean {
  return !stored || (cost <= (stored.cost ?? 0) && rows >= (stored.rows ?? 0));
}

/**
 * Joins a part's thread to the store. Each beat stores the progress and the best result so far, and looks for
 * a cancellation, and for the end of the time that the run's parts share.
 */
export class Heartbeat {
  private progress: Progress;
  private unsaved: Interim | undefined;
  private startedAt: number | undefined;
  private readonly unwanted = new AbortController();
  private readonly stopFlag = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));

  constructor(
    private readonly run: StoredRun,
    private readonly part: number,
  ) {
    const { rows } = run.record.parts[part];
    this.progress = { done: 0, total: rows ? rows.to - rows.from : 1 };
  }

  report(): Report & { seconds: number } {
    const now = performance.now();
    return { ...this.progress, seconds: (now - (this.startedAt ?? now)) / 1000 };
  }

  /** Beats for as long as the work lasts. */
  async during<Result>(work: (hooks: TaskHooks) => Promise<Result>): Promise<Result> {
    const ended = new AbortController();
    const beating = this.keepBeating(ended.signal);
    try {
      return await work({
        signal: this.unwanted.signal,
        stopFlag: this.stopFlag,
        onStart: () => {
          this.startedAt = performance.now();
        },
        onProgress: (latest) => {
          // Early in a search there may be no finite cost or bound yet, and JSON has no infinity.
          const known = Object.entries(latest).filter(([, value]) => Number.isFinite(value));
          this.progress = Object.fromEntries(known) as unknown as Progress;
        },
        onInterim: (interim) => {
          this.unsaved = interim;
        },
      });
    } finally {
      ended.abort();
      // A late beat would overwrite the final progress.
      await beating;
    }
  }

  private async keepBeating(signal: AbortSignal): Promise<void> {
    const share = (this.run.record.timeLimit * 1000) / BEAT.perTimeLimit;
    const interval = Math.max(BEAT.shortestMs, Math.min(share, BEAT.longestMs));
    while (await sleep(interval, true, { signal }).catch(() => false)) {
      // The work goes on through an outage of the store.
      await this.beat().catch(() => {});
    }
  }

  private async beat(): Promise<void> {
    const { run, part, unsaved } = this;
    const report = this.report();
    const snapshot = await run.snapshot();
    if (!snapshot || snapshot.ending) {
      this.unwanted.abort();
      return;
    }
    const isShared = snapshot.parts.length > 1;
    if (isShared && secondsSpent(snapshot, part) + report.seconds >= run.record.timeLimit) {
      Atomics.store(this.stopFlag, 0, 1);
    }

    // The result goes first, so that a client who sees progress and cancels has something to keep.
    const stored = snapshot.parts[part].interim;
    if (unsaved && improvesOn(unsaved, stored)) await run.saveInterim(part, unsaved, stored);
    if (this.unsaved === unsaved) this.unsaved = undefined;
    await run.report(part, report);
  }
}
