/** The costs seen at some stop positions, all of them estimates or all of them exact. */
export type Survey = ReadonlyMap<number, number>;

/** The least point of the parabola through a position and its nearest surveyed neighbours, if it has both. */
export function vertexNear(survey: Survey, centre: number): number | undefined {
  let [left, right] = [Number.NEGATIVE_INFINITY, Number.POSITIVE_INFINITY];
  for (const position of survey.keys()) {
    if (position < centre) left = Math.max(left, position);
    if (position > centre) right = Math.min(right, position);
  }
  const slopeTo = (other: number): number =>
    ((survey.get(other) ?? Number.NaN) - (survey.get(centre) ?? Number.NaN)) / (other - centre);
  const [falling, rising] = [slopeTo(left), slopeTo(right)];
  if (!(falling < 0 && rising > 0)) return undefined;
  return Math.round((left + centre) / 2 + ((right - left) / 2) * (falling / (falling - rising)));
}

/**
 * The position to visit so as to close the run of open positions around `lowest`. Prices found at some distance
 * from the best position close those from about half that distance to many times it, so this takes the
 * geometric mean of the run's two distances. The position with the lowest bound would only halve the run.
 */
export function coverRun(lowest: number, centre: number, isOpen: (position: number) => boolean): number {
  const outward = Math.sign(lowest - centre);
  if (outward === 0) return lowest;
  let [near, far] = [lowest, lowest];
  while (near - outward !== centre && isOpen(near - outward)) near -= outward;
  while (isOpen(far + outward)) far += outward;
  return centre + outward * Math.round(Math.sqrt((near - centre) * (far - centre)));
}
