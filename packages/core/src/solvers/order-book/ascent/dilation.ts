// Raises a Lagrangian bound by Shor's r-algorithm (1971), which gets to the very top, where the volume algorithm jams.
//
// Where many jobs cost the same at many times, the bound has sharp ridges, and the subgradients on their two sides
// nearly cancel. This method walks in one direction until the bound falls again. The difference between the
// subgradients at the two ends then points across a ridge, and space is stretched along it, so that later walks follow
// the ridge.
import { Ascent } from "./ascent.js";

/** A report takes work in the square of the multipliers, and the walks that are needed grow with their number too. */
export const DILATION_UP_TO = 250;

/** How much space is stretched after each walk. */
const STRETCH = 4;

/** The step shrinks after a walk of one step, and grows with each step past the usual number. */
const [SHRINKAGE, GROWTH, USUAL_STEPS] = [0.95, 1.2, 2];

/** The first step would close this share of the gap if the bound were linear. */
const FIRST_SHARE = 0.3;

const TICKS_PER_ENTRY = 3;

export class DilatingAscent extends Ascent {
  readonly ticks: number;
  /** Row by row, the map from the stretched space to the multipliers. */
  private readonly basis: Float64Array;
  /** The walk under way: its direction, and the subgradient at its start. */
  private readonly direction: Float64Array;
  private readonly atStart: Float64Array;
  /** A gradient in the stretched space, scaled to a length of 1. */
  private readonly unit: Float64Array;
  private step = 0;
  private stepsTaken = 0;

  /** At first each multiplier moves in proportion to its scale. */
  constructor(start: Float64Array, scales: Float64Array) {
    super(start);
    const size = start.length;
    [this.direction, this.atStart, this.unit] = [
      new Float64Array(size),
      new Float64Array(size),
      new Float64Array(size),
    ];
    this.basis = new Float64Array(size * size);
    for (let at = 0; at < size; at++) this.basis[at * size + at] = Math.sqrt(scales[at]);
    this.ticks = TICKS_PER_ENTRY * this.basis.length;
  }

  protected advance(subgradient: Float64Array, gap: number): void {
    const { trial, direction, atStart } = this;
    let slope = 0;
    for (let at = 0; at < trial.length; at++) slope += subgradient[at] * direction[at];
    if (slope <= 0) {
      if (this.stepsTaken === 1) this.step *= SHRINKAGE;
      for (let at = 0; at < trial.length; at++) atStart[at] -= subgradient[at];
      if (this.stepsTaken > 0) this.stretchAlong(atStart);
      atStart.set(subgradient);
      const length = this.aim(subgradient);
      if (this.step === 0 && length > 0) this.step = (FIRST_SHARE * gap) / length;
      this.stepsTaken = 0;
    }
    if (++this.stepsTaken > USUAL_STEPS) this.step *= GROWTH;
    for (let at = 0; at < trial.length; at++) trial[at] += this.step * direction[at];
  }

  /** Sets `unit` and `direction` for a gradient, and returns its length in the stretched space. */
  private aim(gradient: Float64Array): number {
    const { basis, unit, direction } = this;
    const size = unit.length;
    unit.fill(0);
    for (let row = 0; row < size; row++) {
      const entry = gradient[row];
      for (let column = 0; entry !== 0 && column < size; column++)
        unit[column] += entry * basis[row * size + column];
    }
    const length = Math.sqrt(unit.reduce((sum, entry) => sum + entry * entry, 0));
    for (let column = 0; column < size; column++) unit[column] = length > 0 ? unit[column] / length : 0;
    for (let row = 0; row < size; row++) {
      let sum = 0;
      for (let column = 0; column < size; column++) sum += basis[row * size + column] * unit[column];
      direction[row] = sum;
    }
    return length;
  }

  private stretchAlong(difference: Float64Array): void {
    const { basis, unit, direction } = this;
    const size = unit.length;
    this.aim(difference);
    for (let row = 0; row < size; row++) {
      const factor = (1 / STRETCH - 1) * direction[row];
      for (let column = 0; column < size; column++) basis[row * size + column] += factor * unit[column];
    }
  }
}
