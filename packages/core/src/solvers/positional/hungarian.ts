import { type Assignment, solveAssignment } from "@duewindow/assignment";
import { Sum } from "../../numeric/sum.js";
import type { Engine, Placement } from "./engine.js";
import { costInPlace, type Instance } from "./instance.js";

/** The paper's reduction: a dense matrix of jobs and places for each stop position. */
export class HungarianEngine implements Engine {
  private readonly matrix: Float64Array;
  private last: Assignment | undefined;

  constructor(
    private readonly instance: Instance,
    private readonly checkpoint: () => void,
  ) {
    this.matrix = new Float64Array(instance.size ** 2);
  }

  solve(position: number): Placement {
    return this.assign(position, Number.POSITIVE_INFINITY);
  }

  polish(position: number, cost: number): Placement {
    this.last = undefined;
    // No better plan uses an entry above the cost, and prices stay within the range of the entries.
    return this.assign(position, 2 * cost);
  }

  private assign(position: number, cap: number): Placement {
    const { instance, matrix, checkpoint } = this;
    const { size, kinds } = instance;
    for (let job = 0; job < size; job++) {
      checkpoint();
      for (let place = 0; place < size; place++) {
        matrix[job * size + place] = Math.min(cap, costInPlace(instance, kinds.kindOf[job], place, position));
      }
    }
    this.last = solveAssignment(
      { rows: size, columns: size, values: matrix },
      { start: this.last, checkpoint },
    );
    const { rowOfColumn, rowPrices } = this.last;

    const prices = new Float64Array(kinds.rows);
    for (let job = 0; job < size; job++) prices[kinds.kindOf[job]] = rowPrices[job];
    const layout = rowOfColumn.map((job) => kinds.kindOf[job]);
    const cost = new Sum();
    for (let place = 0; place < size; place++)
      cost.add(costInPlace(instance, layout[place], place, position));
    return { cost: instance.constants[position] + cost.value, prices, layout: () => layout };
  }
}
