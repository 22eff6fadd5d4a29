import {
  type MaintenanceProfile,
  maintenanceProfile,
  type OrderBookInput,
  type ProfileOptions,
  type ProfilePoint,
  type Sweep,
  type SweepRow,
  sweep,
  type Vary,
} from "@duewindow/core";
import type { PlainOptions, Watch } from "../commands/call.js";

interface Solving {
  readonly problem: OrderBookInput;
  readonly options: PlainOptions;
}

export interface SweepTask extends Solving {
  readonly vary: Vary;
}

export interface ProfileTask extends Solving {
  readonly options: PlainOptions & Pick<ProfileOptions, "points" | "solution">;
}

/** Work in numbered parts, which several threads can share. */
export type Task = SweepTask | ProfileTask;

/** A finished part, with its number. */
export type Part<Value> = [index: number, value: Value];

/** The places in the array of counters that all threads share. */
export const Counter = { claimed: 0, done: 1 } as const;

/** What a helper thread is started with. */
export interface Brief {
  /** The task as JSON text, which is written and read several times faster than objects are cloned. */
  readonly task: string;
  readonly counters: Int32Array;
  /** Holds 1 once the user has asked to stop. */
  readonly flag: Int32Array;
  /** When the time limit ends, as `Date.now` counts. */
  readonly deadline: number;
}

/** The numbers of the parts that this thread is the first to ask for. The core stops at one past the last. */
export function* claims(counters: Int32Array): Generator<number> {
  for (;;) yield Atomics.add(counters, Counter.claimed, 1);
}

/** One thread's share of a task: it does the parts that `indices` yields, and hands each to `onPart`. */
export interface Share<Value> extends Pick<Watch, "shouldStop" | "onProgress"> {
  readonly indices: Iterable<number>;
  readonly timeLimit: number | undefined;
  onPart(part: Part<Value>): void;
}

export function sweepShare(
  { problem, vary, options }: SweepTask,
  { indices, onPart, ...limits }: Share<SweepRow>,
): Sweep {
  return sweep(problem, vary, {
    ...options,
    ...limits,
    rows: indices,
    onRow: (row, index) => onPart([index, row]),
  });
}

export function profileShare(
  { problem, options }: ProfileTask,
  { indices, onPart, ...limits }: Share<ProfilePoint | null>,
): MaintenanceProfile {
  return maintenanceProfile(problem, {
    ...options,
    ...limits,
    choices: indices,
    onPoint: (point, index) => onPart([index, point]),
  });
}
