#!/usr/bin/env node
import { reportFailure } from "./failure.js";
import { mayOutgrowHeap, runWatched } from "./input/heap.js";
import { createProgram } from "./program.js";

const running: Promise<unknown> = mayOutgrowHeap(process.argv.slice(2))
  ? runWatched()
  : createProgram().parseAsync();

// No top-level await: the lazy chunks may import this one, and would wait for it for ever.
running.catch((error: unknown) => {
  process.exitCode = reportFailure(error);
});
