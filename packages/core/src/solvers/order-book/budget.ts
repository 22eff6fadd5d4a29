import type { Clock } from "../clock.js";

/** The clock is read about once in this many ticks, which is about a millisecond. */
const TICKS_BETWEEN_LOOKS = 5e5;

/**
 * The default work for a book of each size, in ticks. It keeps a planner's wait under the times that the docs state.
 */
const WORK_BY_SIZE: readonly (readonly [jobs: number, ticks: number])[] = [
  [1, 0.3e9],
  [30, 0.8e9],
  [60, 3.2e9],
  [100, 3.8e9],
  [1_000, 6.5e9],
  [20_000, 12e9],
];

/** The default work for a number of jobs. */
export function defaultWork(jobs: number): number {
  const above = WORK_BY_SIZE.findIndex(([size]) => size > jobs);
  if (above <= 0) return WORK_BY_SIZE[above < 0 ? WORK_BY_SIZE.length - 1 : 0][1];
  const [[fewer, less], [more, most]] = [WORK_BY_SIZE[above - 1], WORK_BY_SIZE[above]];
  return less + ((most - less) * (jobs - fewer)) / (more - fewer);
}

/**
 * Counts work in ticks, so that the same effort gives the same result on every machine. Each method charges what its
 * loops cost, at a scale where a tick takes about two nanoseconds on the machine of the benchmark.
 */
export class Budget {
  spent = 0;
  private nextLook = 0;

  constructor(
    readonly total: number,
    private readonly clock: Clock,
    private readonly onLook: () => void,
  ) {}

  get left(): number {
    return Math.max(0, this.total - this.spent);
  }

  /** The value of `spent` at which a share of what is left will be gone. */
  after(share: number): number {
    return this.spent + share * this.left;
  }

  /** @throws OutOfTime once the time limit has run out. */
  spend(ticks: number): void {
    this.spent += ticks;
    if (this.spent < this.nextLook) return;
    this.nextLook = this.spent + TICKS_BETWEEN_LOOKS;
    this.clock.check();
    this.onLook();
  }
}
