/**
 * Solves a stop without a matrix. On each side of the stop the longest job takes the lightest position, so only each
 * job's mode and side remain to be chosen, and that is a convex-cost flow (chains.ts). Its dual is a potential over
 * time, and a job's multiplier is the least cost plus potential of its modes.
 *
 * An estimate finds nearly optimal potentials in a few passes (estimator.ts). An exact solve starts from those and
 * settles the jobs that are near a tie by augmenting paths (near-ties.ts, network.ts). Where too many are, it moves
 * them in groups first (coarse.ts).
 */
import type { Assignment, Engine, ExactAssignment } from "../engine.js";
import type { Instance } from "../instance.js";
import { GROUPS_OFF, groupsFor, largestGroups, SHRINKAGE, solveCoarsely } from "./coarse.js";
import { Estimator, gapOfRanks } from "./estimator.js";
import { costOfFlow, type Flow, orderOfFlow } from "./flow.js";
import { moveStop } from "./move-stop.js";
import { NearTies, nearestTies, type Survey } from "./near-ties.js";
import { Network } from "./network.js";
import { spreadPotentials } from "./potentials.js";
import { Relaxation } from "./relaxation.js";
import { type Subproblem, subproblemAt } from "./subproblem.js";

const hasBothSides = ({ stop, instance }: Subproblem): boolean => stop > 0 && stop < instance.size;

/** When more job classes than this want to move after a round, groups of them get there faster. */
const MOST_MOVERS = 500;

/** A flow is a better start than the estimator's for stops within this share of the jobs from its own. */
const NEARBY_SHARE = 1 / 8;
/** Groups may cost an estimate this share of its distance from the rival. Each finer level doubles the work. */
const SHARE_OF_DISTANCE = 0.02;

/** A flow to improve in groups, and the size of the first groups. */
interface TiedStart {
  readonly flow: Flow;
  readonly groupSize: number;
}

export class FlowEngine implements Engine {
  private readonly relaxation: Relaxation;
  private readonly estimator: Estimator;
  /** The last flow that needed groups. Stops near it will too, so they start from a copy of it. */
  private lastTied: (TiedStart & { readonly stop: number }) | undefined;
  /** The potentials of a finished solve, which nothing reads any more. The next one writes over them, to spare the collector. */
  private sparePotentials: Float64Array | undefined;

  constructor(
    private readonly instance: Instance,
    private readonly checkpoint: () => void,
  ) {
    this.relaxation = new Relaxation(instance);
    this.estimator = new Estimator(this.relaxation, checkpoint);
  }

  estimate(stop: number, rival: number): Assignment {
    const { relaxation, instance } = this;
    const subproblem = subproblemAt(instance, stop);
    const nearby = this.nearbyStart(subproblem);
    if (nearby) return this.estimateInGroups(subproblem, nearby, rival);
    const { slopes, cost, hasStalled } = this.estimator.estimate(subproblem, rival);
    if (hasStalled) {
      const start = { flow: relaxation.flow(subproblem, slopes), groupSize: largestGroups(instance.size) };
      return this.estimateInGroups(subproblem, start, rival);
    }
    return {
      cost,
      multipliers: relaxation.multipliers(subproblem, slopes),
      order: () => orderOfFlow(subproblem, relaxation.flow(subproblem, slopes).units),
    };
  }

  solve(stop: number): ExactAssignment {
    const subproblem = subproblemAt(this.instance, stop);
    const nearby = this.nearbyStart(subproblem);
    if (nearby) return this.solveInGroups(subproblem, nearby);
    const flow = this.relaxation.flow(
      subproblem,
      this.estimator.estimate(subproblem).slopes,
      this.sparePotentials,
    );
    this.sparePotentials = undefined;
    const survey = this.augment(subproblem, flow, nearestTies(subproblem, flow), MOST_MOVERS);
    if (!survey.isOptimal)
      return this.solveInGroups(subproblem, { flow, groupSize: largestGroups(this.instance.size) });
    this.sparePotentials = flow.potentials;
    return this.result(subproblem, flow, survey);
  }

  private nearbyStart(subproblem: Subproblem): TiedStart | undefined {
    const { lastTied } = this;
    if (!lastTied || !hasBothSides(subproblem)) return undefined;
    const distance = Math.abs(subproblem.stop - lastTied.stop);
    if (distance > NEARBY_SHARE * this.instance.size) return undefined;
    const flow = moveStop(subproblem, lastTied.stop, lastTied.flow);
    return { flow, groupSize: Math.max(groupsFor(distance), lastTied.groupSize) };
  }

  private estimateInGroups(
    subproblem: Subproblem,
    { flow, groupSize }: TiedStart,
    rival: number,
  ): Assignment {
    const isEnough = (size: number): boolean => {
      const cost = costOfFlow(subproblem, flow.units);
      return gapOfRanks(subproblem, cost, size) <= SHARE_OF_DISTANCE * Math.abs(cost - rival);
    };
    const nextSize = solveCoarsely(
      subproblem,
      flow,
      Math.max(groupSize, SHRINKAGE),
      this.checkpoint,
      isEnough,
    );
    if (hasBothSides(subproblem)) this.lastTied = { stop: subproblem.stop, flow, groupSize: nextSize };
    return {
      cost: costOfFlow(subproblem, flow.units),
      multipliers: new NearTies(subproblem).survey(flow).multipliers,
      wasSlow: true,
      order: () => orderOfFlow(subproblem, flow.units),
    };
  }

  private solveInGroups(subproblem: Subproblem, { flow, groupSize }: TiedStart): ExactAssignment {
    solveCoarsely(subproblem, flow, groupSize, this.checkpoint);
    const ties = new NearTies(subproblem);
    ties.widenByRanks(flow, GROUPS_OFF);
    const survey = this.augment(subproblem, flow, ties);
    if (hasBothSides(subproblem)) this.lastTied = { stop: subproblem.stop, flow, groupSize: 1 };
    return { ...this.result(subproblem, flow, survey), wasSlow: true };
  }

  /** Solves for more and more active modes, until the flow is optimal or too many other jobs want to move. */
  private augment(
    subproblem: Subproblem,
    flow: Flow,
    ties: NearTies,
    mostMovers = this.instance.size,
  ): Survey {
    for (;;) {
      this.checkpoint();
      const network = new Network(subproblem, flow, ties, this.checkpoint);
      network.solve();
      this.checkpoint();
      spreadPotentials(subproblem, flow, network.chains);
      this.checkpoint();
      const survey = ties.survey(flow);
      if (survey.isOptimal || survey.movers > mostMovers) return survey;
      ties.widen(flow, survey);
    }
  }

  /** It keeps the flow's units alone, and nothing changes them after this. */
  private result(subproblem: Subproblem, { units }: Flow, { multipliers }: Survey): ExactAssignment {
    return {
      cost: costOfFlow(subproblem, units),
      multipliers,
      order: () => orderOfFlow(subproblem, units),
      polish: () => {
        const again: Flow = {
          units: units.slice(),
          potentials: new Float64Array(units.length),
          roots: [0, 0],
        };
        spreadPotentials(subproblem, again);
        return this.result(
          subproblem,
          again,
          this.augment(subproblem, again, nearestTies(subproblem, again)),
        );
      },
    };
  }
}
