import { type Faults, quote } from "../faults.js";
import type { Table } from "../read/table.js";
import { totalLabel } from "../read/total-label.js";
import type { Entries } from "./entries.js";
import type { Layout } from "./layout.js";

const ROUNDING = 1e-9;
const CURE = "give --totals skip to leave it out, or --totals keep to read it as a job";

/** The running sum of each column of numbers. */
class Sums {
  rows = 0;
  private readonly sums: number[];

  constructor(private readonly columns: readonly (readonly number[])[]) {
    this.sums = columns.map(() => 0);
  }

  add(entry: number): void {
    this.rows++;
    for (let at = 0; at < this.sums.length; at++) this.sums[at] += this.columns[at][entry] || 0;
  }

  /** Whether each number that the entry has is the sum of its column. */
  explain(entry: number): boolean {
    return this.sums.every((sum, at) => !(Math.abs(this.columns[at][entry] - sum) > ROUNDING * sum));
  }

  /** Whether the entry has a sum other than zero, which could not be there by default. */
  support(entry: number): boolean {
    return this.explain(entry) && this.columns.some((values) => values[entry] > 0);
  }
}

type Verdict = "job" | "total" | "doubtful job" | "ambiguous";

/** Decides which rows are totals, by their labels and by whether they add up the rows above. */
class TotalsJudge {
  private readonly columns: readonly (readonly number[])[];
  private readonly all: Sums;
  private sinceTotal: Sums;
  private readonly modeNames = new Set<string>();

  constructor(private readonly entries: Entries) {
    this.columns = [...entries.numbers.values()].map(({ values }) => values);
    this.all = new Sums(this.columns);
    this.sinceTotal = new Sums(this.columns);
  }

  judge(entry: number): Verdict {
    const { jobs, modes } = this.entries;
    const label = totalLabel(jobs[entry] || modes[entry]);
    const hasKnownMode = this.modeNames.has(modes[entry]);
    if (label) {
      const addsUp = [this.all, this.sinceTotal].some(
        (sums) =>
          sums.rows > (hasKnownMode ? 1 : 0) &&
          (label === "plain" ? sums.explain(entry) : sums.support(entry)),
      );
      if (addsUp) return "total";
      if (label === "plain") return hasKnownMode ? "doubtful job" : "ambiguous";
      return modes[entry] === "" && this.modeNames.size > 0 ? "ambiguous" : "job";
    }
    if (entry < jobs.length - 1 || hasKnownMode) return "job";
    const lacksMode = modes[entry] === "" && this.modeNames.size > 0;
    const isUnnamed = jobs[entry] === "" && modes[entry] === "";
    if (this.all.rows < 2 || !this.all.support(entry)) return isUnnamed && lacksMode ? "ambiguous" : "job";
    if (isUnnamed) return lacksMode ? "total" : "ambiguous";
    if (lacksMode) return "ambiguous";
    return this.all.rows > 2 ? "doubtful job" : "job";
  }

  record(entry: number, isTotal: boolean): void {
    if (isTotal) {
      this.sinceTotal = new Sums(this.columns);
      return;
    }
    this.all.add(entry);
    this.sinceTotal.add(entry);
    if (this.entries.modes[entry]) this.modeNames.add(this.entries.modes[entry]);
  }
}

/** The entries that are totals and not jobs. Nothing is decided without a warning. */
export function findTotals(table: Table, layout: Layout, entries: Entries, faults: Faults): Set<number> {
  const totals = new Set<number>();
  const choice = table.options.totals;
  if (choice === "keep") return totals;
  const judge = new TotalsJudge(entries);
  for (let entry = 0; entry < entries.rows.length; entry++) {
    const verdict = judge.judge(entry);
    if (verdict !== "job") {
      const row = entries.rows[entry];
      const name = entries.jobs[entry] || entries.modes[entry];
      const subject = name ? quote(name) : "this row with no name";
      if (verdict === "doubtful job" && !choice) {
        table.warn(row, layout.job, `${subject} is read as a job; if it is a totals row, give --totals skip`);
      } else totals.add(entry);
      if (verdict === "ambiguous" && !choice) {
        faults.add(table.place(row, layout.job), `${subject} could be a totals row or a job; ${CURE}`);
      } else if (totals.has(entry) && totals.size === 1) {
        table.warn(
          row,
          undefined,
          "skipped as a totals row, as is any other; if it is a job, give --totals keep",
        );
      }
    }
    judge.record(entry, totals.has(entry));
  }
  return totals;
}
