// The entry point of a thread that helps with a sweep or a profile.
import { parentPort, workerData } from "node:worker_threads";
import { type Brief, Counter, claims, type Share, sweepShare } from "./task.js";

const { problem, counters, flag, deadline, ...rest } = workerData as Brief;
const share: Share<unknown> = {
  indices: claims(counters),
  timeLimit: undefined,
  shouldStop: () => Atomics.load(flag, 0) === 1 || Date.now() >= deadline,
  onPart(part) {
    parentPort?.postMessage(part);
    Atomics.add(counters, Counter.done, 1);
  },
};
sweepShare({ ...rest, problem: JSON.parse(problem) }, share);
