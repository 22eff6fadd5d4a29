import type { Evaluation, Stop, WindowKind } from "@duewindow/core";
import { countPunctuality, outcomeOf, type Punctuality, punctualityOf } from "../text/punctuality.js";
import { type Context, quotesAllowances, windowKindOf } from "./context.js";
import { numberTimes, type Span, type Times } from "./times.js";

/** A job as a reader sees it. */
export interface TimedJob {
  readonly position: number;
  readonly name: string;
  readonly mode: string;
  readonly run: Span;
  readonly due: Span;
  readonly punctuality: Punctuality;
  /** How it meets its window, such as "late by 3". */
  readonly outcome: string;
}

/**
 * A priced plan as the report and the terminal both show it. Jobs are made on demand, since most of a large
 * plan is never shown.
 */
export class PlanView {
  readonly size: number;
  readonly windowKind: WindowKind;
  readonly canStop: boolean;
  readonly stop: Stop | null;
  /** From time zero to the end of the last job. */
  readonly whole: Span;
  readonly counts: Readonly<Record<Punctuality, number>>;
  /** The window that is quoted to every job, where the kind of window gives one. */
  readonly commonWindow: Span | null;
  /** Whether all jobs have the same window, by their kind of window or by chance. */
  readonly hasOneWindow: boolean;
  readonly times: Times = numberTimes();

  constructor(
    readonly plan: Evaluation,
    readonly context: Context,
  ) {
    const { schedule } = plan;
    const [{ dueStart, dueEnd }] = schedule;
    this.size = schedule.length;
    this.windowKind = windowKindOf(context.settings);
    this.canStop = context.settings.baseDuration !== undefined;
    this.stop = plan.maintenance;
    this.whole = { start: 0, end: schedule[schedule.length - 1].end };
    this.counts = countPunctuality(schedule);
    this.commonWindow = quotesAllowances(this.windowKind) ? null : plan.window;
    this.hasOneWindow = schedule.every((row) => row.dueStart === dueStart && row.dueEnd === dueEnd);
  }

  job(position: number): TimedJob {
    const row = this.plan.schedule[position];
    return {
      position,
      name: row.job,
      mode: row.mode,
      run: { start: row.start, end: row.end },
      due: { start: row.dueStart, end: row.dueEnd },
      punctuality: punctualityOf(row),
      outcome: outcomeOf(row),
    };
  }

  /** The jobs from position `from` up to, but not including, `to`. */
  jobs(from = 0, to: number = this.size): TimedJob[] {
    return Array.from({ length: to - from }, (_, at) => this.job(from + at));
  }
}
