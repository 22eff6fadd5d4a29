import { quote } from "@duewindow/core/internal";
import { counted, quoteAll } from "../faults.js";
import { asSeen } from "../grid/cell.js";
import { keyOf } from "../read/heading.js";
import { saysNothing } from "../read/numbers.js";
import { hasModeColumn, type Names } from "./names.js";
import type { Reading } from "./reading.js";
import { progressOf } from "./status.js";

/** Which entries are planned. */
export interface Selection {
  readonly isPlanned: Uint8Array;
  /** For each entry, the one that carries its name: itself, or one above it. -1 where there is none. */
  readonly heads: Int32Array;
  /** The entries that are on the machine now. */
  readonly running: ReadonlySet<number>;
}

const MOST_NAMED = 8;

const looseText = (text: string): string => asSeen(text.trim()).toLowerCase();

/** Leaves rows out by the option `where`, by their status and by their remaining time, and says so each time. */
class Selector implements Selection {
  readonly isPlanned: Uint8Array;
  readonly heads: Int32Array;
  readonly running = new Set<number>();

  constructor(
    private readonly reading: Reading,
    private readonly names: Names,
    totals: ReadonlySet<number>,
  ) {
    const count = names.texts.length;
    this.isPlanned = new Uint8Array(count).fill(1);
    this.heads = new Int32Array(count);
    for (let entry = 0, head = -1; entry < count; entry++) {
      // A row without a name does not continue a job across a totals row.
      if (totals.has(entry)) [head, this.isPlanned[entry]] = [-1, 0];
      else if (names.texts[entry] !== "") head = entry;
      else if (reading.layout.isWide) head = -1;
      this.heads[entry] = head;
    }
  }

  applyFilters(): void {
    const { table, layout, entries, faults } = this.reading;
    for (const [column, value] of layout.filters) {
      const cells = this.inherited(entries.texts.get(column) ?? []);
      const planned = this.planned();
      const others = planned.filter((entry) => looseText(cells[entry]) !== looseText(value));
      const found = quoteAll([...new Set(others.map((entry) => cells[entry]))]);
      if (others.length === planned.length)
        faults.add(table.place(undefined, column), `no row has ${quote(value)} here; there are ${found}`);
      else if (others.length > 0) {
        const kept = `only the rows whose ${table.quoteHeading(column)} is ${quote(value)} are planned`;
        table.note(
          undefined,
          undefined,
          `${kept}, which leaves out ${counted(others.length, "row")} with ${found}`,
        );
      }
      for (const entry of others) this.isPlanned[entry] = 0;
    }
  }

  applyStatus(): void {
    const { table, layout } = this.reading;
    const statuses = this.statuses();
    const remaining = layout.columns.get("remaining");
    if (!statuses && remaining === undefined) return;
    const left = this.reading.entries.numbers.get(remaining ?? -1)?.values;
    const leftOut = { finished: [] as number[], cancelled: [] as number[] };
    const unknown = new Set<string>();
    for (const entry of this.planned()) {
      const status = statuses?.[entry] ?? "";
      const progress = saysNothing(status) ? undefined : (progressOf(status) ?? "unknown");
      if (progress === "unknown") unknown.add(status);
      if (progress === "running") this.running.add(entry);
      else if (progress === "finished" || progress === "cancelled") leftOut[progress].push(entry);
      else if (progress === undefined && left?.[entry] === 0) leftOut.finished.push(entry);
    }
    for (const [reason, entries] of Object.entries(leftOut)) {
      if (entries.length === 0) continue;
      const names = [...new Set(entries.map((entry) => this.names.texts[this.heads[entry]] ?? ""))];
      const message = `left out as ${reason}: ${counted(entries.length, "row")}, of ${quoteAll(names, MOST_NAMED)}`;
      table.note(undefined, undefined, message);
      for (const entry of entries) this.isPlanned[entry] = 0;
    }
    if (unknown.size === 0) return;
    const message = `rows that say ${quoteAll([...unknown], MOST_NAMED)} are planned like open orders; to leave them out, delete them or mark them cancelled`;
    table.note(undefined, layout.columns.get("status"), message);
  }

  /** Several machines are never planned as one. */
  checkMachines(): void {
    const { table, layout, faults } = this.reading;
    const column = layout.columns.get("machine");
    const cells = this.reading.textsOf("machine");
    if (column === undefined || !cells) return;
    const machineOfKey = new Map<string, string>();
    for (const machine of this.planned().map((entry) => cells[entry]))
      if (!saysNothing(machine) && !machineOfKey.has(looseText(machine)))
        machineOfKey.set(looseText(machine), machine);
    const machines = [...machineOfKey.values()];
    if (machines.length < 2) return;
    const heading = table.headings[column];
    const cure = {
      option: "where",
      value: `${heading.includes("=") ? keyOf(heading) : heading}=${machines[0]}`,
    };
    const cause = `the rows are for ${machines.length} machines, ${quoteAll(machines)}, and a plan is for one`;
    const advice = `choose it, as with ${table.spell(cure.option, cure.value)}; if they are all one machine, give ${table.spell("ignore", heading)}`;
    faults.add(table.place(undefined, column), `${cause}; ${advice}`, cure);
    // Until one is chosen, the other machines' rows would only add faults that the choice removes.
    const inherited = this.inherited(cells);
    for (const entry of this.planned())
      if (looseText(inherited[entry]) !== looseText(machines[0])) this.isPlanned[entry] = 0;
  }

  private planned(): number[] {
    return [...this.isPlanned.keys()].filter((entry) => this.isPlanned[entry]);
  }

  /** A column in which a row with no name takes a blank cell from the row that has the name. */
  private inherited(cells: readonly string[]): string[] {
    return cells.map((cell, entry) => cell || (cells[this.heads[entry]] ?? ""));
  }

  /** Each row's status. One that stands only on a job's first row is the whole job's. */
  private statuses(): readonly string[] | undefined {
    const cells = this.reading.textsOf("status");
    if (!cells) return undefined;
    const { texts } = this.names;
    const { repeats = hasModeColumn(this.reading) ? "modes" : undefined } = this.reading.table.options;
    if (repeats !== "modes")
      return cells.some((cell, entry) => cell && !texts[entry]) ? cells : this.inherited(cells);
    // Only one mode runs, but all of them are finished or cancelled with their job.
    const nameOf = (entry: number): string => texts[this.heads[entry]];
    const isOver = (cell: string): boolean => ["finished", "cancelled"].includes(progressOf(cell) ?? "");
    const endOfJob = new Map(cells.flatMap((cell, entry) => (isOver(cell) ? [[nameOf(entry), cell]] : [])));
    return cells.map((cell, entry) => cell || (endOfJob.get(nameOf(entry)) ?? ""));
  }
}

export function selectRows(reading: Reading, names: Names, totals: ReadonlySet<number>): Selection {
  const selector = new Selector(reading, names, totals);
  selector.applyFilters();
  selector.applyStatus();
  selector.checkMachines();
  const { isPlanned, heads, running } = selector;
  return { isPlanned, heads, running };
}
