// Follows the choices of a relaxation's lattices forwards from time zero. An arc that ends between two times of the
// grid is shared between them, so the result is a flow: it says how often each job runs, and over many passes, where.
import type { Options } from "../options.js";
import type { Sketch } from "../search/starts.js";
import { CHANGEOVER } from "./arcs.js";
import { type Lattice, LEAVE, type TimeGrid, WAIT } from "./lattice.js";

/** The weight of the newest pass in the averages from which a plan is sketched. */
const SKETCH_WEIGHT = 0.05;

/** The cheapest filling of the machine, as of the last pass. */
export class Filling {
  /** By job. */
  readonly runs: Float64Array;
  /** For each side and node, the share of the filling that passes through it. */
  private flows: Float64Array[] | undefined;
  /** Running averages: the runs of each option, the start of the stop, and 1. */
  private readonly meanRuns: Float64Array;
  /**
   * Likewise two entries for each job, for its punctual and its late runs: their number, and the sum of their middles.
   */
  private readonly meanCounts: Float64Array;
  private readonly meanMiddles: Float64Array;
  private meanStop = 0;
  private meanWeight = 0;

  /** `cellAfterStop` gives the place on the second side at which a stop ends that starts in a cell of the first. */
  constructor(
    private readonly options: Options,
    private readonly grid: TimeGrid,
    private readonly sides: readonly Lattice[],
    private readonly cellAfterStop: (cell: number) => number,
  ) {
    const size = options.instance.jobs.length;
    [this.runs, this.meanRuns] = [new Float64Array(size), new Float64Array(options.count)];
    [this.meanCounts, this.meanMiddles] = [new Float64Array(2 * size), new Float64Array(2 * size)];
  }

  /** Takes in the last pass, and returns the runs of all jobs before the stop. */
  follow(): number {
    const { sides } = this;
    this.runs.fill(0);
    for (const means of [this.meanRuns, this.meanCounts, this.meanMiddles])
      for (let at = 0; at < means.length; at++) means[at] *= 1 - SKETCH_WEIGHT;
    this.meanStop *= 1 - SKETCH_WEIGHT;
    this.meanWeight += SKETCH_WEIGHT * (1 - this.meanWeight);
    this.flows ??= sides.map(({ value }) => new Float64Array(value.length));
    const [before, after] = this.flows.map((flow) => flow.fill(0));
    before[(sides[0].arcs.states - 1) * sides[0].stride] = 1;
    const runsBefore = this.followSide(sides[0], before, after);
    if (after) this.followSide(sides[1], after);
    return runsBefore;
  }

  /**
   * Each job at its mean time and in its usual mode, over the last passes. A job that runs now on time and now late
   * goes where it runs more often, since half-way between is no good place for it.
   */
  sketch(): Sketch {
    const { options, meanRuns, meanCounts, meanMiddles } = this;
    const { book, jobs } = options.instance;
    const most = new Float64Array(jobs.length);
    const modes = new Int32Array(book.size).fill(-1);
    for (let option = 0; option < options.count; option++) {
      const job = options.job[option];
      if (meanRuns[option] > most[job])
        [most[job], modes[jobs[job]]] = [meanRuns[option], options.mode[option]];
    }
    const keys = new Float64Array(book.size);
    jobs.forEach((job, index) => {
      const entry = 2 * index + Number(meanCounts[2 * index + 1] > meanCounts[2 * index]);
      keys[job] =
        meanCounts[entry] > 0
          ? meanMiddles[entry] / meanCounts[entry]
          : Math.min(book.dueEnd[job], options.horizon);
    });
    return { keys, modes, stopKey: options.region.stop ? this.meanStop / this.meanWeight : undefined };
  }

  /** Returns the runs of all jobs on the side. What leaves it goes into `nextFlow`. */
  private followSide(
    { arcs, stride, firstCell, lastCell, choice }: Lattice,
    flow: Float64Array,
    nextFlow?: Float64Array,
  ): number {
    const { options } = this;
    const { origin, step } = this.grid;
    let total = 0;
    for (let cell = firstCell; cell <= lastCell; cell++) {
      // A changeover can end in the cell where it starts, so the free states go first.
      for (let node = (arcs.states - 1) * stride + cell; node >= 0; node -= stride) {
        const share = flow[node];
        if (share === 0) continue;
        const arc = choice[node];
        const start = origin + cell * step;
        if (arc === WAIT) flow[node + 1] += share;
        else if (arc !== LEAVE) {
          spread(
            flow,
            arcs.nextState[arc] * stride + cell + arcs.wholeSteps[arc],
            arcs.remainder[arc],
            share,
          );
          const option = arcs.option[arc];
          if (option === CHANGEOVER) continue;
          const runs = share * arcs.runs[arc];
          total += runs;
          this.runs[options.job[option]] += runs;
          this.meanRuns[option] += SKETCH_WEIGHT * runs;
          const middle = start + options.time[option] / 2;
          const entry = 2 * options.job[option] + Number(middle > options.dueEnd[option]);
          this.meanCounts[entry] += SKETCH_WEIGHT * runs;
          this.meanMiddles[entry] += SKETCH_WEIGHT * runs * middle;
        } else if (nextFlow) {
          const end = this.cellAfterStop(cell);
          spread(nextFlow, node - cell + Math.floor(end), end - Math.floor(end), share);
          this.meanStop += SKETCH_WEIGHT * share * start;
        }
      }
    }
    return total;
  }
}

/** Shares an amount between a node and the next, which gets the given part. */
function spread(flow: Float64Array, node: number, part: number, amount: number): void {
  flow[node] += amount * (1 - part);
  flow[node + 1] += amount * part;
}
