import {
  type Evaluation,
  isOrderBook,
  type OrderBookInput,
  type ScheduleRow,
  type Settings,
  type Solution,
  type Stop,
  type WindowKind,
} from "@duewindow/core";
import { isSlack } from "@duewindow/core/internal";
import { difference } from "../text/numbers.js";
import { countPunctuality, outcomeIn, type Punctuality, punctualityOf } from "../text/punctuality.js";
import { type Context, windowKindOf } from "./context.js";
import type { Dates } from "./dates.js";
import { timekeepingOf } from "./timekeeping.js";
import type { Span, Times } from "./times.js";

/** A job as a reader sees it, with what the machine does between the job before and this one. */
export interface TimedJob {
  readonly position: number;
  readonly name: string;
  readonly mode: string;
  readonly family?: string;
  readonly isFrozen: boolean;
  readonly release?: Span;
  /** The machine stands idle. Any stop comes before this. */
  readonly wait?: Span;
  /** It ends where the job starts. One that takes no time is left out. */
  readonly changeover?: Span;
  readonly run: Span;
  readonly due: Span;
  /** Whether `due` was given or chosen. An order book's view cannot tell without its problem. */
  readonly commitment: "promised" | "quoted" | "unknown";
  /** Whether only the end of `due` counts, because it opens before any job can finish. */
  readonly isDeadline: boolean;
  readonly punctuality: Punctuality;
  /** By how much it is early or late. */
  readonly miss: number;
  /** How it meets its window, such as "late by 3". */
  readonly outcome: string;
  /** Its own rates, or else the general ones. */
  readonly rates: Pick<Settings, "earliness" | "tardiness">;
}

type JobInput = OrderBookInput["jobs"][number];

const runOf = ({ start, end, startsAt, endsAt }: ScheduleRow): Span => ({ start, end, startsAt, endsAt });

const dueOf = (row: ScheduleRow): Span => ({
  start: row.dueStart,
  end: row.dueEnd,
  startsAt: row.dueStartsAt,
  endsAt: row.dueEndsAt,
});

const spanIfAny = (start: number, end: number): Span | undefined =>
  difference(end, start) > 0 ? { start, end } : undefined;

/** The signs of an order book in a result, for a caller that does not give the problem. */
function looksLikeOrderBook(plan: Evaluation & Partial<Solution>, kind: WindowKind): boolean {
  return (
    plan.stats?.method === "search" ||
    plan.cost.changeover !== undefined ||
    (plan.window === null && kind !== "individual")
  );
}

/**
 * A priced plan as the report and the terminal both show it. Its figures are the result's own: the view only
 * names the gaps between them. Jobs are made on demand, since most of a large plan is never shown.
 */
export class PlanView {
  readonly size: number;
  readonly isOrderBook: boolean;
  readonly windowKind: WindowKind;
  readonly canStop: boolean;
  readonly stop: Stop | null;
  /** From time zero to the end of the last job. */
  readonly whole: Span;
  readonly counts: Readonly<Record<Punctuality, number>>;
  readonly frozenCount: number;
  /** The window that every job has, where the kind of window gives one and nothing is promised. */
  readonly commonWindow: Span | null;
  /** Whether all jobs have the same window, by their kind of window or by chance. */
  readonly hasOneWindow: boolean;
  /** The calendar, where there is one. */
  readonly dates?: Dates;
  readonly times: Times;
  /** Every job of an order book, which is small enough to hold; none for another problem. */
  readonly book: readonly TimedJob[];
  readonly promised: readonly TimedJob[];
  private readonly inputs: ReadonlyMap<string, JobInput>;

