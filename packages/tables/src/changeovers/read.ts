import { LIMITS } from "@duewindow/core";
import { grouped, quote } from "@duewindow/core/internal";
import { type Faults, refuse } from "../faults.js";
import { isFilled, textOf } from "../grid/cell.js";
import type { Row } from "../grid/sheet.js";
import type { ReadOptions } from "../options.js";
import { scanBody } from "../read/body.js";
import { assignColumns, warnOfIgnored } from "../read/columns.js";
import type { UnitConverter } from "../read/conversion.js";
import { Fit, findTable, type WantedTable } from "../read/find-table.js";
import { keyOf, timeUnitOf } from "../read/heading.js";
import { NumberColumn, settleNumbers } from "../read/numbers.js";
import { type Book, CHANGEOVERS_NAMES } from "../read/source.js";
import type { Table } from "../read/table.js";
import { totalLabel } from "../read/total-label.js";
import { anyOf, meaningOf, type Phrases, pairings, vocabulary } from "../read/vocabulary.js";
import { looseName, type Pair } from "./families.js";

export interface ChangeoverTable {
  readonly pairs: Pair[];
  /** The place of each pair. */
  readonly places: readonly string[];
}

const FAMILY = "family, group, product, colour, color, material";
const side = (words: Phrases): Phrases => anyOf(words, pairings(words, FAMILY), pairings(FAMILY, words));
const figure = (words: Phrases): Phrases => anyOf(words, pairings("changeover, setup, change", words));

const WORDS = vocabulary({
  from: [side("from, previous, von")],
  to: [side("to, next, nach")],
  time: [anyOf(figure("time, duration, hours, minutes"), "changeover, setup, Zeit, Dauer")],
  cost: [anyOf(figure("cost, costs"), "Kosten")],
});

const rolesOf = ({ cells }: Row): (string | undefined)[] =>
  Array.from(cells, (cell) => meaningOf(textOf(cell), WORDS)?.role);

const isList = (header: Row): boolean => ["from", "to"].every((role) => rolesOf(header).includes(role));

/** The column in which a matrix's rows name the families of its header; -1 if the rows are no such matrix. */
function labelColumn(header: Row, below: readonly Row[]): number {
  const headings = Array.from(header.cells, (cell) => keyOf(textOf(cell)));
  const families = new Set(headings.filter(Boolean));
  const rows = below.filter(({ cells }) => cells.filter(isFilled).length > 1);
  if (rows.length === 0 || headings.length < 2) return -1;
  // People put the labels first, and a sort by columns may put them last.
  const candidates = [rows[0].cells.findIndex(isFilled), rows[0].cells.findLastIndex(isFilled)];
  const listsFamilies = (column: number): boolean =>
    rows.filter(({ cells }) => families.has(keyOf(textOf(cells[column])))).length >= rows.length / 2;
  return candidates.find(listsFamilies) ?? -1;
}

const WANTED: WantedTable = {
  noun: "table of changeovers",
  sheetNames: CHANGEOVERS_NAMES,
  hasSheetOption: false,
  fitOf: (header, below) => (isList(header) || labelColumn(header, below) >= 0 ? Fit.certain : Fit.none),
};

/** A change of family, and the cell of each figure that it has. */
interface Change {
  readonly from: string;
  readonly to: string;
  readonly entry: number;
  readonly time?: number;
  readonly cost?: number;
}

interface Shape {
  readonly labels: readonly number[];
  readonly times: readonly number[];
  readonly costs: readonly number[];
  changesOf(row: Row, entry: number): Change[];
}

