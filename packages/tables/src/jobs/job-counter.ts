import { LIMITS } from "@duewindow/core";
import { grouped } from "@duewindow/core/internal";
import { refuse } from "../faults.js";
import { textOf } from "../grid/cell.js";
import type { Row } from "../grid/sheet.js";
import type { Table } from "../read/table.js";
import { totalLabel } from "../read/total-label.js";
import type { Layout } from "./layout.js";
import { progressOf } from "./status.js";

/**
 * Refuses too many jobs as soon as that is certain, and not after every row has been built into one. It counts
 * only rows that are sure to be planned; core refuses whatever that lets through.
 */
export class JobCounter {
  private readonly counted: string[] = [];
  private names?: Set<string>;
  private hasDates = false;
  private readonly status?: number;
  private readonly isOpenByStatus = new Map<string, boolean>();
  /** Whether more than its status decides if a row is planned. With several machines, choosing one is the cure. */
  private readonly isInDoubt: boolean;

  constructor(
    private readonly table: Table,
    { columns, filters }: Layout,
    private readonly dateColumns: readonly number[],
  ) {
    this.status = columns.get("status");
    this.isInDoubt =
      filters.size > 0 || columns.has("machine") || (columns.has("remaining") && this.status === undefined);
  }

  /** Counts a row whose name differs from the one above it. The set is built only once it could be too large. */
  count(name: string, row: Row): void {
    if (this.isInDoubt || !this.isOpen(row)) return;
    this.hasDates ||= this.dateColumns.some((column) => /[1-9]/.test(textOf(row.cells[column])));
    const limit = this.hasDates ? LIMITS.orderBookJobs : LIMITS.jobs;
    if (this.counted.push(name) <= limit) return;
    this.names ??= new Set(this.counted.filter((each) => !totalLabel(each)));
    if (totalLabel(name) || this.names.add(name).size <= limit) return;
    const message = `${this.hasDates ? "the order book" : "the table"} has more jobs than the limit of ${grouped(limit)}`;
    refuse(this.table.place(row.number), message, "TOO_LARGE");
  }

  private isOpen({ cells }: Row): boolean {
    if (this.status === undefined) return true;
    const text = textOf(cells[this.status]);
    const isOpen = this.isOpenByStatus.get(text) ?? progressOf(text) === "open";
    this.isOpenByStatus.set(text, isOpen);
    return isOpen;
  }
}
