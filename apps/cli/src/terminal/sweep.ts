import type { Settings, Sweep, SweepRow } from "@duewindow/core";
import {
  COST_LABELS,
  type Context,
  cureOf,
  describeZeroQuotes,
  formatInFull,
  formatNumber,
  partsIn,
  SweepView,
  visibleTolerance,
} from "@duewindow/report/text";
import { flagOf } from "../options/values.js";
import { cureLine, noteLines } from "./briefing.js";
import { shortenedHint, shownIndices, withGaps } from "./shorten.js";
import { type Display, printable } from "./style.js";
import { type Column, paragraphs, tableLines } from "./table.js";

const settingText = (value: Settings[keyof Settings]): string =>
  typeof value === "number" ? formatInFull(value) : String(value);

const stopText = ({ maintenance }: SweepRow): string =>
  maintenance ? `after ${formatNumber(maintenance.jobsBefore)}` : "none";

/** A sweep of many cases may have as many different conflicts. */
const MOST_CONFLICTS = 3;

function verdictLines(rows: readonly SweepRow[], view: SweepView): string[] {
  const conflicts = [...new Set(rows.flatMap(({ conflict }) => conflict ?? []))];
  const unproved = rows.filter(({ status }) => status === "feasible");
  const gap = unproved.reduce(
    (most, { cost, lowerBound }) => Math.max(most, (cost?.total ?? 0) - Math.max(0, lowerBound ?? 0)),
    0,
  );
  const tolerance = visibleTolerance(view.highestCost);
  const proof =
    unproved.length > 0
      ? [
          `Not proved optimal: ${formatNumber(unproved.length)} of the rows. In any of them a better plan could save at most ${view.money.text(gap)}.`,
          cureLine(cureOf(view.context)),
        ]
      : [`Every cost is proved optimal${tolerance ? ` to within ${tolerance}` : ""}.`];
  const zeroQuotes = describeZeroQuotes(rows, view);
  return [
    ...(zeroQuotes ? [zeroQuotes] : []),
    ...(rows.some(({ cost }) => cost) ? proof : []),
    ...conflicts.slice(0, MOST_CONFLICTS).map((conflict) => `Infeasible: ${printable(conflict)}`),
  ];
}

/** A sweep as a table with a row for each case. */
export async function sweepLines(sweep: Sweep, context: Context, display: Display): Promise<string[]> {
  const { varied, rows } = sweep;
  const view = new SweepView(sweep, context);
  const costs = rows.flatMap(({ cost }) => cost ?? []);
  const parts = ["total" as const, ...partsIn(costs)];
  const format = view.money.column(costs.flatMap(Object.values));
  const shown = shownIndices(rows.length, display);
  const body = withGaps(shown, (at) => {
    const row = rows[at];
    const { cost, status, settings } = row;
    const values = varied.map((name) => settingText(settings[name]));
    if (!cost) return { cells: [...values, "infeasible"], style: "dim" };
    const [total, ...others] = parts.map((part) => format(cost[part] ?? 0));
    const window = view.hasQuotes ? [view.windowText(row) ?? "per job"] : [];
    return {
      cells: [
        ...values,
        total,
        stopText(row),
        ...window,
        ...others,
        status === "optimal" ? "" : "not proved",
      ],
    };
  });
  const [total, ...others] = parts.map((part): Column => [COST_LABELS[part], "right"]);
  const columns: Column[] = [
    ...varied.map((name): Column => (name === "window" ? [name] : [flagOf(name).slice(2), "right"])),
    total,
    ["Stop"],
    ...(view.hasQuotes ? [["Window"] as const] : []),
    ...others,
    [""],
  ];
  const table = await tableLines(
    columns,
    [...body, ...shortenedHint(shown.length, rows.length, "rows")],
    display,
  );
  return paragraphs(noteLines(sweep.notes, display), table, verdictLines(rows, view));
}
