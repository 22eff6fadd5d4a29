import { buffer } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { evaluate, solve } from "@duewindow/core";
import { writeWorkbook } from "@duewindow/tables";
import { pino } from "pino";
import { describe, expect, onTestFinished, test } from "vitest";
import { Metrics } from "../metrics.js";
import { ended, submit } from "../runs/testing/client.js";
import { endlessSweep, largeProblem, PROBLEM } from "../testing/problems.js";
import { expectRefusal, sharedServer, startService } from "../testing/server.js";
import { runTrap, trap } from "../testing/traps.js";

describe("with generous limits", () => {
  const server = sharedServer(() => ({ TIME_LIMIT_SECONDS: 600, OVERRUN_SECONDS: 604_800 }));

  test("the longest overrun, which is ten times as long for a run, overflows no timer", async () => {
    const held = runTrap("hold");
    const path = await submit(server, { problem: held.problem });
    await held.sprung();
    await sleep(50);
    held.release();
    expect([(await ended(server, path)).state, server.stderr]).toEqual(["done", ""]);
  });

  test("/health answers all through a 100,000-job request, whose JSON never meets the main thread", async () => {
    const { text: problem } = await server.request("/v1/generate?jobs=100000");
    let solved = false;
    const solving = server.post("/v1/solve", problem).finally(() => {
      solved = true;
    });
    let answersMeanwhile = 0;
    while (!solved) {
      expect((await server.request("/health")).status).toBe(200);
      answersMeanwhile += await server.metric("requests_workers_busy");
      await sleep(50);
    }
    const { body } = await solving;
    expect([body.status, body.schedule.length]).toEqual(["optimal", 100_000]);
    expect(answersMeanwhile).toBeGreaterThan(5);
    expect(server.stderr).toBe("");
  });

  test("a time limit gives the best plan so far, with a true bound", async () => {
    const problem = largeProblem(300);
    const { body } = await server.post("/v1/solve?timeLimit=0", problem);
    const optimum = solve(problem).cost.total;
    expect(body.status).toBe("feasible");
    expect(evaluate(problem, body).cost.total / body.cost.total).toBeCloseTo(1, 9);
    expect(body.lowerBound).toBeLessThanOrEqual(optimum);
    expect(body.cost.total).toBeGreaterThanOrEqual(optimum * (1 - 1e-9));
  });
});

describe("the server's cap on time", () => {
  test("holds when a client asks for more, or for nothing", async () => {
    const server = await startService({ TIME_LIMIT_SECONDS: 0.001, OVERRUN_SECONDS: 60 });
    for (const query of ["", "?timeLimit=3600"]) {
      expect((await server.post(`/v1/solve${query}`, largeProblem(300))).body.status).toBe("feasible");
    }
    const { body } = await server.post("/v1/sweep", {
      problem: largeProblem(300),
      vary: { tardiness: [11, 12] },
    });
    expect(body.rows.map(({ status }) => status)).toEqual(["feasible", "feasible"]);
  });

  test("ends a thread that overruns it with nothing to give", async () => {
    const server = await startService({ TIME_LIMIT_SECONDS: 0.5, OVERRUN_SECONDS: 1.5 });
    const stuck = trap("hold");
    expectRefusal(await server.post("/v1/solve", stuck.problem), 504, "TIMED_OUT");
    await stuck.abandoned();
    expect((await server.post("/v1/solve", PROBLEM)).status).toBe(200);
  });
});

test("a task that finds no thread free in time is refused as busy", async () => {
  const { Pool } = await import("../../dist/pool/pool.js");
  const options = { name: "requests", threads: 1, memoryMb: 512, patience: 600, overrun: 1 };
  const pool = new Pool(options, pino({ level: "silent" }), new Metrics());
  onTestFinished(() => pool.close());
  const bytes = new TextEncoder().encode(JSON.stringify(endlessSweep()));
  const rows = { from: 0, to: 10_000, total: 10_000 };
  await new Promise((onProgress) => {
    pool
      .run({ operation: "runPart", body: { bytes }, rows, timeLimit: 600 }, { onProgress })
      .catch(onProgress);
  });
  options.patience = 0.05;
  const waiting = pool.run({ operation: "generate", options: { jobs: 1 }, timeLimit: 600 });
  await expect(waiting).rejects.toMatchObject({ code: "BUSY" });
});

test("a small heap in NODE_OPTIONS is only the main thread's", async () => {
  const server = await startService({ NODE_OPTIONS: "--max_old_space_size=64", WORKER_MEMORY_MB: 512 });
  expect((await server.post("/v1/solve", trap("hoard").problem)).status).toBe(200);
});

describe("with two small threads, and a large heap in NODE_OPTIONS", () => {
  const server = sharedServer(() => ({
    WORKERS: 2,
    WORKER_MEMORY_MB: 64,
    NODE_OPTIONS: "--max-old-space-size=512",
  }));

  test.each([
    ["exit", 500, "INTERNAL"],
    ["throw", 500, "INTERNAL"],
    ["hoard", 413, "OUT_OF_MEMORY"],
  ] as const)("a thread that meets %s fails only its own request", async (action, status, code) => {
    const bystander = trap("hold");
    const running = server.post("/v1/solve", bystander.problem);
    await bystander.sprung();
    const [failed, next] = await Promise.all([
      server.post("/v1/solve", trap(action).problem),
      server.post("/v1/solve", PROBLEM),
    ]);
    expect(expectRefusal(failed, status, code)[0].message).toMatch(status === 413 ? /the 64 MB/ : /its log/);
    expect(next.status).toBe(200);
    expect((await server.post("/v1/solve", PROBLEM)).status).toBe(200);
    bystander.release();
    expect((await running).status).toBe(200);
  });

  test("work far beyond a thread's heap, which V8 would end the process for, is refused", async () => {
    for (const body of [`["${"€".repeat(100)}${"x".repeat(60e6)}"]`, `[${"{},".repeat(5e6)}0]`]) {
      expectRefusal(await server.post("/v1/solve", body), 413, "OUT_OF_MEMORY");
    }
    const longName = { name: "Jobs", columns: ["job"], rows: () => Array(300).fill(["x".repeat(30_000)]) };
    const workbook = await buffer(writeWorkbook([longName]));
    expect(workbook.length).toBeLessThan(100_000);
    for (const table of [workbook, `job,time\n${"a,1\n".repeat(100_000)}`]) {
      expectRefusal(
        await server.post("/v1/solve", table, { headers: { "content-type": "text/csv" } }),
        413,
        "OUT_OF_MEMORY",
      );
      expectRefusal(await server.postForm("/v1/solve", { problem: table }), 413, "OUT_OF_MEMORY");
    }
    expectRefusal(await server.request("/v1/generate?jobs=100000"), 413, "OUT_OF_MEMORY");
    expect((await server.post("/v1/solve", largeProblem(5000))).status).toBe(200);
    expect(
      await server.metric('workers_lost_total{pool="requests",reason="OUT_OF_MEMORY"}'),
    ).toBeLessThanOrEqual(1);
  });
});
