import type { Rounding } from "../text/numbers.js";

/** A stretch of working time and, where the result gives them, its dates as ISO 8601 text. */
export interface Span {
  readonly start: number;
  readonly end: number;
  readonly startsAt?: string;
  readonly endsAt?: string;
}

/** How one result writes its times. A time has the same rounding wherever it appears. */
export interface Times {
  start(span: Span): string;
  end(span: Span): string;
  /** Both ends, such as "3 to 9", or one where they read the same. */
  span(span: Span): string;
  /** As `span`, for a promise: one for whole days is written without clock times. */
  promise(span: Span): string;
  /** The end of a promise. */
  deadline(span: Span): string;
  /** Whether both ends read the same. */
  isMoment(span: Span): boolean;
  /** The end of a span in mid-sentence, such as "time 9". */
  moment(span: Span): string;
  /** A span in mid-sentence, such as "from time 3 to 9" or "at time 3". */
  phrase(span: Span): string;
  /** A length of working time. */
  length(length: number): string;
  /** Ways to write the ends of the given spans so that they line up in a table. */
  column(spans: readonly Span[]): Pick<Times, "start" | "end">;
}

/** Times as plain numbers, in the unit of the input. */
export function numberTimes(rounding: Rounding): Times {
  const { text } = rounding;
  const end = (given: Span): string => text(given.end);
  const isMoment = (given: Span): boolean => text(given.start) === end(given);
  const span = (given: Span): string =>
    isMoment(given) ? end(given) : `${text(given.start)} to ${end(given)}`;
  return {
    start: (given) => text(given.start),
    end,
    span,
    promise: span,
    deadline: end,
    isMoment,
    moment: (given) => `time ${end(given)}`,
    phrase: (given) => `${isMoment(given) ? "at" : "from"} time ${span(given)}`,
    length: text,
    column(spans) {
      const format = rounding.column(spans.flatMap((given) => [given.start, given.end]));
      return { start: (given) => format(given.start), end: (given) => format(given.end) };
    },
  };
}

/** From the start of one span to the end of another. */
export function spanBetween({ start, startsAt }: Span, { end, endsAt }: Span): Span {
  return { start, startsAt, end, endsAt };
}
