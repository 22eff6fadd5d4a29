import type { Settings } from "@duewindow/core";
import { quote } from "@duewindow/core/internal";
import { calendarUnitOf, UnitConverter } from "../read/conversion.js";
import { type NumberColumn, saysNothing } from "../read/numbers.js";
import { type TimeUnit, unitCalled } from "../read/units.js";
import { workingWeekOf } from "../settings/convert.js";
import { FIELD_COLUMNS } from "./field-columns.js";
import type { Reading } from "./reading.js";
import type { Selection } from "./selection.js";

/** Durations that join a job's time, so that a wrong guess at their unit would misstate the work. */
const ADDED_ROLES = ["unit_time", "setup_time", "remaining"];

const rolesOfType = (...types: string[]): string[] =>
  FIELD_COLUMNS.filter(({ type }) => types.includes(type)).map(({ heading }) => heading);

/** The table's durations with their units, and which unit columns turned out to hold units of time. */
export interface Durations {
  readonly converter: UnitConverter;
  readonly unitColumns: readonly number[];
}

/** A column called Unit may hold "pcs" or a department. It is about time if most of its cells are. */
function holdsTimeUnits(cells: readonly string[]): boolean {
  const filled = cells.filter((cell) => !saysNothing(cell));
  return (
    filled.filter(unitCalled).length > filled.length / 2 ||
    (filled.length === 2 && filled.some((cell) => cell.length > 1 && unitCalled(cell)))
  );
}

function commonest(units: readonly (TimeUnit | undefined)[]): TimeUnit | undefined {
  const counts = new Map<TimeUnit, number>();
  for (const unit of units) if (unit) counts.set(unit, (counts.get(unit) ?? 0) + 1);
  return [...counts].sort(([, a], [, b]) => b - a)[0]?.[0];
}

/** Finds the unit of every duration: its cell's own, or its row's in a unit column, or its heading's. */
class UnitFinder {
  readonly unitColumns: number[];
  /** The columns of the modes' times. Where one names no unit, it has that of the first. */
  readonly timeColumns: number[];
  readonly durationColumns: number[];

  constructor(
    private readonly reading: Reading,
    private readonly isPlanned: Uint8Array,
  ) {
    const { layout, entries } = reading;
    this.unitColumns = layout.unitColumns.filter((column) => holdsTimeUnits(entries.texts.get(column) ?? []));
    this.timeColumns = layout.modes.flatMap(({ time, timeAfter }) => [time ?? [], timeAfter ?? []].flat());
    const others = [...ADDED_ROLES, ...rolesOfType("duration")].flatMap(
      (role) => layout.columns.get(role) ?? [],
    );
    this.durationColumns = [...this.timeColumns, ...others];
    for (const column of this.durationColumns) this.readUnitColumn(column);
  }

  numbersOf(column: number): NumberColumn {
    const { numbers, dates } = this.reading.entries;
    return numbers.get(column) ?? (dates.get(column)?.numbers as NumberColumn);
  }

  /** The first planned entry with a number that names no unit in its cell or row; -1 if there is none. */
  firstBare(column: number): number {
    const { values, units } = this.numbersOf(column);
    return values.findIndex((value, entry) => this.isPlanned[entry] && value > 0 && !units[entry]);
  }

  /** The first planned entry whose cell or row names a unit; -1 if there is none. */
  firstNamed(column: number): number {
    return this.numbersOf(column).units.findIndex((unit, entry) => unit && this.isPlanned[entry]);
  }

  /** A unit column serves the duration on its left, and if it is the only one, every other that names no unit. */
  private readUnitColumn(column: number): void {
    const { table, entries } = this.reading;
    const headingUnit = table.timeUnits[column];
    const sole = this.unitColumns.length === 1 && !headingUnit ? this.unitColumns[0] : undefined;
    const source = this.unitColumns.find((other) => other === column + 1) ?? sole;
    if (source === undefined) return;
    const { values, units } = this.numbersOf(column);
    for (const [entry, text] of (entries.texts.get(source) ?? []).entries()) {
      if (!this.isPlanned[entry] || Number.isNaN(values[entry]) || units[entry] || saysNothing(text))
        continue;
      const unit = unitCalled(text);
      if (!unit) this.reading.fail(entry, source, `${quote(text)} is not a unit of time, such as h or min`);
      else if (headingUnit && unit !== headingUnit) {
        const cure = `rename ${table.describeColumn(column)}, or give ${table.spell("ignore", table.headings[source])}`;
        this.reading.fail(entry, source, `this says ${unit}s, but the heading says ${headingUnit}s; ${cure}`);
      }
      units[entry] = unit ?? headingUnit ?? "hour";
    }
  }
}

