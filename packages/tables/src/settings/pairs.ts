import { quote } from "@duewindow/core/internal";
import type { Faults } from "../faults.js";
import { type Cell, isFilled, textOf } from "../grid/cell.js";
import { placeIn, type Row, type Sheet } from "../grid/sheet.js";
import { note, type ReadOptions } from "../options.js";
import { isUnit, keyOf } from "../read/heading.js";
import { parseNumberText } from "../read/number-text.js";
import { nearestSetting, type RowName, SETTING_LABELS, settingCalled } from "./names.js";

/** A setting and the cell with its value. */
export interface Pair {
  readonly name: RowName;
  readonly cell: Cell;
  readonly place: string;
  /** Its label, and any unit that stands in a cell of its own, as in "Base duration min". */
  readonly caption: string;
}

interface Spot {
  readonly row: number;
  readonly column: number;
  readonly cell: Cell | undefined;
}

const settingsIn = ({ cells }: Row): number => cells.filter((cell) => settingCalled(textOf(cell))).length;

export const countSettings = (rows: readonly Row[]): number =>
  rows.reduce((sum, row) => sum + settingsIn(row), 0);

const spot = (row: Row, column: number): Spot => ({ row: row.number, column, cell: row.cells[column] });

/** Names across one row, with the values under them. */
function across(sheet: Sheet, rows: readonly Row[], at: number, faults: Faults): [Spot, Spot][] {
  const [names, values, extra] = rows.slice(at);
  if (extra && extra.cells.filter(isFilled).length > 1) {
    faults.add(
      placeIn(sheet, extra.number),
      "there is a second row of values; keep one, or use the sweep command",
    );
  }
  return values ? Array.from(names.cells, (_, column) => [spot(names, column), spot(values, column)]) : [];
}

/** Names down one column, with the values beside them or under a heading that says "value". */
function down(sheet: Sheet, rows: readonly Row[], faults: Faults): [Spot, Spot][] {
  const hasSetting = (row: Row, column: number): boolean =>
    settingCalled(textOf(row.cells[column])) !== undefined;
  const columns = [
    ...new Set(rows.flatMap((row) => [...row.cells.keys()].filter((at) => hasSetting(row, at)))),
  ];
  const counts = columns.map((column) => rows.filter((row) => hasSetting(row, column)).length);
  const names = columns[counts.indexOf(Math.max(...counts))];
  const first = rows.findIndex((row) => hasSetting(row, names));
  const valueColumn = ({ cells }: Row): number =>
    cells.findIndex((cell) => /^values?$/.test(keyOf(textOf(cell))));
  const header = rows.slice(0, first).findLast((row) => valueColumn(row) >= 0);
  const isBeside = (column: number): boolean =>
    rows.some((row) => hasSetting(row, names) && isFilled(row.cells[column]));
  const values = header ? valueColumn(header) : names + (isBeside(names + 1) ? 1 : 2);

  for (const { number, cells } of rows.slice(first)) {
    const isSplit =
      sheet.delimiter === "," && [values, values + 1].every((at) => /^\d+$/.test(textOf(cells[at])));
    if (isSplit && !isFilled(header?.cells[values + 1])) {
      const text = quote(`${cells[values]},${cells[values + 1]}`);
      faults.add(
        placeIn(sheet, number, values),
        `${text} is split at its comma; put it in quotes, or use a decimal point`,
      );
    }
  }
  // Above the first setting, only a number marks a row as meant for one.
  const isTitle = (row: Row, at: number): boolean =>
    at < first &&
    !nearestSetting(textOf(row.cells[names])) &&
    !(header && row.number > header.number) &&
    parseNumberText(textOf(row.cells[values])) === undefined;
  return rows.filter((row, at) => !isTitle(row, at)).map((row) => [spot(row, names), spot(row, values)]);
}

/** A day's name or a date, with which each item of a list of shifts or closed days starts. */
const LIST_ITEM = /^(?:(?:mon|tue|wed|thu|fri|sat|sun)[\w-]*(?: *\d.*)?|\d\d?:\d\d *-.*|\d{4}-\d\d-\d\d.*)$/i;

/** A unit that stands in a cell of its own, in the row of a setting. */
function unitNear(rows: readonly Row[], label: Spot, value: Spot): string {
  const at = rows.findIndex(({ number }) => number === value.row);
  const near =
    label.row === value.row
      ? rows[at].cells.filter((_, column) => column !== label.column && column !== value.column)
      : [];
  const isMeasure = (text: string): boolean => text === "%" || isUnit(text.replace(/\bper\b/i, ""));
  return near.map((cell) => textOf(cell)).find(isMeasure) ?? "";
}

/** The settings that a sheet gives a value. It must name at least one. */
export function findPairs(sheet: Sheet, rows: readonly Row[], options: ReadOptions, faults: Faults): Pair[] {
  const naming = rows.filter((row) => settingsIn(row) > 0);
  const isAcross = settingsIn(naming[0]) > 1 && naming.length === 1;
  const spots = isAcross ? across(sheet, rows, rows.indexOf(naming[0]), faults) : down(sheet, rows, faults);
  const pairs = new Map<RowName, Pair>();
  for (const [label, value] of spots) {
    const text = textOf(label.cell);
    if (text === "" || value.cell === undefined || value.cell === "") continue;
    const name = settingCalled(text);
    const path = placeIn(sheet, label.row, label.column);
    const nearest = name ? undefined : nearestSetting(text);
    const earlier = name && pairs.get(name);
    if (earlier) faults.add(path, `${quote(text)} is given twice; it is also in ${earlier.place}`);
    else if (name) {
      const place = placeIn(sheet, value.row, value.column, text);
      pairs.set(name, { name, cell: value.cell, place, caption: `${text} ${unitNear(rows, label, value)}` });
      const next = textOf(rows.find(({ number }) => number === value.row)?.cells[value.column + 1]);
      if ((name === "shifts" || name === "closed") && LIST_ITEM.test(next))
        faults.add(
          place,
          `the list goes on in the next cell, with ${quote(next)}; put all of it in one cell, in quotes in a CSV file`,
        );
    } else if (nearest) faults.add(path, `unknown setting ${quote(text)}; did you mean ${nearest}?`);
    else note(options, path, `ignored: ${quote(text)} is not one of ${SETTING_LABELS.join(", ")}`);
  }
  return [...pairs.values()];
}
