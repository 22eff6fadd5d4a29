import type { ProblemInput } from "@duewindow/core";
import { type Faults, quote } from "../faults.js";
import type { NumberColumn } from "../read/numbers.js";
import type { Table } from "../read/table.js";
import type { Entries } from "./entries.js";
import { FIGURES, type Layout, type ModeColumns } from "./layout.js";
import { NameIndex } from "./name-index.js";

export type JobInput = ProblemInput["jobs"][number];
type ModeInput = JobInput["modes"][number];

/** The jobs of a table, and the way back from each to its rows. */
export interface Assembly {
  readonly jobs: JobInput[];
  /** -1 for an entry that belongs to no job. */
  readonly jobOfEntry: Int32Array;
  /** 1 for an entry that gave at least one mode. */
  readonly hasMode: Uint8Array;
}

const SHORTENED_NUMBER = /^\d[.,]\d+E\+\d\d$/;

/** Builds jobs from entries: one from each in the wide shape, or one from all that share a name. */
class Assembler implements Assembly {
  readonly jobs: JobInput[] = [];
  readonly jobOfEntry: Int32Array;
  readonly hasMode: Uint8Array;
  private readonly names = new NameIndex(this.jobs);
  private readonly warned = new Set<string>();
  private current = -1;

  constructor(
    private readonly table: Table,
    private readonly layout: Layout,
    private readonly entries: Entries,
    private readonly faults: Faults,
  ) {
    this.jobOfEntry = new Int32Array(entries.rows.length).fill(-1);
    this.hasMode = new Uint8Array(entries.rows.length);
  }

  add(entry: number): void {
    if (!this.findJob(entry)) return;
    this.jobOfEntry[entry] = this.current;
    const { modes } = this.jobs[this.current];
    const isHeading =
      !this.layout.isWide && this.entries.jobs[entry + 1] === "" && !this.entries.modes[entry];
    for (const columns of this.layout.modes) {
      if ((this.layout.isWide || isHeading) && this.isAbsent(entry, columns)) continue;
      modes.push(this.modeAt(entry, columns));
      this.hasMode[entry] = 1;
    }
    if (this.layout.isWide && modes.length === 0) {
      this.fail(entry, this.layout.modes[0].time, "the job has no time in any mode");
    }
  }

  /** A row without a name does not continue a job across a totals row. */
  endJob(): void {
    this.current = -1;
  }

  private fail(entry: number, column: number | undefined, message: string): void {
    this.faults.add(this.table.place(this.entries.rows[entry], column), message);
  }

  private warnOnce(kind: string, entry: number, message: string): void {
    if (!this.warned.has(kind)) this.table.warn(this.entries.rows[entry], this.layout.job, message);
    this.warned.add(kind);
  }

  private findJob(entry: number): boolean {
    const { isWide, job: column, mode } = this.layout;
    const name = this.entries.jobs[entry];
    if (name === "" && (isWide || this.current < 0)) {
      this.fail(entry, column, "the job has no name");
      return false;
    }
    const continues = name === "" || name === this.jobs[this.current]?.id;
    const { job, twin } = continues ? { job: this.current } : this.names.claim(name, this.jobs.length);
    this.current = job;
    if (job === this.jobs.length) {
      this.openJob(entry, name, twin);
      return true;
    }
    const { id } = this.jobs[job];
    if (isWide) {
      const first = this.entries.rows[this.jobOfEntry.indexOf(job)];
      this.fail(entry, column, `duplicate job: ${quote(name)} is also in row ${first}`);
    } else if (mode === undefined) {
      this.warnOnce(
        "unnamed modes",
        entry,
        `job ${quote(id)} has several rows, which are read as its modes 1, 2, …`,
      );
    } else if (!continues && name !== id) {
      this.warnOnce("look-alike", entry, `${quote(name)} is read as job ${quote(id)}, which looks the same`);
    }
    return !isWide;
  }

  private openJob(entry: number, id: string, twin: number | undefined): void {
    if (twin !== undefined) {
      const pair = `${quote(id)} and ${quote(this.jobs[twin].id)}`;
      this.warnOnce("case", entry, `${pair} differ only in case, and are read as two jobs`);
    }
    if (SHORTENED_NUMBER.test(id)) {
      this.warnOnce("shortened", entry, `${quote(id)} may be a long number that a spreadsheet cut short`);
    }
    this.jobs.push({ id, modes: [] });
  }

  private numbersOf(column: number | undefined): NumberColumn | undefined {
    return column === undefined ? undefined : this.entries.numbers.get(column);
  }

  private isAbsent(entry: number, columns: ModeColumns): boolean {
    return FIGURES.every((figure) => this.numbersOf(columns[figure])?.isAbsent(entry) ?? true);
  }

  private numberAt(entry: number, column: number | undefined, ifBlank?: string): number | undefined {
    const numbers = this.numbersOf(column);
    const value = numbers?.values[entry];
    if (!Number.isNaN(value)) return value;
    const fault = numbers?.faultAt(entry) ?? ifBlank;
    if (fault) this.fail(entry, column, fault);
    return undefined;
  }

  private modeAt(entry: number, columns: ModeColumns): ModeInput {
    const time = this.numberAt(entry, columns.time, "the time is missing") ?? 0;
    const timeAfter = this.numberAt(entry, columns.timeAfter);
    const cost = this.numberAt(entry, columns.cost) ?? 0;
    const id = columns.id ?? (this.entries.modes[entry] || String(this.jobs[this.current].modes.length + 1));
    return timeAfter === undefined ? { id, time, cost } : { id, time, timeAfter, cost };
  }
}

export function assembleJobs(
  table: Table,
  layout: Layout,
  entries: Entries,
  skipped: ReadonlySet<number>,
  faults: Faults,
): Assembly {
  const assembler = new Assembler(table, layout, entries, faults);
  for (let entry = 0; entry < entries.rows.length; entry++) {
    if (skipped.has(entry)) assembler.endJob();
    else assembler.add(entry);
  }
  const { jobs, jobOfEntry, hasMode } = assembler;
  // An array that has grown by pushing keeps room for 16 more.
  for (const job of jobs) job.modes = job.modes.slice();
  return { jobs, jobOfEntry, hasMode };
}
