import { DuewindowError, type ErrorCode, type Issue, LIMITS } from "@duewindow/core";
import { grouped, quote } from "@duewindow/core/internal";

const MOST_QUOTED = 12;

/** Quoted names for a message, cut short where there are many. */
export function quoteAll(texts: readonly string[], most = MOST_QUOTED): string {
  const more = texts.length > most ? ` and ${grouped(texts.length - most)} more` : "";
  return texts.slice(0, most).map(quote).join(", ") + more;
}

/** A count with its noun, such as "1 row" or "2 rows". */
export const counted = (count: number, noun: string): string =>
  `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;

/** An option or setting that would get past a fault. Where there is a choice, the value is only an example. */
export interface Cure {
  readonly option: string;
  readonly value: string;
}

/** A fault of a table, as the issues of a reader's error are. */
export interface TableIssue extends Issue {
  readonly cure?: Cure;
}

export function refuse(path: string, message: string, code: ErrorCode = "INVALID_INPUT"): never {
  throw new DuewindowError(code, [{ path, message }]);
}

export function refuseAll(...issues: TableIssue[]): never {
  throw new DuewindowError("INVALID_INPUT", issues);
}

/** Gathers the faults of a table so that they are reported together, and gives up at the cap. */
export class Faults {
  private readonly issues: TableIssue[] = [];

  /** Of the faults that one cure mends, only the first is listed. */
  add(path: string, message: string, cure?: Cure): void {
    const isListed = (other: TableIssue): boolean =>
      cure ? other.cure?.option === cure.option && other.cure.value === cure.value : false;
    if (this.issues.some(isListed)) return;
    const count = this.issues.push(cure ? { path, message, cure } : { path, message });
    if (count > LIMITS.issues) this.throwIfAny();
  }

  throwIfAny(): void {
    if (this.issues.length > 0) refuseAll(...this.issues);
  }
}
