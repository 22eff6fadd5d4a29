export type Rows = Float64Array[];
type Random = () => number;
type Entry = (row: number, column: number) => number;

/** A seeded Lehmer generator, uniform on (0, 1). */
export function seededRandom(seed: number): Random {
  let state = seed;
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
}

export function tabulate(rowCount: number, columnCount: number, entry: Entry): Rows {
  return Array.from({ length: rowCount }, (_, row) =>
    new Float64Array(columnCount).map((_, column) => entry(row, column)),
  );
}

function distances(rowCount: number, columnCount: number, random: Random): Rows {
  const points = (length: number): number[][] => Array.from({ length }, () => [random(), random()]);
  const [from, to] = [points(rowCount), points(columnCount)];
  return tabulate(rowCount, columnCount, (i, j) =>
    Math.sqrt((from[i][0] - to[j][0]) ** 2 + (from[i][1] - to[j][1]) ** 2),
  );
}

const product: Entry = (i, j) => (i + 1) * (j + 1);

/** Jobs with three modes against weighted positions, as the scheduler poses them; a stop adds weight before it. */
export function schedulerMatrix(size: number, jobsBeforeStop: number): Rows {
  const random = seededRandom(7);
  const jobs = Array.from({ length: size }, () => {
    const time = 1 + 99 * random();
    return [0, 1, 2].map((rush) => ({ time: time * (1 - 0.25 * rush), cost: rush * time * size * random() }));
  });
  return tabulate(size, size, (job, position) => {
    const weight =
      Math.min(size + 2 * position, 5 * (size - position)) + (position < jobsBeforeStop ? size / 20 : 0);
    return Math.min(...jobs[job].map(({ time, cost }) => weight * time + cost));
  });
}

type Families = Record<string, (size: number, random: Random) => Rows>;

/** The square families behind the headline figures. */
export const FAMILIES: Families = {
  "uniform floats": (n, random) => tabulate(n, n, random),
  "whole numbers 1 to 100": (n, random) => tabulate(n, n, () => Math.ceil(100 * random())),
  "Euclidean distances": (n, random) => distances(n, n, random),
  "products i·j": (n) => tabulate(n, n, product),
};

/** Inputs on which a fast path could backfire. */
export const AWKWARD_SHAPES: Families = {
  "all equal": (n) => tabulate(n, n, () => 7),
  "identical rows": (n) => tabulate(n, n, (_, j) => Math.sqrt(j)),
  "identical columns": (n) => tabulate(n, n, (i) => Math.sqrt(i)),
  "negative products": (n) => tabulate(n, n, (i, j) => -product(i, j)),
  "wide, n/20 × 20n": (n, random) => tabulate(n / 20, 20 * n, random),
  "tall, 20n × n/20": (n, random) => tabulate(20 * n, n / 20, random),
  "products, n/2 × 2n": (n) => tabulate(n / 2, 2 * n, product),
  "distances, n × 1.1n": (n, random) => distances(n, Math.round(1.1 * n), random),
  "99% forbidden": (n, random) =>
    tabulate(n, n, (i, j) => (i === j || random() < 0.01 ? random() : Infinity)),
  "products, a tenth 1e24": (n, random) => tabulate(n, n, (i, j) => (random() < 0.1 ? 1e24 : product(i, j))),
  "scheduler's": (n) => schedulerMatrix(n, n / 2),
};
