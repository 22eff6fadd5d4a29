import type { Options } from "../options.js";

/** Whether a relaxation follows the family that the machine is set up for. */
export type Setups = "by family" | "ignored";

/** The option of an arc that is a changeover. */
export const CHANGEOVER = -1;

/**
 * An option shorter than this share of a step would be run absurdly often. It counts as taking no time, and has no arc.
 */
export const INSTANT = 0.02;

/**
 * A first start this share of a step past a point of the grid is still moved back to it. Rounding to the nearest is too
 * strict.
 */
const LENIENCY = 0.7;

/** The entries of an arc's cost, which is a `CostShape` in its end. */
export const [TIME, BASE, LINEAR_RATE, EARLY_RATE, DUE_START, LATE_RATE, DUE_END, SHAPE] = [
  0, 1, 2, 3, 4, 5, 6, 7,
];

/**
 * What the machine can do next on one side of the stop, in each of its states.
 *
 * Where setups are ignored there is one state, and its arcs are the options. Otherwise the machine is either ready for
 * a family, and can run that family's options; or free after one, and can change over. The ready states come first. The
 * last state is the one in which the machine starts.
 */
export class Arcs {
  readonly states: number;
  /** The states whose arcs are options. The arcs of each other state are changeovers, the shortest first. */
  readonly readyStates: number;
  /** The arcs of state s are those from `first[s]` up to `first[s + 1]`. */
  readonly first: Int32Array;
  readonly option: Int32Array;
  readonly nextState: Int32Array;
  /** The arc's time in whole steps, and the remainder. */
  readonly wholeSteps: Int32Array;
  readonly remainder: Float64Array;
  /** How often the arc runs its option: one that is shorter than a step is repeated until it fills the step. */
  readonly runs: Float64Array;
  /** The first cell in which it may start. */
  readonly firstCell: Int32Array;
  /** `SHAPE` entries for each arc. */
  readonly shapes: Float64Array;
  count = 0;

  constructor(
    private readonly options: Options,
    side: readonly number[],
    private readonly step: number,
    private readonly cells: number,
    setups: Setups,
  ) {
    const { book, jobs, entry } = options.instance;
    const { changeovers } = book;
    const families = setups === "by family" ? changeovers.families : 0;
    const familyOf = (job: number): number => (families > 0 ? changeovers.familyOfJob[job] : 0);
    this.states = 2 * families + 1;
    this.readyStates = Math.max(1, families);
    const most = side.length + families * (families + 1);
    this.first = new Int32Array(this.states + 1);
    [this.option, this.nextState] = [new Int32Array(most), new Int32Array(most)];
    [this.wholeSteps, this.firstCell] = [new Int32Array(most), new Int32Array(most)];
    [this.remainder, this.runs] = [new Float64Array(most), new Float64Array(most).fill(1)];
    this.shapes = new Float64Array(SHAPE * most);

    const byFamily: number[][] = Array.from({ length: this.readyStates }, () => []);
    for (const option of side) byFamily[familyOf(jobs[options.job[option]])].push(option);
    for (const [family, own] of byFamily.entries()) {
      for (const option of own)
        if (options.time[option] >= INSTANT * step) this.addOption(option, families + family);
      this.first[family + 1] = this.count;
    }
    const { members } = options.instance;
    for (let from = 0; families > 0 && from <= families; from++) {
      const family = from < families ? from : entry.family;
      const byTime = [...byFamily.keys()].sort(
        (one, other) => changeovers.time(family, one) - changeovers.time(family, other),
      );
      for (const to of byTime) {
        // A job cannot follow itself.
        if (members[to] <= Number(to === from)) continue;
        const shape = [
          changeovers.time(family, to),
          changeovers.cost(family, to),
          0,
          0,
          0,
          0,
          Number.MAX_VALUE,
        ];
        this.add(CHANGEOVER, to, shape);
      }
      this.first[families + from + 1] = this.count;
    }
  }

  private addOption(option: number, nextState: number): void {
    const { step, cells } = this;
    const { time, base, linearRate, earlyRate, dueStart, lateRate, dueEnd, earliestEnd, instance } =
      this.options;
    const columns = [time, base, linearRate, earlyRate, dueStart, lateRate, dueEnd];
    const arc = this.add(
      option,
      nextState,
      columns.map((column) => column[option]),
    );
    const firstStart = (earliestEnd[option] - time[option] - instance.entry.time) / step;
    this.firstCell[arc] = Math.min(cells + 1, Math.ceil(firstStart - LENIENCY));
    if (this.wholeSteps[arc] > 0) return;
    [this.runs[arc], this.wholeSteps[arc], this.remainder[arc]] = [1 / this.remainder[arc], 1, 0];
  }

  private add(option: number, nextState: number, shape: readonly number[]): number {
    const arc = this.count++;
    const steps = shape[TIME] / this.step;
    this.option[arc] = option;
    this.nextState[arc] = nextState;
    this.wholeSteps[arc] = Math.min(this.cells + 1, Math.floor(steps));
    this.remainder[arc] = steps - Math.floor(steps);
    this.shapes.set(shape, SHAPE * arc);
    return arc;
  }
}
