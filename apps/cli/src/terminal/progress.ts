import { isatty } from "node:tty";
import type { Progress } from "@duewindow/core";
import { isInteractive } from "./style.js";

const QUIET_MS = 400;
const REDRAW_MS = 100;
const BAR_WIDTH = 24;
const CLEAR_LINE = "\r\x1b[K";

function progressLine(label: string, { done, total, cost, lowerBound }: Progress, elapsedMs: number): string {
  const share = total > 0 ? Math.min(1, done / total) : 0;
  const bar = "█".repeat(Math.floor(share * BAR_WIDTH)).padEnd(BAR_WIDTH, "░");
  const gap = cost && lowerBound !== undefined ? (100 * (cost - Math.max(0, lowerBound))) / cost : Number.NaN;
  const distance = Number.isFinite(gap)
    ? `  within ${Number(Math.max(0, gap).toPrecision(2))}% of the best`
    : "";
  return `${label} ${bar} ${Math.floor(share * 100)}%  ${(elapsedMs / 1000).toFixed(1)} s${distance}`;
}

/** Runs a call with a progress bar on standard error, where that is a terminal and the call takes a while. */
export async function withProgress<Result>(
  label: string,
  call: (onProgress?: (progress: Progress) => void) => Result | Promise<Result>,
): Promise<Result> {
  if (!isatty(2) || !isInteractive(process.stderr)) return call();
  const started = Date.now();
  let nextDraw = started + QUIET_MS;
  let drawn = false;
  try {
    return await call((progress) => {
      const now = Date.now();
      if (now < nextDraw) return;
      nextDraw = now + REDRAW_MS;
      drawn = true;
      // A line that wrapped could not be drawn over.
      const room = (process.stderr.columns || 80) - 1;
      process.stderr.write(CLEAR_LINE + progressLine(label, progress, now - started).slice(0, room));
    });
  } finally {
    if (drawn) process.stderr.write(CLEAR_LINE);
  }
}
