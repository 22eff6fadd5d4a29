// What other solvers reach in a fixed time, from the due-date rule's plan, and how soon duewindow has a plan as cheap.
import { evaluate } from "@duewindow/core";
import { mean, median, percent, printHeader, printRow, seconds, times } from "../../tables.js";
import { type Arguments, readArguments } from "../arguments.js";
import { dueDatePlan } from "../dispatch.js";
import { generatedBooks } from "../generated.js";
import { type KnownBook, weightedTardiness } from "../public-data.js";
import { checkBound, exceeds, runTrial, type Trial } from "../trial.js";
import { gecodePeers } from "./gecode.js";
import { highsPeers } from "./highs.js";
import { type Peer, peerJobs } from "./peer.js";

const PEER_SECONDS = 10;

/**
 * Each book takes half a minute of the peers' time, so by default each set gives five. A weighted-tardiness set holds five
 * books for each pair of five due-date ranges and five tardiness factors; a step of 30 meets every range and every factor.
 */
const USUAL_EVERY = { weightedTardiness: 30, promised: 2 };

/** One peer on one book. */
interface Heat {
  /** The peer's cost over the best cost known, less 1. */
  readonly excess: number;
  readonly isProved: boolean;
  /** When duewindow first had a plan as cheap; infinite if it never had. */
  readonly matchedAfter: number;
}

function setsOf({ folder, sizes, sample }: Arguments): [string, KnownBook[]][] {
  const chosen = (usual: number[]): number[] => usual.filter((size) => sizes?.includes(size) ?? true);
  if (folder === undefined)
    console.log("\nwt40 and wt100 are left out, since no folder of public sets was given.");
  const published = chosen([40, 100]).map((size): [string, KnownBook[]] => [
    `wt${size}`,
    folder === undefined ? [] : sample(weightedTardiness(folder, size), USUAL_EVERY.weightedTardiness),
  ]);
  const generated = chosen([50, 100]).map((size): [string, KnownBook[]] => [
    `promised, ${size} jobs`,
    sample(generatedBooks("promised", size), USUAL_EVERY.promised),
  ]);
  return [...published, ...generated].filter(([, books]) => books.length > 0);
}

function race(
  book: KnownBook,
  peers: [string, Peer][],
  { effort, listsAll }: Arguments,
): { trial: Trial; heats: Heat[] } {
  // Plans are priced after the solve, so that watching does not slow it.
  const improvements: { seconds: number; cost: () => number }[] = [];
  const began = performance.now();
  const trial = runTrial(book, {
    effort,
    onPlan: (best) =>
      improvements.push({ seconds: (performance.now() - began) / 1e3, cost: () => best().cost.total }),
  });
  const start = dueDatePlan(book.problem);
  const jobs = peerJobs(book.problem, start.plan);

  const heats = peers.map(([name, peer]) => {
    const answer = peer(jobs, PEER_SECONDS) ?? { ...start, isProved: false };
    // The replay may close gaps that the peer left between jobs, and the peer is credited with that.
    const replayed = evaluate(book.problem, answer.plan).cost.total;
    if (exceeds(replayed, answer.cost))
      throw new Error(`${name} priced a plan of ${replayed} at ${answer.cost}`);
    const cost = Math.min(replayed, start.cost);
    if (answer.isProved && exceeds(cost, trial.cost))
      throw new Error(`${name}'s model of ${book.name} lacks plans`);
    checkBound(trial, cost, `the cost from ${name}`);
    const matchedAfter =
      improvements.find((plan) => !exceeds(plan.cost(), cost))?.seconds ?? Number.POSITIVE_INFINITY;
    if (listsAll || exceeds(trial.cost, cost))
      console.log(`- ${book.name}: ${name} ${cost}, duewindow ${trial.cost}`);
    const best = Math.min(trial.cost, cost, book.listed ?? cost);
    return { excess: exceeds(cost, best) ? cost / best - 1 : 0, isProved: answer.isProved, matchedAfter };
  });
  return { trial, heats };
}

function peerCells(heats: Heat[]): (string | number)[] {
  const matched = heats.map(({ matchedAfter }) => matchedAfter);
  const write = (value: number): string => (Number.isFinite(value) ? seconds(value) : "never");
  return [
    heats.filter(({ excess }) => excess === 0).length,
    heats.filter(({ isProved }) => isProved).length,
    percent(median(heats.map(({ excess }) => excess))),
    `${write(median(matched))}, ${write(Math.max(...matched))}`,
    times(PEER_SECONDS / median(matched)),
  ];
}

export async function benchPeers(args: string[]): Promise<void> {
  const given = readArguments(args);
  const peers = Object.entries({ ...(await highsPeers()), ...gecodePeers() });
  console.log();
  const rows = setsOf(given).flatMap(([set, books]) => {
    const races = books.map((book) => race(book, peers, given));
    const trials = races.map(({ trial }) => trial);
    const proved = `${trials.filter(({ isProved }) => isProved).length} in ${seconds(mean(trials.map((trial) => trial.seconds)))} s`;
    return peers.map(([name], at) => [
      set,
      books.length,
      name,
      ...peerCells(races.map(({ heats }) => heats[at])),
      proved,
    ]);
  });
  printHeader(`Peers, with ${PEER_SECONDS} s a book`, [
    "set",
    "books",
    "peer",
    "at the best cost",
    "proved",
    "median excess",
    "duewindow matches after, s: median, worst",
    `${PEER_SECONDS} s over that median`,
    "duewindow proves, in a mean of",
  ]);
  for (const row of rows) printRow(row);
}
