import { DuewindowError, type ErrorCode, type Issue, LIMITS } from "@duewindow/core";

const LONGEST_QUOTE = 60;

/** A user's text for a message: short, in quotes, with every control character escaped. */
export function quote(text: string): string {
  const short = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  return JSON.stringify(short).replace(
    /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Quoted names for a message, cut short where there are many. */
export function quoteAll(texts: readonly string[]): string {
  return texts.slice(0, 12).map(quote).join(", ") + (texts.length > 12 ? ", …" : "");
}

export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

export function refuse(path: string, message: string, code: ErrorCode = "INVALID_INPUT"): never {
  throw new DuewindowError(code, [{ path, message }]);
}

/** Gathers the faults of a table so that they are reported together, and gives up at the cap. */
export class Faults {
  private readonly issues: Issue[] = [];

  add(path: string, message: string): void {
    if (this.issues.push({ path, message }) > LIMITS.issues) this.throwIfAny();
  }

  throwIfAny(): void {
    if (this.issues.length > 0) throw new DuewindowError("INVALID_INPUT", this.issues);
  }
}
