/** The stated limits. An input past a limit of size is refused with `TOO_LARGE`. */
export const LIMITS = Object.freeze({
  /** The largest time, cost or rate. */
  value: 1e12,
  /** Jobs in a problem. */
  jobs: 1_000_000,
  /** Modes in a problem, over all its jobs. */
  modes: 5_000_000,
  /** Jobs in an order book, and for the `search` method. */
  orderBookJobs: 20_000,
  /** Pairs of families with a changeover of their own. */
  changeoverPairs: 1_000_000,
  /** Years that a calendar reaches from its start, forwards and backwards. */
  calendarYears: 100,
  /** Shifts in a calendar. */
  shifts: 100,
  /** Closed days and spans in a calendar. */
  closures: 10_000,
  /** Jobs for the `hungarian` method, whose work grows with their cube. */
  hungarianJobs: 1_000,
  /** Combinations in a sweep. */
  sweepRows: 10_000,
  /** Combinations times jobs in a sweep. */
  sweepWork: 100_000_000,
  /** Stop positions in a maintenance profile. */
  profilePoints: 10_000,
  /** Levels of nesting in JSON text. */
  jsonDepth: 32,
  /** Faults that one error lists. */
  issues: 50,
});