function listShape(table: Table, faults: Faults): Shape {
  const claims = table.headings.map((heading) => meaningOf(heading, WORDS));
  const columns = assignColumns(table, claims);
  const [from = 0, to = 0, time, cost] = ["from", "to", "time", "cost"].map((role) => columns.get(role));
  if (time === undefined && cost === undefined)
    refuse(table.place(table.header.number), `there is no time or cost column; ${table.listHeadings()}`);
  for (const [column, heading] of table.headings.entries())
    if (heading && !claims[column] && timeUnitOf(heading))
      table.note(undefined, column, "ignored; the time is read only from a column called time");
  warnOfIgnored(
    table,
    table.headings.map((heading, column) => claims[column] ?? timeUnitOf(heading)),
    () => undefined,
  );
  return {
    labels: [from, to],
    times: time === undefined ? [] : [time],
    costs: cost === undefined ? [] : [cost],
    changesOf: (row, entry) => [
      { from: table.nameAt(row, from, faults), to: table.nameAt(row, to, faults), entry, time, cost },
    ],
  };
}

/** Each row is a family to change from, and each column one to change to, unless the corner says "to \ from". */
function matrixShape(table: Table, label: number, titles: readonly Row[], faults: Faults): Shape {
  const labels = new Set(table.sample.map(({ cells }) => looseName(textOf(cells[label]))));
  const holdsFigures = (column: number): boolean =>
    column !== label &&
    table.headings[column] !== "" &&
    !totalLabel(table.headings[column]) &&
    (labels.has(looseName(table.headings[column])) ||
      table.sample.some(({ cells }) => /^\d/.test(textOf(cells[column]))));
  const columns = [...table.headings.keys()].filter(holdsFigures);
  warnOfIgnored(
    table,
    table.headings.map((_, column) => column === label || holdsFigures(column)),
    () => undefined,
  );
  const corner = table.headings[label] ?? "";
  const captions = [corner, ...titles.flatMap(({ cells }) => cells.map((cell) => textOf(cell)))];
  const unit = captions.map(timeUnitOf).find(Boolean);
  const holdsCosts = !unit && captions.some((caption) => /\bcosts?\b|kosten/i.test(caption));
  // A family called "S" or "H" is no unit.
  for (const column of columns) table.timeUnits[column] = unit;
  const isTransposed = /^to\b.*\bfrom\b/i.test(corner);
  if (!/\bfrom\b|\bvon\b/i.test(corner))
    table.note(
      undefined,
      undefined,
      `the matrix of changeovers is read as ${holdsCosts ? "costs" : "times"}, from each row's family to each column's`,
    );
  return {
    labels: [label],
    times: holdsCosts ? [] : columns,
    costs: holdsCosts ? columns : [],
    changesOf(row, entry) {
      const own = table.nameAt(row, label, faults);
      return columns.map((column) => {
        const [from, to] = isTransposed ? [table.headings[column], own] : [own, table.headings[column]];
        return { from, to, entry, [holdsCosts ? "cost" : "time"]: column };
      });
    },
  };
}

async function shapeOf(table: Table, faults: Faults): Promise<Shape> {
  if (isList(table.header)) return listShape(table, faults);
  const label = labelColumn(table.header, table.sample);
  if (label < 0) {
    const shapes =
      "give rows under the headings from,to,time,cost, or a matrix with the families along its top and down its side";
    refuse(
      table.place(table.header.number),
      `this is no table of changeovers: ${shapes}; ${table.listHeadings()}`,
    );
  }
  const titles = (await table.sheet.head()).filter(({ number }) => number < table.header.number);
  return matrixShape(table, label, titles, faults);
}

