import { COST_PARTS, type Settings, type Sweep, type SweepRow } from "@duewindow/core";
import { COST_LABELS, type Context, columnFormat, formatInFull, formatNumber } from "@duewindow/report/text";
import { flagOf } from "../options/values.js";
import { shortenedHint, shownIndices, withGaps } from "./shorten.js";
import { type Display, printable } from "./style.js";
import { type Column, paragraphs, tableLines } from "./table.js";

const settingText = (value: Settings[keyof Settings]): string =>
  typeof value === "number" ? formatInFull(value) : String(value);

function windowText({ window }: SweepRow): string {
  if (!window) return "per job";
  return [...new Set([window.start, window.end].map(formatNumber))].join(" to ");
}

const stopText = ({ maintenance }: SweepRow): string =>
  maintenance ? `after ${formatNumber(maintenance.jobsBefore)}` : "none";

function notesOn(rows: readonly SweepRow[]): string[] {
  const conflicts = [...new Set(rows.flatMap(({ conflict }) => conflict ?? []))];
  const unproved = rows.filter(({ status }) => status === "feasible").length;
  const proof =
    unproved > 0
      ? `Not proved optimal: ${formatNumber(unproved)} of the rows.`
      : "Every cost is proved optimal.";
  return [
    ...(rows.some(({ cost }) => cost) ? [proof] : []),
    ...conflicts.slice(0, 3).map((conflict) => `Infeasible: ${printable(conflict)}`),
  ];
}

export async function sweepLines(
  { varied, rows }: Sweep,
  _context: Context,
  display: Display,
): Promise<string[]> {
  const parts = ["total" as const, ...COST_PARTS.filter((part) => rows.some(({ cost }) => cost?.[part]))];
  const format = columnFormat(rows.flatMap(({ cost }) => cost?.total ?? []));
  const shown = shownIndices(rows.length, display);
  const body = withGaps(shown, (at) => {
    const row = rows[at];
    const { cost, status, settings } = row;
    const values = varied.map((name) => settingText(settings[name]));
    if (!cost) return { cells: [...values, "infeasible"], style: "dim" };
    const [total, ...others] = parts.map((part) => format(cost[part]));
    return {
      cells: [
        ...values,
        total,
        stopText(row),
        windowText(row),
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
    ["Window"],
    ...others,
    [""],
  ];
  const table = await tableLines(
    columns,
    [...body, ...shortenedHint(shown.length, rows.length, "rows")],
    display,
  );
  return paragraphs(table, notesOn(rows));
}
