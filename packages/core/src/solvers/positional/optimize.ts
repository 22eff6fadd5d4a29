import { fail } from "../../model/errors.js";
import { grouped } from "../../model/issues.js";
import { LIMITS } from "../../model/limits.js";
import type { Method } from "../../model/options.js";
import type { PackedProblem, Sequence } from "../../model/packed.js";
import type { Certificate } from "../../model/solution.js";
import { type Clock, OutOfTime } from "../clock.js";
import type { Decision, PreparedSolver, SearchRequest } from "../solver.js";
import { pricesOfJobs } from "./certificate.js";
import type { Engine } from "./engine.js";
import { FlowEngine } from "./flow/engine.js";
import { HungarianEngine } from "./hungarian.js";
import { type Instance, instanceOf } from "./instance.js";
import { type Positions, positionsOf } from "./positions.js";
import { costOf, type Found, Search } from "./search.js";
import { quickSequence, sequenceOf } from "./sequence.js";

/** Up to this many free jobs the Hungarian engine is the faster; `npm run bench -- engines` measures it. */
const HUNGARIAN_UP_TO = 24;

/** The cheaper of the best plan solved and the best one estimated. */
function cheapestFound(search: Search | undefined): Found | undefined {
  const { best, promising } = search ?? {};
  return costOf(promising) < costOf(best) ? promising : best;
}

/** Searches the stop positions of one problem. Repeated searches share its preparation and its engine. */
export class Optimizer implements PreparedSolver {
  readonly method: PreparedSolver["method"];
  private readonly positions: Positions;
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
      const sequence = found ? this.sequenceOf(found) : quickSequence(this.problem, this.positions, lastStop);
      return this.decide(search, sequence);
    }
    if (!search.best) return fail("INTERNAL", "", "the search ended without a plan");
    return { ...this.decide(search, this.sequenceOf(search.best)), expectedCost: search.best.placement.cost };
  }

  private stopsToSearch(jobsBefore: number | null | undefined): Int32Array {
    if (jobsBefore === undefined) return this.positions.candidates;
    return Int32Array.of(
      jobsBefore === null ? this.positions.size : jobsBefore - this.problem.frozenJobs.length,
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
    const instance = instanceOf(this.problem, this.positions, check);
    const engine =
      this.method === "flow" ? new FlowEngine(instance, check) : new HungarianEngine(instance, check);
    this.prepared = { instance, engine };
    return this.prepared;
  }

  private sequenceOf({ position, placement }: Found): Sequence {
    return sequenceOf(this.problem, this.prepare().instance, placement.layout(), position);
  }

  private decide(search: Search | undefined, sequence: Sequence): Decision {
    return { sequence, lowerBound: search?.bounds.least ?? 0, certificate: () => this.certify(search) };
  }

  private certify(search: Search | undefined): Certificate {
    const jobCount = this.problem.jobs.length;
    const lists = search?.certificate() ?? [];
    if (lists.length === 0) return { prices: [new Array<number>(jobCount).fill(0)] };
    return { prices: lists.map((prices) => pricesOfJobs(this.prepare().instance, prices, jobCount)) };
  }
}
