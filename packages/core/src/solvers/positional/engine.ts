/** A job class for each position, given a stop, with the multipliers that go with it. */
export interface Assignment {
  /** The cost of the whole plan, which for an estimate is approximate. */
  readonly cost: number;
  /** By job class. */
  readonly multipliers: Float64Array;
  /** Whether it took dozens of passes over the problem, so that the search should avoid more like it. */
  readonly wasSlow?: boolean;
  /** The job class in each position. It is a function because few assignments are ever laid out. */
  order(): Int32Array;
}

/** The cheapest assignment for a stop. */
export interface ExactAssignment extends Assignment {
  /**
   * Solves the same stop again, keeping every number near the size of this cost. This is for problems whose
   * magnitudes differ so widely that rounding spoiled the multipliers.
   */
  polish(): ExactAssignment;
}

/**
 * Solves the assignment problem of one stop. Bounds are recomputed from its multipliers, so poor ones can slow the
 * search but cannot make a proof false.
 */
export interface Engine {
  solve(stop: number): ExactAssignment;
  /**
   * Finds good multipliers quickly. They need only be precise enough to tell this stop's cost from `rival`, the
   * least cost seen elsewhere, which is infinite at first.
   */
  estimate?(stop: number, rival: number): Assignment;
}