/** The unit that the main time column names: in its heading, or in every one of its cells. */
function unitOfTimes({ table, layout }: Reading, finder: UnitFinder): TimeUnit | undefined {
  const { mainTime } = layout;
  if (table.timeUnits[mainTime] || finder.firstBare(mainTime) >= 0) return table.timeUnits[mainTime];
  return commonest(finder.numbersOf(mainTime).units);
}

/** Bare times beside others that name a unit could be in any unit. */
function checkBareTimes(reading: Reading, finder: UnitFinder, converter: UnitConverter): void {
  const { table, layout } = reading;
  const bare = finder.firstBare(layout.mainTime);
  if (bare < 0) return;
  const isNamed = (column: number): boolean =>
    finder.firstNamed(column) >= 0 ||
    (!finder.timeColumns.includes(column) && table.timeUnits[column] !== undefined);
  const named = finder.durationColumns.find(isNamed);
  if (named === undefined) return;
  const where =
    named === layout.mainTime ? "other times in the column do" : `${table.describeColumn(named)} does`;
  converter.askForUnit(reading.place(bare, layout.mainTime), `this time names no unit, but ${where}`);
}

/**
 * Converts every duration, rate and numbered moment in place, to the unit that the settings give, or else to the
 * one that the main time column names.
 */
export function convertUnits(reading: Reading, { isPlanned }: Selection, settings: Settings): Durations {
  const { table, layout, entries, faults } = reading;
  const finder = new UnitFinder(reading, isPlanned);
  const named = unitOfTimes(reading, finder);
  const hasCalendar = settings.start !== undefined;
  const unit =
    (settings.unit && unitCalled(settings.unit)) ?? (named && hasCalendar ? calendarUnitOf(named) : named);
  const converter = new UnitConverter(
    unit,
    settings.unit === undefined,
    workingWeekOf(settings),
    table.options,
    faults,
  );
  if (unit === undefined && settings.unit === undefined) {
    if (hasCalendar)
      converter.askForUnit(
        table.place(undefined, layout.mainTime),
        "the times name no unit, which a calendar needs",
      );
    else checkBareTimes(reading, finder, converter);
  }
  // Brackets may hold a unit such as "m", which could be minutes or months.
  const [bracketed] = /[([][^()[\]]+[)\]]/.exec(table.headings[layout.mainTime] ?? "") ?? [];
  if (bracketed && unit && !named)
    table.note(
      undefined,
      layout.mainTime,
      `${quote(bracketed)} is no known unit, so the times are read in ${unit}s; if that is wrong, write the unit in full`,
    );

  const rates = [...rolesOfType("rate"), "output_rate"].flatMap((role) => layout.columns.get(role) ?? []);
  for (const column of [...finder.durationColumns, ...entries.dates.keys(), ...rates]) {
    const { values, units } = finder.numbersOf(column);
    const inherited = finder.timeColumns.includes(column) ? table.timeUnits[layout.mainTime] : undefined;
    const columnUnit = table.timeUnits[column] ?? inherited;
    const isAdded = !finder.timeColumns.includes(column) && finder.durationColumns.includes(column);
    if (!columnUnit && isAdded && named && finder.firstBare(column) >= 0)
      table.note(
        undefined,
        column,
        `this names no unit, so it is read in ${unit}s; if that is wrong, add one to its heading`,
      );
    if (units.length === 0 && (columnUnit === undefined || columnUnit === unit)) continue;
    const convert = rates.includes(column) ? "rate" : "duration";
    const place = (): string => table.place(undefined, column);
    for (let entry = 0; entry < values.length; entry++)
      if (!Number.isNaN(values[entry]))
        values[entry] = converter[convert](values[entry], units[entry] ?? columnUnit, place);
  }
  return { converter, unitColumns: finder.unitColumns };
}
