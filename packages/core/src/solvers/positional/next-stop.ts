/**
 * Two rules for where the search looks next. They affect only its speed. While the best stop is still being sought,
 * it interpolates a parabola through the costs seen. After that, it only has to close the other stops.
 */

/** The costs seen at some stops, all of them estimates or all of them exact. */
export type CostsSeen = ReadonlyMap<number, number>;

/** The least point of the parabola through a stop and the nearest seen on each side, if both of those cost more. */
export function vertexNear(seen: CostsSeen, centre: number): number | undefined {
  let [left, right] = [Number.NEGATIVE_INFINITY, Number.POSITIVE_INFINITY];
  for (const stop of seen.keys()) {
    if (stop < centre) left = Math.max(left, stop);
    if (stop > centre) right = Math.min(right, stop);
  }
  const slopeTo = (other: number): number =>
    ((seen.get(other) ?? Number.NaN) - (seen.get(centre) ?? Number.NaN)) / (other - centre);
  const [falling, rising] = [slopeTo(left), slopeTo(right)];
  if (!(falling < 0 && rising > 0)) return undefined;
  return Math.round((left + centre) / 2 + ((right - left) / 2) * (falling / (falling - rising)));
}

/**
 * The stop to visit so as to close the run of open stops around `lowest`, given that `centre` is the best.
 * Multipliers found at some distance from the best stop close those from about half that distance to several times
 * it, so this takes the geometric mean of the distances of the run's ends.
 */
export function middleOfRun(lowest: number, centre: number, isOpen: (stop: number) => boolean): number {
  const outward = Math.sign(lowest - centre);
  if (outward === 0) return lowest;
  let [near, far] = [lowest, lowest];
  while (near - outward !== centre && isOpen(near - outward)) near -= outward;
  while (isOpen(far + outward)) far += outward;
  return centre + outward * Math.round(Math.sqrt((near - centre) * (far - centre)));
}
