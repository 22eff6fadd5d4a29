// Gecode's large neighbourhood search, through MiniZinc.
import { spawnSync } from "node:child_process";
import { horizonOf, type Peer, type PeerJob } from "./peer.js";

/** At each restart, the percentage of the best plan's positions that stay, and the failures allowed before the next. */
const KEPT_PERCENT = 85;
const FAILURES_PER_RESTART = 100;

/**
 * Each position takes one job in one mode. The choices are listed in the starting plan's order, with that plan's mode
 * first, so the first solution is that plan.
 */
function modelOf(jobs: readonly PeerJob[]): { text: string; choices: { job: string; mode: string }[] } {
  const choices = jobs.flatMap(({ modes, firstMode, ...job }, index) =>
    [modes[firstMode], ...modes.toSpliced(firstMode, 1)].map((mode) => ({
      ...job,
      ...mode,
      index,
      job: job.id,
    })),
  );
  const columns = (["index", "release", "due", "rate", "time", "cost"] as const).map(
    (key) => `array[Choice] of int: ${key} = [${choices.map((choice) => choice[key])}];`,
  );
  const text = `
    include "all_different.mzn";
    include "gecode.mzn";
    set of int: Position = 1..${jobs.length};
    set of int: Choice = 1..${choices.length};
    ${columns.join("\n")}
    array[Position] of var Choice: choice;
    array[0..${jobs.length}] of var 0..${horizonOf(jobs)}: ends;
    constraint all_different([index[choice[p]] | p in Position]);
    constraint ends[0] = 0;
    constraint forall(p in Position)(ends[p] = max(ends[p - 1], release[choice[p]]) + time[choice[p]]);
    var int: total = sum(p in Position)(cost[choice[p]] + rate[choice[p]] * max(0, ends[p] - due[choice[p]]));
    solve :: int_search(choice, input_order, indomain_min)
      :: relax_and_reconstruct(choice, ${KEPT_PERCENT}) :: restart_constant(${FAILURES_PER_RESTART})
      minimize total;
    output ["\\(total) \\(choice)"];`;
  return { text, choices: choices.map(({ job, id }) => ({ job, mode: id })) };
}

const gecode: Peer = (jobs, seconds) => {
  const { text, choices } = modelOf(jobs);
  // The limit goes to Gecode itself, so that compiling the model is not held against it.
  const flags = ["--solver", "gecode", "--fzn-flags", `-time ${1e3 * seconds}`, "--random-seed", "1", "-"];
  const { status, stdout, stderr } = spawnSync("minizinc", flags, { input: text, encoding: "utf8" });
  if (status !== 0) throw new Error(`minizinc failed: ${stderr}`);
  const best = stdout.split("\n").findLast((line) => /^\d+ \[/.test(line));
  if (best === undefined) return undefined;
  const [cost, ...chosen] = (best.match(/\d+/g) ?? []).map(Number);
  const schedule = chosen.map((choice) => choices[choice - 1]);
  return { plan: { schedule }, cost, isProved: stdout.includes("==========") };
};

/** Gecode, or nothing where MiniZinc does not have it. */
export function gecodePeers(): Record<string, Peer> {
  const { stdout } = spawnSync("minizinc", ["--solvers"], { encoding: "utf8" });
  if (stdout?.includes("org.gecode.gecode")) return { "Gecode, neighbourhood search": gecode };
  console.log("\nGecode is left out: MiniZinc is not installed with it.");
  return {};
}
