import { quote } from "@duewindow/core/internal";
import { totalLabel } from "../read/total-label.js";
import type { Entries } from "./entries.js";
import type { Reading } from "./reading.js";

const ROUNDING = 1e-9;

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

  constructor(
    private readonly entries: Entries,
    private readonly names: readonly string[],
  ) {
    this.columns = [...entries.numbers.values()].map(({ values }) => values);
    this.all = new Sums(this.columns);
    this.sinceTotal = new Sums(this.columns);
  }

  judge(entry: number): Verdict {
    const { modes, labels } = this.entries;
    const jobs = this.names;
    const label = totalLabel(jobs[entry] || modes[entry] || (labels.get(entry) ?? ""));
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

/** The entries that are totals and not jobs. Nothing is decided without a note. */
export function findTotals(reading: Reading, names: readonly string[]): Set<number> {
  const { table, layout, entries, faults } = reading;
  const totals = new Set<number>();
  const choice = table.options.totals;
  if (choice === "keep") return totals;
  const [skip, keep] = ["skip", "keep"].map((action) => table.spell("totals", action));
  const judge = new TotalsJudge(entries, names);
  for (let entry = 0; entry < entries.rows.length; entry++) {
    const verdict = judge.judge(entry);
    if (verdict !== "job") {
      const name = names[entry] || entries.modes[entry] || entries.labels.get(entry);
      const subject = name ? quote(name) : "this row with no name";
      if (verdict === "doubtful job" && !choice) {
        reading.note(entry, layout.job, `${subject} is read as a job; if it is a totals row, give ${skip}`);
      } else totals.add(entry);
      if (verdict === "ambiguous" && !choice) {
        const message = `${subject} could be a totals row or a job; give ${skip} to leave it out, or ${keep} to read it as a job`;
        faults.add(reading.place(entry, layout.job), message, { option: "totals", value: "skip" });
      } else if (totals.has(entry) && totals.size === 1) {
        reading.note(
          entry,
          undefined,
          `skipped as a totals row, as is any other; if it is a job, give ${keep}`,
        );
      }
    }
    judge.record(entry, totals.has(entry));
  }
  return totals;
}
