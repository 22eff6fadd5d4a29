import { type PlanView, punctualityOf } from "@duewindow/report/text";
import type { Screen, Style } from "./style.js";

const WIDTH = { least: 20, most: 72 };
const MOST_NUMBERED_JOBS = 30;

/** Each kind has a texture of its own, so that the strip needs no colour. */
const KINDS = {
  early: { mark: "░", style: "cyan", word: "early" },
  onTime: { mark: "█", style: "blue", word: "on time" },
  late: { mark: "▒", style: "yellow", word: "late" },
  stop: { mark: "╳", style: "magenta", word: "stop" },
} as const satisfies Record<string, { mark: string; style: Style; word: string }>;

type Kind = keyof typeof KINDS;
type CellOf = (time: number) => number;

/** What the machine does in the middle of each cell. The stop always gets a cell, however short it is. */
function sample({ plan: { schedule }, stop }: PlanView, width: number, span: number, cellOf: CellOf): Kind[] {
  const kinds: Kind[] = [];
  let job = 0;
  for (let cell = 0; cell < width; cell++) {
    while (job < schedule.length - 1 && schedule[job].end < ((cell + 0.5) / width) * span) job++;
    kinds.push(punctualityOf(schedule[job]));
  }
  if (!stop) return kinds;
  const first = Math.min(width - 1, cellOf(stop.start));
  return kinds.fill("stop", first, Math.max(first + 1, cellOf(stop.end)));
}

/** Each job's number over its start, where there is room. */
function numbersLine({ plan: { schedule } }: PlanView, width: number, cellOf: CellOf): string[] {
  if (schedule.length > MOST_NUMBERED_JOBS) return [];
  let line = "";
  for (const [at, { start }] of schedule.entries()) {
    const label = String(at + 1);
    const cell = cellOf(start);
    if (line === "" || (cell > line.length && cell + label.length <= width)) line = line.padEnd(cell) + label;
  }
  return [line];
}

/** The window under the strip, where all jobs share one. */
function windowLine(view: PlanView, width: number, cellOf: CellOf): string[] {
  if (!view.hasOneWindow) return [];
  const { start: dueStart, end: dueEnd } = view.job(0).due;
  const [from, to] = [dueStart, dueEnd].map((time) => Math.min(width - 1, Math.max(0, cellOf(time) - 1)));
  const mark = to > from ? `└${"─".repeat(to - from - 1)}┘` : "↑";
  const label = dueEnd > dueStart ? "window" : "due";
  return [
    from > label.length ? `${`${label} `.padStart(from)}${mark}` : `${" ".repeat(from)}${mark} ${label}`,
  ];
}

/** A Gantt chart in one line, with its key. */
export function stripLines(view: PlanView, { paint, columns }: Screen): string[] {
  const span = view.whole.end;
  if (span === 0) return [];
  const width = Math.max(WIDTH.least, Math.min(WIDTH.most, columns - 8));
  const cellOf: CellOf = (time) => Math.round((time / span) * width);
  const kinds = sample(view, width, span, cellOf);
  const marks = (kind: Kind, count: number): string =>
    paint(KINDS[kind].style, KINDS[kind].mark.repeat(count));
  const starts = [...kinds.keys()].filter((at) => kinds[at] !== kinds[at - 1]);
  const strip = starts.map((start, at) => marks(kinds[start], (starts[at + 1] ?? width) - start));
  const key = (Object.keys(KINDS) as Kind[])
    .filter((kind) => kinds.includes(kind))
    .map((kind) => `${marks(kind, 1)} ${KINDS[kind].word}`);
  return [
    ...numbersLine(view, width, cellOf),
    strip.join(""),
    ...windowLine(view, width, cellOf),
    `${key.join("  ")}  (time 0 to ${view.times.end(view.whole)})`,
  ];
}
