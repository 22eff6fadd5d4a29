import type { PlanView } from "@duewindow/report/text";
import type { Screen, Style } from "./style.js";

const WIDTH = { least: 20, most: 72 };
/** Columns left free beside a chart, for a job's number or the word "window". */
const MARGIN = 8;

/** Each mark has a shape of its own, so that a chart needs no colour. */
const MARKS = {
  early: { mark: "░", style: "cyan", word: "early" },
  onTime: { mark: "█", style: "blue", word: "on time" },
  late: { mark: "▒", style: "yellow", word: "late" },
  stop: { mark: "╳", style: "magenta", word: "stop" },
  changeover: { mark: "~", style: "dim", word: "changeover" },
  wait: { mark: "·", style: "dim", word: "wait" },
  promiseOpens: { mark: "[", style: "bold", word: "promised from" },
  promiseCloses: { mark: "]", style: "bold", word: "promised by" },
  quoteOpens: { mark: "(", style: "bold", word: "quoted from" },
  quoteCloses: { mark: ")", style: "bold", word: "quoted by" },
  dueBefore: { mark: "<", style: "bold", word: "due before the chart" },
  dueAfter: { mark: ">", style: "bold", word: "due after it" },
} as const satisfies Record<string, { mark: string; style: Style; word: string }>;

/** What one character of a chart shows. */
export type Cell = keyof typeof MARKS | "blank";

/** A plan's working time, spread evenly over the cells of a line. */
export interface Ruler {
  readonly width: number;
  /** The nearest border between two cells, from 0 to `width` for the times of the plan. */
  readonly borderAt: (time: number) => number;
  readonly middleOf: (cell: number) => number;
}

export function rulerOf({ whole }: PlanView, { columns }: Screen): Ruler {
  const width = Math.max(WIDTH.least, Math.min(WIDTH.most, columns - MARGIN));
  return {
    width,
    borderAt: (time) => Math.round((time / whole.end) * width),
    middleOf: (cell) => ((cell + 0.5) / width) * whole.end,
  };
}

export function paintCells(cells: readonly Cell[], { paint }: Screen): string {
  const starts = [...cells.keys()].filter((at) => cells[at] !== cells[at - 1]);
  const runs = starts.map((start, at) => {
    const [cell, length] = [cells[start], (starts[at + 1] ?? cells.length) - start];
    return cell === "blank" ? " ".repeat(length) : paint(MARKS[cell].style, MARKS[cell].mark.repeat(length));
  });
  return runs.join("").trimEnd();
}

/** The meaning of each of the given cells, and the time that the chart covers. */
export function keyLines(cells: readonly Cell[], view: PlanView, screen: Screen): string[] {
  const { times, whole, dates } = view;
  const entries = (Object.keys(MARKS) as (keyof typeof MARKS)[])
    .filter((cell) => cells.includes(cell))
    .map((cell) => ({ cell, text: `${paintCells([cell], screen)} ${MARKS[cell].word}` }));
  const isDue = ({ cell }: { cell: keyof typeof MARKS }): boolean => MARKS[cell].style === "bold";
  const [work, due] = [entries.filter((entry) => !isDue(entry)), entries.filter(isDue)].map((some) =>
    some.map(({ text }) => text).join("  "),
  );
  const lines = dates
    ? [work, due, `(working time only, ${times.span(whole)})`]
    : [`${work}  (time ${times.span(whole)})`, due];
  return lines.filter(Boolean);
}
