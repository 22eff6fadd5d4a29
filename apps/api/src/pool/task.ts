import type { GenerateOrderBookOptions, Issue, Progress, Settings, SolveOptions } from "@duewindow/core";
import type { ApiCode } from "../errors.js";
import type { Fault } from "../fault.js";
import type { Format } from "../formats.js";

/** Bytes that own their buffer, so that they can move between threads without a copy. */
export type Bytes = Uint8Array<ArrayBuffer>;

/** A body as it arrived, not yet decoded. It is JSON unless it says otherwise. */
export interface RawBody {
  bytes: Bytes;
  charset?: string;
  /** Whether it is a job table, as CSV or a workbook. */
  isTable?: boolean;
  /** The Content-Type of a multipart form, with its boundary. */
  form?: string;
}

/** What the query says about a call. */
export interface Terms {
  options: Omit<SolveOptions, "initial">;
  settings: Settings;
  /** The texts of each option for reading tables that is given. */
  reading: Record<string, string[]>;
  planSheet?: string;
  planOrder?: "rows" | "position";
  vary?: string[];
  points?: number;
  compare?: boolean;
  format?: Format;
  title?: string;
}

/** The operations that take a body and answer with their result. */
export type Call = "solve" | "evaluate" | "verify" | "sweep" | "profile";

/** A half-open slice of a sweep's rows. */
export interface RowSlice {
  from: number;
  to: number;
  total: number;
}

/** One piece of work for a thread. `timeLimit` counts from when the thread takes it. */
export type Task = { timeLimit: number } & (
  | { operation: Call | "checkRun"; body: RawBody; terms: Terms }
  | { operation: "runPart"; body: RawBody; rows?: RowSlice }
  | { operation: "generate"; options: GenerateOrderBookOptions; format?: Format }
  | { operation: "template"; orderBook?: boolean; format?: Format }
);

/** What the main thread must know of a run's body, which it never parses. */
export interface RunOutline {
  /** About how large its result will be. */
  resultBytes: number;
  /** Equal for equal requests. */
  fingerprint: string;
  /** The size of the sweep; absent for a solve. */
  rows?: number;
  timeLimit?: number;
}

export interface Output {
  /** JSON in UTF-8, unless the task asked for another format. */
  bytes: Bytes;
  /** The result's notes, for a reply or a record that must hold them apart. */
  notes?: string[];
  /** Only from `checkRun`. */
  outline?: RunOutline;
}

/** What a run's part has so far: a solution and its cost, or a number of rows with commas between them. */
export interface Interim {
  bytes: Bytes;
  cost?: number;
  rows?: number;
}

export interface TaskHooks {
  /** Whose turn at the threads the task takes. */
  client?: string;
  /** Names the request in the log. */
  requestId?: string;
  /** Stops the task, which then fails with `DISCONNECTED`. */
  signal?: AbortSignal;
  /** Shared with the thread. Once it is not 0, the search ends as it would at its time limit. */
  stopFlag?: Int32Array;
  onStart?: () => void;
  onProgress?: (progress: Progress) => void;
  onInterim?: (interim: Interim) => void;
}

/** Something that does tasks: the thread pool, or a direct call in a test. It takes over the body's bytes. */
export interface Compute {
  run(task: Task, hooks?: TaskHooks): Promise<Output>;
}

/** Pool to thread. */
export interface Assignment {
  id: number;
  task: Task;
  stopFlag?: Int32Array;
}

/** Thread to pool, while it works: first with no news, to say that it has begun. */
export interface Notice {
  id: number;
  progress?: Progress;
  interim?: Interim;
}

/** Thread to pool, at the end. Errors travel as data, because cloning drops their fields. */
export type Outcome = { output: Output } | { code: ApiCode; issues: readonly Issue[] } | { fault: Fault };
