/**
 * The paper's reduction, as it stands: for each stop, a dense matrix of what every job costs in every position,
 * solved by the Hungarian method. Neighbouring stops have nearly the same matrix, so each solve starts from the
 * duals of the last.
 */
import { type Assignment as MatrixAssignment, solveAssignment } from "@duewindow/assignment";
import { Sum } from "../../numeric/sum.js";
import type { Engine, ExactAssignment } from "./engine.js";
import { costInPosition, type Instance } from "./instance.js";

export class HungarianEngine implements Engine {
  private readonly matrix: Float64Array;
  private last: MatrixAssignment | undefined;

  constructor(
    private readonly instance: Instance,
    private readonly checkpoint: () => void,
  ) {
    this.matrix = new Float64Array(instance.size ** 2);
  }

  solve(stop: number): ExactAssignment {
    return this.assign(stop, Number.POSITIVE_INFINITY, this.last);
  }

  private assign(stop: number, largestEntry: number, start?: MatrixAssignment): ExactAssignment {
    const { instance, matrix, checkpoint } = this;
    const { size, classes } = instance;
    for (let job = 0; job < size; job++) {
      checkpoint();
      for (let position = 0; position < size; position++) {
        const entry = costInPosition(instance, classes.classOf[job], position, stop);
        matrix[job * size + position] = Math.min(largestEntry, entry);
      }
    }
    this.last = solveAssignment({ rows: size, columns: size, values: matrix }, { start, checkpoint });
    const { rowOfColumn, rowPrices } = this.last;

    const multipliers = new Float64Array(classes.count);
    for (let job = 0; job < size; job++) multipliers[classes.classOf[job]] = rowPrices[job];
    const order = rowOfColumn.map((job) => classes.classOf[job]);
    const sum = new Sum();
    for (let position = 0; position < size; position++) {
      sum.add(costInPosition(instance, order[position], position, stop));
    }
    const cost = instance.fixedCosts[stop] + sum.value;
    // No better plan uses an entry above the cost, and duals stay within the range of the entries.
    return { cost, multipliers, order: () => order, polish: () => this.assign(stop, 2 * cost) };
  }
}
