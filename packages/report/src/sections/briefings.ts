import type { Briefing } from "../briefing/briefing.js";
import { type Content, type Markup, tag } from "../markup/markup.js";
import { displayName } from "../markup/names.js";
import { note, section } from "../page/blocks.js";
import { type Column, inWords, table, unbroken } from "../page/table.js";
import { formatNumber } from "../text/numbers.js";

/** A longer list would push the rest of the summary off the first screen. */
const LONGEST_IN_SUMMARY = 6;
/** Of a longer list the summary shows this many rows, and a section of its own shows the rest. */
const FIRST_ROWS = 4;
const MOST_LISTED = 500;

const STYLES = { name: "name", time: "time", figure: "number", words: "name" } as const;

function listing({ columns, rows }: Briefing, count: number): Content {
  const cell = (given: string, at: number): Content => {
    const [text, holds] = [displayName(given), columns[at][1]];
    if (holds === "words") return inWords(text);
    return holds === "name" ? inWords(text, unbroken(text)) : unbroken(text);
  };
  return (
    rows.length > 0 &&
    table(
      columns.map(
        ([heading, holds, rank]): Column => [heading, rank ? `${STYLES[holds]} desk` : STYLES[holds]],
      ),
      rows.slice(0, count).map((cells) => ({ cells: cells.map(cell) })),
    )
  );
}

const isLong = ({ rows }: Briefing): boolean => rows.length > LONGEST_IN_SUMMARY;

/** A briefing at the top of a page. A long list continues in `briefingSections`. */
export function briefingBlock(briefing: Briefing): Markup {
  const { topic, headline, isAlert, rows, remarks } = briefing;
  const shown = isLong(briefing) ? FIRST_ROWS : rows.length;
  const rest = `And ${formatNumber(rows.length - shown)} more, under “${topic}” below.`;
  return tag(
    "div",
    { class: isAlert ? "briefing alert" : "briefing" },
    tag("h2", {}, headline),
    listing(briefing, shown),
    (isLong(briefing) || remarks.length > 0) && note(...(isLong(briefing) ? [rest] : []), ...remarks),
  );
}

/** The lists that were too long for the top of the page. */
export function briefingSections(briefings: readonly Briefing[], most: number = MOST_LISTED): Content {
  return briefings.filter(isLong).map((briefing) => {
    const count = briefing.rows.length;
    return section(
      briefing.topic,
      listing(briefing, most),
      briefing.remarks.length > 0 && note(...briefing.remarks),
      count > most && note(`Listed are the first ${most} of ${formatNumber(count)}.`),
    );
  });
}