/** Reads changeovers as rows of from, to, time and cost, or as a matrix. Their times get the problem's unit. */
export async function readChangeovers(
  book: Book,
  options: ReadOptions,
  converter: UnitConverter,
  faults: Faults,
): Promise<ChangeoverTable> {
  const table = await findTable(book, WANTED, { ...options, sheet: undefined });
  const shape = await shapeOf(table, faults);
  const numbers = new Map([
    ...shape.times.map((column) => [column, new NumberColumn("duration", table.timeUnits[column])] as const),
    ...shape.costs.map((column) => [column, new NumberColumn("money")] as const),
  ]);
  const hasListShape = isList(table.header);
  const rows: number[] = [];
  const changes: Change[] = [];
  const add = (row: Row): void => {
    const labels = shape.labels.map((column) => textOf(row.cells[column]));
    if (totalLabel(labels[0]) === "plain" && !labels[1] && !table.headings.includes(labels[0])) {
      table.note(row.number, undefined, "skipped as a totals row");
      return;
    }
    for (const [column, cells] of numbers) cells.add(row.cells[column]);
    changes.push(...shape.changesOf(row, rows.push(row.number) - 1));
    if (changes.length <= LIMITS.changeoverPairs + rows.length) return;
    refuse(
      table.place(row.number),
      `there are more pairs than the limit of ${grouped(LIMITS.changeoverPairs)}`,
      "TOO_LARGE",
    );
  };
  const families = new Set(table.sample.map(({ cells }) => textOf(cells[shape.labels[0]])));
  const isData = (text: string): boolean =>
    !hasListShape && families.has(text) && table.headings.includes(text);
  await scanBody(table, { used: [...shape.labels, ...numbers.keys()], row: add, isData }, faults);
  const columns = [...numbers.keys()];
  settleNumbers([...numbers.values()], table.sheet, options, (at, entry) =>
    table.place(rows[entry], columns[at]),
  );

  let hasBareTimes = false;
  const figureAt = (entry: number, column: number | undefined): number | undefined => {
    const cells = numbers.get(column ?? -1);
    if (column === undefined || !cells) return undefined;
    const fault = cells.faultAt(entry);
    if (fault) faults.add(table.place(rows[entry], column), fault.message, fault.cure);
    if (Number.isNaN(cells.values[entry])) return undefined;
    if (!shape.times.includes(column)) return cells.values[entry];
    const unit = cells.units[entry] ?? table.timeUnits[column];
    hasBareTimes ||= unit === undefined;
    if (unit && !converter.unit)
      converter.askForUnit(
        table.place(undefined, column),
        `this is in ${unit}s, but the jobs' times name no unit`,
      );
    return converter.duration(cells.values[entry], unit, () => table.place(undefined, column));
  };
  const pairs: Pair[] = [];
  const places: string[] = [];
  const placeOfChange = new Map<string, string>();
  let hasDiagonal = false;
  for (const { from, to, entry, ...cells } of changes) {
    const place = table.place(rows[entry], cells.time ?? cells.cost);
    const isWithinFamily = from !== "" && (hasListShape ? from === to : looseName(from) === looseName(to));
    // People put a dash or an x on the diagonal, which is no fault.
    const isMarked = isWithinFamily && numbers.get(cells.time ?? cells.cost ?? -1)?.faultAt(entry);
    const [time, cost] = isMarked ? [] : [figureAt(entry, cells.time), figureAt(entry, cells.cost)];
    if (from === "" || to === "")
      faults.add(table.place(rows[entry]), "a changeover needs the families that it goes from and to");
    else if (isWithinFamily && (time || cost) && !hasDiagonal) {
      hasDiagonal = true;
      table.note(
        rows[entry],
        cells.time ?? cells.cost,
        `there is no changeover within ${quote(from)} or any other family, so this is not used; a setup_time column adds a time to each job`,
      );
    } else if (!isWithinFamily && (hasListShape || (time ?? cost) !== undefined)) {
      // The core would find a repeat too, but could name the first one only by its index.
      const change = `the change from ${quote(from)} to ${quote(to)}`;
      const key = JSON.stringify([from, to]);
      const earlier = placeOfChange.get(key);
      if (earlier) faults.add(place, `${change} is given twice, first in ${earlier}`);
      else placeOfChange.set(key, place);
      pairs.push({ from, to, ...(time !== undefined && { time }), ...(cost !== undefined && { cost }) });
      places.push(place);
    }
  }
  if (hasBareTimes && converter.unit && converter.isInferred)
    table.note(
      undefined,
      undefined,
      `the changeover times name no unit, so they are read in ${converter.unit}s, like the jobs'`,
    );
  return { pairs, places };
}