  constructor(
    readonly plan: Evaluation,
    readonly context: Context,
  ) {
    const { schedule } = plan;
    const { settings, problem } = context;
    const [{ dueStart, dueEnd }] = schedule;
    this.size = schedule.length;
    this.windowKind = windowKindOf(settings);
    this.isOrderBook = problem ? isOrderBook(problem) : looksLikeOrderBook(plan, this.windowKind);
    this.canStop = settings.baseDuration !== undefined;
    this.stop = plan.maintenance;
    this.whole = { ...runOf(schedule[this.size - 1]), start: 0, startsAt: undefined };
    this.counts = countPunctuality(schedule);
    this.frozenCount = problem?.frozen?.length ?? 0;
    const { dates, times } = timekeepingOf(context, this.whole);
    this.dates = dates;
    this.times = times;
    this.inputs = new Map(problem && this.isOrderBook ? problem.jobs.map((job) => [job.id, job]) : []);
    this.book = this.isOrderBook ? this.jobs() : [];
    this.promised = this.book.filter(({ commitment }) => commitment === "promised");
    this.hasOneWindow = schedule.every((row) => row.dueStart === dueStart && row.dueEnd === dueEnd);
    const isCommon = this.hasOneWindow && this.promised.length === 0 && !isSlack(this.windowKind);
    this.commonWindow = isCommon ? plan.window : null;
  }

  /** Whether the plan is one of the paper's problems, with numbers for times. */
  get isPlain(): boolean {
    return !this.isOrderBook && !this.dates;
  }

  job(position: number): TimedJob {
    const { schedule } = this.plan;
    const { settings } = this.context;
    const row = schedule[position];
    const input = this.inputs.get(row.job);
    const free = this.stop?.jobsBefore === position ? this.stop.end : (schedule[position - 1]?.end ?? 0);
    const changeoverStart = row.start - (row.changeover ?? 0);
    const punctuality = punctualityOf(row);
    return {
      position,
      name: row.job,
      mode: row.mode,
      family: input?.family,
      isFrozen: position < this.frozenCount,
      release: input?.release === undefined ? undefined : this.releaseOf(input.release),
      // Compared at the job's start, where the rounding error of the subtraction above arose.
      wait:
        difference(row.start, free + (row.changeover ?? 0)) > 0
          ? { start: free, end: changeoverStart }
          : undefined,
      changeover: spanIfAny(Math.max(free, changeoverStart), row.start),
      run: runOf(row),
      due: dueOf(row),
      commitment: this.commitmentOf(input),
      isDeadline: !this.isPlain && this.isDeadline(row, input),
      punctuality,
      miss: punctuality === "onTime" ? 0 : Math.max(row.earliness, row.tardiness),
      outcome: outcomeIn(row, this.times.length),
      rates: {
        earliness: input?.rates?.earliness ?? settings.earliness,
        tardiness: input?.rates?.tardiness ?? settings.tardiness,
      },
    };
  }

  /** The jobs from position `from` up to, but not including, `to`. */
  jobs(from = 0, to: number = this.size): TimedJob[] {
    return Array.from({ length: to - from }, (_, at) => this.job(from + at));
  }

  /** When a job is due, such as "8 to 12" or "by 12". */
  dueText({ due, commitment, isDeadline }: TimedJob): string {
    if (commitment === "quoted") return isDeadline ? `by ${this.times.end(due)}` : this.times.span(due);
    return isDeadline ? `by ${this.times.deadline(due)}` : this.times.promise(due);
  }

  private commitmentOf(input: JobInput | undefined): TimedJob["commitment"] {
    if (input) return input.due === undefined ? "quoted" : "promised";
    if (!this.isOrderBook) return "quoted";
    return this.plan.window === null && this.windowKind !== "individual" ? "promised" : "unknown";
  }

  private isDeadline({ dueStart, dueEnd }: ScheduleRow, input: JobInput | undefined): boolean {
    if (input?.due === undefined) return dueStart === 0 && dueEnd > 0;
    return typeof input.due === "object" && input.due.start === undefined;
  }

  private releaseOf(release: number | string): Span {
    return this.dates?.releaseOf(release) ?? { start: Number(release), end: Number(release) };
  }
}
