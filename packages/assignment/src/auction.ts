/**
 * Bertsekas's auction with ε-scaling, ε being `step`. A free row bids for its best column by lowering that column's dual
 * until it is a step worse than the row's second best, and takes it from whoever held it. Each round starts again with a
 * shorter step. The auction only brings the duals near their optimum, and the exact search starts afresh from them, so it
 * may cut any corner as long as no dual rises.
 */
import { Matching, UNMATCHED } from "./matching.js";
import { LIST_LENGTH } from "./shortlists.js";
import { fillSpareRow, levelSpareColumns } from "./spare-row.js";
import type { Workspace } from "./workspace.js";

/** What a bid costs, in the meter's cells. */
const BID_WORK = 60;
/** The step shrinks by this factor each round. More would make fewer rounds, but each much longer. */
const STEP_RATIO = 4;
/** A first step that was guessed too short may grow by this factor in all: half the digits of a double. */
const MOST_GROWTH = 2 ** 26;
/** A step of the right size ends a round in about this many passes. It grows after those, and again after each stretch. */
const PASSES_BEFORE_GROWTH = 3;
const PASSES_BETWEEN_GROWTHS = 2;
/** A round may leave this share of the rows unmatched after so many passes: the last few can take very long. */
const STRAGGLERS = 0.03;
const PASSES_FOR_STRAGGLERS = 4;
/** How many steps worse than its row's floor a listed column may be before the list is renewed. */
const STALE_STEPS = 4;
/** A row with one good column would otherwise bid the distance to its next, perhaps 1e300. */
const LONGEST_BID_STEPS = 256;
/** Keeps duals clear of overflow. */
const LARGEST_STEP = 2 ** 940;
/** In a wide matrix, the spare row and the others take turns to outbid each other. Later turns gain little. */
const MOST_TURNS = 4;
/** Ends a round on an infeasible matrix, where the bidding would go on for ever. */
const PASSES_PER_ROUND = 30;

export class Auction {
  private step: number;
  /** The first round lengthens the step for as long as the bidding drags on. */
  private growthLeft = MOST_GROWTH;
  /** The last round ran out of time. Too many rows want too few columns, and more rounds will not change that. */
  isStuck = false;

  constructor(private readonly workspace: Workspace) {
    this.step = Math.min(typicalGap(workspace), LARGEST_STEP);
  }

  /** Lets every row bid anew, and shortens the step. Returns who holds what. */
  round(): Matching {
    const { matrix, duals, meter, pass } = this.workspace;
    const matching = new Matching(matrix, duals);
    const began = meter.spent;
    for (let turn = 0; turn < MOST_TURNS; turn++) {
      const bidders = matching.freeRows();
      if (bidders.length <= STRAGGLERS * matrix.rowCount) break;
      this.takeBids(matching, bidders, began);
      fillSpareRow(this.workspace, matching, levelSpareColumns(this.workspace, this.step));
    }
    this.isStuck = meter.spent - began > PASSES_PER_ROUND * pass;
    this.growthLeft = 1;
    this.step /= STEP_RATIO;
    return matching;
  }

  /** `bidders` serves as a ring: a row that is outbid joins its end. */
  private takeBids(matching: Matching, bidders: number[], roundBegan: number): void {
    const { matrix, meter, pass } = this.workspace;
    let nextGrowth = meter.spent + PASSES_BEFORE_GROWTH * pass;
    let waiting = bidders.length;
    for (let next = 0; waiting > 0; next++) {
      const passes = waiting > STRAGGLERS * matrix.rowCount ? PASSES_PER_ROUND : PASSES_FOR_STRAGGLERS;
      if (meter.spent - roundBegan > passes * pass) return;
      const row = bidders[next % bidders.length];
      const outbid = matching.match(row, this.bid(row));
      if (outbid === UNMATCHED || outbid === matrix.rowCount) waiting--;
      else bidders[(next + waiting) % bidders.length] = outbid;
      meter.spend(BID_WORK);
      if (meter.spent > nextGrowth && this.growthLeft > 1) {
        this.step *= STEP_RATIO;
        this.growthLeft /= STEP_RATIO;
        nextGrowth = meter.spent + PASSES_BETWEEN_GROWTHS * pass;
      }
    }
  }

  /** Makes the row's best column dearer than its second best by one step, and returns it. */
  private bid(row: number): number {
    const { step } = this;
    const { duals, lists } = this.workspace;
    const { columns, costs, floors } = lists;
    let best = Infinity;
    let second = Infinity;
    let column = 0;
    for (let at = row * LIST_LENGTH; at < (row + 1) * LIST_LENGTH; at++) {
      const net = costs[at] - duals[columns[at]];
      if (net >= second) continue;
      if (net < best) {
        second = best;
        best = net;
        column = columns[at];
      } else second = net;
    }
    if (best > floors[row] + STALE_STEPS * step) {
      lists.refresh(row);
      return this.bid(row);
    }
    const lead = Math.min(second, floors[row]) - best;
    duals[column] -= step + (lead > 0 ? Math.min(lead, LONGEST_BID_STEPS * step) : 0);
    return column;
  }
}

/** Enough for a median that is right within a factor of two or so, which is all that the first step needs. */
const SAMPLED_ROWS = 15;
/** Net costs within this share of each other differ by rounding, and say nothing of the step. */
const TIE = 1e-12;

/**
 * How much worse than a row's best column is the first beyond its shortlist: the median of a sample, which a
 * few huge entries cannot move. It is rounded to a power of two, so that ties among whole numbers stay exact.
 */
function typicalGap({ matrix, duals, meter }: Workspace): number {
  const gaps: number[] = [];
  for (let sample = 0.5; sample < SAMPLED_ROWS; sample++) {
    const cells = matrix.rows[Math.floor((sample * matrix.rowCount) / SAMPLED_ROWS)];
    const nets = cells.map((cell, column) => cell - duals[column]).sort();
    const allowedCount = nets.findLastIndex((net) => net < Infinity) + 1;
    const rivals = nets.subarray(Math.min(LIST_LENGTH, allowedCount >> 1), allowedCount);
    const rival = rivals.find((net) => net - nets[0] > TIE * Math.abs(net));
    if (rival !== undefined) gaps.push(rival - nets[0]);
    meter.spend(cells.length);
  }
  const median = gaps.sort((a, b) => a - b)[gaps.length >> 1] ?? 1;
  return 2 ** Math.round(Math.log2(median));
}
