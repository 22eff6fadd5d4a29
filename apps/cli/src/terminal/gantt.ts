import type { PlanView, Span, TimedJob } from "@duewindow/report/text";
import { type Cell, keyLines, paintCells, type Ruler, rulerOf } from "./cells.js";
import { stripLines } from "./strip.js";
import type { Screen } from "./style.js";

/** A longer chart would not fit a screen. */
const MOST_JOBS = 40;
const NUMBER_WIDTH = 2;

const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(most, value));

/**
 * The first cell of a span and the one after its last. Even the shortest span gets a cell. A line has a spare
 * cell at each end, for a bracket at the very edge.
 */
function cellsOf({ start, end }: Span, { width, borderAt }: Ruler): [from: number, to: number] {
  const from = Math.min(width - 1, borderAt(start));
  return [1 + from, 1 + Math.max(from + 1, borderAt(end))];
}

const blankLine = ({ width }: Ruler): Cell[] => Array(width + 2).fill("blank");

/** A job's line: its wait, changeover and run, and brackets just outside its window. */
function jobCells(job: TimedJob, ruler: Ruler): Cell[] {
  const { wait, changeover, due, punctuality } = job;
  const cells = blankLine(ruler);
  const [from, to] = cellsOf(job.run, ruler);
  if (wait) cells.fill("wait", ...cellsOf(wait, ruler));
  if (changeover) cells.fill("changeover", Math.min(from - 1, cellsOf(changeover, ruler)[0]), from);
  cells.fill(punctuality, from, to);

  // However the times round, the job's last cell stays on its true side of each bracket.
  const last = to - 1;
  const edge = cells.length - 1;
  const isQuote = job.commitment === "quoted";
  const opens = ruler.borderAt(due.start);
  const closes = ruler.borderAt(due.end) + 1;
  const closing = punctuality === "late" ? clamp(closes, 0, last - 1) : clamp(closes, last + 1, edge);
  if (!job.isDeadline && due.start < due.end && opens >= 0 && opens < edge) {
    const opening = punctuality === "early" ? Math.max(opens, last + 1) : Math.min(opens, last - 1);
    cells[opening] = isQuote ? "quoteOpens" : "promiseOpens";
  }
  if (due.end < 0) cells[0] = "dueBefore";
  else if (closes > edge) cells[edge] = "dueAfter";
  else cells[closing] = isQuote ? "quoteCloses" : "promiseCloses";
  return cells;
}

/** A Gantt chart. A small book with promises gets a line for each job, and any other plan one line in all. */
export function ganttLines(view: PlanView, screen: Screen): string[] {
  const { book, promised, stop, size, whole } = view;
  if (promised.length === 0 || size > MOST_JOBS || whole.end === 0) return stripLines(view, screen);
  const ruler = rulerOf(view, screen);
  const lines = book.map((job) => ({ number: String(job.position + 1), cells: jobCells(job, ruler) }));
  if (stop) {
    lines.splice(stop.jobsBefore, 0, {
      number: "",
      cells: blankLine(ruler).fill("stop", ...cellsOf(stop, ruler)),
    });
  }
  return [
    ...lines.map(({ number, cells }) => `${number.padStart(NUMBER_WIDTH)} ${paintCells(cells, screen)}`),
    ...keyLines(
      lines.flatMap(({ cells }) => cells),
      view,
      screen,
    ),
  ];
}
