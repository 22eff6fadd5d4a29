import { fail } from "./model/errors.js";
import { grouped } from "./model/issues.js";
import { LIMITS } from "./model/limits.js";
import type { Method, Progress } from "./model/options.js";
import type { PackedProblem } from "./model/packed.js";
import { OPTIMALITY_TOLERANCE, type Solution } from "./model/solution.js";
import { type Replay, replay } from "./plan/replay.js";
import { pricesOfJobs } from "./solver/certificate.js";
import { type Clock, OutOfTime } from "./solver/clock.js";
import type { Engine } from "./solver/engine.js";
import { FlowEngine } from "./solver/flow/engine.js";
import { HungarianEngine } from "./solver/hungarian.js";
import { type Instance, instanceOf } from "./solver/instance.js";
import { type Positions, positionsOf } from "./solver/positions.js";
import { costOf, type Found, Search } from "./solver/search.js";
import { quickSequence, sequenceOf } from "./solver/sequence.js";

/** Up to this many free jobs the Hungarian engine is the faster; `npm run bench -- engines` measures it. */
const HUNGARIAN_UP_TO = 24;

/** Below this, doubles lose digits and costs cannot be compared as shares. */
const SMALLEST_COST = 1e-290;

/** The best plan found, replayed, with its bound. */
export interface Outcome {
  readonly status: Solution["status"];
  readonly replay: Replay;
  readonly lowerBound: number;
  /** The lists of prices that give the bound, each with a price for every job. */
  certificate(): number[][];
}

/** Searches the stop positions of one problem. Repeated searches share its preparation and its engine. */
export class Optimizer {
  readonly method: Solution["stats"]["method"];
  readonly positions: Positions;
  private prepared: { instance: Instance; engine: Engine } | undefined;

  constructor(
    private readonly problem: PackedProblem,
    method: Method | undefined,
    private readonly clock: Clock,
  ) {
    const size = problem.jobs.length - problem.frozenJobs.length;
    if (method === "hungarian" && size > LIMITS.hungarianJobs) {
      const limit = grouped(LIMITS.hungarianJobs);
      fail(
        "TOO_LARGE",
        "jobs",
        `the hungarian method takes at most ${limit} jobs, not ${grouped(size)}; use auto or flow`,
      );
    }
    this.method =
      method === "hungarian" || (method !== "flow" && size <= HUNGARIAN_UP_TO) ? "hungarian" : "flow";
    this.positions = positionsOf(problem);
  }

  /** The best plan with its stop at one of the given positions, or what there is when time runs out. */
  search(among: Int32Array = this.positions.candidates, onProgress?: (progress: Progress) => void): Outcome {
    let search: Search | undefined;
    let best: Replay;
    try {
      const { instance, engine } = this.prepare();
      search = new Search(instance, engine, among, this.clock.check);
      search.run(onProgress);
      best = this.replayBest(search);
    } catch (error) {
      if (!(error instanceof OutOfTime)) throw error;
      best = this.salvage(search, among);
    }

    const lowerBound = Math.min(search?.bounds.least ?? 0, best.cost.total);
    return {
      status: lowerBound >= best.cost.total * (1 - OPTIMALITY_TOLERANCE) ? "optimal" : "feasible",
      replay: best,
      lowerBound,
      certificate: () => this.listPrices(search),
    };
  }

  private prepare(): { instance: Instance; engine: Engine } {
    if (this.prepared) return this.prepared;
    const { check } = this.clock;
    const instance = instanceOf(this.problem, this.positions, check);
    const engine =
      this.method === "flow" ? new FlowEngine(instance, check) : new HungarianEngine(instance, check);
    this.prepared = { instance, engine };
    return this.prepared;
  }

  private replayFound({ position, placement }: Found): Replay {
    return replay(
      this.problem,
      sequenceOf(this.problem, this.prepare().instance, placement.layout(), position),
    );
  }

  private replayBest({ best }: Search): Replay {
    if (!best) return fail("INTERNAL", "", "the search ended without a plan");
    const replayed = this.replayFound(best);
    const [expected, { total }] = [best.placement.cost, replayed.cost];
    if (!(Math.abs(total - expected) <= OPTIMALITY_TOLERANCE * total + SMALLEST_COST)) {
      fail("INTERNAL", "", `the solver expected a cost of ${expected}, but its plan costs ${total}`);
    }
    return replayed;
  }

  /** The cheaper of the best plan solved and the best one estimated, or else a quick one. */
  private salvage(search: Search | undefined, among: Int32Array): Replay {
    const { best, promising } = search ?? {};
    const found = costOf(promising) < costOf(best) ? promising : best;
    if (found) return this.replayFound(found);
    return replay(this.problem, quickSequence(this.problem, this.positions, among[among.length - 1]));
  }

  private listPrices(search: Search | undefined): number[][] {
    const jobCount = this.problem.jobs.length;
    const lists = search?.certificate() ?? [];
    if (lists.length === 0) return [new Array<number>(jobCount).fill(0)];
    return lists.map((prices) => pricesOfJobs(this.prepare().instance, prices, jobCount));
  }
}
