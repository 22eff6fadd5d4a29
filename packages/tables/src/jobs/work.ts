import type { OrderBookInput } from "@duewindow/core";
import { counted } from "../faults.js";
import { tidied } from "../grid/cell.js";
import { FIGURES, type ModeColumns } from "./layout.js";
import type { Reading } from "./reading.js";
import type { Selection } from "./selection.js";

export type JobInput = OrderBookInput["jobs"][number];
export type ModeInput = JobInput["modes"][number];

/** Works out the figures of a mode from a row: setup, plus time or open pieces × time per piece, or what remains. */
export class Work {
  private readonly quantity?: number;
  private readonly done?: number;
  /** The column of the time per piece, or of the pieces per unit of time. */
  private readonly unitTime?: number;
  private readonly isOutputRate: boolean;
  private readonly setup?: number;
  private readonly remaining?: number;
  private readonly partlyDone = new Set<number>();
  private readonly partlyMade = new Set<number>();
  private readonly unstarted = new Set<number>();

  constructor(
    private readonly reading: Reading,
    private readonly selection: Selection,
  ) {
    const { columns } = reading.layout;
    this.quantity = columns.get("quantity");
    this.done = columns.get("quantity_done");
    this.unitTime = columns.get("unit_time") ?? columns.get("output_rate");
    this.isOutputRate = columns.has("output_rate");
    this.setup = columns.get("setup_time");
    this.remaining = columns.get("remaining");
  }

  /** Whether a row says nothing of a mode. */
  isAbsent(entry: number, columns: ModeColumns): boolean {
    const { reading } = this;
    return (
      FIGURES.every((figure) => reading.isBlank(entry, columns[figure])) &&
      reading.isBlank(entry, this.unitTime)
    );
  }

  modeAt(entry: number, columns: ModeColumns, id: string): ModeInput {
    const { reading } = this;
    const cost = reading.numberAt(entry, columns.cost) ?? 0;
    const left = reading.numberAt(entry, this.remaining);
    const isRunning = this.selection.running.has(entry);
    if (left !== undefined && (isRunning || (left !== 0 && this.isAbsent(entry, columns))))
      return { id, time: left, cost };

    const isPerPiece = this.unitTime !== undefined && reading.isBlank(entry, columns.time);
    const each = isPerPiece
      ? this.timePerPieceAt(entry)
      : this.amountAt(entry, columns.time, "the time is missing");
    const pieces = isPerPiece ? this.piecesAt(entry) : 1;
    const isSetUp = this.partlyMade.has(entry) && (isRunning || pieces === 0);
    const setup = this.setup === undefined || isSetUp ? 0 : this.amountAt(entry, this.setup);
    const whole = (time: number): number =>
      pieces === 1 && setup === 0 ? time : tidied(setup + pieces * time);
    const time = whole(each);
    // A system may leave 0 in the column until the job has started.
    if (left === 0 && time > 0) this.unstarted.add(entry);
    else if (left !== undefined && left !== time && left !== tidied(pieces * each)) {
      this.partlyDone.add(entry);
      return { id, time: left, cost };
    }
    const after = reading.numberAt(entry, columns.timeAfter);
    return after === undefined
      ? { id, time, cost }
      : { id, time, timeAfter: after < 0 ? after : whole(after), cost };
  }

  /** Says where finished pieces, or the remaining time of a row that is not running, have decided something. */
  tell(): void {
    const [[partlyDone], [unstarted]] = [this.partlyDone, this.unstarted];
    const likewise = ({ size }: Set<number>): string =>
      size > 1 ? `, and ${counted(size - 1, "other row")} likewise` : "";
    const [partlyMade] = this.partlyMade;
    if (partlyMade !== undefined)
      this.reading.note(
        partlyMade,
        this.done,
        `these pieces are taken off the quantity${likewise(this.partlyMade)}`,
      );
    if (partlyDone !== undefined)
      this.reading.note(
        partlyDone,
        this.remaining,
        `only the remaining time is planned${likewise(this.partlyDone)}`,
      );
    if (unstarted !== undefined) {
      const message = `nothing remains, but the status is not finished, so the whole time is planned${likewise(this.unstarted)}`;
      this.reading.note(unstarted, this.remaining, message);
    }
  }

  /** A figure that goes into a sum or a product, where core could no longer see that it was negative. */
  private amountAt(entry: number, column: number | undefined, ifBlank?: string): number {
    const value = this.reading.numberAt(entry, column, ifBlank) ?? 0;
    if (value >= 0 || (this.setup === undefined && this.unitTime === undefined)) return value;
    this.reading.fail(entry, column, `must be at least 0, not ${value}`);
    return 0;
  }

  private timePerPieceAt(entry: number): number {
    const amount = this.amountAt(
      entry,
      this.unitTime,
      `the ${this.isOutputRate ? "rate" : "time"} is missing`,
    );
    if (!this.isOutputRate) return amount;
    if (this.reading.numberAt(entry, this.unitTime) === 0)
      this.reading.fail(entry, this.unitTime, "must be more than 0");
    return amount === 0 ? 0 : 1 / amount;
  }

  /** The pieces that are still to be made. */
  private piecesAt(entry: number): number {
    const { reading, quantity } = this;
    if (quantity === undefined) {
      reading.faults.add(
        reading.table.place(undefined, this.unitTime),
        `a time per piece needs a quantity column; give ${reading.table.spell("columns", "quantity=HEADING")}`,
      );
      reading.faults.throwIfAny();
    }
    const source = reading.isBlank(entry, quantity) ? this.selection.heads[entry] : entry;
    const ordered = this.amountAt(source, quantity, "the quantity is missing");
    const made = this.amountAt(entry, this.done);
    if (made > 0) this.partlyMade.add(entry);
    return Math.max(0, ordered - made);
  }
}
