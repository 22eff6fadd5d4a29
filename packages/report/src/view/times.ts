import { formatNumber } from "../text/numbers.js";

/** A stretch of time. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** How one result writes its times. */
export interface Times {
  start(span: Span): string;
  end(span: Span): string;
  /** Both ends, such as "3 to 9", or one where they read the same. */
  span(span: Span): string;
  /** A span in mid-sentence, such as "from time 3 to 9" or "at time 3". */
  phrase(span: Span): string;
  /** A length of time. */
  length(length: number): string;
}

/** Times as plain numbers, in the unit of the input. */
export function numberTimes(): Times {
  const span = ({ start, end }: Span): string => [...new Set([start, end].map(formatNumber))].join(" to ");
  return {
    start: ({ start }) => formatNumber(start),
    end: ({ end }) => formatNumber(end),
    span,
    phrase: (given) =>
      `${formatNumber(given.start) === formatNumber(given.end) ? "at" : "from"} time ${span(given)}`,
    length: formatNumber,
  };
}
