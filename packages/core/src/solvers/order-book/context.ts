import type { Budget } from "./budget.js";
import type { Incumbent } from "./incumbent.js";
import type { Instance } from "./instance.js";

/** What all methods share in one solve. */
export interface Context {
  readonly instance: Instance;
  readonly incumbent: Incumbent;
  readonly budget: Budget;
  /** Seeded numbers between 0 and 1. */
  readonly random: () => number;
}
