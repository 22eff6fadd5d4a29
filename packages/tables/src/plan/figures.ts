import type { DueWindow } from "@duewindow/core";
import { type Faults, refuse } from "../faults.js";
import type { Row } from "../grid/sheet.js";
import { NumberColumn, settleNumbers } from "../read/numbers.js";
import type { Table } from "../read/table.js";
import type { PlanLayout } from "./layout.js";

/** The numbers that a plan may hold: each row's position, and a window. */
export class PlanFigures {
  private readonly rows: number[] = [];
  private readonly columns = new Map<number | undefined, NumberColumn>();

  constructor(
    private readonly table: Table,
    private readonly layout: PlanLayout,
    private readonly faults: Faults,
  ) {
    const position = table.options.planOrder === "rows" ? undefined : layout.position;
    for (const column of [position, layout.windowStart, layout.windowEnd]) {
      if (column !== undefined) this.columns.set(column, new NumberColumn());
    }
  }

  add({ number, cells }: Row): void {
    this.rows.push(number);
    for (const [column, numbers] of this.columns) numbers.add(cells[column ?? -1]);
  }

  settle(): void {
    const { table, rows } = this;
    const places = [...this.columns.keys()];
    settleNumbers([...this.columns.values()], table.sheet, table.options, (at, entry) =>
      table.place(rows[entry], places[at]),
    );
    for (const [column, numbers] of this.columns) {
      for (const [entry, row] of rows.entries()) {
        const fault = numbers.faultAt(entry);
        if (fault) this.faults.add(table.place(row, column), fault.message);
      }
    }
  }

  /** The steps, one for each row, in the order in which they run. */
  inOrder<Step>(steps: readonly Step[]): readonly Step[] {
    const { table, layout, rows } = this;
    const positions = this.columns.get(layout.position)?.values ?? [];
    const numbered = [...positions.keys()].filter((entry) => !Number.isNaN(positions[entry]));
    const drop = numbered.find((entry, at) => at > 0 && positions[entry] < positions[numbered[at - 1]]);
    if (drop === undefined) return steps;
    const fail = (entry: number, message: string): never =>
      refuse(table.place(rows[entry], layout.position), message);
    if (table.options.planOrder !== "position") {
      fail(
        drop,
        `the rows are not in the order of their positions; give ${table.spell("planOrder", "rows")} or ${table.spell("planOrder", "position")}`,
      );
    }
    const blank = positions.findIndex(Number.isNaN);
    if (blank >= 0) fail(blank, "the position is missing");
    numbered.sort((a, b) => positions[a] - positions[b]);
    const tie = numbered.findIndex((entry, at) => at > 0 && positions[entry] === positions[numbered[at - 1]]);
    if (tie >= 0) fail(numbered[tie], `row ${rows[numbered[tie - 1]]} has the same position`);
    return numbered.map((entry) => steps[entry]);
  }

  /** The window, which any or every row may state. */
  window(): DueWindow | undefined {
    const { windowStart, windowEnd } = this.layout;
    const [start, end] = [windowStart, windowEnd].map((column) => this.soleValue(column));
    if (start === undefined && end === undefined) return undefined;
    if (start !== undefined && end !== undefined) return { start, end };
    const place = this.table.place(undefined, start === undefined ? windowEnd : windowStart);
    return refuse(place, "a window needs both window_start and window_end; for a due date, make them equal");
  }

  private soleValue(column: number | undefined): number | undefined {
    const values = this.columns.get(column)?.values ?? [];
    const first = values.find((value) => !Number.isNaN(value));
    const other = values.findIndex((value) => !Number.isNaN(value) && value !== first);
    if (other < 0) return first;
    return refuse(
      this.table.place(this.rows[other], column),
      `a plan has one window, but an earlier row says ${first}`,
    );
  }
}
