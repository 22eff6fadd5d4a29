import { SETTINGS, type Settings, type Sweep, type SweepRow } from "@duewindow/core";
import { isSlack } from "@duewindow/core/internal";
import { Rounding } from "../text/numbers.js";
import { allowancesOf } from "../text/sentences.js";
import { type Context, hasQuotes, windowKindOf } from "./context.js";
import { timekeepingOf } from "./timekeeping.js";
import { numberTimes, type Times } from "./times.js";

/** A sweep as the report and the terminal both show it. */
export class SweepView {
  /** One rounding for the costs of all cases. */
  readonly money: Rounding;
  readonly highestCost: number;
  /** Whether any job is quoted, so that a case's window means something. */
  readonly hasQuotes: boolean;
  readonly isDated: boolean;
  /** For all cases together. Where each has a calendar of its own, these are plain numbers. */
  readonly times: Times;
  private readonly variesCalendar: boolean;

  constructor(
    { varied, rows }: Sweep,
    readonly context: Context,
  ) {
    this.highestCost = rows.reduce((most, { cost }) => Math.max(most, cost?.total ?? 0), 0);
    this.money = Rounding.of([this.highestCost]);
    this.hasQuotes = hasQuotes(context);
    const end = rows.reduce((latest, { window }) => Math.max(latest, window?.end ?? 0), 0);
    this.variesCalendar = varied.some((name) => SETTINGS[name].path.startsWith("calendar."));
    const { dates, times } = this.variesCalendar
      ? { dates: undefined, times: numberTimes(new Rounding(end)) }
      : timekeepingOf(context, { start: 0, end });
    this.isDated = dates !== undefined || rows.some(({ window }) => window?.endsAt);
    this.times = times;
  }

  /** All the settings of one case. */
  settingsOf(row: SweepRow): Settings {
    return { ...this.context.settings, ...row.settings };
  }

  /** How a solved case writes its times. */
  timesOf(row: SweepRow): Times {
    if (!this.variesCalendar) return this.times;
    return timekeepingOf({ settings: this.settingsOf(row) }, { start: 0, end: row.window?.end ?? 0 }).times;
  }

  /** The window that a case quotes, or its allowances. Undefined where each job gets its own. */
  windowText(row: SweepRow): string | undefined {
    if (!row.window) return undefined;
    const times = this.timesOf(row);
    return isSlack(windowKindOf(this.settingsOf(row)))
      ? allowancesOf(row.window, times).join(" to ")
      : times.span(row.window);
  }
}
