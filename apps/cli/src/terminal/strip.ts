import { type PlanView, punctualityOf } from "@duewindow/report/text";
import { type Cell, keyLines, paintCells, type Ruler, rulerOf } from "./cells.js";
import type { Screen } from "./style.js";

const MOST_NUMBERED_JOBS = 30;

/** What the machine does in the middle of each cell. The stop always gets a cell, however short it is. */
function sample(view: PlanView, { width, borderAt, middleOf }: Ruler): Cell[] {
  const { plan, book, stop, size } = view;
  const cells: Cell[] = [];
  let position = 0;
  for (let cell = 0; cell < width; cell++) {
    const time = middleOf(cell);
    while (position < size - 1 && plan.schedule[position].end < time) position++;
    const { wait, changeover } = book[position] ?? {};
    if (wait && time < wait.end) cells.push("wait");
    else if (changeover && time < changeover.end) cells.push("changeover");
    else cells.push(punctualityOf(plan.schedule[position]));
  }
  if (!stop) return cells;
  const first = Math.min(width - 1, borderAt(stop.start));
  return cells.fill("stop", first, Math.max(first + 1, borderAt(stop.end)));
}

/** Each job's number over its start, where there is room. */
function numbersLine(view: PlanView, { width, borderAt }: Ruler): string[] {
  if (view.size > MOST_NUMBERED_JOBS) return [];
  let line = "";
  for (const { position, run } of view.jobs()) {
    const label = String(position + 1);
    const cell = borderAt(run.start);
    if (line === "" || (cell > line.length && cell + label.length <= width)) line = line.padEnd(cell) + label;
  }
  return [line];
}

/** The window under the strip, where all jobs share one. */
function windowLine(view: PlanView, { width, borderAt }: Ruler): string[] {
  if (!view.hasOneWindow) return [];
  const { start, end } = view.job(0).due;
  const [from, to] = [start, end].map((time) => Math.min(width - 1, Math.max(0, borderAt(time) - 1)));
  const mark = to > from ? `└${"─".repeat(to - from - 1)}┘` : "↑";
  const label = end > start ? "window" : "due";
  return [
    from > label.length ? `${`${label} `.padStart(from)}${mark}` : `${" ".repeat(from)}${mark} ${label}`,
  ];
}

/** A Gantt chart in one line, with its key. */
export function stripLines(view: PlanView, screen: Screen): string[] {
  if (view.whole.end === 0) return [];
  const ruler = rulerOf(view, screen);
  const cells = sample(view, ruler);
  return [
    ...numbersLine(view, ruler),
    paintCells(cells, screen),
    ...windowLine(view, ruler),
    ...keyLines(cells, view, screen),
  ];
}
