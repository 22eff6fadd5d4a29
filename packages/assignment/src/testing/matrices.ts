export type Rows = number[][];
export type Random = () => number;

/** A seeded Lehmer generator, uniform on (0, 1). */
export function seededRandom(seed: number): Random {
  let state = 1 + ((seed * 7_654_321) % 2_147_483_646);
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
}

export function tabulate(
  rowCount: number,
  columnCount: number,
  entry: (row: number, column: number) => number,
): Rows {
  return Array.from({ length: rowCount }, (_, i) =>
    Array.from({ length: columnCount }, (_, j) => entry(i, j)),
  );
}

export const transpose = (rows: Rows): Rows => tabulate(rows[0].length, rows.length, (i, j) => rows[j][i]);
export const negate = (rows: Rows): Rows => rows.map((cells) => cells.map((cell) => -cell));
export const product = (row: number, column: number): number => (row + 1) * (column + 1);

type Family = (rowCount: number, columnCount: number, random: Random) => Rows;

/** Each entry depends on one draw for its row and one for its column. */
function paired(entry: (ofRow: number, ofColumn: number) => number): Family {
  return (rowCount, columnCount, random) => {
    const [ofRows, ofColumns] = tabulate(2, Math.max(rowCount, columnCount), random);
    return tabulate(rowCount, columnCount, (i, j) => entry(ofRows[i], ofColumns[j]));
  };
}

/** Jobs of a few classes in two modes, against weights with a flat stretch; some are tied to one side of a stop. */
export function schedulerMatrix(size: number, stop: number, random: Random): Rows {
  const times = Array.from({ length: size }, () => Math.ceil(30 * random()) / 10);
  return tabulate(size, size, (job, position) => {
    const isBefore = position < stop;
    if (job % 10 === (isBefore ? 0 : 1)) return Infinity;
    const weight = Math.min(size + 2 * position, 1.5 * size, 5 * (size - position)) + (isBefore ? 7.3 : 0);
    const time = isBefore ? times[job] : 0.8 * times[job];
    return Math.min(weight * time, weight * 0.6 * time + 0.5 * size * (job % 3));
  });
}

/** Entries of one magnitude. All are feasible in any shape. */
export const FAMILIES: Record<string, Family> = {
  uniform: (n, m, random) => tabulate(n, m, random),
  "both signs": (n, m, random) => tabulate(n, m, () => 2000 * random() - 1000),
  "small whole numbers": (n, m, random) => tabulate(n, m, () => Math.ceil(20 * random())),
  "zeros and ones": (n, m, random) => tabulate(n, m, () => (random() < 2 / m ? 0 : 1)),
  "all equal": (n, m) => tabulate(n, m, () => 0.1),
  "identical rows": (n, m) => tabulate(n, m, (_, j) => Math.sqrt(j)),
  "sums, tied but for rounding": paired((a, b) => a + b),
  products: (n, m) => tabulate(n, m, product),
  "negative products": (n, m) => tabulate(n, m, (i, j) => -product(i, j) / 7),
  "rank one with ties": paired((a, b) => Math.ceil(9 * a) * Math.ceil(9 * b) * 0.1),
  "points on a line": paired((a, b) => Math.abs(a - b)),
  "shifted points, squared": paired((a, b) => (a - b + 0.5) ** 2),
  "mostly forbidden": (n, m, random) =>
    tabulate(n, m, (i, j) => (i === j || random() < 0.03 ? random() : Infinity)),
  triangular: (n, m, random) => tabulate(n, m, (i, j) => (j >= i ? random() : Infinity)),
};

/** Entries so far apart that a sum of doubles loses the small ones. */
export const MIXED_FAMILIES: Record<string, Family> = {
  "1e-12 to 1e12": (n, m, random) => tabulate(n, m, () => 10 ** (24 * random() - 12)),
  "1e-290 to 1e290, both signs": (n, m, random) =>
    tabulate(n, m, () => Math.sign(random() - 0.5) * 10 ** (580 * random() - 290)),
  "rank one over 24 digits": paired((a, b) => 10 ** (12 * (a + b) - 12)),
  "a tiny block beside a huge one": (n, m) =>
    tabulate(n, m, (i, j) => (i % 2 !== j % 2 ? 1e20 : product(i, j) * (i % 2 === 0 ? 1e-12 : 1e12))),
  "avoidable 1e300": (n, m, random) =>
    tabulate(n, m, (i, j) => (i !== j && random() < 0.3 ? 1e300 : product(i, j))),
  "unavoidable 1e300": (n, m) => tabulate(n, m, (i, j) => (i < n / 2 && j > n / 4 ? 1e300 : product(i, j))),
  "a column of -1e300": (n, m, random) => tabulate(n, m, (_, j) => (j === 1 ? -1e300 : random())),
  "every other row times 1e30, with ties": (n, m) =>
    tabulate(n, m, (i, j) => -product(i, j >> 1) * (i % 2 ? 1 : 1e30)),
  "a bargain of -1e12 in a column that another row needs": (n, m) =>
    tabulate(n, m, (i, j) => (i === 0 && j === 0 ? -1e12 : i === 1 && j > 0 ? Infinity : product(i, j))),
  "whole numbers near 2^53": (n, m) => tabulate(n, m, (i, j) => 2 ** 53 - product(i, j)),
  subnormal: (n, m) => tabulate(n, m, (i, j) => product(i, j) * Number.MIN_VALUE),
};
