/** Park and Miller's constants. Their product is below 2⁵³, so doubles compute it exactly. */
const MODULUS = 2_147_483_647;
const MULTIPLIER = 48_271;
/** Small seeds give small first values, so this many are thrown away. */
const DISCARDED_DRAWS = 10;

/** Numbers between 0 and 1 from the Park-Miller generator, the same for a seed on every platform. */
export function seededRandom(seed: number): () => number {
  let state = (seed % (MODULUS - 1)) + 1;
  const next = (): number => {
    state = (state * MULTIPLIER) % MODULUS;
    return state / MODULUS;
  };
  for (let draw = 0; draw < DISCARDED_DRAWS; draw++) next();
  return next;
}

/** The numbers below `count`, in order. */
export function indices(count: number): Int32Array {
  const order = new Int32Array(count);
  for (let index = 0; index < count; index++) order[index] = index;
  return order;
}

/** The numbers below `count`, in an order that looks random and is always the same. */
export function shuffledIndices(count: number): Int32Array {
  const order = indices(count);
  const random = seededRandom(count);
  for (let at = count - 1; at > 0; at--) {
    const other = Math.floor(random() * (at + 1));
    const moved = order[at];
    order[at] = order[other];
    order[other] = moved;
  }
  return order;
}
