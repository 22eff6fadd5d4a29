import { type Briefing, type Cure, formatNumber } from "@duewindow/report/text";
import { flagOf } from "../options/values.js";
import { type Display, printable } from "./style.js";
import { type Column, tableLines } from "./table.js";

/** A longer list would push the rest of the result off the screen. */
const LONGEST_LIST = 10;

/** What was guessed or left out on the way to a result. It comes first, since all else rests on it. */
export function noteLines(notes: readonly string[] | undefined, { paint }: Display): string[] {
  return (notes ?? []).map((note) => `${paint("yellow", "Note:")} ${printable(note)}`);
}

/** What to do about an unproved result, with the flags that do it. */
export function cureLine({ sentence, options }: Cure): string {
  return options.length > 0 ? `${sentence} Raise ${options.map(flagOf).join(" or ")}.` : sentence;
}

export async function briefingLines(briefing: Briefing, display: Display): Promise<string[]> {
  const { headline, isAlert, rows, remarks } = briefing;
  const shown = display.shorten ? rows.slice(0, LONGEST_LIST) : rows;
  const columns = briefing.columns.map(
    ([heading, holds]): Column => (holds === "figure" ? [heading, "right"] : [heading]),
  );
  const rest =
    shown.length < rows.length
      ? [`… ${formatNumber(rows.length - shown.length)} more; --all shows them`]
      : [];
  const body = [...shown.map((cells) => ({ cells })), ...rest];
  const table = rows.length > 0 ? await tableLines(columns, body, display) : [];
  return [
    display.paint("bold", isAlert ? display.paint("red", headline) : headline),
    ...[...table, ...remarks.map((remark) => printable(remark))].map((line) => `  ${line}`),
  ];
}
