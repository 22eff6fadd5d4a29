/**
 * Runs the positional solver: it picks an engine, prepares the instance, searches the stops and hands back a decision.
 * The clock ends a search by throwing from a checkpoint, and the decision is then the best that the search had.
 */
import { fail } from "../../model/errors.js";
import { grouped } from "../../model/issues.js";
import { LIMITS } from "../../model/limits.js";
import type { Method } from "../../model/options.js";
import type { PackedProblem, Sequence } from "../../model/packed.js";
import type { Certificate } from "../../model/solution.js";
import { type Clock, OutOfTime } from "../clock.js";
import type { Decision, PreparedSolver, SearchRequest } from "../solver.js";
import { candidateStops } from "./candidates.js";
import { multipliersOfJobs } from "./certificate.js";
import type { Engine } from "./engine.js";
import { FlowEngine } from "./flow/engine.js";
import { HungarianEngine } from "./hungarian.js";
import { type Instance, instanceOf } from "./instance.js";
import { costOf, type Found, Search } from "./search.js";
import { quickSequence, sequenceOf } from "./sequence.js";
import { type Weights, weightsOf } from "./weights.js";

/** Up to this many free jobs the Hungarian engine is the faster; `npm run bench -- engines` measures it. */
const HUNGARIAN_UP_TO = 24;

/** The cheaper of the best plan solved and the best one estimated. */
function cheapestFound(search: Search | undefined): Found | undefined {
  const { best, bestEstimate } = search ?? {};
  return costOf(bestEstimate) < costOf(best) ? bestEstimate : best;
}

/** Searches the stops of one problem. Repeated searches share its preparation and its engine. */
export class Optimizer implements PreparedSolver {
  readonly method: PreparedSolver["method"];
  private readonly weights: Weights;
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
    this.weights = weightsOf(problem);
  }

  search(request: SearchRequest): Decision {
    const among = this.stopsToSearch(request.jobsBefore);
    let search: Search | undefined;
    try {
      const { instance, engine } = this.prepare();
      search = new Search(instance, engine, among, this.clock.check);
      this.run(search, request);
    } catch (error) {
      if (!(error instanceof OutOfTime)) throw error;
      const found = cheapestFound(search);
      const lastStop = among[among.length - 1];
      const sequence = found ? this.sequenceOf(found) : quickSequence(this.problem, this.weights, lastStop);
      return this.decide(search, sequence);
    }
    if (!search.best) return fail("INTERNAL", "", "the search ended without a plan");
    return {
      ...this.decide(search, this.sequenceOf(search.best)),
      expectedCost: search.best.assignment.cost,
    };
  }

  private stopsToSearch(jobsBefore: number | null | undefined): Int32Array {
    if (jobsBefore === undefined) return candidateStops(this.problem, this.weights);
    return Int32Array.of(
      jobsBefore === null ? this.weights.size : jobsBefore - this.problem.frozenJobs.length,
    );
  }

  private run(search: Search, { onProgress, onDecision }: SearchRequest): void {
    let announced: Found | undefined;
    search.run((progress) => {
      const found = cheapestFound(search);
      if (found && found !== announced) onDecision?.(() => this.decide(search, this.sequenceOf(found)));
      announced = found;
      onProgress?.(progress);
    });
  }

  private prepare(): { instance: Instance; engine: Engine } {
    if (this.prepared) return this.prepared;
    const { check } = this.clock;
    const instance = instanceOf(this.problem, this.weights, check);
    const engine =
      this.method === "flow" ? new FlowEngine(instance, check) : new HungarianEngine(instance, check);
    this.prepared = { instance, engine };
    return this.prepared;
  }

  private sequenceOf({ stop, assignment }: Found): Sequence {
    return sequenceOf(this.problem, this.prepare().instance, assignment.order(), stop);
  }

  private decide(search: Search | undefined, sequence: Sequence): Decision {
    return { sequence, lowerBound: search?.bounds.least ?? 0, certificate: () => this.certify(search) };
  }

  private certify(search: Search | undefined): Certificate {
    const jobCount = this.problem.jobs.length;
    const lists = search?.certificate() ?? [];
    if (lists.length === 0) return { prices: [new Array<number>(jobCount).fill(0)] };
    return { prices: lists.map((list) => multipliersOfJobs(this.prepare().instance, list, jobCount)) };
  }
}
