/** The point that lies a share of the way from one vector to another. */
export function interpolate(from: Float64Array, to: Float64Array, share: number): Float64Array {
  const between = new Float64Array(from.length);
  for (let at = 0; at < from.length; at++) between[at] = from[at] + share * (to[at] - from[at]);
  return between;
}
