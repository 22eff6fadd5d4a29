/** What is left of a weight counts as none below this share of it, so that rates such as 0.1 + 0.2 and 0.3 tie. */
const WEIGHT_NOISE = 1e-13;

/**
 * A convex, piecewise-linear function that never rises, held as the points where its slope changes, in a heap with the
 * rightmost on top. It is flat to the right of that one. Each point's weight is the change of slope there.
 */
export class Breakpoints {
  private size = 0;
  private readonly points: Float64Array;
  private readonly weights: Float64Array;

  constructor(capacity: number) {
    this.points = new Float64Array(capacity);
    this.weights = new Float64Array(capacity);
  }

  /** The least argument at which the function has its minimum. */
  get rightmost(): number {
    return this.size > 0 ? this.points[0] : Number.NEGATIVE_INFINITY;
  }

  clear(): void {
    this.size = 0;
  }

  /** Adds `weight * max(0, point - x)`. */
  add(point: number, weight: number): void {
    const { points, weights } = this;
    let at = this.size++;
    while (at > 0 && points[(at - 1) >> 1] < point) {
      const parent = (at - 1) >> 1;
      points[at] = points[parent];
      weights[at] = weights[parent];
      at = parent;
    }
    points[at] = point;
    weights[at] = weight;
  }

  /** Adds `slope * x`, and then flattens the part that rises. */
  tilt(slope: number): void {
    let left = slope;
    while (this.size > 0 && left > WEIGHT_NOISE * slope) {
      const weight = this.weights[0];
      if (weight - left > WEIGHT_NOISE * weight) {
        this.weights[0] = weight - left;
        return;
      }
      left -= weight;
      this.removeRightmost();
    }
  }

  private removeRightmost(): void {
    const { points, weights } = this;
    const last = --this.size;
    let at = 0;
    for (let child = 1; child < last; child = 2 * at + 1) {
      if (child + 1 < last && points[child + 1] > points[child]) child++;
      if (points[child] <= points[last]) break;
      points[at] = points[child];
      weights[at] = weights[child];
      at = child;
    }
    points[at] = points[last];
    weights[at] = weights[last];
  }
}
