// The table that most order-book sections print: every miss by name, and then a row for each set of books.
import { mean, percent, printHeader, printRow, seconds } from "../tables.js";
import type { Arguments } from "./arguments.js";
import type { KnownBook } from "./public-data.js";
import { exceeds, runTrial, type Trial } from "./trial.js";

/** Books that share a row. */
export interface BookSet {
  readonly name: string;
  readonly books: readonly KnownBook[];
  /** A larger gap is a miss. With 0, anything short of a proof is one. */
  readonly allowedGap: number;
}

const HEADINGS = [
  "set",
  "books",
  "proved",
  "at most the listed cost",
  "at most the published bound",
  "gap: mean, worst",
  "seconds: mean, worst",
  "CPU seconds: mean",
];

function missesOf({ cost, listed, published, isProved, gap }: Trial, allowedGap: number): string[] {
  const against = (known: number | undefined, source: string): string[] =>
    known !== undefined && exceeds(cost, known)
      ? [`${percent(cost / known - 1)} above the ${source} ${known}`]
      : [];
  return [
    ...against(listed, "listed"),
    ...against(published, "published"),
    // Either the list is not optimal, or the book was misread. Both deserve a look.
    ...(listed !== undefined && exceeds(listed, cost) ? [`BELOW the listed ${listed}`] : []),
    ...(!isProved && gap > allowedGap ? [`unproved, gap ${percent(gap)}`] : []),
  ];
}

function describe(trial: Trial, misses: string[]): string {
  const [cost, bound] = [trial.cost, trial.lowerBound].map((figure) => Number(figure.toFixed(2)));
  return `- ${trial.name}: ${[`cost ${cost}, bound ${bound}, ${seconds(trial.seconds)} s`, ...misses].join("; ")}`;
}

function countReached(trials: Trial[], key: "listed" | "published"): string {
  const known = trials.filter((trial) => trial[key] !== undefined);
  const reached = known.filter((trial) => !exceeds(trial.cost, trial[key] ?? 0));
  return known.length > 0 ? `${reached.length} of ${known.length}` : "";
}

function rowOf(name: string, trials: Trial[]): (string | number)[] {
  const meanAndWorst = (key: "gap" | "seconds", write: (value: number) => string): string => {
    const values = trials.map((trial) => trial[key]);
    return `${write(mean(values))}, ${write(Math.max(...values))}`;
  };
  return [
    name,
    trials.length,
    trials.filter((trial) => trial.isProved).length,
    countReached(trials, "listed"),
    countReached(trials, "published"),
    meanAndWorst("gap", percent),
    meanAndWorst("seconds", seconds),
    seconds(mean(trials.map((trial) => trial.cpuSeconds))),
  ];
}

/** Solves the sampled books of each set. Misses are named as they happen, since a set can take many minutes. */
export function benchSets(
  title: string,
  sets: readonly BookSet[],
  { effort, sample, listsAll }: Arguments,
): void {
  console.log();
  const rows = sets.flatMap(({ name, books, allowedGap }) => {
    const trials = sample(books).map((book) => {
      const trial = runTrial(book, { effort });
      const misses = missesOf(trial, allowedGap);
      if (listsAll || misses.length > 0) console.log(describe(trial, misses));
      return trial;
    });
    return trials.length > 0 ? [rowOf(name, trials)] : [];
  });
  printHeader(`${title}, effort ${effort}`, HEADINGS);
  for (const row of rows) printRow(row);
}
