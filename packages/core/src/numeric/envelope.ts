/**
 * The least of a set of lines, over a range of arguments from zero up, by the convex hull trick. Lines are taken from the
 * steepest to the flattest onto a stack, which always holds the envelope of those seen. It takes linear time.
 */

/** Each `build` overwrites the last. */
export class LowerEnvelope {
  /** The number of pieces. They run from the steepest line to the flattest. */
  count = 0;
  readonly slopes: Float64Array;
  readonly intercepts: Float64Array;
  /** Piece k is the least from `starts[k]` to `starts[k + 1]`. The two ends are infinite. */
  readonly starts: Float64Array;

  constructor(capacity: number) {
    this.slopes = new Float64Array(capacity);
    this.intercepts = new Float64Array(capacity);
    this.starts = new Float64Array(capacity + 1);
  }

  /** Takes the first `lines` lines, in rising order of slope, and keeps those that are least within `range`. */
  build(lineSlopes: Float64Array, lineIntercepts: Float64Array, lines: number, range: Range): void {
    const { slopes, intercepts, starts } = this;
    const { least, most } = range;
    let top = -1;
    for (let line = lines - 1; line >= 0; line--) {
      const slope = lineSlopes[line];
      const intercept = lineIntercepts[line];
      let start = least;
      // Drop the pieces that the new line lies below from their very start.
      for (; top >= 0; top--) {
        if (intercept <= intercepts[top]) continue;
        // A quotient keeps its precision where a cross product would cancel or underflow.
        const crossing = (intercept - intercepts[top]) / (slopes[top] - slope);
        if (crossing <= starts[top]) continue;
        start = crossing;
        break;
      }
      if (top >= 0 && start >= most) continue;
      top++;
      slopes[top] = slope;
      intercepts[top] = intercept;
      starts[top] = start;
    }
    this.count = top + 1;
    starts[0] = Number.NEGATIVE_INFINITY;
    starts[this.count] = Number.POSITIVE_INFINITY;
  }
}

/** A closed range of numbers. */
export interface Range {
  readonly least: number;
  readonly most: number;
}
