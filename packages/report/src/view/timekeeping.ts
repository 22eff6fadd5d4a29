import { yearOf } from "../text/dates.js";
import { Rounding } from "../text/numbers.js";
import type { Context } from "./context.js";
import { dateTimes } from "./date-times.js";
import { type Dates, datesOf } from "./dates.js";
import { numberTimes, type Span, type Times } from "./times.js";

/** The calendar of a result, if it has one, and its ways of writing a time. */
export interface Timekeeping {
  readonly dates?: Dates;
  readonly times: Times;
}

/** For a result whose work lies in `whole`. */
export function timekeepingOf(context: Context, whole: Span): Timekeeping {
  const dates = datesOf(context);
  if (!dates) return { times: numberTimes(new Rounding(whole.end)) };
  const [first, last] = dates.instantsOf(whole).map((instant) => yearOf(dates.wallAt(instant)));
  return { dates, times: dateTimes(dates, first === last ? first : undefined) };
}
