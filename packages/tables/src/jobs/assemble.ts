import { quote } from "@duewindow/core/internal";
import { NameIndex } from "./name-index.js";
import { distinctNames, type Names } from "./names.js";
import type { Reading } from "./reading.js";
import type { Selection } from "./selection.js";
import { type JobInput, Work } from "./work.js";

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
  readonly work: Work;
  private readonly index = new NameIndex(this.jobs);
  private readonly told = new Set<string>();
  /** A name for every entry, where each row is to be a job of its own. */
  private readonly ownNames?: readonly string[];
  private current = -1;

  constructor(
    private readonly reading: Reading,
    private readonly names: Names,
    private readonly selection: Selection,
  ) {
    const { rows, modes } = reading.entries;
    this.jobOfEntry = new Int32Array(rows.length).fill(-1);
    this.hasMode = new Uint8Array(rows.length);
    this.work = new Work(reading, selection);
    if (reading.table.options.repeats !== "jobs") return;
    const inherited = rows.map((_, entry) => (this.holdsOnlyName(entry) ? "" : this.nameOf(entry)));
    this.ownNames = distinctNames(inherited, modes);
  }

  add(entry: number): void {
    const { layout, entries } = this.reading;
    if (this.holdsOnlyName(entry) || !this.findJob(entry)) return;
    this.jobOfEntry[entry] = this.current;
    const { modes } = this.jobs[this.current];
    // Steps that name no mode all belong to the first.
    const areSteps = !layout.isWide && this.reading.table.options.repeats === "steps";
    for (const columns of layout.modes) {
      if (layout.isWide && this.work.isAbsent(entry, columns)) continue;
      const unnamed = areSteps ? "1" : String(modes.length + 1);
      modes.push(this.work.modeAt(entry, columns, columns.id ?? (entries.modes[entry] || unnamed)));
      this.hasMode[entry] = 1;
    }
    if (modes.length === 0) this.reading.fail(entry, layout.mainTime, "the job has no time in any mode");
  }

  private nameOf(entry: number): string {
    return this.names.texts[this.selection.heads[entry]] ?? "";
  }

  /** Whether a row names a job whose figures are in the rows under it. */
  private holdsOnlyName(entry: number): boolean {
    const { layout, entries } = this.reading;
    const hasRowsBelow = this.selection.heads[entry + 1] === entry;
    return hasRowsBelow && !entries.modes[entry] && this.work.isAbsent(entry, layout.modes[0]);
  }

  private noteOnce(topic: string, entry: number, message: string): void {
    if (!this.told.has(topic)) this.reading.note(entry, this.names.column, message);
    this.told.add(topic);
  }

  private findJob(entry: number): boolean {
    const { reading } = this;
    const name = this.ownNames?.[entry] ?? this.nameOf(entry);
    if (name === "") {
      reading.fail(entry, this.names.column, "the job has no name");
      return false;
    }
    const continues = name === this.jobs[this.current]?.id;
    const { job, twin } = continues ? { job: this.current } : this.index.claim(name, this.jobs.length);
    this.current = job;
    if (job === this.jobs.length) {
      this.openJob(entry, name, twin);
      return true;
    }
    const { id } = this.jobs[job];
    if (reading.layout.isWide) {
      const first = reading.entries.rows[this.jobOfEntry.indexOf(job)];
      const cure = { option: "repeats", value: "jobs" };
      const message = `duplicate job: ${quote(name)} is also in row ${first}; if each row is a job, give ${reading.table.spell(cure.option, cure.value)}`;
      reading.faults.add(reading.place(entry, this.names.column), message, cure);
    } else if (name !== id) {
      this.noteOnce("look-alike", entry, `${quote(name)} is read as job ${quote(id)}, which looks the same`);
    }
    return !reading.layout.isWide;
  }

  private openJob(entry: number, id: string, twin: number | undefined): void {
    if (twin !== undefined) {
      const pair = `${quote(id)} and ${quote(this.jobs[twin].id)}`;
      this.noteOnce("case", entry, `${pair} differ only in case, and are read as two jobs`);
    }
    if (SHORTENED_NUMBER.test(id)) {
      this.noteOnce("shortened", entry, `${quote(id)} may be a long number that a spreadsheet cut short`);
    }
    this.jobs.push({ id, modes: [] });
  }
}

/** The jobs of the planned rows. Rows that share a name are still modes here, unless each is to be a job. */
export function assembleJobs(reading: Reading, names: Names, selection: Selection): Assembly {
  const assembler = new Assembler(reading, names, selection);
  const { isPlanned } = selection;
  for (let entry = 0; entry < isPlanned.length; entry++) if (isPlanned[entry]) assembler.add(entry);
  assembler.work.tell();
  const { jobs, jobOfEntry, hasMode } = assembler;
  // An array that has grown by pushing keeps room for 16 more.
  for (const job of jobs) job.modes = job.modes.slice();
  return { jobs, jobOfEntry, hasMode };
}
