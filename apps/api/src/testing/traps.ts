import { randomUUID } from "node:crypto";
import { existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inject, onTestFinished } from "vitest";
import { PROBLEM } from "./problems.js";
import { until } from "./until.js";

export const TRAP_FOLDER = inject("trapFolder");

/** How long a thread that beats every 10 ms must be silent to count as ended. */
const SILENCE_MS = 400;

/** A valid problem on which a thread does `action` (see probe.cjs), after letting it pass `passes` times. */
export function trap(action: "hold" | "exit" | "kill" | "throw" | "hoard", passes = 0) {
  const name = randomUUID();
  const file = join(TRAP_FOLDER, name);
  const visits = () => (existsSync(`${file}.visits`) ? readFileSync(`${file}.visits`, "utf8") : "");
  const visitors = () => (visits().match(/\d+(?=\n)/g) ?? []).slice(passes).map(Number);
  const release = () => writeFileSync(`${file}.open`, "");
  onTestFinished(release);
  return {
    name,
    problem: { $schema: `trap:${action}:${name}:${passes}`, ...PROBLEM },
    /** The processes that have sprung it, in order. */
    visitors,
    sprung: (times = 1) => until(() => visitors().length >= times && visitors()),
    release,
    /** Resolves once no thread is held, although the trap was never released. */
    abandoned: () =>
      until(
        () => Date.now() - (statSync(`${file}.beat`, { throwIfNoEntry: false })?.mtimeMs ?? 0) > SILENCE_MS,
      ),
  };
}

/** A trap that lets the check at submission pass, and springs when the run is worked on. */
export const runTrap = (action: Parameters<typeof trap>[0], partsToPass = 0) => trap(action, 1 + partsToPass);
