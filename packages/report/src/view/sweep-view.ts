import type { Settings, Sweep, SweepRow } from "@duewindow/core";
import { Rounding } from "../text/numbers.js";
import { allowancesOf } from "../text/sentences.js";
import { type Context, hasQuotes, quotesAllowances, windowKindOf } from "./context.js";
import { timekeepingOf } from "./timekeeping.js";
import type { Times } from "./times.js";

/** A sweep as the report and the terminal both show it. */
export class SweepView {
  /** One rounding for the costs of all cases. */
  readonly money: Rounding;
  readonly highestCost: number;
  /** Whether any job is quoted, so that a case's window means something. */
  readonly hasQuotes: boolean;
  readonly isDated: boolean;
  readonly times: Times;

  constructor(
    { rows }: Sweep,
    readonly context: Context,
  ) {
    this.highestCost = rows.reduce((most, { cost }) => Math.max(most, cost?.total ?? 0), 0);
    this.money = Rounding.of([this.highestCost]);
    this.hasQuotes = hasQuotes(context);
    const end = rows.reduce((latest, { window }) => Math.max(latest, window?.end ?? 0), 0);
    const { dates, times } = timekeepingOf(context, { start: 0, end });
    this.isDated = dates !== undefined;
    this.times = times;
  }

  /** All the settings of one case. */
  settingsOf(row: SweepRow): Settings {
    return { ...this.context.settings, ...row.settings };
  }

  /** The window that a case quotes, or its allowances. Undefined where each job gets its own. */
  windowText(row: SweepRow): string | undefined {
    if (!row.window) return undefined;
    return quotesAllowances(windowKindOf(this.settingsOf(row)))
      ? allowancesOf(row.window, this.times).join(" to ")
      : this.times.span(row.window);
  }
}
