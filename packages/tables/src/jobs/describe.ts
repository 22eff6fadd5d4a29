import { columnLetters } from "../grid/cell.js";
import type { UnitConverter } from "../read/conversion.js";
import type { Names } from "./names.js";
import type { Reading } from "./reading.js";
import type { Durations } from "./units.js";

/** How one column of a job table was read. */
export interface ColumnReading {
  /** Its letters, as a spreadsheet shows them. */
  readonly column: string;
  readonly heading: string;
  /** The usual name of what it was read as, such as `time` or `due`; null if it was not read. */
  readonly role: string | null;
  /** Its unit, the order of its dates, or why it was not read. It may be empty. */
  readonly detail: string;
}

function detailOf(
  { table, entries }: Reading,
  column: number,
  role: string,
  { unit }: UnitConverter,
): string {
  const dates = entries.dates.get(column);
  const [firstDate] = dates?.dates.values() ?? [];
  if (firstDate) return `dates${dates?.orderName ? `, ${dates.orderName}` : ""}, such as ${firstDate}`;
  const numbers = dates?.numbers ?? entries.numbers.get(column);
  if (!numbers?.hasTime) return "";
  const own = [...new Set([table.timeUnits[column], ...numbers.units].filter((each) => each !== undefined))];
  const spelt = (each: string): string => (role.endsWith("_rate") ? `per ${each}` : `${each}s`);
  if (own.length === 0) return unit ? `no unit, so ${spelt(unit)}` : "no unit";
  const conversion = unit && own.some((each) => each !== unit) ? `, converted to ${spelt(unit)}` : "";
  return own.map(spelt).join(" and ") + conversion;
}

export function describeColumns(reading: Reading, names: Names, durations: Durations): ColumnReading[] {
  const { table, layout } = reading;
  const roleOfColumn = new Map([...layout.columns].map(([role, column]) => [column, role]));
  for (const column of [layout.job, layout.columns.get("order_number") ?? -1]) roleOfColumn.delete(column);
  roleOfColumn.set(names.column, "job");
  for (const column of durations.unitColumns) roleOfColumn.set(column, "unit");
  return table.headings.flatMap((heading, column) => {
    const role = roleOfColumn.get(column) ?? null;
    const [filter, unusedRole] = [layout.filters.get(column), layout.unused.get(column)];
    const details = [
      role && detailOf(reading, column, role, durations.converter),
      filter !== undefined && `only the rows with ${filter}`,
      unusedRole && `could be ${unusedRole}; see the notes`,
    ];
    const detail = details.filter(Boolean).join("; ");
    return heading === "" ? [] : [{ column: columnLetters(column), heading, role, detail }];
  });
}
