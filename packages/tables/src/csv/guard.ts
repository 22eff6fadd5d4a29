// A spreadsheet runs a cell that starts like a formula, so such text is written after an apostrophe. Text that
// already has apostrophes there gets one more, which makes the guard exactly reversible.

export const NEEDS_GUARD = /^['\s]*[=+\-@]|^'*[\t\r]/;

const TEXT_FORMULA = /^="([^"]*)"$/;

/** The text behind the guard, or behind `="007"`, the other common way to keep a cell as text. */
export function unguard(text: string): string {
  if (text[0] === "'") return NEEDS_GUARD.test(text) ? text.slice(1) : text;
  return text[0] === "=" ? (TEXT_FORMULA.exec(text)?.[1] ?? text) : text;
}
