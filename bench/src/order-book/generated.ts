// The generated families at the sizes where proofs are in reach.
import { generateProblem, type OrderBookFamily } from "@duewindow/core";
import { readArguments } from "./arguments.js";
import type { KnownBook } from "./public-data.js";
import { benchSets } from "./summary.js";

const SEEDS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];

/** Each family's sizes, and the gap that is no miss. `workshop` has fractional times, so few of its books are proved. */
const TARGETS: Record<OrderBookFamily, { sizes: number[]; allowedGap: number }> = {
  promised: { sizes: [50, 100], allowedGap: 0 },
  windows: { sizes: [50, 100], allowedGap: 0 },
  changeovers: { sizes: [30, 100], allowedGap: 0 },
  workshop: { sizes: [30, 100], allowedGap: 0.02 },
};

export const ALL_FAMILIES = Object.keys(TARGETS) as OrderBookFamily[];

export function generatedBook(family: OrderBookFamily, jobs: number, seed: number): KnownBook {
  return { name: `${family}-${jobs}-seed${seed}`, problem: generateProblem({ family, jobs, seed }) };
}

/** A family's books of one size, from ten seeds. */
export const generatedBooks = (family: OrderBookFamily, jobs: number): KnownBook[] =>
  SEEDS.map((seed) => generatedBook(family, jobs, seed));

export function benchGeneratedBooks(args: string[]): void {
  const given = readArguments(args);
  const sets = (given.families ?? ALL_FAMILIES).flatMap((family) => {
    const { sizes, allowedGap } = TARGETS[family];
    return (given.sizes ?? sizes).map((jobs) => ({
      name: `${family}, ${jobs} jobs`,
      books: generatedBooks(family, jobs),
      allowedGap,
    }));
  });
  benchSets("Generated order books", sets, given);
}
