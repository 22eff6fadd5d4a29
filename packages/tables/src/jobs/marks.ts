import { type Faults, quote } from "../faults.js";
import { keyOf } from "../read/heading.js";
import { isDash } from "../read/number-text.js";
import type { Table } from "../read/table.js";
import { truthOf } from "../read/vocabulary.js";
import type { Assembly } from "./assemble.js";
import type { Entries } from "./entries.js";
import type { Layout } from "./layout.js";

export interface FrozenEntry {
  readonly job: string;
  readonly mode: string;
  readonly row: number;
  /** Undefined where the row is only marked, and the rows give the order. */
  readonly position?: number;
}

interface Context {
  readonly table: Table;
  readonly layout: Layout;
  readonly entries: Entries;
  readonly assembly: Assembly;
  readonly faults: Faults;
}

const NO_PHASE = new Set(["any", "either", "both", "none"]);

/** Gives each job the phase that any of its rows states. */
export function applyPhases({ table, layout, entries, assembly, faults }: Context): void {
  for (const [entry, { phase: text }] of entries.marks) {
    const job = assembly.jobs[assembly.jobOfEntry[entry]];
    const phase = keyOf(text).replace(/(?:the)?(?:stop|maintenance)$/, "");
    if (!job || text === "" || isDash(text) || NO_PHASE.has(phase)) continue;
    const fail = (message: string): void =>
      faults.add(table.place(entries.rows[entry], layout.phase), message);
    if (phase !== "before" && phase !== "after") {
      fail(`${quote(text)} must be before, after or blank; if the column is not about the stop, rename it`);
    } else if (job.phase && job.phase !== phase)
      fail(`an earlier row of job ${quote(job.id)} says ${job.phase}`);
    else job.phase = phase;
  }
}

function frozenEntries({ table, layout, entries, assembly, faults }: Context): FrozenEntry[] {
  const frozen = new Map<string, FrozenEntry>();
  for (const [entry, { frozen: text, frozenMode }] of entries.marks) {
    const job = assembly.jobs[assembly.jobOfEntry[entry]];
    const mark = isDash(text) ? "" : text;
    if (!job || (mark === "" && (frozenMode === "" || isDash(frozenMode))) || truthOf(mark) === false)
      continue;
    const row = entries.rows[entry];
    const fail = (message: string): void =>
      faults.add(table.place(row, layout.frozen ?? layout.frozenMode), message);
    const position = /^\d+(?:[.,]0{1,2})?$/.test(mark) ? Number.parseInt(mark, 10) : undefined;
    if (position === 0) continue;
    const mode = frozenMode || entries.modes[entry] || (job.modes.length === 1 ? job.modes[0].id : undefined);
    const earlier = frozen.get(job.id);
    if (mark !== "" && position === undefined && !truthOf(mark)) {
      fail(`${quote(mark)} must be the job's place among the frozen jobs (1, 2, …), yes, or blank`);
    } else if (mode === undefined)
      fail(`job ${quote(job.id)} has several modes; name one in a frozen_mode column`);
    else if (earlier && (earlier.mode !== mode || earlier.position !== position)) {
      fail(
        `job ${quote(job.id)} is already frozen in row ${earlier.row}; mark only the row of the mode that it runs in`,
      );
    } else frozen.set(job.id, earlier ?? { job: job.id, mode, row, position });
  }
  return [...frozen.values()];
}

/** The frozen jobs, in the order of their numbers, or of their rows where they are only marked. */
export function readFrozen(context: Context): FrozenEntry[] {
  const { table, layout, faults } = context;
  const frozen = frozenEntries(context);
  if (frozen.every(({ position = 1 }) => position === 1)) return frozen;
  frozen.sort((a, b) => (a.position ?? 0) - (b.position ?? 0));
  for (const [at, { position, row }] of frozen.entries()) {
    const fail = (message: string): void => faults.add(table.place(row, layout.frozen), message);
    if (position === undefined) fail("other frozen jobs are numbered, so this one needs a number too");
    else if (position === frozen[at - 1]?.position)
      fail(`row ${frozen[at - 1].row} also has the number ${position}`);
  }
  return frozen;
}
