import { setTimeout as sleep } from "node:timers/promises";
import { parseArgs } from "node:util";
import { generateProblem, type ProblemInput, solve } from "@duewindow/core";
import { whole } from "../tables.js";
import { type Server, startServer } from "./server.js";
import { driveLibrary, driveServer, type Sample, type Tally } from "./traffic.js";

const JOBS = 50;
const PROBLEMS = 32;
const OVERLOAD = 10;
const MOST_SECONDS = 30;

/** An overload lasts this many stages, and memory is reported for each. */
const OVERLOAD_STAGES = 4;
const MEMORY_INTERVAL_MS = 250;

/** Memory counts as level while the last stage's peak is within this factor of the second's. */
const LEVEL_MEMORY = 1.15;

const perSecond = ({ latencies, seconds }: Tally): number => latencies.length / seconds;

function percentile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];
}

/** The whole solution must match the library's, up to its timings. */
function sampleOf(problem: ProblemInput): Sample {
  const text = JSON.stringify(solve(problem));
  return { body: JSON.stringify(problem), expected: text.slice(0, text.lastIndexOf('"stats"')) };
}

function printRow(name: string, tally: Tally, library: Tally): void {
  if (tally.faults.length > 0)
    throw new Error(`${name}: ${tally.faults.length} bad replies, such as ${tally.faults[0]}`);
  if (tally.latencies.length === 0) throw new Error(`${name}: nothing was solved`);
  const ratio = (perSecond(tally) / perSecond(library)).toFixed(2);
  const times = [0.5, 0.99].map((share) => percentile(tally.latencies, share).toFixed(1));
  const counts = [tally.latencies.length, tally.refused].map(whole);
  console.log(`| ${[name, whole(perSecond(tally)), ratio, ...times, ...counts].join(" | ")} |`);
}

/** The server's peak resident memory in each of several stages of equal length. */
async function watchMemory(server: Server, stages: number, seconds: number): Promise<number[]> {
  const peaks: number[] = [];
  for (let end = performance.now(); peaks.length < stages; ) {
    end += seconds * 1000;
    let peak = 0;
    do {
      await sleep(MEMORY_INTERVAL_MS);
      peak = Math.max(peak, await server.residentBytes());
    } while (performance.now() < end);
    peaks.push(peak);
  }
  return peaks;
}

async function measure(server: Server, seconds: number): Promise<void> {
  const problems = Array.from({ length: PROBLEMS }, (_, seed) =>
    generateProblem({ family: "interior", jobs: JOBS, seed }),
  );
  const samples = problems.map(sampleOf);
  const solveObject = (index: number): unknown => solve(problems[index % PROBLEMS]);
  const solveText = (index: number): string =>
    JSON.stringify(solve(JSON.parse(samples[index % PROBLEMS].body)));
  const { url, workers, capacity } = server;

  // Both sides are warmed up, so that neither is measured while it compiles.
  driveLibrary(solveText, seconds / 2);
  await driveServer(url, samples, { clients: 2 * workers, seconds });

  console.log(`## Load: POST /v1/solve with ${JOBS} jobs\n`);
  console.log(
    `The server has ${workers} threads and holds ${capacity} requests. The clients share its machine.\n`,
  );
  console.log("| caller | solves a second | to the library | p50 ms | p99 ms | solved | 503s |");
  console.log("|---|--:|--:|--:|--:|--:|--:|");
  const library = driveLibrary(solveObject, seconds);
  printRow("library, one thread", library, library);
  printRow("library, from and to JSON text", driveLibrary(solveText, seconds), library);
  for (const clients of [1, 4 * workers, capacity]) {
    const name = `HTTP, ${clients} ${clients === 1 ? "client" : "clients"}`;
    printRow(name, await driveServer(url, samples, { clients, seconds }), library);
  }

  const clients = OVERLOAD * capacity;
  const patient = await driveServer(url, samples, { clients, seconds, patient: true });
  printRow(`HTTP, ${clients} clients that obey Retry-After`, patient, library);
  const [flood, peaks] = await Promise.all([
    driveServer(url, samples, { clients, seconds: OVERLOAD_STAGES * seconds }),
    watchMemory(server, OVERLOAD_STAGES, seconds),
  ]);
  printRow(`HTTP, ${clients} clients that retry at once`, flood, library);

  const isLevel = peaks[OVERLOAD_STAGES - 1] <= LEVEL_MEMORY * peaks[1];
  console.log("\nEvery reply was a 200 with the library's solution, or a 503 with Retry-After.");
  console.log(
    `In the last row, at ${OVERLOAD} times the capacity, the server's peak memory in each ${seconds} seconds was ` +
      `${peaks.map((bytes) => whole(bytes / 2 ** 20)).join(", ")} MB: ${isLevel ? "level" : "**not level**"}.`,
  );
}

/**
 * Prints the API's throughput and latency beside direct library calls, and its behaviour under overload.
 * It talks only to a loopback server of its own, and lasts about twelve stages of `--seconds` (5).
 */
export async function benchLoad(args: string[]): Promise<void> {
  const { values } = parseArgs({ args, options: { seconds: { type: "string", default: "5" } } });
  const seconds = Number(values.seconds);
  if (!(seconds >= 1 && seconds <= MOST_SECONDS))
    throw new Error(`--seconds must be from 1 to ${MOST_SECONDS}`);
  const server = await startServer();
  try {
    await measure(server, seconds);
  } finally {
    await server.stop();
  }
}
