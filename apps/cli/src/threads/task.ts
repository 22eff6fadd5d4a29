import { type OrderBookInput, type Sweep, type SweepRow, sweep, type Vary } from "@duewindow/core";
import type { PlainOptions, Watch } from "../commands/call.js";

/** Work in numbered parts, which several threads can share. */
export interface Task {
  readonly problem: OrderBookInput;
  readonly options: PlainOptions;
  readonly vary: Vary;
}

/** A finished part, with its number. */
export type Part<Value> = [index: number, value: Value];

/** The places in the array of counters that all threads share. */
export const Counter = { claimed: 0, done: 1 } as const;

/** What a helper thread is started with. */
export interface Brief extends Omit<Task, "problem"> {
  readonly problem: string;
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
  { problem, vary, options }: Task,
  { indices, onPart, ...limits }: Share<SweepRow>,
): Sweep {
  return sweep(problem, vary, {
    ...options,
    ...limits,
    rows: indices,
    onRow: (row, index) => onPart([index, row]),
  });
}
