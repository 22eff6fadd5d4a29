import { spawnSync } from "node:child_process";
import { type Assignment, solveAssignment } from "@duewindow/assignment";
import { munkres } from "munkres";
import { median } from "../tables.js";
import { checkAnswer } from "./check.js";
import type { Rows } from "./matrices.js";

const MOST_RUNS = 7;
/** A solver starts no further run on a matrix once it has used this much time on it. */
const MILLISECONDS_EACH = 1000;

interface Run {
  milliseconds: number;
  columnOfRow: ArrayLike<number>;
}

function repeat<Answer>(solve: () => Answer, columnsOf: (answer: Answer) => ArrayLike<number>): Run[] {
  const runs: Run[] = [];
  for (let used = 0; runs.length < MOST_RUNS && used < MILLISECONDS_EACH; ) {
    const began = performance.now();
    const answer = solve();
    const milliseconds = performance.now() - began;
    used += milliseconds;
    runs.push({ milliseconds, columnOfRow: columnsOf(answer) });
  }
  return runs;
}

function checkedMedian(solver: string, rows: Rows, optimum: number, runs: Run[]): number {
  for (const run of runs) checkAnswer(solver, rows, run.columnOfRow, optimum);
  return median(runs.map((run) => run.milliseconds));
}

/** Like its two siblings, returns the median milliseconds, and throws unless every run finds `optimum`. */
export function timeDuewindow(rows: Rows, optimum: number, start?: Assignment): number {
  const runs = repeat(
    () => solveAssignment(rows, { start }),
    (answer) => answer.columnOfRow,
  );
  return checkedMedian("duewindow", rows, optimum, runs);
}

export function timeMunkres(rows: Rows, optimum: number): number {
  const columnsOf = (pairs: [number, number][]): Int32Array => {
    const columnOfRow = new Int32Array(rows.length).fill(-1);
    for (const [row, column] of pairs) columnOfRow[row] = column;
    return columnOfRow;
  };
  return checkedMedian(
    "munkres",
    rows,
    optimum,
    repeat(() => munkres(rows), columnsOf),
  );
}

// Python times the call alone, so starting it and passing it the matrix are not counted.
const SCIPY_SCRIPT = `
import json, sys, time, numpy
from scipy.optimize import linear_sum_assignment
costs = numpy.frombuffer(sys.stdin.buffer.read()).reshape(int(sys.argv[1]), -1).copy()
runs = []
while len(runs) < ${MOST_RUNS} and sum(run["milliseconds"] for run in runs) < ${MILLISECONDS_EACH}:
    began = time.perf_counter()
    rows, columns = linear_sum_assignment(costs)
    milliseconds = 1000 * (time.perf_counter() - began)
    column_of_row = numpy.full(len(costs), -1)
    column_of_row[rows] = columns
    runs.append({"milliseconds": milliseconds, "columnOfRow": column_of_row.tolist()})
print(json.dumps(runs))
`;

export function timeScipy(rows: Rows, optimum: number): number {
  const input = Buffer.concat(rows.map((row) => new Uint8Array(row.buffer, row.byteOffset, row.byteLength)));
  const python = spawnSync("python3", ["-c", SCIPY_SCRIPT, String(rows.length)], {
    input,
    maxBuffer: 2 ** 26,
  });
  if (python.status !== 0) throw new Error(`scipy failed: ${python.error?.message ?? python.stderr}`);
  return checkedMedian("scipy", rows, optimum, JSON.parse(python.stdout.toString()));
}

/** Undefined where there is no python3, or it has no scipy. */
export function scipyVersion(): string | undefined {
  const python = spawnSync("python3", ["-c", "import scipy; print(scipy.__version__)"], { encoding: "utf8" });
  return python.status === 0 ? python.stdout.trim() : undefined;
}
