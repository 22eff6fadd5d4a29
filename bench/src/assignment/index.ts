import { parseArgs } from "node:util";
import { solveAssignment } from "@duewindow/assignment";
import { printHeader, printRow, times } from "../tables.js";
import { provedOptimum } from "./check.js";
import { AWKWARD_SHAPES, FAMILIES, type Rows, schedulerMatrix, seededRandom } from "./matrices.js";
import { readOrlib } from "./orlib.js";
import { scipyVersion, timeDuewindow, timeMunkres, timeScipy } from "./solvers.js";

const SIZES = [500, 1000, 2000];
const SIDE_TABLE_SIZE = 1000;
const SEED = 20_171;

interface Case {
  name: string;
  rows: Rows;
  optimum?: number;
}

/** Prints the assignment solver's times beside its peers' as Markdown. `--orlib DIR` adds the published problems. */
export async function benchAssignment(args: string[]): Promise<void> {
  const { orlib } = parseArgs({ args, options: { orlib: { type: "string" } } }).values;
  const published = orlib === undefined ? [] : readOrlib(orlib);
  const scipy = scipyVersion();
  const peers = { munkres: timeMunkres, ...(scipy === undefined ? {} : { scipy: timeScipy }) };
  console.log("\nMedian milliseconds, every answer checked. In brackets: a peer's time over duewindow's.");
  console.log(
    scipy === undefined ? "scipy is left out: python3 does not have it." : `scipy is version ${scipy}.`,
  );

  // Both JavaScript solvers are compiled before the clock starts.
  for (const { rows } of casesOf(FAMILIES, [200])) {
    const optimum = optimumOf(rows);
    timeDuewindow(rows, optimum);
    timeMunkres(rows, optimum);
  }
  race("Assignment", casesOf(FAMILIES, SIZES), peers);
  race("Awkward matrices", casesOf(AWKWARD_SHAPES, [SIDE_TABLE_SIZE]), peers);
  warmStarts();
  if (published.length > 0) {
    const cases = published.map((problem) => ({
      ...problem,
      name: `${problem.name}, optimum ${problem.optimum}`,
    }));
    race("OR-Library: published optima confirmed", cases, peers);
  }
}

function* casesOf(families: typeof FAMILIES, sizes: number[]): Generator<Case> {
  for (const [name, make] of Object.entries(families)) {
    for (const size of sizes) yield { name, rows: make(size, seededRandom(SEED)) };
  }
}

function race(title: string, cases: Iterable<Case>, peers: Record<string, typeof timeMunkres>): void {
  printHeader(title, ["matrix", "size", "duewindow", ...Object.keys(peers)]);
  const ratios: number[][] = [];
  for (const { name, rows, optimum = optimumOf(rows) } of cases) {
    const ours = timeDuewindow(rows, optimum);
    const theirs = Object.values(peers).map((time) => time(rows, optimum));
    ratios.push(theirs.map((time) => time / ours));
    const peerCells = theirs.map((time) => `${time.toFixed(1)} (${times(time / ours)})`);
    printRow([name, `${rows.length} × ${rows[0].length}`, ours.toFixed(1), ...peerCells]);
  }
  const means = Object.keys(peers).map((_, peer) => geometricMean(ratios.map((row) => row[peer])));
  printRow(["geometric mean", "", "", ...means.map(times)]);
}

function warmStarts(): void {
  printHeader(`Warm starts, n = ${SIDE_TABLE_SIZE}`, ["matrix", "change", "cold", "warm", "cold over warm"]);
  const random = seededRandom(SEED + 1);
  for (const { name, rows } of casesOf(FAMILIES, [SIDE_TABLE_SIZE])) {
    const redrawn = rows.map((cells, row) => (row % 100 === 50 ? cells.toReversed() : cells));
    const nudged = rows.map((cells) => cells.map((cell) => cell * (1 + 0.001 * (2 * random() - 1))));
    warmStart(name, "one row in 100 reversed", rows, redrawn);
    warmStart(name, "every entry by up to 0.1%", rows, nudged);
  }
  const [before, after] = [0, 1].map((step) => schedulerMatrix(SIDE_TABLE_SIZE, SIDE_TABLE_SIZE / 2 + step));
  warmStart("scheduler's", "the stop one position later", before, after);
}

function warmStart(name: string, change: string, before: Rows, after: Rows): void {
  const optimum = optimumOf(after);
  const cold = timeDuewindow(after, optimum);
  const warm = timeDuewindow(after, optimum, solveAssignment(before));
  printRow([name, change, cold.toFixed(1), warm.toFixed(1), times(cold / warm)]);
}

function optimumOf(rows: Rows): number {
  return provedOptimum(rows, solveAssignment(rows));
}

function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}
