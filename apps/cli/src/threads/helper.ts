// The entry point of a thread that helps with a sweep or a profile.
import { parentPort, workerData } from "node:worker_threads";
import { type Brief, Counter, claims, profileShare, type Share, sweepShare, type Task } from "./task.js";

const { task: text, counters, flag, deadline } = workerData as Brief;
const share: Share<unknown> = {
  indices: claims(counters),
  timeLimit: undefined,
  shouldStop: () => Atomics.load(flag, 0) === 1 || Date.now() >= deadline,
  onPart(part) {
    parentPort?.postMessage(part);
    Atomics.add(counters, Counter.done, 1);
  },
};
const task = JSON.parse(text) as Task;
if ("vary" in task) sweepShare(task, share);
else profileShare(task, share);
