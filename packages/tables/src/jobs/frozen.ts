import { quote } from "@duewindow/core/internal";
import { quoteAll } from "../faults.js";
import { isDash } from "../read/number-text.js";
import { truthOf } from "../read/vocabulary.js";
import type { Assembly } from "./assemble.js";
import type { Reading } from "./reading.js";
import type { Selection } from "./selection.js";
import type { JobInput } from "./work.js";

export interface FrozenEntry {
  readonly job: string;
  readonly mode: string;
  readonly row: number;
  /** Undefined where the row is only marked, and the rows give the order. */
  readonly position?: number;
}

/** The mode that a row stands for, if it stands for one. */
function modeOfRow(reading: Reading, job: JobInput, entry: number): string | undefined {
  const stated = reading.textsOf("frozen_mode")?.[entry] ?? "";
  if (stated !== "" && !isDash(stated)) return stated;
  return job.modes.length === 1 ? job.modes[0].id : reading.entries.modes[entry] || undefined;
}

const severalModes = (job: JobInput): string =>
  `job ${quote(job.id)} has several modes; name one in a frozen_mode column`;

function markedEntries(
  reading: Reading,
  { jobs, jobOfEntry }: Assembly,
  { heads }: Selection,
): FrozenEntry[] {
  const { layout, entries } = reading;
  const [marks, modes] = [reading.textsOf("frozen"), reading.textsOf("frozen_mode")];
  const frozen = new Map<string, FrozenEntry>();
  for (const entry of (marks ?? modes ?? []).keys()) {
    // A row that holds only a name speaks for the job in the rows under it.
    const job =
      jobs[jobOfEntry[entry]] ?? (heads[entry + 1] === entry ? jobs[jobOfEntry[entry + 1]] : undefined);
    const [mark, frozenMode] = [marks?.[entry] ?? "", modes?.[entry] ?? ""].map((text) =>
      text && isDash(text) ? "" : text,
    );
    if (!job || (mark === "" && frozenMode === "") || truthOf(mark) === false) continue;
    const fail = (message: string): void =>
      reading.fail(entry, layout.columns.get("frozen") ?? layout.columns.get("frozen_mode"), message);
    const position = /^\d+(?:[.,]0{1,2})?$/.test(mark) ? Number.parseInt(mark, 10) : undefined;
    if (position === 0) continue;
    const mode = modeOfRow(reading, job, entry);
    const earlier = frozen.get(job.id);
    if (mark !== "" && position === undefined && !truthOf(mark)) {
      fail(`${quote(mark)} must be the job's place among the frozen jobs (1, 2, …), yes, or blank`);
    } else if (mode === undefined) fail(severalModes(job));
    else if (earlier && (earlier.mode !== mode || earlier.position !== position)) {
      fail(
        `job ${quote(job.id)} is already frozen in row ${earlier.row}; mark only the row of the mode that it runs in`,
      );
    } else frozen.set(job.id, earlier ?? { job: job.id, mode, row: entries.rows[entry], position });
  }
  return [...frozen.values()];
}

/** Marked jobs in the order of their numbers, or of their rows where they have none. */
function inOrder({ table, layout, faults }: Reading, frozen: FrozenEntry[]): FrozenEntry[] {
  if (frozen.every(({ position = 1 }) => position === 1)) return frozen;
  frozen.sort((a, b) => (a.position ?? 0) - (b.position ?? 0));
  for (const [at, { position, row }] of frozen.entries()) {
    const fail = (message: string): void =>
      faults.add(table.place(row, layout.columns.get("frozen")), message);
    if (position === undefined) fail("other frozen jobs are numbered, so this one needs a number too");
    else if (position === frozen[at - 1]?.position)
      fail(`row ${frozen[at - 1].row} also has the number ${position}`);
  }
  return frozen;
}

function runningEntries(
  reading: Reading,
  { jobs, jobOfEntry }: Assembly,
  { running }: Selection,
  marked: readonly FrozenEntry[],
): FrozenEntry[] {
  const { table, layout, entries } = reading;
  const status = layout.columns.get("status");
  const markOfJob = new Map(marked.map((mark) => [mark.job, mark]));
  const frozen = new Map<string, FrozenEntry>();
  const unmeasured = new Set<string>();
  for (const entry of running) {
    const job = jobs[jobOfEntry[entry]];
    if (!job) continue;
    const mode = markOfJob.get(job.id)?.mode ?? modeOfRow(reading, job, entry);
    const earlier = frozen.get(job.id);
    if (mode === undefined) reading.fail(entry, status, severalModes(job));
    else if (earlier && earlier.mode !== mode) {
      const message = `job ${quote(job.id)} is also running in row ${earlier.row}; mark only the row of the mode that it runs in`;
      reading.fail(entry, status, message);
    } else frozen.set(job.id, earlier ?? { job: job.id, mode, row: entries.rows[entry] });
    const countsPieces =
      reading.isBlank(entry, layout.columns.get("time")) &&
      Boolean(reading.numberAt(entry, layout.columns.get("quantity_done")));
    if (!countsPieces && reading.isBlank(entry, layout.columns.get("remaining"))) unmeasured.add(job.id);
  }
  if (frozen.size === 0) return [];
  const names = quoteAll([...frozen.keys()]);
  const first =
    frozen.size === 1
      ? `${names} is running, so it comes first`
      : `${names} are running, so they come first, in the order of their rows`;
  const time =
    unmeasured.size === 0
      ? ", with only the time that remains"
      : `; no remaining time is given for ${quoteAll([...unmeasured])}, so the whole time is planned`;
  table.note(undefined, undefined, first + time);
  return [...frozen.values()];
}

/** The frozen jobs: those that are running, and then those that are marked. */
export function readFrozen(reading: Reading, assembly: Assembly, selection: Selection): FrozenEntry[] {
  const marked = inOrder(reading, markedEntries(reading, assembly, selection));
  const running = runningEntries(reading, assembly, selection, marked);
  const isRunning = new Set(running.map(({ job }) => job));
  return [...running, ...marked.filter(({ job }) => !isRunning.has(job))];
}
