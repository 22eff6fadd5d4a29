/** A way to fill the places for one stop position, with the prices that go with it. */
export interface Placement {
  /** The cost of the whole plan, which for an estimate is approximate. */
  readonly cost: number;
  /** A price for each kind of job. */
  readonly prices: Float64Array;
  /** The kind of job in each place. It is a function because few placements are ever laid out. */
  layout(): Int32Array;
}

/** Solves the assignment problem of one stop position. The search trusts its prices for nothing but speed. */
export interface Engine {
  /** Finds the cheapest placement. */
  solve(position: number): Placement;
  /**
   * Solves the last position again, keeping every number within reach of `cost`, its last answer. This is for
   * problems whose magnitudes differ so widely that rounding spoiled the first prices.
   */
  polish(position: number, cost: number): Placement;
  /** Finds good prices quickly. They need only be precise enough to tell this position's cost from `rival`. */
  estimate?(position: number, rival: number): Placement;
}
