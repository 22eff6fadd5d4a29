import { formatNumber } from "@duewindow/report/text";
import type { Display } from "./style.js";
import type { Row } from "./table.js";

const LONGEST_LIST = 40;
const ENDS = 10;
const AROUND = 3;

/** The indices to show of a list: all, or its two ends and those around a point of interest. */
export function shownIndices(length: number, { shorten }: Display, focus = 0): number[] {
  if (!shorten || length <= LONGEST_LIST) return Array.from({ length }, (_, at) => at);
  const run = (from: number, count: number): number[] => Array.from({ length: count }, (_, at) => from + at);
  const wanted = [...run(0, ENDS), ...run(focus - AROUND, 2 * AROUND), ...run(length - ENDS, ENDS)];
  return [...new Set(wanted)].filter((at) => at >= 0 && at < length).sort((a, b) => a - b);
}

/** The rows of the shown indices, with a line for each stretch that is left out. */
export function withGaps(indices: readonly number[], rowsAt: (index: number) => Row | Row[]): Row[] {
  return indices.flatMap((index, at) => {
    const skipped = at === 0 ? 0 : index - indices[at - 1] - 1;
    return skipped > 0 ? [`… ${formatNumber(skipped)} more`, rowsAt(index)].flat() : rowsAt(index);
  });
}

export function shortenedHint(shown: number, length: number, noun: string): Row[] {
  if (shown === length) return [];
  return [`Showing ${shown} of ${formatNumber(length)} ${noun}. For all of them, give --all or -o FILE.csv.`];
}
