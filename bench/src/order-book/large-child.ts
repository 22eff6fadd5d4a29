// Usage: large-child.js FAMILY JOBS SEED EFFORT. One solve in a process of its own, so that the peak memory is that solve's.
import type { OrderBookFamily } from "@duewindow/core";
import { peakKibibytes } from "../peak-memory.js";
import { generatedBook } from "./generated.js";
import { runTrial, type Trial } from "./trial.js";

/** What this process prints, as JSON. */
export interface MeasuredTrial extends Trial {
  /** In megabytes, up to the end of the solve. */
  readonly peakMemory: number;
}

const [family, ...figures] = process.argv.slice(2);
const [jobs, seed, effort] = figures.map(Number);
let peakMemory = 0;
const trial = runTrial(generatedBook(family as OrderBookFamily, jobs, seed), { effort }, () => {
  peakMemory = (peakKibibytes() * 1024) / 1e6;
});
console.log(JSON.stringify({ ...trial, peakMemory } satisfies MeasuredTrial));
