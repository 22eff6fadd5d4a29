import type { Assignment } from "../index.js";
import { type Rows, transpose } from "./matrices.js";

const TOLERANCE = 1e-13;

/** Which promise of `Assignment` a result breaks, if any. Prices that keep them all prove it optimal. */
export function faultOf(rows: Rows, result: Assignment, maximize = false): string | undefined {
  const { cost, columnOfRow, rowOfColumn, rowPrices, columnPrices } = result;
  const [rowCount, columnCount] = [rows.length, rows[0]?.length ?? 0];
  const sign = maximize ? -1 : 1;
  if (columnOfRow.length !== rowCount || rowPrices.length !== rowCount) return "wrong number of rows";
  if (rowOfColumn.length !== columnCount || columnPrices.length !== columnCount)
    return "wrong number of columns";
  const pairs = [...columnOfRow.entries()].filter(([, column]) => column !== -1);
  if (pairs.length !== Math.min(rowCount, columnCount)) return "wrong number of pairs";
  const isInverse = rowOfColumn.every((row, column) => row === columnOfRow.indexOf(column));
  if (!isInverse || !pairs.every(([row, column]) => rowOfColumn[column] === row)) return "the maps disagree";

  const entries = pairs.map(([row, column]) => rows[row][column]);
  if (!entries.every(Number.isFinite)) return "a forbidden pair is matched";
  // Only a negative entry can call for prices that are large beside the total.
  const lowest = rows.reduce(
    (least, cells) => cells.reduce((low, cell) => Math.min(low, sign * cell), least),
    0,
  );
  const slack = TOLERANCE * (sum(entries.map(Math.abs)) - lowest);
  if (!(Math.abs(sum(entries) - cost) <= slack)) return "the entries do not add up to the cost";
  const bound = sum([...rowPrices, ...columnPrices]);
  if (!(Math.abs(bound - cost) <= (1 + pairs.length) * slack)) return "the prices do not add up to the cost";
  for (const [row, cells] of rows.entries()) {
    const column = cells.findIndex((cell, j) => !(sign * (rowPrices[row] + columnPrices[j] - cell) <= slack));
    if (column !== -1) return `the prices pass the entry at ${row}, ${column}`;
  }
  if (rowCount === columnCount) return undefined;
  const [prices, partners] = rowCount > columnCount ? [rowPrices, columnOfRow] : [columnPrices, rowOfColumn];
  const isRight = prices.every((price, at) => (partners[at] === -1 ? price === 0 : sign * price <= 0));
  return isRight ? undefined : "a price on the longer side is wrong";
}

/** The indices in a list such as "0, 2, 5 to 9 and 4 more", and how many it stands for. */
function readList(list = ""): { named: number[]; count: number } {
  const [, listed, more = 0] = /^(.*?)(?: and (\d+) more)?$/.exec(list) as string[];
  const named = (listed ? listed.split(/, | and /) : []).flatMap((part) => {
    const [from, to = from] = part.split(" to ").map(Number);
    return Array.from({ length: to - from + 1 }, (_, step) => from + step);
  });
  return { named, count: named.length + Number(more) };
}

/** What is wrong with a call that should refuse a matrix as infeasible, and name a set that breaks Hall's condition. */
export function faultOfRefusal(rows: Rows, solve: () => unknown): string | undefined {
  try {
    solve();
  } catch (error) {
    const { code, message } = error as { code: string; message: string };
    const named = /: (row|column)s? (.+) (?:allows no|compete for \w+ (.+), which)/.exec(message);
    if (code !== "INFEASIBLE" || !named) return message;
    const lines = named[1] === "row" ? rows : transpose(rows);
    const [rivals, prizes] = [readList(named[2]), readList(named[3])];
    const allowed = [...lines[0].keys()].filter((at) =>
      rivals.named.some((rival) => lines[rival][at] < Infinity),
    );
    // A long list is cut short, so only its start can be checked.
    const lastNamed = prizes.count > prizes.named.length ? Math.max(...prizes.named) : Infinity;
    const isTrue =
      rivals.count === prizes.count + 1 && allowed.every((at) => at > lastNamed || prizes.named.includes(at));
    return isTrue ? undefined : message;
  }
  return "it was solved";
}

function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
