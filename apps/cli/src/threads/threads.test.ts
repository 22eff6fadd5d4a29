import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { generateProblem, maintenanceProfile, solve, sweep, verify } from "@duewindow/core";
import { expect, it } from "vitest";
import { BIN, scratch } from "../testing/run.js";

const ENDLESS = generateProblem({ family: "workshop", jobs: 300 });

/** Runs a command, and signals it. A slow machine may not yet be solving by then, so it tries again after longer. */
async function interrupt(folder, line, onStopping = () => {}) {
  for (let wait = 700; ; wait *= 2) {
    const child = spawn(process.execPath, [BIN, ...line.split(" ")], { cwd: folder });
    let stderr = "";
    child.stderr.on("data", (text) => {
      if (stderr === "") onStopping(child);
      stderr += text;
    });
    const closed = once(child, "close");
    await sleep(wait);
    child.kill("SIGINT");
    const [code, signal] = await closed;
    if (stderr !== "" || signal === null || wait > 10_000) return { code, signal, stderr };
  }
}

it("Ctrl-C writes the best plan so far", { timeout: 60_000 }, async () => {
  const { folder, read } = scratch({ "book.json": ENDLESS });
  const ended = await interrupt(folder, "solve book.json --effort 10000 --certificate -o plan.json");
  expect(ended).toMatchObject({
    code: 130,
    stderr: expect.stringMatching(/^note: stopping with the best so far/),
  });
  const solution = JSON.parse(read("plan.json"));
  expect([solution.status, verify(ENDLESS, solution).valid]).toEqual(["feasible", true]);
});

it("a second Ctrl-C ends the command at once, and writes nothing", { timeout: 60_000 }, async () => {
  const { folder, path } = scratch({ "large.json": generateProblem({ jobs: 10_000 }) });
  const again = (child) => setTimeout(() => child.kill("SIGINT"), 300);
  const ended = await interrupt(folder, "sweep large.json --vary tardiness=1:10000 -o rows.json", again);
  expect(ended).toMatchObject({ signal: "SIGINT", stderr: expect.stringContaining("press Ctrl-C again") });
  expect(existsSync(path("rows.json"))).toBe(false);
});

it("a sweep that is long enough to share has the library's rows, in order", { timeout: 60_000 }, () => {
  const problem = generateProblem({ family: "interior", jobs: 400 });
  const { json } = scratch({ "problem.json": problem });
  const { rows } = json("sweep problem.json --vary tardiness=1:150");
  expect(rows.map(({ settings }) => settings.tardiness)).toEqual(
    Array.from({ length: 150 }, (_, at) => at + 1),
  );
  expect(rows.slice(-12)).toEqual(sweep(problem, { tardiness: "139:150" }).rows);
});

it("a helper thread does the parts that it claims, as the library would", async () => {
  const problem = generateProblem({ family: "interior", jobs: 30 });
  const partsOf = async (task) => {
    const [counters, flag] = [8, 4].map((bytes) => new Int32Array(new SharedArrayBuffer(bytes)));
    counters[0] = 1;
    const workerData = { task: JSON.stringify(task), counters, flag, deadline: Number.POSITIVE_INFINITY };
    const parts = [];
    const helper = new Worker(join(dirname(BIN), "helper.js"), { workerData, execArgv: [] });
    await once(
      helper.on("message", (part) => parts.push(part)),
      "exit",
    );
    return parts;
  };
  const vary = { tardiness: [5, 20] };
  expect(await partsOf({ problem, vary, options: {} })).toEqual([[1, sweep(problem, vary).rows[1]]]);
  const { positions } = maintenanceProfile(problem, { points: 2 });
  expect(await partsOf({ problem, options: { points: 2, solution: solve(problem) } })).toEqual([
    [1, positions[0]],
    [2, positions.at(-1)],
  ]);
});
